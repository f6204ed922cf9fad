// A frame's equations where they are not symmetric, factorised as L·U within their envelope, with no exchange of rows.
import { item } from "../../numerics/lists";
import type { Structure } from "../solver/structure";

export class Unsymmetric {
  private readonly first: Int32Array;
  /** Row r of L, and column r of U, hold entry c at `offsets[r] + c`. The diagonal is in U. */
  private readonly offsets: Int32Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(private readonly structure: Structure) {
    const { equations, mesh } = structure;
    const first = (this.first = Int32Array.from(equations.filter((row) => row >= 0).keys()));
    for (const { i, j } of mesh.elements) {
      const rows = [...equations.subarray(3 * i, 3 * i + 3), ...equations.subarray(3 * j, 3 * j + 3)];
      const free = rows.filter((row) => row >= 0);
      for (const row of free) first[row] = Math.min(item(first, row), ...free);
    }
    let stored = 0;
    this.offsets = first.map((start, row) => (stored += row - start + 1) - row - 1);
    this.lower = new Float64Array(stored);
    this.upper = new Float64Array(stored);
  }

  clear(): void {
    this.lower.fill(0);
    this.upper.fill(0);
  }

  /** To one entry. A negative row or column is a held freedom. */
  addOne(row: number, column: number, value: number): void {
    if ((row | column) < 0) return;
    const half = row > column ? this.lower : this.upper;
    const place = (this.offsets[Math.max(row, column)] ?? 0) + Math.min(row, column);
    half[place] = (half[place] ?? 0) + value;
  }

  /** To an entry and its mirror. */
  add(row: number, column: number, value: number): void {
    this.addOne(row, column, value);
    if (row !== column) this.addOne(column, row, value);
  }

  /** Whether every pivot is positive. */
  factorise(): boolean {
    const { first, offsets, lower, upper } = this;
    for (let row = 0; row < first.length; row++) {
      const [start, here] = [first[row] ?? 0, offsets[row] ?? 0];
      for (let column = start; column <= row; column++) {
        const there = offsets[column] ?? 0;
        let left = lower[here + column] ?? 0;
        let above = upper[here + column] ?? 0;
        for (let n = Math.max(start, first[column] ?? 0); n < column; n++) {
          left -= (lower[here + n] ?? 0) * (upper[there + n] ?? 0);
          above -= (lower[there + n] ?? 0) * (upper[here + n] ?? 0);
        }
        upper[here + column] = above;
        lower[here + column] = left / (upper[there + column] ?? 0);
      }
      if (!((upper[here + row] ?? 0) > 0)) return false;
    }
    return true;
  }

  /** Overwrites forces at the joints with the displacements that they cause. */
  solve(vector: Float64Array): void {
    const { first, offsets, lower, upper } = this;
    const { equations } = this.structure;
    const x = new Float64Array(first.length);
    equations.forEach((row, n) => row >= 0 && (x[row] = item(vector, n)));
    for (let row = 0; row < x.length; row++) {
      const here = offsets[row] ?? 0;
      for (let n = first[row] ?? 0; n < row; n++)
        x[row] = (x[row] ?? 0) - (lower[here + n] ?? 0) * (x[n] ?? 0);
    }
    for (let row = x.length - 1; row >= 0; row--) {
      const here = offsets[row] ?? 0;
      const known = (x[row] = (x[row] ?? 0) / (upper[here + row] ?? 0));
      for (let n = first[row] ?? 0; n < row; n++) x[n] = (x[n] ?? 0) - (upper[here + n] ?? 0) * known;
    }
    equations.forEach((row, n) => (vector[n] = row >= 0 ? item(x, row) : 0));
  }
}
