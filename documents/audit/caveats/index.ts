import { corner } from "../../../functions/boundary/address";
import type { Workbook } from "../../workbook/workbook";
import type { CellFormula } from "../../formulas/cell-formula";
import { overWholeTables } from "../../formulas/parts";
import { unfactoredIndices } from "./behaviour-factor";
import { distinctCaveats, type Caveat } from "./caveat";
import { outgrownRanges } from "./outgrown";

export async function caveatsOf(formula: CellFormula, workbook: Workbook): Promise<Caveat[]> {
  const calls = await Promise.all(formula.calls.map((call) => overWholeTables(call, workbook)));
  return distinctCaveats([
    ...(await outgrownRanges(formula, workbook)),
    ...(await unfactoredIndices(calls, corner(formula.area), workbook)),
  ]);
}
