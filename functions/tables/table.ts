// A range with a header row, read as it was typed.
import { badInput, Block, CellError, isBlank, type Cell, type Grid } from "../boundary/cells";
import { parseNumber, type DecimalMark } from "../boundary/numbers";
import type { Parameter, Parameters, Values } from "../boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../boundary/units";
import type { Text } from "../language";
import { isVoid, isWord } from "./blanks";
import { coherentUnits, type CoherentUnits, type Measured } from "./coherent";
import { ColumnReader, type Surroundings } from "./column-reader";
import { holdsNumbers, needsUnit } from "./column-traits";
import { findLayout, type Layout } from "./layout";
import { decimalMarks } from "./marks";
import { inTable, noHeader, type Place } from "./messages";
import { blankRows, lostLengths } from "./rows";
import type { LabelledUnit } from "../boundary/unit-labels";
import { hasDoubtfulZeros, zerosAsBlanks } from "./zeros";

export { aliased, exactly, insteadOf, label, labelKey, mistakable, zeroMatters } from "./column-traits";

type Key<P> = keyof P & string;

/** A column with a header that fits no key, and with something in it. */
export interface OtherColumn {
  readonly header: string;
  readonly place: Place;
}

/** One column, for a caller that looks at a cell before it reads it. */
export interface TableColumn<T> {
  cell(row: number): Cell;
  /** The cell of that row, checked and in the core's units. Throws a `CellError`. */
  value(cell: Cell, row: number, units: UnitSystem): T;
  read(row: number, units: UnitSystem): T;
}

/** What only a look at the whole table can settle. */
interface Survey {
  /** 1 for each blank row. */
  readonly blank: Uint8Array;
  /** The keys whose 0 stands for an empty cell. */
  readonly zeros: ReadonlySet<string>;
  readonly doubtsZeros: boolean;
  /** By key, the rows whose cell looks like part of a merged one. */
  readonly lost: ReadonlyMap<string, ReadonlySet<number>>;
}

/** All but the cells of some rows of a table, as plain data. With it they read as they do in the whole. */
export interface TablePart extends Survey {
  readonly name: string;
  readonly layout: Layout;
  /** Where each row lies in the range. */
  readonly rangeRows: readonly number[];
  readonly marks: ReadonlyMap<number, DecimalMark | undefined>;
  readonly coherentUnits: CoherentUnits | undefined;
}

/** What every table of these columns has in common. */
interface Shape {
  readonly entries: readonly (readonly [string, Parameter])[];
  readonly emptyRow: Readonly<Record<string, unknown>>;
}

const SHAPES = new WeakMap<Parameters, Shape>();

function shapeOf(columns: Parameters): Shape {
  let shape = SHAPES.get(columns);
  if (!shape) {
    const entries = Object.entries(columns);
    const emptyRow = Object.fromEntries(entries.map(([key, { fallback }]) => [key, fallback?.value]));
    SHAPES.set(columns, (shape = { entries, emptyRow }));
  }
  return shape;
}

function surveyOf(name: string, grid: Grid, columns: Parameters, layout: Layout): Survey {
  const { found, firstRow } = layout;
  const slots = shapeOf(columns)
    .entries.filter(([key]) => found[key])
    .map(([key, parameter]) => ({ key, parameter, column: found[key]?.column ?? -1 }));
  const blank = blankRows(grid, layout, slots, columns, name);
  const zeros = zerosAsBlanks({ grid, firstRow, blank }, slots);
  const lost = lostLengths(grid, firstRow, blank.length, slots);
  return { blank, zeros, doubtsZeros: hasDoubtfulZeros(grid), lost };
}

/** Rows count from 0, after the header and its row of units. */
export interface Table<P extends Parameters> {
  /** Without trailing blank rows. */
  readonly size: number;
  /** In a call with no unit system whose headers state units: the force and length that all are read in. */
  readonly coherentUnits: CoherentUnits | undefined;
  /** Any 0 in it may have been an empty cell. */
  readonly doubtsZeros: boolean;
  /** Those whose columns are present. */
  readonly keys: readonly Key<P>[];
  has(key: Key<P>): boolean;
  isBlank(row: number): boolean;
  /** As given; null for an absent column and for whatever stands for an empty cell. */
  cell(row: number, key: Key<P>): Cell;
  /** Checked, and in the core's units. Throws a `CellError`. */
  read<K extends Key<P>>(row: number, key: K, units: UnitSystem): Values<P>[K];
  column<K extends Key<P>>(key: K): TableColumn<Values<P>[K]>;
  readRow(row: number, units: UnitSystem): Values<P>;
  /** From 0, within the range. Undefined for an absent column. */
  sourceOf(row: number, key: Key<P>): Place | undefined;
  /** The unit that the column states, if any. */
  unitOf(key: Key<P>): LabelledUnit | undefined;
  /** What `read` multiplies the column's numbers by. */
  scaleOf(key: Key<P>, units: UnitSystem): number;
  otherColumns(): OtherColumn[];
  /** These rows, for `tableOfPart` in another thread. Only the first `width` columns of `grid` are read. */
  part(rows: readonly number[]): { part: TablePart; grid: Grid; width: number };
}

class TypedTable<P extends Parameters> implements Table<P>, Surroundings {
  readonly size: number;
  readonly keys: readonly Key<P>[];
  readonly firstRow: number;
  readonly doubtsZeros: boolean;
  coherentUnits: CoherentUnits | undefined;
  private readonly present: readonly ColumnReader[];
  private readonly byKey: Readonly<Record<Key<P>, ColumnReader>>;
  private readonly blank: Uint8Array;
  /** Rows copied from one object share its shape, which makes them several times faster to fill. */
  private readonly emptyRow: Readonly<Record<string, unknown>>;
  private marks: ReadonlyMap<number, DecimalMark | undefined> | undefined;

