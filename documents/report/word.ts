// The report as a Word file. It is compressed a chapter at a time: a library that holds the whole document as
// objects and packs it in one go would keep the thread past the five seconds that Excel allows.
import { Zip, ZipDeflate } from "fflate";
import type { Tone } from "../../functions/texts/status";
import { TONE_FILLS } from "../charts/palette";
import type { PlottedChart } from "../charts/xy-chart";
import type { Drawing } from "../drawing/section-drawing";
import { drawingRun } from "../drawing/word";
import type { Boxes } from "../typeset/boxes";
import { escaped } from "../typeset/escape";
import { inlineRuns } from "../typeset/inline";
import { omml } from "../typeset/omml";
import type { Content, Part, Report, TablePart, Writer } from "./document";
import { stepsTable, symbolsBoxes } from "./steps-table";
import { chartPart, chartRun } from "./word-chart";
import { DECLARATION, NAMESPACES, packageParts, SECTION, SHADE, TEXT_WIDTH, WORD_TYPE } from "./word-package";

/** Charts take the ids of pictures from 1. */
const FIRST_DRAWING_ID = 1_000_000;

const STYLES = {
  title: "Title",
  heading: "Heading1",
  subheading: "Heading2",
  label: "Heading3",
  warning: "Warning",
  item: "Item",
  small: "Clause",
  paragraph: "",
};

const BOLD = "<w:b/>";
const [CENTRED, RIGHT] = ['<w:jc w:val="center"/>', '<w:jc w:val="right"/>'];

function run(text: string, properties: string = ""): string {
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`;
}

function paragraph(runs: string, style: string = "", properties: string = ""): string {
  const all = (style && `<w:pStyle w:val="${style}"/>`) + properties;
  return `<w:p>${all && `<w:pPr>${all}</w:pPr>`}${runs}</w:p>`;
}

const shade = (tone: Tone): string =>
  `<w:shd w:val="clear" w:color="auto" w:fill="${TONE_FILLS[tone].slice(1)}"/>`;

const inlineXml = (boxes: Boxes): string =>
  inlineRuns(boxes)
    .map(({ text, isItalic, script }) =>
      run(text, (isItalic ? "<w:i/>" : "") + (script ? `<w:vertAlign w:val="${script}"/>` : "")),
    )
    .join("");

/** Each gives the run that holds a picture. */
interface Pictures {
  chart(chart: PlottedChart, isSmall: boolean): string;
  drawing(drawing: Drawing, label: string): string;
}

function contentXml(content: Content, isDense: boolean, alignment: string, pictures: Pictures): string {
  const line = (runs: string): string => paragraph(runs, isDense ? "Dense" : "", alignment);
  if (typeof content === "string") return line(run(content));
  if ("strong" in content) return line(run(content.strong, BOLD));
  if ("lines" in content) return content.lines.map((text) => line(run(text))).join("") || line("");
  const math = isDense ? inlineXml : omml;
  if ("symbols" in content) return line(math(symbolsBoxes(content.symbols)));
  if ("equation" in content) return content.equation.map((boxes) => line(math(boxes))).join("") || line("");
  if ("chart" in content) return paragraph(pictures.chart(content.chart, true), "", CENTRED);
  if ("clause" in content) {
    const { text, clause } = content;
    return isDense
      ? line(run(`${text} `) + run(clause, '<w:color w:val="616161"/><w:sz w:val="13"/>'))
      : line(run(text)) + paragraph(run(clause), "Clause");
  }
  const { drawing, label, isCaptioned } = content;
  return (
    paragraph(pictures.drawing(drawing, label), "", CENTRED) +
    (isCaptioned ? paragraph(run(label), "Clause") : "")
  );
}

function tableXml(
  { header, widths: shares, numeric = [], isDense = false, rows }: TablePart,
  pictures: Pictures,
): string {
  const widths = shares.map((share) => Math.round((share * TEXT_WIDTH) / 100));
  const row = (cells: readonly Content[], isHeader: boolean): string => {
    const each = cells.map((cell, i) => {
      const tone = typeof cell === "object" && "tone" in cell ? cell.tone : undefined;
      const fill = isHeader ? SHADE : tone ? shade(tone) : "";
      const properties = (isHeader ? "<w:keepNext/>" : "") + (numeric.includes(i) ? RIGHT : "");
      const xml = contentXml(cell, isDense, properties, pictures);
      return `<w:tc><w:tcPr><w:tcW w:w="${widths[i]}" w:type="dxa"/>${fill}<w:vAlign w:val="center"/></w:tcPr>${xml}</w:tc>`;
    });
    return `<w:tr><w:trPr><w:cantSplit/>${isHeader ? "<w:tblHeader/>" : ""}</w:trPr>${each.join("")}</w:tr>`;
  };
  const titles = header?.map((strong) => ({ strong }));
  return [
    `<w:tbl><w:tblPr><w:tblStyle w:val="Ruled"/><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>`,
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>`,
    titles ? row(titles, true) : "",
    ...rows.map((cells) => row(cells, false)),
    `</w:tbl>${paragraph("", "Gap")}`,
  ].join("");
}

