// A report, apart from how it is written out.
import type { UnitSystem } from "../../functions/boundary/units";
import type { Language } from "../../functions/language";
import type { Tone } from "../../functions/texts/status";
import type { Step } from "../../src/trace";
import type { PlottedChart } from "../charts/xy-chart";
import type { Drawing } from "../drawing/section-drawing";
import type { Boxes } from "../typeset/boxes";

/** What the author says of a report. A field of the project that is absent or empty is left blank. */
export interface Cover {
  readonly language: Language;
  readonly project: Readonly<
    Partial<Record<"name" | "location" | "client" | "author" | "licence", string | undefined>>
  >;
  readonly date: Date;
  /** Adds the annex with every step of every column. */
  readonly fullSteps?: boolean;
}

/** What a table's cell holds. */
export type Content =
  | string
  | { readonly strong: string; readonly tone?: Tone }
  | { readonly lines: readonly string[] }
  | { readonly text: string; readonly clause: string }
  | { readonly symbols: readonly string[] }
  /** In lines. */
  | { readonly equation: readonly Boxes[] }
  | { readonly drawing: Drawing; readonly label: string; readonly isCaptioned?: boolean }
  | { readonly chart: PlottedChart };

export interface TablePart {
  readonly kind: "table";
  /** Repeated on each page. */
  readonly header?: readonly string[];
  /** Shares of the page's width, in percent. */
  readonly widths: readonly number[];
  /** The columns, from 0, that are set to the right. */
  readonly numeric?: readonly number[];
  /** In smaller type, with its equations on the line of the text. */
  readonly isDense?: boolean;
  readonly rows: readonly (readonly Content[])[];
}

export interface StepsPart {
  readonly kind: "steps";
  readonly title: string;
  readonly steps: readonly Step[];
  readonly units: UnitSystem;
  readonly isDense?: boolean;
}

export type Part =
  | {
      readonly kind:
        "title" | "heading" | "subheading" | "label" | "paragraph" | "item" | "small" | "warning";
      readonly text: string;
    }
  | { readonly kind: "verdict"; readonly text: string; readonly tone?: Tone }
  /** Room to sign, over these lines. */
  | { readonly kind: "signature"; readonly lines: readonly string[] }
  | TablePart
  | StepsPart
  | { readonly kind: "chart"; readonly chart: PlottedChart }
  /** A section, in points. */
  | { readonly kind: "drawing"; readonly drawing: Drawing; readonly caption: string };

export interface Report {
  readonly language: Language;
  readonly title: string;
  readonly footer: string;
  /** Each is made when it is written. A heading starts a page. */
  readonly chapters: readonly (() => readonly Part[])[];
}

/** Takes a report a chapter at a time. */
export interface Writer<T> {
  add(parts: readonly Part[]): void;
  finish(): T;
}
