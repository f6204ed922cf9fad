// The layouts of bars that can be built in a rectangle or a circle. Sizes in mm.
import { evenLayout } from "../../codes/strength/bars";
import type { Ledger } from "../../ledger";
import { atLeast, atMost } from "../../numerics/compare";
import type { BarredSection, CircularSection, ReinforcedSection } from "../../sections/section";
import { steelArea } from "../../sections/shapes";

/** Bars of one size, as strong one way as the other about both axes. */
export type Layout = BarredSection | CircularSection;

/** A section before its bars are chosen. */
export type BareSection =
  Omit<BarredSection, "nb" | "nh" | "barArea"> | Omit<CircularSection, "n" | "barArea">;

/** What the builder allows. */
export interface Detailing {
  readonly barAreas: readonly number[];
  /** The clear distance between bars is at least this, and at least 1.5 diameters. */
  readonly leastGap: number;
  /** Between the centres of neighbouring bars. */
  readonly widestSpacing: number;
  /** A limit on Ast/Ag below the code's, to leave room for laps. */
  readonly mostSteel?: number | undefined;
}

/** Total areas of steel. */
export type SteelRange = readonly [least: number, most: number];

const GAP_IN_DIAMETERS = 1.5;
const SPACING_CLAUSE = "ACI 318-19 25.2.3";
/** From a face to a bar's centre. It leaves one diameter of concrete over the bar, for bond. */
const COVER_IN_DIAMETERS = 1.5;
/** As a spiral needs (ACI 318-19 10.7.3.1). */
const FEWEST_IN_CIRCLE = 6;
/** The most that a section's text holds. */
const MOST_BARS = 200;

const diameterOf = (area: number): number => Math.sqrt((4 * area) / Math.PI);

export const barCount = (layout: Layout): number =>
  layout.shape === "bars" ? 2 * (layout.nb + layout.nh) - 4 : layout.n;

/** The numbers of bars that describe a layout, by their names in a section's text. */
export const countsOf = (layout: Layout): Readonly<Record<string, number>> =>
  layout.shape === "circle" ? { n: layout.n } : { nb: layout.nb, nh: layout.nh };

export const isRound = (bare: BareSection): boolean => bare.shape === "circle";

/** A section's sizes, materials and ties. Undefined for one whose bars cannot be laid out anew. */
export function withoutBars(section: ReinforcedSection): BareSection | undefined {
  switch (section.shape) {
    case "bars":
    case "circle":
      return section;
    case "rectangle":
      return { ...section, shape: "bars" };
    case "polygon":
      return undefined;
  }
}

/** With the same fields in the same order whatever `bare` holds, which keeps the check's code monomorphic. */
function inRectangle(bare: BareSection, nb: number, nh: number, barArea: number): Layout {
  const { b, h, cover, fc, fy, Es, transverse, deduct } = bare;
  return { shape: "bars", b, h, cover, nb, nh, barArea, fc, fy, Es, transverse, deduct };
}

function inCircle(bare: BareSection, n: number, barArea: number): Layout {
  const { h, cover, fc, fy, Es, transverse, deduct } = bare;
  return { shape: "circle", b: h, h, cover, n, barArea, fc, fy, Es, transverse, deduct };
}

/** Any bars will do for a rule that reads only the sizes and the materials. */
export const withAnyBars = (bare: BareSection): Layout =>
  bare.shape === "bars" ? inRectangle(bare, 2, 2, 1) : inCircle(bare, FEWEST_IN_CIRCLE, 1);

/**
 * The layouts of one size of bar. With `fullest`, only those that have no room or allowance for another bar along h
 * or, in a circle, for another pair.
 */
