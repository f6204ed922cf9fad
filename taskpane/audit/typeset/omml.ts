// Word's native equations (Office Math Markup, ECMA-376 part 1, 22.1).
import type { Box, Boxes } from "./boxes";
import { escaped } from "./escape";

const FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>';

function run(text: string, asText: boolean): string {
  return `<m:r>${asText ? "<m:rPr><m:nor/></m:rPr>" : ""}${FONT}<m:t xml:space="preserve">${escaped(text)}</m:t></m:r>`;
}

/** An operator that opens or ends a line is set as text, or LibreOffice marks its missing operand. */
function row(boxes: Boxes): string {
  return boxes.map((box, i) => element(box, i === 0 || i === boxes.length - 1)).join("");
}

function element(box: Box, atEdge: boolean): string {
  switch (box.kind) {
    case "letter":
      return run(box.text, box.text.includes("*"));
    case "number":
      return run(box.text, box.text.startsWith("−"));
    case "word":
      return run(box.text, true);
    case "operator":
      if (box.text === ",") return run(",\u00a0", true);
      return atEdge ? run(`${box.text}\u00a0`, true) : run(box.text === "·" ? "⋅" : box.text, false);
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
