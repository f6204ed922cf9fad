// The limits of docs/limits.md: one past each is refused at once, with a message that gives the limit.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findFunction } from "../../../functions/catalogue";
import { exampleArguments, invalid, spill } from "../../support/functions";

const PAGE = readFileSync(join(__dirname, "..", "..", "..", "docs", "limits.md"), "utf8");

const SECTION = "RECT; b=40; h=90; rec=4; As=30; Asp=30; fc=250; fy=4200; unidades=MKS";

const column = (count, cell) => Array(count).fill([cell]);
const lengthened = (table, rows) => [table[0], ...Array(rows).fill(table[1])];

/** The function's example with some arguments changed. The refusal must come within its first slice of work. */
async function expectRefusal(name, limit, change) {
  const declared = findFunction(name);
  const keys = Object.keys(declared.parameters);
  const example = exampleArguments(declared);
  const given = Object.fromEntries(keys.map((key, index) => [key, example[index]]));
  const args = { ...given, ...change(limit + 1, given) };
  const result = spill(name, ...keys.map((key) => args[key]));
  const late = new Promise((resolve) => setTimeout(resolve, 0, "late"));
  expect(await Promise.race([result, late])).toEqual([[invalid(new RegExp(`\\b${limit}\\b`))]]);
  expect(PAGE).toContain(` ${limit.toLocaleString("en")} |`);
}

test.each([
  ["DELTA_NS", "Pu", 2 ** 21],
  ["MOMENTO_NOMINAL", "Pn", 250_000],
  ["MOMENTO_RESISTENTE", "Pu", 250_000],
  ["CARGA_RESISTENTE", "e", 250_000],
  ["CARGA_BRESLER", "ex", 100_000],
  ["RELACION_SECCION", "Pu", 50_000],
  ["DIRECTRIZ_MU", "N", 50_000],
  ["DIRECTRIZ_MMIN", "N", 50_000],
  ["DIRECTRIZ_NU", "e1", 50_000],
  ["DELTA_EXACTO", "h", 50_000],
  ["ACERO_REQUERIDO", "Pu", 5000],
  ["RESISTENCIA_DISENO", "seccion", 2000],
  ["RESISTENCIA_ESBELTA", "seccion", 2000],
  ["BETA_FORM", "mediaR", 1000],
])("%s spills over %s up to %d cases", (name, key, limit) => {
  return expectRefusal(name, limit, (count, given) => ({ [key]: column(count, given[key]) }));
});

test.each([
  ["COLUMNAS", "tabla", 250_000],
  ["MARCO_FUERZAS", "nudos", 20_000],
  ["MARCO_FUERZAS", "barras", 40_000],
  ["CONFIABILIDAD", "casos", 20_000],
  ["FORM_VARIABLES", "variables", 30],
])("%s takes %s of up to %d rows", (name, key, limit) => {
  return expectRefusal(name, limit, (count, given) => ({ [key]: lengthened(given[key], count) }));
});

const chain = (members) => ({
  nudos: [["nudo", "x", "y"], ...Array.from({ length: members + 1 }, (_, i) => [i + 1, 0, i])],
  barras: [
    ["barra", "i", "j", "E", "A", "I"],
    ...Array.from({ length: members }, (_, i) => [i + 1, i + 1, i + 2, 1, 1, 1]),
  ],
});

test.each([
  ["MARCO_DIAGRAMAS", 200_000, () => ({ ...chain(1000), opciones: "tramos=200" })],
  ["GENERAR_NUDOS", 5000, (count) => ({ alturas: `${count}*3` })],
  ["ESTUDIO_MARCOS", 20_000, () => ({ peraltes: "200*50", alturas: "101*3" })],
  ["SECCION_CIRC", 200, (n) => ({ n })],
  ["INTERACCION", 500, (count) => ({ opciones: `puntos=${count}` })],
  ["INTERACCION_ESBELTA", 20, (count) => ({ esbelteces: column(count, 10) })],
  ["DIRECTRIZ_ESFUERZOS", 10_000, (count) => ({ profundidades: column(count, 10) })],
  [
    "MATERIAL_TABLA",
    100,
    (count, { tabla }) => ({
      tabla: [tabla[0], ...Array.from({ length: count }, (_, i) => [(i + 1) / 1e5, 100])],
    }),
  ],
  ["SIMULACION", 1_000_000, (muestras) => ({ muestras })],
  ["CASOS_ESTUDIO", 2000, (count) => ({ secciones: column(count, SECTION) })],
  ["CALIBRACION_MALLA", 201, (count) => ({ factoresCM: column(count, 1.4) })],
])("%s stops at %d", expectRefusal);
