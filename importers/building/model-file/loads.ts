// The programs' words for kinds of load and of combination.
import { LATERAL } from "../../../src/building/load-book";
import type { LoadCase, LoadCombination, LoadKind } from "../../../src/building/model";

const KINDS: readonly (readonly [RegExp, LoadKind])[] = [
  [/^(super(imposed)?)?dead$/, "dead"],
  [/^rooflive$/, "roofLive"],
  [/^(reduc(e|ible))?live$/, "live"],
  [/^snow$/, "snow"],
  [/^wind$/, "wind"],
  [/^(quake|seismic)(drift)?$/, "seismic"],
];

export function loadKind(word: string): LoadKind {
  return KINDS.find(([pattern]) => pattern.test(word))?.[1] ?? "other";
}

/** A pattern of no known type that holds the members' own weight is dead load, whatever it is called. */
export function patternKind(word: string, selfWeight: number | undefined): LoadKind {
  const kind = loadKind(word);
  return kind === "other" && (selfWeight ?? 0) > 0 ? "dead" : kind;
}

/** Whether a case's patterns are a weight for other cases to sway under: some dead load, and no wind or earthquake. */
export function isWeight(kinds: readonly LoadKind[]): boolean {
  return kinds.includes("dead") && !kinds.some((kind) => LATERAL.includes(kind));
}

export function combinationKind(word: string): LoadCombination["kind"] {
  if (/^(linear)?add$/.test(word)) return "add";
  if (/^enve/.test(word)) return "envelope";
  return /^abs/.test(word) ? "absolute" : word === "srss" ? "srss" : "other";
}

/** What all the items have in common, if they do. */
export function shared<T>(items: readonly T[]): T | undefined {
  return items.every((each) => each === items[0]) ? items[0] : undefined;
}

/** Of a spectrum, from each of its accelerations: `u1` or `u2`, and the angle of those axes. */
export function spectrumDirection(
  loads: readonly (readonly [axis: string, angle: number])[],
): LoadCase["direction"] {
  const horizontal = loads.filter(([axis]) => !/[3z]$/.test(axis));
  return shared(
    horizontal.map(([axis, angle]) => {
      const turned = angle + (/[2y]$/.test(axis) ? 90 : 0);
      return turned % 180 === 0 ? "x" : turned % 90 === 0 ? "y" : undefined;
    }),
  );
}
