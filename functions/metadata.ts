import { describeParameter } from "./boundary/parameter";
import { CATALOGUE } from "./catalogue";
import { functionHelpUrl } from "./help-address";
import { LANGUAGES, type Language } from "./language";

/** `any` lets blanks and errors through, and `matrix` lets every argument take a range. */
const ANY_RANGE = { type: "any", dimensionality: "matrix" } as const;

const METADATA_FILES: Readonly<Record<Language, string>> = {
  es: "functions.json",
  en: "functions.en.json",
};

/** The custom-functions metadata that Excel reads. Only descriptions and help depend on the language. */
function metadata(language: Language, address: string): object {
  const functions = CATALOGUE.map(({ name, summary, parameters, repeatsLast, ...declared }) => ({
    id: name,
    name,
    description: summary[language],
    helpUrl: functionHelpUrl(address, name, language),
    parameters: Object.entries(parameters).map(([key, parameter], index, all) => ({
      name: key,
      description: describeParameter(parameter)[language],
      ...ANY_RANGE,
      ...(parameter.fallback && { optional: true }),
      ...(repeatsLast && index === all.length - 1 && { repeating: true }),
    })),
    result: ANY_RANGE,
    options: {
      ...(declared.start && { cancelable: true }),
      // They tell empty cells from zeros. What Excel gives for a repeating argument is not documented.
      ...(!repeatsLast && { requiresParameterAddresses: true }),
    },
  }));
  return { allowErrorForDataTypeAny: true, functions };
}

/** Each language's file, by name. `address` is the folder that hosts the add-in, with no trailing slash. */
export function metadataFiles(address: string): Record<string, string> {
  return Object.fromEntries(
    LANGUAGES.map((language) => [
      METADATA_FILES[language],
      JSON.stringify(metadata(language, address), null, 2),
    ]),
  );
}
