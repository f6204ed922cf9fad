import type { Trace } from "../trace";
import type { ColumnRules, TubeRules } from "./column-rules";
import type { CombinationRules } from "./combinations";
import type { Printing } from "./printing";
import type { Provisions } from "./provisions";
import type { StoreyRules } from "./storey-check";
import type { StrengthRules } from "./strength/rules";

/** What a code may ask about the concrete besides its strength. */
export interface ConcreteMix {
  readonly concreteClass?: 1 | 2 | undefined;
  readonly aggregate?: "limestone" | "basalt" | undefined;
  /** kg/m³. */
  readonly density?: number | undefined;
}

/** A code that has rules for storeys, as the seismic ones do. */
export interface StoreyCode {
  /** As users write it in `norma`. */
  readonly name: string;
  /** What each of its rules rests on. */
  readonly provisions: Provisions;
  readonly storey: StoreyRules;
}

/** One edition of a concrete code. End moments are diagram values: the same sign is single curvature. */
export interface DesignCode extends StoreyCode {
  /** The parts of the mix that `concreteModulus` reads. */
  readonly mixProperties: readonly (keyof ConcreteMix)[];
  /** NTC: the f'c at which class 1 starts. A weaker concrete may be of class 2, whose Ec is far lower. */
  readonly firstClassFrom?: (printing: Printing) => number;
  concreteModulus(fc: number, mix: ConcreteMix, printing: Printing, trace?: Trace): number;
  /** The k·lu/r below which slenderness may be ignored; 0 where it never may. */
  slendernessLimit(M1: number, M2: number, sway: boolean, trace?: Trace): number;
  momentFactor(M1: number, M2: number, transverseLoad: boolean, trace?: Trace): number;
  minimumMoment(Pu: number, h: number, printing: Printing, trace?: Trace): number;
  readonly column: ColumnRules;
  readonly strength: StrengthRules;
  readonly combinations: CombinationRules;
}

/** An edition that checks filled tubes, and no reinforced section. */
export interface TubeCode
  extends
    StoreyCode,
    Pick<DesignCode, "mixProperties" | "concreteModulus" | "momentFactor" | "combinations"> {
  readonly column: TubeRules;
}

/** Any edition that checks columns. */
export type ColumnCode = DesignCode | TubeCode;

export function checksTubes(code: ColumnCode): code is TubeCode {
  return code.column.method === "tube";
}

/** Whether the storey's magnifier acts on the axial force of the lateral loads too. */
export function magnifiesAxialLoad({ column }: ColumnCode): boolean {
  return column.method === "tube" || column.globalEffects === true;
}
