import type { Records } from "../../functions/calling";
import type { Translate } from "../../functions/message";
import { PALETTE } from "../charts/palette";
import type { PlottedChart, Point, XyChart } from "../charts/xy-chart";
import { TEXTS } from "./texts";

export function loadSwayChart<Data>(curve: Data, hinges: Data, t: Translate): XyChart<Data> {
  return {
    title: t(TEXTS.curveTitle),
    xTitle: t(TEXTS.sway),
    yTitle: t(TEXTS.loadFactor),
    xMin: null,
    yMin: 0,
    series: [
      { name: t(TEXTS.curveTitle), colour: PALETTE.blue, data: curve },
      { name: t(TEXTS.hinges), colour: PALETTE.orange, marker: "circle", data: hinges },
    ],
  };
}

export function curveChart(curve: Records, hinges: Records, t: Translate): PlottedChart {
  const pointOf = ({ desplazamiento, factor }: Records[number]): Point => ({
    x: Number(desplazamiento),
    y: Number(factor),
  });
  const labelled = hinges.map((hinge, index) => ({
    ...pointOf(hinge),
    label: `${index + 1}, ${String(hinge.barra)}`,
  }));
  return loadSwayChart(curve.map(pointOf), labelled, t);
}
