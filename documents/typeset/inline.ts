// Mathematics on the line of the text, where there is no room to stack a fraction or nothing can be typeset.
import type { Box, Boxes } from "./boxes";

export interface Run {
  readonly text: string;
  readonly isItalic?: boolean;
  readonly script?: "subscript" | "superscript";
}

const between = (open: string, of: Boxes, close: string): Run[] => [
  { text: open },
  ...inlineRuns(of),
  { text: close },
];

/** One side of a fraction. A number with its unit counts as several boxes. */
const side = (of: Boxes): Run[] =>
  of.length > 1 || of[0]?.kind === "fraction" ? between("(", of, ")") : inlineRuns(of);

function runsOf(box: Box, isFactor: boolean): Run[] {
  if ("text" in box) {
    const isSpaced = box.kind === "operator" && box.text !== "·";
    const text = isSpaced ? `${",;".includes(box.text) ? "" : " "}${box.text} ` : box.text;
    return [{ text, isItalic: box.kind === "letter" }];
  }
  if ("over" in box) {
    const runs = [...side(box.over), { text: "/" }, ...side(box.under)];
    return isFactor ? [{ text: "(" }, ...runs, { text: ")" }] : runs;
  }
  if ("base" in box) {
    const base = box.base[0]?.kind === "fraction" ? between("(", box.base, ")") : inlineRuns(box.base);
    return [...base, { text: plainText(box.script), script: box.kind }];
  }
  return box.kind === "bars"
    ? between("|", box.of, "|")
    : between(box.kind === "root" ? "√(" : "(", box.of, ")");
}

export function inlineRuns(boxes: Boxes): Run[] {
  const isProduct = (box: Box | undefined): boolean => box?.kind === "operator" && box.text === "·";
  return boxes.flatMap((box, at) => runsOf(box, isProduct(boxes[at - 1]) || isProduct(boxes[at + 1])));
}

export function plainText(boxes: Boxes): string {
  return inlineRuns(boxes)
    .map(({ text, script }) =>
      script !== "superscript" ? text : text.length > 1 ? `^(${text})` : `^${text}`,
    )
    .join("");
}
