// The contour of the moments that a section carries under one axial load.
import { findRoot } from "../../numerics/root";
import type { Direction } from "../../sections/outline";
import { isIrregular, isSymmetric, isSymmetricAcross } from "../../sections/shapes";
import { rotatingAxis } from "./biaxial";
import { ACROSS, BACK_ACROSS, NEGATIVE, POSITIVE, type CodeSection, type Strength } from "./code-section";
import { ORIGIN, type MomentPair } from "./moment";

/** A moment that is the rounding of zero. */
export const roundingOf = ({ P0, section }: CodeSection): number => 1e-12 * P0 * section.h;

const facing = (θ: number): Direction => ({ sin: Math.sin(θ), cos: Math.cos(θ) });
const ALL_ROUND = Array.from({ length: 8 }, (_, i) => facing(((i + 0.5) * Math.PI) / 4));

/** Near an axial limit the contour of an unsymmetric section leaves out the origin, but it does surround this. */
export function middleOf(coded: CodeSection, P: number): MomentPair {
  const [evenM, evenMy] = [isSymmetric(coded.section), isSymmetricAcross(coded.section)];
  if (evenM && evenMy) return ORIGIN;
  const directions = evenMy ? [POSITIVE, NEGATIVE] : evenM ? [ACROSS, BACK_ACROSS] : ALL_ROUND;
  let [M, My] = [0, 0];
  for (const direction of directions) {
    const { φ, Mn, Mny } = coded.underLoad(direction, P);
    M += (φ * Mn) / directions.length;
    My += (φ * Mny) / directions.length;
  }
  return { M: evenM ? 0 : M, My: evenMy ? 0 : My };
}

/** How far a moment lies outside the contour, seen from a point inside it, and the state that it faces. */
export function excessOver(
  coded: CodeSection,
  P: number,
  M: number,
  My: number,
  from: MomentPair,
): readonly [number, Strength] {
  const strength = rotatingAxis(coded, P, M, My, from);
  const { φ, Mn, Mny } = strength;
  return [Math.hypot(M - from.M, My - from.My) - Math.hypot(φ * Mn - from.M, φ * Mny - from.My), strength];
}

/** The loads that each section is known to carry at its centroid, under the rules that it last met. */
const CENTRED = new WeakMap<object, { readonly coded: CodeSection; low: number; high: number }>();

/** Whether the section carries P with no moment. If it does, it carries every lesser load too. */
export function standsCentred(coded: CodeSection, P: number): boolean {
  const { section, rules, printing, factored } = coded;
  let known = CENTRED.get(section);
  if (known?.coded.rules !== rules || known.coded.printing !== printing || known.coded.factored !== factored)
    CENTRED.set(section, (known = { coded, low: 0, high: 0 }));
  if (P >= known.low && P <= known.high) return true;
  if (excessOver(coded, P, 0, 0, middleOf(coded, P))[0] > -roundingOf(coded)) return false;
  known[P < 0 ? "low" : "high"] = P;
  return true;
}

/**
 * The state, among those that `stateOf` gives for each neutral axis, whose moment lies in the plane of `forward`
 * and is the largest that way. There is none where every state has a moment out of that plane.
 */
export function inPlane(
  coded: CodeSection,
  forward: Direction,
  stateOf: (direction: Direction) => Strength,
): Strength | undefined {
  if (keepsLevel(coded, forward)) return stateOf(forward);
  const at = (θ: number): Strength => stateOf(turned(forward, θ));
  const off = (θ: number): number => {
    const moment = outOfPlane(at(θ), forward);
    return Math.abs(moment) < roundingOf(coded) / 100 ? 0 : moment;
  };
  const [low, high] = [off(-Math.PI / 2), off(Math.PI / 2)];
  return low > 0 || high < 0 ? undefined : at(findRoot(off, -Math.PI / 2, Math.PI / 2, low, high));
}

/** Whether the section is symmetric about the plane of `forward`, so that a moment in it does not turn the neutral axis. */
export function keepsLevel({ section }: CodeSection, forward: Direction): boolean {
  return forward.sin === 0 ? isSymmetricAcross(section) : !isIrregular(section) || isSymmetric(section);
}

export const turned = ({ sin, cos }: Direction, θ: number): Direction => facing(Math.atan2(sin, cos) + θ);

/** Positive towards `turned(forward, π/2)`. */
export const outOfPlane = ({ Mn, Mny }: Strength, { sin, cos }: Direction): number => Mny * cos - Mn * sin;

/** The largest moment in the plane of `forward` under P, with none about the other axis. */
export function planeStrength(coded: CodeSection, forward: Direction, P: number): Strength | undefined {
  if (keepsLevel(coded, forward)) return coded.underLoad(forward, P);
  if (standsCentred(coded, P)) return rotatingAxis(coded, P, forward.cos, forward.sin);
  return inPlane(coded, forward, (direction) => coded.underLoad(direction, P));
}

export interface ContourPoint extends MomentPair {
  readonly strength: Strength;
}

/** Closed: from a positive M towards a positive My, with `steps` points in each quadrant. */
export function momentContour(coded: CodeSection, P: number, steps: number): ContourPoint[] {
  const { section } = coded;
  coded.requireLoad(P);
  const from = standsCentred(coded, P) ? ORIGIN : middleOf(coded, P);
  const clean = (value: number): number => (Math.abs(value) < roundingOf(coded) ? 0 : value);
  const points = Array.from({ length: 4 * steps }, (_, i): ContourPoint => {
    const { sin, cos } = facing((i * Math.PI) / (2 * steps));
    // Strength goes with depth, so this spreads the points evenly round a long section's contour.
    const [M, My] = [clean(coded.P0 * section.h * cos), clean(coded.P0 * section.b * sin)];
    const strength = rotatingAxis(coded, P, from.M + M, from.My + My, from);
    const [MR, MRy] = [strength.φ * strength.Mn, strength.φ * strength.Mny];
    if (isIrregular(section)) return { M: clean(MR), My: clean(MRy), strength };
    const sign = isSymmetric(section) && M * MR < 0 ? -1 : 1;
    return { M: clean(sign * MR), My: clean(Math.sign(My) * MRy), strength };
  });
  return [...points, ...points.slice(0, 1)];
}
