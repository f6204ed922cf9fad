// Finds the tables of an export. Sheet names are cut short, so a table is known by its title or its headers.
import { fold, isBlank, type Grid } from "../../functions/boundary/cells";
import type { Parameters } from "../../functions/boundary/parameter";
import { joinTexts } from "../../functions/language";
import { findLayout } from "../../functions/tables/layout";
import { FIRST_ROWS, type Sheet } from "../files/sheet";
import { Problem } from "../message";
import { ExportTable, type Origin } from "./export-table";
import { LAYOUTS, type Kind } from "./layouts";

export type Tables = { readonly [K in Kind]: readonly ExportTable<K>[] };

const KINDS = Object.keys(LAYOUTS) as Kind[];

function titleOf(row: Grid[number]): string | undefined {
  const first = row.find((cell) => !isBlank(cell));
  if (typeof first !== "string" || !/^\s*TABLE\s*:/i.test(first)) return undefined;
  return first.replace(/^[^:]*:|"/g, "").trim();
}

/** A sheet or a CSV may hold several tables, each under its title. */
function blocksOf({ name, rows }: Sheet): { origin: Origin; grid: Grid }[] {
  const origins: Origin[] = [{ sheet: name, title: "", offset: 0 }];
  rows.forEach((row, offset) => {
    const title = titleOf(row);
    if (title !== undefined) origins.push({ sheet: name, title, offset });
  });
  return origins.map((origin, index) => ({
    origin,
    grid: rows.slice(origin.offset, origins[index + 1]?.offset),
  }));
}

function kindOf({ title }: Origin, grid: Grid): Kind | undefined {
  if (title !== "") return KINDS.find((kind) => LAYOUTS[kind].title.test(fold(title)));
  return KINDS.find((kind) => {
    const layout = findLayout<Parameters>(grid.slice(0, FIRST_ROWS), LAYOUTS[kind].columns);
    if (!layout || layout.problems.some((problem) => problem.kind === "missing")) return false;
    // The other tables have so few headers that an engineer's own sheet could have them too.
    const hasUnits = Object.values(layout.found).some((column) => column?.unit);
    return hasUnits || ["OutputCase", "AnalysisSection", "LoadName"].some((key) => key in layout.found);
  });
}

/** Whether a sheet that begins so is worth reading. */
export function holdsExport(firstRows: Grid): boolean {
  return blocksOf({ name: "", rows: firstRows }).some(({ origin, grid }) => kindOf(origin, grid));
}

function open<K extends Kind>(kind: K, origin: Origin, grid: Grid): ExportTable<K> {
  const layout = findLayout(grid, LAYOUTS[kind].columns);
  const refusal = layout?.problems.find((problem) => problem.kind !== "near")?.message;
  if (layout && !refusal) return new ExportTable(kind, origin, grid, layout);
  const noHeader = { es: "falta la fila de encabezados.", en: "the header row is missing." };
  throw new Problem(joinTexts({ es: "{sheet}:", en: "{sheet}:" }, { es: "{es}", en: "{en}" }), {
    sheet: origin.sheet.slice(0, 40),
    ...(refusal ?? noHeader),
  });
}

export function findTables(sheets: readonly Sheet[]): Tables {
  const found = sheets.flatMap(blocksOf).flatMap(({ origin, grid }) => {
    const kind = kindOf(origin, grid);
    return kind ? open(kind, origin, grid) : [];
  });
  const ofKind = (kind: Kind): unknown =>
    found.filter((table) => table.kind === kind && table.rows.length > 0);
  return Object.fromEntries(KINDS.map((kind) => [kind, ofKind(kind)])) as Tables;
}