function layoutsOfBar(
  bare: BareSection,
  area: number,
  { leastGap, widestSpacing }: Detailing,
  [least, most]: SteelRange,
  fullest: boolean,
): Layout[] {
  const diameter = diameterOf(area);
  if (!atLeast(bare.cover, COVER_IN_DIAMETERS * diameter)) return [];
  const closest = diameter + Math.max(leastGap, GAP_IN_DIAMETERS * diameter);
  const [width, depth] = [bare.b - 2 * bare.cover, bare.h - 2 * bare.cover];
  const allowed = (count: number): boolean => count <= MOST_BARS && atMost(count * area, most);
  const keep = (layouts: Layout[]): Layout[] => (fullest ? layouts.slice(-1) : layouts);

  if (bare.shape === "circle") {
    const chord = (n: number): number => depth * Math.sin(Math.PI / n);
    const rings: Layout[] = [];
    for (let n = FEWEST_IN_CIRCLE; allowed(n) && atLeast(chord(n), closest); n += 2)
      if (atMost(chord(n), widestSpacing) && atLeast(n * area, least)) rings.push(inCircle(bare, n, area));
    return keep(rings);
  }
  const layouts: Layout[] = [];
  for (let nb = 2; allowed(2 * nb) && atLeast(width / (nb - 1), closest); nb++) {
    if (!atMost(width / (nb - 1), widestSpacing)) continue;
    const alike: Layout[] = [];
    for (let nh = 2; allowed(2 * (nb + nh) - 4) && atLeast(depth / (nh - 1), closest); nh++) {
      if (atMost(depth / (nh - 1), widestSpacing) && atLeast((2 * (nb + nh) - 4) * area, least))
        alike.push(inRectangle(bare, nb, nh, area));
    }
    layouts.push(...keep(alike));
  }
  return layouts;
}

/** How many bars a face of width b has beyond, or short of, the most even layout of the same count. */
export function unevenness(layout: Layout): number {
  if (layout.shape === "circle") return 0;
  const { b, h, cover, nb } = layout;
  return nb - evenLayout(barCount(layout), b - 2 * cover, h - 2 * cover)[0];
}

/** Lighter first; of equal weight, fewer bars; and then the more even spacing. */
function byWeight(a: Layout, b: Layout): number {
  const [first, second] = [steelArea(a), steelArea(b)];
  if (!atMost(first, second) || !atLeast(first, second)) return first - second;
  if (barCount(a) !== barCount(b)) return barCount(a) - barCount(b);
  const [offA, offB] = [unevenness(a), unevenness(b)];
  return Math.abs(offA) - Math.abs(offB) || offA - offB;
}

/** Every layout that can be built with a total area in the range, from the lightest. */
export function layoutsOf(bare: BareSection, detailing: Detailing, range: SteelRange): Layout[] {
  return detailing.barAreas
    .flatMap((area) => layoutsOfBar(bare, area, detailing, range, false))
    .sort(byWeight);
}

/** Those that take no further bar along h, from the heaviest: if none of them is strong enough, no layout is. */
export function fullestLayouts(bare: BareSection, detailing: Detailing, range: SteelRange): Layout[] {
  return detailing.barAreas
    .flatMap((area) => layoutsOfBar(bare, area, detailing, range, true))
    .sort((a, b) => byWeight(b, a));
}

/** After the section's data. */
export function traceSpacing(layout: Layout, { leastGap }: Detailing, ledger: Ledger): void {
  const diameter = diameterOf(layout.barArea);
  const [width, depth] = [layout.b - 2 * layout.cover, layout.h - 2 * layout.cover];
  const [spacing, formula] =
    layout.shape === "circle"
      ? [depth * Math.sin(Math.PI / layout.n), "({h} − 2·{rec})·sin(π / {n})"]
      : [
          Math.min(width / (layout.nb - 1), depth / (layout.nh - 1)),
          "min(({b} − 2·{rec}) / ({nb} − 1), ({h} − 2·{rec}) / ({nh} − 1))",
        ];
  const gap = spacing - diameter;
  for (const [symbol, count] of Object.entries(countsOf(layout))) ledger.datum(symbol, count);
  ledger.datum("sl,min", [leastGap, "size"]);
  ledger.step("barDiameter", "db", "√(4·{Ab} / π)", [diameter, "size"], SPACING_CLAUSE);
  ledger.step("clearSpacing", "sl", `${formula} − {db}`, [gap, "size"], SPACING_CLAUSE);
  const fits = atLeast(spacing, diameter + Math.max(leastGap, GAP_IN_DIAMETERS * diameter));
  ledger.check("clearSpacingCheck", `{sl} ≥ max({sl,min}, ${GAP_IN_DIAMETERS}·{db})`, fits, SPACING_CLAUSE);
}
