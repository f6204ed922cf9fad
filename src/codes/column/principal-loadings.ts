// For a nonlinear analysis: the imperfection and the minimum moment about principal axes that are not x and y.
// Put in the planes of b and h alone, they would bend an L about its weak axis by only part of their size.
import type { Direction } from "../../sections/outline";
import type { PlaneLoading } from "./analysis";

export type Loading = readonly [PlaneLoading, PlaneLoading];

export interface PrincipalPlane {
  /** The way in which the column deflects. */
  readonly direction: Direction;
  /** The moment of the imperfection. */
  readonly Mi: number;
  /** A first-order moment that acts all along where the loads' is smaller, or 0. */
  readonly Mmin: number;
}

/** The loading with the imperfection of this plane, to either side. */
export function imperfectIn(
  { direction: { sin, cos }, Mi, Mmin }: PrincipalPlane,
  [x, y]: Loading,
): Loading[] {
  const [A, B] = [x.ends[0] * cos + y.ends[0] * sin, x.ends[1] * cos + y.ends[1] * sin];
  const isLeast = Math.max(Math.abs(A), Math.abs(B)) < Mmin;
  return [1, -1].map((side) => {
    const added = (own: number): number => side * Mi + (isLeast ? side * Mmin - own : 0);
    const moved = ({ length, ends }: PlaneLoading, share: number): PlaneLoading => ({
      length,
      ends: [ends[0] + share * added(A), ends[1] + share * added(B)],
    });
    return [moved(x, cos), moved(y, sin)];
  });
}
