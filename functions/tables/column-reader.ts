// Reads the cells of one column: blanks, numbers stored as text, and the column's own unit.
import { badInput, CellError, MAX_MESSAGE, type Cell, type Grid } from "../boundary/cells";
import { isAmbiguous, parseNumber, type DecimalMark } from "../boundary/numbers";
import { missing, type Parameter } from "../boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../boundary/units";
import { joinTexts, LANGUAGES, type Text } from "../language";
import { isEmpty } from "./blanks";
import { coherentScale, type CoherentUnits } from "./coherent";
import { holdsNumbers } from "./column-traits";
import type { FoundColumn } from "./layout";
import { ambiguousNumber, asTyped, lostMerge, MAYBE_BLANK, totalRow } from "./messages";
import { namesTotal } from "./totals";
import { scaleAs, type LabelledUnit } from "../boundary/unit-labels";

/** What a column needs from the rest of its table. */
export interface Surroundings {
  readonly grid: Grid;
  readonly firstRow: number;
  /** Where a row lies in the range that the user gave. */
  rangeRow(row: number): number;
  markOf(column: number): DecimalMark | undefined;
  coherent(): CoherentUnits | undefined;
}

/** Two spellings of one unit can differ by rounding, which must not reach the values. */
const SAME_UNIT = 1e-14;

/** Stands for a value that was there, so that no default takes its place. */
const LOST = "?";

function withHint(error: unknown, hint: Text): unknown {
  if (!(error instanceof CellError) || !error.message) return error;
  const message = joinTexts(error.message, hint);
  const fits = LANGUAGES.every((language) => message[language].length <= MAX_MESSAGE);
  return fits ? new CellError(error.code, message) : error;
}

export class ColumnReader {
  /** Within the range; negative when the table lacks the column. */
  readonly column: number;
  readonly unit: LabelledUnit | undefined;
  private ratio: { units: UnitSystem; from: number; to: number } | undefined;
  private lastCell: Cell | undefined;
  private lastUnits: UnitSystem | undefined;
  private lastValue: unknown;

  constructor(
    readonly key: string,
    readonly parameter: Parameter,
    found: FoundColumn | undefined,
    private readonly zeroIsBlank: boolean,
    private readonly table: Surroundings,
    /** The rows whose empty cell looks like part of a merged one. */
    private readonly lost?: ReadonlySet<number>,
  ) {
    this.column = found?.column ?? -1;
    this.unit = found?.unit;
  }

  cell(row: number): Cell {
    if (this.column < 0) return null;
    if (this.lost?.has(row)) return LOST;
    const cell = this.table.grid[this.table.firstRow + row]?.[this.column] ?? null;
    if (typeof cell === "number") return cell === 0 && this.zeroIsBlank ? null : cell;
    return isEmpty(cell) ? null : cell;
  }

  read(row: number, units: UnitSystem): unknown {
    return this.value(this.cell(row), row, units);
  }

  /** A column repeats its sections and materials from row to row, and each run of them is read once. */
  value(cell: Cell, row: number, units: UnitSystem): unknown {
    if (cell !== this.lastCell || units !== this.lastUnits) {
      this.lastValue = this.readCell(cell, row, units);
      this.lastCell = cell;
      this.lastUnits = units;
    }
    return this.lastValue;
  }

  private readCell(cell: Cell, row: number, units: UnitSystem): unknown {
    const { key, parameter, unit } = this;
    if (typeof cell === "object") {
      if (cell) throw cell;
      if (!parameter.fallback) throw missing(key, parameter.allowed);
      return parameter.fallback.value;
    }

    if (this.lost?.has(row))
      throw badInput(lostMerge(key, { row: this.table.rangeRow(row), column: this.column }));
    if (key === "id" && namesTotal(cell)) throw badInput(totalRow(cell));

    const given = typeof cell === "string" && !parameter.isLabel ? this.numberIn(cell, row) : cell;
    const value = typeof given === "number" ? this.convert(given, units) : given;
    try {
      return parameter.read(value, key, units);
    } catch (error) {
      if (cell === 0 && parameter.fallback) throw withHint(error, MAYBE_BLANK);
      const wasConverted = unit && typeof given === "number" && value !== given;
      throw wasConverted ? withHint(error, asTyped(given, unit.label)) : error;
    }
  }

  /** From the column's unit to the call's, in which the parameter checks it. */
  convert(value: number, units: UnitSystem): number {
    if (!this.unit) return value;
    if (this.ratio?.units !== units) {
      const [from, to] = this.scales(this.unit, units);
      this.ratio = Math.abs(from / to - 1) < SAME_UNIT ? { units, from: 1, to: 1 } : { units, from, to };
    }
    return (value * this.ratio.from) / this.ratio.to;
  }

  private scales(unit: LabelledUnit, units: UnitSystem): [from: number, to: number] {
    const { dimension = "none" } = this.parameter;
    if (units === CONSISTENT) return [unit.scale, coherentScale(unit, this.table.coherent())];
    return [scaleAs(unit, dimension) ?? NaN, units[dimension].scale];
  }

  /** The number that a text spells. Other text is for the column's parameter to judge. */
  private numberIn(text: string, row: number): number | string {
    const value = parseNumber(text);
    if (value !== undefined || !holdsNumbers(this.parameter) || !isAmbiguous(text)) return value ?? text;
    const { key, column, table } = this;
    const settled = parseNumber(text, table.markOf(column));
    if (settled !== undefined) return settled;
    throw badInput(ambiguousNumber(key, text, { row: table.rangeRow(row), column }));
  }
}
