import { parseCellFormula } from "../../documents/formulas/cell-formula";
import { evaluate } from "../../documents/formulas/evaluate";
import { printExpression } from "../../documents/formulas/expression";
import { NOT_FOLLOWED } from "../../documents/formulas/natives";
import { parseReference } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import { memoryWorkbook } from "../support/memory-workbook";

const area = (text) => parseReference(text, "Hoja");

const ROWS = [
  ["id", "P [t]", "Pc", "=ESB.DELTA_S({0;0.2})"],
  ["a", 1, 10],
  ["b", 2, 20],
];
const NAMES = {
  defined: [
    { name: "carga", formula: "=Hoja!$C$2" },
    { name: "local", formula: "=1" },
    { name: "local", sheet: "Hoja", formula: "=carga+1" },
    { name: "vecina", formula: "=Hoja!C2" },
    { name: "ciclo", formula: "=ciclo" },
  ],
  tables: [
    { name: "Tabla1", area: area("A1:C3"), headers: ROWS[0].slice(0, 3), hasHeader: true, hasTotals: false },
  ],
};

async function argument(text, at = "C3") {
  const workbook = await memoryWorkbook(ROWS, "A1", NAMES).calculate();
  const parse = async (inner) =>
    (await parseCellFormula(`=ESB.DELTA_S(${inner})`, area(at), workbook)).calls[0]?.args[0];
  const parsed = await parse(text);
  if (!parsed) return "unreadable";
  const value = await evaluate(parsed, workbook);
  expect(await evaluate(await parse(printExpression(parsed)), workbook)).toEqual(value);
  return value;
}

// prettier-ignore
test.each([
  ['{1,-2.5;"a;""}",TRUE}', [[1, -2.5], ['a;"}', true]]],
  ["$C:$C", [["Pc"], [10], [20]]],
  ["Hoja!A:B", [["id", "P [t]"], ["a", 1], ["b", 2]]],
  ["B2:B3*{1,10}+B9", [[1, 10], [2, 20]]],
  ["1/B9", [[new CellError("#DIV/0!")]]],
  ['"k="&B2:B3/4&A9&TRUE', [["k=0.25TRUE"], ["k=0.5TRUE"]]],
  ["D1#", [[1], [1.25]]],
  ["CARGA*local", [[110]]],
  ["Tabla1[Pc]", [[10], [20]]],
  ["[@Pc]+Tabla1[@[P '[t']]]+Tabla1[[#This Row],[Pc]]", [[42]]],
  ["Tabla1[[#All],[P '[t']]:[Pc]]", [["P [t]", "Pc"], [1, 10], [2, 20]]],
  ["tabla1", [["a", 1, 10], ["b", 2, 20]]],
  ["SUM(A1:C3)+MAX(B2:B3,-1)*ABS(-2)+SQRT(MIN(9,C2))+0*PI()", [[40]]],
  ['VLOOKUP("B",A2:C3,3,FALSE)+INDEX(C2:C3,MATCH("a",A2:A3,0))+XLOOKUP(2,B:B,C:C)', [[50]]],
  ['VLOOKUP("z",A2:C3,3,0)', [[new CellError("#N/A")]]],
  ['VLOOKUP("b",A2:C3,3)', [[NOT_FOLLOWED]]],
  ["INDEX(A1:C3,2)", [[NOT_FOLLOWED]]],
])("%s gives %j, also once printed", async (text, value) => expect(await argument(text)).toEqual(value));

test.each([
  ["vecina"],
  ["ciclo"],
  ["Otra!carga"],
  ["Tabla1[x]"],
  ["Tabla1[@Pc]", "E9"],
  ["'[x.xlsx]Hoja'!A1"],
  ["LET(carga,2,carga)"],
  ["{A1}"],
])("%s is unreadable, never misread", async (...args) => expect(await argument(...args)).toBe("unreadable"));
