// A table of columns under one code: each row's outcome, and its cells.
import { ledgersOf, SecondAxisRefusal, type ColumnResult } from "../../../src/codes/column/check";
import type { AxisResult, Column, Settings } from "../../../src/codes/column/column";
import { judgeColumn, Undecided } from "../../../src/codes/column/doubts";
import { steelSearch } from "../../../src/codes/column/steel";
import { at, finish, type Work } from "../../../src/numerics/work";
import { checksTubes, magnifiesAxialLoad, type ColumnCode } from "../../../src/codes/design-code";
import type { Remark } from "../../../src/codes/remarks";
import { NoAnswer } from "../../../src/no-answer";
import type { Trace } from "../../../src/trace";
import type { Literal } from "../../boundary/cells";
import type { UnitSystem } from "../../boundary/units";
import { joinTexts, type Text } from "../../language";
import type { Table } from "../../tables/table";
import { noteOf, shortNoteOf } from "../../texts/remarks";
import { STATUS, STATUS_ORDER, type Status } from "../../texts/status";
import { SECOND_AXIS_KEYS, type ColumnInputs, type ColumnKey } from "./column-inputs";
import { askingForInputs, missingInputs, missingNames } from "./missing-inputs";
import { barRemarks, readColumn, readsBars, traceColumn } from "./read-column";
import { concreteCode } from "../shared-arguments";
import { eachRow, failureOf, Row, shown } from "../table-rows";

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

const SUMMARY_HEADERS = ["id", "combinacion", "estado", "relacion", "Pu", "Mc", "Mcy", "MR"] as const;

const SECOND_AXIS_FAILS: Text = {
  es: "En el segundo eje, el plano de b:",
  en: "About the second axis, in the plane of b:",
};

const SECOND_AXIS_ASSUMED: Text = {
  es: "Se tomaron lu y k del primero: dé luy y ky, o ejes=1 si está arriostrada.",
  en: "It took lu and k from the first: give luy and ky, or ejes=1 if it is braced.",
};

export interface Outcome {
  readonly status: Status;
  readonly note: Text;
  /** Present once the row has been read whole. */
  readonly column?: Column | undefined;
  readonly result?: ColumnResult | undefined;
  readonly Ast?: number | undefined;
}

/** How much a row asks for attention. Of two, the one with the lower `rank` governs, and then the larger `size`. */
export interface Severity {
  readonly rank: number;
  readonly size: number;
  /** The ratio of strength alone, which tells rows apart where the same steel fails them all. */
  readonly strength: number;
}

export function severityOf({ status, column, result }: Outcome): Severity {
  // A second axis that the row does not describe has no moment in the result, so it must not decide which row governs.
  const moment = result ? Math.hypot(result.x.Mc, (column?.y && result.y?.Mc) ?? 0) : 0;
  return {
    rank: STATUS_ORDER.indexOf(status),
    size: result?.verdict?.ratio ?? moment,
    strength: result?.verdict?.strengthRatio ?? 0,
  };
}

/** Negative when `a` is the worse. */
export function bySeverity(a: Severity, b: Severity): number {
  return a.rank - b.rank || b.size - a.size || b.strength - a.strength;
}

/** The k in Pc = π²·EI/(k·lu)². In a storey that sways it is the braced one, and not that of the slenderness. */
function factorOfPc({ EI, Pc }: Partial<AxisResult> = {}, lu: number | undefined): number | undefined {
  return EI && Pc && lu ? Number(((Math.PI * Math.sqrt(EI / Pc)) / lu).toPrecision(12)) : undefined;
}

interface Extras {
  /** For the rows that give Ise or armado. */
  readonly Es?: number | undefined;
  /** Adds the steel that each row needs. */
  readonly steel?: boolean | undefined;
  /** Gives only the verdict and the few numbers behind it. */
  readonly summary?: boolean | undefined;
  /** Adds k_Pc before each Pc. */
  readonly factorOfPc?: boolean | undefined;
}

export class ColumnTable<Code extends ColumnCode = ColumnCode> {
  /** Under a nonlinear analysis, each row that has been checked: the pane and a second pass ask for it again. */
  private readonly analysed = new Map<number, Outcome>();
  readonly headers: readonly string[];
  private readonly secondKeys: readonly ColumnKey[];
  private readonly showsLoad: boolean;
  readonly hasSections: boolean;

  constructor(
    readonly table: Table<ColumnInputs>,
    readonly code: Code,
    readonly units: UnitSystem,
    readonly settings: Settings,
    private readonly extras: Extras = {},
  ) {
    this.secondKeys = SECOND_AXIS_KEYS.filter((key) => table.has(key));
    this.showsLoad = magnifiesAxialLoad(code);
    this.hasSections = table.has("seccion") || readsBars(table);
    const [sections, second] = [this.hasSections, this.secondKeys.length > 0];
    const summary = [...SUMMARY_HEADERS, ...(extras.steel ? ["Ast"] : []), "nota"];
    const axis = AXIS_HEADERS.flatMap((key) => (key === "Pc" && extras.factorOfPc ? ["k_Pc", key] : key));
    this.headers = extras.summary
      ? summary
      : [
          "id",
          ...axis,
          ...(sections ? ["MR", "relacion"] : []),
          ...(table.has("combinacion") ? ["combinacion"] : []),
          ...(this.showsLoad ? ["Pu"] : []),
          ...(second ? axis.map((header) => `${header}y`) : []),
          ...(second && sections ? ["MRy"] : []),
          ...(extras.steel ? ["Ast"] : []),
          "estado",
          "nota",
        ];
  }

