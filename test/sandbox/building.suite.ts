import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sampleBuilding, uploads } from "../../scripts/sample-building";
import { button, chooseBasis, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { openSandbox, saved, selection } from "../support/sandbox";

const REFERENCE = join(__dirname, "../../../shared/reference/buildings");

/** A sheet's rows that have an id, by their headers. */
async function rowsOf(page, name) {
  const values = await page.evaluate(
    (sheet) =>
      window.univerAPI.getActiveWorkbook().getSheetByName(sheet).getRange(0, 0, 60, 30).getDisplayValues(),
    name,
  );
  const top = values.findIndex(([first]) => first === "id" || first === "eje");
  return values.flatMap((line, row) =>
    row > top && line[0]
      ? { row, ...Object.fromEntries(values[top].map((header, at) => [header, line[at]])) }
      : [],
  );
}

const rowOf = async (page, sheet, name) => (await rowsOf(page, sheet)).find(({ id }) => id === name);

async function edit(page, sheet, id, header, value) {
  const { row } = await rowOf(page, sheet, id);
  await page.evaluate(
    ([name, at, title, entry]) => {
      const cells = window.univerAPI.getActiveWorkbook().getSheetByName(name);
      cells.getRange(at, cells.getRange(0, 0, 1, 30).getValues()[0].indexOf(title)).setValue(entry);
    },
    [sheet, row, header, value],
  );
}

const choose = (page, name, option) =>
  page.locator(".import").getByRole("combobox", { name }).selectOption(option);
const give = (page, files) => page.locator(".import [type=file]").setInputFiles(uploads(files));

/** The page that a button saves. */
async function savedPage(page, name) {
  const clicked = page.getByRole("button", { name }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), clicked]);
  return readFileSync(await download.path(), "utf8");
}

