// The slenderness thesis's parametric study, and the lines that envelop it.
import { ntc2004 } from "../codes/editions/ntc-2004";
import { attempt, NoAnswer } from "../no-answer";
import { item, maxOf, meanOf } from "../numerics/lists";
import type { Work } from "../numerics/work";
import { classifyFrame, simplifiedMagnifier, type FrameClass } from "../stability/simplified";
import { attemptWork, type Effort } from "./effort";
import type { Frame } from "./model";
import { thesisFrame, type ThesisConditions } from "./regular";
import { summarise, swayByCode } from "./storeys/summary";

export interface Family {
  readonly storeys: number;
  readonly bays: number;
  readonly span: number;
}

export interface Specimen extends Family {
  readonly h1: number;
  readonly d: number;
}

// In millimetres. The thesis gives its families, its depths and the count of 168, but no spans or heights.
// These seven layouts, with eight heights that keep h1/d within the criterion's 15, make 168 and reach h/b = 3.75.
export const THESIS_FAMILIES: readonly Family[] = [
  { storeys: 1, bays: 1, span: 4000 },
  { storeys: 1, bays: 1, span: 8000 },
  { storeys: 2, bays: 2, span: 4000 },
  { storeys: 4, bays: 1, span: 4000 },
  { storeys: 4, bays: 1, span: 8000 },
  { storeys: 4, bays: 2, span: 4000 },
  { storeys: 4, bays: 3, span: 4000 },
];
export const THESIS_DEPTHS: readonly number[] = [250, 500, 1000];
export const THESIS_HEIGHTS: readonly number[] = [2000, 2250, 2500, 2750, 3000, 3250, 3500, 3750];

export interface Finding extends Specimen {
  readonly h: number;
  readonly b: number;
  readonly frameClass: FrameClass;
  /** Each δ is that of the worst storey. */
  readonly exact: number | NoAnswer;
  readonly byCode: number | NoAnswer;
  readonly simplified: number | NoAnswer;
}

export function frameOf({ storeys, bays, span, h1, d }: Specimen, conditions: ThesisConditions): Frame {
  const grid = { heights: new Array<number>(storeys).fill(h1), spans: new Array<number>(bays).fill(span) };
  return thesisFrame(grid, d, conditions);
}

export function* examine(specimen: Specimen, conditions: ThesisConditions, effort: Effort): Work<Finding> {
  const { storeys, bays, span, h1, d } = specimen;
  const [h, b] = [storeys * h1, bays * span];
  const known = {
    ...specimen,
    h,
    b,
    frameClass: classifyFrame(h1, d),
    simplified: attempt(() => simplifiedMagnifier(h, b, h1, d)),
  };
  const summary = yield* attemptWork(summarise(frameOf(specimen, conditions), effort));
  if (summary instanceof NoAnswer) return { ...known, exact: summary, byCode: summary };
  const byCode = attempt(() =>
    maxOf(summary.storeys, ({ stiffness }) => {
      if (stiffness instanceof NoAnswer) throw stiffness;
      return swayByCode(stiffness, ntc2004.storey, 1).δs;
    }),
  );
  return { ...known, exact: maxOf(summary.storeys, ({ exact }) => exact.delta ?? 0), byCode };
}

export interface Line {
  readonly slope: number;
  readonly intercept: number;
}

/**
 * Of the lines that start at 1 or above, do not fall and leave no point above them, the one closest to the
 * points on average. It is the edge of their upper hull that spans their mean x.
 */
export function envelopeOf(points: readonly { x: number; y: number }[]): Line {
  const all = [{ x: 0, y: 1 }, ...points];
  const hull: { x: number; y: number }[] = [];
  for (const point of all.sort((one, other) => one.x - other.x || other.y - one.y)) {
    if (point.x === hull.at(-1)?.x) continue;
    for (; hull.length > 1; hull.pop()) {
      const [a, b] = [item(hull, hull.length - 2), item(hull, hull.length - 1)];
      if ((b.y - a.y) * (point.x - a.x) > (point.y - a.y) * (b.x - a.x)) break;
    }
    hull.push(point);
  }
  const mean = meanOf(points, ({ x }) => x);
  const right = hull.findIndex(({ x }) => x > mean);
  const [a, b] = [hull[right - 1], hull[right]];
  const slope = a && b ? Math.max(0, (b.y - a.y) / (b.x - a.x)) : 0;
  return { slope, intercept: maxOf(all, ({ x, y }) => y - slope * x) };
}
