import { parseFormula, residualOf } from "../../functions/audit/formula";
import { PRINTED_UNITS } from "../../functions/audit/printed-units";
import { takesRow } from "../../functions/audit/row";
import { holds, work } from "../../functions/audit/work";
import { CATALOGUE, findFunction } from "../../functions/catalogue";
import { CONTRACTS } from "../support/contracts";
import {
  column,
  esb,
  exampleArguments,
  HostError,
  invalid,
  noAnswer,
  records,
  spill,
} from "../support/functions";

const _ = undefined;

const CASES = [
  ...CATALOGUE.filter(({ name }) => name !== "MEMORIA").map((declared) => [
    declared.name,
    exampleArguments(declared),
  ]),
  ...CONTRACTS.flatMap(({ explained }) => explained),
];

const ownArguments = (name, args) => args.slice(0, Object.keys(findFunction(name).parameters).length);

/** The header of the column that a table's steps end in. */
const ENDS_IN = Object.fromEntries(
  Object.entries({
    Pu: "COMBINACIONES MARCO_COLUMNAS",
    delta_s: "ENTREPISOS",
    PR: "INTERACCION",
    F: "NZ_FUERZAS",
    M1: "INTERACCION_ESBELTA COLUMNA_METODOS",
    M: "CONTORNO_BIAXIAL MOMENTO_CURVATURA COLUMNA_DEFORMADA MARCO_DIAGRAMAS",
    deformacion: "DIRECTRIZ_ESFUERZOS",
    ux: "MARCO_DESPLAZAMIENTOS MARCO_MODO",
    Mmax: "MARCO_FUERZAS MARCO_ENVOLVENTE",
    Ry: "MARCO_REACCIONES",
    k: "MARCO_LONGITUDES",
    factor: "MARCO_ROTULAS MARCO_CURVA MARCO_METODOS MARCO_DESPLOMES",
    delta_exacto: "MARCO_ENTREPISOS ESTUDIO_MARCOS",
    y: "GENERAR_NUDOS",
    I: "GENERAR_BARRAS",
    Fx: "GENERAR_CARGAS",
    pendiente: "ESTUDIO_ENVOLVENTES",
    exceso: "ESTUDIO_INSEGUROS",
    deriva: "MARCO_PDELTA",
    V: "CURVA_DEBUEN",
    desv: "ESTADISTICAS",
    media: "SIMULACION",
    frecuencia: "SIMULACION_HISTOGRAMA",
    lu: "CASOS_ESTUDIO",
    beta: "CONFIABILIDAD BETA_RESUMEN",
    beta0: "BETA_OBJETIVO",
    objetivo: "CALIBRACION",
  }).flatMap(([header, names]) => names.split(" ").map((name) => [name, header])),
);

/** The cells that may hold the last step's value: one column of a table, and one row of it where one was asked for. */
function resultCells(name, last, grid, asked) {
  if (grid.flat().length === 1 || name.startsWith("VOLADIZO_")) return [grid[0][0]];
  if (name === "CALIBRACION_MALLA") return grid.slice(1).flatMap((row) => row.slice(1));
  const rows = records(grid);
  const chosen = /^#\d+$/.test(asked) ? [rows[asked.slice(1) - 1]] : rows;
  const header = (row) => {
    if (name === "COLUMNAS_NUDOS") return last.simbolo === "lu,y" ? "luy" : "lu";
    if (name === "DIRECTRIZ") return last.simbolo;
    if (name.startsWith("FORM_")) return last.simbolo === "βF" ? "beta_form" : "participacion";
    if (!name.startsWith("COLUMNAS")) return ENDS_IN[name];
    return typeof row.relacion === "number" ? "relacion" : last.simbolo === "Mc,y" ? "Mcy" : "Mc";
  };
  return chosen.map((row) => row[header(row)]);
}

const TITLED = CASES.map(([name, args], index) => [name, index, args]);

