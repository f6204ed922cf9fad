// The built add-in under each profile of the fake host.
import { sampleBuilding, uploads } from "../../scripts/sample-building";
import { button, describeInBrowser, eventually, openTab, paneShows, writeCheck } from "../support/browser";
import { columnTable, tableWithBlanks } from "../support/column-tables";
import { records, spill } from "../support/functions";
import { HOSTS, openInFakeExcel, PROFILES } from "../support/fake-excel";

const PANE = { viewport: { width: 350, height: 700 } };

const CODE = [[["ACI-318-19"]], [["SI"]], null];

const statuses = (result) => records(result).map(({ estado }) => estado);

describeInBrowser("empty cells", (open) => {
  const table = tableWithBlanks();
  const start = async (profile) => {
    const excel = await openInFakeExcel(await open(PANE), { profile });
    const sheet = excel.book.Worksheets.Add("Mis columnas");
    sheet.fill("B2", table);
    return { excel, sheet, range: sheet.range("B2:T402") };
  };
  // Outside Excel a blank is a blank and a 0 is a 0.
  const truth = () => spill("COLUMNAS", table, "ACI-318-19", "SI");
  const newlyPassing = (result, expected) =>
    statuses(result).filter((status, at) => status === "cumple" && statuses(expected)[at] !== "cumple");

  test("read as zeros, they would pass columns that lack data", async () => {
    const zeros = table.map((cells) => cells.map((cell) => cell ?? 0));
    const result = await spill("COLUMNAS", zeros, "ACI-318-19", "SI");
    expect(newlyPassing(result, await truth()).length).toBeGreaterThan(5);
  });

  test.each(HOSTS)("under %s a plain range and a guarded one give the true results", async (profile) => {
    const { excel, sheet, range } = await start(profile);
    const expected = await truth();
    expect(statuses(expected).filter((status) => status === "cumple").length).toBeGreaterThan(50);
    const guarded = table.map((cells) => cells.map((cell) => cell ?? ""));
    for (const arg of [range, guarded, sheet.range("B2:T500")])
      expect(statuses((await excel.call("COLUMNAS", arg, ...CODE)).value)).toEqual(statuses(expected));

    // A true 0 is a fixed end, and a blank is no end at all.
    sheet.fill("X1", [[0], [null]]);
    const kOf = (cell) => excel.call("K_ARRIOSTRADO", sheet.range(cell), [[0]]);
    expect((await kOf("X1")).value[0][0]).toBeCloseTo(0.5, 6);
    expect(await kOf("X2")).toMatchObject({ failed: true, value: expect.stringMatching(/^Falta psiA/) });
  });

  test.each(["gives no addresses", "cannot read the range", "has changed the range"])(
    "where Excel %s, no row passes on a 0 that may be a blank",
    async (fault) => {
      const { excel, sheet, range } = await start("windows");
      if (fault === "gives no addresses") excel.givesAddresses = false;
      else if (fault === "cannot read the range") sheet.Name = "Otra";
      else range.address = range.address.replace("B2:T402", "C2:U402");
      const { value } = await excel.call("COLUMNAS", range, ...CODE);
      expect(newlyPassing(value, await truth())).toEqual([]);
      const notes = records(value).filter(({ estado }) => estado === "incompleta");
      expect(notes.map(({ nota }) => nota)).toContainEqual(expect.stringMatching(/llegó como 0.*SI\(rango/));

      // What the note advises.
      const typed = table.map((cells) => cells.map((cell) => (cell === 0 ? "0" : (cell ?? "-"))));
      expect(statuses((await excel.call("COLUMNAS", typed, ...CODE)).value)).toEqual(statuses(await truth()));
    },
  );
});

describeInBrowser("what goes out", (open) => {
  test("an error that may only come in goes out as #VALUE!, and is named", async () => {
    const excel = await openInFakeExcel(await open(PANE), { profile: "windows" });
    const errors = ["#REF!", "#NAME?", "#NUM!"].map((code) => [{ type: "CustomFunctionError", code }]);
    expect((await excel.call("DELTA_S", errors)).value).toMatchObject([
      [{ code: "#VALUE!", message: "Un dato contiene el error #REF!." }],
      [{ code: "#VALUE!", message: "Un dato contiene el error #NAME?." }],
      [{ code: "#NUM!" }],
    ]);
  });

  test.each(["web", "windows"])("under %s, a result of over 5 MB", async (profile) => {
    const excel = await openInFakeExcel(await open(PANE), { profile });
    const loads = Array.from({ length: 600 }, (_, at) => [at + 1]);
    const critical = [Array.from({ length: 600 }, (_, at) => 1001 + at)];
    const { value } = await excel.call("DELTA_NS", loads, critical, null, null);
    if (profile === "web") expect(value).toMatch(/^El resultado tiene 600 filas.*5 MB.*varias fórmulas/);
    else expect(JSON.stringify(value).length).toBeGreaterThan(5e6);
    expect(excel.refused).toBe(0);
  });
});

describeInBrowser("each host", (open) => {
  test.each(HOSTS)("%s takes the pane's main jobs", async (profile) => {
    const page = await open(PANE);
    const excel = await openInFakeExcel(page, { profile, api: "1.12" });
    const { book } = excel;
    const formulaAt = (sheet, cell) => book.sheet(sheet).range(cell).Formulas[0][0];

    book.sheet().fill("A1", columnTable(600, "SI", 3));
    book.sheet().range("B2").Select();
    await writeCheck(page);
    const guarded = `IF('Hoja1'!A1:R601="","",'Hoja1'!A1:R601)`;
    if (profile === "web") {
      expect(formulaAt("Revisión", "E3")).toBe("=VSTACK('Partes'!V1#,DROP('Partes'!CK1#,1))");
      expect(formulaAt("Partes", "C1")).toContain(`=FILTER(${guarded},`);
    } else expect(formulaAt("Revisión", "E3")).toBe(`=ESB.COLUMNAS(${guarded},B1,D1,"k_pc=si; "&F1)`);

    await openTab(page, "Modelo");
    const sample = sampleBuilding({ storeys: 1, grid: [2, 2], combinations: 2 });
    await page.locator(".import [type=file]").setInputFiles(uploads(sample));
    await button(page, "Escribir el edificio").click();
    await paneShows(page, /Hoja Resultados: 4 columnas/);

    await openTab(page, "Inicio");
    await button(page, "Escribir los ejemplos").click();
    await paneShows(page, /Hojas añadidas: Marcos/);
    book.sheet("Marcos").range("B5").Select();
    await openTab(page, "Clasificar");
    await button(page, "Leer la selección").click();
    await paneShows(page, /Vista previa/);
    expect(excel.refused).toBe(0);
  });

  test.each(HOSTS)("%s shows its own quirks", async (profile) => {
    const page = await open(PANE);
    const excel = await openInFakeExcel(page, { profile });
    const { platform } = PROFILES[profile];
    expect(
      await page.evaluate(() => [window.Office.context.platform, window.Office.context.diagnostics.platform]),
    ).toEqual([platform, platform]);

    const mixed = await excel.call("DELTA_NS", [[375], [800]], [[1000]], null, null);
    expect(mixed.value).toMatchObject(profile === "mac" ? [[{ code: "#N/A" }]] : [[2], [{ code: "#N/A" }]]);
    const long = await excel.call("DELTA_NS", Array(10_001).fill([375]), [[1000]], null, null);
    expect(long.code ?? long.value.length).toBe(profile === "web" ? "#CALC!" : 10_001);

    if (profile !== "mac") return;
    await page.evaluate(() => {
      window.print();
      Object.assign(document.createElement("a"), { href: "data:,a", download: "a.txt" }).click();
      window.Office.context.ui.openBrowserWindow(`${location.origin}/LICENSE.txt`);
    });
    await eventually(() => expect(excel.opened).toEqual([expect.stringMatching(/\/LICENSE\.txt$/)]));
    expect(excel.ignored).toEqual(["print", "download"]);
  });
});
