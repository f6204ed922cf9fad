import { describeParameter } from "./boundary/parameter";
import { CATALOGUE } from "./catalogue";
import type { Language } from "./language";

/** `any` lets blanks and errors through, and `matrix` lets every argument take a range. */
const ANY_RANGE = { type: "any", dimensionality: "matrix" } as const;

export const METADATA_FILES: Readonly<Record<Language, string>> = {
  es: "functions.json",
  en: "functions.en.json",
};

/** The custom-functions metadata that Excel reads. Only descriptions depend on the language. */
export function metadata(language: Language): object {
  const functions = CATALOGUE.map(({ name, summary, parameters, repeatsLast, ...declared }) => ({
    id: name,
    name,
    description: summary[language],
    parameters: Object.entries(parameters).map(([key, parameter], index, all) => ({
      name: key,
      description: describeParameter(parameter)[language],
      ...ANY_RANGE,
      ...(parameter.fallback && { optional: true }),
      ...(repeatsLast && index === all.length - 1 && { repeating: true }),
    })),
    result: ANY_RANGE,
    ...(declared.start && { options: { cancelable: true } }),
  }));
  return { allowErrorForDataTypeAny: true, functions };
}
