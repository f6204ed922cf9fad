// The programs' words for kinds of load and of combination.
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
