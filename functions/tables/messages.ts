// What a table's reader says when it refuses. A function is given values, not addresses, so places count within the range.
import type { Dimension } from "../../src/quantity";
import { quoted, type Literal } from "../boundary/cells";
import { UNIT_SYSTEMS } from "../boundary/units";
import type { Text } from "../language";

/** From 0, within the range. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export function placeText({ row, column }: Place): Text {
  return {
    es: `fila ${row + 1}, columna ${column + 1} del rango`,
    en: `row ${row + 1}, column ${column + 1} of the range`,
  };
}

function cellText(value: Literal, place: Place): Text {
  const { es, en } = placeText(place);
  return { es: `${quoted(value)} (${es})`, en: `${quoted(value)} (${en})` };
}

const MAX_LISTED = 10;

function list(keys: readonly string[]): string {
  return keys.slice(0, MAX_LISTED).join(", ") + (keys.length > MAX_LISTED ? "…" : "");
}

export function noHeader(keys: readonly string[]): Text {
  return {
    es: `No se halló la fila de encabezados. Inclúyala en el rango: ${list(keys)}.`,
    en: `No header row was found. Include it in the range: ${list(keys)}.`,
  };
}

export function missingColumns(keys: readonly string[], headerRow: number): Text {
  const many = keys.length > 1;
  return {
    es: `${many ? "Faltan las columnas" : "Falta la columna"} ${list(keys)} en los encabezados (fila ${headerRow + 1} del rango).`,
    en: `The header (row ${headerRow + 1} of the range) lacks the ${many ? "columns" : "column"} ${list(keys)}.`,
  };
}

export function twoColumns(key: string, row: number, ...both: [Header, Header]): Text {
  const [a, b] = both.map(({ text, column }) => `${column + 1} (${quoted(text)})`);
  return {
    es: `Las columnas ${a} y ${b} de la fila ${row + 1} del rango sirven ambas como ${key}. Cambie el encabezado de una.`,
    en: `Columns ${a} and ${b} in row ${row + 1} of the range both fit ${key}. Rename one.`,
  };
}

interface Header {
  readonly text: string;
  readonly column: number;
}

export function twoKeys(header: string, place: Place, a: string, b: string): Text {
  const { es, en } = cellText(header, place);
  return {
    es: `${es} puede ser ${a} o ${b}. Escriba uno de los dos.`,
    en: `${en} could be ${a} or ${b}. Write one of the two.`,
  };
}

export function nearlyKey(header: string, place: Place, key: string): Text {
  const { es, en } = cellText(header, place);
  return {
    es: `${es} se parece a ${key}. Escriba ${key} o, si es otra cosa, antepóngale #.`,
    en: `${en} looks like ${key}. Write ${key} or, if it is something else, put # before it.`,
  };
}

export function badUnit(
  key: string,
  unit: string,
  place: Place,
  dimension: Dimension,
  isKnown: boolean,
): Text {
  const { es, en } = cellText(unit, place);
  const usual = [...new Set(UNIT_SYSTEMS.slice(0, 3).map((units) => units[dimension].label))].join(", ");
  return {
    es: `${es} ${isKnown ? `no es una unidad de ${key}` : "no es una unidad conocida"}. ${usual ? `Para ${key} sirven, entre otras, ${usual}.` : `${key} no lleva unidad.`}`,
    en: `${en} ${isKnown ? `is not a unit of ${key}` : "is not a known unit"}. ${usual ? `For ${key}, use one such as ${usual}.` : `${key} takes no unit.`}`,
  };
}

export function twoUnits(key: string, first: string, second: string, place: Place): Text {
  const { es, en } = cellText(second, place);
  return {
    es: `${key} tiene dos unidades: ${quoted(first)} y ${es}. Deje una.`,
    en: `${key} has two units: ${quoted(first)} and ${en}. Keep one.`,
  };
}

export function someUnits(key: string, place: Place, other: string, unit: string): Text {
  const { es, en } = placeText(place);
  return {
    es: `${key} (${es}) no indica su unidad y ${other} sí (${unit}). Indique la unidad de todas las columnas que la llevan, o de ninguna.`,
    en: `${key} (${en}) states no unit, while ${other} does (${unit}). State the unit of every column that has one, or of none.`,
  };
}

export function secondHeader(row: number): Text {
  return {
    es: `La fila ${row + 1} del rango trae otros encabezados u otras unidades. Dé cada tabla en su propia fórmula.`,
    en: `Row ${row + 1} of the range holds other headers or other units. Give each table its own formula.`,
  };
}

export function tableAbove(row: number, headerRow: number): Text {
  return {
    es: `En la fila ${row + 1} del rango empieza otra tabla, sobre los encabezados de la fila ${headerRow + 1}. Dé cada tabla en su propia fórmula.`,
    en: `Another table starts in row ${row + 1} of the range, above the header in row ${headerRow + 1}. Give each table its own formula.`,
  };
}

export function unreadColumn(header: string, place: Place): Text {
  const { es, en } = cellText(header, place);
  return {
    es: `${es} parece una carga o una rigidez, y esta tabla no la lee. Pásela a una columna que sí se lea o, si no debe contar, antepóngale #.`,
    en: `${en} looks like a load or a stiffness, and this table does not read it. Move it to a column that is read or, if it must not count, put # before it.`,
  };
}

export function totalRow(label: Literal): Text {
  return {
    es: `${quoted(label)} es una fila de totales, y no se revisa. Déjela fuera del rango.`,
    en: `${quoted(label)} is a row of totals, and is not checked. Leave it out of the range.`,
  };
}

export function lostMerge(key: string, place: Place): Text {
  const { es, en } = placeText(place);
  return {
    es: `${key} (${es}) está vacía, y la fila anterior la da para el mismo id. Una función no ve las celdas combinadas: escriba el valor en cada fila.`,
    en: `${key} (${en}) is empty, while the row above gives it for the same id. A function cannot see merged cells: write the value in every row.`,
  };
}

export function ambiguousNumber(key: string, text: string, place: Place): Text {
  const { es, en } = cellText(text, place);
  return {
    es: `${key} = ${es} es texto, y la tabla no aclara si su separador es de miles o decimal. Escríbalo como número.`,
    en: `${key} = ${en} is text, and the table does not settle whether its separator marks thousands or decimals. Enter it as a number.`,
  };
}

export function tooManyRows(rows: number, limit: number): Text {
  return {
    es: `Tiene ${rows} filas y el máximo por fórmula es ${limit}. Divídala.`,
    en: `It has ${rows} rows and one formula takes at most ${limit}. Split it.`,
  };
}

export function asTyped(value: number, unit: string): Text {
  return { es: `En la tabla: ${quoted(value)} ${unit}.`, en: `In the table: ${quoted(value)} ${unit}.` };
}

export const MAYBE_BLANK: Text = {
  es: "Si la celda está vacía, escriba un guion en ella.",
  en: "If the cell is empty, type a dash in it.",
};

/** Names the argument, since a function may take several tables. */
export function inTable(name: string, { es, en }: Text): Text {
  return { es: `${name}: ${es}`, en: `${name}: ${en}` };
}
