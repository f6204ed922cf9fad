import { fold } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import { CATALOGUE, GROUP_TITLES, NAMESPACE } from "../../functions/catalogue";
import { FILLERS, SYNONYMS } from "./synonyms";

/** A word, with its synonyms if it has any. Its plural has the same. */
function meaningsOf(word: string): readonly string[] {
  const line = SYNONYMS.find((words) => words.some((one) => [one, `${one}s`, `${one}es`].includes(word)));
  return [word, ...(line ?? [])];
}

/** In a frame, "barra" is a member: the words for steel bars would bring every function of frames. */
const isOfBars = (meanings: readonly string[]): boolean =>
  meanings.includes("varilla") && !meanings[0]?.startsWith("barra");

/**
 * The functions that hold every word of the query or a synonym of it, in either language. Matches by name come
 * first, and then those that check whole tables, as most users want.
 */
export function searchFunctions(query: string): CellFunction[] {
  const typed = query.split(/\s+/).map(fold);
  const telling = typed.filter((word) => word && !FILLERS.has(word));
  const words = (telling.length > 0 ? telling : typed).map(meaningsOf);
  const byName = CATALOGUE.filter(({ name }) =>
    words.every(([word = ""]) => fold(`${NAMESPACE}.${name}`).includes(word)),
  );
  const byText = CATALOGUE.filter(({ name, summary, clause, group, parameters }) => {
    const text = fold(
      [
        name,
        summary.es,
        summary.en,
        clause,
        ...Object.values(GROUP_TITLES[group]),
        ...Object.keys(parameters),
      ].join("|"),
    );
    const isOfFrames = group === "frame" || group === "steel";
    return words.every(
      (meanings) => !(isOfFrames && isOfBars(meanings)) && meanings.some((word) => text.includes(word)),
    );
  });
  return [...new Set([...byName, ...byText.filter(({ group }) => group === "check"), ...byText])];
}
