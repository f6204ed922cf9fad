// The cases that the selection stands for.
import { cellAt, intersection, qualified, type Area } from "../../functions/boundary/address";
import { isBlank, type Cell } from "../../functions/boundary/cells";
import { pacer, type Cancellation } from "../../functions/boundary/slices";
import type { Language } from "../../functions/language";
import { Problem, translator, type Message } from "../../functions/message";
import { behindVerdicts } from "../results/sheet";
import { callsAddIn, formulaBehind, type CellFormula } from "../formulas/cell-formula";
import { cellText, placeText } from "../workbook/cell-text";
import { snapshotOf } from "../workbook/snapshot";
import type { Workbook } from "../workbook/workbook";
import { agrees } from "./agreement";
import { caveatsOf } from "./caveats";
import { distinctCaveats, type Caveat } from "./caveats/caveat";
import { EvaluatedCall, type Case, type Offset } from "./evaluated-call";
import { LABELS } from "./sources";
import { TEXTS } from "./texts";

export const MAX_CASES = 1000;

/** How far down the left edge of the selection spills are looked for. */
const EDGE_ROWS = 5;

/** How many caveats a job's message repeats. Its document has them all. */
const CAVEATS_SAID = 3;

export interface Chosen extends Case {
  /** Its result: one cell or, for a table, one row. */
  readonly place: Area;
  readonly formula: CellFormula;
  /** What the sheet shows there, and for a table the header above it. Empty where the formula alters the result. */
  readonly shown: readonly Cell[];
  readonly headers: readonly Cell[];
  /** Of its formula. */
  readonly caveats: readonly Caveat[];
}

/** A row's id and load combination, as the result shows them. */
export function labelOf({ headers, shown }: Chosen): string {
  const cells = [...LABELS, "nudo", "barra"].map((header) => shown[headers.indexOf(header)] ?? null);
  return cells
    .flatMap((cell) => (isBlank(cell) ? [] : typeof cell === "number" ? String(cell) : cellText(cell)))
    .join(" · ");
}

/** Of all the cases, each once. */
export function caveatsIn(cases: readonly Chosen[]): Caveat[] {
  return distinctCaveats([...new Set(cases.map(({ caveats }) => caveats))].flat());
}

/** A job's message, which is no success while its cases have caveats. */
export function withCaveats(message: Message, cases: readonly Chosen[]): Message {
  const caveats = caveatsIn(cases).slice(0, CAVEATS_SAID);
  if (caveats.length === 0) return message;
  const inLanguage = (language: Language): string =>
    [...caveats.map((caveat) => caveat.message), message]
      .map(({ text, values }) => translator(language)(text, values))
      .join(" ");
  const values = { ...message.values, es: inLanguage("es"), en: inLanguage("en") };
  return { text: { es: "{es}", en: "{en}" }, values, warns: true };
}

async function formulasIn(selection: Area, workbook: Workbook): Promise<CellFormula[]> {
  const { formulas } = await workbook.read(selection);
  const found = new Map<string, CellFormula>();
  let last: CellFormula | undefined;
  for (const [row, line] of formulas.entries()) {
    for (const [column, text] of line.entries()) {
      const cell = cellAt(selection.sheet, selection.row + row, selection.column + column);
      // A spill from outside the selection comes in at its top or left edge.
      const mayBeSpilled = !text && (row === 0 || (column === 0 && row < EDGE_ROWS));
      if (!(mayBeSpilled || callsAddIn(text)) || (last && intersection(last.area, cell))) continue;
      last = (await formulaBehind(cell, workbook)) ?? last;
      if (last && callsAddIn(last.text)) found.set(qualified(last.area), last);
      if (found.size > MAX_CASES) throw new Problem(TEXTS.tooMany, { most: MAX_CASES });
    }
  }
  return [...found.values()];
}

/** Selecting only the header of a table that answers row by row chooses all its rows. */
function offsetsIn(selection: Area, { area, shape, hasHeader }: CellFormula, from: EvaluatedCall): Offset[] {
  const part = intersection(selection, area) ?? area;
  const [top, left] = [part.row - area.row, part.column - area.column];
  if (shape === "unknown") return [{ down: 0, across: 0 }];
  if (!from.isTable) {
    return Array.from({ length: Math.min(part.rows * part.columns, 20 * MAX_CASES) }, (_, index) => ({
      down: top + Math.floor(index / part.columns),
      across: left + (index % part.columns),
    }));
  }
  const takesTable = Object.values(from.declared.parameters).some(({ columns }) => columns);
  const isHeader = top === 0 && part.rows === 1;
  if (!hasHeader || (isHeader && !takesTable)) return [{ down: 0, across: 0 }];
  const [first, end] = [Math.max(1, top), isHeader ? area.rows : top + part.rows];
  return Array.from({ length: end - first }, (_, index) => ({ down: first + index, across: 0 }));
}

/** Refuses a case that the sheet does not show: its document would not describe the workbook. */
export async function chosenCases(
  live: Workbook,
  cancellation: Cancellation,
  progress: (done: number) => void,
): Promise<Chosen[]> {
  const workbook = snapshotOf(live);
  const asked = await behindVerdicts(await workbook.selection(), workbook);
  const used = await workbook.usedArea(asked.sheet);
  const selection = used && intersection(asked, used);
  const formulas = selection ? await formulasIn(selection, workbook) : [];
  const pace = pacer(progress);
  const chosen: Chosen[] = [];

  for (const [index, formula] of formulas.entries()) {
    const { area, shape, calls, unreadable } = formula;
    const cell = placeText({ ...area, rows: 1, columns: 1 });
    if (unreadable.length > 0) throw new Problem(TEXTS.unreadable, { cell });
    const caveats = await caveatsOf(formula, workbook);
    for (const call of calls) {
      const from = await EvaluatedCall.of(call, workbook, cancellation);
      if (!from.declared.account) continue;
      if (shape === "unknown" && from.rows * from.columns > 1) throw new Problem(TEXTS.unreadable, { cell });
      const rowAt = async (place: Area): Promise<readonly Cell[]> =>
        shape === "same" ? ((await workbook.read(place)).values[0] ?? []) : [];
      const headers = from.isTable && formula.hasHeader ? await rowAt({ ...area, rows: 1 }) : [];
      const offsets = offsetsIn(selection ?? asked, formula, from);
      for (const [done, at] of offsets.entries()) {
        await pace((index + done / offsets.length) / formulas.length);
        if (cancellation.aborted) return [];
        const corner = cellAt(area.sheet, area.row + at.down, area.column + at.across);
        const place = from.isTable ? { ...corner, columns: area.columns } : corner;
        const isGoverning = from.isTable && at.down === 0 && area.rows > 1;
        const shown = isGoverning ? [] : await rowAt(place);
        if (shown.length > 0 && shown.every(isBlank)) continue;
        const found = await from.caseAt(at, cancellation);
        if (shown.length > 0 && !agrees(found, shown))
          throw new Problem(TEXTS.stale, { cell: placeText(place) });
        if (found.account) chosen.push({ ...found, place, formula, shown, headers, caveats });
        if (chosen.length > MAX_CASES) throw new Problem(TEXTS.tooMany, { most: MAX_CASES });
      }
    }
  }
  if (chosen.length === 0) throw new Problem(TEXTS.nothingChosen);
  return chosen;
}
