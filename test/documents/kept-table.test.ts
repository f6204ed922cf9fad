import fc from "fast-check";
import { applyMerged, mergeTable, readSheet } from "../../documents/workbook/kept-table";
import { cellAt } from "../../functions/boundary/address";
import { memoryWorkbook } from "../support/memory-workbook";

const table = (rows, headers = ["id", "lu", "b"]) => ({ headers, keys: 1, rows });

async function update(workbook, last, next, more = {}) {
  const merged = mergeTable({ sheet: "Hoja", held: await readSheet(workbook, "Hoja"), last, next, ...more });
  await applyMerged(workbook, merged);
  const { values, formulas } = await readSheet(workbook, "Hoja");
  return {
    cells: values.map((line, row) => line.map((value, column) => formulas[row][column] || value)),
    changes: merged.changes.map(({ kind, key, header = "" }) => `${kind} ${key} ${header}`.trim()),
    height: merged.height,
    written: merged.written,
  };
}

// prettier-ignore
describe("a table that is written again", () => {
  const last = table([["A", 3, 40], ["B", 3, 40], ["C", 3, 40], ["D", 3, 40]]);

  test("takes new data, and keeps what the user typed, sorted, inserted and added", async () => {
    const workbook = memoryWorkbook([
      ["mine", "id", "b", "lu"],
      ["see me", "D", 40, 3],
      [null, "C", 40, 3],
      [null, "B", 45, "=1+1"],
      [null, "A", 40, 3],
      [null, "Z", 1, 1],
    ]);
    const next = table([["A", 3.5, 40], ["B", 3, 50], ["=E", 2, 30]]);
    expect(await update(workbook, last, next)).toMatchObject({
      cells: [
        ["mine", "id", "b", "lu"],
        ["see me", "D", 40, 3],
        [null, null, null, null],
        [null, "B", 45, "=1+1"],
        [null, "A", 40, 3.5],
        [null, "Z", 1, 1],
        [null, "=E", 30, 2],
      ],
      changes: ["orphan D", "removed C", "kept B lu", "conflict B b", "changed A lu", "own Z", "added =E"],
      height: 7,
    });
  });

  test("a new header goes after the user's columns, and a cell that the user emptied stays empty", async () => {
    const workbook = memoryWorkbook([["id", "lu", "b"], ["A", null, 40, "note"]]);
    const { cells } = await update(workbook, table([["A", 3, 40]]), table([["A", 4, 7]], ["id", "lu", "D"]));
    expect(cells).toEqual([["id", "lu", "b", null, "D"], ["A", null, null, "note", 7]]);
  });

  test("new rows take emptied places only where asked to, and never one with a note", async () => {
    const rows = [["id", "lu", "b"], [null, null, null, "note"], ["A", 3, 40]];
    const [old, next] = [table([["A", 3, 40]]), table([["B", 1, 2]])];
    const ids = async (more) => (await update(memoryWorkbook(rows), old, next, more)).cells.map(([id]) => id);
    expect(await ids({ reusesRows: true })).toEqual(["id", null, "B"]);
    expect(await ids({})).toEqual(["id", null, null, "B"]);
  });

  test("refuses a sheet whose header is gone or doubled", async () => {
    for (const header of [["id", "length", "b"], ["id", "lu", "b", "lu"]])
      await expect(update(memoryWorkbook([header]), last, last)).rejects.toThrow(/header “lu” once/);
  });

  test("over any exports and edits, every edit stays and every other cell is the newest export's", async () => {
    const value = fc.option(fc.integer({ min: 1, max: 4 }));
    const rows = fc.uniqueArray(fc.tuple(fc.constantFrom(..."ABCDEF"), value, value), { selector: ([id]) => id });
    const edits = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 2 })), { maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(rows, edits), { maxLength: 4 }), fc.boolean(), async (steps, reusesRows) => {
        const [workbook, typed] = [memoryWorkbook([]), new Map()];
        let previous;
        for (const [data, typing] of steps) {
          const { cells, written } = await update(workbook, previous, table(data), { reusesRows });
          previous = written;
          const at = (id, column) => cells.find((line) => line[0] === id)?.[column];
          for (const [key, text] of typed) expect(at(key[0], +key[1])).toBe(text);
          for (const row of data)
            for (const column of [1, 2]) if (!typed.has(row[0] + column)) expect(at(row[0], column)).toBe(row[column]);
          for (const [id] of cells.slice(1).filter(([name]) => name))
            expect(data.some(([name]) => name === id) || typed.has(`${id}1`) || typed.has(`${id}2`)).toBe(true);
          for (const [pick, column] of data.length > 0 ? typing : []) {
            const [id] = data[pick % data.length];
            typed.set(id + column, `mine ${pick}`);
            await workbook.write(cellAt("Hoja", cells.findIndex(([name]) => name === id), column), [[`mine ${pick}`]]);
          }
        }
      }),
    );
  });
});
