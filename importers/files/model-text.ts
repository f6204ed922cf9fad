// Tells the text models of ETABS and SAP2000 from delimited text.
import { Problem } from "../../functions/message";
import type { Grid } from "../../functions/boundary/cells";

/** `e2k` covers .$et too, and `s2k` covers .$2k. */
export type ModelFormat = "e2k" | "s2k";

export const MAX_MODEL_CHARACTERS = 100_000_000;
export const MAX_MODEL_LINES = 2_000_000;

const TOO_LARGE = {
  es: "El modelo pasa del límite de {size} MB o {lines} millones de líneas. Expórtelo sin cargas ni resultados.",
  en: "The model is past the limit of {size} MB or {lines} million lines. Export it without loads or results.",
};

const SEARCHED = 20_000;

const E2K = /^ {0,9}(?:\$ (?:PROGRAM INFORMATION|CONTROLS|STORIES)|PROGRAM +"ETABS|UNITS +"\w+" +"\w+")/m;
const S2K_TITLE = /^TABLE: +"[^"\r\n]+" *$/m;
const S2K_RECORD = /^ +(?:\w+|"[^"\r\n]+")=/m;

export function modelFormatOf(text: string): ModelFormat | undefined {
  const start = text.slice(0, SEARCHED);
  if (E2K.test(start)) return "e2k";
  return S2K_TITLE.test(start) && S2K_RECORD.test(start) ? "s2k" : undefined;
}

/** A row of one cell for each line. */
export function modelLines(text: string): Grid<string> {
  const lines = text.length > MAX_MODEL_CHARACTERS ? undefined : text.split(/\r\n?|\n/, MAX_MODEL_LINES + 1);
  if (!lines || lines.length > MAX_MODEL_LINES)
    throw new Problem(TOO_LARGE, { size: MAX_MODEL_CHARACTERS / 1e6, lines: MAX_MODEL_LINES / 1e6 });
  return lines.map((line) => [line]);
}
