// A step of a calculation, typeset.
import {
  parseFormula,
  residualOf,
  type Formula,
  type Relation,
  type Term,
} from "../../functions/audit/formula";
import { isCompound, stepVerdict } from "../../functions/audit/step-text";
import { inUnits, type UnitSystem } from "../../functions/boundary/units";
import { fill, type Language } from "../../functions/language";
import { STEP_TITLES } from "../../functions/texts/results";
import type { Quantity } from "../../src/quantity";
import type { Step } from "../../src/trace";
import { inLines, operator, widthOf, word, type Boxes } from "./boxes";
import { numberBoxes, symbolBoxes, unitBoxes } from "./symbols";

/** How a key is written. `tight` is beside a product sign or under a power, where a compound needs parentheses. */
type Spelling = (key: string, tight: boolean) => Boxes;

const EQUALS = operator("=");

const enclosed = (of: Boxes): Boxes => [{ kind: "parentheses", of }];

/** A fraction bar, a radical or an exponent does the work of the parentheses. */
const bare = (term: Term, spell: Spelling): Boxes =>
  termBoxes(term.kind === "group" ? term.of : term, spell, false);

function termBoxes(term: Term, spell: Spelling, tight: boolean): Boxes {
  switch (term.kind) {
    case "number":
      if (/e|\.\d{8}/.test(term.text)) {
        const boxes = numberBoxes(term.value);
        return tight && boxes.length > 1 ? enclosed(boxes) : boxes;
      }
      return [{ kind: term.text === "π" ? "letter" : "number", text: term.text }];
    case "key":
      return spell(term.key, tight);
    case "group":
      return enclosed(bare(term, spell));
    case "negative":
      return [word("−"), ...termBoxes(term.of, spell, true)];
    case "root":
      return [{ kind: "root", of: bare(term.of, spell) }];
    case "measure":
      return [...termBoxes(term.of, spell, true), ...unitBoxes(term.unit.label)];
    case "function": {
      const of = term.args.flatMap((arg, i) => [...(i > 0 ? [operator(",")] : []), ...bare(arg, spell)]);
      return term.name === "abs" ? [{ kind: "bars", of }] : [word(term.name), ...enclosed(of)];
    }
    case "operation": {
      const { operator: sign, left, right } = term;
      if (sign === "/") return [{ kind: "fraction", over: bare(left, spell), under: bare(right, spell) }];
      if (sign === "^")
        return [{ kind: "superscript", base: termBoxes(left, spell, true), script: bare(right, spell) }];
      const second = termBoxes(right, spell, sign === "·");
      const [first] = second;
      const isNegative = first !== undefined && "text" in first && first.text.startsWith("−");
      return [
        ...termBoxes(left, spell, sign === "·"),
        operator(sign),
        ...(isNegative ? enclosed(second) : second),
      ];
    }
  }
}

function formulaBoxes(formula: Formula, spell: Spelling): Boxes {
  if (formula.kind === "conditional") {
    return [
      ...formulaBoxes(formula.value, spell),
      word("\u2003"),
      ...enclosed(formulaBoxes(formula.condition, spell)),
    ];
  }
  if (formula.kind !== "comparison") return termBoxes(formula, spell, false);
  return formula.sides.flatMap((side, i) => [
    ...(i > 0 ? [operator(formula.relations[i - 1] ?? "")] : []),
    ...termBoxes(side, spell, false),
  ]);
}

export function quantityBoxes(quantity: Quantity, units: UnitSystem): Boxes {
  const { value, label } = inUnits(quantity, units);
  return [...numberBoxes(value), ...unitBoxes(label)];
}

const symbolic: Spelling = (key, tight) =>
  tight && isCompound(key) ? enclosed(symbolBoxes(key)) : symbolBoxes(key);

/** A report sets the same formulas once for each column. */
const writtenOnce = new WeakMap<Formula, Boxes>();

