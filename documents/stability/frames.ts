// The results of a table, from the same functions that its cells call.
import { CellError, NO_ANSWER, type Result } from "../../functions/boundary/cells";
import { isAmbiguous } from "../../functions/boundary/numbers";
import { CLASE_MARCO, DELTA_SIMPLE } from "../../functions/catalogue/stability/simplified";
import { joinTexts } from "../../functions/language";
import { isEmpty } from "../../functions/tables/blanks";
import { atMost } from "../../src/numerics/compare";
import { FITTED_FRAME_ASPECT } from "../../src/stability/simplified";
import type { Message } from "../../functions/message";
import { a1, cellAt, type Area } from "../../functions/boundary/address";
import { CLASSES, type ClassStyle } from "./classes";
import { exactInputs, type ExactInputs } from "./exact";
import { MEASURES, type Measure } from "./fields";
import { conversionOf, factor, scaled, type Columns } from "./formulas";
import { isReadable } from "./recognise";
import { readerOf, type Reading } from "./source";
import { dataArea, headingOf, type FrameTable } from "./table";
import { TEXTS } from "./texts";

export interface Frame {
  readonly id: string;
  /** Its row of the table. */
  readonly area: Area;
  readonly columnAspect: number | undefined;
  readonly frameAspect: number | undefined;
  readonly style: ClassStyle | undefined;
  readonly delta: Result;
  /** Once it has been worked out, for a row that gives its storeys, bays and load. */
  readonly exact?: Result;
  readonly attention: Message | undefined;
}

export interface Classification {
  readonly table: FrameTable;
  readonly columns: Columns;
  readonly exact: ExactInputs | undefined;
  /** Rows with no measure at all are left out. */
  readonly frames: readonly Frame[];
}

/** Undefined until every measure has a column of its own and a unit. */
export function classify(table: FrameTable): Classification | undefined {
  const { mapping, units, values } = table;
  if (!isReadable(table, MEASURES)) return undefined;
  const rows = values.slice(table.firstRow);
  const reader = readerOf(table);
  const read = { h: reader("h"), b: reader("b"), h1: reader("h1"), d: reader("d") };
  const readings = Object.values(read);
  const exact = exactInputs(table, read, reader);
  const data = dataArea(table);

  const { system, factors } = conversionOf(units);
  const args = MEASURES.map((measure) => scaled(read[measure].numbers, factors[measure]));
  const unidades = system ? [[system]] : null;
  const classes = CLASE_MARCO.call([...args.slice(2), unidades]);
  const deltas = DELTA_SIMPLE.call([...args, unidades]);

  const heading = headingOf(values, table);
  const frames = rows.flatMap((row, offset): Frame[] => {
    if (readings.every(({ cells }) => isEmpty(cells[offset])) || heading(row) === "same") return [];
    const ratio = (top: Measure, bottom: Measure): number | undefined => {
      const [above, below] = [read[top].numbers[offset]?.[0], read[bottom].numbers[offset]?.[0]];
      if (typeof above !== "number" || typeof below !== "number" || below === 0) return undefined;
      return (above * factor(units[top], units[bottom])) / below;
    };
    const id = row[mapping.id ?? -1] ?? "";
    const area = { ...data, row: data.row + offset, rows: 1 };
    const delta = deltas[offset]?.[0] ?? "";
    const frameAspect = ratio("h", "b");
    return [
      {
        id: id instanceof CellError ? id.code : String(id),
        area,
        columnAspect: ratio("h1", "d"),
        frameAspect,
        style: CLASSES.find(({ word }) => word === classes[offset]?.[0]),
        delta,
        attention:
          badCell(readings, offset, area) ??
          badCell(exact?.extras ?? [], offset, area) ??
          doubtfulResult(delta, frameAspect),
      },
    ];
  });
  return {
    table,
    frames,
    exact,
    columns: { h: read.h.source, b: read.b.source, h1: read.h1.source, d: read.d.source },
  };
}

function badCell(readings: readonly Reading[], offset: number, { sheet, row }: Area): Message | undefined {
  const unread = readings.filter(
    ({ cells, numbers }) => typeof numbers[offset]?.[0] !== "number" && !isEmpty(cells[offset]),
  );
  const bad = unread.find(({ cells }) => typeof cells[offset] === "string") ?? unread[0];
  if (!bad) return undefined;
  const given = bad.cells[offset];
  const values = { field: bad.field, cell: a1(cellAt(sheet, row, bad.source.column)) };
  if (given instanceof CellError) return { text: TEXTS.holdsError, values };
  if (typeof given !== "string") return undefined;
  return { text: isAmbiguous(given) ? TEXTS.ambiguousNumber : TEXTS.notANumber, values };
}

function doubtfulResult(delta: Result, frameAspect: number | undefined): Message | undefined {
  if (delta instanceof CellError && delta.message) return { text: delta.message };
  if (frameAspect !== undefined && !atMost(frameAspect, FITTED_FRAME_ASPECT)) {
    return {
      text: TEXTS.extrapolated,
      values: { aspect: frameAspect.toFixed(2), limit: FITTED_FRAME_ASPECT },
    };
  }
  return undefined;
}

/** With each row's exact δ, from `workExact`. That it is higher outweighs any other remark. */
export function withExact(classification: Classification, results: readonly Result[]): Classification {
  const first = dataArea(classification.table).row;
  const frames = classification.frames.map((frame): Frame => {
    const exact = results[frame.area.row - first] ?? "";
    const { delta, attention } = frame;
    if (typeof exact === "number" && typeof delta === "number" && exact > delta) {
      const values = { exact: exact.toFixed(3), delta: delta.toFixed(3) };
      return { ...frame, exact, attention: { text: TEXTS.exactIsHigher, values } };
    }
    const reason = exact instanceof CellError && (exact.code === NO_ANSWER || !attention) && exact.message;
    return { ...frame, exact, attention: reason ? { text: joinTexts(TEXTS.noExact, reason) } : attention };
  });
  return { ...classification, frames };
}
