// A building's columns as they are to be built: with their own bars where those are given, and else with their type's.
import type { Argument } from "../../../functions/boundary/cells";
import { joinTexts, same } from "../../../functions/language";
import { inputTable } from "../../../importers/building/job/table";
import type { Job } from "../../../importers/building/job/job";
import { UNKNOWN } from "../../../importers/building/report";
import { at, type Work } from "../../../src/numerics/work";
import { floorOf } from "../../building/sheets/layout";
import { barLength, linesOfColumns } from "../../building/sheets/tables";
import { TEXTS } from "../texts";
import { governingRows, optionsOf, textAt, typesCall } from "./rows";
import { distinct, NO_SUBJECT, type ReportedRow, type Subject } from "./subject";

/** A column that the building is known to have. */
export interface Listed {
  readonly id: string;
  readonly floor: string;
  readonly line: string;
  /** Its section's name in the model. */
  readonly property: string;
  /** What the import says of it, in Spanish. */
  readonly remark: string;
  /** It can have no verdict until the user gives more. */
  readonly isLacking?: boolean;
}

/** `args` are those of COLUMNAS_TIPOS. A listed column that its table lacks is `unchecked`. */
export function* buildingSubject(args: readonly Argument[], listed: readonly Listed[]): Work<Subject> {
  const call = yield* typesCall(args);
  const { checks, groups } = call;
  const { table } = checks;
  const waiting = new Map(listed.map((column) => [column.id, column]));
  const rows: ReportedRow[] = [];
  for (const [position, group] of groups.entries()) {
    const [first = 0] = group;
    const id = textAt(checks, first, "id");
    const { floor = "", line = id, property = "", remark = "", isLacking } = waiting.get(id) ?? {};
    waiting.delete(id);
    const isGiven = Boolean(table.cell(first, "seccion")) || Boolean(table.cell(first, "armado"));
    const designed = yield* call.rowsAt(position);
    const own = isGiven ? yield* at(1, governingRows(checks, group)) : designed;
    for (const row of own) {
      const place = { floor, line };
      if (isLacking || (row.status === "invalid" && row.note.es.includes(`"${UNKNOWN}"`))) {
        const note = remark ? same(remark) : row.note;
        rows.push({ id, combination: "", status: "incomplete", note, bars: "", type: "", place });
        continue;
      }
      const note = joinTexts(row.note, remark ? same(remark) : undefined);
      rows.push({ ...row, note, place, ...(isGiven && { type: property, length: designed[0]?.length }) });
    }
  }
  for (const { id, floor, line } of waiting.values()) {
    const place = { floor, line };
    rows.push({ id, combination: "", status: "unchecked", note: TEXTS.noForces, bars: "", type: "", place });
  }
  const combinations = distinct(groups.flat().map((row) => textAt(checks, row, "combinacion")));
  return { ...NO_SUBJECT, rows, combinations, options: optionsOf(args) };
}

/** `options` are those of COLUMNAS_TIPOS. Every row of forces is checked. */
export function* subjectOfJob(job: Job, options: string): Work<Subject> {
  const { code, units } = job.settings;
  const [headers = [], ...loads] = inputTable(job.columns, units);
  const own = job.columns.flatMap(({ loads: { length }, bars, top, foot }) =>
    Array.from({ length }, () => [bars || null, Math.abs(top - foot)]),
  );
  const table = [
    [...headers, "armado", barLength(units)],
    ...loads.map((load, row) => [...load, ...(own[row] ?? [])]),
  ];
  const lines = linesOfColumns(job);
  const listed = job.columns.map((column, index): Listed => ({
    id: column.id,
    floor: floorOf(column, units),
    line: lines[index] ?? column.id,
    property: column.property,
    remark: [...column.lacks, ...column.remarks].join(" "),
    isLacking: column.lacks.length > 0,
  }));
  const subject = yield* buildingSubject([table, [[code.name]], [[units.name]], [[options || null]]], listed);
  return { ...subject, combinations: job.cases, notes: job.notes };
}
