// How the releases and the yielding sections of a bar act on each other and on its ends.
import { item } from "../../numerics/lists";
import { SPAN, type Element, type Site } from "../solver/bar";
import { cusp, diagramsAt, kinkDiagram } from "../solver/beam-column";
import type { Face } from "./surface";
import type { Tableau } from "./tableau";

/** One way to give: a face at a section, or a release, which has α = 1 and no bit. */
export interface Flow extends Face {
  readonly site: Site;
}

export interface Rigidity {
  /** EI/L, EA/L and P·L²/EI; and the least EI/L in the frame. */
  readonly k: number;
  readonly axial: number;
  readonly z: number;
  readonly softest: number;
  readonly element: Element;
}

/**
 * Within a step a face hardens by this share of the elastic stiffness, and forgets it afterwards. That shares the
 * flow among faces that could stand in for each other, as at a joint whose members have all yielded.
 */
const DRAG = 1e-9;
/** A bar that stands for a rigid one hardens no more than the others, as far as rounding allows. */
const LEAST_DRAG = 1e-13;

export function dragOf({ α, β }: Face, { k, axial, softest, element }: Rigidity): number {
  const own =
    α === 0 ? Math.min(axial, (1e6 * softest) / element.L ** 2) * β * β : Math.min(k, 10 * softest) * α * α;
  return DRAG * own + LEAST_DRAG * (k * α * α + axial * β * β);
}

/**
 * Fills the matrix. Its rows are the flows; then, if the span's section is at `a`, the travel of its hinge; and
 * last the bar's shortening and the rotations of its ends, whose forces are N, −Mi and −Mj.
 */
export function fillStiffness(
  tableau: Tableau,
  flows: readonly Flow[],
  rigidity: Rigidity,
  a: number | undefined,
): void {
  const { k, axial, z } = rigidity;
  const end = diagramsAt(z, 1);
  const [near, far] = [end.even + end.odd / 2, end.even - end.odd / 2];
  // The moment, over −k, at each section for a unit kink at each, and its slope at the span's.
  const moments = [near, far, 0, far, near, 0, 0, 0, 0];
  const count = flows.length;
  const ends = a === undefined ? count : count + 1;
  tableau.size = ends + 3;

  if (a !== undefined) {
    const { even, odd, oddSlope, loadSlope } = diagramsAt(z, a);
    const kink = kinkDiagram(z, a);
    const evenSlope = z * loadSlope;
    moments[2] = moments[6] = even - odd / 2;
    moments[5] = moments[7] = even + odd / 2;
    moments[8] = z * cusp(z, 0) - kink.even * even - kink.odd * odd;
    const slopes = [
      evenSlope - oddSlope / 2,
      evenSlope + oddSlope / 2,
      -kink.even * evenSlope - kink.odd * oddSlope,
    ] as const;
    const [before, after] = [cusp(z, a), cusp(z, 1 - a)];
    const own =
      z * z * cusp(z, 0) -
      z * (before - after) * evenSlope +
      ((z * (before + after)) / 2 - kink.even) * oddSlope;
    flows.forEach(({ site, α }, row) => tableau.set(row, count, k * α * slopes[site]));
    tableau.set(count, count, k * own);
    tableau.set(count, ends, 0);
    tableau.set(count, ends + 1, -k * slopes[0]);
    tableau.set(count, ends + 2, -k * slopes[1]);
  }

  for (let row = 0; row < count; row++) {
    const flow = item(flows, row);
    const { site, α, β } = flow;
    for (let column = 0; column <= row; column++) {
      const other = item(flows, column);
      const drag = column === row && flow.bit !== 0 ? dragOf(flow, rigidity) : 0;
      const bending = k * α * other.α * (moments[3 * site + other.site] ?? 0);
      tableau.set(row, column, bending + axial * β * other.β + drag);
    }
    tableau.set(row, ends, axial * β);
    tableau.set(row, ends + 1, -k * α * (moments[3 * site] ?? 0));
    tableau.set(row, ends + 2, -k * α * (moments[3 * site + 1] ?? 0));
  }
  tableau.set(ends, ends, axial);
  tableau.set(ends, ends + 1, 0);
  tableau.set(ends, ends + 2, 0);
  tableau.set(ends + 1, ends + 1, k * near);
  tableau.set(ends + 1, ends + 2, k * far);
  tableau.set(ends + 2, ends + 2, k * near);
}

export function isInSpan({ site }: Flow): boolean {
  return site === SPAN;
}
