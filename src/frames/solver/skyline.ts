/**
 * A symmetric matrix that stores each row from its first entry to its diagonal, and is factorised in place as
 * L·D·Lᵀ. In the inner loops, `| 0` spares the engine a check for overflow on each index.
 */
export class Skyline {
  readonly values: Float64Array;
  /** Row r holds column c at `offsets[r] + c`. */
  private readonly offsets: Int32Array;
  private readonly inverses: Float64Array;
  /** 1 for a row that starts together with the next two, as those of a free joint do. They then share each read. */
  private readonly triples: Uint8Array;
  /** After `factorise`: the least share of its diagonal that a pivot kept, and the row where. */
  weakest = { share: 1, row: 0 };

  /** `first[r]` is the first column of row r. */
  constructor(private readonly first: Int32Array) {
    this.offsets = new Int32Array(first.length);
    this.triples = new Uint8Array(first.length);
    let stored = 0;
    for (let row = 0; row < first.length; row++) {
      this.offsets[row] = stored - (first[row] ?? 0);
      if (row >= 2 && first[row - 2] === first[row] && first[row - 1] === first[row])
        this.triples[row - 2] = 1;
      stored += row - (first[row] ?? 0) + 1;
    }
    this.values = new Float64Array(stored);
    this.inverses = new Float64Array(first.length);
  }

  /** At most this many multiplications factorise a matrix with those first columns. */
  static work(first: Int32Array): number {
    let work = 0;
    for (let row = 0; row < first.length; row++) work += (row - (first[row] ?? 0) + 1) ** 2 / 2;
    return work;
  }

  /** A negative row or column is a held freedom, which has no entries. */
  add(row: number, column: number, value: number): void {
    if ((row | column) < 0) return;
    const place = row > column ? (this.offsets[row] ?? 0) + column : (this.offsets[column] ?? 0) + row;
    this.values[place] = (this.values[place] ?? 0) + value;
  }

  /**
   * Adds a 3 × 3 block, given by rows, between the three equations from `row` and the three from `column`, which
   * come first.
   */
  // prettier-ignore
  addBlock(row: number, column: number, xx: number, xy: number, xr: number, yx: number, yy: number, yr: number, rx: number, ry: number, rr: number): void {
    const { values, offsets } = this;
    const a = ((offsets[row] ?? 0) + column) | 0;
    const b = ((offsets[row + 1] ?? 0) + column) | 0;
    const c = ((offsets[row + 2] ?? 0) + column) | 0;
    values[a] = (values[a] ?? 0) + xx;
    values[b] = (values[b] ?? 0) + yx;
    values[b + 1] = (values[b + 1] ?? 0) + yy;
    values[c] = (values[c] ?? 0) + rx;
    values[c + 1] = (values[c + 1] ?? 0) + ry;
    values[c + 2] = (values[c + 2] ?? 0) + rr;
    // Of a block on the diagonal, only the lower half is stored.
    if (row === column) return;
    values[a + 1] = (values[a + 1] ?? 0) + xy;
    values[a + 2] = (values[a + 2] ?? 0) + xr;
    values[b + 2] = (values[b + 2] ?? 0) + yr;
  }

  /** Eliminates the columns before `row` from it and from the next two rows. */
  private eliminateTriple(row: number): void {
    const { values, offsets, first, triples } = this;
    const start = first[row] ?? 0;
    const a = offsets[row] ?? 0;
    const b = offsets[row + 1] ?? 0;
    const c = offsets[row + 2] ?? 0;
    for (let column = start; column < row; column++) {
      if (column + 2 < row && triples[column] === 1) {
        this.eliminateBlock(a, b, c, column, Math.max(start, first[column] ?? 0));
        column += 2;
        continue;
      }
      const there = offsets[column] ?? 0;
      let sumA = values[a + column] ?? 0;
      let sumB = values[b + column] ?? 0;
      let sumC = values[c + column] ?? 0;
      for (let n = Math.max(start, first[column] ?? 0); n < column; n++) {
        const multiplier = values[(there + n) | 0] ?? 0;
        sumA -= (values[(a + n) | 0] ?? 0) * multiplier;
        sumB -= (values[(b + n) | 0] ?? 0) * multiplier;
        sumC -= (values[(c + n) | 0] ?? 0) * multiplier;
      }
      values[a + column] = sumA;
      values[b + column] = sumB;
      values[c + column] = sumC;
    }
  }

