// A range with a header row, read as it was typed.
import { badInput, Block, CellError, isBlank, type Cell, type Grid } from "../boundary/cells";
import { isAmbiguous, parseNumber, type DecimalMark } from "../boundary/numbers";
import { missing, type Parameter, type Parameters, type Values } from "../boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../boundary/units";
import { joinTexts, LANGUAGES, type Text } from "../language";
import { isEmpty, isVoid } from "./blanks";
import { coherentScale, coherentUnits, type CoherentUnits, type Measured } from "./coherent";
import { holdsNumbers, needsUnit, type Slot } from "./columns";
import { findLayout, type Layout } from "./layout";
import { decimalMarks } from "./marks";
import { ambiguousNumber, asTyped, inTable, MAYBE_BLANK, noHeader, type Place } from "./messages";
import { blankRows } from "./rows";
import { scaleAs, type LabelledUnit } from "./unit-labels";
import { zerosAsBlanks } from "./zeros";

export { aliased, label, labelKey, zeroMatters } from "./columns";

type Key<P> = keyof P & string;

/** Rows count from 0, after the header and its row of units. */
export interface Table<P extends Parameters> {
  /** Without trailing blank rows. */
  readonly size: number;
  /** In a call with no unit system whose headers state units: the force and length that all are read in. */
  readonly coherentUnits: CoherentUnits | undefined;
  /** Those whose columns are present. */
  readonly keys: readonly Key<P>[];
  has(key: Key<P>): boolean;
  isBlank(row: number): boolean;
  /** As given; null for an absent column and for whatever stands for an empty cell. */
  cell(row: number, key: Key<P>): Cell;
  /** Checked, and in the core's units. Throws a `CellError`. */
  read<K extends Key<P>>(row: number, key: K, units: UnitSystem): Values<P>[K];
  readRow(row: number, units: UnitSystem): Values<P>;
  /** From 0, within the range. Undefined for an absent column. */
  sourceOf(row: number, key: Key<P>): Place | undefined;
  /** The unit that the column states, if any. */
  unitOf(key: Key<P>): LabelledUnit | undefined;
  /** What `read` multiplies the column's numbers by. */
  scaleOf(key: Key<P>, units: UnitSystem): number;
}

interface Column extends Slot {
  readonly unit: LabelledUnit | undefined;
  readonly zeroIsBlank: boolean;
}

const MAX_MESSAGE = 255;

function withHint(error: unknown, hint: Text): unknown {
  if (!(error instanceof CellError) || !error.message) return error;
  const message = joinTexts(error.message, hint);
  const fits = LANGUAGES.every((language) => message[language].length <= MAX_MESSAGE);
  return fits ? new CellError(error.code, message) : error;
}

class TypedTable<P extends Parameters> implements Table<P> {
  readonly size: number;
  readonly keys: readonly Key<P>[];
  coherentUnits: CoherentUnits | undefined;
  private readonly present = new Map<string, Column>();
  private readonly allKeys: readonly Key<P>[];
  private readonly blank: Uint8Array;
  private marks: ReadonlyMap<number, DecimalMark | undefined> | undefined;

  constructor(
    private readonly name: string,
    private readonly grid: Grid,
    private readonly columns: P,
    private readonly layout: Layout,
  ) {
    this.allKeys = Object.keys(columns);
    const slots = Object.entries(columns).flatMap(([key, parameter]) => {
      const found = layout.found[key];
      return found ? [{ key, parameter, ...found }] : [];
    });
    this.keys = slots.map(({ key }) => key);
    this.blank = blankRows(grid, layout, slots, columns, name);
    this.size = this.blank.length;
    const zeros = zerosAsBlanks({ grid, firstRow: layout.firstRow, blank: this.blank }, slots);
    for (const slot of slots) this.present.set(slot.key, { ...slot, zeroIsBlank: zeros.has(slot.key) });
  }

  has(key: Key<P>): boolean {
    return this.present.has(key);
  }

  isBlank(row: number): boolean {
    return this.blank[row] !== 0;
  }

  cell(row: number, key: Key<P>): Cell {
    const column = this.present.get(key);
    return column ? this.cellOf(row, column) : null;
  }

  read<K extends Key<P>>(row: number, key: K, units: UnitSystem): Values<P>[K] {
    const column = this.present.get(key);
    const cell = column ? this.cellOf(row, column) : null;
    if (cell instanceof CellError) throw cell;
    if (cell === null || !column) {
      const { fallback, allowed } = this.columns[key] as Parameter;
      if (!fallback) throw missing(key, allowed);
      return fallback.value as Values<P>[K];
    }

    const { parameter, unit } = column;
    const given = typeof cell === "string" && !parameter.isLabel ? this.numberIn(cell, row, column) : cell;
    const value = unit && typeof given === "number" ? this.convert(given, unit, parameter, units) : given;
    try {
      return parameter.read(value, key, units) as Values<P>[K];
    } catch (error) {
      if (cell === 0 && parameter.fallback) throw withHint(error, MAYBE_BLANK);
      throw unit && typeof given === "number" && value !== given
        ? withHint(error, asTyped(given, unit.label))
        : error;
    }
  }

