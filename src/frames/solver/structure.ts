import { NoAnswer } from "../../no-answer";
import type { Effort } from "../effort";
import { item } from "../../numerics/lists";
import type { Frame, LoadFactors } from "../model";
import { Bar } from "./bar";
import { meshOf, placeOf, type Mesh } from "./mesh";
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

export interface Spring {
  /** Its place in a vector with three to a joint. */
  readonly freedom: number;
  readonly k: number;
}

function springsOf({ nodes }: Frame): Spring[] {
  const all: Spring[] = [];
  nodes.forEach(({ springs }, node) =>
    springs?.forEach((k, freedom) => k > 0 && all.push({ freedom: 3 * node + freedom, k })),
  );
  return all;
}

/** The pairs of joints whose freedoms an element couples, one pair after another. */
function linksOf({ joints, elements }: Mesh): Int32Array {
  const moving = new Int32Array(joints.length);
  joints.forEach(({ carrier }, joint) => {
    const { held } = item(joints, carrier);
    moving[joint] = held[0] && held[1] && held[2] ? -1 : carrier;
  });
  const links = new Int32Array(2 * elements.length);
  let count = 0;
  for (const element of elements) {
    const i = moving[element.i] ?? -1;
    const j = moving[element.j] ?? -1;
    if (i === j || i < 0 || j < 0) continue;
    links[count++] = i;
    links[count++] = j;
  }
  return links.subarray(0, count);
}

/** A frame's equations: their numbering and their matrix. */
export class Structure {
  readonly mesh: Mesh;
  /** For each freedom of each joint, its equation; −1 if it is held, is the rotation of a pin, or follows a node. */
  readonly equations: Int32Array;
  /** 1 for each joint that some element or spring keeps from turning freely. The others are pins. */
  readonly isRigid: Uint8Array;
  readonly springs: readonly Spring[];
  readonly matrix: Skyline;
  /** Of a pass of the iteration, without and with a factorisation. */
  readonly passWork: number;
  readonly work: number;
  /** Room for one vector of forces, three to a joint. */
  readonly scratch: Float64Array;
  private readonly unknowns: Float64Array;
  private restoreLinear: (() => void) | undefined;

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
    this.springs = springsOf(frame);
    for (const { freedom } of this.springs) if (freedom % 3 === 2) this.isRigid[(freedom - 2) / 3] = 1;
    this.equations = new Int32Array(3 * joints.length).fill(-1);
    this.scratch = new Float64Array(this.equations.length);
    const links = linksOf(this.mesh);
    this.unknowns = new Float64Array(this.numberEquations(links));

