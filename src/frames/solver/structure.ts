import { NoAnswer } from "../../no-answer";
import type { Effort } from "../effort";
import { item } from "../../numerics/lists";
import type { Frame, LoadFactors } from "../model";
import { Bar } from "./bar";
import { meshOf, type Mesh } from "./mesh";
import { narrowOrder } from "./ordering";
import { Skyline } from "./skyline";

/** Multiplications in one factorisation, which cannot pause: a square grid of 5,000 nodes takes about as many. */
const MAX_WORK = 3e8;

/** What each element adds to one pass of the iteration, in the same measure, and what any pass costs. */
const ELEMENT_WORK = 300;
const PASS_WORK = 4000;

export interface State {
  readonly bars: readonly Bar[];
  /** Displacements and applied loads, three to a joint. */
  readonly u: Float64Array;
  readonly loads: Float64Array;
}

/** A frame's equations: their numbering and their matrix. */
export class Structure {
  readonly mesh: Mesh;
  /** For each freedom of each joint, its equation; −1 if it is held, or is the rotation of a pin. */
  readonly equations: Int32Array;
  /** 1 for each joint to which some element is rigidly joined. The others are pins. */
  readonly isRigid: Uint8Array;
  readonly matrix: Skyline;
  /** Of a pass of the iteration, without and with a factorisation. */
  readonly passWork: number;
  readonly work: number;
  /** Room for one vector of forces, three to a joint. */
  readonly scratch: Float64Array;
  private readonly unknowns: Float64Array;

  constructor(
    readonly frame: Frame,
    readonly effort: Effort,
  ) {
    this.mesh = meshOf(frame);
    const { joints, elements } = this.mesh;
    this.isRigid = new Uint8Array(joints.length);
    for (const { i, j, releasedI, releasedJ } of elements) {
      if (!releasedI) this.isRigid[i] = 1;
      if (!releasedJ) this.isRigid[j] = 1;
    }
    this.equations = new Int32Array(3 * joints.length).fill(-1);
    this.scratch = new Float64Array(this.equations.length);
    this.unknowns = new Float64Array(this.numberEquations());

    const first = this.firstColumns();
    this.passWork = PASS_WORK + ELEMENT_WORK * elements.length;
    this.work = Skyline.work(first) + this.passWork;
    if (this.work > MAX_WORK) throw new NoAnswer("frameTooWide", { times: Math.ceil(this.work / MAX_WORK) });
    this.matrix = new Skyline(first);
  }

  /** For each equation, the first that an element joins it to. */
  private firstColumns(): Int32Array {
    const { equations, unknowns, mesh } = this;
    const lowest = mesh.joints.map((_, joint) => {
      for (let n = 3 * joint; n < 3 * joint + 3; n++) if (equations[n] !== -1) return equations[n] ?? 0;
      return unknowns.length;
    });
    const reached = [...lowest];
    for (const { i, j } of mesh.elements) {
      reached[i] = Math.min(reached[i] ?? 0, lowest[j] ?? 0);
      reached[j] = Math.min(reached[j] ?? 0, lowest[i] ?? 0);
    }
    const first = new Int32Array(unknowns.length);
    for (let n = 0; n < equations.length; n++) {
      if (equations[n] !== -1) first[equations[n] ?? 0] = reached[Math.floor(n / 3)] ?? 0;
    }
    return first;
  }

  private numberEquations(): number {
    const { joints, elements } = this.mesh;
    const moves = joints.map(({ held }) => !(held[0] && held[1] && held[2]));
    const neighbours = joints.map((): number[] => []);
    for (const { i, j } of elements) {
      if (!moves[i] || !moves[j]) continue;
      item(neighbours, i).push(j);
      item(neighbours, j).push(i);
    }
    let count = 0;
    for (const joint of narrowOrder(neighbours)) {
      const { held } = item(joints, joint);
      if (!held[0]) this.equations[3 * joint] = count++;
      if (!held[1]) this.equations[3 * joint + 1] = count++;
      if (!held[2] && this.isRigid[joint]) this.equations[3 * joint + 2] = count++;
    }
    return count;
  }

