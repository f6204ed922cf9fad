// The question that comes before writing over the user's cells.
import { a1, type Area } from "../../functions/boundary/address";
import type { Progress } from "../../functions/boundary/slices";
import type { Message } from "../../functions/message";

const TEXTS = {
  oneFilled: {
    es: "La celda {first} tiene contenido. ¿Sobrescribirla?",
    en: "Cell {first} is filled. Overwrite it?",
  },
  manyFilled: {
    es: "{count} celdas de {area} tienen contenido, empezando por {first}. ¿Sobrescribirlas?",
    en: "{count} cells of {area} are filled, starting at {first}. Overwrite them?",
  },
};

export function overwriteQuestion(area: Area, filled: readonly Area[]): Message {
  return {
    text: filled.length === 1 ? TEXTS.oneFilled : TEXTS.manyFilled,
    values: { count: filled.length, area: a1(area), first: a1(filled[0] ?? area) },
  };
}

export interface WritingTools {
  readonly progress: Progress;
  /** Asks before overwriting, and waits for the answer. */
  readonly confirm: (question: Message) => Promise<boolean>;
}

/** With no one to ask, nothing is overwritten. */
export const UNATTENDED: WritingTools = { progress: () => undefined, confirm: () => Promise.resolve(false) };
