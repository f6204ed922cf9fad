// The frame's tangent stiffness, which yielding may leave singular or unstable.
import { item } from "../../numerics/lists";
import { irregular } from "../solver/kinematics";
import type { Structure } from "../solver/structure";
import type { Rigidity } from "./flow";
import type { Link } from "./link";
import type { PlasticBar } from "./plastic-bar";
import { Unsymmetric } from "./unsymmetric";

/** As shares of the elastic stiffness: what is always added to the diagonal, and the most that rounding can call for. */
const LEAST_SHIFT = 1e-13;
const ROUNDING = 1e-9;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += (a[n] ?? 0) * (b[n] ?? 0);
  return sum;
}

export class Equations {
  /** About the elastic stiffness of each freedom in bending. */
  private readonly weights: Float64Array;
  private whole: Unsymmetric | undefined;
  /** Whether the last factorisation was of that matrix. */
  private isWhole = false;

  constructor(
    private readonly structure: Structure,
    bars: readonly Rigidity[],
  ) {
    const weights = (this.weights = new Float64Array(structure.equations.length));
    for (const { element, k, axial } of bars) {
      const { i, j, L } = element;
      const across = (12 * k) / L ** 2 + 1e-5 * axial;
      for (const n of [3 * i, 3 * i + 1, 3 * j, 3 * j + 1]) weights[n] = item(weights, n) + across;
      for (const n of [3 * i + 2, 3 * j + 2]) weights[n] = item(weights, n) + 4 * k;
    }
  }

  private factoriseWith(links: readonly Link[], shift: number): boolean {
    const { matrix, equations } = this.structure;
    this.isWhole = false;
    matrix.values.fill(0);
    for (const link of links) link.addStiffness(matrix, equations);
    for (let n = 0; n < equations.length; n++) {
      const row = equations[n] ?? -1;
      matrix.add(row, row, shift * (this.weights[n] ?? 0));
    }
    return matrix.factorise();
  }

  /** Whether the frame is stable. */
  factorise(links: readonly Link[]): boolean {
    return this.factoriseWith(links, LEAST_SHIFT) || this.factoriseWith(links, ROUNDING);
  }

  /**
   * Whether it is stable once the axial forces may change. A kinked strut that would be unstable under a
   * constant force sheds some of it as it bends, and the frame may well hold it.
   */
  factoriseWhole(bars: readonly PlasticBar[]): boolean {
    const { equations } = this.structure;
    const matrix = (this.whole ??= new Unsymmetric(this.structure));
    this.isWhole = true;
    matrix.clear();
    for (const bar of bars) {
      bar.couple();
      bar.addWholeStiffness(matrix, equations);
    }
    equations.forEach((row, n) => matrix.add(row, row, ROUNDING * item(this.weights, n)));
    return matrix.factorise();
  }

  /** Overwrites forces at the joints with the displacements that they cause, by the last factorisation. */
  solve(vector: Float64Array): void {
    (this.isWhole && this.whole ? this.whole : this.structure).solve(vector);
  }

  /** The motion that an unstable frame resists least, by inverse iteration just past its eigenvalue. */
  unstableMode(links: readonly Link[]): Float64Array {
    let [low, high] = [ROUNDING, 1e3];
    while (high > 1.5 * low) {
      const middle = Math.sqrt(low * high);
      if (this.factoriseWith(links, middle)) high = middle;
      else low = middle;
    }
    this.factoriseWith(links, 1.01 * high);
    const { weights } = this;
    let mode = irregular(weights.length).map((value, n) => value / Math.sqrt(item(weights, n)));
    for (let pass = 0; pass < 16; pass++) {
      mode = mode.map((value, n) => high * value * item(weights, n));
      this.structure.solve(mode);
    }
    return mode;
  }
}
