// A workbook as an .xlsx. write-excel-file writes neither a formula with its result nor a dynamic array.
import { strToU8, zipSync } from "fflate";
import { OWN_PART, type CellStyle, type SavedBook } from "../../importers/files/saved-book";
import { escaped } from "../typeset/escape";
import { sheetXml } from "./sheet";
import { stylesXml } from "./styles";

const SCHEMAS = "http://schemas.openxmlformats.org";
const OFFICE = `${SCHEMAS}/officeDocument/2006`;
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const TYPE = "application/vnd.openxmlformats-officedocument";

/** The one record that every array formula points at ([MS-XLSX], dynamicArrayProperties). */
const DYNAMIC_ARRAYS =
  `<metadata ${MAIN} xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>' +
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>' +
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/** Each gets the id `rId1`, `rId2`… */
function relationsXml(targets: readonly (readonly [kind: string, target: string])[]): string {
  const lines = targets.map(
    ([kind, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${OFFICE}/relationships/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${lines.join("")}</Relationships>`;
}

function workbookXml({ sheets, names, active }: SavedBook): string {
  const listed = sheets.map(
    ({ name, hidden }, at) =>
      `<sheet name="${escaped(name)}" sheetId="${at + 1}"${hidden ? ' state="hidden"' : ""} r:id="rId${at + 1}"/>`,
  );
  const defined = names.map(({ name, sheet, formula }) => {
    const scope = sheets.findIndex((known) => known.name === sheet);
    return `<definedName name="${escaped(name)}"${scope < 0 ? "" : ` localSheetId="${scope}"`}>${escaped(formula)}</definedName>`;
  });
  // The latest engine's number, or Excel would calculate on opening, before the add-in is there.
  return (
    `<workbook ${MAIN} xmlns:r="${OFFICE}/relationships"><bookViews><workbookView activeTab="${active}"/></bookViews><sheets>${listed.join("")}</sheets>` +
    `${defined.length > 0 ? `<definedNames>${defined.join("")}</definedNames>` : ""}<calcPr calcId="191029"/></workbook>`
  );
}

export function xlsxOf(book: SavedBook): Uint8Array<ArrayBuffer> {
  const ruleStyles: CellStyle[] = [];
  const inWorkbook = [
    ...book.sheets.map((sheet, at) => ({
      kind: "worksheet",
      path: `worksheets/sheet${at + 1}.xml`,
      xml: `<worksheet ${MAIN}>${sheetXml(sheet, at === book.active, ruleStyles)}</worksheet>`,
    })),
    {
      kind: "styles",
      path: "styles.xml",
      xml: `<styleSheet ${MAIN}>${stylesXml(book.styles, ruleStyles)}</styleSheet>`,
    },
    { kind: "sheetMetadata", path: "metadata.xml", xml: DYNAMIC_ARRAYS },
  ];
  const types = [
    ["xl/workbook.xml", "spreadsheetml.sheet.main"],
    ["docProps/app.xml", "extended-properties"],
    ["customXml/itemProps1.xml", "customXmlProperties"],
    ...inWorkbook.map(({ kind, path }) => [`xl/${path}`, `spreadsheetml.${kind}`]),
  ].map(([path, type]) => `<Override PartName="/${path}" ContentType="${TYPE}.${type}+xml"/>`);
  const own = JSON.stringify({ settings: book.settings, charts: book.charts });
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationsXml([
      ["officeDocument", "xl/workbook.xml"],
      ["extended-properties", "docProps/app.xml"],
    ]),
    "docProps/app.xml": `<Properties xmlns="${OFFICE}/extended-properties"><Application>${OWN_PART.application}</Application></Properties>`,
    "xl/workbook.xml": workbookXml(book),
    "xl/_rels/workbook.xml.rels": relationsXml([
      ...inWorkbook.map(({ kind, path }) => [kind, path] as const),
      ["customXml", "../customXml/item1.xml"],
    ]),
    ...Object.fromEntries(inWorkbook.map(({ path, xml }) => [`xl/${path}`, xml])),
    "customXml/item1.xml": `<esbeltez xmlns="${OWN_PART.namespace}" format="${OWN_PART.format}">${escaped(own)}</esbeltez>`,
    "customXml/_rels/item1.xml.rels": relationsXml([["customXmlProps", "itemProps1.xml"]]),
    "customXml/itemProps1.xml": `<ds:datastoreItem ds:itemID="{5B1E7A52-3C0D-4E6F-9A41-7D2C8E90B6F3}" xmlns:ds="${OFFICE}/customXml"/>`,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(files)));
}
