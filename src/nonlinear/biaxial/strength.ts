// The general method in both planes at once: how far a column's first-order moments can grow under a constant load.
import { NoAnswer } from "../../no-answer";
import type { Section } from "../../sections/section";
import type { Laws } from "../../sections/section-model";
import type { Trace } from "../../trace";
import { accidentalEccentricity, MECHANICAL } from "../column";
import { loadedSections, LoadPath, ROUGH, type LoadedSection } from "./member";
import { SpaceShape, type Pair, type SpaceMember } from "./space-shape";
import { traceLimit } from "./steps";

export interface BiaxialColumn {
  readonly section: Section;
  readonly laws: Laws;
  /** Compression, or zero. */
  readonly N: number;
  readonly lengths: Pair;
  /** The first-order moments at one end, and at the other. */
  readonly A: Pair;
  readonly B: Pair;
  /** The amplitude of the bow, which lies whichever way is worst. When undefined, each plane has the directrix method's own. */
  readonly ea: number | undefined;
}

/** Bows tried round the column, starting from the direction of the moment. */
const DIRECTIONS = 8;
const SECTOR = (2 * Math.PI) / DIRECTIONS;
const MAX_TURNS = 6;
/** In radians. The load factor is off by about its square, times the bow's share of the moment. */
const SETTLED = 0.02;
/** The last bows lie a step to either side of the worst so far. Each step is this many times smaller, in radians. */
const [NARROWING, FINEST_STEP] = [2.5, 1e-3];
/** Of the load factor: about what a further step could still find. */
const LEFT_OVER = 1e-3;
/** Of the load factor, where the bow's share of the moment is small: more than the sensitivity alone can miss. */
const MOST_MISSED = 0.01;
/** Of the load factor: a bow that lowers it by less is no worse. */
const GAIN = 2e-5;

/** The path that ends soonest, among the bows on the ellipse with semi-axes `ea`. It is sought less closely well above a `rival` λ. */
function worstPath(
  member: SpaceMember & LoadedSection,
  { A, B }: BiaxialColumn,
  ea: Pair,
  rival: number,
): LoadPath {
  const { N, lengths } = member;
  const values = { N: [N, "force"], Le: [lengths[0], "length"], Ley: [lengths[1], "length"] } as const;
  if (!new SpaceShape(member).isStable()) throw new NoAnswer("buckledInSpace", values);
  const pathAt = (angle: number): LoadPath => {
    const path = LoadPath.of(member, { A, B, bow: [ea[0] * Math.cos(angle), ea[1] * Math.sin(angle)] });
    if (!path) throw new NoAnswer("noMomentLeftInSpace", values);
    return path;
  };
  const towards = ([along, across]: Pair): number => Math.atan2(ea[1] * across, ea[0] * along);

  const middle = [A[0] + B[0], A[1] + B[1]] as const;
  const start = towards(Math.hypot(...middle) > 1e-9 * Math.hypot(...A) ? middle : A);
  let [angle, worst] = [start, pathAt(start)];
  worst.raise(Infinity, ROUGH);
  /** Takes the bow at this angle, or the one that its effect points to, if the column carries less with it. */
  const tryBow = (trial: number, mayTurn: boolean = true): boolean => {
    const path = pathAt(trial);
    if (path.raise(worst.λ, ROUGH)) {
      const next = mayTurn ? towards(path.shape.bowEffect()) : trial;
      const off = (from: number): number => Math.acos(Math.cos(next - from));
      const isOwnPeak = off(trial) > SETTLED && off(trial) < SECTOR && off(angle) > SECTOR / 4;
      return isOwnPeak && tryBow(next, false);
    }
    [angle, worst] = [trial, path];
    return true;
  };
  const turnToWorst = (): void => {
    for (let turn = 0; turn < MAX_TURNS && worst.λ < Infinity; turn++) {
      const effect = worst.shape.bowEffect();
      if (effect[0] === 0 && effect[1] === 0) return;
      const next = towards(effect);
      if (Math.cos(next - angle) > Math.cos(SETTLED)) return;
      // A rough limit cannot tell two close bows apart, and the sensitivity can.
      const path = pathAt(next);
      if (path.raise(worst.λ * (1 + 2 * ROUGH), ROUGH)) return;
      [angle, worst] = [next, path];
    }
  };

  // Where the bow leaves little room for the moments, a small turn changes their factor by much.
  const bowShare = (): number =>
    (N * Math.max(...ea)) / (worst.λ * Math.max(Math.hypot(...A), Math.hypot(...B)));
  /** The effect misleads where the worst section or the way of failing changes, so the limits themselves decide last. */
  const closeIn = (): void => {
    const isWorse = (trial: number): boolean => {
      const path = pathAt(trial);
      if (path.raise(worst.λ * (1 - GAIN), ROUGH)) return false;
      path.refine();
      if (!(path.λ < worst.λ)) return false;
      if (!(path.λ > 0)) throw new NoAnswer("noMomentLeftInSpace", values);
      [angle, worst] = [trial, path];
      return true;
    };
    const isCloseEnough = (last: number): boolean =>
      last < FINEST_STEP || (last < SECTOR / 10 && last ** 2 * bowShare() < LEFT_OVER);
    for (let step = SECTOR / 2; !isCloseEnough(step * NARROWING); step /= NARROWING) {
      for (const turn of [step, -step]) {
        let turns = 0;
        while (turns < MAX_TURNS && isWorse(angle + turn)) turns++;
        if (turns > 0) break;
      }
    }
  };

  const isBowed = N > 0 && ea[0] > 0;
  if (isBowed) {
    turnToWorst();
    for (let i = 1; i < DIRECTIONS; i++) {
      const trial = start + i * SECTOR;
      if (Math.cos(trial - angle) < Math.cos(SECTOR / 2) && tryBow(trial)) turnToWorst();
    }
  }
  worst.refine();
  const mayGovern = worst.λ * (1 - MOST_MISSED * (1 + bowShare())) < rival;
  if (isBowed && worst.λ > 0 && worst.λ < Infinity && mayGovern) closeIn();
  if (!(worst.λ > 0)) throw new NoAnswer("noMomentLeftInSpace", values);
  return worst;
}

/** The demand over the capacity, 1/λ. With no moment it is 0, if the column stands. */
export function biaxialRatio(column: BiaxialColumn, trace?: Trace): number {
  const { section, laws, N, lengths, ea: given } = column;
  const sections = loadedSections(section, laws, N, trace);
  const across: Trace | undefined =
    trace &&
    (({ values = {}, ...step }) =>
      trace({
        ...step,
        symbol: "ea,y",
        formula: step.formula?.replace("{Le}", "{Ley}").replace("{h}", "{b}"),
        values: { Ley: values.Le ?? NaN, b: values.h ?? NaN },
      }));
  const ea = [
    accidentalEccentricity({ section, Le: lengths[0], ea: given }, trace),
    accidentalEccentricity({ section: { ...section, h: section.b }, Le: lengths[1], ea: given }, across),
  ] as const;
  let least = Infinity;
  const { loaded, path } = sections
    .map((one) => {
      const found = worstPath({ ...one, lengths }, column, ea, least);
      least = Math.min(least, found.λ);
      return { loaded: one, path: found };
    })
    .reduce((a, b) => (b.path.λ < a.path.λ ? b : a));
  if (trace) {
    trace({ name: "squashLoad", symbol: "N0", result: [loaded.squashLoad, "force"], clause: MECHANICAL });
    traceLimit(loaded, path, trace);
  }
  return 1 / path.λ;
}
