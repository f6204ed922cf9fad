// The report as the text of a new sheet, for a host that blocks downloads. It has no charts or drawings.
import { formulaText, stepVerdict, substitutionText } from "../../functions/audit/step-text";
import { inUnits } from "../../functions/boundary/units";
import { STEP_TITLES } from "../../functions/texts/results";
import type { Entry } from "../../importers/files/entry";
import { PALETTE } from "../charts/palette";
import { plainText } from "../typeset/inline";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import type { Format } from "../workbook/workbook";
import type { Content, Part, Report, Writer } from "./document";
import { TEXTS } from "./texts";

const WIDTHS = [280, 150, 260, 320, 110, 80, 320];

const HEADING: Format = { bold: true, fill: PALETTE.brand, colour: PALETTE.paper };
const FORMATS: Partial<Record<Part["kind"], Format>> = {
  title: HEADING,
  heading: HEADING,
  verdict: HEADER_FORMAT,
  warning: { bold: true, colour: PALETTE.alarm },
  steps: HEADER_FORMAT,
};

function cellOf(content: Content): string {
  if (typeof content === "string") return content;
  if ("strong" in content) return content.strong;
  if ("lines" in content) return content.lines.join("; ");
  if ("clause" in content) return content.clause ? `${content.text} (${content.clause})` : content.text;
  if ("symbols" in content) return content.symbols.join("; ");
  if ("equation" in content) return content.equation.map(plainText).join(" ");
  return "drawing" in content && content.isCaptioned ? content.label : "";
}

function partRows(part: Part, { language }: Report): Entry[][] {
  if (part.kind === "chart" || part.kind === "drawing") return [];
  if (part.kind === "table") {
    const rows = [...(part.header ? [part.header] : []), ...part.rows];
    return rows.map((row) => row.map(cellOf));
  }
  if (part.kind === "signature") return [[], [], ...part.lines.map((line) => [line])];
  if (part.kind !== "steps")
    return part.kind === "subheading" || part.kind === "heading" ? [[], [part.text]] : [[part.text]];
  const rows = part.steps.map((step): Entry[] => {
    const { name, symbol, result, clause } = step;
    const number =
      typeof result === "number" || typeof result === "object" ? inUnits(result, part.units) : undefined;
    const value =
      number && Number.isFinite(number.value) ? number.value : (stepVerdict(step)?.[language] ?? "∞");
    return [
      STEP_TITLES[name][language],
      symbol,
      formulaText(step),
      substitutionText(step, part.units),
      value,
      number?.label ?? "",
      clause,
    ];
  });
  return [TEXTS.stepHeaders[language].split(", "), ...rows];
}

export function sheetWriter(report: Report): Writer<SheetPlan> {
  const rows: Entry[][] = [];
  const formats = WIDTHS.map((width, column): SheetPlan["formats"][number] => [
    { row: 0, column, rows: 1, columns: 1 },
    { width },
  ]);
  return {
    add(parts) {
      for (const part of parts) {
        const format = FORMATS[part.kind];
        const row = rows.length + Number(part.kind === "heading");
        if (format) formats.push([{ row, column: 0, rows: 1, columns: WIDTHS.length }, format]);
        for (const line of partRows(part, report))
          rows.push(line.map((entry) => (entry === "" ? null : entry)));
      }
    },
    finish: () => ({ name: TEXTS.sheet[report.language], rows, formats }),
  };
}
