// The table of cases of a study: every section at every eccentricity, slenderness and load ratio.
import { study } from "../../../src/reliability/clauses";
import type { Zone } from "../../../src/reliability/eccentricities";
import { chosenRow } from "../../audit/row";
import { badInput, type Literal } from "../../boundary/cells";
import { tableFunction } from "../../boundary/define";
import { formatNumber } from "../../boundary/numbers";
import { withDefault, type Parameter } from "../../boundary/parameter";
import { between, quantity, type Bounds } from "../../boundary/quantities";
import { formatQuantity } from "../../boundary/units";
import type { Text } from "../../language";
import { k } from "../shared-arguments";
import { eccentricity, EXAMPLE_SECTION, ZONE_WORDS } from "./column";
import { Rc } from "./parameters";
import { listOf } from "./rows";
import { secciones } from "./sections";

export const MAX_CASES = 20_000;

export const STUDY = {
  zones: Object.keys(ZONE_WORDS) as Zone[],
  slenderness: [0, 10, 15],
  ratios: [0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
  /** Fixed at the base and pinned at the top (4.5.1.2). */
  k: 0.7,
} as const;

function listed<T>(
  item: Parameter<T>,
  help: Text,
  value: readonly T[],
  shown: readonly Literal[],
): Parameter<readonly T[]> {
  return { ...listOf(item, help, MAX_CASES), fallback: { value, shown: shown.join(", ") } };
}

const SLENDERNESS: Bounds = {
  allowed: { es: "Debe ser 0 o un número de 1 a 100.", en: "It must be 0 or a number from 1 to 100." },
  holds: (value) => value === 0 || between(1, 100).holds(value),
};

const HELP = {
  e: { es: "Zonas, o valores de e/h.", en: "Zones, or values of e/h." },
  slenderness: {
    es: "Valores de lu/h; 0 es la columna corta.",
    en: "Values of lu/h; 0 is the short column.",
  },
  ratios: { es: "Valores de Rc.", en: "Values of Rc." },
};

export const CASE_HEADERS = ["id", "seccion", "e", "lu", "k", "Rc", "zona", "grupo", "serie"] as const;

const clause = study("cap. 7, tabla 7.1");

export const CASOS_ESTUDIO = tableFunction({
  name: "CASOS_ESTUDIO",
  group: "reliability",
  summary: {
    es: "Tabla de casos para CONFIABILIDAD: cada sección con cada excentricidad, esbeltez y relación de carga. Sin argumentos, los del estudio.",
    en: "A table of cases for CONFIABILIDAD: each section at each eccentricity, slenderness and load ratio. With no arguments, the study's.",
  },
  notes: {
    es: `Da ${CASE_HEADERS.join(", ")}, hasta ${MAX_CASES} casos. Hay un grupo por cada zona y concreto, y una serie por cada sección.`,
    en: `It gives ${CASE_HEADERS.join(", ")}, up to ${MAX_CASES} cases. There is a grupo for each zone and concrete, and a serie for each section.`,
  },
  clause,
  parameters: {
    secciones,
    excentricidades: listed(eccentricity("none", HELP.e), HELP.e, STUDY.zones, Object.values(ZONE_WORDS)),
    esbelteces: listed(
      quantity("none", SLENDERNESS, HELP.slenderness),
      HELP.slenderness,
      STUDY.slenderness,
      STUDY.slenderness,
    ),
    relaciones: listed(Rc, HELP.ratios, STUDY.ratios, STUDY.ratios),
    k: withDefault(k, STUDY.k),
  },
  example: { args: [EXAMPLE_SECTION, "balanceada", 10, [[0.4, 0.9]]], gives: 9 },
  compute(
    { secciones: sections, excentricidades, esbelteces, relaciones, k: factor },
    { units, trace, row },
  ) {
    const count = sections.length * excentricidades.length * esbelteces.length * relaciones.length;
    if (count > MAX_CASES) {
      throw badInput({
        es: `Las listas dan ${count} casos y el máximo es ${MAX_CASES}.`,
        en: `The lists give ${count} cases and the most is ${MAX_CASES}.`,
      });
    }
    const length = (value: number): number => Number((value / units.length.scale).toPrecision(15));
    const cases = sections.flatMap(({ section: { h, fc }, text }, i) =>
      excentricidades.flatMap((e) => {
        const zone = typeof e === "number" ? `e/h=${formatNumber(e)}` : ZONE_WORDS[e];
        const group = `${zone}, ${formatQuantity([fc, "stress"], units)}`;
        const given = typeof e === "number" ? length(e * h) : zone;
        return esbelteces.flatMap((ratio) =>
          relaciones.map((dead) => ({
            h,
            ratio,
            cells: [text, given, length(ratio * h), factor, dead, zone, group, i + 1],
          })),
        );
      }),
    );
    const { h = NaN, ratio = NaN } =
      cases[
        row === undefined
          ? 0
          : chosenRow(
              row,
              cases.map((_, i) => i + 1),
            )
      ] ?? {};
    trace?.({
      name: "caseLength",
      symbol: "lu",
      formula: "{lu/h}·{h}",
      values: { "lu/h": ratio, h: [h, "size"] },
      result: [ratio * h, "length"],
      clause,
    });
    return {
      table: [CASE_HEADERS, ...cases.map(({ cells }, i) => [i + 1, ...cells])],
      governing: length(ratio * h),
    };
  },
});
