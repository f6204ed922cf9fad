// A table of columns under one code: each row's outcome, and its cells.
import { checkColumn, ledgersOf, type ColumnResult } from "../../../src/codes/column/check";
import type { AxisResult, Column, Settings } from "../../../src/codes/column/column";
import { steelNeeded } from "../../../src/codes/column/steel";
import type { DesignCode } from "../../../src/codes/design-code";
import type { Remark } from "../../../src/codes/remarks";
import { NoAnswer } from "../../../src/no-answer";
import type { Trace } from "../../../src/trace";
import type { Literal } from "../../boundary/cells";
import type { UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";
import type { Table } from "../../tables/table";
import { noteOf } from "../../texts/remarks";
import { SECOND_AXIS, SECOND_AXIS_KEYS, type ColumnInputs, type ColumnKey } from "./column-inputs";
import { hasRestraint, readColumn, traceColumn } from "./read-column";
import { failureOf, Row, shown, STATUS, type Status } from "./rows";

export const AXIS_HEADERS = [
  "k",
  "esbeltez",
  "limite",
  "Cm",
  "EI",
  "Pc",
  "delta_ns",
  "delta_s",
  "Mmin",
  "Mc",
] as const;

export interface Outcome {
  readonly status: Status;
  readonly note: Text;
  /** Present once the row has been read whole. */
  readonly column?: Column | undefined;
  readonly result?: ColumnResult | undefined;
  readonly Ast?: number | undefined;
}

const RANKS = Object.keys(STATUS);

/** How much a row asks for attention. Of two, the one with the lower `rank` governs, and then the larger `size`. */
export interface Severity {
  readonly rank: number;
  readonly size: number;
}

export function severityOf({ status, result }: Outcome): Severity {
  const moment = result ? Math.hypot(result.x.Mc, result.y?.Mc ?? 0) : 0;
  return {
    rank: RANKS.indexOf(status),
    size: result?.verdict ? (result.verdict.ratio ?? Number.MAX_VALUE) : moment,
  };
}

/** Negative when `a` is the worse. */
export function bySeverity(a: Severity, b: Severity): number {
  return a.rank - b.rank || b.size - a.size;
}

export class ColumnTable {
  readonly headers: readonly string[];
  private readonly secondKeys: readonly ColumnKey[];
  private readonly showsLoad: boolean;

  constructor(
    readonly table: Table<ColumnInputs>,
    readonly code: DesignCode,
    readonly units: UnitSystem,
    readonly settings: Settings,
    private readonly extras: { readonly Es?: number | undefined; readonly steel?: boolean | undefined } = {},
  ) {
    this.secondKeys = SECOND_AXIS_KEYS.filter((key) => table.has(key));
    this.showsLoad = code.column.method === "magnifier" && code.column.globalEffects === true;
    const [sections, second] = [table.has("seccion"), this.secondKeys.length > 0];
    this.headers = [
      "id",
      ...AXIS_HEADERS,
      ...(sections ? ["MR", "relacion"] : []),
      ...(table.has("combinacion") ? ["combinacion"] : []),
      ...(this.showsLoad ? ["Pu"] : []),
      ...(second ? AXIS_HEADERS.map((header) => `${header}y`) : []),
      ...(second && sections ? ["MRy"] : []),
      ...(extras.steel ? ["Ast"] : []),
      "estado",
      "nota",
    ];
  }

  /** Never throws for anything that a row can hold. */
  outcome(index: number): Outcome {
    const row = new Row(this.table, index, this.units);
    let column: Column | undefined;
    try {
      column = this.read(row);
      const result = checkColumn(this.code, column, this.settings);
      const { verdict } = result;
      const Ast = this.steel(column);
      const more: Remark[] = [];
      if (column.y && !hasRestraint(row, SECOND_AXIS)) more.push(["secondAxisCopied"]);
      if (this.extras.steel && verdict && Ast === undefined) more.push(["noSteelSuffices"]);
      const status = verdict ? (verdict.passes ? "passes" : "fails") : "computed";
      return {
        status,
        note: noteOf(more.length > 0 ? [...result.remarks, ...more] : result.remarks),
        column,
        result,
        Ast,
      };
    } catch (error) {
      return { ...failureOf(error, this.units), column };
    }
  }

  /** Records a row's steps and gives its relacion or, with none, its Mc. Throws what the row fails by. */
  explain(index: number, trace: Trace): number {
    const row = new Row(this.table, index, this.units);
    const column = this.read(row);
    const ledgers = ledgersOf(row.ledger(trace));
    traceColumn(column, ledgers, row);
    const { verdict, x } = checkColumn(this.code, column, this.settings, ledgers);
    return verdict?.ratio ?? x.Mc / this.units.moment.scale;
  }

  cells(index: number, { status, note, result, Ast }: Outcome): Literal[] {
    const { table, units } = this;
    const { moment, force, area } = units;
    const cells = [shown(table.cell(index, "id"))];
    const add = (value: number | undefined, scale: number = 1): number =>
      cells.push(value === undefined ? "" : value / scale);
    const addAxis = (axis: AxisResult | undefined): void => {
      add(axis?.k);
      add(axis?.slenderness);
      add(axis?.limit);
      add(axis?.Cm);
      add(axis?.EI, units.rigidity.scale);
      add(axis?.Pc, force.scale);
      add(axis?.δns);
      add(axis?.δs);
      add(axis?.Mmin, moment.scale);
      add(axis?.Mc, moment.scale);
    };
    const [sections, second] = [table.has("seccion"), this.secondKeys.length > 0];
    addAxis(result?.x);
    if (sections) {
      add(result?.verdict?.MR, moment.scale);
      add(result?.verdict?.ratio);
    }
    if (table.has("combinacion")) cells.push(shown(table.cell(index, "combinacion")));
    if (this.showsLoad) add(result?.Pu, force.scale);
    if (second) addAxis(result?.y);
    if (second && sections) add(result?.verdict?.MRy, moment.scale);
    if (this.extras.steel) add(Ast, area.scale);
    // An array that grew by pushing keeps spare room, which a hundred thousand rows would feel.
    return cells.concat(STATUS[status], note.es);
  }

  private read(row: Row<ColumnInputs>): Column {
    return readColumn(row, this.secondKeys, this.extras.Es ?? this.units.steelModulus ?? NaN);
  }

  private steel(column: Column): number | undefined {
    if (!this.extras.steel) return undefined;
    try {
      return steelNeeded(this.code, column, this.settings);
    } catch (error) {
      if (error instanceof NoAnswer) return undefined;
      throw error;
    }
  }
}
