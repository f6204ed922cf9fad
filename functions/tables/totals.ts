// Rows that sum up a table, and are none of its members.
import type { Cell } from "../boundary/cells";

const TOTAL =
  /^\s*(?:(?:grand?\s+|sub[\s-]?)?total(?:es|s)?|sumas?|sumatoria|sum|promedio|average|[Σ∑])(?:$|[\s:.=(])/iu;

/** `Total`, `SUMA:`, `Subtotal torre A`. */
export function namesTotal(label: Cell | undefined): boolean {
  return typeof label === "string" && TOTAL.test(label);
}
