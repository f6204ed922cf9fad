import { CellError } from "./boundary/cells";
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
  /** For a fault of the add-in: what to copy into a bug report. */
  readonly details?: string | undefined;
}

/** A failure that the user can mend. */
export class Problem extends Error implements Message {
  constructor(
    readonly text: Text,
    readonly values?: Substitutions,
    readonly details?: string,
  ) {
    super(translator("en")(text, values));
  }
}

const HOST_REFUSAL: Text = {
  es: "La hoja no aceptó la operación: {detail}",
  en: "The spreadsheet did not accept the operation: {detail}",
};

/** For a workbook's adapter, which alone knows that an error is the spreadsheet's. */
export function refusedByHost(detail: string): Problem {
  return new Problem(HOST_REFUSAL, { detail });
}

const OWN_FAULT: Text = {
  es: "Esbeltez falló; no es culpa de sus datos ni de la hoja. Copie los detalles en su reporte del error.",
  en: "Esbeltez failed; neither your data nor the spreadsheet is at fault. Copy the details into your report of it.",
};

/** Whatever was not thrown as a `Problem` or as a cell's error is a fault of the add-in. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof CellError) return problemOf(error);
  const details = error instanceof Error ? `${String(error)}\n${error.stack ?? ""}` : JSON.stringify(error);
  return new Problem(OWN_FAULT, undefined, details);
}

const INPUT_ERROR = { es: "Un dato tiene el error {code}.", en: "An input holds the error {code}." };

/** The message that the cell would show. An error that came in with the data has none of its own. */
export function problemOf({ code, message }: CellError): Problem {
  return message ? new Problem(message) : new Problem(INPUT_ERROR, { code });
}
