// Word's native equations (Office Math Markup, ECMA-376 part 1, 22.1).
import type { Box, Boxes } from "./boxes";
import { escaped } from "./escape";

type Leaf = Extract<Box, { text: string }>;

/** `asText` runs are upright, and take no part in the spacing of operators. */
function run(text: string, asText: boolean): string {
  if (text === "") return "";
  const space = /[ \u2003]/.test(text) ? ' xml:space="preserve"' : "";
  return `<m:r>${asText ? "<m:rPr><m:nor/></m:rPr>" : ""}<m:t${space}>${escaped(text)}</m:t></m:r>`;
}

/** An operator that ends a line is set as text, or LibreOffice marks its missing operand. */
function leaf({ kind, text }: Leaf, isLast: boolean): [text: string, asText: boolean] {
  if (kind !== "operator") return [text, kind === "word" || /^−|\*/.test(text)];
  if (text === ",") return [",\u00a0", true];
  return isLast ? [`\u00a0${text}`, true] : [text === "·" ? "⋅" : text, false];
}

/** Neighbours share a run, which halves the size of a report. */
function row(boxes: Boxes): string {
  let [xml, pending, pendingAsText] = ["", "", false];
  boxes.forEach((box, index) => {
    const [text, asText] = "text" in box ? leaf(box, index === boxes.length - 1) : ["", !pendingAsText];
    if (asText !== pendingAsText) [xml, pending] = [xml + run(pending, pendingAsText), ""];
    [pending, pendingAsText] = [pending + text, asText];
    if (!("text" in box)) xml += element(box);
  });
  return xml + run(pending, pendingAsText);
}

function element(box: Exclude<Box, Leaf>): string {
  switch (box.kind) {
    case "fraction":
      return `<m:f><m:num>${row(box.over)}</m:num><m:den>${row(box.under)}</m:den></m:f>`;
    case "subscript":
      return `<m:sSub><m:e>${row(box.base)}</m:e><m:sub>${row(box.script)}</m:sub></m:sSub>`;
    case "superscript":
      return `<m:sSup><m:e>${row(box.base)}</m:e><m:sup>${row(box.script)}</m:sup></m:sSup>`;
    case "root":
      return `<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>${row(box.of)}</m:e></m:rad>`;
    case "parentheses":
      return `<m:d><m:e>${row(box.of)}</m:e></m:d>`;
    case "bars":
      return `<m:d><m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr><m:e>${row(box.of)}</m:e></m:d>`;
  }
}

/** A displayed equation, flush left. */
export function omml(boxes: Boxes): string {
  return `<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>${row(boxes)}</m:oMath></m:oMathPara>`;
}
