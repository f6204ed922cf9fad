// The charts of one case.
import { CellError, type Grid } from "../../functions/boundary/cells";
import type { Account } from "../../functions/boundary/define";
import { findFunction } from "../../functions/catalogue";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import type { Translate } from "../../functions/message";
import type { Case } from "../audit/evaluated-call";
import { checkedColumn } from "./checked-column";
import { columnCharts } from "./column-charts";
import { COLOURS, pointsOf } from "./points";
import { CHART_TEXTS as TEXTS } from "./texts";

const tableOf = (name: string, { args }: Case): Grid => findFunction(name)?.call(args) ?? [];

function directrices(found: Case, { units }: Account, t: Translate): PlottedChart {
  const table = tableOf("DIRECTRIZ", found);
  const mode = table[0]?.indexOf("modo") ?? -1;
  return {
    title: t(TEXTS.directrices),
    xTitle: t(TEXTS.curvature, { unit: units.curvature.label }),
    yTitle: t(TEXTS.eccentricity, { unit: units.length.label }),
    series: [
      { name: t(TEXTS.mechanical), colour: COLOURS.curve, data: pointsOf(table, "curvatura", "e_mecanica") },
      { name: t(TEXTS.geometric), colour: COLOURS.other, data: pointsOf(table, "curvatura", "e_geometrica") },
      {
        name: t(TEXTS.governing),
        colour: COLOURS.point,
        marker: "circle",
        data: pointsOf(
          table.filter((row) => row[mode] !== ""),
          "curvatura",
          "e_mecanica",
        ),
      },
    ],
  };
}

function interaction(found: Case, { units }: Account, t: Translate): PlottedChart {
  const table = tableOf("INTERACCION", found);
  const curve = (name: string, colour: string, x: string, y: string): Series<Point[]> => ({
    name,
    colour,
    data: pointsOf(table, x, y),
  });
  return {
    title: t(TEXTS.interaction),
    xTitle: t(TEXTS.moment, { unit: units.moment.label }),
    yTitle: t(TEXTS.load, { unit: units.force.label }),
    xMin: null,
    series: [
      curve(t(TEXTS.design), COLOURS.curve, "MR", "PR"),
      { ...curve(t(TEXTS.nominal), COLOURS.other, "Mn", "Pn"), dashed: true },
    ],
  };
}

const BY_FUNCTION: Readonly<Record<string, typeof directrices>> = {
  DIRECTRIZ: directrices,
  DIRECTRIZ_MU: directrices,
  INTERACCION: interaction,
};

export function chartsOf(found: Case, account: Account, t: Translate): PlottedChart[] {
  if (account.result instanceof CellError) return [];
  const column = checkedColumn(found, account);
  const charts = column
    ? columnCharts(column, t)
    : [BY_FUNCTION[found.from.declared.name]?.(found, account, t) ?? []].flat();
  return charts.filter(({ series }) => series.every(({ data }) => data.length > 0));
}
