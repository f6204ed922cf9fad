// The lightest bars for a column, the steel that it strictly needs, and a larger section where no bars suffice.
import { findRoot } from "../../numerics/root";
import type { Work } from "../../numerics/work";
import type { ReinforcedSection } from "../../sections/section";
import { steelArea, withSteel } from "../../sections/shapes";
import { fullestLayouts, isRound, layoutsOf, type BareSection, type Layout } from "./layouts";
import type { LoadCases } from "./load-cases";

/**
 * More steel is not always stronger, since it moves the balanced state and with it the resistance factor, so no
 * layout is passed over: each is tried in order of weight, from the area `from`.
 */
export function lightestLayout(
  cases: LoadCases,
  bare: BareSection,
  from: number = 0,
): Work<Layout | undefined> {
  const [least, most] = cases.steelRange(bare);
  return cases.firstPassing(layoutsOf(bare, cases.rules.detailing, [Math.max(least, from), most]));
}

/** Undefined where no bars can be built within the limits on steel. */
export function heaviestLayout(cases: LoadCases, bare: BareSection): Layout | undefined {
  return fullestLayouts(bare, cases.rules.detailing, cases.steelRange(bare))[0];
}

/** Of the required area, relative. */
const PRECISION = 1e-8;
/** The same under a nonlinear analysis, whose own ratio is no finer. */
const ANALYSED_PRECISION = 1e-6;

/**
 * The least total area, from `least` up, with which bars placed as in `section` pass every combination.
 * `section` must be the last that passed `cases`.
 */
export function* requiredSteel(cases: LoadCases, section: ReinforcedSection, least: number): Work<number> {
  const provided = steelArea(section);
  const { ratios } = cases;
  const order = [...ratios.keys()].sort((a, b) => (ratios[b] ?? 0) - (ratios[a] ?? 0));
  let Ast = Math.min(least, provided);
  let scaled = withSteel(section, Ast);
  // It ends when every combination in a row has passed with the same area.
  for (let at = 0, passed = 0; passed < order.length && Ast < provided; at++, passed++) {
    if (cases.shouldPause()) yield 0;
    const index = order[at % order.length] ?? 0;
    const verdict = cases.judge(index, scaled);
    if (verdict.passes) continue;
    let [failing, passing] = [Ast, provided];
    const excessOf = (ratio: number): number => Math.min(ratio - 1, 1);
    const excess = (area: number): number => {
      const { passes, ratio } = cases.judge(index, withSteel(section, area));
      if (passes) passing = Math.min(passing, area);
      else failing = Math.max(failing, area);
      const isClose = passing - failing < PRECISION * passing || (passes && ratio > 1 - PRECISION);
      return isClose ? 0 : excessOf(ratio);
    };
    const spare = excessOf(ratios[index] ?? 1);
    if (cases.rules.settings.analysis) {
      // The root finder cannot pause, and its trials together would hold the thread for seconds.
      while (passing - failing > ANALYSED_PRECISION * passing && excess((failing + passing) / 2) !== 0)
        yield 0;
    } else if (spare < 0) findRoot(excess, Ast, provided, excessOf(verdict.ratio), spare);
    [Ast, scaled, passed] = [passing, withSteel(section, passing), 0];
  }
  return Ast;
}

/** How many steps each side may grow. */
export const MOST_STEPS = 20;

/** Each side a multiple of `step` or left as it is, and none smaller. From the least area, and the squarer first. */
function largerSections(bare: BareSection, step: number): BareSection[] {
  const sizesFrom = (size: number): number[] => {
    const whole = Math.floor(size / step + 1e-9);
    return [size, ...Array.from({ length: MOST_STEPS }, (_, more) => (whole + more + 1) * step)];
  };
  const depths = sizesFrom(bare.h);
  const sizes = isRound(bare)
    ? depths.map((h) => ({ b: h, h }))
    : sizesFrom(bare.b).flatMap((b) => depths.map((h) => ({ b, h })));
  const area = ({ b, h }: { b: number; h: number }): number => Math.round(b * h);
  return sizes
    .slice(1)
    .sort((p, q) => area(p) - area(q) || Math.round(p.b + p.h - q.b - q.h) || p.b - q.b)
    .map((size) => ({ ...bare, ...size }));
}

/** The section of least area that some bars make pass, with its lightest bars. The loads, k and ψ stay as given. */
export function* smallestSection(
  cases: LoadCases,
  bare: BareSection,
  step: number,
): Work<Layout | undefined> {
  for (const larger of largerSections(bare, step)) {
    const fullest = fullestLayouts(larger, cases.rules.detailing, cases.steelRange(larger));
    if (yield* cases.firstPassing(fullest)) return yield* lightestLayout(cases, larger);
  }
  return undefined;
}
