// A code's column check turned round: the first-order moments that pass it, to set beside the nonlinear methods.
import { checkColumn } from "../codes/column/check";
import type { Column as CodeColumn, Settings } from "../codes/column/column";
import type { DesignCode } from "../codes/design-code";
import type { Printing } from "../codes/printing";
import { CodeSection, POSITIVE } from "../codes/strength/code-section";
import { checkSection } from "../codes/strength/demand";
import { NoAnswer } from "../no-answer";
import type { ReinforcedSection } from "../sections/section";
import { outlineOf } from "../sections/shapes";
import type { LoadedColumn } from "./column";

export interface CodeCase {
  readonly code: DesignCode;
  readonly printing: Printing;
  readonly βd: number;
  /** Whether the section's strength has the code's resistance factors. The magnifier keeps its own either way. */
  readonly factored: boolean;
}

export interface CodeStrength {
  readonly largest: number;
  readonly smallest: number;
  /** The magnified moment under `largest`, in N·mm. */
  readonly Mc: number;
  /** The section's own moment strength under N, in N·mm. */
  readonly MR: number;
  readonly column: CodeColumn;
  readonly settings: Settings;
}

/** Just above the minimum moment Cm may drop, so a column can pass there and not below: moments are tried downward. */
const TRIALS = 64;
const BISECTIONS = 48;

export function codeStrength(
  { section, N, Le, ratio = 1, laws }: LoadedColumn & { readonly section: ReinforcedSection },
  { code, printing, βd, factored }: CodeCase,
): CodeStrength {
  const { fc, Es } = section;
  const settings = { printing, alwaysMagnify: true, bracedAcross: true, steelLimitsAdvise: true };
  const coded = new CodeSection(section, code.strength, printing, factored);
  const { φ, Mn } = coded.underLoad(POSITIVE, N);
  const MR = φ * Mn;
  const columnAt = (M1: number): CodeColumn => ({
    outline: outlineOf(section),
    fc,
    Es,
    section,
    Pu: N,
    βd,
    φef: laws?.φef,
    x: { lu: Le, restraint: 1, fixed: [M1, ratio * M1], storey: {} },
  });

  let refusal: NoAnswer | undefined;
  const passes = (M1: number): boolean => {
    try {
      const {
        x: { Mc, eitherSign },
        Pu,
      } = checkColumn(code, columnAt(M1), settings);
      const moments = [[Mc, ""], [eitherSign ? -Mc : ratio * M1, ""]] as const; // prettier-ignore
      return checkSection(coded, { P: Pu, moments }, {}).passes;
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      refusal ??= error;
      return false;
    }
  };
  const edge = (inside: number, outside: number): number => {
    if (passes(outside)) return outside;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (inside + outside) / 2;
      if (passes(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  };

  const trials = Array.from({ length: TRIALS + 1 }, (_, i) => (Math.max(0, MR) * (TRIALS - i)) / TRIALS);
  const first = trials.findIndex(passes);
  const passing = trials[first];
  if (passing === undefined) throw refusal ?? new NoAnswer("noCodeMoment", { N: [N, "force"] });
  const largest = edge(passing, trials[first - 1] ?? passing);
  const column = columnAt(largest);
  const { Mc } = checkColumn(code, column, settings).x;
  return { largest, smallest: edge(passing, 0), Mc, MR, column, settings };
}
