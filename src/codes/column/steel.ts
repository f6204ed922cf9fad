// The inverse of the check: the least steel with which a column passes.
import { NoAnswer, type Reason } from "../../no-answer";
import { finish, type Work } from "../../numerics/work";
import type { ReinforcedSection } from "../../sections/section";
import { grossArea, withSteel } from "../../sections/shapes";
import type { DesignCode } from "../design-code";
import { checkColumn, designLoad } from "./check";
import type { Column, Settings } from "./column";
import { judgeColumn } from "./doubts";

/** The failures that more steel can cure, where EI counts the bars. */
const CURABLE: readonly Reason[] = ["unstable", "pastBucklingLoad", "momentGrowth", "fallsInAnalysis"];

/** A factor that jumps can make a range of areas fail above one that passes, so the search walks up in steps. */
const STEPS = 8;
const HALVINGS = 27;

/** The same column with its bars scaled to this total area. */
export function columnWithSteel(column: Column, section: ReinforcedSection, Ast: number): Column {
  const { x, y } = column;
  return {
    ...column,
    section: withSteel(section, Ast),
    x: { ...x, Ise: undefined },
    y: y && { ...y, Ise: undefined },
  };
}

/**
 * The total area, within the code's limits, with the section's layout of bars. It always passes: where an absent
 * input could make it fail, this throws `Undecided`.
 */
export function steelNeeded(code: DesignCode, column: Column, settings: Settings): number {
  return finish(steelSearch(code, column, settings));
}

/** `steelNeeded`, with a pause before each trial. */
export function* steelSearch(code: DesignCode, column: Column, settings: Settings): Work<number> {
  const { section } = column;
  if (!section) throw new NoAnswer("needsBars");
  const Ast = yield* leastPassingSteel(code, column, section, settings);
  judgeColumn(code, columnWithSteel(column, section, Ast), settings);
  return Ast;
}

function* leastPassingSteel(
  code: DesignCode,
  column: Column,
  section: ReinforcedSection,
  settings: Settings,
): Work<number> {
  const Ag = grossArea(section);
  const Pu = designLoad(code, column, column.outline);
  const [least, most] = code.strength.steelRatios(section, Pu / Ag, settings.printing);
  const passes = (ratio: number): boolean => {
    try {
      const { verdict } = checkColumn(code, columnWithSteel(column, section, ratio * Ag), settings);
      return (verdict?.strengthRatio ?? Infinity) <= 1;
    } catch (error) {
      if (error instanceof NoAnswer && CURABLE.includes(error.reason) && ratio < most) return false;
      throw error;
    }
  };
  if (least <= most && passes(least)) return least * Ag;

  for (let step = 1; step <= STEPS && least < most; step++) {
    let low = least + ((most - least) * (step - 1)) / STEPS;
    let high = step === STEPS ? most : least + ((most - least) * step) / STEPS;
    yield 0;
    if (!passes(high)) continue;
    for (let halving = 0; halving < HALVINGS; halving++) {
      yield 0;
      const middle = (low + high) / 2;
      if (passes(middle)) high = middle;
      else low = middle;
    }
    return high * Ag;
  }
  throw new NoAnswer("tooMuchSteel", { percent: 100 * most }, code.strength.steelClause);
}
