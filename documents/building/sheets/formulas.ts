// The formulas that join a building's tables and work out its results. Each spills, so there are few of them.
import { a1, cellAt, columnLetters, qualified } from "../../../functions/boundary/address";
import type { UnitSystem } from "../../../functions/boundary/units";
import { callText, keepingBlanks, literalText } from "../../../functions/formulas";
import type { Translate } from "../../../functions/message";
import { STATUS } from "../../../functions/texts/status";
import { withUnit } from "../../../importers/building/columns";
import { UNKNOWN } from "../../../importers/building/report";
import { formula } from "../../../importers/files/entry";
import { STEEL_DENSITY } from "../../../src/building/design/column-types";
import { KGF, KIP } from "../../../src/quantity";
import { inParts } from "../../formulas/parts";
import type { Merged } from "../../workbook/kept-table";
import type { OwnCell } from "../../workbook/own-cells";
import type { Workbook } from "../../workbook/workbook";
import { FUNCTIONS, settingsOf, type Call } from "./calls";
import type { Answers } from "./record";
import { barLength, INDEX_LINKS, linkedHeaders } from "./tables";
import { TEXTS } from "./texts";

export type Placed = Pick<Merged, "sheet" | "columns" | "height">;

/** The cells under a header. */
function under({ sheet, columns, height }: Placed, header: string): string {
  return qualified({ ...cellAt(sheet, 1, columns.get(header) ?? 0), rows: height - 1 });
}

export function wholeColumn(sheet: string, column: number): string {
  const letters = columnLetters(column);
  return qualified(cellAt(sheet, 0, 0)).replace(/A1$/, `${letters}:${letters}`);
}

/** A plain reference would turn an empty cell into 0, which for ψ is a fixed end. */
const orElse = (range: string, text: string = ""): string => `IF(${range}="","${text}",${range})`;

/** Where each row's column is in the columns' table, or 0. It is searched for once, and not for each link. */
export const PLACE_HEADER = "#fila";

/** The inputs of COLUMNAS that `forceLinks` fills. */
export const forceLinkHeaders = (units: UnitSystem): string[] => [
  ...linkedHeaders(units),
  ...INDEX_LINKS.map(([input]) => input),
];

/** Beside the forces: what each row takes from its column, and through it from its storey. */
export function forceLinks(forces: Placed, columns: Placed, storeys: Placed, units: UnitSystem): OwnCell[] {
  const [ids, place] = ["id", PLACE_HEADER].map((header) =>
    a1({ ...cellAt("", 1, forces.columns.get(header) ?? 0), rows: forces.height - 1 }),
  );
  const link = (header: string, values: string): OwnCell => [
    1,
    forces.columns.get(header) ?? 0,
    formula(`IF(${place}=0,"",INDEX(${values},IF(${place}=0,1,${place}),1))`),
  ];
  const indices = `${under(storeys, "id")},${orElse(under(storeys, "indice"), UNKNOWN)},"${UNKNOWN}"`;
  return [
    ...linkedHeaders(units).map((header) => link(header, orElse(under(columns, header)))),
    ...INDEX_LINKS.map(([input, header]) =>
      link(input, `IF(${under(columns, header)}="","",XLOOKUP(${under(columns, header)},${indices}))`),
    ),
    [
      1,
      forces.columns.get(PLACE_HEADER) ?? 0,
      formula(`IF(${ids}="",0,IFERROR(XMATCH(${ids},${under(columns, "id")}),0))`),
    ],
  ];
}

/** Past the widest of `CALL_HEADERS`. */
const PARTS_COLUMN = 16;

/**
 * The cells of a call's sheet. `ids` are those of the forces, row by row. The types are chosen among all the columns,
 * so their call is never split.
 */
