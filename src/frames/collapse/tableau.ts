// The few equations of one bar: which of its sections flow, how far, and what stiffness is left.

/** Two releases, the faces of three sections, a hinge's travel and three deformations, with a right-hand side. */
const WIDTH = 26;
const RIGHT = WIDTH - 1;
/** A smaller excess over a face is rounding. */
const EXCEEDS = 1e-13;

/**
 * A symmetric matrix under Gauss–Jordan elimination. Each row is a way in which the bar can give, and its
 * right-hand side the force that drives it. Once a row is freed, that side is how far it gives.
 */
export class Tableau {
  private readonly given = new Float64Array(WIDTH * WIDTH);
  private readonly values = new Float64Array(WIDTH * WIDTH);
  size = 0;
  /** The rows that are freed, as bits. */
  freed = 0;

  set(row: number, column: number, value: number): void {
    this.given[row * WIDTH + column] = this.given[column * WIDTH + row] = value;
  }

  drive(row: number, value: number): void {
    this.given[row * WIDTH + RIGHT] = value;
  }

  at(row: number, column: number): number {
    return this.values[row * WIDTH + column] ?? 0;
  }

  right(row: number): number {
    return this.at(row, RIGHT);
  }

  /** How far a row gives: nothing unless it is freed. */
  flow(row: number): number {
    return this.freed & (1 << row) ? this.right(row) : 0;
  }

  /** Starts again with these rows freed. False if the bar is then unstable. */
  reset(rows: number): boolean {
    const { given, values, size } = this;
    for (let start = 0; start < size * WIDTH; start += WIDTH) {
      for (let n = start; n < start + size; n++) values[n] = given[n] ?? 0;
      values[start + RIGHT] = given[start + RIGHT] ?? 0;
    }
    this.freed = 0;
    for (let row = 0; row < size; row++) if (rows & (1 << row) && !this.free(row)) return false;
    return true;
  }

  /** Frees a row against a spring. False, with nothing changed, if it meets no resistance. */
  free(row: number, spring: number = 0): boolean {
    const { values, size } = this;
    const from = row * WIDTH;
    const pivot = this.at(row, row) + spring;
    if (!(pivot > 0)) return false;
    for (let n = from; n < from + size; n++) values[n] = (values[n] ?? 0) / pivot;
    values[from + RIGHT] = (values[from + RIGHT] ?? 0) / pivot;
    for (let to = 0; to < size * WIDTH; to += WIDTH) {
      const share = values[to + row] ?? 0;
      if (to === from || share === 0) continue;
      for (let n = 0; n < size; n++) values[to + n] = (values[to + n] ?? 0) - share * (values[from + n] ?? 0);
      values[to + RIGHT] = (values[to + RIGHT] ?? 0) - share * (values[from + RIGHT] ?? 0);
    }
    this.freed |= 1 << row;
    return true;
  }

  /**
   * Frees the rows before `first`, and those from there to `end` that must give for none to be driven or to give
   * backwards, by principal pivoting (Dantzig and Cottle). False if the bar gives without limit.
   */
  settle(first: number, end: number): boolean {
    if (!this.reset((1 << first) - 1)) return false;
    for (let pass = 0; pass < 30; pass++) {
      let [entering, most] = [-1, 0];
      for (let row = first; row < end; row++) {
        if (!(this.freed & (1 << row)) && this.right(row) > most + EXCEEDS)
          [entering, most] = [row, this.right(row)];
      }
      if (entering < 0) return true;
      if (!this.admit(entering, first, end)) return false;
    }
    return false;
  }

  /** Lets a row give more and more, and locks each other one that this brings to a stop. */
  private admit(entering: number, first: number, end: number): boolean {
    for (;;) {
      const stiffness = this.at(entering, entering);
      let [leaving, reach] = [-1, stiffness > 0 ? this.right(entering) / stiffness : Infinity];
      for (let row = first; row < end; row++) {
        const rate = this.freed & (1 << row) ? this.at(row, entering) : 0;
        if (rate > 0 && this.right(row) / rate < reach) [leaving, reach] = [row, this.right(row) / rate];
      }
      if (leaving < 0) return this.free(entering);
      if (!this.reset(this.freed & ~(1 << leaving))) return false;
    }
  }
}
