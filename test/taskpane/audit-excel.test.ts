// Explain and Audit on the real office.js, against a fake host.
import { findFunction } from "../../functions/catalogue";
import { parseReference } from "../../functions/boundary/address";
import { button, openExplain, describeInBrowser, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";

const [HEADERS, C1] = findFunction("COLUMNAS").example.args[0];
const TABLE = [HEADERS, C1.with(0, "=1+1"), C1.with(0, "@A1").with(6, 900)];

describeInBrowser("auditing in Excel", (open) => {
  /** An Excel table, with COLUMNAS beside it and the code in a named cell. */
  async function start(api = "1.12") {
    const page = await open({ viewport: { width: 350, height: 700 } });
    const { book } = await openInFakeExcel(page, { api });
    const sheet = book.sheet();
    const result = findFunction("COLUMNAS").call([TABLE, [["ACI-318-19"]], [["SI"]]]);
    sheet.fill("A1", [...TABLE, [], ["ACI-318-19", { value: "#N/A", isError: true }]]);
    sheet.fill(
      "L1",
      result.map((row) => row.map((value) => ({ value, isSpilled: true }))),
    );
    sheet.fill("L1", [[{ value: "id", formula: '=ESB.COLUMNAS(Tabla1[#All],norma,"SI")' }]]);
    sheet.spills.push({ ...parseReference("L1", "Hoja1"), rows: result.length, columns: result[0].length });
    sheet.tables.push({ ...parseReference("A1:J3", "Hoja1"), name: "Tabla1" });
    book.Names.items.push({ Id: "name", Name: "norma", Formula: "=Hoja1!$A$5" });
    sheet.range("N3").Select();
    return { page, book, sheet };
  }

  test("a cell of a spill is explained through a table's name and a defined name", async () => {
    const { page } = await start();
    await openExplain(page);
    await paneShows(page, /ESB\.COLUMNAS · @A1[^]*Mc = 121\.4[^]*norma = ACI-318-19\s+A5[^]*900 kN\s+G3/);
    const view = page.locator("#esb-view-explain");
    expect(await view.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  });

  test("an Excel that cannot tell spills explains nothing, and does not fail", async () => {
    const { page } = await start("1.9");
    await openExplain(page);
    await paneShows(page, /Seleccione una celda/);
  });

  test("the sheets that Audit adds keep labels as text, and leave the original alone", async () => {
    const { page, book, sheet } = await start();
    sheet.range("L1").Format.ColumnWidth = 90;
    const before = sheet.range("A1:X5").Formulas;
    for (const [view, name, added] of [
      ["Auditoría", "Escribir la hoja de auditoría", "Auditoría"],
      ["Memoria", "Escribir la memoria en una hoja", "Memoria"],
      ["Auditoría", "Copiar la hoja con valores", "Hoja1 (valores)"],
    ]) {
      sheet.range("L1").Select();
      await openTab(page, view);
      await button(page, name).click();
      await page.getByText(`en la hoja ${added}`).waitFor();
      const cells = [...book.sheet(added).cells.values()];
      expect(cells.filter(({ formula }) => !formula).map(({ value }) => value)).toEqual(
        expect.arrayContaining(["=1+1", "@A1"]),
      );
      expect(cells.filter(({ formula }) => /^(=1\+1|@A1)$|ESB\./.test(formula))).toEqual([]);
    }
    const copy = book.sheet("Hoja1 (valores)");
    expect(copy.range("A1:X5").Values).toEqual(sheet.range("A1:X5").Values);
    expect(copy.range("L1").Format.ColumnWidth).toBe(90);
    await paneShows(page, /Celdas con error: 1/);
    expect(sheet.range("A1:X5").Formulas).toEqual(before);
  });
});
