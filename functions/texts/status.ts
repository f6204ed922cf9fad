// The words of `estado`, with what each means. Workbooks compare against them: they never change.
import type { Text } from "../language";
import { OUTCOME_WORDS } from "./results";

/** A known failure; no result; or a result that needs no attention. It gives the word its colour. */
export type Tone = "bad" | "open" | "good";

/** From the row that most asks for attention to the one that least does. */
export const STATUSES = {
  invalid: { word: "dato inválido", english: "invalid input", tone: "open" },
  incomplete: { word: "incompleta", english: "incomplete", tone: "open" },
  unstable: { word: "inestable", english: "unstable", tone: "bad" },
  stiffen: { word: "rigidizar", english: "stiffen", tone: "bad" },
  outside: { word: "fuera del método", english: "outside the method", tone: "bad" },
  fails: { word: "no cumple", english: "fails", tone: "bad" },
  tension: { word: "en tensión", english: "in tension", tone: "open" },
  noResult: { word: "sin resultado", english: "no result", tone: "open" },
  differs: { word: "difiere", english: "differs", tone: "open" },
  unchecked: { word: "sin comprobar", english: "unchecked", tone: "open" },
  computed: { word: "calculada", english: "computed, strength not checked", tone: "good" },
  passes: { word: "cumple", english: "passes", tone: "good" },
  agrees: { word: "concuerda", english: "agrees", tone: "good" },
  sway: { word: "con desplazamiento", english: "sway", tone: "good" },
  nonSway: { word: "sin desplazamiento", english: "non-sway", tone: "good" },
} as const satisfies Record<string, { word: string; english: string; tone: Tone }>;

export type Status = keyof typeof STATUSES;

export const STATUS_ORDER = Object.keys(STATUSES) as Status[];

export const STATUS = Object.fromEntries(STATUS_ORDER.map((key) => [key, STATUSES[key].word])) as Readonly<
  Record<Status, string>
>;

/** The words of a row that does not pass, as a review lists them: a known failure goes before an unknown result. */
export const NOT_PASSING: readonly string[] = (
  ["unstable", "stiffen", "fails", "outside", "incomplete", "invalid", "tension"] as const
).map((key) => STATUS[key]);

const meaningOf = (word: string): (typeof STATUSES)[Status] | undefined =>
  Object.values(STATUSES).find((status) => status.word === word);

/** A word that is not known here stands for itself. */
export function statusText(word: string): Text {
  return { es: word, en: meaningOf(word)?.english ?? word };
}

/** Whether a row's `estado` says that it fails or has no result. A word that is not known here does. */
export function needsAttention(word: string): boolean {
  return word !== "" && word !== OUTCOME_WORDS.criterionSafe && meaningOf(word)?.tone !== "good";
}
