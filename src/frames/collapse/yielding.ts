// Where a frame is about to yield, and how soon.
import { item } from "../../numerics/lists";
import { END_I, END_J, SPAN, type Bar, type Sign, type Site } from "../solver/bar";
import { MomentCurve } from "../solver/moment-curve";
import type { State } from "../solver/structure";

/** A section counts as yielding once its moment passes the plastic moment by this share of Mp. */
export const YIELDED = 1e-7;

/** A diagram flatter than this, over Mp, rises above its ends by a hundred-thousandth at most. */
const FLAT = 1e-4;

const SIGNS: readonly Sign[] = [1, -1];

export interface Section {
  readonly bar: number;
  /** `axial` is the yielding of the whole section under N = Py. */
  readonly site: Site | "axial";
  readonly ξ: number;
  readonly sign: Sign;
  /** What its force exceeds its strength by, as a share of Mp or Py, at the start and the end of a step. */
  readonly before: number;
  readonly after: number;
}

/** The share of the step at which the section's excess is `excess`: more than 1 if that lies ahead. */
export function shareUntil({ before, after }: Section, excess: number): number {
  if (after > before) return (excess - before) / (after - before);
  return after > excess ? 0 : Infinity;
}

/** Where the moment of this sign comes closest to the plastic moment, even if that is beyond the bar. */
export function crests(bar: Bar, curve: MomentCurve, sign: Sign): number[] {
  const points = curve.levelPoints(sign * (bar.plasticMomentAt(1) - bar.plasticMomentAt(0)));
  const isCrest = (ξ: number): boolean =>
    sign * curve.concavity(curve.at(Math.min(1, Math.max(0, ξ)))) > FLAT * bar.element.member.Mp;
  return points.filter(isCrest);
}

/** The cusp at a kink is left out, since the kink goes with its hinge to wherever the crest is. */
function spanExcess(bar: Bar, curve: MomentCurve, ξ: number, sign: Sign): number {
  const M = curve.at(ξ) + (curve.cuspSize * Math.abs(ξ - bar.a)) / 2;
  return (sign * M - bar.plasticMomentAt(ξ)) / bar.element.member.Mp;
}

function endExcess(bar: Bar, end: 0 | 1, sign: Sign): number {
  return (sign * (end === END_I ? bar.Mi : bar.Mj) - bar.plasticMomentAt(end)) / bar.element.member.Mp;
}

/** Every section that is not a hinge and could become one, over a step. */
export function sectionsBetween(from: State, to: State): Section[] {
  const sections: Section[] = [];
  to.bars.forEach((now, bar) => {
    const was = item(from.bars, bar);
    const { member, releasedI, releasedJ } = now.element;
    const add = (site: Section["site"], ξ: number, sign: Sign, before: number, after: number): void => {
      if (after > before || after > YIELDED) sections.push({ bar, site, ξ, sign, before, after });
    };

    for (const end of [END_I, END_J] as const) {
      for (const sign of SIGNS) {
        const axial = (state: Bar): number => (sign * state.axialAt(end)) / member.Py - 1;
        if (member.Py < Infinity) add("axial", end, sign, axial(was), axial(now));
        if (member.Mp === Infinity || now.hinges[end] !== 0 || (end === END_I ? releasedI : releasedJ))
          continue;
        add(end, end, sign, endExcess(was, end, sign), endExcess(now, end, sign));
      }
    }

    if (member.Mp === Infinity || (now.p === 0 && now.P <= 0)) return;
    const curve = new MomentCurve(now);
    for (const sign of SIGNS) {
      if (now.hinges[SPAN] === sign) continue;
      for (const ξ of crests(now, curve, sign)) {
        if (ξ <= 0 || ξ >= 1) continue;
        add(SPAN, ξ, sign, spanExcess(was, new MomentCurve(was), ξ, sign), spanExcess(now, curve, ξ, sign));
      }
    }
  });
  return sections;
}
