// One column on a page: its verdict, section, diagram and main steps. And its full steps, for the annex.
import { formatQuantity } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import type { Step } from "../../../src/trace";
import { splitSteps } from "../../audit/case-inputs";
import { interactionChart, planeOf } from "../../codes/interaction-chart";
import { sectionState } from "../../codes/section-state";
import { scaleToFit, sectionDrawing, type Drawing } from "../../drawing/section-drawing";
import { sizeText } from "../../drawing/size-text";
import type { Content, Part } from "../document";
import { ratioOf, statusWord, toneOf } from "../standing";
import { distinct, type Check, type ReportedRow } from "../subject/subject";
import { CHART_TEXTS, DATA_TITLES, TEXTS } from "../texts";
import { materialsOf, sectionOf, sizesOf, steelAmount, steelName } from "./sections";
import { planesTable, strengthSteps, withRatioNamed, withoutResiduals } from "./steps";
import { shownRatio } from "./summary";

/** In points. */
const [MAX_BREADTH, MAX_DEPTH] = [130, 95];

const titleOf = ({ id, combination }: ReportedRow): string => distinct([id, combination]).join(" · ");

function verdictOf(row: ReportedRow, t: Translate): Part {
  const { result, checks } = row.check ?? {};
  const figure =
    ratioOf(row) !== undefined
      ? `${t(TEXTS.ratio)}: ${shownRatio(row)}.`
      : result && checks && `Mc = ${formatQuantity([result.x.Mc, "moment"], checks.units, 4)}.`;
  const text = distinct([`${t(TEXTS.verdict)}: ${statusWord(row.status, t)}.`, figure]).join(" ");
  return { kind: "verdict", text, tone: toneOf(row.status) };
}

/** The diagram that governs: of one plane or, where both do together, the cut along the moment. */
function chartOf({ checks, column, result }: Check, t: Translate): Content[] {
  if (!column || !result) return [];
  const side = result.verdict ? planeOf(result.verdict) : "h";
  const chart = interactionChart(checks, column, result, t, side);
  if (chart.series.some(({ data }) => data.length === 0)) return [];
  return [{ chart: side === "both" ? chart : { ...chart, title: t(CHART_TEXTS.plane, { side }) } }];
}

function drawingOf(
  { checks, column, result }: Check,
  t: Translate,
): { drawing: Drawing; caption: string } | undefined {
  const section = sectionOf(column);
  if (!section) return undefined;
  const state = column?.section && sectionState(checks, column.section, result, t);
  const drawing = sectionDrawing(section, scaleToFit(section, MAX_BREADTH, MAX_DEPTH), state?.axis);
  return { drawing, caption: state?.caption ?? sizeText(section, checks.units) };
}

function figures(check: Check, t: Translate): Part[] {
  const drawn = drawingOf(check, t);
  const [chart] = chartOf(check, t);
  if (!drawn && !chart) return [];
  const cells = [
    drawn ? { drawing: drawn.drawing, label: drawn.caption, isCaptioned: true } : "",
    chart ?? "",
  ];
  return [{ kind: "table", widths: [34, 66], rows: [cells] }];
}

/** Those of the whole column. */
const SHARED_DATA = ["rec", "Ec", "Pu", "βd", "φef"];

function stepsOf(check: Check, t: Translate): ReturnType<typeof splitSteps> {
  return splitSteps(withoutResiduals(withRatioNamed(check.steps(), t), check.checks.units, true));
}

export function columnPage(row: ReportedRow, kindName: string | undefined, t: Translate): Part[] {
  const { check, warnings = [] } = row;
  const column = check?.column;
  if (!check || !column) return [];
  const { units } = check.checks;
  const { data, worked } = stepsOf(check, t);
  const stated = ({ symbol, result }: Step): string | undefined =>
    typeof result === "number" || typeof result === "object"
      ? `${symbol === "rec" ? t(TEXTS.cover) : symbol} = ${formatQuantity(result, units, 4)}`
      : undefined;
  const section = sectionOf(column);
  const description = distinct([
    sizesOf(column, units),
    section && steelName(section, row.bars, units, t),
    section && steelAmount(section, units),
    materialsOf(section ?? column, units),
    ...data.filter(({ symbol }) => SHARED_DATA.includes(symbol)).map(stated),
  ]).join(", ");
  const strength = strengthSteps(worked, !check.result);
  const ofPlanes = data.filter(({ symbol }) => symbol.replace(/,y$/, "") in DATA_TITLES);
  return [
    { kind: "heading", text: titleOf(row) },
    verdictOf(row, t),
    ...warnings.map(({ text, values }): Part => ({ kind: "warning", text: t(text, values) })),
    { kind: "paragraph", text: `${distinct([t(TEXTS.section), kindName]).join(" ")}: ${description}.` },
    { kind: "small", text: t(check.wholeNote()) },
    ...figures(check, t),
    planesTable(ofPlanes, worked, units, t),
    ...(strength.length > 0
      ? [
          {
            kind: "steps",
            steps: strength,
            units,
            title: t(check.result ? TEXTS.strength : TEXTS.refusal),
            isDense: true,
          } as const,
        ]
      : []),
  ];
}

export function fullSteps(row: ReportedRow, t: Translate): Part[] {
  const { check } = row;
  if (!check?.column) return [];
  const { units } = check.checks;
  const { data, worked } = stepsOf(check, t);
  const cells = data.map(({ symbol, result }): Content[] => [
    { symbols: [symbol] },
    typeof result === "number" || typeof result === "object" ? formatQuantity(result, units, 6) : "",
  ]);
  const third = Math.ceil(cells.length / 3);
  const rows = cells
    .slice(0, third)
    .map((_, at) => [0, 1, 2].flatMap((part) => cells[at + part * third] ?? ["", ""]));
  return [
    { kind: "subheading", text: titleOf(row) },
    verdictOf(row, t),
    { kind: "table", widths: [12, 21, 12, 21, 12, 22], isDense: true, rows },
    { kind: "steps", steps: worked, units, title: titleOf(row) },
  ];
}
