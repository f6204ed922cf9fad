// The yield surface of an I section about its strong axis: |M| ≤ Mp and |M|/(1.18·Mp) + |N|/Py ≤ 1.
import type { Member } from "../model";

const SHAPE = 1.18;

/** The side α·M + β·N ≤ 1. A section on it flows along its normal: it turns by α and shortens by β. */
export interface Face {
  /** A power of two, so that a set of faces is a sum of bits. */
  readonly bit: number;
  readonly α: number;
  readonly β: number;
}

/** A section that carries no moment, or that cannot hinge, has only the two faces of N. */
export function facesOf({ Mp, Py }: Member, bends: boolean): Face[] {
  const axial = Py < Infinity ? [1 / Py, -1 / Py] : [];
  if (!bends || Mp === Infinity) return axial.map((β, n) => ({ bit: 64 << n, α: 0, β }));
  return [1, -1].flatMap((sign, side) => [
    { bit: 1 << (3 * side), α: sign / Mp, β: 0 },
    ...axial.map((β, n) => ({ bit: 2 << (3 * side + n), α: sign / (SHAPE * Mp), β })),
  ]);
}

/** By how much the forces pass a face, as a share of the strength. */
export function excessOver({ α, β }: Face, M: number, N: number): number {
  return α * M + β * N - 1;
}
