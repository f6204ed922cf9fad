// A report, apart from how it is written out.
import type { UnitSystem } from "../../functions/boundary/units";
import type { Language } from "../../functions/language";
import type { Step } from "../../src/trace";
import type { PlottedChart } from "../charts/xy-chart";
import type { Drawing } from "../drawing/section-drawing";

/** Text, or a step's symbol. */
export type Content = string | { readonly symbol: string };

export type Part =
  | {
      readonly kind: "title" | "heading" | "subheading" | "paragraph" | "verdict" | "warning";
      readonly text: string;
    }
  | {
      readonly kind: "table";
      readonly header?: readonly string[];
      /** Shares of the page's width, in percent. */
      readonly widths: readonly number[];
      readonly rows: readonly (readonly Content[])[];
    }
  | { readonly kind: "steps"; readonly steps: readonly Step[]; readonly units: UnitSystem }
  | { readonly kind: "chart"; readonly chart: PlottedChart }
  /** A section, in points. */
  | { readonly kind: "drawing"; readonly drawing: Drawing; readonly caption: string };

export interface Report {
  readonly language: Language;
  readonly title: string;
  readonly footer: string;
  /** Each is made when it is written, and starts a page. */
  readonly chapters: readonly (() => readonly Part[])[];
}

/** Takes a report a chapter at a time. */
export interface Writer<T> {
  add(parts: readonly Part[]): void;
  finish(): T;
}
