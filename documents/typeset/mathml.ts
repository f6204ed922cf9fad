import type { Box, Boxes } from "./boxes";
import { escaped } from "./escape";

const row = (boxes: Boxes): string => `<mrow>${boxes.map(element).join("")}</mrow>`;

function element(box: Box): string {
  switch (box.kind) {
    case "letter":
      // One letter to an element keeps them all italic.
      return [...box.text].map((letter) => `<mi>${escaped(letter)}</mi>`).join("");
    case "number":
      return `<mn>${escaped(box.text)}</mn>`;
    case "word":
      return `<mtext>${escaped(box.text)}</mtext>`;
    case "operator": {
      const gap = "·×/".includes(box.text) ? ' lspace="0.1em" rspace="0.1em"' : "";
      return `<mo form="infix"${gap}>${escaped(box.text)}</mo>`;
    }
    case "fraction":
      return `<mfrac>${row(box.over)}${row(box.under)}</mfrac>`;
    case "subscript":
      return `<msub>${row(box.base)}${row(box.script)}</msub>`;
    case "superscript":
      return `<msup>${row(box.base)}${row(box.script)}</msup>`;
    case "root":
      return `<msqrt>${row(box.of)}</msqrt>`;
    case "parentheses":
      return `<mrow><mo>(</mo>${row(box.of)}<mo>)</mo></mrow>`;
    case "bars":
      return `<mrow><mo>|</mo>${row(box.of)}<mo>|</mo></mrow>`;
  }
}

/** Markup that is safe to insert: all text in it is escaped. */
export function mathml(boxes: Boxes): string {
  return `<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">${boxes.map(element).join("")}</math>`;
}
