// Finds the tables of an export. Sheet names are cut short, so a table is known by its title or its headers.
import { fold, isBlank, type Grid } from "../../functions/boundary/cells";
import type { Parameters } from "../../functions/boundary/parameter";
import { joinTexts } from "../../functions/language";
import { Problem } from "../../functions/message";
import { isDataRow } from "../../functions/tables/data-rows";
import { headsTable } from "../../functions/tables/header-rows";
import { findLayout } from "../../functions/tables/layout";
import { parseUnit } from "../../functions/boundary/unit-labels";
import type { Sheet } from "../files/sheet";
import { ExportTable, isSameRow, type Origin } from "./export-table";
import { LAYOUTS, type Kind } from "./layouts";
import { holdsModelTable, titleIn, type ModelUnits } from "./model-file";

export type Tables = { readonly [K in Kind]: readonly ExportTable<K>[] };

const KINDS = Object.keys(LAYOUTS) as Kind[];

const titleOf = (row: Grid[number]): string | undefined => titleIn(row.find((cell) => !isBlank(cell)));

interface Block {
  readonly origin: Origin;
  readonly grid: Grid;
}

const STARTS_AS_NUMBER = /^\s*[-+]?[\d.]/;

const hasNumber = (row: Grid[number]): boolean =>
  row.some((cell) => typeof cell === "number" || (typeof cell === "string" && STARTS_AS_NUMBER.test(cell)));

const isUnitRow = (row: Grid[number]): boolean =>
  !row.every(isBlank) && row.every((cell) => isBlank(cell) || (typeof cell === "string" && parseUnit(cell)));

/** The kind of table that the first of these rows heads, with no title to say so. */
function kindHeaded(rows: Grid): Kind | undefined {
  return KINDS.find((kind) => {
    const { columns } = LAYOUTS[kind];
    if (!headsTable(rows[0] ?? [], columns)) return false;
    const layout = findLayout<Parameters>(rows, columns);
    if (layout?.topRow !== 0 || layout.problems.some((problem) => problem.kind === "missing")) return false;
    // The other tables have so few headers that an engineer's own sheet could have them too.
    const hasUnits = Object.values(layout.found).some((column) => column?.unit);
    return hasUnits || ["OutputCase", "AnalysisSection", "LoadName"].some((key) => key in layout.found);
  });
}

/** A header, a second row of it, and units. */
const HEADING_ROWS = 3;

/** A sheet or a CSV may hold several tables, at any depth. Each starts at its title or, with none, at its header. */
function blocksOf({ name, rows }: Sheet): (Block & { readonly kind: Kind | undefined })[] {
  const starts: { origin: Origin; kind: Kind | undefined }[] = [];
  // Between a title and its first numbers, a header is that title's.
  let isUnderTitle = false;
  rows.forEach((row, offset) => {
    const title = titleOf(row);
    if (title !== undefined) {
      const kind = KINDS.find((known) => LAYOUTS[known].title.test(fold(title)));
      starts.push({ origin: { sheet: name, title, offset }, kind });
      isUnderTitle = title !== "";
    } else if (hasNumber(row)) isUnderTitle = false;
    else if (!isUnderTitle) {
      const kind = kindHeaded(rows.slice(offset, offset + HEADING_ROWS));
      const last = starts.at(-1);
      // A header that comes again, as on each page, goes on with the same table and its units.
      const isRepeated =
        last &&
        kind === last.kind &&
        rows
          .slice(last.origin.offset, last.origin.offset + HEADING_ROWS + 1)
          .some((first, at) => last.origin.offset + at < offset && isSameRow(first, row));
      const hasUnitsAbove = offset > 0 && isUnitRow(rows[offset - 1] ?? []);
      if (kind && !isRepeated)
        starts.push({
          origin: { sheet: name, title: "", offset: hasUnitsAbove ? offset - 1 : offset },
          kind,
        });
    }
  });
  return starts.map(({ origin, kind }, index) => ({
    origin,
    kind,
    grid: rows.slice(origin.offset, starts[index + 1]?.origin.offset),
  }));
}

/** Whether a sheet with these rows in it is worth reading. */
export function holdsExport(rows: Grid): boolean {
  return holdsModelTable(rows) || blocksOf({ name: "", rows }).some(({ kind }) => kind);
}

function open<K extends Kind>(
  kind: K,
  origin: Origin,
  grid: Grid,
  units: ModelUnits | undefined,
): ExportTable<K> {
  const layout = findLayout(grid, LAYOUTS[kind].columns);
  const refusal = layout?.problems.find((problem) => problem.kind !== "near")?.message;
  if (layout && !refusal) return new ExportTable(kind, origin, grid, layout, units);
  const noHeader = { es: "falta la fila de encabezados.", en: "the header row is missing." };
  throw new Problem(joinTexts({ es: "{sheet}:", en: "{sheet}:" }, { es: "{es}", en: "{en}" }), {
    sheet: origin.sheet.slice(0, 40),
    ...(refusal ?? noHeader),
  });
}

export interface Found {
  readonly tables: Tables;
  /** The titles of the tables that no importer reads, and the names of the sheets with no table. */
  readonly others: readonly string[];
  /** Rows with numbers above a sheet's first table, as `Sheet 1:20`. */
  readonly loose: readonly string[];
  /** The sheets too large to be searched to their end. */
  readonly unsearched: readonly string[];
}

/** A table that states no units takes the model's, if they are given. */
export function findTables(sheets: readonly Sheet[], units?: ModelUnits): Found {
  const found: ExportTable<Kind>[] = [];
  const [others, loose]: [string[], string[]] = [[], []];
  for (const sheet of sheets) {
    if (sheet.format) continue;
    const blocks = blocksOf(sheet);
    const first = blocks[0]?.origin.offset;
    if (first === undefined) others.push(sheet.name);
    else if (sheet.rows.slice(0, first).some(isDataRow)) loose.push(`${sheet.name} 1:${first}`);
    for (const { origin, grid, kind } of blocks) {
      if (kind) found.push(open(kind, origin, grid, units));
      else if (origin.title !== "" || grid.length > 1) others.push(origin.title || sheet.name);
    }
  }
  const ofKind = (kind: Kind): unknown =>
    found.filter((table) => table.kind === kind && table.rows.length + table.strayRows.length > 0);
  return {
    tables: Object.fromEntries(KINDS.map((kind) => [kind, ofKind(kind)])) as Tables,
    others,
    loose,
    unsearched: sheets.flatMap(({ name, searched }) => (searched === "top" ? name : [])),
  };
}
