// All that writing a building will do, worked out before any cell is touched.
import { a1, cellAt } from "../../../functions/boundary/address";
import type { Cell } from "../../../functions/boundary/cells";
import { Problem, type Translate } from "../../../functions/message";
import type { Job } from "../../../importers/building/job/job";
import { TOPICS, UNKNOWN, type Note } from "../../../importers/building/report";
import type { Entry } from "../../../importers/files/entry";
import { cellText } from "../../workbook/cell-text";
import { mergeTable, readSheet, type KeptTable, type Merged, type Merging } from "../../workbook/kept-table";
import { freeSheetName } from "../../workbook/new-sheet";
import { rewriting, type OwnCell, type Rewriting } from "../../workbook/own-cells";
import type { Contents, Workbook } from "../../workbook/workbook";
import type { Call, Pace } from "./calls";
import { inOrder, listed, listedForces, listedResults, type Listed } from "./changes";
import {
  callCells,
  forceLinkHeaders,
  forceLinks,
  PLACE_HEADER,
  resultCells,
  scheduleCells,
  wholeColumn,
} from "./formulas";
import { selectLoads, type LoadedColumn } from "./governing";
import type { Layout } from "./layout";
import { ROLES, type Answers, type BuildingRecord, type Role, type TableRole } from "./record";
import { readResults } from "./results";
import * as tables from "./tables";
import { NOTES, SHEET_NAMES, TEXTS } from "./texts";

export interface Request {
  readonly job: Job;
  readonly layout: Layout;
  readonly answers: Answers;
  /** The building to update. Without it, every sheet is new. */
  readonly last?: BuildingRecord | undefined;
}

export interface Plan {
  readonly record: BuildingRecord;
  /** The sheets to add. */
  readonly fresh: readonly Role[];
  readonly merged: Readonly<Partial<Record<TableRole, Merged>>>;
  readonly rewritten: readonly (readonly [Role, Rewriting])[];
  /** Empty for a new building. */
  readonly changes: readonly Listed[];
  readonly notes: readonly Note[];
}

const NOTHING: Contents = { values: [], formulas: [] };

/** Those of the last import, and a free name for each that is new. A table that the user may have edited must be there. */
async function nameSheets(
  workbook: Workbook,
  last: BuildingRecord | undefined,
  t: Translate,
): Promise<{ names: Record<Role, string>; present: Set<Role> }> {
  const existing = await workbook.sheetNames();
  const present = new Set(ROLES.filter((role) => existing.some((name) => name === last?.sheets[role])));
  const names: [Role, string][] = [];
  for (const role of ROLES) {
    const known = last?.sheets[role];
    if (known && !present.has(role) && last.tables[role as TableRole])
      throw new Problem(TEXTS.sheetGone, { sheet: known });
    names.push([
      role,
      known && present.has(role) ? known : await freeSheetName(workbook, t(SHEET_NAMES[role])),
    ]);
  }
  return { names: Object.fromEntries(names) as Record<Role, string>, present };
}

/** A spreadsheet's lookup ignores case, and would give one column the other's result. */
function requireDistinct(ids: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    const other = seen.get(id.toLowerCase()) ?? id;
    if (other !== id) throw new Problem(TEXTS.sameName, { id, other });
    seen.set(id.toLowerCase(), id);
  }
}

/** By row and header: the values of the cells that the user has changed. */
function overridesIn({ changes }: Merged): Map<string, Map<string, Cell>> {
  const overrides = new Map<string, Map<string, Cell>>();
  for (const change of changes) {
    const [name = ""] = change.key;
    if ("users" in change && change.users)
      overrides.set(
        name,
        (overrides.get(name) ?? new Map<string, Cell>()).set(change.header, change.users.value),
      );
  }
  return overrides;
}

const asCell = (entry: Entry | undefined): Cell => (typeof entry === "object" ? null : (entry ?? null));

