// The statistics of a column's properties: the defaults, and the table that replaces them.
import type { Dimension } from "../../../src/quantity";
import { study } from "../../../src/reliability/clauses";
import {
  defaultStatistic,
  isSameNominal,
  PROPERTIES,
  type Property,
  type Statistic,
} from "../../../src/reliability/statistics";
import type { ReinforcedSection } from "../../../src/sections/section";
import { outlineOf } from "../../../src/sections/shapes";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import { badInput } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { tableFunction } from "../../boundary/define";
import { optional } from "../../boundary/parameter";
import { between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { formatQuantity, type UnitSystem } from "../../boundary/units";
import { aliased, table, type Table } from "../../tables/table";
import { EXAMPLE_SECTION } from "./column";
import { distribution, SHARE } from "./parameters";
import { filledRows, inRow, tooManyRows } from "./rows";
import { secciones } from "./sections";

export const PROPERTY_NAMES: Readonly<Record<Property, { symbol: string; dimension: Dimension }>> = {
  fc: { symbol: "fc", dimension: "stress" },
  fy: { symbol: "fy", dimension: "stress" },
  b: { symbol: "b", dimension: "size" },
  h: { symbol: "h", dimension: "size" },
  cover: { symbol: "rec", dimension: "size" },
};

const ORIGINS: Readonly<Record<Statistic["origin"], { word: string; clause: string }>> = {
  printed: { word: "estudio", clause: study("5.2, tabla 7.2") },
  extended: { word: "extrapolada", clause: study("5.2, tabla 7.2 y anexo A, extrapolados") },
  assumed: { word: "supuesta", clause: "Supuesta: el estudio no la da" },
  given: { word: "dada", clause: "estadisticas" },
};

/** A mean further than this from its nominal value is in another unit, or meant for another one. */
const BIAS = between(0.5, 2);

export const desv = aliased(
  optional(
    quantity("none", NOT_NEGATIVE, {
      es: "Desviación estándar; con 0 es constante.",
      en: "Standard deviation; with 0 it is constant.",
    }),
  ),
  "desviacion",
  "desviacion estandar",
  "sigma",
  "deviation",
  "sd",
);

export const cov = optional(
  quantity("none", SHARE, {
    es: "Coeficiente de variación, en lugar de desv.",
    en: "Coefficient of variation, in place of desv.",
  }),
);

export const distribucion = aliased(
  distribution({ es: "de la variable", en: "the variable" }, "normal"),
  "distribution",
);

/** A blank can arrive as 0, so a 0 beside a value of the other is no conflict. */
export function deviationOf(
  given: { desv: number | undefined; cov: number | undefined },
  mean: number,
): number | undefined {
  if (given.desv && given.cov)
    throw badInput({ es: "Dé desv o cov, no ambas.", en: "Give desv or cov, not both." });
  return given.cov ? given.cov * Math.abs(mean) : (given.desv ?? given.cov);
}

const COLUMNS = {
  variable: choice<Property>(
    { fc: "fc", fy: "fy", b: "b", h: "h", rec: "cover" },
    { es: "La propiedad; h es también el diámetro.", en: "The property; h is also the diameter." },
    { D: "h", recubrimiento: "cover", cover: "cover" },
  ),
  nominal: optional(
    quantity("none", POSITIVE, {
      es: "El valor nominal al que se aplica la fila; en blanco, a todos los demás.",
      en: "The nominal value that the row applies to; when blank, all the others.",
    }),
  ),
  media: aliased(optional(quantity("none", POSITIVE, { es: "Media.", en: "Mean." })), "mean"),
  sesgo: aliased(
    optional(
      quantity("none", BIAS, {
        es: "Media entre valor nominal, en lugar de media.",
        en: "Mean over nominal value, in place of media.",
      }),
    ),
    "bias",
  ),
  desv,
  cov,
  distribucion,
};

export const estadisticas = optional(
  table(COLUMNS, {
    es: "Tabla que sustituye estadísticas, en las unidades de la sección, como la que da ESTADISTICAS. Lo que no diga conserva su valor por omisión.",
    en: "A table that replaces statistics, in the section's units, like the one that ESTADISTICAS gives. Whatever it leaves out keeps its default.",
  }),
);

const MAX_ROWS = 1000;

interface Override {
  readonly property: Property;
  readonly nominal: number | undefined;
  apply(nominal: number): Statistic;
}

function readOverride(rows: Table<typeof COLUMNS>, row: number, units: UnitSystem): Override {
  const { variable: property, distribucion: shape, ...given } = rows.readRow(row, units);
  const { symbol, dimension } = PROPERTY_NAMES[property];
  const { scale } = units[dimension];
  const show = (value: number): string => formatQuantity([value, dimension], units);
  if (given.media && given.sesgo)
    throw badInput({ es: "Dé media o sesgo, no ambos.", en: "Give media or sesgo, not both." });
  const spread = { desv: given.desv === undefined ? undefined : given.desv * scale, cov: given.cov };
  deviationOf(spread, 1);

  let firstUse: number | undefined;
  const meanFor = (nominal: number, usual: number): number => {
    if (given.media === undefined) return given.sesgo === undefined ? usual : given.sesgo * nominal;
    const mean = given.media * scale;
    firstUse ??= nominal;
    if (!isSameNominal(firstUse, nominal)) {
      const both = [show(firstUse), show(nominal)];
      throw badInput({
        es: `Una sola media de ${symbol} no sirve para ${both.join(" y ")}. Dé la columna nominal, o use sesgo.`,
        en: `One mean of ${symbol} cannot serve both ${both.join(" and ")}. Give the nominal column, or use sesgo.`,
      });
    }
    if (BIAS.holds(mean / nominal)) return mean;
    throw badInput({
      es: `La media de ${symbol}, ${show(mean)}, debe estar entre la mitad y el doble del valor nominal, ${show(nominal)}.`,
      en: `The mean of ${symbol}, ${show(mean)}, must lie between half and twice the nominal value, ${show(nominal)}.`,
    });
  };
  const apply = (nominal: number): Statistic => {
    const usual = defaultStatistic(property, nominal);
    const mean = meanFor(nominal, usual.mean);
    const deviation = deviationOf(spread, mean) ?? usual.deviation;
    return { distribution: shape, mean, deviation, origin: "given" };
  };
  return {
    property,
    nominal: given.nominal === undefined ? undefined : given.nominal * scale,
    apply: (nominal) => inRow("estadisticas", rows, row, () => apply(nominal)),
  };
}

export type Statistics = (section: ReinforcedSection) => Statistic[];

/** The way to get a section's statistics, one for each of `PROPERTIES`. */
export function statisticsOf(rows: Table<typeof COLUMNS> | undefined, units: UnitSystem): Statistics {
  const overrides: Override[] = [];
  const find = (property: Property, nominal: number | undefined): Override | undefined =>
    overrides.find(
      (known) =>
        known.property === property &&
        (nominal === undefined || known.nominal === undefined
          ? known.nominal === nominal
          : isSameNominal(known.nominal, nominal)),
    );
  if (rows) {
    if (rows.size > MAX_ROWS) throw tooManyRows("estadisticas", rows.size, MAX_ROWS);
    for (const row of filledRows(rows)) {
      inRow("estadisticas", rows, row, () => {
        const override = readOverride(rows, row, units);
        if (find(override.property, override.nominal)) {
          throw badInput({
            es: "Repite la variable y el valor nominal de otra fila.",
            en: "It repeats another row's variable and nominal value.",
          });
        }
        overrides.push(override);
      });
    }
  }
  return (section) =>
    PROPERTIES.map((property): Statistic => {
      const nominal = section[property];
      if (property === "b" && outlineOf(section).hasDiameter) {
        return { distribution: "normal", mean: nominal, deviation: 0, origin: "assumed" }; // It follows h.
      }
      return (
        (find(property, nominal) ?? find(property, undefined))?.apply(nominal) ??
        defaultStatistic(property, nominal)
      );
    });
}

function traceStatistic(
  property: Property,
  { distribution: shape, mean, deviation, origin }: Statistic,
  trace: Trace,
): void {
  const { symbol, dimension } = PROPERTY_NAMES[property];
  const { clause } = ORIGINS[origin];
  trace({ name: "variableMean", symbol: `μ,${symbol}`, formula: shape, result: [mean, dimension], clause });
  trace({ name: "variableDeviation", symbol: `σ,${symbol}`, result: [deviation, dimension], clause });
}

export function traceStatistics(statistics: readonly Statistic[], trace: Trace | undefined): void {
  PROPERTIES.forEach(
    (property, i) => trace && statistics[i] && traceStatistic(property, statistics[i], trace),
  );
}

const HEADERS = ["variable", "nominal", "media", "desv", "distribucion", "unidad", "origen"];

export const ESTADISTICAS = tableFunction({
  name: "ESTADISTICAS",
  group: "reliability",
  summary: {
    es: "Las estadísticas de f'c, fy, b, h y recubrimiento con que se simulan unas secciones.",
    en: "The statistics of f'c, fy, b, h and cover with which some sections are simulated.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}. El origen es "estudio", "extrapolada", "supuesta" o "dada". Una copia editada sirve como argumento estadisticas.`,
    en: `It gives ${HEADERS.join(", ")}. The origen is "estudio", "extrapolada", "supuesta" or "dada". An edited copy serves as the estadisticas argument.`,
  },
  clause: study("5.2, tabla 7.2"),
  parameters: { secciones, estadisticas },
  example: {
    args: [
      EXAMPLE_SECTION,
      [
        ["variable", "sesgo", "cov"],
        ["fc", 1.1, 0.15],
      ],
    ],
    gives: 41.25,
  },
  compute(values, { units, trace, row }) {
    const statistics = statisticsOf(values.estadisticas, units);
    const all = values.secciones.flatMap(({ section }) =>
      statistics(section).flatMap((statistic, order) => {
        const property = PROPERTIES[order] ?? "b";
        return property === "b" && outlineOf(section).hasDiameter
          ? []
          : { order, property, nominal: section[property], statistic };
      }),
    );
    const lines = all
      .sort((a, b) => a.order - b.order || a.nominal - b.nominal)
      .filter(
        ({ order, nominal }, i) =>
          order !== all[i - 1]?.order || !isSameNominal(nominal, all[i - 1]?.nominal ?? 0),
      );
    const cells = lines.map(({ property, nominal, statistic }) => {
      const { symbol, dimension } = PROPERTY_NAMES[property];
      const { scale, label } = units[dimension];
      // 15 digits are all that a cell holds, and they undo the rounding of the conversion.
      const shown = (value: number): number => Number((value / scale).toPrecision(15));
      const { distribution: shape, mean, deviation, origin } = statistic;
      return [
        symbol,
        shown(nominal),
        shown(mean),
        shown(deviation),
        shape,
        label,
        ORIGINS[origin].word,
      ] as const;
    });
    const at =
      row === undefined
        ? 0
        : chosenRow(
            row,
            cells.map(([symbol]) => symbol),
          );
    if (trace && lines[at]) traceStatistic(lines[at].property, lines[at].statistic, trace);
    return { table: [HEADERS, ...cells], governing: cells[at]?.[3] ?? NaN };
  },
});
