// Which hinges turn as the load goes on rising: a complementarity problem, solved by adding and dropping one
// hinge at a time as Lawson and Hanson do for least squares.
import { item, largestBy, maxOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { LoadFactors, Order } from "../model";
import { END_I, END_J, SPAN, type Bar, type Sign } from "../solver/bar";
import { equilibrate } from "../solver/equilibrium";
import { uniform } from "../solver/kinematics";
import { MomentCurve } from "../solver/moment-curve";
import { copyState, type State, type Structure } from "../solver/structure";
import { hingesOf, keyOf, stepTo, turnBetween, yieldRotation, type Hinge } from "./step";
import { sectionsBetween, shareUntil, YIELDED, type Section } from "./yielding";

export type CollapseMode = "plasticMechanism" | "plasticInstability" | "axialYielding";

/** A turn backwards of more than this, in yield rotations, is an unloading and not rounding. */
const UNLOADING = 1e-9;
/** With EI/L = 1, a unit kink that meets less moment than this moves a mechanism. */
const NO_RESISTANCE = 1e-9;
/** A hinge takes part in a mode if it turns by this share of the one that turns most. */
const TAKES_PART = 1e-7;

/** Either the state at the end of the step, or how the frame fails within it. */
export type Pivoting =
  | { readonly state: State; readonly formed: readonly Section[] }
  | {
      /** Undefined when no stable state was found and no mode accounts for it. */
      readonly mode: CollapseMode | undefined;
      /** The hinges at failure, under the loads at the start of the step. */
      readonly at: State;
      readonly formed: readonly Section[];
    };

/** How far each hinge has turned in the last state that had none turning backwards. */
type Turns = Map<number, number>;

interface Mode {
  /** The moment with which the frame resists a unit kink. */
  readonly resistance: number;
  readonly turns: readonly (readonly [Hinge, number])[];
}

/** The response to a unit kink at a section that is about to be a hinge, while the other hinges turn freely. */
function* modeOf(
  structure: Structure,
  bars: readonly Bar[],
  hinge: Hinge,
  sign: Sign,
): Work<Mode | undefined> {
  const state = structure.atRest(bars);
  const kinked = item(bars, hinge.bar);
  kinked.kink(hinge.site, sign);
  if (!(yield* equilibrate(structure, state, 1))) return undefined;
  const turns = hingesOf(state).map((other) => {
    const { hinges, kinks } = item(bars, other.bar);
    return [other, hinges[other.site] * kinks[other.site]] as const;
  });
  return { resistance: -sign * new MomentCurve(kinked).at(kinked.positionOf(hinge.site)), turns };
}

/** Moves the turns along `rates` until one reaches zero, and drops that hinge. */
function dropFirst(state: State, turns: Turns, rates: Mode["turns"], backwards: Mode["turns"]): void {
  const reach = ([hinge, rate]: readonly [Hinge, number]): number => (turns.get(keyOf(hinge)) ?? 0) / -rate;
  const fastestFirst = [...backwards].sort((one, other) => one[1] - other[1]);
  const first = largestBy(fastestFirst, (each) => -reach(each));
  const distance = reach(first);
  for (const [hinge, rate] of rates) {
    turns.set(keyOf(hinge), Math.max(0, (turns.get(keyOf(hinge)) ?? 0) + distance * rate));
  }
  item(state.bars, first[0].bar).hinges[first[0].site] = 0;
}

/**
 * Makes a section a hinge. If that frees a mode in which some hinge would turn against its moment, as at a joint
 * whose members have all yielded, that hinge unloads. If none would, the frame fails in that mode.
 */
function* admit(
  structure: Structure,
  state: State,
  order: Order,
  turns: Turns,
  section: Section,
): Work<CollapseMode | "admitted" | undefined> {
  const { site, sign } = section;
  if (site === "axial") return "axialYielding";
  const bar = item(state.bars, section.bar);
  if (site === SPAN) {
    // Crests of both signs within one bar take more axial force than it can carry with two hinges.
    if (bar.hinges[SPAN] !== 0) return "plasticInstability";
    bar.moveKink(section.ξ, bar.kinks[SPAN]);
    for (const end of [END_I, END_J] as const) if (bar.hinges[end] === sign) bar.hinges[end] = 0;
  }

  const hinge = { bar: section.bar, site };
  // A mechanism ends the analysis even where tension would let the frame hang on.
  const tests = [
    { failure: "plasticMechanism", barOf: uniform, least: NO_RESISTANCE },
    { failure: "plasticInstability", barOf: (each: Bar) => each.change(), least: 0 },
  ] as const;
  for (const { failure, barOf, least } of tests.slice(0, order)) {
    for (;;) {
      const mode = yield* modeOf(structure, state.bars.map(barOf), hinge, sign);
      if (!mode) return undefined;
      if (mode.resistance > least) break;
      const most = Math.max(
        1,
        maxOf(mode.turns, ([, turn]) => Math.abs(turn)),
      );
      const rates = mode.turns.map(
        ([other, turn]) => [other, turn / yieldRotation(item(state.bars, other.bar))] as const,
      );
      const backwards = rates.filter((_, index) => item(mode.turns, index)[1] < -TAKES_PART * most);
      if (backwards.length === 0) {
        bar.hinges[site] = sign;
        return failure;
      }
      dropFirst(state, turns, rates, backwards);
    }
  }
  bar.hinges[site] = sign;
  turns.delete(keyOf(hinge));
  return "admitted";
}

/** The loads at the two ends of a step. */
export type Step = readonly [start: LoadFactors, end: LoadFactors];

/**
 * The hinges that turn backwards. A new hinge starts a little above its plastic moment, and its fall to it
 * can turn the others back although the load turns them on: that does not count.
 */
function* unloading(
  structure: Structure,
  start: State,
  end: State,
  [loads]: Step,
  order: Order,
): Work<Hinge[]> {
  const back = hingesOf(start).filter((hinge) => turnBetween(start, end, hinge) < -UNLOADING);
  const settled = back.length > 0 && (yield* stepTo(structure, start, loads, order, false));
  return settled ? back.filter((hinge) => turnBetween(settled, end, hinge) < -UNLOADING) : back;
}

/** Takes a step so short that the frame responds linearly, changing its hinges until none is wrong. */
export function* pivot(structure: Structure, from: State, step: Step, order: Order): Work<Pivoting> {
  const start = copyState(from);
  const turns: Turns = new Map();
  const formed: Section[] = [];
  const attempt = new Set<string>();
  let newest: number | undefined;
  for (;;) {
    const hinges = hingesOf(start);
    const state = yield* stepTo(structure, start, step[1], order, false);
    if (!state) return { mode: undefined, at: start, formed };

    const back = new Set((yield* unloading(structure, start, state, step, order)).map(keyOf));
    if (back.size > 0) {
      // If the new hinge itself turns back, its turning weakens the frame by changing the axial forces,
      // and the frame heads the opposite way from this solution.
      const weakens = newest !== undefined && back.has(newest);
      const rates = hinges.map((hinge) => {
        const rate = turnBetween(start, state, hinge) - (turns.get(keyOf(hinge)) ?? 0);
        return [hinge, weakens ? -rate : rate] as const;
      });
      const backwards = rates.filter(([hinge, rate]) =>
        weakens ? rate < -UNLOADING : back.has(keyOf(hinge)),
      );
      if (backwards.length === 0) return { mode: "plasticInstability", at: start, formed };
      dropFirst(start, turns, rates, backwards);
      if (!weakens) newest = undefined;
      continue;
    }
    for (const hinge of hinges) turns.set(keyOf(hinge), Math.max(0, turnBetween(start, state, hinge)));

    const yielding = sectionsBetween(from, state).filter(({ after }) => after > YIELDED);
    if (yielding.length === 0) return { state, formed };
    // Coming back to a set of hinges means that no set can carry more load.
    const name = hinges.map(keyOf).join();
    if (attempt.has(name)) return { mode: undefined, at: start, formed };
    attempt.add(name);

    // Rounded, so that of sections that yield together the first in the table is taken.
    const section = largestBy(yielding, (each) => -Math.round(1e3 * Math.max(0, shareUntil(each, 0))));
    formed.push(section);
    const outcome = yield* admit(structure, start, order, turns, section);
    if (outcome !== "admitted") return { mode: outcome, at: start, formed };
    if (section.site !== "axial") newest = keyOf({ bar: section.bar, site: section.site });
  }
}
