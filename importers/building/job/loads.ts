// Which combinations a building is checked under, and the rows that each gives a column.
import { Problem } from "../../../functions/message";
import type { CaseDiagrams } from "../../../src/building/diagrams";
import type { LoadBook } from "../../../src/building/load-book";
import type { Building } from "../../../src/building/model";
import { sustainedShare, type CombinedLoads, type PlaneMoments } from "../../../src/building/span-loads";
import { isMostlyPulled } from "../column-loads";
import { factoredCases, type Model } from "../model";
import { scaled, UNKNOWN, type Report } from "../report";
import { unfactoredCases } from "../unfactored";
import { LOAD_HEADERS, type JobSettings, type LoadCells } from "./job";
import { OF_JOB } from "./remarks";

const UNKNOWN_CASE = {
  es: 'No hay fuerzas de "{name}", ni de los casos que lo forman.',
  en: 'There are no forces of "{name}", nor of the cases that make it up.',
};

/** The exported cases that look factored, and the model's factored sums that can be added up from them. */
function factored(building: Building, results: Model, book: LoadBook): string[] {
  const sums = new Map(
    building.combinations.flatMap(({ name }) => {
      const terms = book.termsOf(name);
      // A sum of one case under its own name would read as a circular definition.
      return terms && !terms.has(name) && book.isAvailable(name) ? [[name, terms] as const] : [];
    }),
  );
  const cases = new Map([
    ...results.forces.cases,
    ...[...sums.keys()].map((name) => [name, "Combination"] as const),
  ]);
  const service = unfactoredCases({ ...results.forces, cases }, new Map([...results.combinations, ...sums]));
  const isCase = (name: string): boolean =>
    building.cases.some((one) => one.name === name && one.kind !== "other");
  const others = factoredCases(results).filter((name) => !sums.has(name) && !isCase(name));
  return [...[...sums.keys()].filter((name) => !service.has(name)), ...others];
}

/** A marked combination with no forces stays in the list, so that no column passes without it. */
export function chosenCases(
  building: Building,
  results: Model,
  book: LoadBook,
  { cases }: JobSettings,
  report: Report,
): string[] {
  const unknown = cases?.find((name) => !book.isAvailable(name));
  if (unknown !== undefined) throw new Problem(UNKNOWN_CASE, { name: unknown });
  const marked = building.combinations.filter(({ design }) => design).map(({ name }) => name);
  const followsModel = !cases && marked.some((name) => book.isAvailable(name));
  const chosen = [...new Set(cases ?? (followsModel ? marked : factored(building, results, book)))];

  if (chosen.length === 0) report.note(OF_JOB.noCombinations);
  else if (!cases) report.note(followsModel ? OF_JOB.marked : OF_JOB.factored, ...chosen);
  for (const name of cases ? [] : marked) if (!book.isAvailable(name)) report.note(OF_JOB.unexported, name);
  for (const name of chosen)
    if (book.isAvailable(name) && !results.forces.cases.has(name)) report.note(OF_JOB.added, name);
  for (const name of results.forces.cases.keys())
    if (!chosen.includes(name)) report.note(OF_JOB.unchosen, name);
  return chosen;
}

const PULLED = {
  es: "Con {name}, que es solo de gravedad, casi todas las columnas están en tensión. P debe venir como lo exporta el programa: negativa en compresión.",
  en: "Under {name}, which is gravity alone, nearly all the columns are in tension. P must come as the program exports it: negative in compression.",
};

/** Forces whose sign of P was turned would pass as tension, with no slenderness. */
export function reviewSignOfP(
  forces: ReadonlyMap<string, CaseDiagrams>,
  book: LoadBook,
  cases: readonly string[],
  report: Report,
): void {
  const isPulled = (name: string): boolean => {
    const results = [...forces.values()].flatMap((own) => book.resultsOf(name, own) ?? []);
    const pulled = results.filter(({ diagrams }) =>
      diagrams.every((diagram) => diagram.every(({ N }) => N < 0)),
    );
    return isMostlyPulled(pulled.length, results.length);
  };
  const weight = cases.find((name) => {
    const terms = book.gravityTerms(name);
    return terms.length === book.termsOf(name)?.size && terms.every(([, factor]) => factor > 0);
  });
  if (weight !== undefined && isPulled(weight)) throw new Problem(PULLED, { name: weight });
  if (weight === undefined && cases.length > 0 && cases.every(isPulled)) report.note(OF_JOB.pulled);
}

const NO_LOAD = Object.fromEntries(LOAD_HEADERS.map((header) => [header, null])) as Omit<
  LoadCells,
  "combinacion"
>;

export function unknownLoad(combinacion: string): LoadCells {
  return {
    ...NO_LOAD,
    combinacion,
    Pu: UNKNOWN,
    betad: 1,
    M1: UNKNOWN,
    M2: UNKNOWN,
    M1y: UNKNOWN,
    M2y: UNKNOWN,
  };
}

/** A bound has no sign. That matters only to a section that is not symmetric, which takes it both ways. */
export function loadRows(
  name: string,
  { axial, dead, moments: [x, y] }: CombinedLoads,
  isSymmetric: boolean,
  pDelta: boolean,
  { units, betad = 1 }: JobSettings,
): LoadCells[] {
  const signs = ({ isBound }: PlaneMoments, axis: string): (readonly [number, string])[] =>
    isBound && !isSymmetric
      ? [
          [1, `+${axis}`],
          [-1, `−${axis}`],
        ]
      : [[1, ""]];
  const ends = ({ braced, sway }: PlaneMoments, sign: number): (number | null)[] =>
    [...braced, ...sway].map((moment, at) => (pDelta && at > 1 ? null : scaled(sign * moment, units.moment)));
  const δs = pDelta ? 1 : null;
  return axial.flatMap((P, index) =>
    signs(x, "M3").flatMap(([inX, tagX]) =>
      signs(y, "M2").map(([inY, tagY]): LoadCells => {
        const tags = [axial.length > 1 && (index === 0 ? "Pmax" : "Pmin"), tagX, tagY].filter(Boolean);
        const [M1 = null, M2 = null, M1s = null, M2s = null] = ends(x, inX);
        const [M1y = null, M2y = null, M1sy = null, M2sy = null] = ends(y, inY);
        return {
          combinacion: tags.length > 0 ? `${name} (${tags.join(" ")})` : name,
          Pu: scaled(P, units.force),
          betad: dead === undefined ? betad : scaled(sustainedShare(dead, P), units.none),
          ...{ M1, M2, M1y, M2y, M1s, M2s, M1sy, M2sy, delta_s: δs, delta_sy: δs },
        };
      }),
    ),
  );
}
