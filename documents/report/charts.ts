// The charts of one case.
import { CellError, type Grid, type Result } from "../../functions/boundary/cells";
import type { Account } from "../../functions/boundary/define";
import { findFunction } from "../../functions/catalogue";
import type { Translate } from "../../functions/message";
import type { Case } from "../audit/evaluated-call";
import type { PlottedChart } from "../charts/xy-chart";
import { diagramChart, interactionChart, planeOf } from "../codes/interaction-chart";
import { directrixChart } from "../nonlinear/directrix-chart";
import { checkedColumn, type CheckedColumn } from "./checked-column";
import { CHART_TEXTS as TEXTS } from "./texts";

const tableOf = (name: string, { args }: Case): Grid<Result> => findFunction(name)?.call(args) ?? [];

function functionChart(found: Case, { units }: Account, t: Translate): PlottedChart | undefined {
  const { name } = found.from.declared;
  if (name === "INTERACCION") return diagramChart(tableOf(name, found), units, t);
  if (name !== "DIRECTRIZ" && name !== "DIRECTRIZ_MU") return undefined;
  return directrixChart({ units, points: tableOf("DIRECTRIZ", found).slice(1) }, t);
}

/** A chart for each plane, after the cut along the moment where both govern together. */
function columnCharts({ checks, column, result }: CheckedColumn, t: Translate): PlottedChart[] {
  if (!column || !result) return [];
  const governs = result.verdict && planeOf(result.verdict);
  // With no section, a plane that the row does not describe has no steps to go with its chart.
  const sides = result.y && (result.verdict ?? column.y) ? (["h", "b"] as const) : (["h"] as const);
  const charts = sides.map((side) => {
    const title =
      governs === "both"
        ? TEXTS.onePlane
        : sides.length > 1 && governs === side
          ? TEXTS.governingPlane
          : TEXTS.plane;
    return { ...interactionChart(checks, column, result, t, side), title: t(title, { side }) };
  });
  return governs === "both" ? [interactionChart(checks, column, result, t), ...charts] : charts;
}

export function chartsOf(found: Case, account: Account, t: Translate): PlottedChart[] {
  if (account.result instanceof CellError) return [];
  const column = checkedColumn(found, account);
  const charts = column ? columnCharts(column, t) : [functionChart(found, account, t) ?? []].flat();
  return charts.filter(({ series }) => series.every(({ data }) => data.length > 0));
}