/** Each column as the sheets will have it. One that rests on an edit keeps all its rows, as does each that `isWhole`. */
function loadedColumns(
  job: Job,
  forces: KeptTable,
  merged: Readonly<Record<"columns" | "storeys", Merged>>,
  isWhole: (id: string) => boolean,
): LoadedColumn[] {
  const [ofColumns, ofStoreys] = [overridesIn(merged.columns), overridesIn(merged.storeys)];
  const indices = new Map(
    tables.indicesOf(job).flatMap((both) => both.map((one) => [one?.name, one?.value] as const)),
  );
  const { headers, rows } = merged.columns.written;
  const linked = tables.linkedHeaders(job.settings.units);
  let first = 0;
  return job.columns.map(({ id, loads: { length } }, at) => {
    const own = ofColumns.get(id);
    const cell = (header: string): Cell =>
      own?.has(header) ? (own.get(header) ?? null) : asCell(rows[at]?.[headers.indexOf(header)]);
    const storeys = tables.INDEX_LINKS.map(([, header]) => cellText(cell(header)));
    const index = (name: string): Cell =>
      name === ""
        ? null
        : ((ofStoreys.get(name) ? ofStoreys.get(name)?.get("indice") : indices.get(name)) ?? UNKNOWN);
    return {
      id,
      shared: [...linked.map(cell), ...storeys.map(index)],
      loads: forces.rows.slice(first, (first += length)) as Cell[][],
      given: Boolean(cell("seccion")) || Boolean(cell("armado")),
      whole: isWhole(id) || own !== undefined || storeys.some((name) => ofStoreys.has(name)),
    };
  });
}

/** Turns the patterns of `tables.ts` into formulas. Text in quotes is left as it is. */
function speller(drifts?: Merged): NonNullable<Merging["spell"]> {
  return (pattern, row, columns) =>
    pattern.replace(/"(?:[^"]|"")*"|\[(drifts )?(\w+)\]/g, (text, other?: string, key?: string) => {
      const places = [...((other ? drifts?.columns : columns) ?? [])];
      const [, column] = places.find(([header]) => tables.keyOf(header) === key) ?? [];
      if (column === undefined) return text;
      return other ? wholeColumn(drifts?.sheet ?? "", column) : a1(cellAt("", row, column));
    });
}

/** The id of each row under the header, once the table is written over what its sheet holds. */
function idsIn({ columns, height, writes }: Merged, held: Contents): string[] {
  const column = columns.get("id") ?? 0;
  return Array.from({ length: height - 1 }, (_, at) => {
    const written = writes.get(column)?.get(at + 1);
    return cellText(written === undefined ? (held.values[at + 1]?.[column] ?? null) : asCell(written));
  });
}

function reportCells(notes: readonly Note[], t: Translate): OwnCell[] {
  return notes.flatMap(({ topic, text, values }, row): OwnCell[] => [
    [row, 0, t(TOPICS[topic])],
    [row, 1, t(text, values)],
  ]);
}

export function rowsNote([written, all]: BuildingRecord["rows"]): Note {
  return {
    topic: "assumed",
    text: written < all ? NOTES.governingRows : NOTES.allRows,
    values: { written, all },
  };
}