function partXml(part: Part, { language }: Report, pictures: Pictures): string {
  switch (part.kind) {
    case "chart":
      return paragraph(pictures.chart(part.chart, false), "", CENTRED);
    case "drawing":
      return (
        paragraph(pictures.drawing(part.drawing, part.caption), "", `<w:keepNext/>${CENTRED}`) +
        paragraph(run(part.caption), "", CENTRED)
      );
    case "table":
      // Word refuses a table with no rows.
      return part.header || part.rows.length > 0 ? tableXml(part, pictures) : "";
    case "steps":
      return tableXml(stepsTable(part, language), pictures);
    case "verdict":
      return paragraph(run(part.text), "Verdict", part.tone ? shade(part.tone) : "");
    case "signature":
      return paragraph(part.lines.map((line) => run(line)).join("<w:r><w:br/></w:r>"), "Signature");
    case "item":
      return paragraph(run("•") + "<w:r><w:tab/></w:r>" + run(part.text), STYLES.item);
    default:
      return paragraph(run(part.text), STYLES[part.kind]);
  }
}

/** The conclusion and the signature share a row that cannot split, so that no one signs a page without the other. */
function chapterXml(parts: readonly Part[], report: Report, pictures: Pictures): string {
  const each = parts.map((part) => partXml(part, report, pictures));
  const kinds = parts.map(({ kind }) => kind);
  if (kinds.at(-1) !== "signature") return each.join("");
  const signed = each.splice(kinds.lastIndexOf("subheading")).join("");
  const margins =
    '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>';
  return [
    ...each,
    `<w:tbl><w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/>${margins}</w:tblPr>`,
    `<w:tblGrid><w:gridCol w:w="${TEXT_WIDTH}"/></w:tblGrid>`,
    `<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>${signed}</w:tc></w:tr></w:tbl>${paragraph("", "Gap")}`,
  ].join("");
}

export function wordWriter(report: Report): Writer<Blob> {
  const pieces: BlobPart[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    pieces.push(bytes);
  });
  const encoder = new TextEncoder();
  const open = (path: string): ((xml: string, isLast: boolean) => void) => {
    const file = new ZipDeflate(path, { level: 1, mem: 4 });
    zip.add(file);
    return (xml, isLast) => file.push(encoder.encode(xml), isLast);
  };

  const text = open("word/document.xml");
  text(`${DECLARATION}<w:document ${NAMESPACES}><w:body>`, false);
  // A zip takes one file at a time, so the charts wait for the end of the text.
  const charts: string[] = [];
  let drawings = 0;
  const pictures: Pictures = {
    chart: (chart, isSmall) => chartRun(charts.push(chartPart(chart)), chart, isSmall),
    drawing: (drawing, label) => drawingRun(FIRST_DRAWING_ID + drawings++, drawing, label),
  };
  return {
    add: (parts) => text(chapterXml(parts, report, pictures), false),
    finish() {
      text(`${SECTION}</w:body></w:document>`, true);
      for (const [path, xml] of Object.entries(packageParts(report, charts)))
        open(path)(DECLARATION + xml, true);
      zip.end();
      return new Blob(pieces, { type: WORD_TYPE });
    },
  };
}
