// The combinations that one set of bars must carry, and the check of a trial section against them all.
import { designLoad } from "../../codes/column/check";
import { checksBetweenPauses, type Column, type Settings } from "../../codes/column/column";
import { judgeColumn, Undecided } from "../../codes/column/doubts";
import type { DesignCode } from "../../codes/design-code";
import { NoAnswer } from "../../no-answer";
import type { Work } from "../../numerics/work";
import type { ReinforcedSection } from "../../sections/section";
import { outlineOf } from "../../sections/shapes";
import { withAnyBars, type BareSection, type Detailing, type SteelRange } from "./layouts";

export interface DesignRules {
  readonly code: DesignCode;
  readonly settings: Settings;
  readonly detailing: Detailing;
}

/** The same length, ends and loads on another section. */
export function withSection(column: Column, section: ReinforcedSection): Column {
  return { ...column, outline: outlineOf(section), section };
}

/** A rough measure, in force, of the steel that a combination asks for. It only decides what is checked first. */
function roughDemand({ outline, fc, Pu, x, y }: Column): number {
  const largest = (axis: Column["y"]): number =>
    axis ? Math.max(...axis.fixed.map((M, end) => Math.abs(M + (axis.lateral?.[end] ?? 0)))) : 0;
  const bending = 3 * Math.hypot(largest(x) / outline.h, largest(y) / outline.b);
  return bending + Math.abs(Pu - 0.25 * fc * outline.area);
}

/** Checks between pauses. */
const SLICE = 200;

export class LoadCases {
  /** The ratio of each combination, in the order given, on the last section that passed them all. */
  readonly ratios: number[];
  /** The last refusal for want of an input. */
  doubt: Undecided | undefined;
  /** Those that have refused a section, the latest first. Most sections that fail cost one check. */
  private readonly refusers: number[] = [];
  /** The rest, as a queue: one that passes goes to the back. */
  private readonly others: number[];
  private next = 0;
  private checks = 0;

  constructor(
    readonly columns: readonly Column[],
    readonly rules: DesignRules,
  ) {
    const demands = columns.map(roughDemand);
    this.others = [...demands.keys()].sort((a, b) => (demands[b] ?? 0) - (demands[a] ?? 0));
    this.ratios = columns.map(() => NaN);
  }

  /** What the code allows under every combination, and the builder too. */
  steelRange(bare: BareSection): SteelRange {
    const { code, settings, detailing } = this.rules;
    const section = withAnyBars(bare);
    const outline = outlineOf(section);
    const Ag = outline.area;
    let [least, most] = [0, detailing.mostSteel ?? Infinity];
    for (const column of this.columns) {
      const Pu = designLoad(code, column, outline);
      const [low, high] = code.strength.steelRatios(section, Pu / Ag, settings.printing);
      [least, most] = [Math.max(least, low), Math.min(most, high)];
    }
    return [least * Ag, most * Ag];
  }

  /** Whether one combination passes, by the whole check of a column, and its ratio. That is infinite where there is no verdict. */
  judge(index: number, section: ReinforcedSection): { readonly passes: boolean; readonly ratio: number } {
    const column = this.columns[index];
    this.checks++;
    try {
      const { code, settings } = this.rules;
      const verdict = column && judgeColumn(code, withSection(column, section), settings).verdict;
      if (verdict) return verdict;
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      if (error instanceof Undecided) this.doubt = error;
    }
    return { passes: false, ratio: Infinity };
  }

  /** True after each slice of checks. */
  shouldPause(): boolean {
    if (this.checks < checksBetweenPauses(this.rules.settings, SLICE)) return false;
    this.checks = 0;
    return true;
  }

  /** The first of these sections that passes every combination. */
  *firstPassing<S extends ReinforcedSection>(sections: Iterable<S>): Work<S | undefined> {
    const { refusers, others, ratios } = this;
    const passes = (index: number, section: S): boolean => {
      const verdict = this.judge(index, section);
      ratios[index] = verdict.ratio;
      return verdict.passes;
    };
    for (const section of sections) {
      if (this.shouldPause()) yield 0;
      let known = 0;
      for (; known < refusers.length && passes(refusers[known] ?? 0, section); known++)
        if (this.shouldPause()) yield 0;
      if (known < refusers.length) {
        refusers.unshift(...refusers.splice(known, 1));
        continue;
      }
      let left = others.length;
      for (; left > 0; left--, this.next++) {
        this.next %= others.length;
        if (!passes(others[this.next] ?? 0, section)) break;
        if (this.shouldPause()) yield 0;
      }
      if (left === 0) return section;
      refusers.unshift(...others.splice(this.next, 1));
    }
    return undefined;
  }
}
