// The storey methods whose data are a table of columns, or of storeys.
import {
  CHART_SUM,
  chartsSummed,
  inelasticChartsSummed,
  LEMESSURIER,
  lemessurierLoad,
  SMITH_RULE,
  YURA_RULE,
  type StoreyColumn,
  type TangentRule,
} from "../../../src/frames/steel/column-methods";
import { WOOD, woodFactor } from "../../../src/frames/steel/wood";
import { FIXED } from "../../../src/frames/model";
import { badInput, type Grid, type Literal } from "../../boundary/cells";
import { tableFunction, type CellFunction, type TableResult } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, type Parameters, type Values } from "../../boundary/parameter";
import { COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { aliased, label, table, zeroMatters, type Table } from "../../tables/table";
import { psi } from "../stability/length";
import { base } from "./generator";
import { eachRow } from "./each-row";
import { storeyHeight } from "./steel-formulas";
import { inertia, modulus } from "./tables";

const group = "steel";
const MAX_ROWS = 500;

export function single(value: number): TableResult {
  return { table: [[value]], governing: value };
}

/** Every row that is not blank, with its label or else its position. */
export function rowsOf<P extends Parameters & { id: typeof id }>(
  name: string,
  rows: Table<P>,
): (Values<P> & { label: string | number })[] {
  if (rows.size === 0 || rows.size > MAX_ROWS) {
    throw badInput({
      es: `La tabla ${name} debe tener de 1 a ${MAX_ROWS} filas.`,
      en: `The table ${name} must have 1 to ${MAX_ROWS} rows.`,
    });
  }
  return eachRow(name, rows, "id", (row) => {
    const values = rows.readRow(row, CONSISTENT);
    return { ...values, label: (values.id as string | number | undefined) ?? row + 1 };
  }).items;
}

export const id = optional(
  aliased(
    label({ es: "Nombre de la fila.", en: "Name of the row." }),
    "columna",
    "column",
    "entrepiso",
    "storey",
  ),
);
export const columnLoad = quantity("force", COMPRESSION, {
  es: "Carga axial de la columna.",
  en: "Axial load on the column.",
});
const Py = quantity("force", POSITIVE, {
  es: "Carga axial de fluencia, A·Fy.",
  en: "Axial yield load, A·Fy.",
});

export const PRISM = { id, E: modulus, I: inertia, h: aliased(storeyHeight, "altura", "height") };
const RESTRAINED = { ...PRISM, psiA: aliased(psi("A"), "GA"), psiB: aliased(psi("B"), "GB") };

function columnsHelp(more: string): { es: string; en: string } {
  return {
    es: `Tabla con una fila por columna del entrepiso: E, I, h, psiA, psiB${more}, en unidades consistentes.`,
    en: `Table with a row for each column of the storey: E, I, h, psiA, psiB${more}, in consistent units.`,
  };
}

function columnOf(
  row: Values<typeof RESTRAINED> & { label: string | number; P?: number; Py?: number | undefined },
): StoreyColumn {
  const { label, E, I, h, psiA, psiB, P = 0, Py = Infinity } = row;
  return { id: label, EI: E * I, h, psiA, psiB, P, Py };
}

/** Two columns fixed at both ends, so k = 1: each has Pe = 100·π², and Py = 1000. */
const TWO_COLUMNS: Grid<Literal> = [
  ["E", "I", "h", "psiA", "psiB", "P", "Py"],
  [2e7, 8e-5, 4, 0, 0, 50, 1000],
  [2e7, 8e-5, 4, 0, 0, 50, 1000],
];

const LEANING = {
  es: "Una columna articulada en ambos extremos no aporta resistencia.",
  en: "A column pinned at both ends adds no strength.",
};

const PCR_NOMOGRAMA = tableFunction({
  name: "PCR_NOMOGRAMA",
  group,
  summary: {
    es: "Carga crítica elástica de un entrepiso: la suma de las de sus columnas, con k del nomograma.",
    en: "Elastic critical load of a storey: the sum of its columns', with k from the sway chart.",
  },
  notes: LEANING,
  clause: CHART_SUM,
  parameters: { columnas: table(RESTRAINED, columnsHelp("")) },
  example: { args: [TWO_COLUMNS], gives: 1973.9 },
  compute: ({ columnas }, { trace }) =>
    single(chartsSummed(rowsOf("columnas", columnas).map(columnOf), trace)),
});

function inelastic(name: string, author: string, rule: TangentRule, ratio: string): CellFunction {
  return tableFunction({
    name,
    group,
    summary: {
      es: `Carga crítica inelástica de un entrepiso por ${author}: itera el nomograma con ψ por ${ratio}.`,
      en: `Inelastic critical load of a storey by ${author}: it iterates the sway chart with ψ times ${ratio}.`,
    },
    notes: {
      es: "Suma las cargas de las columnas: Py·(1 − a²/2) con a = (k·h/r)/Cc < 1, y la de Euler por encima. No lleva factor de seguridad.",
      en: "It sums the columns' loads: Py·(1 − a²/2) for a = (k·h/r)/Cc < 1, and Euler's above. It holds no safety factor.",
    },
    clause: rule.clause,
    parameters: { columnas: table({ ...RESTRAINED, Py }, columnsHelp(", Py")) },
    example: { args: [TWO_COLUMNS], gives: 1493.4 },
    compute: ({ columnas }, { trace }) =>
      single(inelasticChartsSummed(rowsOf("columnas", columnas).map(columnOf), rule, trace)),
  });
}

const PCR_LEMESSURIER = tableFunction({
  name: "PCR_LEMESSURIER",
  group,
  summary: {
    es: "Carga crítica de un entrepiso por LeMessurier: elástica, o inelástica si las columnas dan Py.",
    en: "Critical load of a storey by LeMessurier: elastic, or inelastic where the columns give Py.",
  },
  notes: {
    es: "Es la ΣP a la que Σ(β·τ·EI/h²) = Σ(1 + CL)·P, con las cargas en proporción a P. τ = 4·p·(1 − p) si p = P/Py pasa de 0.5; β y CL son los elásticos. Ninguna columna pasa de Py.",
    en: "It is the ΣP at which Σ(β·τ·EI/h²) = Σ(1 + CL)·P, with the loads in proportion to P. τ = 4·p·(1 − p) once p = P/Py passes 0.5; β and CL are the elastic ones. No column passes Py.",
  },
  clause: LEMESSURIER,
  parameters: {
    columnas: table(
      { ...RESTRAINED, P: columnLoad, Py: zeroMatters(optional(Py)) },
      columnsHelp(", P, [Py]"),
    ),
  },
  example: { args: [TWO_COLUMNS], gives: 1493.4 },
  compute: ({ columnas }, { trace }) =>
    single(lemessurierLoad(rowsOf("columnas", columnas).map(columnOf), trace)),
});

const PANDEO_WOOD = tableFunction({
  name: "PANDEO_WOOD",
  group,
  summary: {
    es: "Factor de carga crítica elástica de un marco regular, por el método de Wood sobre el marco de Grinter.",
    en: "Elastic critical load factor of a regular frame, by Wood's method on the Grinter frame.",
  },
  clause: WOOD,
  parameters: {
    entrepisos: table(
      {
        id,
        h: PRISM.h,
        EI: quantity("rigidity", POSITIVE, {
          es: "Suma de EI de sus columnas.",
          en: "Sum of EI of its columns.",
        }),
        vigas: aliased(
          quantity("moment", NOT_NEGATIVE, {
            es: "Suma de EI/L de las vigas del piso superior.",
            en: "Sum of EI/L of the beams of the floor above.",
          }),
          "beams",
        ),
        P: quantity("force", COMPRESSION, {
          es: "Carga vertical total sobre el entrepiso.",
          en: "Total vertical load on the storey.",
        }),
      },
      {
        es: "Tabla con una fila por entrepiso, de abajo arriba: h, EI, vigas, P.",
        en: "Table with a row for each storey, from the ground up: h, EI, vigas, P.",
      },
    ),
    opciones: options({ base }),
  },
  example: { args: [[["h", "EI", "vigas", "P"], [4, 3200, 0, 100]]], gives: 4.935 }, // prettier-ignore
  compute({ entrepisos, opciones }, { trace }) {
    const storeys = rowsOf("entrepisos", entrepisos).map(({ h, EI, vigas, P }) => ({
      h,
      EI,
      P,
      beams: vigas,
    }));
    return single(woodFactor(storeys, opciones.base === FIXED, trace));
  },
});

export const STEEL_COLUMN_METHODS = [
  PCR_NOMOGRAMA,
  PCR_LEMESSURIER,
  inelastic("PCR_YURA", "Yura", YURA_RULE, "Fa/F′e"),
  inelastic("PCR_SMITH", "Smith", SMITH_RULE, "a²·(2 − a²)"),
  PANDEO_WOOD,
];
