// Finds a grid's header, which column holds which key, and in what unit.
import type { Cell, Grid } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";
import type { Parameters } from "../boundary/parameter";
import type { Text } from "../language";
import { isEmpty, isVoid } from "./blanks";
import { holdsNumbers, needsUnit, type Slot } from "./columns";
import { matchHeaders, type Claim } from "./headers";
import * as say from "./messages";
import { nearKey } from "./near";
import { parseUnit, scaleAs, type LabelledUnit } from "./unit-labels";

export interface FoundColumn {
  /** From 0, within the grid. */
  readonly column: number;
  /** Undefined when none is stated, or when the one stated is among the problems. */
  readonly unit: LabelledUnit | undefined;
}

export interface LayoutProblem {
  readonly kind: "ambiguous" | "unit" | "near" | "missing";
  readonly key: string;
  readonly message: Text;
}

export interface Layout<K extends string = string> {
  readonly headerRow: number;
  /** The rows next to the header that hold units. */
  readonly unitRows: readonly number[];
  /** The first row after the header and its units. */
  readonly firstRow: number;
  /** A key that two headers fit is left out. */
  readonly found: Readonly<Partial<Record<K, FoundColumn>>>;
  /** A function refuses the table for the first of these. */
  readonly problems: readonly LayoutProblem[];
}

/** How many rows of titles and notes may stand above the header. Empty rows do not count. */
export const MAX_TITLE_ROWS = 50;

/** A list of constants above a table can name its keys too, so the search goes a little past the first fit. */
const ROWS_PAST_FIT = 3;

type Claims = ReadonlyMap<string, readonly Claim[]>;

function findHeader(grid: Grid, columns: Parameters): { row: number; claims: Claims } | undefined {
  const required = Object.keys(columns).filter((key) => !columns[key]?.fallback);
  let best: { row: number; claims: Claims; score: number } | undefined;
  let left = MAX_TITLE_ROWS + 1;
  for (let row = 0; row < grid.length && left > 0; row++) {
    const cells = grid[row] ?? [];
    if (cells.every(isVoid)) continue;
    left--;
    const claims = matchHeaders(cells, columns);
    const isWhole = required.length > 0 && required.every((key) => claims.has(key));
    const score = claims.size + (isWhole ? cells.length : 0);
    if (score <= (best?.score ?? 0)) continue;
    best = { row, claims, score };
    if (isWhole && claims.size > 1) left = ROWS_PAST_FIT;
  }
  return best && best.score >= Math.min(2, Object.keys(columns).length) ? best : undefined;
}

/** The texts in a row's columns of numbers, provided that they hold no number. */
function wordsIn(cells: readonly Cell[], slots: readonly Slot[]): { text: string; slot: Slot }[] {
  const words = [];
  for (const slot of slots) {
    const cell = cells[slot.column];
    if (!holdsNumbers(slot.parameter) || isVoid(cell)) continue;
    if (typeof cell !== "string" || spellsNumber(cell) || /^\s*[+-]?\d[\d.,]*\s*\p{L}/u.test(cell)) return [];
    words.push({ text: cell, slot });
  }
  return words;
}

/** Words under the header count as units even if unknown: passing over them would misread every row. */
function findUnitRows(grid: Grid, headerRow: number, slots: readonly Slot[]): number[] {
  const above = wordsIn(grid[headerRow - 1] ?? [], slots);
  const rows = above.length > 0 && above.every(({ text }) => parseUnit(text)) ? [headerRow - 1] : [];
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

function slotsOf(
  header: readonly Cell[],
  row: number,
  claims: Claims,
  columns: Parameters,
  problems: LayoutProblem[],
): Slot[] {
  const headerOf = ({ column }: Claim): { text: string; column: number } => {
    const cell = header[column];
    return { text: typeof cell === "string" ? cell : "", column };
  };
  const slots: Slot[] = [];
  for (const [key, parameter] of Object.entries(columns)) {
    const [claim, rival] = claims.get(key) ?? [];
    if (!claim) continue;
    const { column } = claim;
    const shared = claim.twins.find((twin) => claims.get(twin)?.some((other) => other.column === column));
    if (rival) {
      problems.push({
        kind: "ambiguous",
        key,
        message: say.twoColumns(key, row, headerOf(claim), headerOf(rival)),
      });
    } else if (shared !== undefined) {
      problems.push({
        kind: "ambiguous",
        key,
        message: say.twoKeys(headerOf(claim).text, { row, column }, key, shared),
      });
    } else {
      slots.push({ key, column, parameter });
    }
  }
  return slots;
}

function absenceProblems(
  header: readonly Cell[],
  row: number,
  claims: Claims,
  columns: Parameters,
): LayoutProblem[] {
  const absent = Object.keys(columns).filter((key) => !claims.has(key));
  const missing = absent.filter((key) => !columns[key]?.fallback);
  // A label that is lost changes no number.
  const watched = new Set(absent.filter((key) => !columns[key]?.isLabel || missing.includes(key)));
  const taken = new Set([...claims.values()].flat().map(({ column }) => column));
  const near = header.flatMap((cell, column): LayoutProblem[] => {
    if (typeof cell !== "string" || taken.has(column) || watched.size === 0) return [];
    const key = nearKey(cell, columns, watched);
    return key === undefined
      ? []
      : [{ kind: "near", key, message: say.nearlyKey(cell, { row, column }, key) }];
  });
  const message = say.missingColumns(missing, row);
  return [...near, ...missing.map((key) => ({ kind: "missing" as const, key, message }))];
}

/** Undefined when no row names two of the keys. It never throws: what is wrong is among the `problems`. */
export function findLayout<P extends Parameters>(
  grid: Grid,
  columns: P,
): Layout<keyof P & string> | undefined {
  const best = findHeader(grid, columns);
  if (!best) return undefined;
  const { row: headerRow, claims } = best;
  const header = grid[headerRow] ?? [];
  const problems: LayoutProblem[] = [];
  const slots = slotsOf(header, headerRow, claims, columns, problems);
  const unitRows = findUnitRows(grid, headerRow, slots);

  const found: Partial<Record<string, FoundColumn>> = {};
  for (const slot of slots) {
    const { key, column } = slot;
    const inRows = unitRows.map((row) => [row, grid[row]?.[column]] as const);
    const unit = unitOf(slot, [[headerRow, claims.get(key)?.[0]?.unit], ...inRows]);
    if (unit && "es" in unit) problems.push({ kind: "unit", key, message: unit });
    found[key] = { column, unit: unit && "es" in unit ? undefined : unit };
  }
  problems.push(...absenceProblems(header, headerRow, claims, columns));
  const firstRow = Math.max(headerRow, ...unitRows) + 1;
  return { headerRow, unitRows, firstRow, found: found as Layout<keyof P & string>["found"], problems };
}
