// The report as one printable HTML file, with no scripts and nothing to fetch.
import { PALETTE } from "../charts/palette";
import { drawingSvg } from "../drawing/svg";
import { escaped } from "../typeset/escape";
import { mathml } from "../typeset/mathml";
import { stepHeading, stepLines } from "../typeset/step";
import { symbolBoxes } from "../typeset/symbols";
import type { Content, Part, Report, Writer } from "./document";
import { chartSvg } from "./svg";

const EQUATION_WIDTH = 58;

const STYLE = `
@page { margin: 18mm; }
body { max-width: 180mm; margin: auto; background: #fff; color: ${PALETTE.ink}; font: 9.5pt/1.35 Calibri, Arial, sans-serif; }
section + section { break-before: page; margin-top: 12mm; }
h1 { font-size: 19pt; } h2 { font-size: 14pt; } h1, h2 { color: ${PALETTE.heading}; }
h3 { margin: 4mm 0 1mm; font-size: 11pt; } h2, h3 { break-after: avoid; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
tr, svg, figure { break-inside: avoid; }
figure { margin: 3mm 15mm; text-align: center; }
th, td { padding: 1mm 1.5mm; border-bottom: 0.2mm solid ${PALETTE.rule}; text-align: left; }
h1, h2, p, td { overflow-wrap: anywhere; }
th, .verdict { background: ${PALETTE.header}; print-color-adjust: exact; }
.verdict, .warning { padding: 2mm; font-weight: bold; }
.warning { border: 0.5mm solid ${PALETTE.alarm}; color: ${PALETTE.alarm}; }
.steps td:first-child { width: 33%; }
.steps div { padding: 0.5mm 0; }
small, footer { display: block; color: ${PALETTE.muted}; font-size: 8pt; } footer { margin-top: 3mm; }
math { font-family: "Cambria Math", "STIX Two Math", "DejaVu Math TeX Gyre", math; font-size: 9pt; }
svg { display: block; width: 150mm; margin: 3mm auto; }
`;

const TAGS = { title: "h1", heading: "h2", subheading: "h3", paragraph: "p" } as const;

const contentHtml = (content: Content): string =>
  typeof content === "string" ? escaped(content) : mathml(symbolBoxes(content.symbol));

function partHtml(part: Part, { language }: Report): string {
  switch (part.kind) {
    case "chart":
      return chartSvg(part.chart);
    case "drawing":
      return `<figure>${drawingSvg(part.drawing, part.caption)}<small>${escaped(part.caption)}</small></figure>`;
    case "verdict":
    case "warning":
      return `<p class="${part.kind}">${escaped(part.text)}</p>`;
    case "table": {
      const columns = part.widths.map((width) => `<col style="width:${width}%">`).join("");
      const header = part.header?.map((title) => `<th>${escaped(title)}</th>`).join("");
      const rows = part.rows.map(
        (row) => `<tr>${row.map((cell) => `<td>${contentHtml(cell)}</td>`).join("")}</tr>`,
      );
      return `<table>${columns}${header ? `<thead><tr>${header}</tr></thead>` : ""}${rows.join("\n")}</table>`;
    }
    case "steps": {
      const rows = part.steps.map((step) => {
        const { title, verdict } = stepHeading(step, language);

        const lines = stepLines(step, part.units, EQUATION_WIDTH).map((line) => `<div>${mathml(line)}</div>`);
        return `<tr><td>${escaped(title)}<b>${escaped(verdict)}</b><small>${escaped(step.clause)}</small></td><td>${lines.join("")}</td></tr>`;
      });
      return `<table class="steps">${rows.join("\n")}</table>`;
    }
    default:
      return `<${TAGS[part.kind]}>${escaped(part.text)}</${TAGS[part.kind]}>`;
  }
}

export function pageWriter(report: Report): Writer<Blob> {
  const { language, title, footer } = report;
  const pieces: BlobPart[] = [
    `<!doctype html><html lang="${language}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${escaped(title)}</title><style>${STYLE}</style></head><body>`,
  ];
  return {
    add(parts) {
      const html = parts.map((part) => partHtml(part, report)).join("\n");
      pieces.push(new Blob([`<section>${html}<footer>${escaped(footer)}</footer></section>\n`]));
    },
    finish: () => new Blob([...pieces, "</body></html>"], { type: "text/html;charset=utf-8" }),
  };
}