export function callCells(
  call: Call,
  { sheet, columns, height }: Placed,
  answers: Answers,
  to: { readonly workbook: Workbook; readonly sheet: string; readonly ids: readonly string[] },
): OwnCell[] {
  const [first, last] = [Math.min(...columns.values()), Math.max(...columns.values())];
  const area = { sheet, row: 0, column: first, rows: height, columns: last - first + 1 };
  const settings = settingsOf(call, answers).map((text) => text && literalText(text));
  const callOver = (table: string): string => callText(FUNCTIONS[call].name, [table, ...settings]);
  const table = { area, headerRows: 1, idColumn: (columns.get("id") ?? first) - first, ids: to.ids };
  const at = { sheet: to.sheet, column: PARTS_COLUMN };
  const parts = call === "types" ? undefined : inParts(to.workbook, table, at, callOver);
  return [
    [0, 0, formula(parts?.joined ?? callOver(keepingBlanks(qualified(area))))],
    ...(parts?.cells ?? []),
  ];
}

/** The headers of each call's result, which never change. */
export const CALL_HEADERS: Readonly<Record<Call, readonly string[]>> = {
  check: ["id", "combinacion", "estado", "relacion", "Pu", "Mc", "Mcy", "MR", "nota"],
  design: ["id", "Ast", "cuantia", "armado", "seccion", "relacion", "combinacion", "estado", "nota"],
  types: "id tipo b h armado seccion As cuantia largo peso relacion combinacion estado nota".split(" "),
};

export const TASKS = { given: "revisar", designed: "diseñar" } as const;

/** The unit of `peso` in COLUMNAS_TIPOS, with its size in kg. */
export const massUnit = ({ printing }: UnitSystem): { label: string; scale: number } =>
  printing === "inchPound" ? { label: "lb", scale: KIP / KGF / 1000 } : { label: "kg", scale: 1 };

export function resultHeaders(units: UnitSystem): string[] {
  const [Ast, peso] = [withUnit("Ast", units.area), withUnit("peso", massUnit(units))];
  const verdict = ["id", "combinacion", "estado", "relacion", "armado", Ast, "tarea"];
  return [...verdict, "tipo", "cuadro", peso, "entrepiso", "eje", "nota", "seccion del cuadro"];
}

/** Under a line of warning and the headers. */
export const FIRST_RESULT_ROW = 2;

/**
 * One row for each of the columns' table: the check where the bars are given, and else the design.
 * `last` is what the sheet was given before. Its columns keep their places, since the user's formulas may read them.
 */
