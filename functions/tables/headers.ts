// Which key each cell of a header row stands for.
import type { Cell } from "../boundary/cells";
import type { Parameters } from "../boundary/parameter";
import { nameOf, readingsOf, spelling } from "../boundary/names";
import { parseUnit, scaleAs } from "../boundary/unit-labels";

interface Name {
  readonly key: string;
  readonly spelling: string;
  readonly isAlias: boolean;
}

/** A header that fits a key. */
export interface Claim {
  readonly key: string;
  readonly column: number;
  readonly unit: string | undefined;
  readonly isAlias: boolean;
  /** A one-letter symbol in the other case, which may be another quantity: H for h, d for D. */
  readonly isOtherCase: boolean;
  /** The keys that it would fit but for its case. */
  readonly twins: readonly string[];
}

/** Enough to tell one header from several, however wide the range. */
const MAX_CLAIMS = 16;

const INDEXES = new WeakMap<Parameters, ReadonlyMap<string, readonly Name[]>>();

/** Every key and alias, by its reduced name. */
export function namesOf(columns: Parameters): ReadonlyMap<string, readonly Name[]> {
  const known = INDEXES.get(columns);
  if (known) return known;
  const index = new Map<string, Name[]>();
  for (const [key, { aliases = [] }] of Object.entries(columns)) {
    for (const text of [key, ...aliases]) {
      const name = { key, spelling: spelling(text), isAlias: text !== key };
      index.set(nameOf(text), [...(index.get(nameOf(text)) ?? []), name]);
    }
  }
  INDEXES.set(columns, index);
  return index;
}

function claimsOf(header: string, column: number, columns: Parameters): Claim[] {
  const index = namesOf(columns);
  const reading = readingsOf(header).find(({ name }) => index.has(name));
  if (!reading) return [];
  const { unit } = reading;
  const all = index.get(reading.name) ?? [];

  // Between keys that differ only by case, such as i and I, a unit decides first and the case next.
  const parsed = all.length > 1 && unit !== undefined ? parseUnit(unit) : undefined;
  const measured = all.filter(({ key }) => {
    const dimension = columns[key]?.dimension;
    return parsed && dimension && scaleAs(parsed, dimension) !== undefined;
  });
  const fitting = measured.length > 0 ? measured : all;
  const exact = fitting.filter((name) => name.spelling === reading.spelling);
  const chosen = exact.length > 0 ? exact : fitting;
  return chosen
    .filter(({ key }, position) => chosen.findIndex((other) => other.key === key) === position)
    .map(({ key, isAlias }) => ({
      key,
      column,
      unit,
      isAlias,
      isOtherCase: exact.length === 0 && reading.spelling.length === 1,
      twins: fitting.map((name) => name.key).filter((other) => other !== key),
    }));
}

/** Of the headers that fit one key, those that nothing rules out. */
function strongest(claims: readonly Claim[], isLabel: boolean): readonly Claim[] {
  const own = claims.filter(({ isAlias, isOtherCase }) => !isAlias && !isOtherCase);
  if (own.length === 0) return claims;
  return isLabel ? own : claims.filter(({ isOtherCase }) => !isOtherCase);
}

type Matches = ReadonlyMap<string, readonly Claim[]>;

const MAX_REMEMBERED = 8;
const REMEMBERED = new WeakMap<Parameters, { row: readonly Cell[]; matches: Matches }[]>();

/** The headers that fit each key. More than one is for the caller to refuse. A row seen lately gives the same object. */
export function matchHeaders(row: readonly Cell[], columns: Parameters): Matches {
  const recent = REMEMBERED.get(columns) ?? [];
  for (const { row: seen, matches } of recent)
    if (seen.length === row.length && seen.every((cell, column) => cell === row[column])) return matches;
  const matches = matchAfresh(row, columns);
  if (matches.size > 1)
    REMEMBERED.set(columns, [{ row: [...row], matches }, ...recent.slice(0, MAX_REMEMBERED - 1)]);
  return matches;
}

function matchAfresh(row: readonly Cell[], columns: Parameters): Matches {
  const byKey = new Map<string, readonly Claim[]>();
  row.forEach((cell, column) => {
    if (typeof cell !== "string") return;
    for (const claim of claimsOf(cell, column, columns)) {
      const claims = byKey.get(claim.key) ?? [];
      if (claims.length < MAX_CLAIMS) byKey.set(claim.key, [...claims, claim]);
    }
  });

  for (const [key, claims] of byKey) {
    if (claims.length === 1) continue;
    // In `I, J, Inercia`, I can only be the end i, which would otherwise be missing.
    const isFree = (twin: string): boolean => !byKey.has(twin) && !columns[twin]?.fallback;
    const [movable, ...others] = claims.filter(({ twins }) => twins.some(isFree));
    const twin = others.length === 0 ? movable?.twins.find(isFree) : undefined;
    if (movable && twin !== undefined) byKey.set(twin, [{ ...movable, key: twin, twins: [] }]);
    const staying = twin === undefined ? claims : claims.filter((claim) => claim !== movable);
    byKey.set(key, strongest(staying, columns[key]?.isLabel ?? false));
  }
  return byKey;
}