function writtenBoxes(formula: Formula): Boxes {
  const boxes = writtenOnce.get(formula) ?? formulaBoxes(formula, symbolic);
  writtenOnce.set(formula, boxes);
  return boxes;
}

function substituting({ values }: Step, units: UnitSystem): Spelling {
  return (key, tight) => {
    const quantity = values?.[key];
    if (quantity === undefined) return symbolic(key, tight);
    const boxes = quantityBoxes(quantity, units);
    return tight && (boxes.length > 1 || inUnits(quantity, units).value < 0) ? enclosed(boxes) : boxes;
  };
}

const OPPOSITES: Readonly<Record<Relation, Relation>> = {
  "<": "≥",
  "≤": ">",
  ">": "≤",
  "≥": "<",
  "=": "≠",
  "≠": "=",
};

/** A comparison that fails is substituted the way that it came out, so that no line states what is false. */
function denied(formula: Formula): Formula {
  if (formula.kind !== "comparison" || formula.relations.length > 1) return formula;
  return { ...formula, relations: formula.relations.map((relation) => OPPOSITES[relation]) };
}

/** The width is the quick test, and seldom the same. */
const alike = (a: Boxes, b: Boxes): boolean =>
  a.length === b.length && widthOf(a) === widthOf(b) && JSON.stringify(a) === JSON.stringify(b);

/** The formula, its substitution and the result, in lines of about `width` characters. */
export function stepLines(step: Step, units: UnitSystem, width: number): Boxes[] {
  const { symbol, formula: text = "", result } = step;
  const formula = parseFormula(text);
  const name = symbolBoxes(symbol);
  const written = formula ? writtenBoxes(formula) : text ? [word(fill(text, (key) => key))] : [];
  const worked =
    formula && text.includes("{")
      ? formulaBoxes(result === false ? denied(formula) : formula, substituting(step, units))
      : [];
  const value = typeof result === "number" || typeof result === "object" ? quantityBoxes(result, units) : [];

  const chain = (...parts: Boxes[]): Boxes =>
    parts
      .filter((part) => part.length > 0)
      .filter((part, i, all) => !alike(part, all[i + 1] ?? []))
      .reduce((joined, part) => joined.concat(EQUALS, part));
  const lines = (...statements: Boxes[]): Boxes[] =>
    statements.filter(({ length }) => length > 0).flatMap((statement) => inLines(statement, width));

  if (value.length === 0) {
    const asked = result === false ? [...written, word("\u00a0?")] : written;
    const both = [...asked, word("\u2003→\u2003"), ...worked];
    return worked.length > 0 && widthOf(both) <= width ? [both] : lines(asked, worked);
  }
  if (formula && residualOf(formula)) return lines(written, worked, chain(name, value));
  // Words, such as "de primer orden", remark on the value and are no side of an equation.
  if (!formula && /^[a-z]{2,}(?![a-z(])/.test(text)) return lines(chain(name, value), written);
  const whole = chain(name, written, worked, value);
  if (widthOf(whole) <= width || worked.length === 0) return lines(whole);
  return lines(chain(name, written), chain(name, worked, value));
}

/** A step's symbol and formula, with no values. */
export function stepFormula({ symbol, formula: text = "" }: Step): Boxes {
  const formula = parseFormula(text);
  const [name, written] = [symbolBoxes(symbol), formula && text.includes("{") ? writtenBoxes(formula) : []];
  if (written.length === 0 || name.length === 0) return [...name, ...written];
  return symbol === fill(text, (key) => key).replaceAll(" ", "") ? name : [...name, EQUALS, ...written];
}

/** What a step is for and, if it is a decision, how it came out, with the punctuation between the two. */
export function stepHeading(step: Step, language: Language): { title: string; verdict: string } {
  const [title, verdict = ""] = [STEP_TITLES[step.name][language], stepVerdict(step)?.[language]];
  return { title: verdict ? title + (title.endsWith("?") ? " " : ": ") : title, verdict };
}
