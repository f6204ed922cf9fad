// From a member's moment diagram to the end moments of COLUMNAS.
import type { Terms } from "./combinations";
import type { CaseDiagrams, Diagram } from "./diagrams";

export type Axis = "M3" | "M2";

/** Diagram values at ends I and J, from loads that cause no sway and from those that do. */
export interface EndMoments {
  readonly braced: readonly [number, number];
  readonly sway: readonly [number, number];
  /** The diagram is not a straight line, so the load between the ends matters. */
  readonly isCurved: boolean;
}

/** The part of a diagram's moment that causes no sway, at each of its stations. */
export type BracedPart = (diagram: Diagram, axis: Axis) => readonly number[];

export const ALL_BRACED: BracedPart = (diagram, axis) => diagram.map((station) => station[axis]);

export const ALL_SWAY: BracedPart = (diagram) => diagram.map(() => 0);

/** How far a diagram may stray from its chord, over its largest moment, and still count as straight. */
const STRAIGHT = 0.1;

/** A column whose moment is below its load times this eccentricity, in mm, shows only rounding. */
const NEGLIGIBLE_ECCENTRICITY = 1;

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Zero where only the arithmetic's last digits differ. */
const difference = (a: number, b: number): number => (Math.abs(a - b) < 1e-12 * Math.abs(a) ? 0 : a - b);

function isCurved(diagram: Diagram, axis: Axis): boolean {
  const [first, last] = [diagram[0], diagram.at(-1)];
  if (!first || !last) return false;
  const slope = (last[axis] - first[axis]) / (last.x - first.x);
  const stray = largest(
    diagram.map((station) => station[axis] - first[axis] - slope * (station.x - first.x)),
  );
  const noise = NEGLIGIBLE_ECCENTRICITY * Math.abs(first.N);
  return stray > Math.max(noise, STRAIGHT * largest(ALL_BRACED(diagram, axis)));
}

/**
 * Takes one diagram, or the bounds of an envelope. An envelope does not say which moments occur together, and a
 * curved diagram peaks anywhere: both give their largest moment at both ends, so that Cm = 1.
 */
export function endMoments(
  diagrams: readonly Diagram[],
  axis: Axis,
  isEnvelope: boolean,
  bracedPart: BracedPart,
): EndMoments {
  const braced = diagrams.flatMap((diagram) => bracedPart(diagram, axis));
  const sway = diagrams.flat().map((station, index) => difference(station[axis], braced[index] ?? 0));
  const curved = !isEnvelope && diagrams.some((diagram) => isCurved(diagram, axis));
  const ends = (values: readonly number[]): [number, number] =>
    isEnvelope || curved ? [largest(values), largest(values)] : [values[0] ?? 0, values.at(-1) ?? 0];
  return { braced: ends(braced), sway: ends(sway), isCurved: curved };
}

/** The sum of these cases, if the export has each of them with its sign and at the same stations. */
function sumOfCases(
  cases: CaseDiagrams,
  terms: readonly [string, number][],
  stations: number,
): BracedPart | undefined {
  const diagrams = terms.map(([load]) => cases.get(load)?.[""]);
  if (diagrams.some((diagram) => diagram?.length !== stations)) return undefined;
  return (diagram, axis) =>
    diagram.map((_, at) =>
      terms.reduce((sum, [, factor], index) => sum + factor * (diagrams[index]?.[at]?.[axis] ?? 0), 0),
    );
}

/** Separates a combination by its gravity cases or, failing those, by the others. Undefined if neither is there. */
export function separate(
  cases: CaseDiagrams,
  terms: Terms,
  gravity: ReadonlySet<string>,
  stations: number,
): BracedPart | undefined {
  const vertical = [...terms].filter(([load]) => gravity.has(load));
  const lateral = [...terms].filter(([load]) => !gravity.has(load));
  if (lateral.length === 0) return ALL_BRACED;
  if (vertical.length === 0) return undefined;
  const direct = sumOfCases(cases, vertical, stations);
  if (direct) return direct;
  const swaying = sumOfCases(cases, lateral, stations);
  if (!swaying) return undefined;
  return (diagram, axis) =>
    swaying(diagram, axis).map((moment, at) => difference(diagram[at]?.[axis] ?? 0, moment));
}
