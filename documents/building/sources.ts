// Where an export comes from: the workbook's own sheets, or files.
import type { Area } from "../../functions/boundary/address";
import { paced, pacer, type Cancellation, type Progress } from "../../functions/boundary/slices";
import { holdsExport } from "../../importers/building/find-tables";
import { readModel, type Model } from "../../importers/building/model";
import { openFile } from "../../importers/files/read-file";
import { FIRST_ROWS, MAX_CELLS, tooLarge, type Sheet } from "../../importers/files/sheet";
import { readUnmerged } from "../workbook/merges";
import type { Workbook } from "../workbook/workbook";

/** No exported table is wider, even with the user's own columns beside it. */
const MAX_COLUMNS = 200;

/** The share of the progress bar that reading takes. */
const READING = 0.9;

export type Source = (progress: Progress, cancellation: Cancellation) => Promise<Sheet[]>;

const SEARCHED_CELLS = 10_000;

/** Most tables start at the top, so the first request is small. */
async function holdsExportIn(workbook: Workbook, area: Area, cancellation: Cancellation): Promise<boolean> {
  const height = Math.floor(SEARCHED_CELLS / area.columns);
  for (
    let from = 0, to = FIRST_ROWS;
    !cancellation.aborted;
    [from, to] = [to - FIRST_ROWS, to - FIRST_ROWS + height]
  ) {
    const { values } = await workbook.read({
      ...area,
      row: area.row + from,
      rows: Math.min(to, area.rows) - from,
    });
    if (holdsExport(values)) return true;
    if (to >= area.rows) break;
  }
  return false;
}

export function sheetsOf(workbook: Workbook): Source {
  return async (progress, cancellation) => {
    const names = await workbook.sheetNames();
    const sheets: Sheet[] = [];
    let cells = 0;
    for (const [index, name] of names.entries()) {
      const used = cancellation.aborted ? undefined : await workbook.usedArea(name);
      if (!used) continue;
      const columns = Math.min(used.columns, MAX_COLUMNS);
      if (!(await holdsExportIn(workbook, { ...used, columns }, cancellation))) {
        sheets.push({ name, rows: [], searched: "whole" });
        continue;
      }
      // From A1, so that a message names the right cell.
      const area = {
        sheet: name,
        row: 0,
        column: 0,
        rows: used.row + used.rows,
        columns: used.column + columns,
      };
      if ((cells += area.rows * area.columns) > MAX_CELLS) throw tooLarge();
      const { values } = await readUnmerged(workbook, area, (done) => {
        if (cancellation.aborted) throw new Error("The reading was cancelled.");
        progress((index + done) / names.length);
      });
      sheets.push({ name, rows: values });
    }
    return sheets;
  };
}

export function filesOf(files: readonly File[]): Source {
  return async (progress, cancellation) => {
    const sheets: Sheet[] = [];
    for (const [index, file] of files.entries()) {
      const share: Progress = (done) => progress((index + done) / files.length);
      sheets.push(...(await openFile(file, { content: holdsExport }, share, cancellation)));
    }
    return sheets;
  };
}

export async function loadModel(
  source: Source,
  progress: Progress,
  cancellation: Cancellation,
): Promise<Model> {
  const sheets = await source((done) => progress(READING * done), cancellation);
  return paced(
    readModel(sheets),
    pacer((done) => progress(READING + (1 - READING) * done), cancellation),
  );
}
