// The rows of one column under one case: its axial load and its end moments about both axes.
import { isSpectrum } from "./cases";
import type { Terms } from "./combinations";
import type { Diagram } from "./diagrams";
import { ALL_BRACED, ALL_SWAY, endMoments, separate, type EndMoments } from "./end-moments";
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
  /** Present when the frame sways. */
  readonly sway: { readonly terms: Terms; readonly gravity: ReadonlySet<string> } | undefined;
}

/** Stations that cover less of a member than this stop at its middle. End zones are never that long. */
const LEAST_SPAN = 0.55;

/** The largest along the column, in compression or in tension. */
function axialLoad(diagram: Diagram): number {
  return diagram.reduce((most, { N }) => (Math.abs(N) > Math.abs(most) ? N : most), 0);
}

function spanOf(diagram: Diagram): number {
  return (diagram.at(-1)?.x ?? 0) - (diagram[0]?.x ?? 0);
}

export function loadsOn(
  frame: Frame,
  { name, type, looksUnfactored, sway }: Case,
  report: Report,
): ColumnLoad[] {
  const { "": plain, Min, Max } = frame.cases.get(name) ?? {};
  // A spectrum's results have no sign, whatever its step is called.
  const isEnvelope = !plain || isSpectrum({ type });
  const diagrams = [Min, Max, plain].filter((diagram) => diagram !== undefined);
  const [first] = diagrams;
  if (!first) {
    report.note(OF_COLUMNS.noForces, frame.id);
    return [];
  }

  const span = Math.min(...diagrams.map(spanOf));
  const hasEnds = span > LEAST_SPAN * (frame.length ?? first.at(-1)?.x ?? 0);
  const stations = diagrams.every(({ length }) => length === first.length) ? first.length : NaN;
  const separated = sway ? separate(frame, sway.terms, sway.gravity, stations) : ALL_BRACED;
  const about = (axis: "M3" | "M2"): EndMoments =>
    endMoments(diagrams, axis, isEnvelope || diagrams.length > 1, separated ?? ALL_SWAY);
  const moments = hasEnds ? ([about("M3"), about("M2")] as const) : undefined;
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

  const common = { moments, span, remark };
  if (isSpectrum({ type })) {
    const Pu = diagrams.flat().reduce((most, { N }) => Math.max(most, Math.abs(N)), 0);
    report.note(OF_COLUMNS.spectrum, name);
    const pushed = { ...common, combination: name, Pu };
    return Pu === 0 ? [pushed] : [pushed, { ...common, combination: `${name} (tensión)`, Pu: -Pu }];
  }
  if (!Min !== !Max) report.note(OF_COLUMNS.oneSided, name);
  return diagrams.map((diagram) => ({
    ...common,
    combination: diagram === plain ? name : `${name} ${diagram === Min ? "Min" : "Max"}`,
    Pu: axialLoad(diagram),
  }));
}
