import { CellError, isBlank, type Cell } from "../../functions/boundary/cells";
import type { Case } from "./evaluated-call";

/** How closely two workings of one number must agree, as a share of it. */
export const AGREEMENT = 1e-9;

export function isNear(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= AGREEMENT * Math.max(Math.abs(a), Math.abs(b));
}

/** Whether the sheet shows a case's result: in its one cell or, for a table, in its row. */
export function agrees({ account, from }: Case, shown: readonly Cell[]): boolean {
  if (!account) return shown.every(isBlank);
  const result = account instanceof CellError ? account : account.result;
  if (result instanceof CellError) {
    // A table's row gives its reason as text.
    return (from.isTable && shown.length > 1) || shown.some((cell) => cell instanceof CellError);
  }
  return shown.some((cell) =>
    typeof cell === "number" && typeof result === "number" ? isNear(cell, result) : cell === result,
  );
}
