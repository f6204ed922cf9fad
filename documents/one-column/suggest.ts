// The bars that COLUMNAS_DISENO chooses for the column of the form.
import type { Cancellation } from "../../functions/boundary/slices";
import { calculate, recordsOf } from "../../functions/calling";
import { COLUMNAS_DISENO } from "../../functions/catalogue/codes/design";
import { optionsText, type Choices } from "../codes/survey";
import { tableOf, valuesOf, type Form } from "./form";

export interface Suggestion {
  /** Empty where none pass. */
  readonly bars: string;
  /** In Spanish, as in a cell. Where no bars pass, it gives the smallest section that does. */
  readonly note: string;
}

export async function suggestBars(
  form: Form,
  choices: Choices,
  cancellation?: Cancellation,
): Promise<Suggestion> {
  const table = tableOf(valuesOf({ ...form, typed: { ...form.typed, armado: "" } }));
  const settings = [choices.code, choices.units, optionsText(choices)].map((text) => [[text]]);
  const [row] = recordsOf(await calculate(COLUMNAS_DISENO, [table, ...settings], cancellation));
  return { bars: String(row?.armado ?? ""), note: String(row?.nota ?? "") };
}
