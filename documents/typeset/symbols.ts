// Symbols and numbers as engineers print them: δns is δ with the subscript ns.
import { formatNumber } from "../../functions/boundary/numbers";
import { operator, word, type Box, type Boxes } from "./boxes";

const DIGITS = 6;

/** A prefix (ΣPu, φMn), the symbol proper with its primes, and what is left for the subscript. */
const NAME = /^(Σ(?=\p{L})|Δ(?=[A-Z])|φ(?=[A-Z].))?(EI|EA|\p{L}['*]*)_?(.*)$/su;
const PLAIN_WORD = /^(?:[a-z]{5}|rec$)/;

function nameBoxes(name: string): Boxes {
  const [, prefix, letter, script] = PLAIN_WORD.test(name) ? [] : (NAME.exec(name) ?? []);
  if (!letter) return [word(name)];
  const base: Boxes = [{ kind: "letter", text: letter.replaceAll("'", "′") }];
  const lowered = script?.replace(/^,/, "");
  return [
    ...(prefix ? [{ kind: "letter", text: prefix } as const] : []),
    ...(lowered ? [{ kind: "subscript", base, script: [word(lowered)] } as const] : base),
  ];
}

const known = new Map<string, Boxes>();
const MAX_REMEMBERED = 2000;

export function symbolBoxes(symbol: string): Boxes {
  const remembered = known.get(symbol);
  if (remembered) return remembered;
  const [, inner, script] = /^\((.+)\),?([^()]+)$/s.exec(symbol) ?? [];
  const boxes: Boxes =
    inner && script
      ? [
          {
            kind: "subscript",
            base: [{ kind: "parentheses", of: symbolBoxes(inner) }],
            script: [word(script)],
          },
        ]
      : symbol.split(/([/·+−()])/).flatMap((part) => (part === "" ? [] : nameBoxes(part)));
  if (known.size >= MAX_REMEMBERED) known.clear();
  known.set(symbol, boxes);
  return boxes;
}

/** Very large and very small numbers take a power of ten. */
export function numberBoxes(value: number): Box[] {
  const size = Math.abs(value);
  const isPlain = size === 0 || size === Infinity || (size >= 1e-4 && size < 1e7);
  const [digits = "", exponent] = isPlain
    ? [formatNumber(size, DIGITS)]
    : size.toExponential(DIGITS - 1).split("e");
  const number = (text: string): Box => ({ kind: "number", text: text.replace("-", "−") });
  if (exponent === undefined) return [number(value < 0 ? `-${digits}` : digits)];
  return [
    number(String(Math.sign(value) * Number(digits))),
    operator("×"),
    { kind: "superscript", base: [number("10")], script: [number(String(Number(exponent)))] },
  ];
}

export function unitBoxes(label: string): Boxes {
  return label ? [word(`\u00a0${label}`)] : [];
}
