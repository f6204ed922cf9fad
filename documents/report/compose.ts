// What a report says: a cover with the summary and the unconfirmed rules, then a chapter for each case.
import { intersection, type Area } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import type { Account } from "../../functions/boundary/define";
import { NAMESPACE } from "../../functions/catalogue";
import type { Language } from "../../functions/language";
import { translator, type Translate } from "../../functions/message";
import { inputsOf, splitSteps, type Input } from "../audit/case-inputs";
import type { Caveat } from "../audit/caveats/caveat";
import { caveatsIn, labelOf, type Chosen } from "../audit/chosen";
import { outcomeOf } from "../audit/outcome";
import { inputRowOf } from "../audit/sources";
import { statusOf } from "../audit/status";
import { VERSION } from "../audit/version";
import { placeText } from "../workbook/cell-text";
import { chartsOf } from "./charts";
import { noteOf } from "./checked-column";
import { unconfirmedParts } from "./codes";
import type { Content, Part, Report } from "./document";
import { drawingsOf } from "./drawings";
import { TEXTS } from "./texts";

export interface Cover {
  readonly language: Language;
  readonly project: string;
  readonly date: Date;
}

const validOf = ({ account }: Chosen): Account | undefined =>
  account instanceof CellError ? undefined : account;

const distinct = (texts: readonly (string | undefined)[]): string[] =>
  [...new Set(texts)].filter((text) => text !== undefined);

function codeOf(chosen: Chosen): string | undefined {
  const code = validOf(chosen)?.inputs.find(({ name }) => name === "norma")?.value;
  return (code as { name?: string } | undefined)?.name;
}

function titleOf(chosen: Chosen): string {
  return labelOf(chosen) || `${NAMESPACE}.${chosen.from.declared.name} · ${placeText(chosen.place)}`;
}

function unitsText({ units }: Account, t: Translate): string {
  const { name, size, length, stress, force, moment } = units;
  const labels = distinct([size, length, stress, force, moment].map(({ label }) => label));
  return name ? `${name} (${labels.join(", ")})` : t(TEXTS.consistent);
}

function warnings(caveats: readonly Caveat[], t: Translate): Part[] {
  return caveats.map(({ message }) => ({ kind: "warning", text: t(message.text, message.values) }));
}

function cover(cases: readonly Chosen[], { project, date, language }: Cover, t: Translate): Part[] {
  const functions = [...new Set(cases.map(({ from }) => from.declared))];
  const codes = distinct(cases.map(codeOf));
  const facts: [string, string][] = [
    [t(TEXTS.project), project],
    [t(TEXTS.date), date.toLocaleDateString(language, { dateStyle: "long" })],
    [t(TEXTS.program), `Esbeltez ${VERSION}`],
    ...functions.map(({ name, summary }): [string, string] => [
      t(TEXTS.method),
      `${NAMESPACE}.${name}: ${t(summary)}`,
    ]),
    [t(TEXTS.code), codes.join(", ")],
    [
      t(TEXTS.units),
      distinct(cases.flatMap((one) => validOf(one) ?? []).map((one) => unitsText(one, t))).join("; "),
    ],
  ];
  const rows = cases.map((chosen) => {
    const { answered, text } = outcomeOf(chosen, t);
    return [
      labelOf(chosen) || chosen.from.declared.name,
      placeText(chosen.place),
      answered ? text : t(TEXTS.noAnswer),
      statusOf(chosen, t),
    ];
  });
  const hasVerdicts = rows.some((row) => row[3]);
  return [
    { kind: "title", text: t(TEXTS.title) },
    ...warnings(caveatsIn(cases), t),
    { kind: "table", widths: [25, 75], rows: facts.filter(([, text]) => text) },
    ...codes.flatMap((code) =>
      unconfirmedParts(
        code,
        t,
        cases.filter((one) => codeOf(one) === code).map((one) => validOf(one)?.steps ?? []),
      ),
    ),
    { kind: "subheading", text: t(TEXTS.summary) },
    {
      kind: "table",
      header: [TEXTS.case, TEXTS.cell, TEXTS.result, ...(hasVerdicts ? [TEXTS.verdict] : [])].map((text) =>
        t(text),
      ),
      widths: hasVerdicts ? [30, 25, 25, 20] : [30, 25, 45],
      rows: hasVerdicts ? rows : rows.map((row) => row.slice(0, 3)),
    },
  ];
}

/** Two to a line. */
function inputsPart(chosen: Chosen, t: Translate): Part {
  const cells = ({ name, isSymbol, text, isDefault, sources }: Input): Content[] => [
    isSymbol ? { symbol: name } : name,
    isDefault ? `${text} (${t(TEXTS.byDefault)})` : text,
    sources
      .map((source) => ("area" in source ? placeText(source.area, chosen.place.sheet) : source.call.name))
      .join(", "),
  ];
  const inputs = inputsOf(chosen).map(cells);
  const half = Math.ceil(inputs.length / 2);
  const header = [TEXTS.datum, TEXTS.value, TEXTS.cell].map((text) => t(text));
  return {
    kind: "table",
    header: [...header, ...header],
    widths: [12, 24, 14, 12, 24, 14],
    rows: inputs.slice(0, half).map((left, index) => [...left, ...(inputs[half + index] ?? ["", "", ""])]),
  };
}

/** Rows left out of a table do not change the cases in it, nor does an index made in another of its rows. */
function ownCaveats(chosen: Chosen): Caveat[] {
  const [account, table] = [validOf(chosen), chosen.from.call.args[0]];
  const own = account && inputRowOf(chosen, account)?.cellOf("id");
  const isInAnotherRow = (cell: Area): boolean =>
    own !== undefined &&
    cell.row !== own.row &&
    table?.kind === "reference" &&
    intersection(table.area, cell) !== undefined;
  return chosen.caveats.filter(({ kind, area }) => kind === "factor" && !isInAnotherRow(area));
}

function chapter(chosen: Chosen, t: Translate): Part[] {
  const account = validOf(chosen);
  const { answered, text } = outcomeOf(chosen, t);
  const [status, note] = [statusOf(chosen, t), noteOf(chosen, t)];
  const steps = splitSteps(account?.steps ?? []).worked;
  const parts: Part[] = [
    { kind: "heading", text: titleOf(chosen) },
    {
      kind: "verdict",
      text: `${status ? `${t(TEXTS.verdict)}: ${status}. ` : ""}${t(answered ? TEXTS.result : TEXTS.noAnswer)}: ${text}`,
    },
  ];
  parts.push(...warnings(ownCaveats(chosen), t));
  if (answered && note) parts.push({ kind: "paragraph", text: note });
  parts.push({ kind: "subheading", text: t(TEXTS.data) }, inputsPart(chosen, t));
  if (!account) return parts;
  parts.push(...drawingsOf(chosen, account, t));
  if (answered) parts.push(...chartsOf(chosen, account, t).map((chart): Part => ({ kind: "chart", chart })));
  if (steps.length > 0)
    parts.push({ kind: "subheading", text: t(TEXTS.steps) }, { kind: "steps", steps, units: account.units });
  return parts;
}

export function composeReport(cases: readonly Chosen[], details: Cover): Report {
  const t = translator(details.language);
  return {
    language: details.language,
    title: t(TEXTS.title),
    footer: [details.project, t(TEXTS.title), `Esbeltez ${VERSION}`].filter(Boolean).join(" · "),
    chapters: [() => cover(cases, details, t), ...cases.map((chosen) => () => chapter(chosen, t))],
  };
}
