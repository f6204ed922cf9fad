// Univer's free presets have no charts. In their place the pane's own chart floats over the grid and
// redraws from its cells. The grid is React, so this one component is too.
import type { FUniver } from "@univerjs/presets";
import { createElement, useEffect, useRef, type ReactElement } from "react";
import { drawChart } from "../taskpane/controls/draw-chart";
import type { PlottedChart, XyChart } from "../documents/charts/xy-chart";
import type { Area } from "../functions/boundary/address";
import { onSettled } from "../documents/workbook/events";
import { SHEET_CHART_SIZE, type SeriesAreas, type Workbook } from "../documents/workbook/workbook";
import type { Book, Sheet } from "./grid";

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