export async function planBuilding(
  workbook: Workbook,
  request: Request,
  t: Translate,
  pace: Pace,
): Promise<Plan> {
  const { job, layout, answers, last } = request;
  const { units } = job.settings;
  if (job.columns.length === 0) throw new Problem(TEXTS.noColumns);
  requireDistinct(job.columns.map(({ id }) => id));
  if (last && last.answers.units !== answers.units)
    throw new Problem(TEXTS.otherUnits, { units: last.answers.units });
  const { names, present } = await nameSheets(workbook, last, t);
  const contents = new Map<Role, Contents>();
  for (const role of present) contents.set(role, await readSheet(workbook, names[role]));
  const merge = (role: TableRole, next: KeptTable, more?: Partial<Merging>): Merged =>
    mergeTable({
      sheet: names[role],
      held: contents.get(role) ?? NOTHING,
      last: last?.tables[role],
      next,
      ...more,
    });

  const hasDrifts = job.storeys.length > 1 || present.has("drifts");
  const drifts = hasDrifts ? merge("drifts", tables.driftsTable(job), { spell: speller() }) : undefined;
  const storeys = merge("storeys", tables.storeysTable(job), { spell: speller(drifts) });
  const columns = merge("columns", tables.columnsTable(job));

  const allForces = tables.forcesTable(job);
  const mergeForces = (rows: KeptTable["rows"]): Merged =>
    merge(
      "forces",
      { ...allForces, rows },
      { computed: [...forceLinkHeaders(units), PLACE_HEADER], reusesRows: true },
    );
  // With nothing to write, the rows that stay are those that hold something of the user's.
  const touched = new Set(
    mergeForces([]).changes.flatMap(({ kind, key }) => (kind === "removed" ? [] : key[0])),
  );
  const hasOwnDrifts = drifts !== undefined && overridesIn(drifts).size > 0;
  const isUnforeseen = (id: string): boolean => hasOwnDrifts || touched.has(id);
  const loaded = loadedColumns(
    job,
    allForces,
    { columns, storeys },
    (id) => answers.allRows || isUnforeseen(id),
  );
  const headers = [...allForces.headers, ...forceLinkHeaders(units)];
  const { verdicts, loads } = await selectLoads(loaded, headers, answers, pace);
  const forces = mergeForces(allForces.rows.filter((row) => loads.has(row as Cell[])));

  const rows = [loads.size, allForces.rows.length] as const;
  const warning = rowsNote(rows);
  const ids = idsIn(forces, contents.get("forces") ?? NOTHING);
  const cellsOf = (call: Call): OwnCell[] =>
    callCells(call, forces, answers, { workbook, sheet: names[call], ids });
  const tooLarge: Note[] =
    forces.height * forces.columns.size > (workbook.maxCallCells ?? Infinity)
      ? [{ topic: "warning", text: NOTES.typesNeedDesktop, values: { sheet: names.types } }]
      : [];
  const order = Object.keys(TOPICS);
  const notes = [warning, ...tooLarge, ...job.notes].sort(
    (a, b) => order.indexOf(a.topic) - order.indexOf(b.topic),
  );
  const heading = [...job.notes.filter(({ topic }) => topic === "warning"), ...tooLarge, warning]
    .map(({ text, values }) => t(text, values))
    .join(" ");
  const floors = layout.floors.map(({ name }) => name);
  const lines = [...new Set(tables.linesOfColumns(job))].sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  const cells = {
    forces: forceLinks(forces, columns, storeys, units),
    design: cellsOf("design"),
    check: cellsOf("check"),
    types: cellsOf("types"),
    results: resultCells(columns, names, units, heading, present.has("results") ? last?.cells.results : []),
    schedule: scheduleCells({ sheet: names.results, rows: columns.height - 1 }, floors, lines, units, t),
    report: reportCells(notes, t),
  };
  const rewritten = (Object.keys(cells) as (keyof typeof cells)[]).map((role) => {
    // The links move with their headers, so they are not looked for where they were.
    const before = (last?.cells[role] ?? []).map((cell, at): OwnCell =>
      role === "forces" ? [1, cells.forces[at]?.[1] ?? cell[1], cell[2]] : cell,
    );
    return [role, rewriting(names[role], contents.get(role) ?? NOTHING, before, cells[role])] as const;
  });

  const shown = present.has("results")
    ? await readResults(workbook, names.results)
    : new Map<string, never>();
  const changes = [
    ...rewritten.flatMap(([, { displaced }]) =>
      displaced.map(({ area, text }): Listed => ({
        kind: "displaced",
        sheet: area.sheet,
        name: a1(area),
        users: text,
      })),
    ),
    ...[columns, storeys, drifts].flatMap((table) => (table ? listed(table.sheet, table.changes) : [])),
    ...listedForces(forces.sheet, forces.changes),
    ...listedResults(names.results, shown, new Map([...verdicts].filter(([id]) => !isUnforeseen(id)))),
  ];
  const roles = ROLES.filter((role) => role !== "drifts" || hasDrifts);
  const merged = { columns, storeys, forces, ...(drifts && { drifts }) };
  return {
    record: {
      answers,
      sheets: Object.fromEntries(roles.map((role) => [role, names[role]])),
      tables: Object.fromEntries(Object.entries(merged).map(([role, { written }]) => [role, written])),
      cells,
      layout,
      rows,
      basis: {
        notes: job.notes,
        cases: job.cases,
        linked: forceLinkHeaders(units),
        partial: loaded
          .filter((column) => column.loads.some((load) => !loads.has(load)))
          .map(({ id, shared }) => [id, verdicts.get(id)?.relacion ?? null, ...shared] as const),
      },
    },
    fresh: roles.filter((role) => !present.has(role)),
    merged,
    rewritten,
    changes: last ? inOrder(changes) : [],
    notes,
  };
}
