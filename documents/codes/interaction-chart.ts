import type { ColumnTable } from "../../functions/catalogue/codes/column-table";
import type { Translate } from "../../functions/message";
import type { ColumnResult } from "../../src/codes/column/check";
import type { Column } from "../../src/codes/column/column";
import { rotatingAxis } from "../../src/codes/strength/biaxial";
import { CodeSection, NEGATIVE, POSITIVE } from "../../src/codes/strength/code-section";
import type { Verdict } from "../../src/codes/strength/demand";
import { interactionDiagram, type DiagramPoint } from "../../src/codes/strength/diagram";
import { isSymmetric } from "../../src/sections/shapes";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import { TEXTS } from "./texts";

export const COLOURS = {
  design: "#107c41",
  nominal: "#8a8a8a",
  firstOrder: "#2b7cd3",
  magnified: "#d83b01",
} as const;

const STEPS = 30;

/** Where the demand that governs bends the section: in the plane of h, in that of b, or in both. */
export function planeOf({ moment, momentY }: Verdict): "h" | "b" | "both" {
  return momentY === 0 ? "h" : moment === 0 ? "b" : "both";
}

/** The design surface along a moment about both axes, as [M, P], from the axial cap down. */
function cutAlong(coded: CodeSection, Pu: number, { moment, momentY }: Verdict): [M: number, P: number][] {
  const { maxLoad, minLoad } = coded;
  const loads = Array.from(
    { length: STEPS + 1 },
    (_, step) => maxLoad + ((minLoad - maxLoad) * step) / STEPS,
  );
  // Near its axial limits a section with unequal steel cannot stand with no moment, and the cut has no origin.
  const standsUnder = (P: number): boolean =>
    isSymmetric(coded.section) ||
    (coded.underLoad(POSITIVE, P).Mn > 0 && coded.underLoad(NEGATIVE, P).Mn < 0);
  const cut = [...loads, ...(Pu > minLoad && Pu < maxLoad ? [Pu] : [])]
    .filter(standsUnder)
    .sort((a, b) => b - a)
    .map((P): [number, number] => {
      const { φ, Mn, Mny } = rotatingAxis(coded, P, moment, momentY);
      return [φ * Math.hypot(Mn, Mny), P];
    });
  return standsUnder(maxLoad) ? [[0, maxLoad], ...cut] : cut;
}

/**
 * The demand that governs, on the diagram of its plane. With two axes, a diagram in either plane could hold a point
 * that fails, so the chart cuts the surface along the moment.
 */
export function interactionChart(
  { code, units, settings }: ColumnTable,
  { section, Pu: firstOrderLoad }: Column,
  { x, y, Pu, verdict }: ColumnResult,
  t: Translate,
): PlottedChart | undefined {
  if (!section || !verdict) return undefined;
  const coded = (factored: boolean): CodeSection =>
    new CodeSection(section, code.strength, settings.printing, factored);
  const point = (M: number, P: number): Point => ({ x: M / units.moment.scale, y: P / units.force.scale });
  const plane = planeOf(verdict);
  const design = { name: t(TEXTS.design), colour: COLOURS.design };
  const diagram = (factored: boolean): DiagramPoint[] =>
    interactionDiagram(coded(factored), STEPS, plane === "b");
  const curves: Series<Point[]>[] =
    plane === "both"
      ? [{ ...design, data: cutAlong(coded(true), Pu, verdict).map(([M, P]) => point(M, P)) }]
      : [
          { ...design, data: diagram(true).map(({ MR, PR }) => point(MR, PR)) },
          {
            name: t(TEXTS.nominal),
            colour: COLOURS.nominal,
            dashed: true,
            data: diagram(false).map(({ Mn, Pn }) => point(Mn, Pn)),
          },
        ];

  const sign = x.ends[0] < 0 ? -1 : 1;
  const { title, magnified, firstOrder } = {
    // With unequal steel a moment of the other sign can govern, and then both are drawn.
    h: {
      title: TEXTS.diagram,
      magnified: [...new Set([verdict.moment, sign * x.Mc])],
      firstOrder: sign * x.M0,
    },
    b: { title: TEXTS.diagramAcross, magnified: [verdict.momentY], firstOrder: y?.M0 ?? 0 },
    both: {
      title: TEXTS.diagramCut,
      magnified: [Math.hypot(verdict.moment, verdict.momentY)],
      firstOrder: Math.hypot(x.M0, y?.M0 ?? 0),
    },
  }[plane];
  return {
    title: t(title),
    xTitle: `${plane === "b" ? "My" : "M"} (${units.moment.label})`,
    yTitle: `P (${units.force.label})`,
    xMin: plane === "both" ? 0 : null,
    series: [
      ...curves,
      {
        name: t(TEXTS.magnified),
        colour: COLOURS.magnified,
        marker: "triangle",
        data: magnified.map((M) => point(M, Pu)),
      },
      {
        name: t(TEXTS.firstOrder),
        colour: COLOURS.firstOrder,
        marker: "circle",
        data: [point(firstOrder, firstOrderLoad)],
      },
    ],
  };
}
