// Which load case or combination a row of results belongs to.
import type { Side } from "../../src/building/diagrams";
import type { ExportTable } from "./export-table";

export type ResultKind = "forces" | "storeyForces" | "drifts" | "centres";

export interface LoadCase {
  /** With its number, if it is one step of a case. */
  readonly name: string;
  /** As exported: `Combination`, `LinStatic`, `LinRespSpec`… Old ETABS gives none. */
  readonly type: string;
  readonly side: Side;
}

export const isCombination = ({ type }: Pick<LoadCase, "type">): boolean => /^comb/i.test(type);

export const SPECTRUM = "LinRespSpec";

export const isSpectrum = ({ type }: Pick<LoadCase, "type">): boolean => /spec/i.test(type);

export const isNonlinear = ({ type }: Pick<LoadCase, "type">): boolean => /^non/i.test(type);

/** A modal history (`LinModHist`) is a response, not a mode. */
const MODE_SHAPE = /^Lin(Modal|ModEigen|ModRitz|Buckling)$/i;

function sideOf(text: string): Side {
  return /^max/i.test(text) ? "Max" : /^min/i.test(text) ? "Min" : "";
}

/** Undefined for a mode shape, whose forces have no scale. */
export function caseOf(table: ExportTable<ResultKind>, row: number): LoadCase | undefined {
  const name = table.name(row, "OutputCase");
  const type = table.text(row, "CaseType");
  if (type === "" && /^modal( ?\d+)?$/i.test(name)) return undefined;
  if (!table.has("StepType") && !table.has("CaseType")) {
    const [, bare = name, side = ""] = /^(.+) (Max|Min)$/i.exec(name) ?? [];
    return { name: bare, type, side: sideOf(side) };
  }
  const step = table.text(row, "StepType");
  if (/^mode$/i.test(step) || MODE_SHAPE.test(type)) return undefined;
  const side = sideOf(step);
  const number = side === "" && step !== "" ? table.text(row, "StepNumber") : "";
  return { name: number === "" ? name : `${name} (${number})`, type, side };
}
