import { STATUS } from "../../../functions/catalogue/codes/rows";
import type { Kind } from "./findings";

/** The words of `estado` that mean a row has no answer. A column that fails its check has one. */
export const STATUS_KINDS: ReadonlyMap<string, Kind> = new Map([
  [STATUS.invalid, "error"],
  [STATUS.incomplete, "error"],
  [STATUS.unstable, "range"],
  [STATUS.stiffen, "range"],
  [STATUS.outside, "range"],
  [STATUS.tension, "range"],
  // Of COLUMNA_METODOS, and of the formulas that the Columns view writes step by step.
  ["sin resultado", "range"],
]);
