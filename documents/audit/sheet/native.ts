// A step's formula in the spreadsheet's own language, locale-neutral.
import type { Comparison, FunctionName, Relation, Term } from "../../../functions/audit/formula";
import type { PrintedUnit } from "../../../functions/audit/printed-units";

export interface Spelling {
  /** A cell or a number. */
  readonly key: (key: string) => string;
  readonly unit: (unit: PrintedUnit) => number;
}

/** A cell cannot hold ∞. In a quotient this gives the same limit, and its square does not overflow. */
export const HUGE = 1e30;

export function storable(value: number): number {
  return Math.abs(value) === Infinity ? Math.sign(value) * HUGE : value;
}

/** Excel keeps 15 digits of a number in a formula. */
export function numberText(value: number): string {
  const text = String(Number(storable(value).toPrecision(15))).toUpperCase();
  return value < 0 ? `(${text})` : text;
}

const NAMES: Partial<Record<FunctionName, string>> = { Φ: "NORMSDIST", "Φ⁻¹": "NORMSINV" };
const SIGNS = { "+": "+", "−": "-", "·": "*", "/": "/", "^": "^" } as const;
const RELATIONS: Record<Relation, string> = { "<": "<", "≤": "<=", ">": ">", "≥": ">=", "=": "=", "≠": "<>" };

export function nativeTerm(term: Term, spell: Spelling): string {
  const inner = (of: Term): string => nativeTerm(of.kind === "group" ? of.of : of, spell);
  // Excel raises to a power from the left, and after a change of sign.
  const guarded = (of: Term): string =>
    of.kind === "operation" || of.kind === "negative" ? `(${inner(of)})` : nativeTerm(of, spell);
  switch (term.kind) {
    case "number":
      return term.text === "π" ? "PI()" : numberText(term.value);
    case "key":
      return spell.key(term.key);
    case "group":
      return `(${inner(term)})`;
    case "negative":
      return `-${guarded(term.of)}`;
    case "root":
      return `SQRT(${inner(term.of)})`;
    case "measure": {
      const size = numberText(spell.unit(term.unit));
      return size === "1" ? nativeTerm(term.of, spell) : `(${guarded(term.of)}*${size})`;
    }
    case "function": {
      const args = term.args.map(inner).join(",");
      return term.name === "cot"
        ? `(1/TAN(${args}))`
        : `${NAMES[term.name] ?? term.name.toUpperCase()}(${args})`;
    }
    case "operation": {
      const side = term.operator === "^" ? guarded : (of: Term) => nativeTerm(of, spell);
      return side(term.left) + SIGNS[term.operator] + side(term.right);
    }
  }
}

/** Wider than the rounding of any step, and far narrower than any edit. */
export const TIE = 1e-10;

/** `ties[i]` is how link i was settled, where its sides are so close that rounding could settle it otherwise. */
export function nativeComparison(
  { sides, relations }: Comparison,
  spell: Spelling,
  ties: readonly (boolean | undefined)[],
): string {
  const texts = sides.map((side) => nativeTerm(side, spell));
  const links = relations.map((relation, i) => {
    const [a, b, held] = [texts[i], texts[i + 1], ties[i]];
    if (held === undefined) return `${a}${RELATIONS[relation]}${b}`;
    const slack = `${numberText(TIE)}*ABS(${b})`;
    if (relation === "=" || relation === "≠")
      return `ABS(${a}-(${b}))${held === (relation === "=") ? "<=" : ">"}${slack}`;
    return `${a}${RELATIONS[relation]}${b}${held === "<≤".includes(relation) ? "+" : "-"}${slack}`;
  });
  return links.length > 1 ? `AND(${links.join(",")})` : links.join();
}
