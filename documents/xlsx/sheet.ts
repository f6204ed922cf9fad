// A worksheet's part of an .xlsx (ECMA-376, 18.3).
import { a1, cellAt } from "../../functions/boundary/address";
import { CellError, INVALID } from "../../functions/boundary/cells";
import type { Merge } from "../../importers/files/merges";
import { PIXELS_PER_DIGIT, POINTS_PER_PIXEL } from "../../importers/files/saved-book";
import type { CellStyle, SavedCell, SavedSheet } from "../../importers/files/saved-book";
import { escaped } from "../typeset/escape";
import { counted } from "./styles";

/** The errors that a file may hold. Excel itself stores `#SPILL!` and `#CALC!` as `#VALUE!`. */
const FILE_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Excel refuses a file with a longer list. */
const MAX_LIST_LENGTH = 255;

const reference = (area: Merge): string => a1({ ...area, sheet: "" });
const quoted = (text: string): string => escaped(`"${text.replaceAll('"', '""')}"`);

/** What XML cannot hold is written `_x001F_`, and so is the underscore of a text that looks like that (22.9.2.19). */
function textXml(text: string): string {
  const code = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escaped(
    text.replace(/_(?=[xX][\da-fA-F]{4})|[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, code),
  );
}

function cellXml({ row, column, value, formula, array, style }: SavedCell): string {
  const start = `<c r="${a1(cellAt("", row, column))}"${style ? ` s="${style}"` : ""}`;
  if (!formula && value === null) return `${start}/>`;
  if (!formula && typeof value === "string")
    return `${start} t="inlineStr"><is><t xml:space="preserve">${textXml(value)}</t></is></c>`;
  const isError = value instanceof CellError || (typeof value === "number" && !Number.isFinite(value));
  const code = value instanceof CellError ? value.code : "#NUM!";
  const [type, text] = isError
    ? ["e", FILE_ERRORS.includes(code) ? code : INVALID]
    : typeof value === "string" || value === null
      ? ["str", textXml(value ?? "")]
      : [typeof value === "boolean" ? "b" : "n", String(Number(value))];
  const kind = array ? ` t="array" ref="${reference({ row, column, ...array })}"` : "";
  // `cm` points at the workbook's metadata, which makes the array a dynamic one.
  return `${start} t="${type}"${array ? ' cm="1"' : ""}>${formula ? `<f${kind}>${textXml(formula)}</f>` : ""}<v>${text}</v></c>`;
}

function rowsXml({ cells, rows }: SavedSheet): string {
  const lines = new Map(rows.map((line) => [line.index, line]));
  const contents = new Map<number, string>(rows.map(({ index }) => [index, ""]));
  for (const cell of cells) contents.set(cell.row, (contents.get(cell.row) ?? "") + cellXml(cell));
  return [...contents]
    .sort(([a], [b]) => a - b)
    .map(([index, content]) => {
      const { pixels, hidden } = lines.get(index) ?? {};
      const height = pixels ? ` ht="${pixels * POINTS_PER_PIXEL}" customHeight="1"` : "";
      return `<row r="${index + 1}"${height}${hidden ? ' hidden="1"' : ""}>${content}</row>`;
    })
    .join("");
}

function paneXml({ rows, columns }: SavedSheet["frozen"]): string {
  if (rows + columns === 0) return "";
  const splits = (columns ? ` xSplit="${columns}"` : "") + (rows ? ` ySplit="${rows}"` : "");
  const active = `${rows ? "bottom" : "top"}${columns ? "Right" : "Left"}`;
  return `<pane${splits} topLeftCell="${a1(cellAt("", rows, columns))}" activePane="${active}" state="frozen"/>`;
}

/** The sandbox's, in pixels. */
const DEFAULT_WIDTH = 88;

/** The content of `worksheet`. The styles of its colour rules are added to `ruleStyles`. */
export function sheetXml(sheet: SavedSheet, isActive: boolean, ruleStyles: CellStyle[]): string {
  const columns = sheet.columns.map(
    ({ index, pixels = DEFAULT_WIDTH, hidden }) =>
      `<col min="${index + 1}" max="${index + 1}" width="${pixels / PIXELS_PER_DIGIT}" customWidth="1"${hidden ? ' hidden="1"' : ""}/>`,
  );
  const rules = sheet.rules.map(({ areas, when, style }, at) => {
    const [type, formula] =
      "text" in when
        ? ['"cellIs" operator="equal"', quoted(when.text)]
        : ['"expression"', escaped(when.formula)];
    return `<conditionalFormatting sqref="${areas.map(reference).join(" ")}"><cfRule type=${type} dxfId="${ruleStyles.push(style) - 1}" priority="${at + 1}"><formula>${formula}</formula></cfRule></conditionalFormatting>`;
  });
  const lists = sheet.lists
    .filter(({ items }) => items.join(",").length <= MAX_LIST_LENGTH)
    .map(
      ({ area, items }) =>
        `<dataValidation type="list" allowBlank="1" sqref="${reference(area)}"><formula1>${quoted(items.join(","))}</formula1></dataValidation>`,
    );
  return [
    `<sheetViews><sheetView${isActive ? ' tabSelected="1"' : ""} workbookViewId="0">${paneXml(sheet.frozen)}</sheetView></sheetViews>`,
    `<sheetFormatPr defaultColWidth="${DEFAULT_WIDTH / PIXELS_PER_DIGIT}" defaultRowHeight="15"/>`,
    columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "",
    `<sheetData>${rowsXml(sheet)}</sheetData>`,
    counted(
      "mergeCells",
      sheet.merges.map((merge) => `<mergeCell ref="${reference(merge)}"/>`),
    ),
    ...rules,
    counted("dataValidations", lists),
  ].join("");
}
