// The rows of one column under one case: its axial load and its end moments about both axes.
import { columnActions, type Loading } from "../../src/building/column-actions";
import type { EndMoments } from "../../src/building/end-moments";
import { isSpectrum } from "./cases";
import type { Frame } from "./model";
import { OF_COLUMNS } from "./remarks";
import type { Report } from "./report";

export interface ColumnLoad {
  readonly combination: string;
  readonly Pu: number;
  /** About local axes 3 and 2. Undefined when the export lacks an end. */
  readonly moments: readonly [EndMoments, EndMoments] | undefined;
  /** From the first station to the last. */
  readonly span: number;
  /** Fixed Spanish text, like every word that goes into a table. */
  readonly remark: string;
}

export interface Case {
  readonly name: string;
  readonly type: string;
  readonly looksUnfactored: boolean;
  readonly sway: Loading["sway"];
}

export function loadsOn(
  frame: Frame,
  { name, type, looksUnfactored, sway }: Case,
  report: Report,
): ColumnLoad[] {
  const actions = columnActions(frame.cases, frame.length, { name, isSpectrum: isSpectrum({ type }), sway });
  if (!actions) {
    report.note(OF_COLUMNS.noForces, frame.id);
    return [];
  }
  const { loads, moments, span, isEnvelope, isSeparated: separated } = actions;
  const hasEnds = moments !== undefined;
  const curved = ["M3", "M2"].filter((_, axis) => moments?.[axis]?.isCurved);

  if (!hasEnds) report.note(OF_COLUMNS.oneEnd, frame.id);
  if (!separated) report.note(OF_COLUMNS.allSway, name);
  if (isEnvelope) report.note(OF_COLUMNS.envelope, name);
  if (curved.length > 0) report.note(OF_COLUMNS.curved, frame.id);
  const remark = [
    looksUnfactored && "parece sin factorizar",
    !hasEnds && "falta un extremo",
    isEnvelope && "envolvente: Cm = 1",
    curved.length > 0 && `carga transversal en ${curved.join(" y ")}: Cm = 1`,
    !separated && "todo el momento como de desplazamiento",
  ]
    .filter(Boolean)
    .join("; ");

  const bounds = loads.filter(({ side }) => side === "Min" || side === "Max");
  if (isSpectrum({ type })) report.note(OF_COLUMNS.spectrum, name);
  else if (bounds.length === 1) report.note(OF_COLUMNS.oneSided, name);
  return loads.map(({ side, Pu }) => {
    const combination = side ? `${name} ${side === "pulled" ? "(tensión)" : side}` : name;
    return { moments, span, remark, combination, Pu };
  });
}

/** A few columns may hang from the rest, but never three in four: then the sign of P was turned. */
export const isMostlyPulled = (inTension: number, all: number): boolean => inTension > 0.75 * all;
