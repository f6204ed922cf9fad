// What a formula's own cells show: rows that do not pass, errors, and cases outside a method's range.
import { byPosition } from "../../../functions/audit/row";
import { cellAt, type Area } from "../../../functions/boundary/address";
import { CellError, isBlank, NO_ANSWER, type Cell, type Grid } from "../../../functions/boundary/cells";
import type { Account } from "../../../functions/boundary/define";
import { COLUMNAS_PASOS } from "../../../functions/catalogue/codes/column-steps";
import type { Message } from "../../../functions/message";
import { OUTCOME_WORDS } from "../../../functions/texts/results";
import { NOT_PASSING, STATUS } from "../../../functions/texts/status";
import { cellText } from "../../workbook/cell-text";
import { CORNER, type EvaluatedCall, type Offset } from "../evaluated-call";
import type { Finding, Findings } from "./findings";
import { TEXTS } from "./texts";

function accountAt(from: EvaluatedCall, at: Offset, row?: string): Account | CellError | undefined {
  try {
    return from.declared.account?.(from.argsAt(from.normal(at)), row);
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** A host keeps no message with an error, so the case is worked again. */
function reason(shown: CellError, from: EvaluatedCall | undefined, at: Offset): Message {
  if (shown.code === "#SPILL!") return { text: TEXTS.blocked };
  const isOurs = shown.code === NO_ANSWER || shown.code === "#VALUE!" || inherits(from, at);
  const account = from && isOurs ? accountAt(from, at) : undefined;
  const error = account instanceof CellError ? account : account?.result;
  if (!(error instanceof CellError)) return { text: TEXTS.shows, values: { code: shown.code } };
  return error.message ? { text: error.message } : { text: TEXTS.inherited, values: { code: error.code } };
}

/** Whether the error came in from a cell, and is not this formula's own. */
function inherits(from: EvaluatedCall | undefined, at: Offset): boolean {
  const isForeign = (cell: Cell): boolean => cell instanceof CellError && !cell.message;
  return (
    from?.argsAt(from.normal(at)).some((grid) => grid?.length === 1 && grid[0]?.some(isForeign)) ?? false
  );
}

/** Working a row again reads its whole table. */
const MAX_ROWS_REWORKED = 2000;

/** The reason in both languages, where `nota` has only Spanish. */
function rowReason(from: EvaluatedCall, position: number): Message | undefined {
  const account = accountAt(from, CORNER, byPosition(position));
  const error = account instanceof CellError ? account : account?.result;
  return error instanceof CellError && error.message ? { text: error.message, values: undefined } : undefined;
}

/** A table's row has no error value: its `estado` and `nota` say what went wrong. */
function findInStatuses(
  area: Area,
  [headers = [], ...rows]: Grid,
  from: EvaluatedCall | undefined,
  findings: Findings,
): void {
  const isQuick = from?.declared.group === "check" && rows.length <= MAX_ROWS_REWORKED;
  rows.forEach((row, index) => {
    const under = (header: string): Cell => row[headers.indexOf(header)] ?? null;
    const [word, ratio] = [under("estado"), under("relacion")];
    const rank = typeof word === "string" ? NOT_PASSING.indexOf(word) : -1;
    if (rank < 0 && word !== STATUS.noResult) return;
    const joined = (cells: Cell[], separator: string): string =>
      cells.flatMap((cell) => (isBlank(cell) ? [] : cellText(cell))).join(separator);
    const describe = (): Omit<Finding, "area"> => {
      const label = joined([row[0] ?? null, under("combinacion")], " · ");
      if (typeof ratio === "number")
        return {
          label,
          message: {
            text: TEXTS.fails,
            values: { word: cellText(word), ratio: ratioText(ratio), note: cellText(under("nota")) },
          },
        };
      const text = joined([word, under("nota")], ": ");
      const reason = isQuick && word !== STATUS.fails && rowReason(from, index + 1);
      return { label, message: reason || { text: TEXTS.plain, values: { text } } };
    };
    const place = { ...area, row: area.row + index + 1, rows: 1 };
    const severity = { rank, size: typeof ratio === "number" ? ratio : 0, strength: 0 };
    findings.add(rank < 0 ? "range" : "failure", place, describe, rank < 0 ? {} : { severity });
  });
}

/** A ratio just past 1 keeps the digits that show it. */
const ratioText = (ratio: number): string => ratio.toFixed(Math.abs(ratio - 1) < 0.01 ? 4 : 2);

/** `from` is the formula's call, where its cells are that call's results. */
export function findInResults(
  area: Area,
  values: Grid,
  from: EvaluatedCall | undefined,
  findings: Findings,
): void {
  // MEMORIA only repeats what the explained function shows.
  if (from && !from.declared.account && area.rows > 1) return;
  const name = from?.declared.name ?? "";
  // The Table view writes it beside COLUMNAS, whose rows it repeats.
  if (name !== COLUMNAS_PASOS.name) findInStatuses(area, values, from, findings);
  values.forEach((line, down) =>
    line.forEach((value, across) => {
      const at = { down, across };
      const cell = (): Area => cellAt(area.sheet, area.row + down, area.column + across);
      if (value instanceof CellError) {
        const isOwn = from !== undefined && value.code === NO_ANSWER && !inherits(from, at);
        findings.add(isOwn ? "range" : "error", cell(), () => ({ message: reason(value, from, at) }));
      } else if (from && !from.isTable && value === OUTCOME_WORDS.outOfScope) {
        findings.add("range", cell(), () => ({
          message: { text: TEXTS.outOfScope, values: { name, word: value } },
        }));
      } else if (from?.declared.group === "simplified" && typeof value === "number") {
        const account = accountAt(from, at);
        const steps = account instanceof CellError ? [] : (account?.steps ?? []);
        if (steps.some((step) => step.name === "fittedRange" && !step.result)) {
          findings.add("range", cell(), () => ({ message: { text: TEXTS.extrapolated, values: { name } } }));
        }
      }
    }),
  );
}
