// A case of any function but those that check columns: its inputs, pictures and all its steps.
import { CellError, type Grid, type Result } from "../../../functions/boundary/cells";
import type { Account } from "../../../functions/boundary/define";
import { findFunction } from "../../../functions/catalogue";
import { seccion, type StatedSection } from "../../../functions/catalogue/sections/section-text";
import type { Translate } from "../../../functions/message";
import { inputsOf, splitSteps, type Input } from "../../audit/case-inputs";
import { labelOf, type Chosen } from "../../audit/chosen";
import { outcomeOf } from "../../audit/outcome";
import { cellUnder, statusOf } from "../../audit/status";
import type { PlottedChart } from "../../charts/xy-chart";
import { diagramChart } from "../../codes/interaction-chart";
import { scaleToFit, sectionDrawing } from "../../drawing/section-drawing";
import { sizeText } from "../../drawing/size-text";
import { directrixChart } from "../../nonlinear/directrix-chart";
import type { Content, Part } from "../document";
import { otherTone } from "../standing";
import { ownWarnings } from "../subject/from-cases";
import { TEXTS } from "../texts";
import { sectionText } from "./sections";
import { withoutResiduals } from "./steps";
import { CONSISTENT } from "../../../functions/boundary/units";

/** In points. */
const [MAX_BREADTH, MAX_DEPTH] = [300, 120];

export const accountOf = ({ account }: Chosen): Account | undefined =>
  account instanceof CellError ? undefined : account;

export function codeOf(chosen: Chosen): string | undefined {
  const code = accountOf(chosen)?.inputs.find(({ name }) => name === "norma")?.value;
  return (code as { name?: string } | undefined)?.name;
}

export const caseName = (chosen: Chosen, index: number, t: Translate): string =>
  labelOf(chosen) || `${t(TEXTS.case)} ${index + 1}`;

/** The text that stands for a section in a cell is put in words. Any other is left as it is. */
function inWords(text: string, t: Translate): string {
  if (!/^\w+;.*=/s.test(text)) return text;
  try {
    const { section, units } = seccion.read(text, "seccion", CONSISTENT);
    return sectionText(section, units, t);
  } catch (error) {
    if (error instanceof CellError) return text;
    throw error;
  }
}

export function resultOf(chosen: Chosen, t: Translate): ReturnType<typeof outcomeOf> {
  const { answered, text } = outcomeOf(chosen, t);
  return { answered, text: inWords(text, t) };
}

/** Two to a line. */
function inputsPart(chosen: Chosen, t: Translate): Part {
  const cells = ({ name, isSymbol, text, isDefault }: Input): Content[] => [
    isSymbol ? { symbols: [name] } : name,
    isDefault ? `${text} (${t(TEXTS.byDefault)})` : inWords(text, t),
  ];
  const inputs = inputsOf(chosen).map(cells);
  const half = Math.ceil(inputs.length / 2);
  const header = [TEXTS.datum, TEXTS.value].map((text) => t(text));
  return {
    kind: "table",
    header: [...header, ...header],
    widths: [16, 34, 16, 34],
    rows: inputs.slice(0, half).map((left, index) => [...left, ...(inputs[half + index] ?? ["", ""])]),
  };
}

function chartOf({ from, args }: Chosen, { units }: Account, t: Translate): PlottedChart | undefined {
  const { name } = from.declared;
  const tableOf = (other: string): Grid<Result> => findFunction(other)?.call(args) ?? [];
  if (name === "INTERACCION") return diagramChart(tableOf(name), units, t);
  if (name !== "DIRECTRIZ" && name !== "DIRECTRIZ_MU") return undefined;
  return directrixChart({ units, points: tableOf("DIRECTRIZ").slice(1) }, t);
}

function drawingOf({ section, units }: StatedSection): Part {
  const drawing = sectionDrawing(section, scaleToFit(section, MAX_BREADTH, MAX_DEPTH));
  return { kind: "drawing", drawing, caption: sizeText(section, units) };
}

export function otherCase(chosen: Chosen, index: number, t: Translate): Part[] {
  const account = accountOf(chosen);
  const { answered, text } = resultOf(chosen, t);
  const [status, note] = [statusOf(chosen, t), cellUnder(chosen, "nota")];
  const { sheet, row } = chosen.place;
  const tone = otherTone(chosen);
  const parts: Part[] = [
    { kind: "heading", text: caseName(chosen, index, t) },
    {
      kind: "verdict",
      text: `${status ? `${t(TEXTS.verdict)}: ${status}. ` : ""}${t(answered ? TEXTS.result : TEXTS.noAnswer)}: ${text}`,
      ...(tone !== "good" && { tone }),
    },
    ...ownWarnings(chosen).map(({ text: warning, values }): Part => ({
      kind: "warning",
      text: t(warning, values),
    })),
    {
      kind: "paragraph",
      text: `${t(chosen.from.declared.summary)} ${t(TEXTS.source, { sheet, row: row + 1 })}`,
    },
  ];
  if (answered && note) parts.push({ kind: "paragraph", text: note });
  parts.push({ kind: "subheading", text: t(TEXTS.data) }, inputsPart(chosen, t));
  if (!account) return parts;

  const { inputs, units } = account;
  const stated = inputs.find(({ name }) => name === "seccion")?.value as StatedSection | undefined;
  if (stated) parts.push(drawingOf(stated));
  const chart = answered ? chartOf(chosen, account, t) : undefined;
  if (chart?.series.every(({ data }) => data.length > 0)) parts.push({ kind: "chart", chart });
  const steps = withoutResiduals(splitSteps(account.steps).worked, units, false);
  if (steps.length > 0) parts.push({ kind: "steps", steps, units, title: t(TEXTS.steps) });
  return parts;
}
