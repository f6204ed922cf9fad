// The sandbox's results against those in the file. Its engine is not Excel's, and may know a function by name and
// still give another number.
import { intersection, type Area } from "../../functions/boundary/address";
import { CellError, type Cell } from "../../functions/boundary/cells";
import { areaOf, ownCalls, tokensOf } from "../formulas/syntax";
import type { Names } from "../workbook/workbook";
import { cellsOf, type SavedResult } from "./live";

export type ValueAt = (sheet: string, row: number, column: number) => Cell;

/** Relative. It allows for the order of a sum, and for the 12 digits to which the sandbox rounds some results. */
const TOLERANCE = 1e-9;

const CHANGES_BY_ITSELF = /\b(NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY)\(/i;

function agrees(saved: SavedResult["values"][number], now: Cell): boolean {
  if (saved !== null && typeof saved === "object") return now instanceof CellError;
  if (typeof saved === "number" && typeof now === "number")
    return Math.abs(saved - now) <= TOLERANCE * Math.max(Math.abs(saved), 1e-3);
  // A formula that points at an empty cell gives 0 in Excel, and may give nothing here.
  return (saved ?? "") === (now ?? "") || (saved === 0 && now === null);
}

export interface Comparison {
  /** Formulas that give another result than the file had. */
  readonly differing: readonly SavedResult[];
  /** Those of them that show a value, use only the spreadsheet's own functions, and have the file's inputs. */
  readonly miscalculated: readonly SavedResult[];
}

export function compareResults(
  results: readonly SavedResult[],
  names: Names["defined"],
  valueAt: ValueAt,
): Comparison {
  const differing = results.filter(({ area, values }) =>
    [...cellsOf(area)].some(
      ([row, column], at) => !agrees(values[at] ?? null, valueAt(area.sheet, row, column)),
    ),
  );
  const showsValue = ({ area }: SavedResult): boolean =>
    !(valueAt(area.sheet, area.row, area.column) instanceof CellError);
  const isOwn = ({ formula }: SavedResult): boolean => ownCalls(formula).length > 0;
  const inputsOf = (formula: string, sheet: string, seen: readonly string[] = []): Area[] =>
    tokensOf(formula).flatMap((token) => {
      const named = names.find(
        ({ name }) => name.toLowerCase() === token.toLowerCase() && !seen.includes(name),
      );
      return named ? inputsOf(named.formula, sheet, [...seen, named.name]) : (areaOf(token, sheet) ?? []);
    });
  // An error of the engine's is no excuse for the value that IFERROR makes of it.
  const causes = differing.filter((result) => showsValue(result) || isOwn(result));
  const miscalculated = causes.filter((result) => {
    if (isOwn(result) || CHANGES_BY_ITSELF.test(result.formula)) return false;
    const inputs = inputsOf(result.formula, result.area.sheet);
    return !causes.some(
      (other) => other !== result && inputs.some((input) => intersection(input, other.area)),
    );
  });
  return { differing: differing.filter(({ formula }) => !CHANGES_BY_ITSELF.test(formula)), miscalculated };
}
