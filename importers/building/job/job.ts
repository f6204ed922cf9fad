// A building made ready to check: what the command and the pane both start from. Numbers are in the user's units.
import type { UnitSystem } from "../../../functions/boundary/units";
import type { DesignCode } from "../../../src/codes/design-code";
import type { Note } from "../report";

/** A value for a cell. `null` leaves it empty, and `UNKNOWN` ("?") asks the user for it. */
export type Value = number | string | null;

export interface JobSettings {
  readonly code: DesignCode;
  readonly units: UnitSystem;
  /** The combinations to check. By default those that the model marks for design, or else the factored ones. */
  readonly cases?: readonly string[] | undefined;
  /** True where the results include P-Δ, or the building is braced, whatever the model says. */
  readonly pDelta?: boolean | undefined;
  /** The stability index in X and in Y of every storey that the storey tables give none for. */
  readonly index?: readonly [X: number, Y: number] | undefined;
  /** NTC's behaviour factor Q, which multiplies the index of the storey tables. */
  readonly factor?: number | undefined;
  /** βd where the forces do not tell the dead load. By default 1, the safe end. */
  readonly betad?: number | undefined;
  /** For the sections that the model gives none. */
  readonly fy?: number | undefined;
  readonly rec?: number | undefined;
}

/** The headers of COLUMNAS that hold the section: `seccion`, or the sizes and materials to design with. */
export const SECTION_HEADERS = ["seccion", "b", "h", "D", "fc", "fy", "rec"] as const;

/** The headers of COLUMNAS that COLUMNAS_NUDOS gives from `Job.framing`. */
export const LENGTH_HEADERS = ["lu", "luy", "psiA", "psiB", "psiAy", "psiBy"] as const;

export const SWAY_HEADERS = ["voladizo", "voladizoy", "indice", "indicey"] as const;

/** What all the rows of one column share. */
export const COLUMN_HEADERS = [...SECTION_HEADERS, ...LENGTH_HEADERS, ...SWAY_HEADERS] as const;

/** What changes with the combination. `delta_s` is 1 where the results include P-Δ. */
export const LOAD_HEADERS = [
  "Pu",
  "betad",
  "M1",
  "M2",
  "M1y",
  "M2y",
  "M1s",
  "M2s",
  "M1sy",
  "M2sy",
  "delta_s",
  "delta_sy",
] as const;

export type ColumnCells = Readonly<Record<(typeof COLUMN_HEADERS)[number], Value>>;

/** `combinacion` is unique within a column. */
export type LoadCells = Readonly<Record<(typeof LOAD_HEADERS)[number], Value> & { combinacion: string }>;

export interface JobColumn {
  /** Storey and label, as in `STORY2 C1`. */
  readonly id: string;
  /** Empty in a model with no storeys. */
  readonly storey: string;
  readonly label: string;
  /** In plan, at its top. */
  readonly x: number;
  readonly y: number;
  /** The elevations of its two joints. */
  readonly foot: number;
  readonly top: number;
  /** Degrees from global X, anticlockwise, to the side h (local axis 2). */
  readonly angle: number;
  /** The section's name in the model. */
  readonly property: string;
  /** `check` has `seccion`, for COLUMNAS. `design` has sizes, for COLUMNAS_DISENO. `ask` has no section yet. */
  readonly task: "check" | "design" | "ask";
  /** The bars of a section that is checked, as in `12#8`. Otherwise empty. */
  readonly bars: string;
  readonly cells: ColumnCells;
  /** For the planes of h and of b: the rows of `Job.storeys`, from 0 under the header, whose largest index applies. */
  readonly storeyRows: readonly [readonly number[], readonly number[]];
  /** At least one. A column with no forces has one whose Pu is unknown. */
  readonly loads: readonly LoadCells[];
  /** Why it can have no verdict until the user gives more. Fixed Spanish text, like every word in a table. */
  readonly lacks: readonly string[];
  /** What is unusual about it, such as a cantilever. Fixed Spanish text. */
  readonly remarks: readonly string[];
}

/** Something in the model that gets no row. */
export interface Unchecked {
  readonly id: string;
  readonly kind: "steelColumn" | "otherColumn" | "brace" | "wall" | "notInModel";
}

export interface Job {
  readonly settings: JobSettings;
  /** Every concrete column, from the top storey down. */
  readonly columns: readonly JobColumn[];
  /** The input of COLUMNAS_NUDOS, with its header: the members behind each column's lu and ψ. */
  readonly framing: readonly (readonly Value[])[];
  /** The input of ENTREPISOS, with its header. It has no other row where no index is needed or none is known. */
  readonly storeys: readonly (readonly Value[])[];
  /** From the lowest up, the base first. */
  readonly levels: readonly { readonly name: string; readonly elevation: number }[];
  /** The combinations that were taken. */
  readonly cases: readonly string[];
  /** Whether all of them include P-Δ. */
  readonly pDelta: boolean;
  readonly unchecked: readonly Unchecked[];
  /** What was read, assumed and left out, and what is missing. It names `unchecked` too. */
  readonly notes: readonly Note[];
}
