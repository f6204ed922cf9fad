// The row of a survey that is selected in its table or in one of its result sheets, and the reverse.
import { cellAt, corner, intersection, type Area } from "../../functions/boundary/address";
import type { Cell } from "../../functions/boundary/cells";
import { shown } from "../../functions/catalogue/table-rows";
import { labelKey } from "../../functions/tables/table";
import { readAll } from "../workbook/blocks";
import { ownSheets } from "../workbook/own-sheets";
import type { Workbook } from "../workbook/workbook";
import { KEY_ROW, VERDICT_HEADERS } from "../results/titles";
import { rowAt, type Survey } from "./survey";
import { sheetKey } from "./write";

const nameOf = ([id = null, combination = null]: readonly Cell[]): string =>
  JSON.stringify([id, combination].map((cell) => labelKey(shown(cell))));

const nameAt = ({ checks: { table } }: Survey, row: number): string =>
  nameOf([table.cell(row, "id"), table.cell(row, "combinacion")]);

/** Which of the table's result sheets this is, if any. */
async function styleOf(
  workbook: Workbook,
  { source }: Survey,
  sheet: string,
): Promise<"spill" | "governing" | undefined> {
  const styles = ["spill", "governing"] as const;
  const names = await ownSheets(
    workbook,
    styles.map((style) => sheetKey(source, style, "results")),
  );
  return styles[names.indexOf(sheet)];
}

export async function selectedRow(workbook: Workbook, survey: Survey): Promise<number | undefined> {
  const { source, checks, governing } = survey;
  const cell = corner(await workbook.selection());
  if (intersection(cell, source.area)) return rowAt(survey, cell.row - source.area.row);
  const style = cell.row > KEY_ROW ? await styleOf(workbook, survey, cell.sheet) : undefined;
  if (!style) return undefined;
  const name = nameOf((await workbook.read({ ...cell, column: 0, columns: 2 })).values[0] ?? []);
  // The sheet may be under another code, or older than the table, so a row is taken only under its own name.
  const rows = style === "spill" ? [cell.row - KEY_ROW - 1] : governing;
  return rows.find((row) => row < checks.table.size && nameAt(survey, row) === name);
}

async function inResults(workbook: Workbook, survey: Survey, row: number): Promise<Area | undefined> {
  const { sheet } = await workbook.selection();
  const style = await styleOf(workbook, survey, sheet);
  if (!style) return undefined;
  const [top, rows] = style === "spill" ? [KEY_ROW + 1 + row, 1] : [KEY_ROW + 1, survey.governing.length];
  const { values } = await readAll(workbook, { ...cellAt(sheet, top, 0), rows, columns: 2 });
  const at = values.findIndex((cells) => nameOf(cells) === nameAt(survey, row));
  return at < 0 ? undefined : { ...cellAt(sheet, top + at, 0), columns: VERDICT_HEADERS.length };
}

/** In the result sheet if the user is looking at it, and otherwise in the table. */
export async function selectRow(workbook: Workbook, survey: Survey, row: number): Promise<void> {
  const { area, layout, values, loads } = survey.source;
  const inTable = (): Area | undefined => {
    const id = labelKey(shown(survey.checks.table.cell(row, "id")));
    const column = survey.source.chosen.id ?? layout.found.id?.column;
    const at =
      loads === "factored"
        ? layout.firstRow + row
        : values.findIndex(
            (cells, line) =>
              line >= layout.firstRow &&
              typeof column === "number" &&
              labelKey(shown(cells[column] ?? null)) === id,
          );
    return at < 0 ? undefined : { ...area, row: area.row + at, rows: 1 };
  };
  const place = (await inResults(workbook, survey, row)) ?? inTable();
  if (place) await workbook.select(place);
}
