// A column's service loads under one combination: the factored actions that its check reads.
import type { Ledger } from "../ledger";
import { LOAD_CASES, type Combination, type LoadCase } from "./combinations";

/** A service action, with the symbol that the steps know it by. */
export interface Datum {
  readonly symbol: string;
  readonly value: number;
}

/** One load's moments in one plane. */
export interface Bending {
  /** Diagram values at ends 1 and 2. */
  readonly ends?: readonly [Datum, Datum] | undefined;
  /** The largest moment between the ends, where the load acts across the column. */
  readonly span?: Datum | undefined;
}

export type Plane = "x" | "y";

/** What one load does to a column, in the plane of h (x) and in that of b (y). */
export interface LoadEffects extends Readonly<Record<Plane, Bending>> {
  readonly P: Datum;
  /** The load on the whole storey. */
  readonly ΣP?: Datum | undefined;
}

export type ServiceLoads = Readonly<Partial<Record<LoadCase, LoadEffects>>>;

const GRAVITY: readonly LoadCase[] = ["D", "L", "Lr"];
const ALONG: Readonly<Record<Plane, readonly LoadCase[]>> = { x: ["Wx", "Ex"], y: ["Wy", "Ey"] };
const LATERAL = [...ALONG.x, ...ALONG.y];

interface Term {
  readonly factor: number;
  readonly datum: Datum;
  /** The datum's sign is dropped. */
  readonly magnitude?: boolean;
}

function sumOf(terms: readonly Term[]): number {
  return terms.reduce(
    (sum, { factor, datum: { value }, magnitude }) => sum + factor * (magnitude ? Math.abs(value) : value),
    0,
  );
}

function formulaOf(terms: readonly Term[]): string {
  const parts = terms.map(({ factor, datum: { symbol }, magnitude }) => {
    const size = Number(Math.abs(factor).toPrecision(14));
    return `${factor < 0 ? "−" : "+"} ${size}·${magnitude ? `abs({${symbol}})` : `{${symbol}}`}`;
  });
  return parts.join(" ").replace(/^\+ /, "") || "0";
}

/** Each method records one step under the `symbol` given, and is undefined where no load gives that action. */
export class FactoredActions {
  constructor(
    private readonly loads: ServiceLoads,
    private readonly combination: Combination,
    private readonly clause: string,
    private readonly ledger?: Ledger,
  ) {}

  axialLoad(symbol: string): number {
    return this.record(symbol, "force", this.axialTerms(LOAD_CASES));
  }

  /** The part of the axial load that the lateral loads along one plane cause. */
  lateralAxialLoad(symbol: string, plane: Plane): number | undefined {
    if (!ALONG[plane].some((load) => this.loads[load])) return undefined;
    return this.record(symbol, "force", this.axialTerms(ALONG[plane]));
  }

  /** From the loads that cause no sway: 0 in a plane that only lateral loads bend. */
  gravityMoment(symbol: string, plane: Plane, end: 0 | 1): number | undefined {
    if (!this.bends(LOAD_CASES, plane)) return undefined;
    return this.record(symbol, "moment", this.endTerms(GRAVITY, plane, end));
  }

  /** From the lateral loads. It is 0 in a gravity combination, which so declares that it has none. */
  swayMoment(symbol: string, plane: Plane, end: 0 | 1): number | undefined {
    if (!this.bends(LATERAL, plane)) return undefined;
    return this.record(symbol, "moment", this.endTerms(LATERAL, plane, end));
  }

