// What a solution says about a storey.
import { item, maxOf, meanOf, sumOf } from "../../numerics/lists";
import { forcesOf } from "../results";
import type { Solution } from "../solution";
import type { Bar } from "../solver/bar";
import { forceScale } from "../solver/equilibrium";
import type { Column } from "./columns";
import type { Storey } from "./layout";

/** A force or a moment below this share of the frame's is rounding. */
export const NEGLIGIBLE = 1e-9;

/** What a bar carries down from above, at mid-length. */
function carried(bar: Bar): { P: number; V: number } {
  const { cos, sin } = bar.element;
  const [N, shear, up] = [bar.N, bar.shearAt(0.5), Math.sign(sin)];
  return { P: up * (N * sin + shear * cos), V: up * (shear * sin - N * cos) };
}

/** The downward force `P` or the force to the right `V` that members in line carry, averaged over their length. */
export function carriedBy(
  { structure, state }: Solution,
  members: readonly number[],
  force: "P" | "V",
): number {
  const bars = members.flatMap((member) => structure.barsOf(state, member));
  return sumOf(bars, (bar) => carried(bar)[force] * bar.element.L) / sumOf(bars, (bar) => bar.element.L);
}

export function storeyForce(solution: Solution, { columns, braces }: Storey, force: "P" | "V"): number {
  return (
    sumOf(columns, ({ members }) => carriedBy(solution, members, force)) +
    sumOf(braces, (brace) => carriedBy(solution, [brace], force))
  );
}

export function columnDrift({ state: { u } }: Solution, { start, end }: Column): number {
  return item(u, 3 * end) - item(u, 3 * start);
}

export function driftOf(solution: Solution, { columns }: Storey): number {
  return meanOf(columns, (column) => columnDrift(solution, column));
}

/** The largest moment anywhere in the storey's columns. */
function columnMoment({ structure, state }: Solution, { columns }: Storey): number {
  return maxOf(columns, ({ members }) => maxOf(members, (member) => forcesOf(structure, state, member).Mmax));
}

export interface Magnification {
  readonly storey: Storey;
  readonly first: number;
  readonly second: number;
  /** Undefined where the columns carry no moment. */
  readonly delta: number | undefined;
}

/** The thesis's δ: for each storey, the largest column moment in second order over the largest in first. */
export function magnifications(
  first: Solution,
  second: Solution,
  storeys: readonly Storey[],
): Magnification[] {
  const least = NEGLIGIBLE * forceScale(first.state) * first.structure.mesh.size;
  return storeys.map((storey) => {
    const moments = { first: columnMoment(first, storey), second: columnMoment(second, storey) };
    return { storey, ...moments, delta: moments.first > least ? moments.second / moments.first : undefined };
  });
}