  /** Never throws for anything that a row can hold. `designed` is the row as already read, with bars chosen for it. */
  outcome(index: number, designed?: Column): Outcome {
    if (designed || !this.settings.analysis) return finish(this.work(index, designed));
    return this.analysed.get(index) ?? finish(this.analyse(index));
  }

  /** Visits the wanted rows, with a pause after each `slice` of them, or after each nonlinear analysis. */
  *eachOutcome(
    slice: number,
    visit: (index: number, outcome: Outcome) => void,
    isWanted: (index: number) => boolean = () => true,
  ): Work<void> {
    const { table } = this;
    if (!this.settings.analysis)
      return yield* eachRow(table, slice, (index) => isWanted(index) && visit(index, this.outcome(index)));
    for (let index = 0; index < table.size; index++) {
      if (table.isBlank(index) || !isWanted(index)) continue;
      if (index > 0) yield index / table.size;
      visit(index, yield* at(index / table.size, this.analyse(index)));
    }
  }

  private *analyse(index: number): Work<Outcome> {
    const outcome = this.analysed.get(index) ?? (yield* this.work(index));
    this.analysed.set(index, outcome);
    return outcome;
  }

  private *work(index: number, designed?: Column): Work<Outcome> {
    const row = new Row(this.table, index, this.units);
    let column: Column | undefined;
    try {
      column = designed ?? this.read(row);
      const result = judgeColumn(this.code, column, this.settings);
      const { verdict } = result;
      const more = designed ? [] : barRemarks(row, column);
      if (column.y?.borrowsRestraint) more.push(["secondAxisCopied"]);
      const Ast = verdict && this.extras.steel ? yield* this.steel(column, more) : undefined;
      const status = verdict ? (verdict.passes ? "passes" : "fails") : "computed";
      const remarks = more.length > 0 ? [...result.remarks, ...more] : result.remarks;
      return { status, note: (this.extras.summary ? shortNoteOf : noteOf)(remarks), column, result, Ast };
    } catch (error) {
      const { status, note } = failureOf(
        error instanceof Undecided ? missingInputs(error) : error,
        this.units,
      );
      if (!(error instanceof SecondAxisRefusal)) return { status, note, column };
      const hint = column?.y ? undefined : SECOND_AXIS_ASSUMED;
      return { status, note: joinTexts(SECOND_AXIS_FAILS, note, hint), column };
    }
  }

  /** Records a row's steps and gives its relacion or, with none, its Mc. Throws what the row fails by. */
  explain(index: number, trace: Trace): number {
    const row = new Row(this.table, index, this.units);
    const column = this.read(row);
    const ledgers = ledgersOf(row.ledger(trace));
    traceColumn(column, ledgers, row);
    const { verdict, x } = askingForInputs(() => judgeColumn(this.code, column, this.settings, ledgers));
    return verdict?.ratio ?? x.Mc / this.units.moment.scale;
  }

  cells(index: number, { status, note, column, result, Ast }: Outcome): Literal[] {
    const { table, units } = this;
    const { moment, force, area } = units;
    const cells = [shown(table.cell(index, "id"))];
    const add = (value: number | undefined, scale: number = 1): number =>
      cells.push(value === undefined ? "" : value / scale);
    if (this.extras.summary) {
      cells.push(shown(table.cell(index, "combinacion")), STATUS[status]);
      add(result?.verdict?.ratio);
      add(result?.Pu, force.scale);
      for (const value of [result?.x.Mc, result?.y?.Mc, result?.verdict?.MR]) add(value, moment.scale);
      if (this.extras.steel) add(Ast, area.scale);
      return cells.concat(note.es);
    }
    const addAxis = (axis: AxisResult | undefined, lu: number | undefined): void => {
      add(axis?.k);
      add(axis?.slenderness);
      add(axis?.limit);
      add(axis?.Cm);
      add(axis?.EI, units.rigidity.scale);
      if (this.extras.factorOfPc) add(factorOfPc(axis, lu));
      add(axis?.Pc, force.scale);
      add(axis?.δns);
      add(axis?.δs);
      add(axis?.Mmin, moment.scale);
      add(axis?.Mc, moment.scale);
    };
    const [sections, second] = [this.hasSections, this.secondKeys.length > 0];
    addAxis(result?.x, column?.x.lu);
    if (sections) {
      add(result?.verdict?.MR, moment.scale);
      add(result?.verdict?.ratio);
    }
    if (table.has("combinacion")) cells.push(shown(table.cell(index, "combinacion")));
    if (this.showsLoad) add(result?.Pu, force.scale);
    if (second) addAxis(result?.y, (column?.y ?? column?.x)?.lu);
    if (second && sections) add(result?.verdict?.MRy, moment.scale);
    if (this.extras.steel) add(Ast, area.scale);
    // An array that grew by pushing keeps spare room, which a hundred thousand rows would feel.
    return cells.concat(STATUS[status], note.es);
  }

  read(row: Row<ColumnInputs>): Column {
    const Es = this.extras.Es ?? this.units.steelModulus ?? NaN;
    return readColumn(row, this.secondKeys, Es, checksTubes(this.code));
  }

  /** Where there is no answer, `remarks` receives the reason. */
  private *steel(column: Column, remarks: Remark[]): Work<number | undefined> {
    try {
      return yield* steelSearch(concreteCode(this.code), column, this.settings);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      remarks.push(
        error instanceof Undecided ? ["steelUndecided", undefined, missingNames(error)] : ["noSteelSuffices"],
      );
      return undefined;
    }
  }
}
