import { PALETTE } from "../../documents/charts/palette";
import { HEADER_ROW } from "../../documents/codes/steps/sheet";
import {
  button,
  chooseBasis,
  describeInBrowser,
  eventually,
  openTab,
  paneShows,
  paneText,
} from "../support/browser";
import { ELL_TABLE } from "../support/ell-table";
import {
  expectShown,
  formulaOf,
  goTo,
  openSandbox,
  pasteSheet,
  pixelsOf,
  shown,
  showSheet,
  typeInto,
} from "../support/sandbox";

const view = (page) => page.locator(".esb .columns");
const choose = (page, label, option) => view(page).getByLabel(label).first().selectOption(option);

const sheetRecords = (page, headerRow = 0) =>
  page.evaluate((top) => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
    const [header, ...rows] = sheet.getRange(top, 0, 20, sheet.getMaxColumns()).getValues();
    return rows
      .filter(([id]) => id)
      .map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
  }, headerRow);

async function write(page, style, sheet) {
  await choose(page, /^Escribir$/, style);
  await button(page, "Escribir fórmulas").click();
  await paneShows(page, new RegExp(`escritas en: ${sheet}\\.`));
}

describeInBrowser("the Columns view", (open) => {
  test("shows an L section about both axes, turns its surface, and puts its contour in the sheet", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Eles", ELL_TABLE);
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await chooseBasis(page, "ACI-318-19", "SI");
    await goTo(page, "A2");
    await paneShows(
      page,
      /Columna L1 · ligera[^]*el eje neutro está a[^]*dibujadas: 2\.[^]*sin dibujar: 1\./,
    );
    expect(await view(page).locator(".at-strength path").count()).toBe(5);

    const surface = view(page).locator(".surface");
    const mesh = () => surface.locator(".front").getAttribute("d");
    const first = await mesh();
    await surface.press("ArrowRight");
    await eventually(async () => expect(await mesh()).not.toBe(first));
    await surface.press("Home");
    await eventually(async () => expect(await mesh()).toBe(first));
    await surface.dragTo(surface, { targetPosition: { x: 40, y: 40 } });
    await eventually(async () => expect(await mesh()).not.toBe(first));

    await button(page, "Insertar la gráfica").click();
    await paneShows(page, /Gráfica insertada/);
    await showSheet(page, "Datos contorno");
    await expectShown(page, "A5:B5", [["M", "My"]]);
    expect(await formulaOf(page, "B2")).toMatch(/^='?Eles'?!\$?F\$?2$/);
    await eventually(async () => expect((await shown(page, "D2:E2"))[0].map(Math.sign)).toEqual([1, -1]));
    await showSheet(page, "Eles");
    await typeInto(page, "H2", "150");
    await showSheet(page, "Datos contorno");
    await expectShown(page, "D2:E2", [["#N/A", "#N/A"]]);
  });

  test("offers the nonlinear analysis to a row past slenderness 100", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Altas", [
      ["id", "b", "h", "rec", "armado", "fc", "fy", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["A1", 300, 300, 50, "4#9", 30, 420, 10, 1, 100, 10, 10, 0.4],
    ]);
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await chooseBasis(page, "ACI-318-05", "SI");
    await paneShows(page, /Columna A1\s+fuera del método/);
    await choose(page, /^Método/, "General, no lineal");
    await paneShows(page, /Columna A1\s+cumple[^]*Análisis no lineal en los dos planos/);
    await chooseBasis(page, "ACI-318-19");
    await eventually(async () =>
      expect(
        await view(page)
          .getByLabel(/^Método/)
          .count(),
      ).toBe(0),
    );
  });

  test("checks the example building, follows the selection, and writes the same numbers both ways", async () => {
    const page = await openSandbox(await open());
    await showSheet(page, "Edificio");
    await goTo(page, "B5");
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await paneShows(page, /Elija la norma y las unidades/);
    await chooseBasis(page, "ACI-318-19", "MKS");
    await paneShows(page, /Las peores columnas\s+D-4 · 1.2D\+1.6L\s+inestable/);

    await goTo(page, "C5");
    await paneShows(
      page,
      /Columna A-1 · 1.2D\+L\+E[^]*Jackson y Moreland, con desplazamiento[^]*ψA = 1 y ψB = 2.1[^]*NTC-2004[^]*EC2/,
    );
    for (const colour of [PALETTE.brand, PALETTE.blue]) {
      await eventually(async () =>
        expect(await pixelsOf(view(page).locator("canvas").first(), colour)).toBeGreaterThan(20),
      );
    }

    await write(page, "spill", "Revisión");
    expect(await formulaOf(page, "E3")).toMatch(
      /^=ESB.COLUMNAS\(IF\(('?Edificio'?!A3:M13)="","",\1\),B1,D1,"k_pc=si; "&F1\)$/,
    );
    const whole = await eventually(async () => {
      const rows = await sheetRecords(page, 2);
      expect(rows).toHaveLength(10);
      return rows;
    });
    // 8.1 + 21/0.89 tf·m, at the end.
    expect(whole[1].Mc).toRoundTo(31.696);

    await write(page, "steps", "Revisión de pasos, Valores de pasos, Pasos");
    await eventually(async () => {
      const steps = await sheetRecords(page, HEADER_ROW);
      whole.forEach((row, index) => {
        expect(steps[index]).toMatchObject({ estado: row.estado, control: "pasos vigentes" });
        for (const key of typeof row.Pc === "number" ? ["Cm", "Pc", "Mc", "MR", "relacion"] : [])
          expect(steps[index][key]).toBeNear(row[key], 1e-9);
      });
      expect((await shown(page, "A1"))[0][0]).toMatch(/^Pasos vigentes/);
    });

    // A larger load keeps a row on its path. An index of 0 leaves its lateral moments with no storey.
    await showSheet(page, "Edificio");
    await typeInto(page, "F4", "270");
    await typeInto(page, "K5", "0");
    await showSheet(page, "Pasos");
    await eventually(async () => {
      const [heavier, refused] = await sheetRecords(page, HEADER_ROW);
      expect(heavier).toMatchObject({ Pu: 270, estado: "cumple", control: "pasos vigentes" });
      expect(refused).toMatchObject({
        estado: "incompleta",
        Mc: expect.stringMatching(/^#/),
        control: expect.stringMatching(/^!!/),
      });
      expect((await shown(page, "A1"))[0][0]).toMatch(/^!!/);
    });
  });

  test("a row added under the table is checked, and the results and their report are said to lack it", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Datos", [
      ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["C1", 400, 400, 25, 5, 1, 1000, 80, 100, 0.6],
    ]);
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await chooseBasis(page, "ACI-318-19", "SI");
    await write(page, "spill", "Revisión");
    expect(await paneText(page)).not.toMatch(/desactualizados/);

    await page.evaluate(() =>
      window.univerAPI
        .getActiveWorkbook()
        .getSheetByName("Datos")
        .getRange("A3:J3")
        .setValues([["C2", 400, 400, 25, 5, 1, 4000, 80, 100, 0.6]]),
    );
    const warning = /desactualizados: Revisión!E3 solo toma Datos!A1:J2, y la tabla sigue hasta la fila 3/;
    await paneShows(page, warning);
    await paneShows(page, /C2\s+inestable/);
    await openTab(page, "Memoria");
    await button(page, "Escribir la memoria en una hoja").click();
    await paneShows(page, warning);
    expect(await page.locator("#esb-view-report .success").count()).toBe(0);
    expect((await shown(page, "A1:A4")).join()).toMatch(warning);
  });

  test("checks filled tubes by AISC 360, and says that the form for one column does not", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Tubos", [
      ["id", "seccion", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["T1", "TUBO; b=300; h=300; t=10; fc=35; fy=350; unidades=SI", 4, 1, 1500, 30, 40, 0],
      // Above the squash load, 350·11,600 + 0.85·35·280² = 6,392 kN.
      ["T2", "TUBO; b=300; h=300; t=10; fc=35; fy=350; unidades=SI", 4, 1, 6400, 30, 40, 0],
    ]);
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await chooseBasis(page, "AISC-360-22", "SI");
    await page.getByLabel("Esquinas del tubo").selectOption("rectas");
    await page.getByLabel("Método", { exact: true }).selectOption("directo");
    await write(page, "spill", "Revisión");
    await expectShown(page, "C4:C5", [["cumple"], ["no cumple"]]);
    await openTab(page, "Una columna");
    await paneShows(page, /AISC-360-22 es para tubos rellenos/);
  });

  test("maps a table with its own headers, and keeps up with an edit", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Mis datos", [
      ["Eje", "b", "h", "fc", "Ec", "lu", "k", "Carga", "M1", "M2"],
      ["<img src=x>", 400, 400, 25, 25_000, 5, 1, 1000, 80, 100],
    ]);
    await openTab(page, "Tabla");
    await button(page, "Leer la selección").click();
    await chooseBasis(page, "NSR-10", "SI");
    await paneShows(page, /Falta asignar: Nombre, Compresión Pu, Fracción sostenida βd/);
    await choose(page, /^Columna de Nombre$/, "A: Eje");
    await choose(page, /^Columna de Compresión Pu$/, "H: Carga");
    await choose(page, /^Columna de Fracción sostenida βd$/, "Un valor para todas…");
    await view(page).getByLabel("Valor de Fracción sostenida βd").fill("0,6");
    await paneShows(page, /<img src=x>\s+123.2 kN·m\s+calculada/);

    await write(page, "spill", "Datos de columnas, Revisión");
    await expectShown(page, "A4:D4", [["<img src=x>", "", "calculada", "123.21"]]);
    await showSheet(page, "Mis datos");
    await typeInto(page, "H2", "5000");
    await paneShows(page, /<img src=x>\s+inestable/);
    await showSheet(page, "Revisión");
    await expectShown(page, "C4:D4", [["inestable", ""]]);
  });
});
