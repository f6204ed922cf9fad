// The parts of a Word file around its text: types, relationships, styles and footer (ECMA-376).
import { escaped } from "../typeset/escape";
import type { Report } from "./document";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE = "application/vnd.openxmlformats-officedocument";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:m="${SCHEMAS}/officeDocument/2006/math" xmlns:r="${RELATIONSHIPS}"`;
export const WORD_TYPE = `${OFFICE}.wordprocessingml.document`;

/** In twentieths of a point: Letter paper, with a text width that also prints on A4. */
export const TEXT_WIDTH = 10_000;
export const SECTION =
  '<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="12240" w:h="15840"/>' +
  '<w:pgMar w:top="1120" w:right="1120" w:bottom="1120" w:left="1120" w:header="560" w:footer="560" w:gutter="0"/></w:sectPr>';

export const SHADE = '<w:shd w:val="clear" w:color="auto" w:fill="E7EFE9"/>';

function style(id: string, name: string, paragraph: string, run: string): string {
  return `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
}

function styles({ language }: Report): string {
  const spacing = (before: number, after: number): string =>
    `<w:spacing w:before="${before}" w:after="${after}"/>`;
  const green = (size: number): string => `<w:b/><w:color w:val="0B5C30"/><w:sz w:val="${size}"/>`;
  const rule = (side: string): string => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="D0D0D0"/>`;
  const margin = (side: string): string => `<w:${side} w:w="70" w:type="dxa"/>`;
  return [
    `<w:styles ${NAMESPACES}><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>`,
    `<w:sz w:val="18"/><w:lang w:val="${language === "es" ? "es-MX" : "en-US"}"/></w:rPr></w:rPrDefault></w:docDefaults>`,
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr>${spacing(30, 30)}</w:pPr></w:style>`,
    style("Title", "Title", spacing(0, 200), green(38)),
    style(
      "Heading1",
      "heading 1",
      `<w:keepNext/><w:pageBreakBefore/>${spacing(0, 120)}<w:outlineLvl w:val="0"/>`,
      green(28),
    ),
    style(
      "Heading2",
      "heading 2",
      `<w:keepNext/>${spacing(220, 60)}<w:outlineLvl w:val="1"/>`,
      '<w:b/><w:sz w:val="22"/>',
    ),
    style("Heading3", "heading 3", `<w:keepNext/>${spacing(100, 30)}<w:outlineLvl w:val="2"/>`, "<w:b/>"),
    style("Item", "Item", `${spacing(10, 10)}<w:ind w:left="280" w:hanging="200"/>`, ""),
    style("Dense", "Dense", spacing(10, 10), '<w:sz w:val="16"/>'),
    style("Gap", "Gap", spacing(0, 0), '<w:sz w:val="8"/>'),
    style(
      "Signature",
      "Signature",
      `<w:keepLines/><w:pBdr><w:top w:val="single" w:sz="6" w:space="3" w:color="000000"/></w:pBdr>${spacing(900, 0)}<w:ind w:right="5400"/>`,
      "",
    ),
    style("Verdict", "Verdict", SHADE + spacing(100, 100), "<w:b/>"),
    style("Warning", "Warning", spacing(100, 100), '<w:b/><w:color w:val="C50F1F"/>'),
    style("Clause", "Clause", spacing(0, 30), '<w:color w:val="616161"/><w:sz w:val="15"/>'),
    `<w:style w:type="table" w:styleId="Ruled"><w:name w:val="Ruled"/><w:tblPr><w:tblBorders>${rule("bottom")}${rule("insideH")}</w:tblBorders>`,
    `<w:tblCellMar>${margin("left")}${margin("right")}</w:tblCellMar></w:tblPr><w:tcPr><w:vAlign w:val="center"/></w:tcPr></w:style></w:styles>`,
  ].join("");
}

function footer(report: Report): string {
  const text = `<w:r><w:t xml:space="preserve">${escaped(report.footer)} · </w:t></w:r>`;
  const field = (name: string): string =>
    `<w:fldSimple w:instr="${name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>`;
  const page = `${field("PAGE")}<w:r><w:t xml:space="preserve"> / </w:t></w:r>${field("NUMPAGES")}`;
  return `<w:ftr ${NAMESPACES}><w:p><w:pPr><w:pStyle w:val="Clause"/></w:pPr>${text}${page}</w:p></w:ftr>`;
}

const SETTINGS =
  `<w:settings ${NAMESPACES}><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>` +
  '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/></m:mathPr></w:settings>';

function relationships(links: readonly (readonly [id: string, type: string, target: string])[]): string {
  const each = links.map(
    ([id, type, target]) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

/** By path, all but the text. Charts are numbered from 1. */
export function packageParts(report: Report, chartParts: readonly string[]): Record<string, string> {
  const own = ["styles", "settings", "footer"];
  const charts = chartParts.map((_, i) => `chart${i + 1}`);
  const typed = (name: string, type: string): string =>
    `<Override PartName="/word/${name}.xml" ContentType="${type}+xml"/>`;
  return {
    "[Content_Types].xml": [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      typed("document", `${WORD_TYPE}.main`),
      ...own.map((name) => typed(name, `${OFFICE}.wordprocessingml.${name}`)),
      ...charts.map((name) => typed(name, `${OFFICE}.drawingml.chart`)),
      "</Types>",
    ].join(""),
    "_rels/.rels": relationships([["document", "officeDocument", "word/document.xml"]]),
    "word/_rels/document.xml.rels": relationships([
      ...own.map((name) => [name, name, `${name}.xml`] as const),
      ...charts.map((name) => [name, "chart", `${name}.xml`] as const),
    ]),
    "word/styles.xml": styles(report),
    "word/settings.xml": SETTINGS,
    "word/footer.xml": footer(report),
    ...Object.fromEntries(chartParts.map((xml, i) => [`word/${charts[i]}.xml`, xml])),
  };
}
