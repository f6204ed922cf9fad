// A model's combinations set against the results that were exported: what each is made of, and how to get any part of it.
import type { Terms } from "./combinations";
import type { CaseDiagrams, Diagram, Station } from "./diagrams";
import type { Building, LoadCombination, LoadKind } from "./model";

/** The loads that cause no appreciable sway. */
export const GRAVITY: readonly LoadKind[] = ["dead", "live", "roofLive", "snow"];

export const LATERAL: readonly LoadKind[] = ["wind", "seismic", "spectrum"];

/** Exported results, each with a factor. */
type Recipe = readonly (readonly [name: string, factor: number])[];

const scaledBy = (station: Station, factor: number, onto?: Station): Station => ({
  x: station.x,
  N: (onto?.N ?? 0) + factor * station.N,
  M2: (onto?.M2 ?? 0) + factor * station.M2,
  M3: (onto?.M3 ?? 0) + factor * station.M3,
});

const magnitudes = ({ x, N, M2, M3 }: Station): Station => ({
  x,
  N: Math.abs(N),
  M2: Math.abs(M2),
  M3: Math.abs(M3),
});

/** Undefined where a diagram is absent, or they do not have the same stations. */
function sum(parts: readonly (readonly [Diagram | undefined, number])[]): Diagram | undefined {
  let total: Diagram | undefined;
  for (const [diagram, factor] of parts) {
    if (!diagram || (total && total.length !== diagram.length)) return undefined;
    const before = total;
    total = diagram.map((station, at) => scaledBy(station, factor, before?.[at]));
  }
  return total;
}

/** The factor that turns `from` into `to`, if one does. */
function proportion(from: Terms, to: Terms): number | undefined {
  const ratios = [...to].map(([name, factor]) => factor / (from.get(name) ?? NaN));
  const [first = NaN] = ratios;
  return from.size === to.size && ratios.every((ratio) => Math.abs(ratio / first - 1) < 1e-9)
    ? first
    : undefined;
}

export class LoadBook {
  private readonly kinds: ReadonlyMap<string, LoadKind>;
  private readonly combinations: ReadonlyMap<string, LoadCombination>;
  private readonly expanded = new Map<string, Terms | undefined>();
  private readonly recipes = new Map<string, Recipe | undefined>();

  /** `exported` names the results that there are. */
  constructor(
    private readonly building: Building,
    private readonly exported: ReadonlySet<string>,
  ) {
    this.kinds = new Map(building.cases.map(({ name, kind }) => [name, kind]));
    this.combinations = new Map(building.combinations.map((one) => [one.name, one]));
  }

  /** Down to the load cases. Undefined for what is not a plain sum of them, or is not in the model. */
  termsOf(name: string): Terms | undefined {
    if (this.expanded.has(name)) return this.expanded.get(name);
    const combination = this.combinations.get(name);
    if (!combination) return this.kinds.has(name) ? new Map([[name, 1]]) : undefined;
    // Until it is done it has no terms, which ends a circular definition.
    this.expanded.set(name, undefined);
    if (combination.kind !== "add") return undefined;
    const terms = new Map<string, number>();
    for (const { of, name: part, factor } of combination.terms) {
      const own = of === "case" ? new Map([[part, 1]]) : this.termsOf(part);
      if (!own) return undefined;
      for (const [load, share] of own) {
        // Spectra have no sign, so they never cancel.
        const added = this.kinds.get(load) === "spectrum" ? Math.abs(factor * share) : factor * share;
        terms.set(load, (terms.get(load) ?? 0) + added);
      }
    }
    for (const [load, factor] of terms) if (factor === 0) terms.delete(load);
    this.expanded.set(name, terms);
    return terms;
  }

  /** Whether its results were exported, or can be added up from those of its cases. */
  isAvailable(name: string): boolean {
    const loads = [...(this.termsOf(name)?.keys() ?? [])];
    return this.exported.has(name) || (loads.length > 0 && loads.every((load) => this.hasCase(load)));
  }

  includesPDelta(name: string): boolean {
    const { pDelta = false, cases } = this.building;
    const own = (load: string): boolean => cases.find((one) => one.name === load)?.pDelta ?? pDelta;
    const leaves = this.casesIn(name, new Set());
    return leaves.length > 0 ? leaves.every(own) : pDelta;
  }

