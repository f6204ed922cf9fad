// A made-up building, laid out as ETABS and SAP2000 export their tables.
import writeXlsxFile from "write-excel-file/universal";
import { parseReference } from "../../functions/boundary/address";

const cells = (line) =>
  line.split("|").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell || null));

/** A sheet from its title, headers, units and rows. In text, `|` separates cells. */
export function sheet(title, ...lines) {
  const rows = lines.map((line) => (typeof line === "string" ? cells(line) : line));
  return { name: title.slice(0, 31).trim(), rows: [[`TABLE:  ${title}`], ...rows] };
}

export const FORCE_HEADERS = [
  "Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station",
  "||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m",
];

/** Three stations of straight diagrams. Each of P, M2 and M3 is [bottom, top]. */
export function stations(member, load, P, M2, M3, top = 2.5) {
  const along = ([from, to], share) => Number((from + (to - from) * share).toPrecision(12));
  return [0, 0.5, 1].map((share) => [
    ...cells(`${member}|${load}`),
    ...[top * share, along(P, share), (M3[0] - M3[1]) / top, (M2[0] - M2[1]) / top, 0],
    ...[along(M2, share), along(M3, share), "e", top * share],
  ]);
}

export const forces = (...rows) => sheet("Element Forces - Columns", ...FORCE_HEADERS, ...rows);

const C1 = "N1|C1|11";

/** U1 = 1.2 D + 1.6 L and U2 = 1.2 D + L + SX. U3 = 1.2 D + L ± the spectrum. */
export const FORCES = forces(
  ...stations(C1, "D|LinStatic|", [-500, -490], [4, -8], [-10, 20]),
  ...stations(C1, "L|LinStatic|", [-200, -200], [1, -2], [-5, 10]),
  ...stations(C1, "SX|LinStatic|", [30, 30], [2, -1], [90, -60]),
  ...stations(C1, "Modal|LinModEigen|Mode", [0.1, 0.1], [0, 0], [0.02, -0.01]),
  ...stations(C1, "U1|Combination|", [-920, -908], [6.4, -12.8], [-20, 40]),
  ...stations(C1, "U2|Combination|", [-770, -758], [7.8, -12.6], [73, -26]),
  ...stations(C1, "U3|Combination|Max", [-760, -748], [35.8, 8.4], [63, 84]),
  ...stations(C1, "U3|Combination|Min", [-840, -828], [-24.2, -31.6], [-97, -16]),
  ...stations("N1|C2|12", "U1|Combination|", [-600, -590], [0, 0], [15, 30], 3),
);

export const ASSIGNMENTS = sheet(
  "Frame Assignments - Summary",
  "Story|Label|UniqueName|Design Type|Length|Analysis Section|Design Section|Axis Angle",
  "||||mm|||deg",
  "N1|B1|1|Beam|6000|V30x50|V30x50|",
  "N1|C1|11|Column|3000|C30x50|C30x50|",
  "N1|C2|12|Column|3000|D45|D45|90",
);

export const DEFINITIONS = [
  sheet(
    "Frame Section Property Definitions - Concrete Rectangular",
    "Name|Material|From File?|Depth|Width|Design Type",
    "|||cm|cm|",
    "C30x50|H28|No|50|30|Column",
    "V30x50|H28|No|50|30|Beam",
  ),
  {
    ...sheet(
      "Frame Section Property Definitions - Concrete Circle",
      "Name|Material|Diameter",
      "||m",
      "D45|H35|0.45",
    ),
    name: "Circle",
  },
  sheet(
    "Material Properties - Concrete Data",
    "Material|Fc|LtWtConc",
    "|kN/m²|",
    "H28|28000|No",
    "H35|35000|No",
  ),
  sheet(
    "Load Combination Definitions",
    "Name|Type|Is Auto|Load Name|Mode|SF",
    "|||||",
    ...["U1|Linear Add|No|D||1.2", "U1|||L||1.6", "G|Linear Add|No|D||1.2", "G|||L||1"],
    ...["U2|Linear Add|No|G||1", "U2|||SX||1", "U3|Linear Add|No|G||1", "U3|||SPEC||1"],
  ),
  sheet("Story Definitions", "Name|Height|Master Story", "|m|", "N2|2.8|Yes", "N1|3|No"),
];

export const STOREY_FORCES = sheet(
  "Story Forces",
  "Story|Output Case|Case Type|Step Type|Location|P|VX|VY|T|MX|MY",
  "|||||tonf|tonf|tonf|tonf-m|tonf-m|tonf-m",
  ...["N2|D+L|Combination||Top|90|0|0|0|0|0", "N2|D+L|Combination||Bottom|100|0|0|0|0|0"],
  ...["N1|D+L|Combination||Top|230|0|0|0|0|0", "N1|D+L|Combination||Bottom|250|0|0|0|0|0"],
  ...["N2|SX|LinStatic||Bottom|0|-12|0|0|0|0", "N1|SX|LinStatic||Bottom|0|-20|0|0|0|0"],
  ...["N2|SPY|LinRespSpec|Max|Bottom|0|0.4|10|0|0|0", "N1|SPY|LinRespSpec|Max|Bottom|0|0.6|16|0|0|0"],
  "N1|Modal|LinModEigen|Mode|Bottom|0|0.4|0|0|0|0",
);

export const DRIFTS = sheet(
  "Story Drifts",
  "Story|Output Case|Case Type|Step Type|Direction|Drift|Label|X|Y|Z",
  "|||||||m|m|m",
  ...[
    "N2|SX|LinStatic||X|0.002|4|0|0|5.8",
    "N1|SX|LinStatic||X|0.004|4|0|0|3",
    "N1|SX|LinStatic||Y|0.0003|4|0|0|3",
  ],
  ...["N2|SPY|LinRespSpec|Max|Y|0.001|4|0|0|5.8", "N1|SPY|LinRespSpec|Max|Y|0.003|4|0|0|3"],
);

export const BUILDING = [FORCES, ASSIGNMENTS, ...DEFINITIONS, STOREY_FORCES, DRIFTS];

/** Marks each merge, given as `A1:B2`, on its corner cell. */
function withMerges(rows, merges = []) {
  const data = rows.map((row) => [...row]);
  for (const { row, column, rows: rowSpan, columns: columnSpan } of merges.map((text) =>
    parseReference(text, ""),
  ))
    data[row][column] = { value: data[row][column], rowSpan, columnSpan };
  return data;
}

export async function xlsxOf(sheets) {
  const blob = await writeXlsxFile(
    sheets.map(({ name, rows, merges }) => ({ sheet: name, data: withMerges(rows, merges) })),
  ).toBlob();
  return Buffer.from(await blob.arrayBuffer());
}

export function csvOf(rows, delimiter = ",", mark = ".") {
  const field = (cell) => (typeof cell === "number" ? String(cell).replace(".", mark) : (cell ?? ""));
  return rows.map((row) => `${row.map(field).join(delimiter)}\r\n`).join("");
}
