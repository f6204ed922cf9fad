// The small diagram beside the form: the design strength and, once there are loads, the magnified demand.
import type { UnitSystem } from "../../functions/boundary/units";
import type { Translate } from "../../functions/message";
import type { DesignCode } from "../../src/codes/design-code";
import { attempt, NoAnswer } from "../../src/no-answer";
import type { PlottedChart } from "../charts/xy-chart";
import { designChart, interactionChart } from "../codes/interaction-chart";
import { TEXTS } from "../codes/texts";
import type { Reading } from "./form";

export function formChart(
  { section, checked, faults }: Reading,
  code: DesignCode,
  units: UnitSystem,
  t: Translate,
): PlottedChart | undefined {
  const { column, result } = checked?.outcome ?? {};
  if (checked && column && result?.verdict) {
    const chart = interactionChart(checked.checks, column, result, t);
    const shown = [t(TEXTS.design), t(TEXTS.magnified)];
    return { ...chart, series: chart.series.filter(({ name }) => shown.includes(name)) };
  }
  if (!section || faults.size > 0) return undefined;
  const chart = attempt(() => designChart(section, code, units, t));
  return chart instanceof NoAnswer ? undefined : chart;
}
