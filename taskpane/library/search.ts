import { fold } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import { CATALOGUE, GROUP_TITLES, NAMESPACE } from "../../functions/catalogue";

/** The functions that hold every word of the query, in either language. Matches by name come first. */
export function searchFunctions(query: string): CellFunction[] {
  const words = query.split(/\s+/).map(fold);
  const holdsAll = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const byName = CATALOGUE.filter(({ name }) => holdsAll(`${NAMESPACE}.${name}`));
  const byText = CATALOGUE.filter(({ name, summary, clause, group, parameters }) =>
    holdsAll(
      [
        name,
        summary.es,
        summary.en,
        clause,
        ...Object.values(GROUP_TITLES[group]),
        ...Object.keys(parameters),
      ].join("|"),
    ),
  );
  return [...new Set([...byName, ...byText])];
}
