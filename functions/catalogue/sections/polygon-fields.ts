// A polygon's vertices and bars: as tables in SECCION_POLIGONO, and as lists in its text.
import type { Contour, Point } from "../../../src/sections/section";
import { badInput } from "../../boundary/cells";
import { parseTypedNumber } from "../../boundary/numbers";
import { optional, refuse, type Parameter } from "../../boundary/parameter";
import { ANY_SIGN, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";
import { aliased, table } from "../../tables/table";
import { eachRow } from "../frames/each-row";
import { wholeNumber } from "../shared-arguments";
import { bar, MAX_BARS, type StatedBar } from "./bar";
import { spellNumber, type Spelled } from "./shape-text";

export type PlacedBar = Point & StatedBar;

/** With more, a step's formula would pass the length that Excel takes. */
const MAX_VERTICES = 120;

const x = quantity("size", ANY_SIGN, { es: "Coordenada a lo ancho.", en: "Coordinate across the width." });
const y = quantity("size", ANY_SIGN, { es: "Coordenada en el peralte.", en: "Coordinate along the depth." });

function requireCount(name: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  throw badInput({
    es: `Hay ${count} en ${name}, y debe haber de ${least} a ${most}.`,
    en: `There are ${count} in ${name}, and there must be ${least} to ${most}.`,
  });
}

/** Items with spaces between, each of `size` values with colons between. */
function itemsOf(text: string, size: number, name: string, form: Text): (string | number)[][] {
  const items = text.replace(/\s*:\s*/g, ":").split(/\s+/);
  return items.filter(Boolean).map((item) => {
    const parts = item.split(":");
    if (parts.length !== size) throw refuse(name, item, form);
    return parts.map((part) => parseTypedNumber(part) ?? part);
  });
}

const readPoint = ([first = "", second = ""]: readonly (string | number)[], units: UnitSystem): Point => ({
  x: x.read(first, "x", units),
  y: y.read(second, "y", units),
});

const spellPoint = (point: Point, { size }: UnitSystem): string =>
  `${spellNumber(point.x / size.scale)}:${spellNumber(point.y / size.scale)}`;

const VERTEX_FORM: Text = {
  es: "Escriba x:y, con espacios entre vértices y / antes de cada hueco.",
  en: "Write x:y, with spaces between vertices and / before each opening.",
};

export const vertexList: Spelled<readonly Contour[]> = {
  help: VERTEX_FORM,
  read(input, name, units) {
    if (typeof input !== "string") throw refuse(name, input, VERTEX_FORM);
    const contours = input
      .split("/")
      .map((text) => itemsOf(text, 2, name, VERTEX_FORM).map((item) => readPoint(item, units)));
    requireCount(name, contours.flat().length, 3, MAX_VERTICES);
    return contours;
  },
  spell: (contours, units) =>
    contours.map((contour) => contour.map((point) => spellPoint(point, units)).join(" ")).join(" / "),
};

const BAR_FORM: Text = {
  es: "Escriba x:y:barra, con espacios entre barras.",
  en: "Write x:y:barra, with spaces between bars.",
};

export const barList: Spelled<readonly PlacedBar[]> = {
  help: BAR_FORM,
  read(input, name, units) {
    if (typeof input !== "string") throw refuse(name, input, BAR_FORM);
    const items = itemsOf(input, 3, name, BAR_FORM);
    requireCount(name, items.length, 1, MAX_BARS);
    return items.map((item) => ({ ...readPoint(item, units), ...bar.read(item[2] ?? "", "barra", units) }));
  },
  spell: (bars, units) => bars.map((one) => `${spellPoint(one, units)}:${bar.spell(one, units)}`).join(" "),
};

const contorno = wholeNumber(1, MAX_VERTICES / 3, {
  es: "1 es el exterior, y 2, 3… son los huecos. Vacío, sigue el de la fila anterior.",
  en: "1 is the outside, and 2, 3… are the openings. Blank, it carries on from the row above.",
});

export const vertexTable = table(
  { x, y, contorno: optional(aliased(contorno, "contour")) },
  {
    es: "Tabla de vértices, en orden alrededor de cada contorno: x, y y, si hay huecos, contorno.",
    en: "Table of vertices, in order round each contour: x, y and, with openings, contorno.",
  },
);

export const barTable = table(
  { x, y, barra: aliased(bar, "bar", "varilla") },
  { es: "Tabla de barras: x, y, barra.", en: "Table of bars: x, y, barra." },
);

type Read<T> = T extends Parameter<infer V> ? V : never;

const ZERO_ROWS: Text = {
  es: "En vertices hay varias filas de ceros, y no se sabe si son el vértice (0, 0) o celdas vacías. Ajuste el rango a la tabla.",
  en: "vertices has several rows of zeros, which may be the vertex (0, 0) or empty cells. Fit the range to the table.",
};

/**
 * A table's reader takes a row of zeros for a blank one, as some platforms send it. Here it is the origin, unless
 * the origin has come already or every vertex names its contour.
 */
function verticesIn(
  rows: Read<typeof vertexTable>,
  units: UnitSystem,
): (Point & { contorno?: number | undefined })[] {
  const { items, positions } = eachRow("vertices", rows, undefined, (row) => rows.readRow(row, units));
  const isOrigin = (row: number): boolean => rows.cell(row, "x") === 0 && rows.cell(row, "y") === 0;
  const zeros = Array.from({ length: rows.size + 2 }, (_, row) => row).filter(isOrigin);
  const [first] = zeros;
  if (first === undefined || zeros.some((row) => positions[row] !== undefined)) return items;
  if (items.every(({ contorno }) => contorno !== undefined)) return items;
  if (first > 0 && zeros.includes(first + 1) && first >= rows.size) throw badInput(ZERO_ROWS);
  const before = positions.slice(0, first).filter((position) => position !== undefined).length;
  return [...items.slice(0, before), { x: 0, y: 0 }, ...items.slice(before)];
}

export function contoursIn(rows: Read<typeof vertexTable>, units: UnitSystem): Contour[] {
  const vertices = verticesIn(rows, units);
  requireCount("vertices", vertices.length, 3, MAX_VERTICES);
  const contours: Point[][] = [];
  let current = 1;
  for (const { x, y, contorno } of vertices)
    (contours[(current = contorno ?? current) - 1] ??= []).push({ x, y });
  return Array.from(contours, (contour) => contour ?? []);
}

export function barsIn(rows: Read<typeof barTable>, units: UnitSystem): PlacedBar[] {
  const bars = eachRow("barras", rows, undefined, (row) => rows.readRow(row, units)).items;
  requireCount("barras", bars.length, 1, MAX_BARS);
  return bars.map(({ x, y, barra }) => ({ x, y, ...barra }));
}
