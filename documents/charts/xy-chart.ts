export type Marker = "circle" | "square" | "triangle";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly label?: string;
}

export interface Series<Data> {
  readonly name: string;
  readonly colour: string;
  /** With a marker the series is points; without, a line. */
  readonly marker?: Marker;
  readonly dashed?: boolean;
  readonly data: Data;
}

/** One description serves the pane, with points for data, and the sheet, with cells. */
export interface XyChart<Data> {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  /** 0 unless given; `null` lets the data decide. */
  readonly xMin?: number | null;
  readonly yMin?: number;
  readonly series: readonly Series<Data>[];
}

export type PlottedChart = XyChart<readonly Point[]>;

/** Two columns of a function's table, by their headers. */
export function pointsOf(
  [headers = [], ...rows]: readonly (readonly unknown[])[],
  xHeader: string,
  yHeader: string,
): Point[] {
  const [across, up] = [headers.indexOf(xHeader), headers.indexOf(yHeader)];
  return rows.flatMap(({ [across]: x, [up]: y }) =>
    typeof x === "number" && typeof y === "number" ? { x, y } : [],
  );
}
