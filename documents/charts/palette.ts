// Every colour that a chart, a sheet or a report uses. The pane's own surfaces take theirs from its style sheet.
import type { Tone } from "../../functions/texts/status";

export const PALETTE = {
  // Lines and markers, which read on a light or a dark ground.
  blue: "#2b8cd6",
  orange: "#e07b00",
  red: "#d13438",
  green: "#2e9e5b",
  teal: "#009e73",
  purple: "#9a6fd0",
  grey: "#8a8a8a",
  // Cells and pages, which are light.
  ink: "#1b1b1b",
  muted: "#616161",
  rule: "#d0d0d0",
  paper: "#ffffff",
  brand: "#107c41",
  heading: "#0b5c30",
  header: "#e7efe9",
  alarm: "#c50f1f",
  /** A number that no formula gives, and a cell for the user to fill. */
  fixed: "#0f52ba",
  input: "#fff9e0",
} as const;

/** Behind dark text. */
export const TONE_FILLS: Readonly<Record<Tone, string>> = {
  bad: "#fde7e9",
  open: "#fff4ce",
  good: "#e7f5ec",
};
export const TINTS = {
  teal: "#cfeee2",
  blue: "#d3e7f7",
  orange: "#fde3b8",
  red: "#f8cfd1",
  grey: "#ebebeb",
  sky: "#a5cdee",
} as const;

/** For ordered levels, such as the contours of a surface. */
export const LEVEL_COLOURS = ["#1a66cc", "#2b9bd6", "#35b5b0", "#9a86d1", "#8f8f8f"];
