import type { ColumnTable } from "../../functions/catalogue/codes/column-table";
import type { ColumnResult } from "../../src/codes/column/check";
import type { Column } from "../../src/codes/column/column";
import { rotatingAxis } from "../../src/codes/strength/biaxial";
import { CodeSection } from "../../src/codes/strength/code-section";
import { interactionDiagram } from "../../src/codes/strength/diagram";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import type { Translate } from "../message";
import { TEXTS } from "./texts";

export const COLOURS = {
  design: "#107c41",
  nominal: "#8a8a8a",
  firstOrder: "#2b7cd3",
  magnified: "#d83b01",
} as const;

const STEPS = 30;

/** With two axes, a diagram in either plane could hold a point that fails, so the chart cuts the surface along the moment. */
export function interactionChart(
  { code, units, settings }: ColumnTable,
  column: Column,
  { x, y, Pu, verdict }: ColumnResult,
  t: Translate,
): PlottedChart | undefined {
  if (!column.section || !verdict) return undefined;
  const coded = new CodeSection(column.section, code.strength, settings.printing, true);
  const point = (M: number, P: number): Point => ({ x: M / units.moment.scale, y: P / units.force.scale });
  const sign = !y && x.ends[0] < 0 ? -1 : 1;
  const curves: Series<Point[]>[] = [];
  if (y && y.Mc > 0) {
    const loads = Array.from(
      { length: STEPS + 1 },
      (_, step) => coded.maxLoad + ((coded.minLoad - coded.maxLoad) * step) / STEPS,
    );
    const cut = [...loads, ...(Pu < coded.maxLoad ? [Pu] : [])]
      .sort((a, b) => b - a)
      .map((P) => {
        const { φ, Mn, Mny } = rotatingAxis(coded, P, x.Mc, y.Mc);
        return point(φ * Math.hypot(Mn, Mny), P);
      });
    curves.push({ name: t(TEXTS.design), colour: COLOURS.design, data: [point(0, coded.maxLoad), ...cut] });
  } else {
    const diagram = interactionDiagram(coded, STEPS);
    const nominal = interactionDiagram(
      new CodeSection(column.section, code.strength, settings.printing, false),
      STEPS,
    );
    curves.push(
      { name: t(TEXTS.design), colour: COLOURS.design, data: diagram.map(({ MR, PR }) => point(MR, PR)) },
      {
        name: t(TEXTS.nominal),
        colour: COLOURS.nominal,
        dashed: true,
        data: nominal.map(({ Mn, Pn }) => point(Mn, Pn)),
      },
    );
  }
  // With unequal steel the moment of the other sign can govern, and then it is drawn too.
  const governing =
    verdict.moment !== undefined && verdict.moment * sign < 0 && !y ? [point(verdict.moment, Pu)] : [];
  return {
    title: t(TEXTS.diagram),
    xTitle: `M (${units.moment.label})`,
    yTitle: `P (${units.force.label})`,
    xMin: y && y.Mc > 0 ? 0 : null,
    series: [
      ...curves,
      {
        name: t(TEXTS.magnified),
        colour: COLOURS.magnified,
        marker: "triangle",
        data: [point(sign * Math.hypot(x.Mc, y?.Mc ?? 0), Pu), ...governing],
      },
      {
        name: t(TEXTS.firstOrder),
        colour: COLOURS.firstOrder,
        marker: "circle",
        data: [point(sign * Math.hypot(x.M0, y?.M0 ?? 0), column.Pu)],
      },
    ],
  };
}
