// A workbook spelt as Excel is documented to save one. Excel itself did not write it.
import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const relations = (...pairs) =>
  `<Relationships>${pairs.map(([kind, target], at) => `<Relationship Id="r${at}" Type="${RELATION}/${kind}" Target="${target}"/>`).join("")}</Relationships>`;
const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (at, value) => `<c r="${at}"><v>${value}</v></c>`;
const formula = (at, content, value, kind = "") =>
  `<c r="${at}"><f ${kind}>${content}</f><v>${value}</v></c>`;

const ROWS = [
  [text("A1", "Pu"), formula("F1", "SUM(_xlfn.ANCHORARRAY(B2))", 6), formula("G1", "[1]Otro!A1*2", 14)],
  [
    number("A2", 375),
    formula("B2", "_xldudf_ESB_DELTA_NS(Cargas[Pu],Pc)", 2, 't="array" ref="B2:B3"'),
    formula("C2", "A2*2", 750, 't="shared" ref="C2:C3" si="0"'),
    formula("D2", "Cargas[[#This Row],[Pu]]+1", 376),
    formula("F2", "_xlfn.LET(_xlpm.x,A2,_xlpm.x/3)", 125),
    formula("G2", "IFERROR(MACRO(A2),0)", 9),
  ],
  [
    number("A3", 562.5),
    number("B3", 4),
    formula("C3", "", 1125, 't="shared" si="0"'),
    // Outside an array formula, Excel takes the cell of the range that is in the formula's row.
    formula("E3", "A2:A3+1", 563.5),
    formula("F3", "_xlfn.SINGLE(A2:A3)", 562.5),
    formula("G3", "IFERROR(G1,0)", 14),
    // Not what the function gives: 1/(1 − 0.2) is 1.25.
    formula("H3", "_xldudf_ESB_DELTA_S(0.2)", 1.1),
    formula("I3", "H3*2", 2.2),
  ],
];

export const EXCEL_SETTING = '{"format":1,"note":"<ñ>"}';

export function excelFile() {
  const setting = JSON.stringify(EXCEL_SETTING).replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><sheets><sheet name="Ajena" r:id="r0"/></sheets><definedNames><definedName name="Pc">1000</definedName></definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(["worksheet", "worksheets/sheet1.xml"]),
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${ROWS.map((cells, at) => `<row r="${at + 1}">${cells.join("")}</row>`).join("")}</sheetData></worksheet>`,
    "xl/worksheets/_rels/sheet1.xml.rels": relations(["table", "../tables/table1.xml"]),
    "xl/tables/table1.xml":
      '<table displayName="Cargas" ref="A1:A3"><tableColumns><tableColumn name="Pu"/></tableColumns></table>',
    "xl/webextensions/webextension1.xml": `<we:webextension xmlns:we="urn:we"><we:properties><we:property name="esbeltez.note" value="${setting}"/></we:properties></we:webextension>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