  constructor(
    private readonly name: string,
    readonly grid: Grid,
    columns: P,
    private readonly layout: Layout,
    private readonly survey: Survey & Partial<TablePart>,
  ) {
    const { found, firstRow } = layout;
    const { blank, zeros, lost } = survey;
    const { entries } = shapeOf(columns);
    this.firstRow = firstRow;
    this.keys = entries.filter(([key]) => found[key]).map(([key]) => key);
    this.blank = blank;
    this.doubtsZeros = survey.doubtsZeros;
    this.size = blank.length;
    this.marks = survey.marks;
    this.coherentUnits = survey.coherentUnits;

    const readers = entries.map(
      ([key, parameter]) => new ColumnReader(key, parameter, found[key], zeros.has(key), this, lost.get(key)),
    );
    this.present = readers.filter(({ key }) => found[key]);
    const { emptyRow } = shapeOf(columns);
    const byKey = { ...emptyRow };
    for (const reader of readers) byKey[reader.key] = reader;
    this.byKey = byKey as typeof this.byKey;
    this.emptyRow = emptyRow;
  }

  has(key: Key<P>): boolean {
    return Object.hasOwn(this.byKey, key) && this.byKey[key].column >= 0;
  }

  isBlank(row: number): boolean {
    return this.blank[row] !== 0;
  }

  cell(row: number, key: Key<P>): Cell {
    return this.byKey[key].cell(row);
  }

  read<K extends Key<P>>(row: number, key: K, units: UnitSystem): Values<P>[K] {
    return this.byKey[key].read(row, units) as Values<P>[K];
  }

  column<K extends Key<P>>(key: K): TableColumn<Values<P>[K]> {
    return this.byKey[key] as TableColumn<Values<P>[K]>;
  }

  readRow(row: number, units: UnitSystem): Values<P> {
    const values = { ...this.emptyRow };
    for (const reader of this.present) values[reader.key] = reader.read(row, units);
    return values as Values<P>;
  }

  sourceOf(row: number, key: Key<P>): Place | undefined {
    return this.has(key) ? { row: this.rangeRow(row), column: this.byKey[key].column } : undefined;
  }

  unitOf(key: Key<P>): LabelledUnit | undefined {
    return this.byKey[key].unit;
  }

  scaleOf(key: Key<P>, units: UnitSystem): number {
    const reader = this.byKey[key];
    return reader.convert(1, units) * units[reader.parameter.dimension ?? "none"].scale;
  }

  otherColumns(): OtherColumn[] {
    const { header, headerRow } = this.layout;
    const holdsData = (column: number): boolean =>
      this.grid.some((cells, row) => {
        const cell = cells[column];
        return (
          row >= this.firstRow &&
          !isVoid(cell) &&
          cell !== header[column] &&
          (typeof cell !== "string" || parseNumber(cell) !== 0)
        );
      });
    return header.flatMap((cell, column) =>
      isWord(cell) && !this.present.some((reader) => reader.column === column) && holdsData(column)
        ? { header: cell, place: { row: headerRow, column } }
        : [],
    );
  }

  part(rows: readonly number[]): { part: TablePart; grid: Grid; width: number } {
    const { name, layout, survey, coherentUnits } = this;
    const among = (all: ReadonlySet<number>): Set<number> =>
      new Set(rows.flatMap((row, position) => (all.has(row) ? position : [])));
    const part = {
      name,
      layout: { ...layout, firstRow: 0 },
      blank: Uint8Array.from(rows, (row) => this.blank[row] ?? 1),
      zeros: survey.zeros,
      doubtsZeros: survey.doubtsZeros,
      lost: new Map([...survey.lost].map(([key, all]) => [key, among(all)])),
      rangeRows: rows.map((row) => this.rangeRow(row)),
      marks: this.allMarks(),
      coherentUnits,
    };
    const grid = rows.map((row) => this.grid[this.firstRow + row] ?? []);
    return { part, grid, width: 1 + Math.max(...this.present.map(({ column }) => column)) };
  }

  rangeRow(row: number): number {
    return this.survey.rangeRows?.[row] ?? this.firstRow + row;
  }

  markOf(column: number): DecimalMark | undefined {
    return this.allMarks().get(column);
  }

  private allMarks(): ReadonlyMap<number, DecimalMark | undefined> {
    if (!this.marks) {
      const numeric = this.present
        .filter(({ parameter }) => holdsNumbers(parameter))
        .map((reader) => reader.column);
      this.marks = decimalMarks(this.grid, numeric, this.firstRow, this.firstRow + this.size);
    }
    return this.marks;
  }

  /** A table that was read outside a call answers for itself. */
  coherent(): CoherentUnits | undefined {
    return (this.coherentUnits ??= coherentUnits([this.measured()]));
  }

  measured(): Measured[] {
    return this.present
      .filter(({ parameter }) => needsUnit(parameter))
      .map((reader) => ({
        table: this.name,
        key: reader.key,
        unit: reader.unit,
        header: { row: this.layout.headerRow, column: reader.column },
        holdsData: () => this.blank.some((blank, row) => !blank && !isVoid(reader.cell(row))),
      }));
  }
}

export function tableOfPart<P extends Parameters>(part: TablePart, grid: Grid, columns: P): Table<P> {
  return new TypedTable(part.name, grid, columns, part.layout, part);
}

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
      return new TypedTable(name, grid, columns, layout, surveyOf(name, grid, columns, layout));
    },
  };
}
