import { NoAnswer } from "../../no-answer";
import type { Effort } from "../effort";
import { item } from "../lists";
import type { Frame, LoadFactors } from "../model";
import { Bar } from "./bar";
import { meshOf, type Mesh } from "./mesh";
import { narrowOrder } from "./ordering";
import { Skyline } from "./skyline";

/** Multiplications in one factorisation, which cannot pause: a square grid of 5,000 nodes takes about as many. */
const MAX_WORK = 3e8;

/** What it costs to work out one element's forces, in the same measure. */
export const ELEMENT_WORK = 300;

/** The lower triangle of an element's stiffness matrix. */
const ENTRIES = 21;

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
  readonly work: number;
  private readonly places: Int32Array;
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
    this.unknowns = new Float64Array(this.numberEquations());

    const own = new Int32Array(6);
    const load = (i: number, j: number): void => {
      for (let n = 0; n < 6; n++) own[n] = this.equations[n < 3 ? 3 * i + n : 3 * j + n - 3] ?? -1;
    };
    const first = new Int32Array(this.unknowns.length).map((_, row) => row);
    for (const { i, j } of elements) {
      load(i, j);
      let lowest = first.length;
      for (const row of own) if (row >= 0 && row < lowest) lowest = row;
      for (const row of own) if (row >= 0 && lowest < (first[row] ?? 0)) first[row] = lowest;
    }
    this.work = Skyline.work(first) + ELEMENT_WORK * elements.length;
    if (this.work > MAX_WORK) throw new NoAnswer("frameTooWide", { times: Math.ceil(this.work / MAX_WORK) });

    this.matrix = new Skyline(first);
    this.places = new Int32Array(ENTRIES * elements.length);
    let entry = 0;
    for (const { i, j } of elements) {
      load(i, j);
      for (let row = 0; row < 6; row++) {
        for (let column = 0; column <= row; column++) {
          this.places[entry++] = this.matrix.place(own[row] ?? -1, own[column] ?? -1);
        }
      }
    }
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
    const { places } = this;
    const { values } = this.matrix;
    values.fill(0);
    let entry = 0;
    for (const { element, EA, P, kii, kij, kjj } of bars) {
      const { L, cos, sin } = element;
      const along = EA / L;
      const across = (kii + 2 * kij + kjj) / (L * L) - P / L;
      const xx = along * cos * cos + across * sin * sin;
      const xy = (along - across) * cos * sin;
      const yy = along * sin * sin + across * cos * cos;
      const xi = (-sin * (kii + kij)) / L;
      const yi = (cos * (kii + kij)) / L;
      const xj = (-sin * (kjj + kij)) / L;
      const yj = (cos * (kjj + kij)) / L;
      // prettier-ignore
      const triangle = [
        xx,
        xy, yy,
        xi, yi, kii,
        -xx, -xy, -xi, xx,
        -xy, -yy, -yi, xy, yy,
        xj, yj, kij, -xj, -yj, kjj,
      ];
      for (let n = 0; n < ENTRIES; n++) {
        const place = places[entry++] ?? 0;
        values[place] = (values[place] ?? 0) + (triangle[n] ?? 0);
      }
    }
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
