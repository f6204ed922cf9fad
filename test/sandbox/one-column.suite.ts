import { PALETTE } from "../../documents/charts/palette";
import {
  button,
  chooseBasis,
  describeInBrowser,
  eventually,
  openExplain,
  openTab,
  paneShows,
  writeCheck,
} from "../support/browser";
import {
  expectShown,
  goTo,
  openSandbox,
  pasteSheet,
  pixelsOf,
  selection,
  showSheet,
  typeInto,
} from "../support/sandbox";

const field = (page, label) => page.locator(".one-column").getByLabel(label);
const verdictIs = (page, pattern) =>
  eventually(async () => expect(await page.locator(".one-column .verdict").innerText()).toMatch(pattern));
const focused = (page) => page.evaluate(() => document.activeElement.id);
const sheetNames = (page) =>
  page.evaluate(() =>
    window.univerAPI
      .getActiveWorkbook()
      .getSheets()
      .map((sheet) => sheet.getSheetName()),
  );

describeInBrowser("the form for one column", (open) => {
  test("is filled by keyboard, follows each edit, and becomes rows of a live sheet", async () => {
    const page = await openSandbox(await open());
    await chooseBasis(page, "ACI-318-19", "SI");
    await openTab(page, "Una columna");
    await verdictIs(page, /Sin veredicto/);
    await field(page, "Ancho b (mm)").focus();
    for (const text of ["400", "400", "8Ø20", "60", "25", "420", "2", "1", "2200", "0.6", "0", "0"]) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
    // The axial cap is 0.52·(0.85·25·157487 + 420·2513) = 2289 kN.
    await verdictIs(page, /^cumple\s+Relación 0.97/);
    const canvas = page.locator(".one-column canvas");
    await eventually(async () => expect(await pixelsOf(canvas, PALETTE.red)).toBeGreaterThan(10));
    const { y } = await page.locator(".one-column .verdict").boundingBox();
    expect(y).toBeGreaterThan(100);
    await page.keyboard.press("Enter");
    await expectShown(page, "A2:E2", [["Nombre", "Combinación", "Veredicto", "Relación", "Pu (kN)"]]);
    await expectShown(page, "A4:E4", [["C1", "", "cumple", "0.961", "2200.00"]]);

    await field(page, "Compresión Pu").fill("22oo");
    await verdictIs(page, /^Sin veredicto\s+Corrija: Compresión Pu$/);
    await paneShows(page, /"22oo" no es válido/);
    await field(page, "Compresión Pu").fill("2500");
    await verdictIs(page, /^no cumple\s+Relación 1.10/);
    await button(page, "Sugerir barras").click();
    await verdictIs(page, /^cumple/);
    await paneShows(page, /Antes tenía 8Ø20/);
    await button(page, "Escribir fórmulas").click();
    await expectShown(page, "A5:C5", [["C2", "", "cumple"]]);

    await goTo(page, "B4");
    await eventually(async () => expect(await field(page, "Compresión Pu").inputValue()).toBe("2200"));
    await typeInto(page, "U4", "2400");
    await expectShown(page, "C4:E4", [["no cumple", "1.048", "2400.00"]]);

    await page.locator(".one-column summary", { hasText: "Desplazamiento" }).click();
    await field(page, "Momento lateral M1s (kN·m)").fill("10");
    await field(page, "Momento lateral M2s (kN·m)").fill("10");
    await page.locator(".one-column summary", { hasText: "Desplazamiento" }).click();
    await verdictIs(page, /^incompleta/);
    await button(page, "Falta: Índice de estabilidad").click();
    expect(await focused(page)).toBe("esb-one-indice");
  });
});

describeInBrowser("a result sheet", (open) => {
  test("starts with the verdict, follows its lists and the pane, is explained, and is written again in place", async () => {
    const page = await openSandbox(await open());
    const section = [400, 400, "8Ø20", 60, 25, 420, 2, 1];
    await pasteSheet(page, "Datos", [
      [
        "id",
        "combinacion",
        "b (mm)",
        "h (mm)",
        "armado",
        "rec (mm)",
        "fc (MPa)",
        "fy (MPa)",
        "lu",
        "k",
        "Pu (kN)",
        "M1",
        "M2",
        "betad",
      ],
      ["C1", "U1", ...section, 2200, 0, 0, 0.6],
      Array(14).fill(null),
      ["C2", "U2", ...section, 2400, 0, 0, 0.6],
    ]);
    await writeCheck(page);
    const verdicts = [
      ["C1", "U1", "cumple", "0.961"],
      ["", "", "", ""],
      ["C2", "U2", "no cumple", "1.048"],
    ];
    await expectShown(page, "A4:D6", verdicts);
    await expectShown(page, "J2:L2", [["EI (kN·m²)", "k de Pc", "Pc (kN)"]]);
    const freeze = await page.evaluate(() =>
      window.univerAPI.getActiveWorkbook().getActiveSheet().getFreeze(),
    );
    expect(freeze).toMatchObject({ xSplit: 1, ySplit: 3 });

    await goTo(page, "C4");
    await paneShows(page, /Columna C1 · U1/);
    await button(page, /^C2 · U2/).click();
    await eventually(async () => expect(await selection(page)).toBe("A6:D6"));

    const sheets = await sheetNames(page);
    await goTo(page, "D1");
    await page.getByLabel("Lista de la celda").selectOption("MKS");
    await expectShown(page, "L2", [["Pc (tf)"]]);
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /Revisión!D1 tiene algo suyo, «MKS»/);
    await button(page, "Sobrescribir").click();
    await expectShown(page, "L2", [["Pc (kN)"]]);
    await expectShown(page, "A4:D6", verdicts);
    expect(await sheetNames(page)).toEqual(sheets);

    await showSheet(page, "Datos");
    await page.evaluate(() => {
      const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
      sheet.insertRowBefore(2);
      sheet.getRange("A3:N3").setValues([["C9", ...sheet.getRange("B2:N2").getValues()[0]]]);
    });
    await showSheet(page, "Revisión");
    await expectShown(page, "A5:D7", [["C9", ...verdicts[0].slice(1)], ...verdicts.slice(1)]);

    await goTo(page, "D7");
    await openExplain(page);
    await paneShows(page, /COLUMNAS[^]*C2[^]*1\.048/);
  });
});
