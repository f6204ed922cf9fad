// Finds a grid's header, which column holds which key, and in what unit.
import type { Cell, Grid } from "../boundary/cells";
import type { Parameters } from "../boundary/parameter";
import type { Text } from "../language";
import { holdsValue, isVoid } from "./blanks";
import { holdsNumbers, type Slot } from "./column-traits";
import { findHeader, provides, requiredKeys, tableAbove, type Claims, type Header } from "./header-rows";
import type { Claim } from "./headers";
import * as say from "./messages";
import { nearKey } from "./near";
import { statedUnits } from "./stated-units";
import type { LabelledUnit } from "../boundary/unit-labels";

export { MAX_TITLE_ROWS } from "./header-rows";

export interface FoundColumn {
  /** From 0, within the grid. */
  readonly column: number;
  /** Undefined when none is stated, or when the one stated is among the problems. */
  readonly unit: LabelledUnit | undefined;
}

export interface LayoutProblem {
  readonly kind: "stacked" | "ambiguous" | "unit" | "near" | "missing";
  /** Empty for a problem of the whole table. */
  readonly key: string;
  readonly message: Text;
}

export interface Layout<K extends string = string> {
  /** The first and the last row of the header, which are most often the same. */
  readonly topRow: number;
  readonly headerRow: number;
  /** The name of each column. */
  readonly header: readonly Cell[];
  /** The rows next to the header that hold units. */
  readonly unitRows: readonly number[];
  /** The first row after the header and its units. */
  readonly firstRow: number;
  /** A key that two headers fit is left out. */
  readonly found: Readonly<Partial<Record<K, FoundColumn>>>;
  /** A function refuses the table for the first of these. */
  readonly problems: readonly LayoutProblem[];
}

/** Drops a header such as `d`, in the other case, where some row fills it beside what D would replace. */
function withoutOtherQuantities(grid: Grid, headerRow: number, claims: Claims, columns: Parameters): Claims {
  const isOtherQuantity = ({ key, column, isOtherCase }: Claim): boolean => {
    const others = (columns[key]?.insteadOf ?? []).flatMap((other) => claims.get(other) ?? []);
    const fillsBoth = (cells: readonly Cell[], row: number): boolean =>
      row > headerRow && holdsValue(cells[column]) && others.some((other) => !isVoid(cells[other.column]));
    return isOtherCase && others.length > 0 && grid.some(fillsBoth);
  };
  const kept = [...claims].map(
    ([key, all]) => [key, all.filter((claim) => !isOtherQuantity(claim))] as const,
  );
  return new Map(kept.filter(([, all]) => all.length > 0));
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
  const missing = requiredKeys(columns).filter((key) => !provides(claims, key, columns));
  // A label that is lost changes no number, and no one misses D beside b and h.
  const isSpare = (key: string): boolean =>
    columns[key]?.isLabel === true || (columns[key]?.insteadOf ?? []).some((other) => claims.has(other));
  const watched = new Set(absent.filter((key) => !isSpare(key) || missing.includes(key)));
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
  // Most tables are a row of names over numbers, and the same names come back at every recalculation.
  const known = best.row === 0 ? PLAIN_LAYOUTS.get(best.claims) : undefined;
  if (known && startsWithNumbers(grid, known, columns)) return known;
  const layout = layoutUnder(best, grid, columns);
  if (
    best.row === 0 &&
    !Object.values(columns).some(({ insteadOf }) => insteadOf) &&
    startsWithNumbers(grid, layout, columns)
  )
    PLAIN_LAYOUTS.set(best.claims, layout);
  return layout;
}

/** By the claims of a first row, which are one object for as long as that row is remembered. */
const PLAIN_LAYOUTS = new WeakMap<Claims, Layout>();

/** Whether the second row holds data and no text where numbers go, which rules out a row of units. */
function startsWithNumbers(grid: Grid, { found }: Layout, columns: Parameters): boolean {
  let holdsData = false;
  for (const key in found) {
    const [cell, parameter] = [grid[1]?.[found[key]?.column ?? -1], columns[key]];
    if (isVoid(cell)) continue;
    if (typeof cell !== "number" && parameter && holdsNumbers(parameter)) return false;
    holdsData = true;
  }
  return holdsData;
}

function layoutUnder<P extends Parameters>(best: Header, grid: Grid, columns: P): Layout<keyof P & string> {
  const { topRow, row: headerRow, cells: header } = best;
  const claims = withoutOtherQuantities(grid, headerRow, best.claims, columns);
  const problems: LayoutProblem[] = [];
  const above = tableAbove(grid, best, columns);
  if (above !== undefined)
    problems.push({ kind: "stacked", key: "", message: say.tableAbove(above, topRow) });
  const slots = slotsOf(header, headerRow, claims, columns, problems);
  const { unitRows, firstRow, units, refusals } = statedUnits(
    grid,
    headerRow,
    slots,
    ({ key }) => claims.get(key)?.[0]?.unit,
    topRow,
  );
  for (const [key, message] of refusals) problems.push({ kind: "unit", key, message });
  problems.push(...absenceProblems(header, headerRow, claims, columns));
  const found = Object.fromEntries(slots.map(({ key, column }) => [key, { column, unit: units.get(key) }]));
  return {
    topRow,
    headerRow,
    header: [...header],
    unitRows,
    firstRow,
    found: found as Layout<keyof P & string>["found"],
    problems,
  };
}
