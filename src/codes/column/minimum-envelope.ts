// NBR 6118 11.3.3.4.3 and 15.3.2: the strengths under Pu must enclose an ellipse, whose half-axes are the two planes'
// minimum moments with their second-order effects. It can cross the contour between the axes, though both its ends pass.
import type { Ledger } from "../../ledger";
import { atMost } from "../../numerics/compare";
import { isIrregular, isSymmetric, placesBars } from "../../sections/shapes";
import { CodeSection } from "../strength/code-section";
import type { Demand, Verdict } from "../strength/demand";
import { NBR } from "./nbr-clauses";

export const ENVELOPE_CLAUSE = `${NBR} 11.3.3.4.3, 15.3.2`;

const SAMPLES_IN_QUADRANT = 8;
const REFINEMENTS = 16;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The angle t at which (a·cos t, b·sin t) comes nearest to the contour, or passes it farthest. */
function tightestAngle(coded: CodeSection, P: number, a: number, b: number): number {
  const { section, outline } = coded;
  let best = { size: Infinity, t: 0 };
  // It turns the neutral axis, which takes one search for each point of the contour where an aim takes two.
  const sizeAt = (turn: number): number => {
    const [sin, cos] = [Math.sin(turn) / outline.b, Math.cos(turn) / outline.h];
    const length = Math.sqrt(sin * sin + cos * cos);
    const { Mn, Mny } = coded.underLoad({ sin: sin / length, cos: cos / length }, P);
    const size = (Mn / a) ** 2 + (Mny / b) ** 2;
    if (size < best.size) best = { size, t: Math.atan2(Mny / b, Mn / a) };
    return size;
  };
  const quadrants = isIrregular(section) ? 4 : isSymmetric(section) ? 1 : 2;
  const stride = Math.PI / 2 / SAMPLES_IN_QUADRANT;
  const sizes = Array.from({ length: quadrants * SAMPLES_IN_QUADRANT + 1 }, (_, i) => sizeAt(i * stride));
  sizes.forEach((size, i) => {
    if (size > (sizes[i - 1] ?? size) || size > (sizes[i + 1] ?? size)) return;
    let [from, to, inner, least] = [(i - 1) * stride, (i + 1) * stride, i * stride, size];
    for (let step = 0; step < REFINEMENTS; step++) {
      if (Math.abs(inner - from) > Math.abs(to - inner)) [from, to] = [to, from];
      const trial = to + GOLDEN * (inner - to);
      const found = sizeAt(trial);
      if (found < least) [from, inner, least] = [inner, trial, found];
      else to = trial;
    }
  });
  return best.t;
}

/**
 * The verdict of the ellipse's worst point, where its ratio is above `beyond`. The steps name {Md,min} and, unless
 * `b` is 0, {Md,min,y}.
 */
export function checkEnvelope(
  coded: CodeSection,
  P: number,
  [a, b]: readonly [number, number],
  beyond: number,
  check: (demand: Demand, steps?: Ledger) => Verdict,
  ledger?: Ledger,
): Verdict | undefined {
  const { section, rules, printing } = coded;
  if (a === 0 || P >= coded.maxLoad) return undefined;
  const angles = isSymmetric(section) ? [] : [0, Math.PI];
  if (b > 0) {
    if (isIrregular(section)) angles.push(Math.PI / 2, -Math.PI / 2);
    angles.push(tightestAngle(coded, P, a, b));
    if (!placesBars(section))
      angles.push(tightestAngle(new CodeSection(section, rules, printing, true, true), P, a, b));
  }
  const demandAt = (t: number, steps?: Ledger): Demand => {
    const [cos = 0, sin = 0] = [Math.cos(t), Math.sin(t)].map((part) => (Math.abs(part) < 1e-9 ? 0 : part));
    const [M, My] = [a * cos, b * sin];
    steps?.step("envelopeAngle", "t", "", t, ENVELOPE_CLAUSE);
    steps?.step("envelopeMoment", "Me", "{Md,min}·cos({t})", [M, "moment"], ENVELOPE_CLAUSE);
    if (My === 0) return { P, moments: [[M, "abs({Me})"]] };
    steps?.step("envelopeMoment", "Me,y", "{Md,min,y}·sin({t})", [My, "moment"], ENVELOPE_CLAUSE);
    return { P, moments: [[M, "abs({Me})"]], My: [My, "abs({Me,y})"] };
  };
  const verdicts = angles.map((t) => check(demandAt(t)));
  const ratios = verdicts.map(({ ratio }) => ratio);
  const worst = ratios.indexOf(Math.max(...ratios));
  const [t, verdict] = [angles[worst], verdicts[worst]];
  if (t === undefined || !verdict || atMost(verdict.ratio, beyond)) return undefined;
  return ledger ? check(demandAt(t, ledger), ledger) : verdict;
}
