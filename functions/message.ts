import { fill, type Language, type Text } from "./language";

type Substitutions = Readonly<Record<string, string | number>>;

export type Translate = (text: Text, values?: Substitutions) => string;

export function translator(language: Language): Translate {
  return (text, values) => (values ? fill(text[language], (key) => String(values[key])) : text[language]);
}

/** A text with its values, kept untranslated so that it follows a change of language. */
export interface Message {
  readonly text: Text;
  readonly values?: Substitutions | undefined;
  /** The job is done, but there is something to check. */
  readonly warns?: boolean;
}

/** A failure that the user can mend. */
export class Problem extends Error implements Message {
  constructor(
    readonly text: Text,
    readonly values?: Substitutions,
  ) {
    super(translator("en")(text, values));
  }
}

const HOST_FAILURE: Text = {
  es: "La hoja no aceptó la operación: {detail}",
  en: "The spreadsheet did not accept the operation: {detail}",
};

export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  return new Problem(HOST_FAILURE, { detail: error instanceof Error ? error.message : String(error) });
}
