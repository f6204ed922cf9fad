// The report as one printable HTML file, with no scripts and nothing to fetch.
import { PALETTE, TONE_FILLS } from "../charts/palette";
import { drawingSvg } from "../drawing/svg";
import type { Boxes } from "../typeset/boxes";
import { escaped } from "../typeset/escape";
import { inlineRuns } from "../typeset/inline";
import { mathml } from "../typeset/mathml";
import type { Content, Part, Report, TablePart, Writer } from "./document";
import { stepsTable, symbolsBoxes } from "./steps-table";
import { chartSvg } from "./svg";

const STYLE = `
body { max-width: 180mm; margin: auto; background: #fff; color: ${PALETTE.ink}; font: 9pt/1.3 Arial, sans-serif; print-color-adjust: exact; }
h1 { font-size: 19pt; } h2 { margin: 12mm 0 2mm; font-size: 14pt; break-before: page; } h1, h2 { color: ${PALETTE.heading}; }
h3 { margin: 4mm 0 1mm; font-size: 11pt; } h4 { margin: 2mm 0 1mm; } h2, h3, h4, .verdict { break-after: avoid; }
p { margin: 1.2mm 0; }
table { width: 100%; margin-bottom: 2mm; border-collapse: collapse; table-layout: fixed; }
tr, svg, figure, .signed { break-inside: avoid; }
figure { margin: 3mm 15mm; text-align: center; }
th, td { padding: 0.6mm 1.2mm; border-bottom: 0.2mm solid ${PALETTE.rule}; text-align: left; }
h1, h2, h3, p, td, small { overflow-wrap: anywhere; }
th, .verdict { background: ${PALETTE.header}; }
.number { text-align: right; }
.verdict, .warning { padding: 2mm; font-weight: bold; }
.warning { border: 0.5mm solid ${PALETTE.alarm}; color: ${PALETTE.alarm}; }
.bad { background: ${TONE_FILLS.bad}; } .open { background: ${TONE_FILLS.open}; } .good { background: ${TONE_FILLS.good}; }
.item { display: list-item; margin: 0.5mm 0 0.5mm 5mm; }
.signature { width: 80mm; margin-top: 17mm; padding-top: 1mm; border-top: 0.3mm solid; }
td div { padding: 0.4mm 0; }
small, footer { display: block; color: ${PALETTE.muted}; font-size: 8pt; } footer { margin: 6mm 0; }
math { font-family: "Cambria Math", "STIX Two Math", "DejaVu Math TeX Gyre", math; font-size: 9pt; }
sub, sup { line-height: 0; } .dense td div { padding: 0; } .dense { font-size: 8pt; } .dense td { padding-block: 0.2mm; } .dense small { display: inline; font-size: 6.5pt; }
svg { display: block; width: 150mm; max-width: 100%; margin: 3mm auto; } td svg { margin: 1mm auto; }
@media print { h2 { margin-top: 0; } footer { display: none; } }
`;

const TAGS = {
  title: "h1",
  heading: "h2",
  subheading: "h3",
  label: "h4",
  paragraph: "p",
  small: "small",
} as const;

const inlineHtml = (boxes: Boxes): string =>
  inlineRuns(boxes)
    .map(({ text, isItalic, script }) => {
      const tag = script?.slice(0, 3) ?? (isItalic ? "i" : undefined);
      return tag ? `<${tag}>${escaped(text)}</${tag}>` : escaped(text);
    })
    .join("");

function contentHtml(content: Content, isDense: boolean): string {
  const math = isDense ? inlineHtml : mathml;
  if (typeof content === "string") return escaped(content);
  if ("strong" in content) return `<b>${escaped(content.strong)}</b>`;
  if ("lines" in content) return content.lines.map(escaped).join("<br>");
  if ("clause" in content) return `${escaped(content.text)} <small>${escaped(content.clause)}</small>`;
  if ("symbols" in content) return math(symbolsBoxes(content.symbols));
  if ("equation" in content) return content.equation.map((line) => `<div>${math(line)}</div>`).join("");
  if ("chart" in content) return chartSvg(content.chart);
  const { drawing, label, isCaptioned } = content;
  return drawingSvg(drawing, label) + (isCaptioned ? `<small>${escaped(label)}</small>` : "");
}

function tableHtml({ header, widths, numeric = [], isDense = false, rows }: TablePart): string {
  const cell = (tag: string, content: Content, column: number): string => {
    const tone = typeof content === "object" && "tone" in content ? content.tone : undefined;
    const style = tone ?? (numeric.includes(column) ? "number" : undefined);
    return `<${tag}${style ? ` class="${style}"` : ""}>${contentHtml(content, isDense)}</${tag}>`;
  };
  const line = (tag: string, cells: readonly Content[]): string =>
    `<tr>${cells.map((content, column) => cell(tag, content, column)).join("")}</tr>`;
  return [
    `<table${isDense ? ' class="dense"' : ""}>`,
    ...widths.map((width) => `<col style="width:${width}%">`),
    header ? `<thead>${line("th", header)}</thead>` : "",
    ...rows.map((row) => `${line("td", row)}\n`),
    "</table>",
  ].join("");
}

function partHtml(part: Part, { language }: Report): string {
  switch (part.kind) {
    case "chart":
      return chartSvg(part.chart);
    case "drawing":
      return `<figure>${drawingSvg(part.drawing, part.caption)}<small>${escaped(part.caption)}</small></figure>`;
    case "verdict":
      return `<p class="verdict ${part.tone ?? ""}">${escaped(part.text)}</p>`;
    case "item":
    case "warning":
      return `<p class="${part.kind}">${escaped(part.text)}</p>`;
    case "signature":
      return `<p class="signature">${part.lines.map(escaped).join("<br>")}</p>`;
    case "table":
      return tableHtml(part);
    case "steps":
      return tableHtml(stepsTable(part, language));
    default:
      return `<${TAGS[part.kind]}>${escaped(part.text)}</${TAGS[part.kind]}>`;
  }
}

/** As a CSS string, which nothing in it can end. */
const cssText = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} .,·-]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;

export function pageWriter(report: Report): Writer<Blob> {
  const { language, title, footer } = report;
  const margins = `@page { margin: 16mm 18mm; font: 8pt Arial, sans-serif; @bottom-left { content: ${cssText(footer)}; } @bottom-right { content: counter(page) " / " counter(pages); } }`;
  const pieces: BlobPart[] = [
    `<!doctype html><html lang="${language}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${escaped(title)}</title><style>${margins}${STYLE}</style></head><body>`,
  ];
  return {
    add(parts) {
      const each = parts.map((part) => partHtml(part, report));
      const kinds = parts.map(({ kind }) => kind);
      // The conclusion stays on the page that is signed.
      if (kinds.at(-1) === "signature")
        each.push(`<div class="signed">${each.splice(kinds.lastIndexOf("subheading")).join("\n")}</div>`);
      const html = each.join("\n");
      pieces.push(new Blob([`<section>${html}</section>\n`]));
    },
    finish: () =>
      new Blob([...pieces, `<footer>${escaped(footer)}</footer></body></html>`], {
        type: "text/html;charset=utf-8",
      }),
  };
}
