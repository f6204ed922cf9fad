// Means of β over a table of designs.
import type { Work } from "../../../src/numerics/work";
import { spreadOf } from "../../../src/reliability/calibration";
import { study } from "../../../src/reliability/clauses";
import type { LoadFactors } from "../../../src/reliability/loads";
import { chosenRow } from "../../audit/row";
import { badInput, Block, fold } from "../../boundary/cells";
import { longTableFunction, type Context, type TableResult } from "../../boundary/define";
import { options } from "../../boundary/options";
import { refuse, type Parameter } from "../../boundary/parameter";
import { CONSISTENT } from "../../boundary/units";
import {
  bundled,
  EXAMPLE_DESIGNS,
  INDEX_OPTIONS,
  indicesOf,
  membersOf,
  readDesigns,
  tabla,
  type DesignTable,
  type IndexOptions,
} from "./designs";
import { FACTOR_OPTIONS, factorsOf } from "./parameters";

const KEYS = ["grupo", "Rc", "zona", "esbeltez", "fc"] as const;

type Key = (typeof KEYS)[number];

const clause = study("cap. 9");

/** The row with the lowest mean governs. */
function* means(
  rows: DesignTable,
  keys: readonly Key[],
  header: "beta" | "beta0",
  factors: LoadFactors,
  given: IndexOptions,
  { trace, row }: Context,
): Work<TableResult> {
  const designs = yield* readDesigns(rows);
  const β = yield* indicesOf(designs, given, 1)(factors);
  const lines = bundled(designs, (design) =>
    keys.map((key) => rows.read(design.row, key, CONSISTENT) ?? ""),
  ).map((bundle) => {
    const members = membersOf(bundle, designs, β);
    return { labels: bundle.labels, members, ...spreadOf(members) };
  });

  const lowest = lines.reduce((low, line) => (line.mean < low.mean ? line : low));
  const shown =
    row === undefined
      ? lowest
      : (lines[
          chosenRow(
            row,
            lines.map(({ labels }) => labels.join("; ")),
          )
        ] ?? lowest);
  if (trace) {
    const total = shown.members.reduce((sum, [, weight]) => sum + weight, 0);
    const values = { Σpβ: shown.mean * total, Σp: total };
    trace({ name: "caseCount", symbol: "n", result: shown.count, clause });
    trace({ name: "weightedSum", symbol: "Σpβ", result: values.Σpβ, clause });
    trace({ name: "totalWeight", symbol: "Σp", result: total, clause });
    trace({
      name: "meanIndex",
      symbol: header === "beta" ? "β" : "β0",
      formula: "{Σpβ} / {Σp}",
      values,
      result: shown.mean,
      clause,
    });
  }
  return {
    table: [
      [...keys, "casos", header, "minimo", "maximo"],
      ...lines.map(({ labels, count, mean, least, greatest }) => [...labels, count, mean, least, greatest]),
    ],
    governing: shown.mean,
  };
}

export const BETA_OBJETIVO = longTableFunction({
  name: "BETA_OBJETIVO",
  group: "reliability",
  summary: {
    es: "Índice objetivo β0 de cada grupo de diseños: la media ponderada de β con los factores de carga actuales.",
    en: "The target index β0 of each group of designs: the weighted mean of β under the present load factors.",
  },
  notes: {
    es: "Da grupo, casos, beta0, minimo y maximo. Sin la columna grupo, todos los casos forman uno.",
    en: "It gives grupo, casos, beta0, minimo and maximo. With no grupo column, all the cases form one.",
  },
  clause,
  parameters: { tabla, opciones: options({ ...FACTOR_OPTIONS, ...INDEX_OPTIONS }) },
  example: { args: [EXAMPLE_DESIGNS], gives: 4.0565 },
  compute: ({ tabla: rows, opciones }, context) =>
    means(rows, ["grupo"], "beta0", factorsOf(opciones), opciones, context),
});

const allowed = {
  es: `Use una o varias de ${KEYS.join(", ")}, separadas por punto y coma.`,
  en: `Use one or more of ${KEYS.join(", ")}, separated by semicolons.`,
};

const por: Parameter<readonly Key[]> = {
  help: { es: "Las columnas por las que se agrupa.", en: "The columns to group by." },
  allowed,
  isSetting: true,
  read(input, name) {
    const words = input instanceof Block ? [""] : String(input).split(/[;,]/);
    const keys = words.map((word) => {
      const key = KEYS.find((known) => fold(known) === fold(word));
      if (!key) throw refuse(name, input, allowed);
      return key;
    });
    return [...new Set(keys)];
  },
};

export const BETA_RESUMEN = longTableFunction({
  name: "BETA_RESUMEN",
  group: "reliability",
  summary: {
    es: "β contra la relación de carga, la excentricidad, la esbeltez o el concreto, con los factores de carga que se den.",
    en: "β against load ratio, eccentricity, slenderness or concrete, under the load factors given.",
  },
  notes: {
    es: "Da las columnas de por y luego casos, beta (la media ponderada), minimo y maximo, en el orden en que aparece cada valor.",
    en: "It gives the columns of por and then casos, beta (the weighted mean), minimo and maximo, in the order in which each value appears.",
  },
  clause: study("cap. 8"),
  parameters: { tabla, por, ...FACTOR_OPTIONS, opciones: options(INDEX_OPTIONS) },
  example: { args: [EXAMPLE_DESIGNS, "Rc"], gives: 3.9758 },
  compute(values, context) {
    const absent = values.por.find((key) => !values.tabla.has(key));
    if (absent)
      throw badInput({ es: `tabla no tiene la columna ${absent}.`, en: `tabla has no column ${absent}.` });
    return means(values.tabla, values.por, "beta", factorsOf(values), values.opciones, context);
  },
});
