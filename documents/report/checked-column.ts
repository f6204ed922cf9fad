import { CellError } from "../../functions/boundary/cells";
import type { Account } from "../../functions/boundary/define";
import type { ColumnTable, Outcome } from "../../functions/catalogue/codes/column-table";
import { COLUMNAS, COLUMNAS_RIGE, columnTableOf } from "../../functions/catalogue/codes/columns";
import type { Translate } from "../../functions/message";
import type { Chosen } from "../audit/chosen";
import type { Case } from "../audit/evaluated-call";
import { inputRowOf, type InputRow } from "../audit/sources";
import { cellUnder } from "../audit/status";

export interface CheckedColumn extends Outcome {
  readonly checks: ColumnTable;
  readonly input: InputRow;
}

/** For a row of COLUMNAS: all that its check found, of which the cells show a part, and only in Spanish. */
export function checkedColumn(found: Case, account: Account): CheckedColumn | undefined {
  const input = [COLUMNAS, COLUMNAS_RIGE].includes(found.from.declared) && inputRowOf(found, account);
  if (!input) return undefined;
  const values = Object.fromEntries(account.inputs.map(({ name, value }) => [name, value]));
  const call = values as Parameters<typeof columnTableOf>[0];
  // A report has room for the whole note, where salida=resumen gives a short one.
  const checks = columnTableOf({ ...call, opciones: { ...call.opciones, salida: undefined } });
  return { ...checks.outcome(input.row), checks, input };
}

/** A row's `nota`. Only a column's can be had in English. */
export function noteOf(chosen: Chosen, t: Translate): string {
  const { account } = chosen;
  const column = account && !(account instanceof CellError) ? checkedColumn(chosen, account) : undefined;
  return column ? t(column.note) : cellUnder(chosen, "nota");
}
