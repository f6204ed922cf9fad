// The report as a Word file. It is compressed a chapter at a time: a library that holds the whole document as
// objects and packs it in one go would keep the thread past the five seconds that Excel allows.
import { Zip, ZipDeflate } from "fflate";
import { drawingRun } from "../drawing/word";
import { escaped } from "../typeset/escape";
import { omml } from "../typeset/omml";
import { stepHeading, stepLines } from "../typeset/step";
import { symbolBoxes } from "../typeset/symbols";
import type { Content, Part, Report, Writer } from "./document";
import { chartPart, chartRun } from "./word-chart";
import { DECLARATION, NAMESPACES, packageParts, SECTION, SHADE, TEXT_WIDTH, WORD_TYPE } from "./word-package";

const EQUATION_WIDTH = 58;

/** Charts take the ids of pictures from 1. */
const FIRST_DRAWING_ID = 1_000_000;

const STYLES = {
  title: "Title",
  heading: "Heading1",
  subheading: "Heading2",
  verdict: "Verdict",
  warning: "Warning",
  paragraph: "",
};

function run(text: string, bold: boolean = false): string {
  return `<w:r>${bold ? "<w:rPr><w:b/></w:rPr>" : ""}<w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`;
}

function paragraph(runs: string, style: string = ""): string {
  return `<w:p>${style && `<w:pPr><w:pStyle w:val="${style}"/></w:pPr>`}${runs}</w:p>`;
}

const contentXml = (content: Content): string =>
  paragraph(typeof content === "string" ? run(content) : omml(symbolBoxes(content.symbol)));

/** Cells are paragraphs already. */
function table(
  shares: readonly number[],
  rows: readonly (readonly string[])[],
  header?: readonly string[],
): string {
  const widths = shares.map((share) => Math.round((share * TEXT_WIDTH) / 100));
  const row = (cells: readonly string[], isHeader: boolean): string => {
    const each = cells.map(
      (cell, i) =>
        `<w:tc><w:tcPr><w:tcW w:w="${widths[i]}" w:type="dxa"/>${isHeader ? SHADE : ""}</w:tcPr>${cell}</w:tc>`,
    );
    return `<w:tr><w:trPr><w:cantSplit/>${isHeader ? "<w:tblHeader/>" : ""}</w:trPr>${each.join("")}</w:tr>`;
  };
  return [
    `<w:tbl><w:tblPr><w:tblStyle w:val="Ruled"/><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>`,
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>`,
    header
      ? row(
          header.map((title) => paragraph(run(title, true))),
          true,
        )
      : "",
    ...rows.map((cells) => row(cells, false)),
    "</w:tbl><w:p/>",
  ].join("");
}

type Picture = Extract<Part, { kind: "chart" | "drawing" }>;

const centred = (runs: string, withNext: boolean = false): string =>
  `<w:p><w:pPr>${withNext ? "<w:keepNext/>" : ""}<w:jc w:val="center"/></w:pPr>${runs}</w:p>`;

function partXml(part: Part, { language }: Report, place: (picture: Picture) => string): string {
  switch (part.kind) {
    case "chart":
      return centred(place(part));
    case "drawing":
      return centred(place(part), true) + centred(run(part.caption));
    case "table":
      return table(
        part.widths,
        part.rows.map((row) => row.map(contentXml)),
        part.header,
      );
    case "steps":
      return table(
        [33, 67],
        part.steps.map((step) => {
          const { title, verdict } = stepHeading(step, language);
          const heading = run(title) + (verdict && run(verdict, true));
          const lines = stepLines(step, part.units, EQUATION_WIDTH).map((line) => paragraph(omml(line)));
          return [paragraph(heading) + paragraph(run(step.clause), "Clause"), lines.join("") || "<w:p/>"];
        }),
      );
    default:
      return paragraph(run(part.text), STYLES[part.kind]);
  }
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
  const place = (picture: Picture): string =>
    picture.kind === "chart"
      ? chartRun(charts.push(chartPart(picture.chart)), picture.chart)
      : drawingRun(FIRST_DRAWING_ID + drawings++, picture.drawing, picture.caption);
  return {
    add: (parts) => text(parts.map((part) => partXml(part, report, place)).join(""), false),
    finish() {
      text(`${SECTION}</w:body></w:document>`, true);
      for (const [path, xml] of Object.entries(packageParts(report, charts)))
        open(path)(DECLARATION + xml, true);
      zip.end();
      return new Blob(pieces, { type: WORD_TYPE });
    },
  };
}
