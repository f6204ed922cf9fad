// The extremes of a member's forces over several combinations, each solved by itself.
import { item } from "../numerics/lists";
import { forcesOf } from "./results";
import type { Solution } from "./solution";

export interface Extreme {
  value: number;
  /** The position of the first combination that gives it. */
  combination: number;
}

export interface Range {
  readonly most: Extreme;
  readonly least: Extreme;
}

/** N is taken anywhere along the member. V and M are magnitudes, likewise. */
export interface MemberEnvelope extends Readonly<Record<"N" | "V" | "Mi" | "Mj" | "M", Range>> {
  /** What acts together with the largest M. */
  readonly withM: { N: number };
}

function emptyRange(): Range {
  return { most: { value: -Infinity, combination: 0 }, least: { value: Infinity, combination: 0 } };
}

export function emptyEnvelope(): MemberEnvelope {
  return {
    N: emptyRange(),
    V: emptyRange(),
    Mi: emptyRange(),
    Mj: emptyRange(),
    M: emptyRange(),
    withM: { N: 0 },
  };
}

function include({ most, least }: Range, value: number, combination: number): void {
  if (value > most.value) {
    most.value = value;
    most.combination = combination;
  }
  if (value < least.value) {
    least.value = value;
    least.combination = combination;
  }
}

/** Adds one combination to the envelope of every member. */
export function widen(
  envelopes: readonly MemberEnvelope[],
  { structure, state }: Solution,
  combination: number,
): void {
  let member = -1;
  for (const bar of state.bars) {
    if (bar.element.piece === 0) member++;
    const { N, V } = item(envelopes, member);
    for (let ξ = 0; ξ <= 1; ξ++) {
      include(N, bar.axialAt(ξ), combination);
      include(V, Math.abs(bar.shearAt(ξ)), combination);
    }
  }
  envelopes.forEach(({ Mi, Mj, M, withM }, index) => {
    const forces = forcesOf(structure, state, index);
    include(Mi, forces.Mi, combination);
    include(Mj, forces.Mj, combination);
    include(M, forces.Mmax, combination);
    if (M.most.combination === combination) withM.N = forces.N;
  });
}
