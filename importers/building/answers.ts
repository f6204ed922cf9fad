// What the user types in place of what the export lacks, checked as a cell would be.
import { CellError } from "../../functions/boundary/cells";
import { parseTypedNumber } from "../../functions/boundary/numbers";
import { readCell, type Parameter } from "../../functions/boundary/parameter";
import { CONSISTENT } from "../../functions/boundary/units";
import { betad, lengthFactor, stabilityIndex } from "../../functions/catalogue/codes/column-inputs";
import { Problem } from "../../functions/message";

const ANSWERS = { k: lengthFactor, betad, indice: stabilityIndex };

export function checked<T>(parameter: Parameter<T>, name: string, text: string): T {
  try {
    return readCell(parameter, parseTypedNumber(text) ?? text, name, CONSISTENT);
  } catch (error) {
    throw error instanceof CellError && error.message ? new Problem(error.message) : error;
  }
}

/** `title` is what an error calls it. */
export function answer(name: keyof typeof ANSWERS, text: string, title: string = name): number {
  return checked(ANSWERS[name], title, text);
}