export function resultCells(
  columns: Placed,
  sheets: Readonly<Record<Call, string>>,
  units: UnitSystem,
  warning: string,
  last: readonly OwnCell[] = [],
): OwnCell[] {
  const own = (header: string): string => under(columns, header);
  const ids = own("id");
  const from = (call: Call, header: string, absent: string = ""): string => {
    const [keys, values] = [0, CALL_HEADERS[call].indexOf(header)].map((at) => wholeColumn(sheets[call], at));
    return `XLOOKUP(${ids},${keys},${values},"${absent}")`;
  };
  const either = (given: string, designed: string): string =>
    `IF(${ids}="","",IF(${own("seccion")}&${own("armado")}="",${designed},${given}))`;
  const verdict = (header: string, absent?: string): string =>
    either(from("check", header, absent), from("design", header, absent));
  // With doubled quotes in it, the formula reads as edited once a sheet is renamed in the sandbox.
  const isWaiting = `ISNUMBER(FIND(CHAR(34)&"${UNKNOWN}"&CHAR(34),${verdict("nota")}))`;
  const unlessWaiting = (word: string): string => `IF(${isWaiting},"${STATUS.incomplete}",${word})`;
  const datum = (name: string): string => callText("DATO_SECCION", [own("seccion"), literalText(name)]);
  const density = Number(
    ((STEEL_DENSITY * units.area.scale * units.length.scale) / massUnit(units).scale).toPrecision(12),
  );
  const mass = `${datum("Ast")}*${own(barLength(units))}*${density}`;
  const [type, status] = [from("types", "tipo"), from("check", "estado", STATUS.unchecked)];
  const bars = `${own("propiedad")}&IF(${own("armado")}="",""," "&${own("armado")})`;

  const formulas = [
    orElse(ids),
    verdict("combinacion"),
    unlessWaiting(verdict("estado", STATUS.unchecked)),
    verdict("relacion"),
    either(orElse(own("armado")), from("design", "armado")),
    either('""', from("design", "Ast")),
    either(literalText(TASKS.given), literalText(TASKS.designed)),
    either('""', type),
    either(
      `IF(${status}="${STATUS.passes}","",${unlessWaiting(status)}&": ")&${bars}`,
      `IF(${type}="",${unlessWaiting(from("types", "estado", STATUS.unchecked))},${type}&": "&${from("types", "armado")})`,
    ),
    either(
      `IFERROR(IF(${datum("unidades")}=${literalText(units.name)},${mass},""),"")`,
      from("types", "peso"),
    ),
    orElse(own("entrepiso")),
    orElse(own("eje")),
    `IF(${isWaiting}*(${own("observacion")}<>""),${own("observacion")}&" ","")&${verdict("nota")}`,
    either(orElse(own("seccion")), from("types", "seccion")),
  ];
  const headers = resultHeaders(units);
  const before = headers.map(
    (header) => last.find(([row, , entry]) => row === FIRST_RESULT_ROW - 1 && entry === header)?.[1],
  );
  const placeOf = (at: number): number => (before.includes(undefined) ? at : (before[at] ?? at));
  return [
    [0, 0, warning],
    ...headers.map((header, at): OwnCell => [FIRST_RESULT_ROW - 1, placeOf(at), header]),
    ...formulas.map((text, at): OwnCell => [FIRST_RESULT_ROW, placeOf(at), formula(text)]),
  ];
}

export const FIRST_SCHEDULE_ROW = 3;

/** A line for each place in plan and a column for each floor, under the steel that each floor takes. */
export function scheduleCells(
  results: { readonly sheet: string; readonly rows: number },
  floors: readonly string[],
  lines: readonly string[],
  units: UnitSystem,
  t: Translate,
): OwnCell[] {
  const keys = resultHeaders(units);
  const [floor, line, caption, mass] = ["entrepiso", "eje", "cuadro", "peso"].map((key) => {
    const column = keys.findIndex((header) => header.startsWith(key));
    return qualified({ ...cellAt(results.sheet, FIRST_RESULT_ROW, column), rows: results.rows });
  });
  const across = (row: number): string => a1({ ...cellAt("", row, 2), columns: floors.length });
  const down = a1({ ...cellAt("", FIRST_SCHEDULE_ROW, 0), rows: lines.length });
  return [
    [0, 0, "eje"],
    [0, 1, t(TEXTS.total)],
    [1, 0, t(TEXTS.steel, { unit: massUnit(units).label })],
    [1, 1, formula(`SUM(${across(1)})`)],
    [2, 0, t(TEXTS.unweighed)],
    [2, 1, formula(`SUM(${across(2)})`)],
    ...lines.map((name, at): OwnCell => [FIRST_SCHEDULE_ROW + at, 0, name]),
    ...floors.flatMap((name, at): OwnCell[] => {
      const title = a1(cellAt("", 0, 2 + at));
      const isHere = `${floor}=${title}`;
      return [
        [0, 2 + at, name],
        [1, 2 + at, formula(`SUM(IF(${isHere},IF(ISNUMBER(${mass}),${mass},0),0))`)],
        [2, 2 + at, formula(`SUM(IF(${isHere},IF(ISNUMBER(${mass}),0,1),0))`)],
        [
          FIRST_SCHEDULE_ROW,
          2 + at,
          formula(`XLOOKUP(${title}&"|"&${down},${floor}&"|"&${line},${caption},"")`),
        ],
      ];
    }),
  ];
}
