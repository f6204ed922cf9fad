// The text of one header: its name, reduced to what people do not vary, and the unit written after it.
import { parseUnit } from "./unit-labels";

const GREEK: Readonly<Record<string, string>> = {
  α: "alfa",
  β: "beta",
  ß: "beta",
  γ: "gamma",
  δ: "delta",
  "∆": "delta",
  ε: "epsilon",
  θ: "theta",
  λ: "lambda",
  μ: "mu",
  ρ: "rho",
  σ: "sigma",
  φ: "phi",
  ø: "phi",
  ψ: "psi",
  ω: "omega",
};

/** Longer text is a title or a note. */
const MAX_HEADER = 100;

/** Stands in a name for the capital Δ of Δs. */
export const INCREMENT = "^";

const LINKING_WORDS = /(\S\s)(?:(?:de|del|la|of|the)\s+)+(?=\S)/gi;

/** Without accents, spaces, primes or punctuation, but with its case: `f´c` gives `fc`. */
export function spelling(text: string): string {
  return text
    .normalize("NFKD")
    .replace(LINKING_WORDS, "$1")
    .replace(/[\p{M}\p{Pd}\p{Cf}\s_'`‘’′ʹʼ".,:]/gu, "");
}

/** As `spelling`, in lower case and with Greek letters spelled out: `ψ A` gives `psia`. */
export function nameOf(text: string): string {
  return (
    spelling(text)
      // Δs is a displacement, never the magnifier δs. Only in capitals throughout can it be either.
      .replace(/[Δ∆](?=[a-z])/g, INCREMENT)
      .replace(/[Σ∑]/g, "suma")
      .toLowerCase()
      .replace(/[^\0-~]/g, (letter) => GREEK[letter] ?? letter)
  );
}

/** One way to take a header. */
export interface Reading {
  readonly spelling: string;
  readonly name: string;
  /** What stands where a unit would. In brackets it may be any text. */
  readonly unit: string | undefined;
}

function reading(name: string, unit?: string): Reading {
  return { spelling: spelling(name), name: nameOf(name), unit };
}

function split(text: string): Reading[] {
  const readings = [reading(text)];
  const open = text.search(/[([]/);
  if (open > 0 && /[)\]]$/.test(text)) {
    // `M1 (y) (kN·m)` is M1y in kN·m, and `M1 (y)` is M1y, before either is M1 in an unknown unit.
    const last = Math.max(text.lastIndexOf("("), text.lastIndexOf("["));
    const unit = text.slice(last + 1, -1).trim();
    const bare = (part: string): string => part.replace(/[()[\]]/g, " ");
    if (!parseUnit(unit)) readings.push(reading(bare(text)));
    if (last > open) readings.push(reading(bare(text.slice(0, last)), unit));
    return [...readings, reading(text.slice(0, open), text.slice(open + 1, -1).trim())];
  }
  for (const { index, 0: gap } of text.matchAll(/[\s,_:/]+/g)) {
    const unit = text.slice(index + gap.length);
    if (index > 0 && /[\p{L}%]/u.test(unit) && parseUnit(unit))
      readings.push(reading(text.slice(0, index), unit));
  }
  return readings;
}

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, readonly Reading[]>();

/** The whole text first, then as a name and a unit: `d (cm)`, `d [cm]`, `d, cm`, `d_cm`, `d en cm`. */
export function readingsOf(header: string): readonly Reading[] {
  if (header.length > MAX_HEADER) return [];
  let readings = remembered.get(header);
  if (!readings) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(header, (readings = split(header.replace(/\p{Cf}/gu, "").trim())));
  }
  return readings;
}
