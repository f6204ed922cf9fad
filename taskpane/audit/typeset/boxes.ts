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

const BREAKS_BEFORE = new Set(["=", "<", "≤", ">", "≥", "≠", "+", "−", "·"]);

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

/** Room for the signs that go with a box, before and after it. */
const SIGNS = 5;

/** Lines of about this width. Neither browsers nor every word processor break an equation themselves. */
export function inLines(boxes: Boxes, width: number): Boxes[] {
  if (widthOf(boxes) <= width) return [boxes];
  const pieces: Box[][] = [[]];
  let previous: Box | undefined;
  for (const box of opened(boxes, width - SIGNS)) {
    const breaksHere = box.kind === "operator" && BREAKS_BEFORE.has(box.text);
    if (breaksHere || (previous?.kind === "operator" && /[,/]/.test(previous.text))) pieces.push([]);
    pieces.at(-1)?.push(box);
    previous = box;
  }
  const lines: Box[][] = [];
  for (const piece of pieces) {
    const line = lines.at(-1);
    if (line && widthOf(line) + widthOf(piece) <= width) line.push(...piece);
    else lines.push(piece);
  }
  return lines;
}