  /** The same for three columns that start together, so that six reads serve nine products. */
  private eliminateBlock(a: number, b: number, c: number, column: number, from: number): void {
    const { values, offsets } = this;
    const p = offsets[column] ?? 0;
    const q = offsets[column + 1] ?? 0;
    const r = offsets[column + 2] ?? 0;
    let ap = 0, aq = 0, ar = 0, bp = 0, bq = 0, br = 0, cp = 0, cq = 0, cr = 0; // prettier-ignore
    for (let n = from; n < column; n++) {
      const inP = values[(p + n) | 0] ?? 0;
      const inQ = values[(q + n) | 0] ?? 0;
      const inR = values[(r + n) | 0] ?? 0;
      const inA = values[(a + n) | 0] ?? 0;
      const inB = values[(b + n) | 0] ?? 0;
      const inC = values[(c + n) | 0] ?? 0;
      ap += inA * inP;
      aq += inA * inQ;
      ar += inA * inR;
      bp += inB * inP;
      bq += inB * inQ;
      br += inB * inR;
      cp += inC * inP;
      cq += inC * inQ;
      cr += inC * inR;
    }
    const qp = values[q + column] ?? 0;
    const rp = values[r + column] ?? 0;
    const rq = values[r + column + 1] ?? 0;
    finishBlockRow(values, a + column, ap, aq, ar, qp, rp, rq);
    finishBlockRow(values, b + column, bp, bq, br, qp, rp, rq);
    finishBlockRow(values, c + column, cp, cq, cr, qp, rp, rq);
  }

  /** False unless it is positive. */
  private takePivot(row: number, pivot: number, diagonal: number): boolean {
    if (!(pivot > 0)) {
      this.weakest = { share: 0, row };
      return false;
    }
    this.inverses[row] = 1 / pivot;
    if (pivot < this.weakest.share * diagonal) this.weakest = { share: pivot / diagonal, row };
    return true;
  }

  private factoriseRow(row: number): boolean {
    const { values, offsets, first, inverses } = this;
    const start = first[row] ?? 0;
    const here = offsets[row] ?? 0;
    for (let column = start; column < row; column++) {
      const there = offsets[column] ?? 0;
      let sum = 0;
      for (let n = Math.max(start, first[column] ?? 0); n < column; n++) {
        sum += (values[(here + n) | 0] ?? 0) * (values[(there + n) | 0] ?? 0);
      }
      values[here + column] = (values[here + column] ?? 0) - sum;
    }
    const diagonal = values[here + row] ?? 0;
    let pivot = diagonal;
    for (let column = start; column < row; column++) {
      const entry = values[(here + column) | 0] ?? 0;
      const multiplier = entry * (inverses[column] ?? 0);
      values[(here + column) | 0] = multiplier;
      pivot -= entry * multiplier;
    }
    return this.takePivot(row, pivot, diagonal);
  }

  /** Turns three rows that have been eliminated into multipliers, and factorises their block on the diagonal. */
  private finishTriple(row: number): boolean {
    const { values, offsets, first, inverses } = this;
    const a = offsets[row] ?? 0;
    const b = offsets[row + 1] ?? 0;
    const c = offsets[row + 2] ?? 0;
    let aa = values[a + row] ?? 0;
    let ba = values[b + row] ?? 0;
    let bb = values[b + row + 1] ?? 0;
    let ca = values[c + row] ?? 0;
    let cb = values[c + row + 1] ?? 0;
    let cc = values[c + row + 2] ?? 0;
    for (let n = first[row] ?? 0; n < row; n++) {
      const inverse = inverses[n] ?? 0;
      const inA = values[(a + n) | 0] ?? 0;
      const inB = values[(b + n) | 0] ?? 0;
      const inC = values[(c + n) | 0] ?? 0;
      const ofA = (values[(a + n) | 0] = inA * inverse);
      const ofB = (values[(b + n) | 0] = inB * inverse);
      const ofC = (values[(c + n) | 0] = inC * inverse);
      aa -= inA * ofA;
      ba -= inB * ofA;
      bb -= inB * ofB;
      ca -= inC * ofA;
      cb -= inC * ofB;
      cc -= inC * ofC;
    }
    if (!this.takePivot(row, aa, values[a + row] ?? 0)) return false;
    const bOfA = (values[b + row] = ba * (inverses[row] ?? 0));
    const cOfA = (values[c + row] = ca * (inverses[row] ?? 0));
    if (!this.takePivot(row + 1, bb - ba * bOfA, values[b + row + 1] ?? 0)) return false;
    cb -= ca * bOfA;
    const cOfB = (values[c + row + 1] = cb * (inverses[row + 1] ?? 0));
    return this.takePivot(row + 2, cc - ca * cOfA - cb * cOfB, values[c + row + 2] ?? 0);
  }

