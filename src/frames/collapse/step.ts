// One step of load: the stable equilibrium nearest to the last one, by Newton's method with a line search.
import { item, minOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { LoadFactors, Order } from "../model";
import { Anderson } from "../solver/anderson";
import type { State, Structure } from "../solver/structure";
import { dot, Equations } from "./equations";
import { PlasticBar } from "./plastic-bar";

/** The largest unbalanced force, as a share of the largest force in a bar. */
const BALANCE = 1e-10;
const MAX_ITERATIONS = 80;
/** Past this many, every iteration has a new tangent and a line search. */
const EASY = 15;
/** Times in one step that the frame may slide along an unstable mode until a hinge unloads. */
const MAX_SLIDES = 30;
/** A frame runs away if it turns by this many radians in one step of second order, */
const FAR = 0.5;
/** or if it takes this share of a section's strength in drag to hold it. */
const OVERSTRESS = 1e-5;
/** What an unstable mode costs, in factorisations. */
const MODE_WORK = 10;

/** `unstable`: the frame ran away from the last state. `stalled`: the iteration neither settled nor ran away. */
export type Outcome = "balanced" | "unstable" | "stalled";

export class PlasticFrame {
  readonly bars: readonly PlasticBar[];
  readonly equations: Equations;
  /** Three to a joint: the accepted displacements, and those of the step. */
  readonly u: Float64Array;
  δ: Float64Array;
  private readonly loaded: State;
  private readonly unbalanced: Float64Array;
  /** Whether the flowing faces have changed since the last factorisation. */
  private hasChanged = true;
  private factorisedAt: Float64Array = new Float64Array();
  /** Whether the bars hold a step that was not accepted. */
  private isAstray = false;
  private mustPause = false;

  constructor(
    readonly structure: Structure,
    readonly order: Order,
  ) {
    const { elements } = structure.mesh;
    const softest = minOf(elements, ({ member, L }) => (member.E * member.I) / L);
    this.bars = elements.map((element) => new PlasticBar(element, order, softest));
    this.equations = new Equations(structure, this.bars);
    this.loaded = structure.atRest();
    this.u = new Float64Array(structure.equations.length);
    this.δ = this.u.slice();
    this.unbalanced = this.u.slice();
  }

  /** Moves the joints to `δ`, and finds the unbalanced forces. False if a bar fails. */
  private moveTo(δ: Float64Array): boolean {
    const { unbalanced } = this;
    const { equations, effort, passWork } = this.structure;
    this.δ = δ;
    unbalanced.set(this.loaded.loads);
    this.mustPause ||= effort.spend(2 * passWork);
    for (const bar of this.bars) {
      const { signature } = bar;
      bar.measure(δ);
      if (!bar.respond()) return !(this.hasChanged = true);
      if (bar.signature !== signature) this.hasChanged = true;
      bar.addForces(unbalanced);
    }
    for (let n = 0; n < equations.length; n++) if (equations[n] === -1) unbalanced[n] = 0;
    return true;
  }

  private get unbalance(): number {
    const { unbalanced } = this;
    const { size } = this.structure.mesh;
    let [most, scale] = [0, 0];
    for (let n = 0; n < unbalanced.length; n++) {
      most = Math.max(most, Math.abs(unbalanced[n] ?? 0) / (n % 3 === 2 ? size : 1));
    }
    for (const { N, Mi, Mj, w, element, k, axial, de, dκi, dκj } of this.bars) {
      const { L } = element;
      // Forces that a long flow cancels leave their rounding.
      const cancelled =
        axial * Math.abs(de) + (k * (Math.abs(dκi) + Math.abs(dκj))) / L + axial * L * 1e-2 * Math.abs(dκi);
      scale = Math.max(
        scale,
        Math.abs(N) + (Math.abs(Mi) + Math.abs(Mj)) / L + Math.abs(w) * L + 1e-3 * cancelled,
      );
    }
    return most === 0 ? 0 : most / scale;
  }

  /** The largest rotation, or displacement over the frame's size. */
  sizeOf(motion: Float64Array): number {
    const { size } = this.structure.mesh;
    let most = 0;
    for (let n = 0; n < motion.length; n++)
      most = Math.max(most, Math.abs(motion[n] ?? 0) / (n % 3 === 2 ? 1 : size));
    return most;
  }

  private get hasRunAway(): boolean {
    const isFar = (bar: PlasticBar): boolean => this.order === 2 && Math.abs(bar.dψ) > FAR;
    return this.bars.some((bar) => bar.overstress > OVERSTRESS || isFar(bar));
  }

  private get shedsLoad(): boolean {
    return this.bars.some(({ shortens, P }) => shortens && P > 0);
  }

  private along(from: Float64Array, direction: Float64Array, length: number): Float64Array {
    const to = from.slice();
    for (let n = 0; n < to.length; n++) to[n] = (to[n] ?? 0) + length * (direction[n] ?? 0);
    return to;
  }

  private resistanceTo(direction: Float64Array): number {
    let sum = 0;
    for (const bar of this.bars) {
      bar.measure(direction);
      sum += bar.resistance;
      bar.measure(this.δ);
    }
    return sum;
  }

  /** Goes along a direction until the unbalanced forces do little work on it. False if the frame runs away. */
  private search(direction: Float64Array, first: number, isNewton: boolean): boolean {
    const from = this.δ;
    let push = Math.abs(dot(this.unbalanced, direction));
    let [length, low, high, failures] = [first, 0, Infinity, 0];
    for (let pass = 0; pass < 40; pass++) {
      let next = NaN;
      if (this.moveTo(this.along(from, direction, length))) {
        const work = dot(this.unbalanced, direction);
        if (work > 0 && this.hasRunAway) return false;
        if (isNewton && pass === 0 && (!this.hasChanged || work > 0)) return true;
        const resistance = this.resistanceTo(direction);
        if (Math.abs(work) <= push / 4 && resistance > 0) return true;
        if (work > 0 || (high === Infinity && resistance <= 0)) [low, push] = [length, Math.max(push, work)];
        else high = length;
        if (resistance > 0) next = length + work / resistance;
      } else if (++failures > 12) return false;
      else high = length;
      if (!(next > low && next < high))
        next = high === Infinity ? 8 * low : low === 0 ? high / 8 : Math.sqrt(low * high);
      length = next;
    }
    return high < Infinity && this.moveTo(this.along(from, direction, high));
  }

  /** From a guess of the step's displacements. */
  *stepTo(factors: LoadFactors, guess: Float64Array): Work<Outcome> {
    const { structure, bars, equations } = this;
    const { effort, work } = structure;
    structure.load(this.loaded, factors);
    bars.forEach((bar, index) => (bar.w = item(this.loaded.bars, index).w));
    if (this.isAstray) for (const bar of bars) bar.restart();
    this.isAstray = true;
    if (!this.moveTo(guess)) return "unstable";

    // The tangent leaves out how the axial forces change the bending, which acceleration learns.
    const accelerator = new Anderson();
    let [slides, age, previous] = [0, Infinity, Infinity];
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (this.mustPause) yield effort.share;
      this.mustPause = false;
      const { unbalance } = this;
      const isBalanced = unbalance <= BALANCE;
      // In second order a factorisation is the proof of stability. One near the answer is proof enough.
      const isProved =
        this.order === 1 ||
        (!this.hasChanged &&
          this.sizeOf(this.along(this.δ, this.factorisedAt, -1)) <= 1e-3 * this.sizeOf(this.δ) &&
          age < Infinity);
      if (isBalanced && isProved) return this.hasRunAway ? "unstable" : "balanced";

      const isHard = this.order === 2 && iteration > EASY;
      const isSlow = unbalance > previous / 10 && age >= (this.order === 1 ? 1 : 5);
      if (this.hasChanged || age === Infinity || isBalanced || isSlow || isHard) {
        this.mustPause = effort.spend(work);
        const isStable =
          isHard && this.shedsLoad
            ? equations.factoriseWhole(bars) || equations.factorise(bars)
            : equations.factorise(bars) || (this.shedsLoad && equations.factoriseWhole(bars));
        [this.hasChanged, this.factorisedAt, age] = [!isStable, this.δ, 0];
        accelerator.forget();
        if (!isStable) {
          if (this.order === 1) return "stalled";
          // Where a strut sheds load, a stable state may yet lie further on.
          if (++slides > MAX_SLIDES) return this.shedsLoad ? "stalled" : "unstable";
          const before = this.bars.map(({ signature }) => signature).join();
          if (!this.slide()) return "unstable";
          // Unless a hinge has stopped the slide, the other modes settle by the matrix that found it.
          if (this.bars.map(({ signature }) => signature).join() !== before) continue;
          if (isBalanced && this.unbalance <= BALANCE) return "unstable";
          this.hasChanged = true;
        } else if (isBalanced) return this.hasRunAway ? "unstable" : "balanced";
      }
      const direction = this.unbalanced.slice();
      equations.solve(direction);
      if (this.order === 2) accelerator.improve(direction);
      const length = this.order === 2 ? Math.min(1, FAR / 4 / this.sizeOf(direction)) : 1;
      if (!this.search(direction, length, length === 1 && !isHard)) return "unstable";
      [age, previous] = [age + 1, unbalance];
    }
    return "stalled";
  }

  /** Lets an unstable frame move downhill, until a hinge that unloads stops it. False if none does. */
  private slide(): boolean {
    const { effort, work } = this.structure;
    this.mustPause ||= effort.spend(MODE_WORK * work);
    if (this.bars.every(({ signature }) => signature === 0)) return false;
    const mode = this.equations.unstableMode(this.bars);
    const scale = (dot(this.unbalanced, mode) < 0 ? -1 : 1) / this.sizeOf(mode);
    const direction = mode.map((value) => value * scale);
    return this.search(direction, Math.max(1e-9, this.sizeOf(this.δ) / 10), false);
  }

  commit(): void {
    this.isAstray = false;
    this.u.set(this.along(this.u, this.δ, 1));
    for (const bar of this.bars) bar.commit();
  }
}
