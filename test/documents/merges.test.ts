import { gridOf, isDirect, linksOf, readSelection, unsettledOf } from "../../documents/codes/source";
import { findFrame } from "../../documents/frames/source";
import { readSelectedTable } from "../../documents/stability/table";
import { a1, parseReference } from "../../functions/boundary/address";
import { unmerged } from "../../importers/files/merges";
import { describeInBrowser, writeCheck } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";
import { memoryWorkbook } from "../support/memory-workbook";
import { HEADER_MERGED, PLAIN, VALUE_MERGED } from "../support/merged-tables";

const N = null;
const areas = (...texts) => texts.map((text) => parseReference(text, "Hoja1"));
const bookOf = ({ rows, merges }) => memoryWorkbook(rows, "A2", { merges });

test("a merge fills the rows of data, and leaves titles, headers and taller rows as they are", () => {
  const grid = [["Título", N, N], ["id", "b", "h"], [N, "mm", "mm"], ["C1", 400, N], [N, 300, 500], [N, N, N]]; // prettier-ignore
  const { values } = unmerged(grid, areas("A1:C1", "A2:A3", "B4:C4", "A4:A6"));
  expect(values).toEqual([...grid.slice(0, 3), ["C1", 400, 400], ["C1", 300, 500], [N, N, N]]);
});

describe("the Columns view", () => {
  test("links a merged value by its corner, remapped or not", async () => {
    const source = await readSelection(bookOf(VALUE_MERGED));
    expect([gridOf(source), isDirect(source)]).toEqual([PLAIN, false]);
    for (const [header, , second] of [source, { ...source, chosen: { k: { typed: "1" } } }].map(linksOf)) {
      const luy = header.includes("luy") ? header.indexOf("luy") : 12;
      expect(second[luy].formula).toBe(`=IF(ISBLANK('Hoja'!M2),"",'Hoja'!M2)`);
    }
  });

  test("needs no links for a merged header, which the functions read", async () => {
    const source = await readSelection(bookOf(HEADER_MERGED));
    expect([isDirect(source), source.layout.found.luy.column]).toEqual([true, 12]);
  });

  test("refuses a second table, even once its columns are remapped", async () => {
    const [header, row] = PLAIN;
    const rows = [header.slice(0, 10), ...Array(5).fill(row.slice(0, 10)), header, row];
    const source = { ...(await readSelection(bookOf({ rows }))), chosen: { k: { typed: "1" } } };
    expect(unsettledOf(source).map(({ message }) => message.en)).toEqual([expect.stringMatching(/^Row 7 /)]);
  });
});

describe("the Classify view", () => {
  test("refuses a merged number by its address", async () => {
    const rows = [["id", "h", "b", "h1", "d"], ["A", 9, 8, 3, 0.4], ["B", 12, 8, N, 0.5]]; // prettier-ignore
    await expect(readSelectedTable(bookOf({ rows, merges: ["D2:D3"] }))).rejects.toThrow(/^Hoja, D2:D3: /);
  });

  test("reads the unit of a name merged down", async () => {
    const rows = [["Marco", N, N, "d (mm)"], ["h (m)", "b (m)", "h1 (m)", N], [9, 8, 3, 40]]; // prettier-ignore
    expect(await readSelectedTable(bookOf({ rows }))).toMatchObject({ units: { d: "mm" }, assumed: [] });
  });
});

describe("the Frame view", () => {
  const rows = [
    ["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 6, 0, N], [],
    ["Barras", N, N, N, N, N, "w"], ["barra", "i", "j", "E", "A", "I", N], [1, 1, 2, 2e8, 0.01, 1e-4, 10], [],
    ["nudo", "Fx"], [2, 10],
  ]; // prettier-ignore
  const found = (...merges) => findFrame(bookOf({ rows, merges }), parseReference("A2", "Hoja"));

  test("refuses a merged support by its address", () =>
    expect(found("D2:D3")).rejects.toThrow(/^Hoja, D2:D3: /));

  test("takes in a load whose name is merged down", async () => {
    expect((await found("G5:G6")).tables.map(({ area }) => a1(area))).toEqual(["A1:D3", "A5:G7", "A9:B10"]);
  });
});

describeInBrowser("merged cells in a host", (open) => {
  test("Excel: more merges than it gives at once", async () => {
    const page = await open({ viewport: { width: 350, height: 700 } });
    const { book } = await openInFakeExcel(page, { api: "1.13" });
    const [header, ...pair] = VALUE_MERGED.rows;
    book.sheet().fill("A1", [header, ...Array(520).fill(pair).flat()]);
    book.sheet().merges = Array.from({ length: 520 }, (_, at) => areas(`M${2 * at + 2}:M${2 * at + 3}`)[0]);
    await writeCheck(page);
    const links = book.Worksheets.items[1].range("M2:M1041").Formulas.map(([text]) => /M\d+/.exec(text)[0]);
    expect(links).toEqual(links.map((_, at) => `M${at - (at % 2) + 2}`));
  });
});
