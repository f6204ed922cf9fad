// One step of load with a given set of hinges.
import { item } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { LoadFactors, Order } from "../model";
import { Anderson } from "../solver/anderson";
import { END_I, END_J, SITES, SPAN, type Bar, type Site } from "../solver/bar";
import { equilibrate } from "../solver/equilibrium";
import { MomentCurve } from "../solver/moment-curve";
import { copyState, type State, type Structure } from "../solver/structure";
import { crests } from "./yielding";

/** A hinge is at its crest when the crest is higher by no more than this share of Mp. */
const AT_CREST = 1e-10;
const MAX_MOVES = 25;

export interface Hinge {
  readonly bar: number;
  readonly site: Site;
}

export function keyOf({ bar, site }: Hinge): number {
  return 3 * bar + site;
}

export function hingesOf({ bars }: State): Hinge[] {
  const hinges: Hinge[] = [];
  bars.forEach((each, bar) => {
    for (const site of SITES) if (each.hinges[site] !== 0) hinges.push({ bar, site });
  });
  return hinges;
}

/** How far a hinge turns with its moment over a step, in yield rotations of its member. Negative if it unloads. */
export function turnBetween(from: State, to: State, { bar, site }: Hinge): number {
  const now = item(to.bars, bar);
  const turn = now.hinges[site] * (now.kinks[site] - item(from.bars, bar).kinks[site]);
  return turn / yieldRotation(now);
}

export function yieldRotation({ element: { member, L, pieces } }: Bar): number {
  return (member.Mp * L * pieces) / (member.E * member.I);
}

/** Takes a hinge in a span to the crest of the diagram. The crest recedes as the hinge moves, so secants aim the moves. */
class Follower {
  private last: { a: number; gap: number } | undefined;
  private readonly formed: number;

  constructor(private readonly bar: Bar) {
    this.formed = bar.kinks[SPAN];
  }

  /** Whether it had to move. */
  follow(): boolean {
    const { bar, last } = this;
    const { a } = bar;
    const curve = new MomentCurve(bar);
    const [crest = a] = crests(bar, curve, bar.hinges[SPAN] > 0 ? 1 : -1);
    const within = (ξ: number): number => Math.min(1, Math.max(0, ξ));
    const gap = crest - a;
    const rise = (Math.abs(curve.concavity(curve.at(a))) * (within(crest) - a) ** 2) / 2;
    if (rise <= AT_CREST * bar.element.member.Mp) return false;

    const secant = last ? (a - last.a) / (last.gap - gap) : 1;
    this.last = { a, gap };
    bar.moveKink(within(a + gap * (secant > 0 ? Math.min(secant, 1) : 1)), this.formed);
    return true;
  }
}

/** A hinge that has reached the end of its bar is a hinge of that end. */
function settleAtEnd(bar: Bar): void {
  const end = bar.a === 0 ? END_I : bar.a === 1 ? END_J : undefined;
  if (end === undefined) return;
  bar.kink(end, bar.kinks[SPAN]);
  bar.hinges[end] = bar.hinges[SPAN];
  bar.kinks[SPAN] = bar.hinges[SPAN] = 0;
  bar.a = 0.5;
}

export function settleAtEnds({ bars }: State): void {
  for (const bar of bars) if (bar.hinges[SPAN] !== 0) settleAtEnd(bar);
}

/** The state under new loads; undefined if there is no stable one. Hinges in spans move only if `travel` is set. */
export function* stepTo(
  structure: Structure,
  from: State,
  factors: LoadFactors,
  order: Order,
  travel: boolean,
): Work<State | undefined> {
  const state = copyState(from);
  structure.load(state, factors);
  const followers = state.bars
    .filter((bar) => travel && bar.hinges[SPAN] !== 0)
    .map((bar) => new Follower(bar));
  let moves = 0;
  const adjust = (): boolean =>
    moves <= MAX_MOVES && followers.filter((follower) => follower.follow()).length > 0 && ++moves > 0;
  const convergence = yield* equilibrate(structure, state, order, { adjust, accelerator: new Anderson() });
  return convergence && moves <= MAX_MOVES ? state : undefined;
}
