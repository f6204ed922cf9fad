// The thesis's study in the pane and on a sheet: δ against h/b by class, with its lines and the ones fitted again.
import { a1, cellAt, type Area } from "../../functions/boundary/address";
import type { Grid, Result } from "../../functions/boundary/cells";
import type { Cancellation } from "../../functions/boundary/slices";
import { calculate, recordsOf } from "../../functions/calling";
import {
  ESTUDIO_ENVOLVENTES,
  ESTUDIO_INSEGUROS,
  ESTUDIO_MARCOS,
  STUDY_HEADERS,
} from "../../functions/catalogue/frames/parametric-study";
import { callText, literalText } from "../../functions/formulas";
import type { Message, Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { item } from "../../src/numerics/lists";
import { ENVELOPES, FITTED_FRAME_ASPECT } from "../../src/stability/simplified";
import type { PlottedChart, Point, XyChart } from "../charts/xy-chart";
import { CLASS_STYLES } from "../stability/classes";
import { HEADER_FORMAT, writeNewSheet } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { spillFormats } from "./result-sheets";
import { TEXTS } from "./texts";

export interface Study {
  readonly options: string;
  readonly frames: Grid<Result>;
  readonly envelopes: Grid<Result>;
  readonly unsafe: Grid<Result>;
}

const UNITS = "MKS";
const LINE_ENDS = [0, FITTED_FRAME_ASPECT];

export async function runStudy(options: string, cancellation: Cancellation): Promise<Study> {
  const frames = await calculate(ESTUDIO_MARCOS, [[[UNITS]], null, null, null, [[options]]], cancellation);
  const envelopes = await calculate(ESTUDIO_ENVOLVENTES, [frames], cancellation);
  return { options, frames, envelopes, unsafe: await calculate(ESTUDIO_INSEGUROS, [frames], cancellation) };
}

type Part = "frames" | "thesis" | "fitted";

function chartOf<Data>(t: Translate, dataOf: (part: Part, index: number) => Data): XyChart<Data> {
  const series = ENVELOPES.flatMap(({ frameClass, upTo }, index) => {
    const { word, colour, marker } = CLASS_STYLES[frameClass];
    return [
      { name: word, colour, marker, data: dataOf("frames", index) },
      { name: t(TEXTS.thesisLine, { limit: upTo }), colour, data: dataOf("thesis", index) },
      { name: t(TEXTS.fittedLine, { limit: upTo }), colour, dashed: true, data: dataOf("fitted", index) },
    ];
  });
  return { title: t(TEXTS.studyTitle), xTitle: "h/b", yTitle: t(TEXTS.exactDelta), yMin: 1, series };
}

export function studyChart(study: Study, t: Translate): PlottedChart {
  const [frames, envelopes] = [recordsOf(study.frames), recordsOf(study.envelopes)];
  return chartOf(t, (part, index): Point[] => {
    const row = item(envelopes, index);
    if (part === "frames") {
      const own = frames.filter(({ clase, delta_exacto }) => clase === row.clase && delta_exacto !== "");
      return own.map(({ id, h_b, delta_exacto }) => ({
        x: Number(h_b),
        y: Number(delta_exacto),
        label: String(id),
      }));
    }
    const [slope, intercept] =
      part === "thesis" ? [row.pendiente_tesis, row.ordenada_tesis] : [row.pendiente, row.ordenada];
    return slope === "" ? [] : LINE_ENDS.map((x) => ({ x, y: Number(slope) * x + Number(intercept) }));
  });
}

// The sheet, from the top: the options; the lines fitted; their ends and room for the chart; then the frames,
// their δ by class for the chart, and the unsafe ones.
const ENVELOPES_ROW = 3;
const FRAMES_ROW = 26;
const BY_CLASS_COLUMN = STUDY_HEADERS.length + 1;
const UNSAFE_COLUMN = BY_CLASS_COLUMN + ENVELOPES.length + 1;
const LINES_COLUMN = BY_CLASS_COLUMN;

export async function writeStudy(workbook: Workbook, study: Study, t: Translate): Promise<Message> {
  const count = study.frames.length - 1;
  const cells = (sheet: string, row: number, column: number, rows: number): Area => ({
    sheet,
    row,
    column,
    rows,
    columns: 1,
  });
  const ofFrames = (sheet: string, column: number): Area => cells(sheet, FRAMES_ROW + 1, column, count);
  const [classes, deltas] = ["clase", "delta_exacto"].map((name) =>
    a1(ofFrames("", STUDY_HEADERS.indexOf(name))),
  );
  const whole = a1({ ...cellAt("", FRAMES_ROW, 0), rows: count + 1, columns: STUDY_HEADERS.length });
  const rows = Array.from({ length: FRAMES_ROW + 2 }, (): Entry[] => []);
  const put = (row: number, column: number, ...entries: Entry[]): void =>
    entries.forEach((entry, n) => (item(rows, row)[column + n] = entry));

  put(0, 0, t(TEXTS.studyTitle));
  put(1, 0, "opciones", study.options || null);
  put(ENVELOPES_ROW, 0, formula(callText(ESTUDIO_ENVOLVENTES.name, [whole])));
  put(FRAMES_ROW, 0, formula(callText(ESTUDIO_MARCOS.name, [literalText(UNITS), "", "", "", "$B$2"])));
  put(FRAMES_ROW, UNSAFE_COLUMN, formula(callText(ESTUDIO_INSEGUROS.name, [whole])));
  put(ENVELOPES_ROW, LINES_COLUMN, "h/b");
  LINE_ENDS.forEach((x, end) => put(ENVELOPES_ROW + 1 + end, LINES_COLUMN, x));
  put(FRAMES_ROW - 1, BY_CLASS_COLUMN, t(TEXTS.gaps));
  ENVELOPES.forEach(({ frameClass, upTo }, index) => {
    const { word } = CLASS_STYLES[frameClass];
    put(FRAMES_ROW, BY_CLASS_COLUMN + index, word);
    put(
      FRAMES_ROW + 1,
      BY_CLASS_COLUMN + index,
      formula(`IF((${classes}=${literalText(word)})*(${deltas}<>""),${deltas},NA())`),
    );
    [TEXTS.fittedLine, TEXTS.thesisLine].forEach((title, line) => {
      const column = LINES_COLUMN + 1 + 2 * index + line;
      const [slope, intercept] = [5, 6].map((offset) =>
        a1(cellAt("", ENVELOPES_ROW + 1 + index, offset + 2 * line)),
      );
      put(ENVELOPES_ROW, column, t(title, { limit: upTo }));
      LINE_ENDS.forEach((_, end) => {
        const x = a1(cellAt("", ENVELOPES_ROW + 1 + end, LINES_COLUMN));
        put(ENVELOPES_ROW + 1 + end, column, formula(`IF(${slope}="",NA(),${slope}*${x}+${intercept})`));
      });
    });
  });

  const helper = { ...HEADER_FORMAT, width: 160 };
  const sheet = await writeNewSheet(workbook, {
    name: t(TEXTS.studySheet),
    rows,
    formats: [
      ...spillFormats(study.frames, FRAMES_ROW, 0),
      ...spillFormats(study.unsafe, FRAMES_ROW, UNSAFE_COLUMN),
      [{ row: 0, column: 0, rows: 1, columns: 1 }, { bold: true }],
      [{ row: ENVELOPES_ROW, column: 0, rows: 1, columns: 9 }, HEADER_FORMAT],
      [
        { row: ENVELOPES_ROW + 1, column: 4, rows: 3, columns: 1 },
        { numberFormat: "0.0%", width: 100 },
      ],
      [
        { row: ENVELOPES_ROW + 1, column: 5, rows: 3, columns: 4 },
        { numberFormat: "0.000", width: 120 },
      ],
      [{ row: ENVELOPES_ROW, column: LINES_COLUMN, rows: 1, columns: 7 }, helper],
      [{ row: FRAMES_ROW, column: BY_CLASS_COLUMN, rows: 1, columns: ENVELOPES.length }, helper],
    ],
  });
  const chart = chartOf(t, (part, index) => {
    if (part === "frames")
      return {
        x: ofFrames(sheet, STUDY_HEADERS.indexOf("h_b")),
        y: ofFrames(sheet, BY_CLASS_COLUMN + index),
      };
    const ends = (column: number): Area => cells(sheet, ENVELOPES_ROW + 1, column, LINE_ENDS.length);
    return { x: ends(LINES_COLUMN), y: ends(LINES_COLUMN + 1 + 2 * index + (part === "thesis" ? 1 : 0)) };
  });
  await workbook.addChart(chart, cellAt(sheet, ENVELOPES_ROW + 5, 0));
  await workbook.select(cellAt(sheet, 1, 1));
  return { text: TEXTS.written, values: { sheet } };
}
