// δ against h/b: the simplified criterion's three lines, and the user's frames on them.
import { a1, qualified, type Area } from "../../functions/boundary/address";
import { literalText } from "../../functions/formulas";
import type { Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { ENVELOPES, FITTED_FRAME_ASPECT, type Envelope } from "../../src/stability/simplified";
import { TEXTS } from "../charts/texts";
import type { PlottedChart, Point, XyChart } from "../charts/xy-chart";
import type { ChartPlan } from "../workbook/insert-chart";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import { CLASS_STYLES } from "./classes";
import { resultFormulas } from "./formulas";
import type { Classification, Frame } from "./frames";
import { dataArea } from "./table";

/** Where the highest line reaches δ = 1.5 and the criterion ends. */
const LAST_ASPECT = 8;

function lineEnds(frames: readonly Frame[]): number[] {
  const widest = frames.reduce((most, frame) => Math.max(most, pointOf(frame)?.x ?? 0), FITTED_FRAME_ASPECT);
  return [0, Math.min(LAST_ASPECT, Math.ceil(widest))];
}

export function pointOf({ id, frameAspect, delta }: Frame): Point | undefined {
  return frameAspect !== undefined && typeof delta === "number"
    ? { x: frameAspect, y: delta, label: id }
    : undefined;
}

type DataOf<Data> = (envelope: Envelope, index: number) => Data;

function chartOf<Data>(t: Translate, line: DataOf<Data>, points: DataOf<Data> | undefined): XyChart<Data> {
  const series = ENVELOPES.flatMap((envelope, index) => {
    const { word, colour, marker } = CLASS_STYLES[envelope.frameClass];
    const drawn = { name: t(TEXTS.envelope, { limit: envelope.upTo }), colour, data: line(envelope, index) };
    return points ? [drawn, { name: word, colour, marker, data: points(envelope, index) }] : [drawn];
  });
  return {
    title: t(TEXTS.deltaTitle),
    xTitle: t(TEXTS.frameAspect),
    yTitle: t(TEXTS.delta),
    yMin: 1,
    series,
  };
}

export function deltaChart(classification: Classification | undefined, t: Translate): PlottedChart {
  const frames = classification?.frames ?? [];
  const ends = lineEnds(frames);
  return chartOf<readonly Point[]>(
    t,
    ({ slope, intercept }) => ends.map((x) => ({ x, y: slope * x + intercept })),
    classification &&
      (({ frameClass }) =>
        frames.flatMap((frame) => (frame.style?.id === frameClass && pointOf(frame)) || [])),
  );
}

// The data sheet: the lines in A:D, then the frames' h/b, class and δ in F:H and δ by class in I:K.
const FRAME_COLUMN = 5;

export function deltaChartPlan(classification: Classification | undefined, t: Translate): ChartPlan {
  const count = classification ? dataArea(classification.table).rows : 0;
  const cells = (sheet: string, column: number, rows: number): Area => ({
    sheet,
    row: 1,
    column,
    rows,
    columns: 1,
  });
  const words = ENVELOPES.map(({ frameClass }) => CLASS_STYLES[frameClass].word);

  const header: Entry[] = ["h/b", ...words];
  const lines = lineEnds(classification?.frames ?? []).map((x, index): Entry[] => [
    x,
    ...ENVELOPES.map(({ slope, intercept }) => formula(`${slope}*A${index + 2}+${intercept}`)),
  ]);
  if (classification) {
    const { table, columns } = classification;
    const { frameAspect, frameClass, delta } = resultFormulas(
      dataArea(table),
      columns,
      table.units,
      qualified,
      "NA()",
    );
    const [classes, deltas] = [1, 2].map((offset) => a1(cells("", FRAME_COLUMN + offset, count)));
    const byClass = words.map((word) => `IF(${classes}=${literalText(word)},${deltas},NA())`);
    header.push(null, "h/b", "clase", "δ", ...words, null, t(TEXTS.gaps));
    lines[0]?.push(null, ...[frameAspect, frameClass, delta, ...byClass].map(formula));
  }

  return {
    data: {
      name: t(TEXTS.deltaSheet),
      rows: [header, ...lines],
      formats: [
        [
          { row: 0, column: 0, rows: 1, columns: FRAME_COLUMN + 6 },
          { ...HEADER_FORMAT, width: 160 },
        ],
      ],
    },
    chart: (sheet) =>
      chartOf(
        t,
        (_, index) => ({ x: cells(sheet, 0, 2), y: cells(sheet, 1 + index, 2) }),
        classification &&
          ((_, index) => ({
            x: cells(sheet, FRAME_COLUMN, count),
            y: cells(sheet, FRAME_COLUMN + 3 + index, count),
          })),
      ),
  };
}
