// The interaction diagram, closed: down the branch of positive moments and back up the other.
import { findRoot } from "../../numerics/root";
import type { Direction } from "../../sections/outline";
import { ACROSS, NEGATIVE, POSITIVE, type CodeSection, type Strength } from "./code-section";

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

/** From pure compression to pure tension: `steps` equal falls of load, and the states that the codes name. */
function branch(coded: CodeSection, direction: Direction, steps: number): Marked[] {
  const depth = coded.outline.depth(direction);
  const [top, bottom] = [coded.at(direction, Infinity), coded.at(direction, 0)];
  const at = (Pn: number): Strength => {
    const depthOf = (t: number): number => (depth * t) / (1 - t);
    const excess = (t: number): number => coded.resultants(direction, depthOf(t)).Pn - Pn;
    return coded.at(direction, depthOf(findRoot(excess, 0, 1, bottom.Pn - Pn, top.Pn - Pn)));
  };
  const balanced = coded.depthAtStrain(direction, coded.εy);
  const [before, after] = [coded.at(direction, balanced, false), coded.at(direction, balanced, true)];
  const inner: Marked[] = [
    [before, "balancedPoint"],
    [coded.underLoad(direction, 0), "bendingPoint"],
  ];
  if (Math.abs(after.φ - before.φ) > 1e-9) inner.push([after]);
  if (coded.rules.axialCap && coded.factored)
    inner.push([coded.underLoad(direction, coded.maxLoad), "capPoint"]);
  const strain = coded.factor.tensionStrain?.(coded.εy);
  if (strain)
    inner.push([coded.at(direction, coded.depthAtStrain(direction, strain)), "tensionControlledPoint"]);
  for (let step = 1; step < steps; step++) inner.push([at(top.Pn + ((bottom.Pn - top.Pn) * step) / steps)]);
  inner.sort(([a], [b]) => b.c - a.c);
  return [[top, "pureCompressionPoint"], ...inner, [bottom, "pureTensionPoint"]];
}

/** In the plane of h or, `across`, of b. The last point repeats the first. */
export function interactionDiagram(
  coded: CodeSection,
  steps: number,
  across: boolean = false,
): DiagramPoint[] {
  const moment = ({ Mn, Mny }: Strength): number => (across ? Mny : Mn);
  const [forward, back] = across ? [ACROSS, { sin: -1, cos: 0 }] : [POSITIVE, NEGATIVE];
  const [high = 0, low = 0] = [forward, back].map((direction) => {
    const capped = coded.underLoad(direction, coded.maxLoad);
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
