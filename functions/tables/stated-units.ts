// The units that a table states: in its headers, or in a row next to them.
import type { Cell, Grid } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";
import type { Text } from "../language";
import { isEmpty, isVoid, isWord } from "./blanks";
import { holdsNumbers, needsUnit, type Slot } from "./column-traits";
import * as say from "./messages";
import { readingsOf } from "../boundary/names";
import { parseUnit, scaleAs, type LabelledUnit } from "../boundary/unit-labels";

export interface StatedUnits {
  readonly unitRows: readonly number[];
  /** The first row after the header and its units. */
  readonly firstRow: number;
  readonly units: ReadonlyMap<string, LabelledUnit>;
  /** By key: why the unit that it states cannot be used. */
  readonly refusals: ReadonlyMap<string, Text>;
}

/** `40 cm` is a datum, though not a valid one. */
const NUMBER_AND_UNIT = /^\s*[+-]?\d[\d.,]*\s*\p{L}/u;

/** The texts in a row's columns of numbers, provided that they hold no number. */
function wordsIn(cells: readonly Cell[], slots: readonly Slot[]): { text: string; slot: Slot }[] {
  const words = [];
  for (const slot of slots) {
    const cell = cells[slot.column];
    if (!holdsNumbers(slot.parameter) || isVoid(cell)) continue;
    if (typeof cell !== "string" || spellsNumber(cell) || NUMBER_AND_UNIT.test(cell)) return [];
    words.push({ text: cell, slot });
  }
  return words;
}

/** Words under the header count as units even if unknown: passing over them would misread every row. */
function findUnitRows(grid: Grid, topRow: number, headerRow: number, slots: readonly Slot[]): number[] {
  const above = wordsIn(grid[topRow - 1] ?? [], slots);
  const rows = above.length > 0 && above.every(({ text }) => parseUnit(text)) ? [topRow - 1] : [];
  let next = headerRow + 1;
  while (next < grid.length && slots.every(({ column }) => isVoid(grid[next]?.[column]))) next++;
  const below = wordsIn(grid[next] ?? [], slots);
  return below.some(({ text, slot }) => needsUnit(slot.parameter) || parseUnit(text))
    ? [...rows, next]
    : rows;
}

/** The one unit that a column states, in its header or in a row of units. For a bad one, the reason. */
function unitOf(
  slot: Slot,
  stated: readonly (readonly [row: number, text: Cell | undefined])[],
): LabelledUnit | Text | undefined {
  const { key, column, parameter } = slot;
  const { dimension = "none" } = parameter;
  let first: LabelledUnit | undefined;
  for (const [row, text] of stated) {
    if (typeof text !== "string" || isEmpty(text) || !holdsNumbers(parameter)) continue;
    const unit = parseUnit(text);
    if (!unit || scaleAs(unit, dimension) === undefined) {
      return say.badUnit(key, text, { row, column }, dimension, unit !== undefined);
    }
    if (first && Math.abs(unit.scale / first.scale - 1) > 1e-12) {
      return say.twoUnits(key, first.label, text, { row, column });
    }
    first ??= unit;
  }
  return first;
}

/** The unit of a column whose name stands in the row above `row`, over a blank or over that unit. */
function unitOfUpperName(grid: Grid, row: number, column: number): string | undefined {
  const [above, own] = [grid[row - 1]?.[column], grid[row]?.[column]];
  if (!isWord(above)) return undefined;
  if (isWord(own)) return parseUnit(own) && own;
  return readingsOf(above).find(({ unit }) => unit)?.unit;
}

/**
 * `inHeader` gives the text that stands for a unit in a column's header, which takes the rows from `topRow` to
 * `headerRow`. With no `topRow`, `inHeader` is taken to know the last row alone.
 */
export function statedUnits(
  grid: Grid,
  headerRow: number,
  slots: readonly Slot[],
  inHeader: (slot: Slot) => string | undefined,
  topRow?: number,
): StatedUnits {
  const unitRows = findUnitRows(grid, topRow ?? headerRow, headerRow, slots);
  const units = new Map<string, LabelledUnit>();
  const refusals = new Map<string, Text>();
  for (const slot of slots) {
    const inRows = unitRows.map((row) => [row, grid[row]?.[slot.column]] as const);
    const inUpper = topRow === undefined ? unitOfUpperName(grid, headerRow, slot.column) : undefined;
    const unit = unitOf(slot, [[headerRow, inHeader(slot) ?? inUpper], ...inRows]);
    if (unit && "scale" in unit) units.set(slot.key, unit);
    else if (unit) refusals.set(slot.key, unit);
  }
  return { unitRows, firstRow: Math.max(headerRow, ...unitRows) + 1, units, refusals };
}
