// The interaction diagram, closed: down the branch of positive moments and back up the other.
import { findRoot } from "../../numerics/root";
import type { Direction } from "../../sections/outline";
import { ACROSS, BACK_ACROSS, NEGATIVE, POSITIVE, type CodeSection, type Strength } from "./code-section";
import { inPlane, keepsLevel, outOfPlane, planeStrength, roundingOf, turned } from "./contour";

export type Landmark =
  | "pureCompressionPoint"
  | "capPoint"
  | "balancedPoint"
  | "tensionControlledPoint"
  | "bendingPoint"
  | "pureTensionPoint";

export interface DiagramPoint {
  readonly strength: Strength;
  readonly Pn: number;
  readonly Mn: number;
  readonly φ: number;
  /** With the factor and the cap. */
  readonly PR: number;
  readonly MR: number;
  readonly landmark?: Landmark | undefined;
}

type Marked = readonly [Strength, Landmark?];

/** The state with this nominal load, or the nearer end. */
function underNominal(coded: CodeSection, direction: Direction, Pn: number): Strength {
  const depth = coded.outline.depth(direction);
  const start = coded.leastDepth(direction);
  const depthOf = (t: number): number => start + (depth * t) / (1 - t);
  const excess = (t: number): number => coded.resultants(direction, depthOf(t)).Pn - Pn;
  const [least, most] = [excess(0), excess(1)];
  return coded.at(direction, depthOf(least >= 0 ? 0 : most <= 0 ? 1 : findRoot(excess, 0, 1, least, most)));
}

/**
 * Where the diagram ends, in compression (c = ∞) or in tension (c = 0). A uniform strain may leave an unsymmetric
 * section with a moment out of the plane. The end is then the greatest load at which some state has none.
 */
function endOf(coded: CodeSection, forward: Direction, c: number): Marked {
  const uniform = coded.at(forward, c || coded.leastDepth(forward));
  const off = outOfPlane(uniform, forward);
  if (keepsLevel(coded, forward) || Math.abs(off) < roundingOf(coded))
    return [uniform, c > 0 ? "pureCompressionPoint" : "pureTensionPoint"];
  const at = (Pn: number): Strength =>
    underNominal(coded, turned(forward, (-Math.sign(off) * Math.PI) / 2), Pn);
  const left = (Pn: number): number => outOfPlane(at(Pn), forward);
  return [at(findRoot(left, 0, uniform.Pn, left(0), off))];
}

/** From the greatest compression to the greatest tension: `steps` equal falls of load, and the states that the codes name. */
function branch(coded: CodeSection, forward: Direction, steps: number): Marked[] {
  const ends = [endOf(coded, forward, Infinity), endOf(coded, forward, 0)] as const;
  const [[top], [bottom]] = ends;
  const inner: Marked[] = [];
  const add = (strength: Strength | undefined, landmark?: Landmark): void => {
    if (strength) inner.push(landmark ? [strength, landmark] : [strength]);
  };
  const atStrain = (εt: number): Strength | undefined =>
    inPlane(coded, forward, (direction) => coded.at(direction, coded.depthAtStrain(direction, εt)));
  const balanced = atStrain(coded.εy);
  const [before, after] = [false, true].map(
    (yielded) => balanced && coded.at(balanced.direction, balanced.c, yielded),
  );
  add(before, "balancedPoint");
  add(planeStrength(coded, forward, 0), "bendingPoint");
  if (before && after && Math.abs(after.φ - before.φ) > 1e-9) add(after);
  if (coded.rules.axialCap && coded.factored) add(planeStrength(coded, forward, coded.maxLoad), "capPoint");
  const strain = coded.factor.tensionStrain?.(coded.εy);
  if (strain) add(atStrain(strain), "tensionControlledPoint");
  for (let step = 1; step < steps; step++) {
    const Pn = top.Pn + ((bottom.Pn - top.Pn) * step) / steps;
    add(inPlane(coded, forward, (direction) => underNominal(coded, direction, Pn)));
  }
  // Depths from axes at different angles do not compare.
  const order = keepsLevel(coded, forward) ? "c" : "Pn";
  inner.sort(([a], [b]) => b[order] - a[order]);
  return [ends[0], ...inner, ends[1]];
}

/** In the plane of h or, `across`, of b, with no moment about the other axis. The last point repeats the first. */
export function interactionDiagram(
  coded: CodeSection,
  steps: number,
  across: boolean = false,
): DiagramPoint[] {
  const moment = ({ Mn, Mny }: Strength): number => (across ? Mny : Mn);
  const [forward, back] = across ? [ACROSS, BACK_ACROSS] : [POSITIVE, NEGATIVE];
  const [high = 0, low = 0] = [forward, back].map((direction) => {
    const capped = planeStrength(coded, direction, coded.maxLoad) ?? endOf(coded, direction, Infinity)[0];
    return capped.φ * moment(capped);
  });
  // What cancels to rounding in a symmetric section is zero.
  const clean = (value: number, scale: number): number => (Math.abs(value) < 1e-12 * scale ? 0 : value);
  const marked = [...branch(coded, forward, steps), ...branch(coded, back, steps).reverse().slice(1)];
  return marked.map(([strength, landmark]) => {
    const { φ } = strength;
    const Pn = clean(strength.Pn, coded.P0);
    const Mn = clean(moment(strength), coded.P0 * coded.section.h);
    const capped = φ * Pn > coded.maxLoad;
    const MR = capped ? clean(Math.min(high, Math.max(low, φ * Mn)), coded.P0 * coded.section.h) : φ * Mn;
    return { strength, Pn, Mn, φ, PR: capped ? coded.maxLoad : φ * Pn, MR, landmark };
  });
}