  /**
   * A bound on the largest moment between the ends, since where each load's peak lies is not known: the magnitudes
   * of the span moments, plus the larger end of the straight diagram of the other loads. 0 where none acts across.
   */
  spanMoment(symbol: string, plane: Plane): number | undefined {
    const spanOf = (load: LoadCase): Datum | undefined => this.loads[load]?.[plane].span;
    if (!LOAD_CASES.some(spanOf)) return undefined;
    const peaks = this.terms(LOAD_CASES, (load, factor) => {
      const datum = spanOf(load);
      return datum?.value ? { factor: Math.abs(factor), datum, magnitude: true } : undefined;
    });
    if (peaks.length === 0) return this.record(symbol, "moment", []);
    const straight = LOAD_CASES.filter((load) => !spanOf(load)?.value);
    const [one, other] = [this.endTerms(straight, plane, 0), this.endTerms(straight, plane, 1)];
    if (one.length === 0) return this.record(symbol, "moment", peaks);
    const bound = sumOf(peaks) + Math.max(Math.abs(sumOf(one)), Math.abs(sumOf(other)));
    this.ledger?.step(
      "combinedAction",
      symbol,
      `${formulaOf(peaks)} + max(abs(${formulaOf(one)}), abs(${formulaOf(other)}))`,
      [bound, "moment"],
      this.clause,
    );
    return bound;
  }

  /** Lateral loads add nothing to the sum over a storey's columns. */
  storeyLoad(symbol: string): number | undefined {
    if (!this.loads.D?.ΣP) return undefined;
    const terms = this.terms(GRAVITY, (load, factor) => {
      const datum = this.loads[load]?.ΣP;
      return datum && { factor, datum };
    });
    return this.record(symbol, "force", terms);
  }

  /** βd: the factored dead load and `liveShare` of the live load, over the whole, from 0 to 1. It reads {Pu}. */
  sustainedRatio(liveShare: number): number {
    const Pu = sumOf(this.axialTerms(LOAD_CASES));
    const live = this.axialTerms(["L"]).map((term) => ({ ...term, factor: liveShare * term.factor }));
    const sustained = [...this.axialTerms(["D"]), ...(liveShare > 0 ? live : [])];
    const βd = Pu > 0 ? Math.min(1, Math.max(0, sumOf(sustained) / Pu)) : 0;
    this.ledger?.check("compressionCheck", "{Pu} > 0", Pu > 0, this.clause);
    this.ledger?.step(
      "sustainedRatio",
      "βd",
      Pu > 0 ? `min(1, max(0, (${formulaOf(sustained)}) / {Pu}))` : "0",
      βd,
      this.clause,
    );
    return βd;
  }

  private bends(cases: readonly LoadCase[], plane: Plane): boolean {
    return cases.some((load) => this.loads[load]?.[plane].ends);
  }

  /** One term for each of these loads that acts in the combination. */
  private terms(
    cases: readonly LoadCase[],
    term: (load: LoadCase, factor: number) => Term | undefined,
  ): Term[] {
    const terms: Term[] = [];
    for (const load of cases) {
      const factor = this.combination.factors[load];
      const found = factor !== 0 && term(load, factor);
      if (found) terms.push(found);
    }
    return terms;
  }

  private axialTerms(cases: readonly LoadCase[]): Term[] {
    const { spectral } = this.combination;
    return this.terms(cases, (load, factor) => {
      const datum = this.loads[load]?.P;
      if (!spectral || GRAVITY.includes(load)) return datum && { factor, datum };
      return datum && { factor: spectral.axial * Math.abs(factor), datum, magnitude: true };
    });
  }

  private endTerms(cases: readonly LoadCase[], plane: Plane, end: 0 | 1): Term[] {
    const { spectral } = this.combination;
    const crossing = plane === "x" ? "Ey" : "Ex";
    return this.terms(cases, (load, factor) => {
      const datum = this.loads[load]?.[plane].ends?.[end];
      return (
        datum && {
          factor: spectral && load === crossing ? spectral.across[crossing] * factor : factor,
          datum,
        }
      );
    });
  }

  private record(symbol: string, dimension: "force" | "moment", terms: readonly Term[]): number {
    const value = sumOf(terms);
    this.ledger?.step("combinedAction", symbol, formulaOf(terms), [value, dimension], this.clause);
    return value;
  }
}
