import type { Grid } from "../../functions/boundary/cells";
import type { Point } from "../charts/xy-chart";

export const COLOURS = { curve: "#2b8cd6", other: "#e07b00", point: "#d13438" } as const;

/** Two columns of a function's table, by their headers. */
export function pointsOf([headers = [], ...rows]: Grid, xHeader: string, yHeader: string): Point[] {
  const [across, up] = [headers.indexOf(xHeader), headers.indexOf(yHeader)];
  return rows.flatMap(({ [across]: x, [up]: y }) =>
    typeof x === "number" && typeof y === "number" ? { x, y } : [],
  );
}
