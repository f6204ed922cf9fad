// The code check of the chosen rows, as formulas that need no add-in.
import { cellAt, corner, qualified, type Area } from "../../../functions/boundary/address";
import { CellError, type Cell } from "../../../functions/boundary/cells";
import { pacer, type Progress } from "../../../functions/boundary/slices";
import { NAMESPACE } from "../../../functions/catalogue";
import { Problem, type Message, type Translate } from "../../../functions/message";
import { findLayout } from "../../../functions/tables/layout";
import { formula } from "../../../importers/files/entry";
import { PALETTE } from "../../charts/palette";
import { trimmed } from "../../formulas/evaluate";
import { referencesOf } from "../../formulas/expression";
import { placeText } from "../../workbook/cell-text";
import { writeNewSheet, type SheetPlan } from "../../workbook/new-sheet";
import type { Workbook } from "../../workbook/workbook";
import { inputsOf } from "../case-inputs";
import { caveatsIn, withCaveats, type Chosen } from "../chosen";
import { inputRowOf } from "../sources";
import { TEXTS as VIEW_TEXTS } from "../texts";
import { VERSION } from "../version";
import { Block, type Audited } from "./block";
import { cell, indexOf, Page, TITLE, WARNING } from "./layout";
import { ALARMS, TEXTS } from "./texts";

/** A range of options is a few rows; anything larger is a lookup table, which the comparison watches instead. */
const MAX_WATCHED = 60;

/** Of one check, which keeps its formula within Excel's 8,192 characters. */
const MAX_HEADERS = 40;

/** The rows that can go on one sheet: those of one formula over a plain range, whose steps name their data. */
function auditedRows(cases: readonly Chosen[]): Audited[] {
  const rows = cases.flatMap((chosen): Audited[] => {
    const {
      account,
      formula: { shape },
    } = chosen;
    if (!account || account instanceof CellError) return [];
    const input = inputRowOf(chosen, account);
    const isLinked = input?.table.keys.some((key) => input.cellOf(key));
    if (!input || !isLinked || shape !== "same" || chosen.from !== cases[0]?.from)
      throw new Problem(VIEW_TEXTS.notAuditable);
    return [{ chosen, account, input }];
  });
  if (rows.length === 0) throw new Problem(VIEW_TEXTS.allRefused);
  return rows;
}

/** The cells behind the formula's other arguments: its code, units and options. */
async function settingsOf({ from }: Chosen, workbook: Workbook): Promise<[string, Area, Cell][]> {
  const settings: [string, Area, Cell][] = [];
  for (const [index, [name, { columns }]] of Object.entries(from.declared.parameters).entries()) {
    const expression = from.call.args[index];
    for (const reference of expression && !columns ? referencesOf(expression) : []) {
      const area = await trimmed(reference, workbook);
      if (area.rows * area.columns > MAX_WATCHED) continue;
      (await workbook.read(area)).values.forEach((line, r) =>
        line.forEach((value, c) =>
          settings.push([name, cellAt(area.sheet, area.row + r, area.column + c), value]),
        ),
      );
    }
  }
  return settings;
}

/** The rows of the formula's table from its header to its first data, in parts. */
function headingsOf({ chosen: { from } }: Audited): Area[] {
  const [expression, grid] = [from.call.args[0], from.args[0]];
  const inputs = Object.values(from.declared.parameters)[0]?.columns;
  const layout = grid && inputs && findLayout(grid, inputs);
  if (!layout || expression?.kind !== "reference") return [];
  const top = Math.min(layout.topRow, ...layout.unitRows);
  const { sheet, row, column, columns } = expression.area;
  return Array.from({ length: Math.ceil(columns / MAX_HEADERS) }, (_, part) => ({
    sheet,
    row: row + top,
    rows: layout.firstRow - top,
    column: column + part * MAX_HEADERS,
    columns: Math.min(MAX_HEADERS, columns - part * MAX_HEADERS),
  }));
}

export async function auditPlan(
  cases: readonly Chosen[],
  workbook: Workbook,
  t: Translate,
  progress: Progress,
): Promise<SheetPlan & { written: number }> {
  const rows = auditedRows(cases);
  const [{ chosen }] = rows as [Audited];
  const anchor = corner(chosen.formula.area);
  const page = new Page(t);
  const head = page.add({ step: t(TEXTS.title) }, TITLE);
  const name = `${NAMESPACE}.${chosen.from.declared.name}`;
  const stated = inputsOf(chosen).filter((input) => chosen.from.declared.parameters[input.name]?.isSetting);
  page.add({
    step: [
      t(TEXTS.made, { name, cell: placeText(anchor), version: VERSION }),
      ...stated.map((input) => `${input.name}: ${input.text}`),
    ].join(" · "),
  });
  for (const { message } of caveatsIn(cases)) page.add({ step: t(message.text, message.values) }, WARNING);
  page.add({ step: t(TEXTS.how) });
  page.add({ step: t(TEXTS.limits) });
  page.add();

  // Without the add-in its formula gives #NAME?, which is error type 5.
  const hasAddIn = cell(
    "value",
    page.add({ step: t(TEXTS.addIn), value: formula(`IFERROR(ERROR.TYPE(${qualified(anchor)})<>5,TRUE)`) }),
  );
  const firstSetting = page.next;
  for (const setting of await settingsOf(chosen, workbook)) page.addWatch(...setting, hasAddIn);
  // A header says which input its column is, and in what unit.
  for (const heading of headingsOf(rows[0] as Audited))
    page.addHeadingWatch(heading, (await workbook.read(heading)).values.flat(), hasAddIn);
  const shared = { hasAddIn, settingAlarms: page.alarms(firstSetting, page.next) };

  page.add();
  page.addHeader({
    step: t(TEXTS.summary),
    symbol: t(TEXTS.symbol),
    formula: t(TEXTS.status),
    value: t(TEXTS.native),
    unit: t(TEXTS.unit),
    shown: NAMESPACE,
    check: t(TEXTS.check),
  });
  const summary = page.next;
  rows.forEach(() => page.add());
  const pace = pacer(progress);
  for (const [index, row] of rows.entries()) {
    await pace(index / rows.length);
    page.set(summary + index, new Block(page, row, shared).write());
  }
  page.set(head, {
    check: page.check(`${page.alarms(summary, summary + rows.length)}=0`, TEXTS.valid, ALARMS.rewrite),
  });
  return { ...page.plan(t(TEXTS.sheet)), written: rows.length };
}

export async function writeAuditSheet(
  cases: readonly Chosen[],
  workbook: Workbook,
  t: Translate,
  progress: Progress,
): Promise<Message> {
  const plan = await auditPlan(cases, workbook, t, (done) => progress(done / 4));
  const sheet = await writeNewSheet(workbook, plan, (done) => progress((1 + 3 * done) / 4));
  const checks = { sheet, row: 0, column: indexOf("check"), rows: plan.rows.length, columns: 1 };
  const rules = Object.values(ALARMS).map((alarm) => ({
    text: t(alarm),
    fill: PALETTE.alarm,
    colour: PALETTE.paper,
  }));
  await workbook.colour(checks, checks.column, rules);
  await workbook.select(cellAt(sheet, 0, 0));
  const skipped = cases.length - plan.written;
  const message = {
    text: skipped > 0 ? VIEW_TEXTS.auditedSome : VIEW_TEXTS.audited,
    values: { sheet, count: plan.written, skipped },
    warns: skipped > 0,
  };
  return withCaveats(message, cases);
}
