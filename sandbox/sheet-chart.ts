// Univer's free presets have no charts. In their place the pane's own chart floats over the grid and
// redraws from its cells. The grid is React, so this one component is too.
import { DrawingTypeEnum, type FUniver } from "@univerjs/presets";
import { createElement, useEffect, useRef, type ReactElement } from "react";
import { drawChart } from "../taskpane/controls/draw-chart";
import type { PlottedChart, XyChart } from "../documents/charts/xy-chart";
import type { Area } from "../functions/boundary/address";
import { onSettled } from "../documents/workbook/events";
import { SHEET_CHART_SIZE, type SeriesAreas, type Workbook } from "../documents/workbook/workbook";
import { BOOK_ID, type Book, type Sheet } from "./grid";

/** Saved in users' workbooks, like the chart's data: neither may change. */
const COMPONENT = "esbeltez-chart";

function renameSheets(chart: XyChart<SeriesAreas>, rename: (sheet: string) => string): XyChart<SeriesAreas> {
  const move = (area: Area): Area => ({ ...area, sheet: rename(area.sheet) });
  return {
    ...chart,
    series: chart.series.map((one) => ({ ...one, data: { x: move(one.data.x), y: move(one.data.y) } })),
  };
}

export function addSheetChart(sheetOf: (name: string) => Sheet, chart: XyChart<SeriesAreas>, at: Area): void {
  const sheet = sheetOf(at.sheet);
  const { startX, startY } = sheet.getRange(at.row, at.column).getCell();
  sheet.addFloatDomToPosition({
    componentKey: COMPONENT,
    initPosition: {
      startX,
      startY,
      endX: startX + SHEET_CHART_SIZE.width,
      endY: startY + SHEET_CHART_SIZE.height,
    },
    // Sheets go by id, so that renaming one does not cut the chart from its cells.
    data: JSON.stringify(renameSheets(chart, (name) => sheetOf(name).getSheetId())),
    allowTransform: true,
  });
}

const DRAWINGS = "SHEET_DRAWING_PLUGIN";

/** Univer's record of where a drawing stands. */
type Placing = Partial<Record<"transform" | "sheetTransform" | "axisAlignSheetTransform", unknown>>;
type Drawings = Record<string, { data?: Record<string, Placing & { componentKey?: string; data: string }> }>;

/** A chart as a saved file holds it, with the names of sheets. */
interface FileChart {
  readonly sheet: string;
  readonly chart: XyChart<SeriesAreas>;
  readonly placing: Placing;
}

const placingOf = ({ transform, sheetTransform, axisAlignSheetTransform }: Placing): Placing => ({
  transform,
  sheetTransform,
  axisAlignSheetTransform,
});

export function chartsIn(book: Book): FileChart[] {
  const stored = book.save().resources?.find(({ name }) => name === DRAWINGS)?.data;
  const nameOf = (id: string): string => book.getSheetBySheetId(id)?.getSheetName() ?? "";
  return Object.entries(JSON.parse(stored || "{}") as Drawings).flatMap(([id, { data = {} }]) =>
    Object.values(data)
      .filter(({ componentKey }) => componentKey === COMPONENT && nameOf(id))
      .map((drawing) => ({
        sheet: nameOf(id),
        chart: renameSheets(JSON.parse(drawing.data) as XyChart<SeriesAreas>, nameOf),
        placing: placingOf(drawing),
      })),
  );
}

/** What `chartsIn` gave, as a resource of a new workbook whose sheets have these ids, by name. */
export function chartsResource(
  charts: unknown,
  ids: ReadonlyMap<string, string>,
): { name: string; data: string } {
  const drawings: Record<string, { data: Record<string, object>; order: string[] }> = {};
  for (const [at, { sheet, chart, placing }] of ((charts ?? []) as FileChart[]).entries()) {
    const [subUnitId, drawingId] = [ids.get(sheet), `chart-${at}`];
    if (!subUnitId) continue;
    const { data, order } = (drawings[subUnitId] ??= { data: {}, order: [] });
    order.push(drawingId);
    data[drawingId] = {
      unitId: BOOK_ID,
      subUnitId,
      drawingId,
      drawingType: DrawingTypeEnum.DRAWING_DOM,
      componentKey: COMPONENT,
      allowTransform: true,
      data: JSON.stringify(renameSheets(chart, (name) => ids.get(name) ?? "")),
      ...placingOf(placing),
    };
  }
  return { name: DRAWINGS, data: JSON.stringify(drawings) };
}

async function plot(stored: string, book: Book, workbook: Workbook): Promise<PlottedChart> {
  const chart = renameSheets(
    JSON.parse(stored) as XyChart<SeriesAreas>,
    (id) => book.getSheetBySheetId(id)?.getSheetName() ?? "",
  );
  // A deleted data sheet leaves the chart empty, as in Excel.
  const read = async (area: Area): Promise<unknown[]> =>
    area.sheet ? (await workbook.read(area)).values.flat() : [];
  const series = chart.series.map(async (one) => {
    const [xs, ys] = [await read(one.data.x), await read(one.data.y)];
    const data = xs.flatMap((x, i) => {
      const y = ys[i];
      return typeof x === "number" && typeof y === "number" ? { x, y } : [];
    });
    return { ...one, data };
  });
  return { ...chart, series: await Promise.all(series) };
}

/** `opened` settles once the workbook exists; the component must be known before its saved charts load. */
export function registerSheetChart(api: FUniver, opened: Promise<{ book: Book; workbook: Workbook }>): void {
  api.registerComponent(COMPONENT, function SheetChart({ data }: { data: string }): ReactElement {
    const canvas = useRef<HTMLCanvasElement>(null);
    useEffect(() => {
      let release: (() => void) | undefined;
      const redraw = async (): Promise<void> => {
        const { book, workbook } = await opened;
        const chart = await plot(data, book, workbook);
        release?.();
        release = canvas.current ? drawChart(canvas.current, chart, "light", true) : undefined;
      };
      void redraw();
      const following = opened.then(({ workbook }) => onSettled(workbook, ["change"], () => void redraw()));
      return () => {
        void following.then((stop) => stop());
        release?.();
      };
    }, [data]);
    return createElement("div", { className: "sheet-chart" }, createElement("canvas", { ref: canvas }));
  });
}
