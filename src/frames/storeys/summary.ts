// A frame storey by storey: its stability index, and δ by analysis, by code and by the simplified criterion.
import { storeySway, type StoreyRules, type Sway } from "../../codes/storey-check";
import { Ledger } from "../../ledger";
import { attempt, NoAnswer } from "../../no-answer";
import { item, largestBy, minOf, sumOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { swayEffectiveLength } from "../../stability/effective-length";
import { classifyFrame, simplifiedMagnifier, type FrameClass } from "../../stability/simplified";
import { stabilityIndex } from "../../stability/storey";
import type { Trace } from "../../trace";
import { analyse, secondOrder } from "../analysis";
import type { Effort } from "../effort";
import { extentOf, type Extent, type Frame, type Member } from "../model";
import type { Solution } from "../solution";
import { traceConvergence } from "../steps/elastic";
import { recorder } from "../steps/recorder";
import { psiOf, type Column, type Restraint } from "./columns";
import { THESIS_STUDY, traceMagnification } from "./exact";
import { layoutOf, type Storey } from "./layout";
import { driftOf, magnifications, NEGLIGIBLE, type Magnification } from "./measures";
import { stiffnessesOf, type StoreyStiffness } from "./stiffness";

export interface StoreySummary {
  readonly storey: Storey;
  readonly stiffness: StoreyStiffness | NoAnswer;
  readonly exact: Magnification;
  /** Second-order drift over first-order; undefined where the storey barely drifts. */
  readonly driftRatio: number | undefined;
}

export interface Summary {
  readonly second: Solution;
  readonly storeys: readonly StoreySummary[];
}

export function* summarise(frame: Frame, effort: Effort): Work<Summary> {
  const first = yield* analyse(frame, 1, effort);
  const { storeys } = layoutOf(frame);
  const second = yield* secondOrder(first);
  const stiffnesses = (yield* stiffnessesOf(first.structure, storeys)).storeys;
  const travel = first.state.u.reduce((most, u, n) => (n % 3 === 2 ? most : Math.max(most, Math.abs(u))), 0);
  return {
    second,
    storeys: magnifications(first, second, storeys).map((exact, index) => {
      const { storey } = exact;
      const drift = driftOf(first, storey);
      const drifts = !storey.isIrregular && Math.abs(drift) > NEGLIGIBLE * travel;
      return {
        storey,
        stiffness: item(stiffnesses, index),
        exact,
        driftRatio: drifts ? driftOf(second, storey) / drift : undefined,
      };
    }),
  };
}

/** A storey in tension has no P-Δ effect to magnify. */
export function indexOf({ P, drift, V, h }: StoreyStiffness, factor: number, trace?: Trace): number {
  return stabilityIndex(Math.max(0, P), drift, V, h, factor, trace);
}

export function swayByCode(
  stiffness: StoreyStiffness,
  rules: StoreyRules,
  factor: number,
  trace?: Trace,
): Sway {
  const index = indexOf(stiffness, factor, trace);
  return storeySway(rules, { index }, Ledger.on(trace, { Q: index }));
}

/** ψ of the storey as one column: all its columns over all its beams, at the feet and at the heads. */
export function storeyRestraint({ columns }: Storey): { psiA: number; psiB: number; k: number | undefined } {
  const psi = (end: (column: Column) => Restraint): number => {
    // Summed, one fixed foot would fix them all, so a mixture has no ψ.
    const ends = columns.map(end).filter((_, index) => !isLeaning(item(columns, index)));
    const isMixed =
      ends.some(({ beams }) => beams === Infinity) && ends.some(({ beams }) => beams < Infinity);
    if (isMixed) return NaN;
    return psiOf({ columns: sumOf(ends, (each) => each.columns), beams: sumOf(ends, ({ beams }) => beams) });
  };
  const [psiA, psiB] = [psi(({ foot }) => foot), psi(({ head }) => head)];
  const hasChart = !Number.isNaN(psiA + psiB) && Math.min(psiA, psiB) < Infinity;
  return { psiA, psiB, k: hasChart ? swayEffectiveLength(psiA, psiB) : undefined };
}

function isLeaning({ foot, head }: Column): boolean {
  return foot.beams === 0 && head.beams === 0;
}

/** Unless given, that of the uncracked rectangle with the same A and I. */
function depthOf({ depth, A, I }: Member): number {
  return depth ?? Math.sqrt((12 * I) / A);
}

export interface Simplified {
  readonly frameClass: FrameClass;
  readonly delta: number | NoAnswer;
}

/** On the storey's most slender column. */
export function bySimplifiedCriterion(
  frame: Frame,
  { height, width }: Extent,
  { columns }: Storey,
  trace?: Trace,
): Simplified {
  const depthIn = ({ members }: Column): number =>
    minOf(members, (member) => depthOf(item(frame.members, member)));
  const column = largestBy(columns, (each) => each.L / depthIn(each));
  const [h1, d] = [column.L, depthIn(column)];
  const delta =
    width > 0
      ? attempt(() => simplifiedMagnifier(height, width, h1, d, trace))
      : new NoAnswer("frameHasNoWidth");
  return { frameClass: classifyFrame(h1, d), delta };
}

export function traceStorey(
  { second }: Summary,
  { storey, stiffness, exact }: StoreySummary,
  rules: StoreyRules,
  factor: number,
  trace: Trace,
): void {
  const { frame } = second.structure;
  if (!(stiffness instanceof NoAnswer)) {
    const note = recorder(trace, `${THESIS_STUDY}: entrepiso ${storey.id}, primer orden`);
    note("storeyVerticalLoad", "ΣP", stiffness.P);
    note("storeyShear", "V", stiffness.V);
    note("storeyDrift", "Δ", stiffness.drift);
    note("storeyHeight", "h", stiffness.h);
    attempt(() => swayByCode(stiffness, rules, factor, trace));
  }
  bySimplifiedCriterion(frame, extentOf(frame.nodes), storey, trace);
  traceConvergence(second, trace);
  traceMagnification(exact, trace);
}