  /** Whether the matrix is positive definite. It stops at the first pivot that is not positive. */
  factorise(): boolean {
    const { triples } = this;
    this.weakest = { share: 1, row: 0 };
    for (let row = 0; row < triples.length; row++) {
      if (triples[row] === 1) {
        this.eliminateTriple(row);
        if (!this.finishTriple(row)) return false;
        row += 2;
      } else if (!this.factoriseRow(row)) return false;
    }
    return true;
  }

  /** Copies the factors, and gives the way to put them back. */
  save(): () => void {
    const [values, inverses, weakest] = [this.values.slice(), this.inverses.slice(), this.weakest];
    return () => {
      this.values.set(values);
      this.inverses.set(inverses);
      this.weakest = weakest;
    };
  }

  /** Overwrites the right-hand side with the solution. */
  solve(x: Float64Array): void {
    this.solveLower(x);
    for (let row = 0; row < x.length; row++) x[row] = (x[row] ?? 0) * (this.inverses[row] ?? 0);
    this.solveUpper(x);
  }

  private solveLower(x: Float64Array): void {
    const { values, offsets, first } = this;
    for (let row = 0; row < first.length; row++) {
      const a = offsets[row] ?? 0;
      let xa = x[row] ?? 0;
      if (this.triples[row] === 0) {
        for (let n = first[row] ?? 0; n < row; n++) xa -= (values[a + n] ?? 0) * (x[n] ?? 0);
        x[row] = xa;
        continue;
      }
      const b = offsets[row + 1] ?? 0;
      const c = offsets[row + 2] ?? 0;
      let xb = x[row + 1] ?? 0;
      let xc = x[row + 2] ?? 0;
      for (let n = first[row] ?? 0; n < row; n++) {
        const known = x[n] ?? 0;
        xa -= (values[(a + n) | 0] ?? 0) * known;
        xb -= (values[(b + n) | 0] ?? 0) * known;
        xc -= (values[(c + n) | 0] ?? 0) * known;
      }
      xb -= (values[b + row] ?? 0) * xa;
      xc -= (values[c + row] ?? 0) * xa + (values[c + row + 1] ?? 0) * xb;
      x[row] = xa;
      x[++row] = xb;
      x[++row] = xc;
    }
  }

  private solveUpper(x: Float64Array): void {
    const { values, offsets, first } = this;
    for (let row = first.length - 1; row > 0; row--) {
      const c = offsets[row] ?? 0;
      const xc = x[row] ?? 0;
      if (row < 2 || this.triples[row - 2] === 0) {
        for (let n = first[row] ?? 0; n < row; n++) x[n] = (x[n] ?? 0) - xc * (values[c + n] ?? 0);
        continue;
      }
      row -= 2;
      const a = offsets[row] ?? 0;
      const b = offsets[row + 1] ?? 0;
      const xb = (x[row + 1] = (x[row + 1] ?? 0) - xc * (values[c + row + 1] ?? 0));
      const xa = (x[row] = (x[row] ?? 0) - xc * (values[c + row] ?? 0) - xb * (values[b + row] ?? 0));
      for (let n = first[row] ?? 0; n < row; n++) {
        x[n] =
          (x[n] ?? 0) -
          xa * (values[(a + n) | 0] ?? 0) -
          xb * (values[(b + n) | 0] ?? 0) -
          xc * (values[(c + n) | 0] ?? 0);
      }
    }
  }
}

/** Takes the sums p, q and r off three entries, and then what each owes to those before it within the block. */
function finishBlockRow(
  values: Float64Array,
  at: number,
  p: number,
  q: number,
  r: number,
  qp: number,
  rp: number,
  rq: number,
): void {
  const first = (values[at] = (values[at] ?? 0) - p);
  const second = (values[at + 1] = (values[at + 1] ?? 0) - q - first * qp);
  values[at + 2] = (values[at + 2] ?? 0) - r - first * rp - second * rq;
}