  /** Undeformed and without load. */
  atRest(bars: readonly Bar[] = this.mesh.elements.map((element) => new Bar(element))): State {
    return {
      bars,
      u: new Float64Array(this.equations.length),
      loads: new Float64Array(this.equations.length),
    };
  }

  /** Replaces a state's loads by the frame's, factored. */
  load({ bars, loads }: State, { vertical, horizontal }: LoadFactors): void {
    for (const bar of bars) {
      bar.w = vertical * bar.element.member.w;
      bar.p = bar.w * bar.element.cos;
    }
    loads.fill(0);
    for (const { node, Fx, Fy, M } of this.frame.loads) {
      loads[3 * node] = (loads[3 * node] ?? 0) + horizontal * Fx;
      loads[3 * node + 1] = (loads[3 * node + 1] ?? 0) + vertical * Fy;
      loads[3 * node + 2] = (loads[3 * node + 2] ?? 0) + vertical * M;
    }
  }

  /** Fills the matrix with the stiffness of bars that have responded. */
  assemble(bars: readonly Bar[]): void {
    const { matrix } = this;
    matrix.values.fill(0);
    for (const { element, EA, P, kii, kij, kjj } of bars) {
      const { i, j, L, cos, sin } = element;
      const along = EA / L;
      const across = (kii + 2 * kij + kjj) / (L * L) - P / L;
      const xx = along * cos * cos + across * sin * sin;
      const xy = (along - across) * cos * sin;
      const yy = along * sin * sin + across * cos * cos;
      const xi = (-sin * (kii + kij)) / L;
      const yi = (cos * (kii + kij)) / L;
      const xj = (-sin * (kjj + kij)) / L;
      const yj = (cos * (kjj + kij)) / L;
      this.addToJoint(i, xx, xy, yy, xi, yi, kii);
      this.addToJoint(j, xx, xy, yy, -xj, -yj, kjj);
      this.addCoupling(3 * j, i, -xx, -xy, -xi);
      this.addCoupling(3 * j + 1, i, -xy, -yy, -yi);
      this.addCoupling(3 * j + 2, i, xj, yj, kij);
    }
  }

  private addToJoint(
    joint: number,
    xx: number,
    xy: number,
    yy: number,
    xr: number,
    yr: number,
    rr: number,
  ): void {
    const { matrix, equations } = this;
    const x = equations[3 * joint] ?? -1;
    const y = equations[3 * joint + 1] ?? -1;
    matrix.add(x, x, xx);
    matrix.add(y, x, xy);
    matrix.add(y, y, yy);
    this.addCoupling(3 * joint + 2, joint, xr, yr, rr);
  }

  /** Between one freedom and the three of a joint. */
  private addCoupling(freedom: number, joint: number, x: number, y: number, r: number): void {
    const { matrix, equations } = this;
    const row = equations[freedom] ?? -1;
    matrix.add(row, equations[3 * joint] ?? -1, x);
    matrix.add(row, equations[3 * joint + 1] ?? -1, y);
    matrix.add(row, equations[3 * joint + 2] ?? -1, r);
  }

  /** Whether the frame is stable with these bars. */
  factorise(bars: readonly Bar[]): boolean {
    this.assemble(bars);
    return this.matrix.factorise();
  }

  /** Overwrites forces at the joints with the displacements that they cause, by the last factorisation. */
  solve(vector: Float64Array): void {
    const { equations, unknowns } = this;
    for (let n = 0; n < equations.length; n++) {
      const equation = equations[n] ?? -1;
      if (equation >= 0) unknowns[equation] = vector[n] ?? 0;
    }
    this.matrix.solve(unknowns);
    for (let n = 0; n < equations.length; n++) {
      const equation = equations[n] ?? -1;
      vector[n] = equation >= 0 ? (unknowns[equation] ?? 0) : 0;
    }
  }

  /** The bars of one member, from i to j. */
  barsOf({ bars }: State, member: number): Bar[] {
    const start = item(this.mesh.starts, member);
    return bars.slice(start, start + item(bars, start).element.pieces);
  }
}

export function copyState({ bars, u, loads }: State): State {
  return { bars: bars.map((bar) => bar.copy()), u: u.slice(), loads: loads.slice() };
}
