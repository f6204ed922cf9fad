import type { ComponentChildren, JSX } from "preact";
import type { PlottedChart } from "../../documents/charts/xy-chart";
import { Plot } from "../controls/Plot";

/** A chart under its title. The caption says in words what it shows. */
export function Figure({
  chart,
  children,
}: {
  chart: PlottedChart;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <figure>
      <h2>{chart.title}</h2>
      <Plot chart={chart} />
      <figcaption class="muted">{children}</figcaption>
    </figure>
  );
}
