// Column headers as people type them.
import { fold, type Cell } from "../../functions/boundary/cells";
import type { LENGTH_UNITS } from "../../functions/boundary/units";

export type LengthUnit = keyof typeof LENGTH_UNITS;

const UNIT_WORDS: Record<LengthUnit, readonly string[]> = {
  m: ["m", "metros", "metres", "meters"],
  cm: ["cm"],
  mm: ["mm"],
  ft: ["ft", "pies", "feet"],
  in: ["in", "pulg", "plg", "inches"],
};

/** How far down a title and notes may push the header. */
export const HEADER_SEARCH_ROWS = 25;

function key(text: string): string {
  return fold(text.normalize("NFKC").replace(/\b(?:de|del|la|of|the)\b/gi, ""));
}

/** Looks up what a name from `readHeader` stands for. */
export function byWord<T extends string>(words: Record<T, readonly string[]>): Map<string, T> {
  const meanings = Object.keys(words) as T[];
  return new Map(meanings.flatMap((meaning) => words[meaning].map((word) => [key(word), meaning] as const)));
}

const UNIT_OF = byWord(UNIT_WORDS);

/** Splits `d (cm)`, `d [cm]`, `d, cm` or `d_cm` into a name and, if it is one, a unit of length. */
export function readHeader(cell: Cell | undefined): { name: string; unit?: LengthUnit } {
  const text = typeof cell === "string" ? cell.trim().slice(0, 100) : "";
  const bracketed = /^(.+?)[([]([^()[\]]*)[)\]]$/s.exec(text);
  const [, name = text, suffix = ""] = bracketed ?? /^(.+)[\s,_](\p{L}+)$/su.exec(text) ?? [];
  const unit = UNIT_OF.get(key(suffix));
  if (unit) return { name: key(name.replace(/,\s*$/, "")), unit };
  return { name: key(bracketed ? name : text) };
}
