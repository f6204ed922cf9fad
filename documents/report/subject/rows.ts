// The rows of a report, worked by the same tables as the functions that check and design columns.
import { CellError, type Argument } from "../../../functions/boundary/cells";
import { Cases } from "../../../functions/boundary/cases";
import type { ColumnInputs } from "../../../functions/catalogue/codes/column-inputs";
import {
  bySeverity,
  ColumnTable,
  severityOf,
  type Outcome,
} from "../../../functions/catalogue/codes/column-table";
import { columnTableOf, COLUMNS_PARAMETERS } from "../../../functions/catalogue/codes/columns";
import {
  DESIGN_PARAMETERS,
  designTableOf,
  scheduleOf,
  TYPES_PARAMETERS,
} from "../../../functions/catalogue/codes/design";
import type { Design, DesignTable } from "../../../functions/catalogue/codes/design-table";
import { rowsById } from "../../../functions/catalogue/table-rows";
import type { Table } from "../../../functions/tables/table";
import { NoAnswer } from "../../../src/no-answer";
import { item } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import type { Step, Trace } from "../../../src/trace";
import { cellText } from "../../workbook/cell-text";
import { distinct, type ReportedRow } from "./subject";

/** One call on a table of columns. */
export interface ColumnCall {
  readonly checks: ColumnTable;
  /** For each row of the call's result, the rows of the table behind it. */
  readonly groups: readonly (readonly number[])[];
  /** What a report says of one row of the result. */
  rowsAt(position: number): Work<ReportedRow[]>;
}

export function textAt({ table }: ColumnTable, row: number, key: "id" | "combinacion" | "armado"): string {
  const cell = table.cell(row, key);
  return typeof cell === "number" ? String(cell) : cellText(cell);
}

function recorded(explain: (trace: Trace) => unknown): Step[] {
  const steps: Step[] = [];
  try {
    explain((step) => steps.push(step));
  } catch (error) {
    if (!(error instanceof NoAnswer || error instanceof CellError)) throw error;
  }
  return steps;
}

function rowOf(
  checks: ColumnTable,
  row: number,
  { status, note, column, result }: Outcome,
  explain: (trace: Trace) => unknown = (trace) => checks.explain(row, trace),
): ReportedRow {
  const { table, code, units, settings } = checks;
  const wholeNote = (): ReportedRow["note"] =>
    result ? new ColumnTable(table, code, units, settings).outcome(row, column).note : note;
  return {
    id: textAt(checks, row, "id"),
    combination: textAt(checks, row, "combinacion"),
    status,
    note,
    check: { checks, row, column, result, wholeNote, steps: () => recorded(explain) },
    bars: column?.section ? textAt(checks, row, "armado") : "",
    type: "",
  };
}

/** The row that governs and, where that one has no result, the worst of each other kind: it must not hide a failure. */
export function* governingRows(checks: ColumnTable, rows: readonly number[]): Work<ReportedRow[]> {
  const worst = new Map<Outcome["status"], readonly [number, Outcome]>();
  for (const row of rows) {
    yield 0;
    const outcome = checks.outcome(row);
    const known = worst.get(outcome.status);
    if (!known || bySeverity(severityOf(outcome), severityOf(known[1])) < 0)
      worst.set(outcome.status, [row, outcome]);
  }
  if (worst.size > 1) worst.delete("passes");
  return [...worst.values()].map(([row, outcome]) => rowOf(checks, row, outcome));
}

function designedRow(designs: DesignTable, design: Design): ReportedRow {
  const { checks } = designs;
  const { status, note, row, column, chosen, kept } = design;
  const result = column?.section && checks.outcome(row, column).result;
  const reported = rowOf(checks, row, { status, note, column, result }, (trace) =>
    designs.explain(design, trace),
  );
  return {
    ...reported,
    // Without bars, its own note has the advice on a larger section.
    ...(!chosen && reported.check && { check: { ...reported.check, wholeNote: () => note } }),
    bars: kept ? reported.bars : String(designs.barsCells(design)[0]),
    isUnbuilt: !chosen && !kept,
  };
}

/** Those of COLUMNAS and, `byId`, of COLUMNAS_RIGE. Each of these throws the `CellError` of a bad argument. */
export function* checkCall(args: readonly Argument[], byId: boolean): Work<ColumnCall> {
  const call = new Cases(COLUMNS_PARAMETERS, args).read(0, 0);
  const checks = columnTableOf({ ...call, opciones: { ...call.opciones, salida: true, acero: undefined } });
  const { table } = checks;
  const groups = byId
    ? yield* rowsById(table)
    : Array.from({ length: table.size }, (_, row) => (table.isBlank(row) ? [] : [row]));
  return { checks, groups, rowsAt: (position) => governingRows(checks, groups[position] ?? []) };
}

export function* designCall(args: readonly Argument[]): Work<ColumnCall> {
  const designs = designTableOf(new Cases(DESIGN_PARAMETERS, args).read(0, 0));
  const groups = yield* rowsById(designs.checks.table);
  return {
    checks: designs.checks,
    groups,
    *rowsAt(position) {
      return [designedRow(designs, yield* designs.design(item(groups, position)))];
    },
  };
}

export function* typesCall(args: readonly Argument[]): Work<ColumnCall> {
  const call = new Cases(TYPES_PARAMETERS, args).read(0, 0);
  const designs = designTableOf({ ...call, tabla: call.tabla as Table<ColumnInputs> });
  const groups = yield* rowsById(designs.checks.table);
  const schedule = yield* scheduleOf(call, designs, groups);
  return {
    checks: designs.checks,
    groups,
    *rowsAt(position) {
      yield 1;
      const { design, type = "", length } = item(schedule, position);
      return [{ ...designedRow(designs, design), type, length: length || undefined }];
    },
  };
}

/** The options of a call that bear on its results, from its fourth argument. */
export function optionsOf(args: readonly Argument[]): string[] {
  const lines = (args[3] ?? []).map((line) => distinct(line.map((cell) => cellText(cell))).join("="));
  return distinct(lines.flatMap((line) => line.split(";")).map((option) => option.trim())).filter(
    (option) => !/^(0$|(salida|acero)\s*=)/i.test(option),
  );
}