test.each(TITLED)("%s (case %i) ends in the function's own result", async (name, _index, args) => {
  const table = await spill("MEMORIA", name, ...args);
  expect(table[0]).toEqual(["paso", "simbolo", "formula", "sustitucion", "valor", "unidad", "referencia"]);
  const last = records(table).at(-1);
  const own = ownArguments(name, args);
  const grid = await spill(name, ...own);
  // A row with no answer holds its reason as text.
  if (last.valor instanceof HostError && grid.flat().length > 1) expect(last.sustitucion).not.toBe("");
  else expect(resultCells(name, last, grid, args[own.length])).toContainEqual(last.valor);
  expect(last.referencia).not.toBe("");
});

test.each(CATALOGUE.map((declared) => [declared.name, declared]))(
  "%s gives its documented example",
  async (name, declared) => {
    const args = exampleArguments(declared);
    const { valor } = records(await spill("MEMORIA", ...(name === "MEMORIA" ? args : [name, ...args]))).at(
      -1,
    );
    const { gives } = declared.example;
    if (typeof gives === "string") expect(valor).toBe(gives);
    else expect(valor).toRoundTo(gives > 1e9 ? gives.toExponential() : gives);
  },
);

describe("a substitution, worked as an auditor would", () => {
  const scope = { key: () => NaN, unit: ({ scale }) => scale };
  const NUMBERS = /(?<![\d.]|e[+-]?)\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\d.]|\/(?:c?m|mm|ft|in)\b)/g;

  /** The text as printed, then with each number moved either way by more than its rounding to seven digits. */
  const readings = (text) => [
    text,
    ...[...text.matchAll(NUMBERS)].flatMap(({ 0: number, index }) =>
      [1 - 1e-6, 1 + 1e-6].map(
        (factor) => text.slice(0, index) + number * factor + text.slice(index + number.length),
      ),
    ),
  ];

  function fault({ sustitucion, valor, unidad }) {
    const formula = parseFormula(sustitucion);
    if (!formula) return "is outside the grammar";
    const all = readings(sustitucion).map(parseFormula);
    if (formula.kind === "comparison" && typeof valor === "string" && valor !== "∞") {
      return all.some((one) => holds(one, scope) === !/^no( cumple)?$/.test(valor))
        ? ""
        : "decides otherwise";
    }
    if (formula.kind === "conditional" && !all.some(({ condition }) => holds(condition, scope))) {
      return "fails its condition";
    }
    const isEquation = formula.kind === "comparison";
    if (isEquation && !residualOf(formula)) return "compares, but its result is a number";
    const [worked, ...moved] = all.map((one) =>
      work(one.kind === "conditional" ? one.value : (residualOf(one) ?? one), scope),
    );
    if (Number.isNaN(worked) && sustitucion.includes("∞")) return ""; // A limit, such as ∞/∞.
    const wanted = isEquation
      ? 0
      : valor === "∞"
        ? Infinity
        : valor * (PRINTED_UNITS.get(unidad)?.scale ?? 1);
    const rounding = moved.reduce((sum, value) => sum + (Math.abs(value - worked) || 0), 0) / 2;
    return worked === wanted || Math.abs(worked - wanted) <= rounding + 1e-12 * Math.abs(wanted)
      ? ""
      : `gives ${worked}, not ${wanted}`;
  }

  test.each(TITLED)("gives the value beside it in %s (case %i)", async (name, _index, args) => {
    const workable = records(await spill("MEMORIA", name, ...args)).filter(
      ({ sustitucion, valor }) => sustitucion !== "" && !(valor instanceof HostError),
    );
    expect(workable.flatMap((row) => (fault(row) ? `${row.sustitucion} ${fault(row)}` : []))).toEqual([]);
  });

  test.each([
    ["(2 m)·(3 kN)", 6.0001, "kN·m", /gives/],
    ["(2 m)·(3 kN)", 6, "tf·m", /gives/],
    ["1 < 2 ≤ 1.9", "cumple", "", /decides/],
    ["1.001² − 1 = 0", 1.001, "", /gives/],
    ["2 x 3", 6, "", /grammar/],
  ])("shows the fault in %s", (sustitucion, valor, unidad, expected) =>
    expect(fault({ sustitucion, valor, unidad })).toMatch(expected),
  );
});

