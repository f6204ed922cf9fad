// What the strength functions need to serve a filled tube.
import { filledTube, traceTubeData, traceTubePoint, TubeSection } from "../../../src/codes/composite/section";
import { Ledger } from "../../../src/ledger";
import { item } from "../../../src/numerics/lists";
import type { Quantities } from "../../../src/quantity";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import type { Context, TableResult } from "../../boundary/define";
import { OUTCOME_WORDS } from "../../texts/results";
import type { StatedSection } from "../sections/section-text";

/** The tube and, when asked, a ledger that holds its data, its areas and Pno. */
export function prepareTube(
  stated: StatedSection,
  trace?: Trace,
  given?: Quantities,
): [TubeSection, Ledger | undefined] {
  const tube = filledTube(stated.section);
  const ledger = Ledger.on(trace, given);
  if (ledger) traceTubeData(tube, ledger);
  return [new TubeSection(tube, ledger), ledger];
}

/** Axial load and bending have a factor each, and H1-1 has no neutral axis, so three columns stay empty. */
export function tubeDiagram(
  headers: readonly string[],
  stated: StatedSection,
  steps: number,
  across: boolean,
  { units, trace, row }: Pick<Context, "units" | "trace" | "row">,
): TableResult {
  const [section, ledger] = prepareTube(stated, trace);
  const points = section.diagram(steps, across);
  const [P, M] = [units.force.scale, units.moment.scale];
  const labels = points.map(({ landmark }) => (landmark ? OUTCOME_WORDS[landmark] : ""));
  const rows = points.map(({ Pn, Mn, PR, MR }, i) => [
    Pn / P,
    Mn / M,
    "",
    PR / P,
    MR / M,
    "",
    "",
    item(labels, i),
  ]);
  const point = item(points, row === undefined ? 0 : chosenRow(row, labels));
  if (ledger) traceTubePoint(section, point, across, ledger);
  return { table: [headers, ...rows], governing: point.PR / P };
}
