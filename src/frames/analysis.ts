// Elastic analysis, in first or second order.
import { NoAnswer } from "../no-answer";
import { item } from "../numerics/lists";
import type { Work } from "../numerics/work";
import { criticalFactor } from "./buckling";
import type { Effort } from "./effort";
import { everyLoad, type CasedFrame } from "./load-cases";
import { ALL_LOADS, type Frame, type LoadFactors, type Order } from "./model";
import type { Solution } from "./solution";
import { equilibrate, headStart } from "./solver/equilibrium";
import { refuseMomentsOnPins, requireRigid } from "./solver/kinematics";
import { copyState, Structure, type State } from "./solver/structure";

/** A pivot that keeps less of its diagonal has fewer than three good digits. */
const WEAKEST_PIVOT = 1e-13;

/** What it took to read each member and set it up, which for the largest frames calls for a pause. */
const READING_WORK = 1e4;

/** Refuses a frame that cannot stand. */
export function structureOf(frame: Frame, effort: Effort): Structure {
  const structure = new Structure(frame, effort);
  requireRigid(structure);
  return structure;
}

/** Under the loads that `state` holds. */
export function* solveLinear(structure: Structure, state: State): Work<Solution> {
  const convergence = yield* equilibrate(structure, state, 1);
  const { share, row } = structure.matrix.weakest;
  if (convergence && share > WEAKEST_PIVOT) return { structure, state, order: 1, convergence };
  const joint = Math.floor(Math.max(0, structure.equations.indexOf(row)) / 3);
  throw new NoAnswer("illConditioned", { node: String(item(structure.mesh.joints, joint).id) });
}

export function* firstOrder(structure: Structure, factors: LoadFactors = ALL_LOADS): Work<Solution> {
  const state = structure.atRest();
  structure.load(state, factors);
  return yield* solveLinear(structure, state);
}

/** Goes on from a first-order state under all the loads, and overwrites it. `isFresh`: the matrix is as that solution left it. */
function* solveSecondOrder(structure: Structure, state: State, isFresh: boolean): Work<Solution> {
  const { effort, work } = structure;
  const stableUpTo = isFresh ? headStart(structure, state) : undefined;
  if (isFresh && effort.spend(work)) yield effort.share;
  const convergence = yield* equilibrate(structure, state, 2, { stableUpTo });
  if (convergence) return { structure, state, order: 2, convergence };

  const linear = yield* firstOrder(structure);
  // Where equilibrium is hard to find, a head start may lead away from it.
  if (isFresh) return yield* solveSecondOrder(structure, linear.state, false);
  const { factor, member } = yield* criticalFactor(linear);
  if (factor > 1) throw new NoAnswer("noEquilibrium", { factor });
  if (member) throw new NoAnswer("memberBuckles", { factor, member: String(member.id) });
  throw new NoAnswer("frameBuckles", { factor });
}

/** From the first-order solution under all the loads, which it leaves as it is. */
export function secondOrder({ structure, state }: Solution): Work<Solution> {
  return solveSecondOrder(structure, copyState(state), false);
}

export function* analyse(frame: Frame, order: Order, effort: Effort): Work<Solution> {
  if (effort.spend(READING_WORK * frame.members.length)) yield effort.share;
  const linear = yield* firstOrder(structureOf(frame, effort));
  return order === 1 ? linear : yield* solveSecondOrder(linear.structure, linear.state, true);
}

/** One set-up for every combination of a frame's loads: its mesh, its numbering and its first-order factorisation. */
export function sharedStructure(cased: CasedFrame, effort: Effort): Structure {
  const structure = structureOf(everyLoad(cased), effort);
  structure.keepLinear();
  return structure;
}

/** `frame` is one combination of the loads that `shared` was set up for. */
export function* analyseUnder(shared: Structure, frame: Frame, order: Order): Work<Solution> {
  const structure = shared.under(frame);
  refuseMomentsOnPins(structure);
  const linear = yield* firstOrder(structure);
  return order === 1 ? linear : yield* solveSecondOrder(structure, linear.state, true);
}
