import { Block, CellError, isBlank, NO_ANSWER, type Argument, type Cell, type Grid } from "./cells";
import { inReadingOrder, missing, readCell } from "./parameter";
import type { Parameter, Parameters, Values } from "./parameter";
import { CONSISTENT, type UnitSystem } from "./units";

/** One argument of a call, with the last cell read from it: constants and repeats are read once. */
class Input {
  readonly grid: Grid<Cell | Block>;
  readonly rows: number;
  readonly columns: number;
  readonly isRange: boolean;
  private lastCell: Cell | Block | undefined;
  private lastUnits: UnitSystem | undefined;
  private lastValue: unknown;

  constructor(
    readonly name: string,
    readonly parameter: Parameter,
    argument: Argument,
  ) {
    const given = argument?.[0]?.length ? argument : [[null]];
    const whole = parameter.gather?.(given);
    this.grid = whole === undefined ? given : [[whole]];
    this.rows = this.grid.length;
    this.columns = this.grid[0]?.length ?? 1;
    this.isRange = this.rows * this.columns > 1;
  }

  /** Undefined past the end of a range that is shorter than the others. */
  cellAt(row: number, column: number): Cell | Block | undefined {
    return this.grid[this.rows === 1 ? 0 : row]?.[this.columns === 1 ? 0 : column];
  }

  read(row: number, column: number, units: UnitSystem): unknown {
    const cell = this.cellAt(row, column);
    if (cell === undefined) throw this.tooShort();
    if (cell !== this.lastCell || units !== this.lastUnits) {
      this.lastCell = cell;
      this.lastUnits = units;
      try {
        // A gap in a column of units must not turn one row into "consistent units".
        if (this.isRange && this.parameter.unitsOf && isBlank(cell)) {
          throw missing(this.name, this.parameter.allowed);
        }
        this.lastValue = readCell(this.parameter, cell, this.name, units);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        this.lastValue = error;
      }
    }
    if (this.lastValue instanceof CellError) throw this.lastValue;
    return this.lastValue;
  }

  private tooShort(): CellError {
    const size = `${this.name} (${this.rows}×${this.columns})`;
    return new CellError(NO_ANSWER, {
      es: `El rango de ${size} es menor que los demás y no llega a esta celda.`,
      en: `The range of ${size} is smaller than the others and does not reach this cell.`,
    });
  }
}

/** The cases of one call, by Excel's broadcasting: a single row or column repeats to fill the result. */
export class Cases<P extends Parameters> {
  readonly rows: number;
  readonly columns: number;
  /** The units of the case last read. */
  units: UnitSystem = CONSISTENT;
  private readonly inputs: readonly Input[];
  /** The inputs that, when all are blank, leave a case blank. */
  private readonly data: readonly Input[];
  /** The inputs that can differ from one case to the next. */
  private readonly varying: readonly Input[];
  /** All the inputs until one case has been read whole; from then on, the varying ones. */
  private toRead: readonly Input[];
  private readonly reconcile: Parameter["reconcile"];
  private readonly values: Record<string, unknown> = {};

  constructor(parameters: P, args: readonly Argument[]) {
    const names = Object.keys(parameters);
    this.inputs = inReadingOrder(parameters).map(
      ([name, parameter]) => new Input(name, parameter, args[names.indexOf(name)] ?? null),
    );
    this.rows = Math.max(...this.inputs.map(({ rows }) => rows));
    this.columns = Math.max(...this.inputs.map(({ columns }) => columns));

    // A formula filled down a table has no ranges; its required numbers stand for the row.
    const ranges = this.inputs.filter(({ isRange }) => isRange);
    const required = this.inputs.filter(({ parameter }) => !parameter.fallback && !parameter.isSetting);
    const allGiven = required.every(({ name }) => args[names.indexOf(name)]);
    this.data = ranges.length > 0 ? ranges : allGiven ? required : [];
    this.varying = ranges.some(({ parameter }) => parameter.unitsOf !== undefined) ? this.inputs : ranges;
    this.toRead = this.inputs;
    this.reconcile = this.inputs.find(({ parameter }) => parameter.reconcile)?.parameter.reconcile;
  }

  /** The first argument that holds more than one case. */
  get rangeName(): string | undefined {
    return this.inputs.find(({ isRange }) => isRange)?.name;
  }

  isBlank(row: number, column: number): boolean {
    for (const input of this.data) if (!isBlank(input.cellAt(row, column))) return false;
    return this.data.length > 0;
  }

  /** The case's arguments, checked and in the core's units. The next call overwrites them. */
  read(row: number, column: number): Values<P> {
    for (const input of this.toRead) {
      const value = input.read(row, column, input.parameter.unitsOf ? CONSISTENT : this.units);
      if (input.parameter.unitsOf) this.units = input.parameter.unitsOf(value);
      this.values[input.name] = value;
    }
    this.reconcile?.(Object.values(this.values), this.units);
    this.toRead = this.varying;
    return this.values as Values<P>;
  }

  /** What the user gave for an argument of the first case. */
  given(name: string): Cell | Block {
    return this.inputs.find((input) => input.name === name)?.cellAt(0, 0) ?? null;
  }
}