  /** Its cases of dead, live and snow load, with their factors. */
  gravityTerms(name: string): [load: string, factor: number][] {
    return [...(this.termsOf(name) ?? [])].filter(([load]) =>
      GRAVITY.includes(this.kinds.get(load) ?? "other"),
    );
  }

  /** Those of the cases that it is made of, through envelopes too. */
  kindsIn(name: string): LoadKind[] {
    return this.casesIn(name, new Set()).map((load) => this.kinds.get(load) ?? "other");
  }

  /** One diagram of forces that act together, or the bounds of those that do not. */
  resultsOf(name: string, cases: CaseDiagrams): { diagrams: Diagram[]; isEnvelope: boolean } | undefined {
    const terms = this.termsOf(name);
    const isSpectrum = !this.combinations.has(name) && this.kinds.get(name) === "spectrum";
    if (this.exported.has(name) && !isSpectrum) {
      const { "": plain, Min, Max } = cases.get(name) ?? {};
      const diagrams = [plain, Min, Max].filter((diagram) => diagram !== undefined);
      // One bound alone hides the other.
      if (!plain && !(Min && Max)) return undefined;
      return { diagrams, isEnvelope: !plain || diagrams.length > 1 };
    }
    if (!terms || ![...terms.keys()].every((load) => this.hasCase(load))) return undefined;
    const bound = (sign: number): Diagram | undefined =>
      sum(
        [...terms].map(([load, factor]) => {
          const { "": plain, Max } = cases.get(load) ?? {};
          return this.kinds.get(load) === "spectrum"
            ? [(plain ?? Max)?.map(magnitudes), sign * factor]
            : [plain, factor];
        }),
      );
    const isEnvelope = [...terms.keys()].some((load) => this.kinds.get(load) === "spectrum");
    const diagrams = (isEnvelope ? [1, -1] : [1]).map(bound);
    return diagrams.every((diagram) => diagram !== undefined) ? { diagrams, isEnvelope } : undefined;
  }

  /** The factored dead load of a combination. */
  deadPart(name: string, cases: CaseDiagrams): Diagram | undefined {
    return this.part(name, "dead", (kind) => kind === "dead", cases);
  }

  /** The part of one of a combination's diagrams that causes no sway. */
  gravityPart(name: string, diagram: Diagram, cases: CaseDiagrams): Diagram | undefined {
    const sways = (kind: LoadKind): boolean => !GRAVITY.includes(kind);
    const loads = [...(this.termsOf(name)?.keys() ?? [])];
    if (loads.length > 0 && !loads.some((load) => sways(this.kinds.get(load) ?? "other"))) return diagram;
    const gravity =
      this.part(name, "gravity", (kind) => !sways(kind), cases) ??
      sum([
        [diagram, 1],
        [this.part(name, "lateral", sways, cases), -1],
      ]);
    return gravity?.length === diagram.length ? gravity : undefined;
  }

  /** From its cases or, where those are not there, from an exported combination in proportion to it, such as 1.4D. */
  private part(
    name: string,
    tag: string,
    takes: (kind: LoadKind) => boolean,
    cases: CaseDiagrams,
  ): Diagram | undefined {
    const key = `${tag} ${name}`;
    if (!this.recipes.has(key)) {
      const terms = [...(this.termsOf(name) ?? [])].filter(([load]) =>
        takes(this.kinds.get(load) ?? "other"),
      );
      this.recipes.set(key, this.recipeFor(new Map(terms)));
    }
    return sum(this.recipes.get(key)?.map(([load, factor]) => [cases.get(load)?.[""], factor]) ?? []);
  }

  private recipeFor(terms: Terms): Recipe | undefined {
    const loads = [...terms.keys()];
    if (loads.length === 0 || loads.some((load) => this.kinds.get(load) === "spectrum")) return undefined;
    if (loads.every((load) => this.hasCase(load))) return [...terms];
    for (const name of this.exported) {
      const factor = proportion(this.termsOf(name) ?? new Map(), terms);
      if (factor !== undefined) return [[name, factor]];
    }
    return undefined;
  }

  /** Results under a name that a combination has too may be either's. */
  private hasCase(name: string): boolean {
    return this.exported.has(name) && !this.combinations.has(name);
  }

  private casesIn(name: string, seen: Set<string>): string[] {
    const combination = this.combinations.get(name);
    if (!combination) return [name];
    if (seen.has(name)) return [];
    seen.add(name);
    return combination.terms.flatMap(({ of, name: part }) =>
      of === "case" ? part : this.casesIn(part, seen),
    );
  }
}
