// FORM beside Cornell's index, checked by importance sampling: for a table of variables, and for a column.
import { FORM_CLAUSE, study } from "../../../src/reliability/clauses";
import { cornellIndex } from "../../../src/reliability/cornell";
import { designStrength } from "../../../src/reliability/design-strength";
import { designIndex } from "../../../src/reliability/loads";
import { loadTerms, momentsOf, type Role, type Term } from "../../../src/reliability/margin";
import { strengthDimension } from "../../../src/reliability/random-column";
import { PROPERTIES } from "../../../src/reliability/statistics";
import { badInput } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { options } from "../../boundary/options";
import { missing, refuse, type Values } from "../../boundary/parameter";
import { ANY_SIGN, POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { aliased, label, table } from "../../tables/table";
import { simulatingFunction } from "../../pool/define";
import { simulate } from "../../pool/run";
import { COLUMN, columnOf, DESIGN_OPTIONS, EXAMPLE_SECTION } from "./column";
import { FORM_NOTES, formTable } from "./form-table";
import {
  FACTOR_OPTIONS,
  factorsOf,
  LOAD_DISTRIBUTION_OPTIONS,
  loadDistributionsOf,
  Rc,
  sampleCount,
  semilla,
  serie,
  VARIATION_OPTIONS,
  variationOf,
} from "./parameters";
import { filledRows, inRow, tooManyRows } from "./rows";
import { strengthExperiment, traceSimulation } from "./simulation";
import {
  cov,
  desv,
  deviationOf,
  distribucion,
  estadisticas,
  PROPERTY_NAMES,
  statisticsOf,
  traceStatistics,
} from "./statistics";

const muestras = sampleCount(10_000);

const COLUMNS = {
  variable: aliased(label({ es: "Nombre de la variable.", en: "The variable's name." }), "nombre", "name"),
  papel: aliased(
    choice<Role>(
      {
        resistencia: "resistance",
        carga: "load",
        factor_resistencia: "resistanceFactor",
        factor_carga: "loadFactor",
      },
      { es: "Su lugar en el margen.", en: "Its place in the margin." },
      {
        resistance: "resistance",
        load: "load",
        "resistance factor": "resistanceFactor",
        "load factor": "loadFactor",
      },
    ),
    "role",
  ),
  media: aliased(quantity("none", ANY_SIGN, { es: "Media.", en: "Mean." }), "mean"),
  desv,
  cov,
  distribucion,
};

const MAX_VARIABLES = 30;

function termOf(given: Values<typeof COLUMNS>): Term {
  const { papel: role, media: mean, distribucion: distribution } = given;
  const deviation = deviationOf(given, mean);
  if (deviation === undefined) throw missing("desv", { es: "Dé desv o cov.", en: "Give desv or cov." });
  if (mean <= 0 && (distribution === "lognormal" || role !== "load"))
    throw refuse("media", mean, POSITIVE.allowed);
  return { role, distribution, mean, deviation };
}

export const FORM_VARIABLES = simulatingFunction({
  name: "FORM_VARIABLES",
  group: "reliability",
  summary: {
    es: "β por Cornell, por FORM y por muestreo, con la participación de cada variable normal, lognormal o de Gumbel.",
    en: "β by Cornell, by FORM and by sampling, with the share of each normal, lognormal or Gumbel variable.",
  },
  notes: {
    es: `El margen es la suma de las resistencias por sus factores, menos la suma de las cargas por los suyos; las variables son independientes. ${FORM_NOTES.es}`,
    en: `The margin is the sum of the resistances times their factors, less the sum of the loads times theirs; the variables are independent. ${FORM_NOTES.en}`,
  },
  clause: FORM_CLAUSE,
  parameters: {
    variables: table(COLUMNS, {
      es: `Hasta ${MAX_VARIABLES} variables, con encabezados, en unidades consistentes.`,
      en: `Up to ${MAX_VARIABLES} variables, with headers, in consistent units.`,
    }),
    muestras,
    semilla,
  },
  example: {
    args: [
      [
        ["variable", "papel", "media", "cov", "distribucion"],
        ["R", "resistencia", 200, 0.1, "lognormal"],
        ["S", "carga", 100, 0.15, "lognormal"],
      ],
    ],
    gives: 3.897,
  },
  *compute({ variables: rows, muestras: count, semilla: seed }, context) {
    const filled = filledRows(rows);
    if (filled.length > MAX_VARIABLES) throw tooManyRows("variables", filled.length, MAX_VARIABLES);
    const given = filled.map((row) =>
      inRow("variables", rows, row, () => {
        const values = rows.readRow(row, CONSISTENT);
        return { label: values.variable, term: termOf(values) };
      }),
    );
    const terms = given.map(({ term }) => term);
    if (!terms.some(({ role }) => role === "resistance") || !terms.some(({ role }) => role === "load")) {
      throw badInput({
        es: "variables necesita al menos una fila con papel resistencia y otra con papel carga.",
        en: "variables needs at least one row whose papel is resistencia and one whose papel is carga.",
      });
    }
    const cornell = cornellIndex(momentsOf(terms, "resistance"), momentsOf(terms, "load"), context.trace);
    const names = given.map(({ label: name }, i) => ({
      label: name,
      symbol: `x${i + 1}`,
      dimension: "none" as const,
    }));
    return yield* formTable(
      { margin: { terms }, names, dimension: "none", cornell, stream: { seed, series: 0 }, count },
      context,
    );
  },
});

export const FORM_COLUMNA = simulatingFunction({
  name: "FORM_COLUMNA",
  group: "reliability",
  summary: {
    es: "β de una columna por Cornell, por FORM y por muestreo, con la participación de sus materiales, dimensiones y cargas.",
    en: "A column's β by Cornell, by FORM and by sampling, with the share of its materials, sizes and loads.",
  },
  notes: {
    es: `El margen es R(fc, fy, b, h, rec) − analisis·(muerta + viva), con la resistencia de SIMULACION y la carga que agota RESISTENCIA_DISENO. ${FORM_NOTES.es}`,
    en: `The margin is R(fc, fy, b, h, rec) − analisis·(muerta + viva), with the strength of SIMULACION and the load that uses up RESISTENCIA_DISENO. ${FORM_NOTES.en}`,
  },
  clause: `${FORM_CLAUSE}; ${study("cap. 2")}`,
  parameters: {
    ...COLUMN,
    Rc,
    muestras,
    semilla,
    estadisticas,
    opciones: options({
      ...FACTOR_OPTIONS,
      ...VARIATION_OPTIONS,
      ...LOAD_DISTRIBUTION_OPTIONS,
      ...DESIGN_OPTIONS,
      serie,
    }),
  },
  example: {
    args: [
      EXAMPLE_SECTION,
      0,
      0,
      0.65,
      500,
      1,
      [
        ["variable", "desv"],
        ["rec", 0.5],
      ],
    ],
    gives: 4.887,
  },
  *compute(values, context) {
    const { units, trace } = context;
    const { opciones, muestras: count } = values;
    const variables = statisticsOf(values.estadisticas, units)(values.seccion.section);
    const column = { ...columnOf(values, trace), variables };
    const dimension = strengthDimension(column);
    const Rd = designStrength(
      column,
      { printing: units.printing, βd: values.Rc, leastEccentricity: opciones.emin },
      trace,
    );
    traceStatistics(variables, trace);

    const stream = { seed: values.semilla, series: opciones.serie };
    const R = yield* simulate(strengthExperiment(column, stream, count));
    traceSimulation(R, dimension, trace);
    const design = { R, Rd, Rc: values.Rc, dimension };
    const [factors, variation] = [factorsOf(opciones), variationOf(opciones)];
    const cornell = designIndex(design, factors, variation, trace);
    const terms = loadTerms(design, factors, variation, loadDistributionsOf(opciones));
    const names = [
      ...PROPERTIES.map((property) => PROPERTY_NAMES[property]),
      { symbol: "muerta", dimension },
      { symbol: "viva", dimension },
      { symbol: "analisis", dimension: "none" as const },
    ].map((name) => ({ ...name, label: name.symbol }));
    return yield* formTable({ margin: { column, terms }, names, dimension, cornell, stream, count }, context);
  },
});
