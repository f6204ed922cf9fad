/** A symmetric matrix that stores each row from its first entry to its diagonal, and is factorised in place as L·D·Lᵀ. */
export class Skyline {
  /** One more than the matrix needs: entries of held freedoms go to the last, and are never read. */
  readonly values: Float64Array;
  /** Row r holds column c at `offsets[r] + c`. */
  private readonly offsets: Int32Array;
  private readonly inverses: Float64Array;
  /** After `factorise`: the least share of its diagonal that a pivot kept, and the row where. */
  weakest = { share: 1, row: 0 };

  /** `first[r]` is the first column of row r. */
  constructor(private readonly first: Int32Array) {
    this.offsets = new Int32Array(first.length);
    let stored = 0;
    first.forEach((column, row) => {
      this.offsets[row] = stored - column;
      stored += row - column + 1;
    });
    this.values = new Float64Array(stored + 1);
    this.inverses = new Float64Array(first.length);
  }

  /** At most this many multiplications factorise a matrix with those first columns. */
  static work(first: Int32Array): number {
    return first.reduce((sum, column, row) => sum + (row - column + 1) ** 2 / 2, 0);
  }

  /** Where an entry is in `values`. A negative row or column is a held freedom. */
  place(row: number, column: number): number {
    if (row < 0 || column < 0) return this.values.length - 1;
    return row > column ? (this.offsets[row] ?? 0) + column : (this.offsets[column] ?? 0) + row;
  }

  add(row: number, column: number, value: number): void {
    const place = this.place(row, column);
    this.values[place] = (this.values[place] ?? 0) + value;
  }

  /** Whether the matrix is positive definite. It stops at the first pivot that is not positive. */
  factorise(): boolean {
    const { values, offsets, first, inverses } = this;
    let weakestShare = 1;
    let weakestRow = 0;
    for (let row = 0; row < first.length; row++) {
      const start = first[row] ?? 0;
      const here = offsets[row] ?? 0;
      for (let column = start + 1; column < row; column++) {
        const there = offsets[column] ?? 0;
        let sum = 0;
        for (let n = Math.max(start, first[column] ?? 0); n < column; n++) {
          sum += (values[here + n] ?? 0) * (values[there + n] ?? 0);
        }
        values[here + column] = (values[here + column] ?? 0) - sum;
      }
      const diagonal = values[here + row] ?? 0;
      let pivot = diagonal;
      for (let column = start; column < row; column++) {
        const entry = values[here + column] ?? 0;
        const multiplier = entry * (inverses[column] ?? 0);
        values[here + column] = multiplier;
        pivot -= entry * multiplier;
      }
      if (!(pivot > 0)) {
        this.weakest = { share: 0, row };
        return false;
      }
      inverses[row] = 1 / pivot;
      if (pivot < weakestShare * diagonal) {
        weakestShare = pivot / diagonal;
        weakestRow = row;
      }
    }
    this.weakest = { share: weakestShare, row: weakestRow };
    return true;
  }

  /** Overwrites the right-hand side with the solution. */
  solve(x: Float64Array): void {
    const { values, offsets, first, inverses } = this;
    for (let row = 0; row < first.length; row++) {
      const here = offsets[row] ?? 0;
      let sum = 0;
      for (let n = first[row] ?? 0; n < row; n++) sum += (values[here + n] ?? 0) * (x[n] ?? 0);
      x[row] = (x[row] ?? 0) - sum;
    }
    for (let row = 0; row < first.length; row++) x[row] = (x[row] ?? 0) * (inverses[row] ?? 0);
    for (let row = first.length - 1; row > 0; row--) {
      const here = offsets[row] ?? 0;
      const known = x[row] ?? 0;
      for (let n = first[row] ?? 0; n < row; n++) x[n] = (x[n] ?? 0) - known * (values[here + n] ?? 0);
    }
  }
}
