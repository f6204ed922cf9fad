// The results of a table, from the same functions that its cells call.
import { CellError, isBlank, type Argument, type Cell, type Result } from "../../functions/boundary/cells";
import { CLASE_MARCO, DELTA_SIMPLE } from "../../functions/catalogue/simplified";
import { atMost } from "../../src/numerics/compare";
import { FITTED_FRAME_ASPECT } from "../../src/stability/simplified";
import type { Message } from "../message";
import type { Area } from "../workbook/address";
import { CLASSES, type ClassStyle } from "./classes";
import { conversionOf, factor, type Columns } from "./formulas";
import { MEASURES, type Measure } from "./recognise";
import { dataArea, firstDataRow, type FrameTable } from "./table";
import { TEXTS } from "./texts";

export interface Frame {
  readonly id: string;
  /** Its row of the table. */
  readonly area: Area;
  readonly columnAspect: number | undefined;
  readonly frameAspect: number | undefined;
  readonly style: ClassStyle | undefined;
  readonly delta: Result;
  readonly attention: Message | undefined;
}

export interface Classification {
  readonly table: FrameTable;
  readonly columns: Columns;
  /** Rows with no measure at all are left out. */
  readonly frames: readonly Frame[];
}

/** Undefined until every measure has a column of its own. */
export function classify(table: FrameTable): Classification | undefined {
  const { mapping, units } = table;
  const { h, b, h1, d } = mapping;
  if (h === undefined || b === undefined || h1 === undefined || d === undefined) return undefined;
  if (new Set([h, b, h1, d]).size < MEASURES.length) return undefined;
  const index = { h, b, h1, d };
  const rows = table.values.slice(firstDataRow(table));
  const data = dataArea(table);

  const { system, factors } = conversionOf(units);
  const args = MEASURES.map((measure): Argument => {
    const scale = factors[measure];
    return rows.map(({ [index[measure]]: cell = null }) => [
      scale === 1 ? cell : typeof cell === "number" ? cell * scale : "",
    ]);
  });
  const unidades = system ? [[system]] : null;
  const classes = CLASE_MARCO.call([...args.slice(2), unidades]);
  const deltas = DELTA_SIMPLE.call([...args, unidades]);

  const frames = rows.flatMap((row, offset): Frame[] => {
    const cell = (measure: Measure): Cell => row[index[measure]] ?? null;
    if (MEASURES.every((measure) => isBlank(cell(measure)))) return [];
    const ratio = (top: Measure, bottom: Measure): number | undefined => {
      const [above, below] = [cell(top), cell(bottom)];
      if (typeof above !== "number" || typeof below !== "number" || below === 0) return undefined;
      return (above * factor(units[top], units[bottom])) / below;
    };
    const id = row[mapping.id ?? -1] ?? "";
    const delta = deltas[offset]?.[0] ?? "";
    const frameAspect = ratio("h", "b");
    return [
      {
        id: id instanceof CellError ? id.code : String(id),
        area: { ...data, row: data.row + offset, rows: 1 },
        columnAspect: ratio("h1", "d"),
        frameAspect,
        style: CLASSES.find(({ word }) => word === classes[offset]?.[0]),
        delta,
        attention: attentionFor(cell, delta, frameAspect),
      },
    ];
  });
  const { column } = data;
  return { table, frames, columns: { h: column + h, b: column + b, h1: column + h1, d: column + d } };
}

function attentionFor(
  cell: (measure: Measure) => Cell,
  delta: Result,
  frameAspect: number | undefined,
): Message | undefined {
  const asText = MEASURES.find((measure) => typeof cell(measure) === "string" && !isBlank(cell(measure)));
  if (asText) return { text: TEXTS.storedAsText, values: { field: asText } };
  const broken = MEASURES.find((measure) => cell(measure) instanceof CellError);
  if (broken) return { text: TEXTS.holdsError, values: { field: broken } };
  if (delta instanceof CellError && delta.message) return { text: delta.message };
  if (frameAspect !== undefined && !atMost(frameAspect, FITTED_FRAME_ASPECT)) {
    return {
      text: TEXTS.extrapolated,
      values: { aspect: frameAspect.toFixed(2), limit: FITTED_FRAME_ASPECT },
    };
  }
  return undefined;
}
