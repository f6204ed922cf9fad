// What one load case does to a column: its axial load, and its end moments with their sway part set apart.
import type { Terms } from "./combinations";
import type { CaseDiagrams, Diagram, Side } from "./diagrams";
import { ALL_BRACED, ALL_SWAY, endMoments, separate, type EndMoments } from "./end-moments";

export interface Loading {
  readonly name: string;
  /** A response spectrum, whose results have no sign. */
  readonly isSpectrum: boolean;
  /** Present when the frame sways: the case's terms, and the loads that cause no sway. */
  readonly sway: { readonly terms: Terms; readonly gravity: ReadonlySet<string> } | undefined;
}

export interface ColumnActions {
  /** One for each bound of an envelope, and for each sign of a spectrum. Compression is positive. */
  readonly loads: readonly { readonly side: Side | "pulled"; readonly Pu: number }[];
  /** About local axes 3 and 2. Undefined when the results lack an end. */
  readonly moments: readonly [EndMoments, EndMoments] | undefined;
  /** From the first station to the last. */
  readonly span: number;
  readonly isEnvelope: boolean;
  /** False where the sway part could not be told, so that all of the moment counts as sway. */
  readonly isSeparated: boolean;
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

/** Undefined where the member has no results under this case. `length` is that between its joints, if known. */
export function columnActions(
  cases: CaseDiagrams,
  length: number | undefined,
  { name, isSpectrum, sway }: Loading,
): ColumnActions | undefined {
  const { "": plain, Min, Max } = cases.get(name) ?? {};
  const diagrams = [Min, Max, plain].filter((diagram) => diagram !== undefined);
  const [first] = diagrams;
  if (!first) return undefined;

  const isEnvelope = !plain || isSpectrum;
  const span = Math.min(...diagrams.map(spanOf));
  const hasEnds = span > LEAST_SPAN * (length ?? first.at(-1)?.x ?? 0);
  const stations = diagrams.every((diagram) => diagram.length === first.length) ? first.length : NaN;
  const separated = sway ? separate(cases, sway.terms, sway.gravity, stations) : ALL_BRACED;
  const about = (axis: "M3" | "M2"): EndMoments =>
    endMoments(diagrams, axis, isEnvelope || diagrams.length > 1, separated ?? ALL_SWAY);
  const moments = hasEnds ? ([about("M3"), about("M2")] as const) : undefined;

  const Pu = Math.abs(axialLoad(diagrams.flat()));
  const loads: ColumnActions["loads"] = isSpectrum
    ? [{ side: "", Pu }, ...(Pu === 0 ? [] : [{ side: "pulled", Pu: -Pu } as const])]
    : diagrams.map((diagram) => ({
        side: diagram === plain ? "" : diagram === Min ? "Min" : "Max",
        Pu: axialLoad(diagram),
      }));
  return { loads, moments, span, isEnvelope, isSeparated: separated !== undefined };
}
