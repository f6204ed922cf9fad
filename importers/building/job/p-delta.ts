// Whether the weight under which a model worked out its P-Δ is that of the combinations to check.
import { LATERAL, type LoadBook } from "../../../src/building/load-book";
import type { Building, PDeltaLoad } from "../../../src/building/model";
import type { Report } from "../report";
import { OF_JOB } from "./remarks";

type Factors = Exclude<PDeltaLoad, "mass">;

const spelt = (factors: Factors): string =>
  factors.map(([load, factor]) => `${Number(factor.toPrecision(4))} ${load}`).join(" + ");

/** Factors closer than this are one, written to different digits. */
const ROUNDING = 1e-3;

/** For results whose δs is taken as 1 on the model's word. Under a lighter load than theirs, they hold too little sway. */
export function reviewPDelta(
  { pDeltaLoads = [] }: Building,
  book: LoadBook,
  cases: readonly string[],
  report: Report,
): void {
  if (pDeltaLoads.length === 0) report.note(OF_JOB.pDeltaUntold);
  const swaying = cases.filter((name) => book.kindsIn(name).some((kind) => LATERAL.includes(kind)));
  const weights = (swaying.length > 0 ? swaying : cases)
    .map((name) => ({ name, terms: book.gravityTerms(name) }))
    .filter(({ terms }) => terms.length > 0);
  for (const load of pDeltaLoads) {
    if (load === "mass") {
      report.note(OF_JOB.pDeltaByMass);
      continue;
    }
    const factors = new Map<string, number>();
    for (const [name, factor] of load) factors.set(name, (factors.get(name) ?? 0) + factor);
    const excess = (terms: Factors): number =>
      terms.reduce((sum, [name, factor]) => sum + Math.max(0, factor - (factors.get(name) ?? 0)), 0);
    const [heaviest] = [...weights].sort((a, b) => excess(b.terms) - excess(a.terms));
    if (heaviest && excess(heaviest.terms) > ROUNDING)
      report.state(OF_JOB.pDeltaLight, {
        load: spelt(load),
        name: heaviest.name,
        weight: spelt(heaviest.terms),
      });
    else if (!heaviest && load.every(([, factor]) => factor <= 1))
      report.note(OF_JOB.pDeltaUnfactored, spelt(load));
    else report.note(OF_JOB.pDeltaLoad, spelt(load));
  }
}
