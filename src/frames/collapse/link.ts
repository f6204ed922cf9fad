// A bar as the frame's equations see it: three deformations, their forces, and the stiffness between them.
import type { Element } from "../solver/bar";
import type { Tableau } from "./tableau";
import type { Unsymmetric } from "./unsymmetric";

// Scratch space for `addStiffness`: what a unit of each of the bar's six freedoms does to it.
const [shortening, turnI, turnJ, chord] = [0, 1, 2, 3].map(() => new Float64Array(6)) as [
  Float64Array,
  Float64Array,
  Float64Array,
  Float64Array,
];
const rows = new Int32Array(6);

/** For a bar whose own forces do not depend on P. */
export const UNCOUPLED = { kept: 1, Mi: 0, Mj: 0 };

export class Link {
  /** Set by `measure`: the shortening, the rotations of the joints from the chord, and that of the chord. */
  de = 0;
  dκi = 0;
  dκj = 0;
  dψ = 0;
  /** At mid-length, positive in compression; and the part of it that acts on the bending. */
  N = 0;
  P = 0;
  Mi = 0;
  Mj = 0;
  ψ = 0;
  /** Downward load on each unit of length. */
  w = 0;
  /** What is kept of a change in N once it has acted on the bending, and the end moments for a unit of P. */
  protected coupling = UNCOUPLED;
  protected kee = 0;
  protected kei = 0;
  protected kej = 0;
  protected kii = 0;
  protected kij = 0;
  protected kjj = 0;

  constructor(readonly element: Element) {}

  /** From displacements of the joints, three to a joint. */
  measure(δ: Float64Array): void {
    const { i, j, L, cos, sin } = this.element;
    const dx = (δ[3 * j] ?? 0) - (δ[3 * i] ?? 0);
    const dy = (δ[3 * j + 1] ?? 0) - (δ[3 * i + 1] ?? 0);
    this.de = -(dx * cos + dy * sin);
    this.dψ = (dy * cos - dx * sin) / L;
    this.dκi = (δ[3 * i + 2] ?? 0) - this.dψ;
    this.dκj = this.dψ - (δ[3 * j + 2] ?? 0);
  }

  /** From the last three rows. */
  takeForces(tableau: Tableau): void {
    const row = tableau.size - 3;
    this.N = tableau.right(row);
    this.Mi = -tableau.right(row + 1);
    this.Mj = -tableau.right(row + 2);
  }

  takeStiffness(tableau: Tableau): void {
    const row = tableau.size - 3;
    this.kee = tableau.at(row, row);
    this.kei = tableau.at(row, row + 1);
    this.kej = tableau.at(row, row + 2);
    this.kii = tableau.at(row + 1, row + 1);
    this.kij = tableau.at(row + 1, row + 2);
    this.kjj = tableau.at(row + 2, row + 2);
  }

  /** Twice the work that the measured deformations take. */
  get resistance(): number {
    const { de, dκi, dκj, dψ } = this;
    const own = this.kee * de * de + this.kii * dκi * dκi + this.kjj * dκj * dκj;
    const mutual = this.kei * de * dκi + this.kej * de * dκj + this.kij * dκi * dκj;
    const dP = this.P === 0 ? 0 : this.kee * de + this.kei * dκi + this.kej * dκj;
    return own + 2 * mutual - (this.P * dψ + dP * this.ψ) * this.element.L * dψ;
  }

  /** Adds what the bar exerts on its joints. */
  addForces(into: Float64Array): void {
    const { i, j, L, cos, sin } = this.element;
    const V = (this.Mj - this.Mi) / L + this.P * this.ψ;
    const Fx = this.N * cos - V * sin;
    const Fy = this.N * sin + V * cos;
    const weight = (this.w * L) / 2;
    into[3 * i] = (into[3 * i] ?? 0) - Fx;
    into[3 * i + 1] = (into[3 * i + 1] ?? 0) - Fy - weight;
    into[3 * i + 2] = (into[3 * i + 2] ?? 0) + this.Mi;
    into[3 * j] = (into[3 * j] ?? 0) + Fx;
    into[3 * j + 1] = (into[3 * j + 1] ?? 0) + Fy - weight;
    into[3 * j + 2] = (into[3 * j + 2] ?? 0) - this.Mj;
  }

  addStiffness(matrix: Pick<Unsymmetric, "add">, equations: Int32Array): void {
    const { i, j, L, cos, sin } = this.element;
    for (let n = 0; n < 6; n++) {
      const side = n < 3 ? 1 : -1;
      const freedom = n % 3;
      const ψ = freedom === 2 ? 0 : (side * (freedom === 0 ? sin : -cos)) / L;
      rows[n] = equations[3 * (n < 3 ? i : j) + freedom] ?? -1;
      shortening[n] = freedom === 2 ? 0 : side * (freedom === 0 ? cos : sin);
      chord[n] = ψ;
      turnI[n] = n === 2 ? 1 : -ψ;
      turnJ[n] = n === 5 ? -1 : ψ;
    }
    for (let n = 0; n < 6; n++) {
      const e = shortening[n] ?? 0;
      const κi = turnI[n] ?? 0;
      const κj = turnJ[n] ?? 0;
      const N = this.kee * e + this.kei * κi + this.kej * κj;
      const Qi = this.kei * e + this.kii * κi + this.kij * κj;
      const Qj = this.kej * e + this.kij * κi + this.kjj * κj;
      const sway = this.P * L * (chord[n] ?? 0);
      for (let m = 0; m <= n; m++) {
        const value =
          N * (shortening[m] ?? 0) + Qi * (turnI[m] ?? 0) + Qj * (turnJ[m] ?? 0) - sway * (chord[m] ?? 0);
        matrix.add(rows[n] ?? -1, rows[m] ?? -1, value);
      }
    }
  }

  /** The same, with what a change of axial force does to a bar that has turned or kinked. */
  addWholeStiffness(matrix: Unsymmetric, equations: Int32Array): void {
    this.addStiffness(matrix, equations);
    const { kept, Mi, Mj } = this.coupling;
    const sway = this.ψ * this.element.L;
    for (let n = 0; n < 6; n++) {
      const dN = this.kee * (shortening[n] ?? 0) + this.kei * (turnI[n] ?? 0) + this.kej * (turnJ[n] ?? 0);
      for (let m = 0; m < 6; m++) {
        const bending = Mi * (turnI[m] ?? 0) + Mj * (turnJ[m] ?? 0) + sway * (chord[m] ?? 0);
        matrix.addOne(
          rows[m] ?? -1,
          rows[n] ?? -1,
          dN * ((kept - 1) * (shortening[m] ?? 0) - kept * bending),
        );
      }
    }
  }
}