describe("a row of a table function", () => {
  const TABLES = CATALOGUE.filter(takesRow).map((declared) => [declared.name, declared]);

  test.each(TABLES)("of %s ends in a value of that row, and must exist", async (name, declared) => {
    const given = exampleArguments(declared);
    const args = Object.keys(declared.parameters).map((_name, index) => given[index]);
    const table = await spill(name, ...args);
    if (typeof table[0][0] === "number") return; // One value or a matrix, with no rows to name.
    for (const row of new Set([1, Math.ceil((table.length - 1) / 2), table.length - 1])) {
      const steps = await spill("MEMORIA", name, ...args, `#${row}`);
      const [valor] = steps.at(-1).slice(steps.length > 1 ? 4 : 0);
      // A row with no answer has blanks in place of it.
      expect([row, table[row]]).toEqual([
        row,
        expect.arrayContaining([valor instanceof HostError ? "" : valor]),
      ]);
    }
    expect(await spill("MEMORIA", name, ...args, "no such row")).toEqual([[invalid(/fila/)]]);
  });

  test("is chosen by one cell, and its table is one line of the data", () => {
    const [[headers, first], ...settings] = exampleArguments(findFunction("COLUMNAS"));
    const args = ["COLUMNAS", [headers, first, first.with(0, "C2").with(6, 900)], ...settings, _];
    const steps = records(spill("MEMORIA", ...args, "c2"));
    expect(steps[0]).toMatchObject({ paso: "Dato", simbolo: "tabla", valor: "rango de 3×10" });
    expect(steps.find(({ simbolo }) => simbolo === "Pu").valor).toBe(900);
    expect(esb("MEMORIA", ...args, column("C1", "C2"))).toEqual(invalid(/fila es un rango/));
    expect(esb("MEMORIA", ...args, "C1", 1)).toEqual(invalid(/admite 4/));
  });
});

test("inputs and defaults come first", () => {
  const steps = records(spill("MEMORIA", "esb.delta_ns", 375, 1000, _, 1));
  expect(steps.map(({ paso, simbolo, valor }) => [paso, simbolo, valor]).slice(0, 4)).toEqual([
    ["Dato", "Pu", 375],
    ["Dato", "Pc", 1000],
    ["Valor por omisión", "Cm", 1],
    ["Dato", "phiK", 1],
  ]);
  expect(steps.at(-1)).toMatchObject({
    formula: "max(1, Cm / (1 − Pu / (φK·Pc)))",
    sustitucion: "max(1, 1 / (1 − 375 / (1·1000)))",
  });
});

test("a case with no answer shows its steps up to the reason", () => {
  const [check, last] = records(spill("MEMORIA", "DELTA_NS", 800, 1000)).slice(-2);
  expect(check).toMatchObject({ sustitucion: "800 < 0.75·1000", valor: "no cumple" });
  expect(last).toMatchObject({
    sustitucion: expect.stringMatching(/inestable/),
    valor: noAnswer(/inestable/),
  });
});

test("it names the class of concrete that NTC's Ec assumed", () => {
  const { referencia } = records(spill("MEMORIA", "MODULO_EC", 200, "NTC-2004", "MKS")).at(-1);
  expect(referencia).toBe("NTC-2004 1.5.1.4, clase 1, agregado calizo");
});

test("it shows when a column needs a moment to stand", () => {
  const section = "RECT; b=300; h=300; rec=50; As=200; Asp=3000; fc=25; fy=420; unidades=SI";
  const symbols = (N) =>
    records(spill("MEMORIA", "DIRECTRIZ_MU", section, N, 1, 0)).map(({ simbolo }) => simbolo);
  expect(symbols(3000)).toContain("M1,min");
  expect(symbols(500)).not.toContain("M1,min");
});

test.each([
  [["SUMA", 1], /funcion = "SUMA"/],
  [["MEMORIA"], /otra función/],
  [["DELTA_S", 0.1, 2], /admite 1 argumentos/],
  [["DELTA_S", column(0.1, 0.2)], /indice es un rango/],
  [["DELTA_S", -1], /indice = -1/],
  [["DELTA_S"], /Falta indice/],
  [[], /Falta funcion/],
])("%j is refused", (args, message) => expect(esb("MEMORIA", ...args)).toEqual(invalid(message)));
