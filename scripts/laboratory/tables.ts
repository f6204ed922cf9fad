// A comparison as Markdown.
import { largestBy } from "../../src/numerics/lists";
import { statistics, type Comparison, type Ratio } from "./comparison";
import { AISC_H1, AISC_PLASTIC, GENERAL, isWithinAiscLimits, MODEL, type Method } from "./predictions";
import type { Specimen } from "./specimens";

type Cells = readonly (string | number)[];

const HEADLINE = new Map([
  [MODEL, "Model column"],
  [GENERAL, "General method"],
  [AISC_H1, AISC_H1.label],
  [AISC_PLASTIC, AISC_PLASTIC.label],
]);

/** From this Le/h, second-order effects matter in a cantilever. */
const SLENDER = 10;

function markdown(header: Cells, rows: readonly Cells[]): string {
  const line = (cells: Cells): string =>
    `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** Mean, variation and lowest. */
function figures(ratios: readonly Ratio[], digits: number): string[] {
  const { mean, variation, lowest } = statistics(ratios.map(({ ratio }) => ratio));
  return [mean, variation, lowest].map((figure) =>
    ratios.length > 0 && Number.isFinite(figure) ? figure.toFixed(digits) : "–",
  );
}

function groupRow(
  { specimens, ratios }: Comparison,
  methods: readonly Method[],
  title: string,
  holds: (specimen: Specimen) => boolean,
): Cells {
  const cells = methods.map((method) => {
    const own = ratios.get(method)?.filter(({ specimen }) => holds(specimen));
    return own ? figures(own, 2).join(", ") : "";
  });
  return [title, specimens.filter(holds).length, ...cells];
}

function groupTable(
  first: string,
  comparisons: readonly Comparison[],
  rows: (methods: Method[]) => Cells[],
): string {
  const shown = [...HEADLINE].filter(([method]) => comparisons.some(({ ratios }) => ratios.has(method)));
  return markdown(
    [first, "Tests", ...shown.map(([, title]) => title)],
    rows(shown.map(([method]) => method)),
  );
}

export function summaryTable(comparisons: readonly Comparison[]): string {
  return groupTable("Set", comparisons, (methods) =>
    comparisons.map((one) => groupRow(one, methods, one.title, () => true)),
  );
}

function methodsTable({ ratios }: Comparison): string {
  const rows = [...ratios].map(([{ label, ea }, own]) => [
    label,
    ea,
    own.length,
    ...figures(own, 3),
    own.length > 0 ? largestBy(own, ({ ratio }) => -ratio).specimen.name : "",
    own.filter(({ ratio }) => ratio < 1).length,
  ]);
  return markdown(["Method", "ea", "Tests", "Mean", "Variation", "Lowest", "Its specimen", "Under 1"], rows);
}

function seriesTable(comparison: Comparison): string {
  const names = [...new Set(comparison.specimens.map(({ series }) => series))];
  return groupTable("Series", [comparison], (methods) => [
    ...names.map((name) => groupRow(comparison, methods, name, ({ series }) => series === name)),
    comparison.ratios.has(AISC_H1)
      ? groupRow(comparison, methods, "_All within AISC's limits on materials_", isWithinAiscLimits)
      : groupRow(
          comparison,
          methods,
          `_All with Le/h of ${SLENDER} or more_`,
          ({ slenderness }) => slenderness >= SLENDER,
        ),
  ]);
}

function refusalList({ refusals }: Comparison): string[] {
  const lines = [...new Set(refusals.map(({ specimen }) => specimen))].map((specimen) => {
    const own = refusals.filter((refusal) => refusal.specimen === specimen);
    const methods = own.map(({ method }) => method.label + (method.ea && ` (ea ${method.ea})`));
    return `- ${specimen.name}, by ${methods.join(", ")}. ${[...new Set(own.map(({ reason }) => reason))].join(" ")}`;
  });
  return lines.length > 0 ? ["With no prediction, and left out of those figures:", lines.join("\n")] : [];
}

export function setSection(comparison: Comparison): string {
  const slenderness = comparison.specimens.map((specimen) => specimen.slenderness);
  const range = [Math.min(...slenderness), Math.max(...slenderness)]
    .map((value) => value.toFixed(0))
    .join(" to ");
  return [
    `#### ${comparison.title}`,
    `Test over prediction in ${comparison.specimens.length} tests, with Le/h from ${range}.`,
    methodsTable(comparison),
    seriesTable(comparison),
    ...refusalList(comparison),
  ].join("\n\n");
}
