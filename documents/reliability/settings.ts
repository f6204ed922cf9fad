// What the user asks of a study: the form's text, and the arguments that it stands for.
import { isBlank, type Argument, type Grid, type Literal } from "../../functions/boundary/cells";
import { isAmbiguous, parseTypedNumber } from "../../functions/boundary/numbers";
import { STUDY } from "../../functions/catalogue/reliability/cases";
import { PRESENT_FACTORS, STUDY_VARIATION } from "../../src/reliability/loads";
import { Problem, type Translate } from "../../functions/message";
import { intersection, parseReference, qualified, type Area } from "../../functions/boundary/address";
import { readAll } from "../workbook/blocks";
import type { Workbook } from "../workbook/workbook";
import { TEXTS } from "./texts";

/** In the order of the sheet, where the last five are a range of options. */
export const NUMBERS = [
  "muestras",
  "semilla",
  "k",
  "FCM",
  "FCV",
  "covAnalisis",
  "covMuerta",
  "covViva",
] as const;
export const FACTOR_KEYS = ["FCM", "FCV"] as const;
export const VARIATION_KEYS = ["covAnalisis", "covMuerta", "covViva"] as const;
export const LISTS = ["esbelteces", "relaciones"] as const;

export type NumberKey = (typeof NUMBERS)[number];
export type ListKey = (typeof LISTS)[number];
export type RangeKey = "sections" | "statistics";

/** A range that is left empty stands for the study's own data. */
export type Form = Readonly<Record<NumberKey | ListKey | RangeKey, string>>;

export const STUDY_FORM: Form = {
  sections: "",
  statistics: "",
  muestras: "1000",
  semilla: "1",
  esbelteces: STUDY.slenderness.join("; "),
  relaciones: STUDY.ratios.join("; "),
  k: String(STUDY.k),
  FCM: String(PRESENT_FACTORS.dead),
  FCV: String(PRESENT_FACTORS.live),
  covAnalisis: String(STUDY_VARIATION.analysis),
  covMuerta: String(STUDY_VARIATION.dead),
  covViva: String(STUDY_VARIATION.live),
};

export interface Source {
  readonly area: Area;
  readonly values: Grid;
}

/** Text that is no number is left for the functions to refuse, in their own words. */
export interface Settings {
  readonly numbers: Readonly<Record<NumberKey, Literal>>;
  readonly lists: Readonly<Record<ListKey, readonly Literal[]>>;
  readonly sections: Source | undefined;
  readonly statistics: Source | undefined;
}

const MAX_CELLS = 20_000;

export async function readSource(workbook: Workbook, text: string): Promise<Source | undefined> {
  if (isBlank(text)) return undefined;
  const typed = parseReference(text.trim().replace(/^=/, ""), (await workbook.selection()).sheet);
  const sheet = (await workbook.sheetNames()).find(
    (name) => name.toLowerCase() === typed?.sheet.toLowerCase(),
  );
  if (!typed || sheet === undefined) throw new Problem(TEXTS.notRange, { text });
  const area = { ...typed, sheet };
  const range = qualified(area);
  if (area.rows * area.columns > MAX_CELLS) throw new Problem(TEXTS.largeRange, { range, limit: MAX_CELLS });
  const { values } = await readAll(workbook, area);
  if (values.flat().every(isBlank)) throw new Problem(TEXTS.emptyRange, { range });
  return { area, values };
}

export async function readSettings(workbook: Workbook, form: Form, t: Translate): Promise<Settings> {
  const empty = [...NUMBERS, ...LISTS].find((key) => isBlank(form[key].replaceAll(";", "")));
  if (empty) throw new Problem(TEXTS.emptyField, { field: t(TEXTS[empty]) });
  const number = (text: string): Literal => parseTypedNumber(text) ?? text;
  // 10.000 samples may well be ten thousand.
  const numberOf = (key: NumberKey): Literal =>
    key === "muestras" && isAmbiguous(form[key]) ? form[key] : number(form[key]);
  // A comma is a decimal mark, unless a space follows it.
  const list = (text: string): Literal[] => [
    ...new Set(
      text
        .split(/,\s+|[;\s]+/)
        .filter(Boolean)
        .map(number),
    ),
  ];
  const rising = (values: Literal[]): Literal[] => values.sort((a, b) => Number(a) - Number(b));
  return {
    numbers: Object.fromEntries(NUMBERS.map((key) => [key, numberOf(key)])) as Settings["numbers"],
    lists: { esbelteces: rising(list(form.esbelteces)), relaciones: rising(list(form.relaciones)) },
    sections: await readSource(workbook, form.sections),
    statistics: await readSource(workbook, form.statistics),
  };
}

/** The form's ranges with their sheets, so that they stay the same ones when another sheet is shown. */
export function pinnedRanges({ sections, statistics }: Settings): Pick<Form, RangeKey> {
  return { sections: sourceText(sections), statistics: sourceText(statistics) };
}

export function sourceText(source: Source | undefined): string {
  return source ? qualified(source.area) : "";
}

export function optionsOf({ numbers }: Settings, keys: readonly NumberKey[]): NonNullable<Argument> {
  return keys.map((key) => [key, numbers[key]]);
}

/** The selection as a range: one cell of a table stands for the table, and sections lose their header. */
export async function selectedRange(workbook: Workbook, key: RangeKey): Promise<string> {
  const selection = await workbook.selection();
  const used = await workbook.usedArea(selection.sheet);
  const area = used && intersection(selection, used);
  if (!area) throw new Problem(TEXTS.emptyRange, { range: qualified(selection) });
  if (key === "statistics")
    return qualified(area.rows * area.columns === 1 ? await workbook.region(area) : area);

  const [top = []] = (await workbook.read({ ...area, rows: 1 })).values;
  const hasHeader = area.rows > 1 && top.every((cell) => typeof cell === "string" && !cell.includes(";"));
  return qualified(hasHeader ? { ...area, row: area.row + 1, rows: area.rows - 1 } : area);
}
