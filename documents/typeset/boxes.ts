// Mathematics as it is laid out. MathML and Word's equations are two spellings of these boxes.

export type Box =
  | { readonly kind: "letter" | "number" | "word" | "operator"; readonly text: string }
  | { readonly kind: "fraction"; readonly over: Boxes; readonly under: Boxes }
  | { readonly kind: "subscript" | "superscript"; readonly base: Boxes; readonly script: Boxes }
  | { readonly kind: "root" | "parentheses" | "bars"; readonly of: Boxes };

export type Boxes = readonly Box[];

export const word = (text: string): Box => ({ kind: "word", text });
export const operator = (text: string): Box => ({ kind: "operator", text });

/** Roughly, in characters. */
export function widthOf(boxes: Boxes): number {
  let width = 0;
  for (const box of boxes) {
    if ("text" in box) width += box.text.length + (box.kind === "operator" && box.text !== "·" ? 1.5 : 0);
    else if ("over" in box) width += Math.max(widthOf(box.over), widthOf(box.under)) + 0.5;
    else if ("base" in box) width += widthOf(box.base) + 0.7 * widthOf(box.script);
    else width += widthOf(box.of) + 1.5;
  }
  return width;
}

/** Parentheses too wide for a line lose their height, so that the line can break inside them. */
function opened(boxes: Boxes, width: number): Boxes {
  return boxes.flatMap((box): Boxes => {
    if (!("of" in box || "over" in box) || widthOf([box]) <= width) return [box];
    if ("over" in box) {
      const enclosed = (of: Boxes): Boxes => (of.length > 1 ? [{ kind: "parentheses", of }] : of);
      return opened([...enclosed(box.over), operator("/"), ...enclosed(box.under)], width);
    }
    const [open, close] = box.kind === "bars" ? ["|", "|"] : [box.kind === "root" ? "√(" : "(", ")"];
    return [word(open), ...opened(box.of, width), word(close)];
  });
}

/** Room for the sign that follows a box. */
const SIGNS = 3;

/** Where a line breaks, from the best place to the worst. */
const BREAKS = ["=<≤>≥≠", "+−,", "·/"];

function piecesOf(boxes: Boxes, width: number, level: number): Boxes[] {
  const signs = BREAKS[level];
  if (!signs || widthOf(boxes) <= width) return [boxes];
  const pieces: Box[][] = [[]];
  for (const box of boxes) {
    pieces.at(-1)?.push(box);
    if (box.kind === "operator" && signs.includes(box.text)) pieces.push([]);
  }
  return pieces.flatMap((piece) => piecesOf(piece, width, level + 1));
}

/**
 * Lines of about this width, since neither browsers nor every word processor break an equation themselves.
 * A line that goes on ends in its sign, so that it cannot be read as complete.
 */
export function inLines(boxes: Boxes, width: number): Boxes[] {
  if (widthOf(boxes) <= width) return [boxes];
  const lines: Box[][] = [];
  for (const piece of piecesOf(opened(boxes, width - SIGNS), width, 0)) {
    const line = lines.at(-1);
    if (line && widthOf(line) + widthOf(piece) <= width) line.push(...piece);
    else if (piece.length > 0) lines.push([...piece]);
  }
  return lines;
}
