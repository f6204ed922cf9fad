// A checked column in the plane of moment and axial load.
import type { Translate } from "../../functions/message";
import { checkColumn } from "../../src/codes/column/check";
import type { AxisResult } from "../../src/codes/column/column";
import { CodeSection } from "../../src/codes/strength/code-section";
import { interactionDiagram } from "../../src/codes/strength/diagram";
import { NoAnswer } from "../../src/no-answer";
import { isSymmetric } from "../../src/sections/shapes";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import { interactionChart, planeOf } from "../codes/interaction-chart";
import type { CheckedColumn } from "./checked-column";
import { COLOURS } from "./points";
import { CHART_TEXTS as TEXTS } from "./texts";

const DIAGRAM_STEPS = 20;
const LOAD_STEPS = 10;

/** The design moment under smaller axial loads, with the same end moments. It ends where the method does. */
function growth(
  { checks: { code, settings }, column }: CheckedColumn,
  across: boolean,
): [M: number, P: number][] {
  const path: [number, number][] = [];
  for (let step = LOAD_STEPS; column && step >= 0; step--) {
    try {
      const { x, y, Pu } = checkColumn(code, { ...column, Pu: (column.Pu * step) / LOAD_STEPS }, settings);
      const plane = across ? y : x;
      if (!plane) break;
      path.push([plane.Mc, Pu]);
    } catch (error) {
      if (error instanceof NoAnswer) break;
      throw error;
    }
  }
  return path;
}

export function columnCharts(checked: CheckedColumn, t: Translate): PlottedChart[] {
  const { checks, column, result } = checked;
  if (!column || !result) return [];
  const { moment, force } = checks.units;
  const point = (M: number, P: number): Point => ({ x: M / moment.scale, y: P / force.scale });
  const { x, y, verdict } = result;
  const section = verdict && column.section;
  const governs = verdict && planeOf(verdict);
  const coded = section && new CodeSection(section, checks.code.strength, checks.settings.printing, true);

  // With no section, a plane that the row does not describe has no steps to go with its chart.
  const showsSecond = y !== undefined && (verdict ?? column.y) !== undefined;

  const chart = ({ Mc, M0, ends }: AxisResult, across: boolean): PlottedChart => {
    // Unequal steel makes the two branches of the diagram differ, so there the moment keeps its sign.
    const isSigned = !across && section !== undefined && !isSymmetric(section);
    const sign = isSigned && ends[0] < 0 ? -1 : 1;
    const side = across ? "b" : "h";
    // The other end's moment, or that of a rigid storey, can govern in place of Mc.
    const governing =
      verdict && governs === side
        ? [across ? verdict.momentY : isSigned ? verdict.moment : Math.abs(verdict.moment)]
        : [];
    const diagram =
      coded && interactionDiagram(coded, DIAGRAM_STEPS, across).map(({ MR, PR }) => point(MR, PR));
    const curve: Series<Point[]> = diagram
      ? {
          name: t(TEXTS.design),
          colour: COLOURS.curve,
          data: isSigned
            ? diagram
            : diagram.slice(0, (diagram.length >> 1) + 1).map(({ x, y }) => ({ x: Math.abs(x), y })),
        }
      : {
          name: t(TEXTS.growth),
          colour: COLOURS.curve,
          data: growth(checked, across).map(([M, P]) => point(M, P)),
        };
    return {
      title: t(
        governs === "both"
          ? TEXTS.onePlane
          : showsSecond && governs === side
            ? TEXTS.governingPlane
            : TEXTS.plane,
        { side },
      ),
      xTitle: t(TEXTS.moment, { unit: moment.label }),
      yTitle: t(TEXTS.load, { unit: force.label }),
      xMin: isSigned ? null : 0,
      series: [
        curve,
        {
          name: t(TEXTS.firstOrder),
          colour: COLOURS.other,
          marker: "square",
          data: [point(sign * M0, column.Pu)],
        },
        {
          name: t(TEXTS.demand),
          colour: COLOURS.point,
          marker: "circle",
          data: [...new Set([sign * Mc, ...governing])].map((M) => point(M, result.Pu)),
        },
      ],
    };
  };
  const cut = governs === "both" ? interactionChart(checks, column, result, t) : undefined;
  return [...(cut ? [cut] : []), chart(x, false), ...(showsSecond ? [chart(y, true)] : [])];
}