  readRow(row: number, units: UnitSystem): Values<P> {
    const values: Record<string, unknown> = {};
    for (const key of this.allKeys) values[key] = this.read(row, key, units);
    return values as Values<P>;
  }

  sourceOf(row: number, key: Key<P>): Place | undefined {
    const column = this.present.get(key)?.column;
    return column === undefined ? undefined : { row: this.layout.firstRow + row, column };
  }

  unitOf(key: Key<P>): LabelledUnit | undefined {
    return this.present.get(key)?.unit;
  }

  scaleOf(key: Key<P>, units: UnitSystem): number {
    const parameter = this.columns[key] as Parameter;
    const unit = this.unitOf(key);
    return (unit ? this.convert(1, unit, parameter, units) : 1) * units[parameter.dimension ?? "none"].scale;
  }

  measured(): Measured[] {
    const { headerRow, firstRow } = this.layout;
    return [...this.present.values()]
      .filter(({ parameter }) => needsUnit(parameter))
      .map(({ key, column, unit }) => ({
        table: this.name,
        key,
        unit,
        header: { row: headerRow, column },
        holdsData: () =>
          this.blank.some((blank, row) => !blank && !isVoid(this.grid[firstRow + row]?.[column])),
      }));
  }

  private cellOf(row: number, { column, zeroIsBlank }: Column): Cell {
    const cell = this.grid[this.layout.firstRow + row]?.[column] ?? null;
    if (typeof cell === "number") return cell === 0 && zeroIsBlank ? null : cell;
    return isEmpty(cell) ? null : cell;
  }

  /** The number that a text spells. Other text is for the column's parameter to judge. */
  private numberIn(text: string, row: number, { key, column, parameter }: Column): number | string {
    const value = parseNumber(text);
    if (value !== undefined || !holdsNumbers(parameter) || !isAmbiguous(text)) return value ?? text;
    const { firstRow } = this.layout;
    this.marks ??= decimalMarks(
      this.grid,
      [...this.present.values()]
        .filter((other) => holdsNumbers(other.parameter))
        .map((other) => other.column),
      firstRow,
      firstRow + this.size,
    );
    const settled = parseNumber(text, this.marks.get(column));
    if (settled === undefined) throw badInput(ambiguousNumber(key, text, { row: firstRow + row, column }));
    return settled;
  }

  /** From the column's unit to the call's, in which the parameter checks it. */
  private convert(
    value: number,
    unit: LabelledUnit,
    { dimension = "none" }: Parameter,
    units: UnitSystem,
  ): number {
    if (dimension === "none") return value * unit.scale;
    const [from, to] =
      units === CONSISTENT
        ? [
            unit.scale,
            coherentScale(unit, (this.coherentUnits ??= coherentUnits([this.measured()])) ?? NO_UNITS),
          ]
        : [scaleAs(unit, dimension) ?? NaN, units[dimension].scale];
    return Math.abs(from / to - 1) < SAME_UNIT ? value : (value * from) / to;
  }
}

const NO_UNITS: CoherentUnits = { force: undefined, length: undefined };

/** Two spellings of one unit can differ by rounding, which must not reach the values. */
const SAME_UNIT = 1e-14;

function reconcile(values: readonly unknown[], units: UnitSystem): void {
  if (units !== CONSISTENT) return;
  const tables = values.filter((value) => value instanceof TypedTable);
  const coherent = coherentUnits(tables.map((one) => one.measured()));
  for (const one of tables) one.coherentUnits = coherent;
}

/** `columns` maps each key to its parameter. One with a fallback may be absent, or blank in a row. */
export function table<P extends Parameters>(columns: P, help: Text): Parameter<Table<P>> {
  const keys = Object.keys(columns);
  const required = keys.filter((key) => !columns[key]?.fallback);
  return {
    help,
    columns,
    reconcile,
    gather: (range) => (range.every((row) => row.every(isBlank)) ? null : new Block(range)),
    read(input, name) {
      const grid = input instanceof Block ? input.rows : [[input]];
      const layout = findLayout(grid, columns);
      if (!layout) {
        const error = grid[0]?.[0];
        throw error instanceof CellError
          ? error
          : badInput(inTable(name, noHeader(required.length > 1 ? required : keys)));
      }
      const [problem] = layout.problems;
      if (problem) throw badInput(inTable(name, problem.message));
      return new TypedTable(name, grid, columns, layout);
    },
  };
}
