import { atLeast } from "../../numerics/compare";
import type { Bar, ReinforcedSection } from "../../sections/section";
import { barsOf, placesBars, steelArea } from "../../sections/shapes";

/**
 * Every bar, with a place across the width too. Two layers do not give one, so each acts as two bars halfway from the
 * middle to the corners: in the plane of b that is weaker, and less stiff, than any number of equal bars spread from
 * corner to corner. Under a moment that lies mostly in the plane of h, bars `inCorners` can be the weaker.
 */
export function placedBars(section: ReinforcedSection, inCorners: boolean = false): Bar[] {
  const bars = barsOf(section);
  if (placesBars(section)) return bars;
  const x = reachAcross(section) / (inCorners ? 1 : 2);
  return bars.flatMap(({ y, area }) => [x, -x].map((side) => ({ x: side, y, area: area / 2 })));
}

/** From the middle of the width to the corner bars. A wide cover on a narrow section leaves none. */
function reachAcross({ b, cover }: ReinforcedSection): number {
  return Math.max(0, b / 2 - cover);
}

/** Ise/Ast, in the plane of h or, `across`, of b, as a share of the squared distance to the outermost bars. */
export function spreadOfBars(section: ReinforcedSection, across: boolean): number {
  const reach = across ? reachAcross(section) : section.h / 2 - section.cover;
  if (reach === 0) return 0;
  const Ise = placedBars(section).reduce((sum, { x, y, area }) => sum + area * (across ? x : y) ** 2, 0);
  return Ise / (steelArea(section) * reach ** 2);
}

/**
 * How an even number of bars goes round a rectangle with the smallest greatest spacing: the bars along b and along h,
 * corners counted in both. `width` and `depth` lie between the corner bars. A tie gives the faces of width b the fewer.
 */
export function evenLayout(count: number, width: number, depth: number): [nb: number, nh: number] {
  const gaps = count / 2;
  const spacing = (alongB: number): number => Math.max(width / alongB, depth / (gaps - alongB));
  let best = 1;
  for (let alongB = 2; alongB < gaps; alongB++) if (!atLeast(spacing(alongB), spacing(best))) best = alongB;
  return [best + 1, gaps - best + 1];
}