    const first = this.firstColumns(links);
    this.passWork = PASS_WORK + ELEMENT_WORK * elements.length;
    this.work = Skyline.work(first) + this.passWork;
    if (this.work > MAX_WORK) throw new NoAnswer("frameTooWide", { times: Math.ceil(this.work / MAX_WORK) });
    this.matrix = new Skyline(first);
  }

  /**
   * The same equations under other loads, without setting them up again. This structure's frame must have a load
   * wherever that one does. The two share a matrix, so they take turns.
   */
  under(frame: Frame): Structure {
    return Object.assign(Object.create(Structure.prototype) as Structure, this, { frame });
  }

  /** For each equation, the first that an element joins it to. */
  private firstColumns(links: Int32Array): Int32Array {
    const { equations, unknowns } = this;
    const lowest = new Int32Array(equations.length / 3).fill(unknowns.length);
    for (let n = equations.length - 1; n >= 0; n--)
      if (equations[n] !== -1) lowest[(n / 3) | 0] = equations[n] ?? 0;
    const reached = lowest.slice();
    for (let n = 0; n < links.length; n++) {
      const joint = links[n] ?? 0;
      reached[joint] = Math.min(reached[joint] ?? 0, lowest[links[n ^ 1] ?? 0] ?? 0);
    }
    const first = new Int32Array(unknowns.length);
    for (let n = 0; n < equations.length; n++) {
      if (equations[n] !== -1) first[equations[n] ?? 0] = reached[(n / 3) | 0] ?? 0;
    }
    return first;
  }

  private numberEquations(links: Int32Array): number {
    const { joints } = this.mesh;
    let count = 0;
    const order = narrowOrder(joints.length, links);
    for (let n = 0; n < order.length; n++) {
      const joint = order[n] ?? 0;
      const own = joints[joint];
      if (own?.carrier !== joint) continue;
      const { held } = own;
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

  /** Replaces a state's loads and imposed displacements by the frame's, factored. */
  load(state: State, { vertical, horizontal }: LoadFactors): void {
    const { frame, mesh } = this;
    const { bars, loads } = state;
    let member = -1;
    for (const bar of bars) {
      const { piece, cos, sin } = bar.element;
      if (piece === 0) member++;
      bar.w = vertical * (frame.members[member]?.w ?? 0);
      bar.wx = horizontal * (frame.members[member]?.wx ?? 0);
      bar.p = bar.w * cos + bar.wx * sin;
    }
    loads.fill(0);
    const add = (joint: number, Fx: number, Fy: number, M: number): void => {
      loads[3 * joint] = (loads[3 * joint] ?? 0) + Fx;
      loads[3 * joint + 1] = (loads[3 * joint + 1] ?? 0) + Fy;
      loads[3 * joint + 2] = (loads[3 * joint + 2] ?? 0) + M;
    };
    for (const { node, Fx, Fy, M } of frame.loads) add(node, horizontal * Fx, vertical * Fy, vertical * M);
    for (const load of frame.pointLoads ?? []) {
      const [Fx, Fy] = [horizontal * load.Fx, vertical * load.Fy];
      const { joint, M } = placeOf(mesh, frame, { ...load, Fx, Fy, M: vertical * load.M });
      add(joint, Fx, Fy, M);
    }
    if (frame.nodes.some(({ imposed }) => imposed)) this.impose(state, vertical);
  }

  private impose({ bars, u }: State, factor: number): void {
    const step = new Float64Array(u.length);
    this.frame.nodes.forEach(({ held, imposed }, node) =>
      imposed?.forEach((d, axis) => {
        if (held[axis]) step[3 * node + axis] = factor * d - item(u, 3 * node + axis);
      }),
    );
    this.follow(step);
    for (const bar of bars) bar.deform(step);
    step.forEach((value, n) => (u[n] = item(u, n) + value));
  }

  /** Fills the matrix with the stiffness of the springs, and of bars that have responded. */
  assemble(bars: readonly Bar[]): void {
    const { matrix, equations } = this;
    const { joints, rigid } = this.mesh;
    matrix.values.fill(0);
    for (const { freedom, k } of this.springs)
      matrix.add(item(equations, freedom), item(equations, freedom), k);
    for (const bar of bars) {
      const { L, cos, sin, zone } = bar.element;
      let { i, j } = bar.element;
      let { kii, kij, kjj } = bar;
      if (zone) {
        // Its axial force overturns the node that it turns with.
        const turn = item(equations, 3 * item(joints, i).carrier + 2);
        matrix.add(turn, turn, -bar.P * L);
        continue;
      }
      const along = bar.EA / L;
      const across = (kii + 2 * kij + kjj) / (L * L) - bar.P / L;
      // The shear that a unit turn of each end causes.
      let vi = (kii + kij) / L;
      let vj = (kjj + kij) / L;
      if (rigid.length > 0) {
        const [from, to] = [item(joints, i), item(joints, j)];
        [i, j] = [from.carrier, to.carrier];
        const ri = (from.x - item(joints, i).x) * cos + (from.y - item(joints, i).y) * sin;
        const rj = (item(joints, j).x - to.x) * cos + (item(joints, j).y - to.y) * sin;
        kii += (2 * vi + across * ri) * ri;
        kjj += (2 * vj + across * rj) * rj;
        kij += vi * rj + vj * ri + across * ri * rj;
        vi += across * ri;
        vj += across * rj;
      }
      const xx = along * cos * cos + across * sin * sin;
      const xy = (along - across) * cos * sin;
      const yy = along * sin * sin + across * cos * cos;
      const xi = -sin * vi;
      const yi = cos * vi;
      const xj = -sin * vj;
      const yj = cos * vj;
      const ei = equations[3 * i] ?? -1;
      const ej = equations[3 * j] ?? -1;
      if (ei >= 0 && ej >= 0 && equations[3 * i + 2] === ei + 2 && equations[3 * j + 2] === ej + 2) {
        // Both joints have all three freedoms, as most do.
        matrix.addBlock(ei, ei, xx, xy, xi, xy, yy, yi, xi, yi, kii);
        matrix.addBlock(ej, ej, xx, xy, -xj, xy, yy, -yj, -xj, -yj, kjj);
        if (ej > ei) matrix.addBlock(ej, ei, -xx, -xy, -xi, -xy, -yy, -yi, xj, yj, kij);
        else matrix.addBlock(ei, ej, -xx, -xy, xj, -xy, -yy, yj, -xi, -yi, kij);
        continue;
      }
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

  /** Factorises the first-order matrix once for all. From then on its bars must keep their stiffness, and form no hinges. */
  keepLinear(): void {
    const { bars } = this.atRest();
    for (const bar of bars) bar.respond();
    if (this.factorise(bars)) this.restoreLinear = this.matrix.save();
  }

  /** As `factorise`, for bars in first order. */
  factoriseLinear(bars: readonly Bar[]): boolean {
    if (!this.restoreLinear) return this.factorise(bars);
    this.restoreLinear();
    return true;
  }

  /** Whether the frame is stable with these bars. */
  factorise(bars: readonly Bar[]): boolean {
    this.assemble(bars);
    return this.matrix.factorise();
  }

  /** Overwrites forces at the joints with the displacements that they cause, by the last factorisation. */
  solve(vector: Float64Array): void {
    const { equations, unknowns } = this;
    this.gather(vector);
    for (let n = 0; n < equations.length; n++) {
      const equation = equations[n] ?? -1;
      if (equation >= 0) unknowns[equation] = vector[n] ?? 0;
    }
    this.matrix.solve(unknowns);
    for (let n = 0; n < equations.length; n++) {
      const equation = equations[n] ?? -1;
      vector[n] = equation >= 0 ? (unknowns[equation] ?? 0) : 0;
    }
    this.follow(vector);
  }

  /** Calls back with each joint of a rigid zone, its node, and the arm between them. */
  private eachCarried(visit: (joint: number, node: number, dx: number, dy: number) => void): void {
    const { joints, elements, rigid } = this.mesh;
    for (const index of rigid) {
      const { i, j, zone } = item(elements, index);
      const joint = zone === "i" ? j : i;
      const { x, y, carrier } = item(joints, joint);
      visit(3 * joint, 3 * carrier, x - item(joints, carrier).x, y - item(joints, carrier).y);
    }
  }

  /** Adds the forces on rigid zones to those on their nodes. */
  private gather(forces: Float64Array): void {
    this.eachCarried((joint, node, dx, dy) => {
      const [Fx, Fy] = [item(forces, joint), item(forces, joint + 1)];
      forces[node] = item(forces, node) + Fx;
      forces[node + 1] = item(forces, node + 1) + Fy;
      forces[node + 2] = item(forces, node + 2) + item(forces, joint + 2) + dx * Fy - dy * Fx;
    });
  }

  /** Moves rigid zones with their nodes. */
  private follow(u: Float64Array): void {
    this.eachCarried((joint, node, dx, dy) => {
      const θ = (u[joint + 2] = item(u, node + 2));
      u[joint] = item(u, node) - θ * dy;
      u[joint + 1] = item(u, node + 1) + θ * dx;
    });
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