describeInBrowser("a building in the pane", (open) => {
  test("designs every column from a model and its forces, and draws the results", async () => {
    const isReal = existsSync(REFERENCE);
    if (!isReal)
      process.stderr.write("The real building was skipped: there is no ../shared. A made-up one serves.\n");
    const names = ["three-storeys.e2k", "three-storeys-forces.csv"];
    const real = () => Object.fromEntries(names.map((name) => [name, readFileSync(join(REFERENCE, name))]));
    const count = isReal ? 40 : 36;
    const page = await openSandbox(await open());
    await openTab(page, "Modelo");
    await give(page, isReal ? real() : sampleBuilding());
    await chooseBasis(page, "ACI-318-05", "SI");
    await button(page, "Escribir el edificio").click();
    await paneShows(
      page,
      new RegExp(`Resultados: ${count} columnas[^]*puede regir una combinación que no está`),
    );
    await eventually(async () => {
      const rows = await rowsOf(page, "Resultados");
      expect(
        rows.filter(({ estado, armado, relacion }) => estado === "cumple" && armado && +relacion <= 1),
      ).toHaveLength(count);
    });

    await page
      .locator(".import .notice.warning", { hasText: "El P-Δ del modelo se calculó" })
      .first()
      .waitFor();

    const mark = page.locator(".drawing [role=button][aria-label*=cumple]").last();
    await mark.click();
    const { row } = await rowOf(page, "Resultados", (await mark.getAttribute("aria-label")).split(":")[0]);
    await eventually(async () => expect(await selection(page)).toBe(`A${row + 1}:M${row + 1}`));
    await choose(page, "Vista", "schedule");
    await page.getByRole("img", { name: /^T1: / }).waitFor();
    const [steel, unweighed] = await rowsOf(page, "Cuadro");
    expect(unweighed.Total).toBe("0");
    await paneShows(page, new RegExp(`Acero longitudinal: ${steel.Total} kg\\.`));
    expect(await savedPage(page, "Guardar el cuadro")).toContain("El P-Δ del modelo se calculó");

    await openTab(page, "Memoria");
    const report = await savedPage(page, /^Página$/);
    expect(report).toMatch(
      new RegExp(`Las ${count} columnas cumplen[^]*Reserva: El P-Δ[^]*Acero longitudinal: ${steel.Total} kg`),
    );
  });

  test("is reported as out of date once a column with only its governing rows is edited", async () => {
    const page = await openSandbox(await open());
    await openTab(page, "Modelo");
    await give(page, sampleBuilding({ storeys: 2, grid: [2, 2], combinations: 14, pDelta: false }));
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir el edificio").click();
    await page.getByRole("button", { name: /^N1 C2: cumple/ }).waitFor();
    await openTab(page, "Memoria");
    expect(await savedPage(page, /^Página$/)).toContain("Las 8 columnas cumplen");
    await edit(page, "Columnas", "N1 C2", "luy (m)", 3.1);
    await eventually(async () =>
      expect(await savedPage(page, /^Página$/)).toMatch(/cambiaron los datos de N1 C2,[^]*no está completa/),
    );
  });

  test("follows edits, and keeps them through a reload, a renamed sheet and a newer export", async () => {
    const sample = { storeys: 2, grid: [2, 2], combinations: 8, pDelta: false };
    const page = await openSandbox(await open());
    const band = (id, name) => page.locator(`.drawing [data-band=${name}][aria-label^="${id}:"]`).waitFor();
    await openTab(page, "Modelo");
    await give(page, sampleBuilding(sample));
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir el edificio").click();
    await page.getByRole("button", { name: /^N1 C2: cumple/ }).waitFor();
    // 14 × 0.005 and 14 × 0.004
    const forces = await rowOf(page, "Fuerzas", "N2 C2");
    expect([
      +forces["lu (m)"],
      +(await rowOf(page, "Entrepisos", "N1 X")).indice,
      +(await rowOf(page, "Entrepisos", "N1 Y")).indice,
    ]).toEqual([3, 0.07, 0.056]);
    // 12 × 314.2 mm² × 3.5 m × 7850 kg/m³
    expect(await rowOf(page, "Resultados", "N1 C1")).toMatchObject({
      tarea: "revisar",
      "peso (kg)": "103.6",
    });

    await page.getByText("Qué se leyó").click();
    await button(page, "Escribir el cálculo de lu y ψ").click();
    await eventually(async () =>
      expect((await rowsOf(page, "Nudos"))[0]).toMatchObject({ lu: "3", luy: "3" }),
    );

    await edit(page, "Columnas", "N1 C2", "armado", "4Ø12");
    await band("N1 C2", "fails");
    await edit(page, "Derivas", "N2 EX X", "deriva (m)", { v: null });
    await eventually(async () =>
      expect((await rowOf(page, "Resultados", "N2 C3")).estado).toBe("incompleta"),
    );
    await edit(page, "Entrepisos", "N2 X", "indice", { v: 0.03, f: null });
    await page.evaluate(
      () => void window.univerAPI.getActiveWorkbook().getSheetByName("Columnas").setName("Mis columnas"),
    );
    await eventually(async () => expect((await rowOf(page, "Resultados", "N2 C3")).estado).toBe("cumple"));
    await saved(page);

    await page.reload();
    await openTab(page, "Modelo");
    await band("N1 C2", "fails");
    await give(page, sampleBuilding({ ...sample, storeys: 3, beamDepth: 0.6 }));
    await button(page, "Actualizar el edificio").click();
    await paneShows(
      page,
      /12 columnas. Los cambios están en la hoja Cambios[^]*Suyo, conservado \(\d\)[^]*Nueva/,
    );
    await eventually(async () => expect((await rowOf(page, "Resultados", "N3 C4"))?.estado).toBe("cumple"));
    expect(await rowOf(page, "Mis columnas", "N1 C2")).toMatchObject({ armado: "4Ø12", "lu (m)": "2.9" });
    expect(await rowOf(page, "Resultados", "N1 C2")).toMatchObject({ tarea: "revisar", estado: "no cumple" });
    expect((await rowOf(page, "Entrepisos", "N2 X")).indice).toBe("0.03");
  });
});
