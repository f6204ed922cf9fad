// The Columns view with a table as typed, read as it stands and with a value that the user supplies.
import { findFunction } from "../../functions/catalogue";
import { gridOf, readSelection } from "../../documents/codes/source";
import { memoryWorkbook } from "../support/memory-workbook";
import { nearly } from "../support/typed-tables";

const CLEAN = [
  ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
  ["C1", 40, 50, 250, 6.5, 0.9, 120, 6, 8.5, 0.6],
  ["C2", 90, 100, 280, 12, 1, 1200, 90, 110, 0.6],
];

const TYPED = [
  ["Edificio A"],
  [],
  ["Columna", "B (mm)", "H (mm)", "f´c", "Lu", "K", "Pu", "M₁", "M₂", "βd"],
  [null, null, null, "kg/cm2", "cm", null, "ton", "t-m", "kgf·m", null],
  ["C1", "400", 500, 250, "650\u00a0", "0,9", 120, 6, "8.500", "0,6"],
  [],
  ["C2", 900, "1.000", 280, "1.200", 1, "1.200", 90, "110.000", "0,6"],
];

const check = (grid) =>
  findFunction("COLUMNAS")
    .call([grid, [["aci 318-05"]], [["mks"]]])
    .filter(([id]) => id !== "");

test.each(["C5", "C7", "A1:K1048576"])("selected by %s, it gives the clean result", async (selected) => {
  const source = await readSelection(memoryWorkbook(TYPED, selected));
  const clean = check(CLEAN);
  expect(clean.map((row) => row.at(-2))).toEqual(["estado", "calculada", "calculada"]);
  expect(check(gridOf(source))).toEqual(nearly(clean));
  expect(check(gridOf({ ...source, chosen: { betad: { typed: "0,6" } } }))).toEqual(nearly(clean));
});
