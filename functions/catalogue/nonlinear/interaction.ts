import type { Column } from "../../../src/nonlinear/column";
import { INTERACTION_POINTS, interactionLoads, interactionPoint } from "../../../src/nonlinear/interaction";
import { columnStrength } from "../../../src/nonlinear/strength";
import { NoAnswer } from "../../../src/no-answer";
import { badInput, type Result } from "../../boundary/cells";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { numberList, type Bounds } from "../../boundary/quantities";
import { explainReason } from "../../boundary/reasons";
import { OUTCOME_WORDS } from "../../texts/results";
import { seccion } from "../sections/section-text";
import { costOf, ea, EXAMPLE_SECTION, METHOD_OPTIONS } from "./column";
import { chosenPoint } from "./curves";
import { lawsOf } from "./laws";

export const INTERACTION_HEADERS = ["Le_h", "N", "M1", "M1_min", "M", "modo"] as const;

export const DEFAULT_SLENDERNESS: readonly number[] = [0, 10, 20, 30, 40];

const MAX_CURVES = 20;

const SLENDERNESS: Bounds = {
  allowed: { es: "Cada una debe ser 0, o de 1 a 200.", en: "Each must be 0, or from 1 to 200." },
  holds: (ratio) => ratio === 0 || (ratio >= 1 && ratio <= 200),
};

/** Cheaper diagrams are given at once. See `slicedFunction`. */
const QUICK = 20;

export const INTERACCION_ESBELTA = longTableFunction({
  name: "INTERACCION_ESBELTA",
  group: "column",
  summary: {
    es: "Diagramas de interacción no lineales: el de la sección, por agotamiento, y los de la columna para varias esbelteces.",
    en: "Nonlinear interaction diagrams: the section's, by exhaustion, and the column's for several slenderness ratios.",
  },
  notes: {
    es: `Da un encabezado (${INTERACTION_HEADERS.join(", ")}) y ${INTERACTION_POINTS} filas por esbeltez, de N = 0 a la mayor carga. Le_h = 0 es la sección sola, sin ea. M1 y M1_min son los de DIRECTRIZ_MU y DIRECTRIZ_MMIN, y M incluye el segundo orden. Sin opciones es nominal.`,
    en: `It gives a header (${INTERACTION_HEADERS.join(", ")}) and ${INTERACTION_POINTS} rows for each ratio, from N = 0 to the largest load. Le_h = 0 is the section alone, with no ea. M1 and M1_min are those of DIRECTRIZ_MU and DIRECTRIZ_MMIN, and M includes second-order effects. With no options it is nominal.`,
  },
  clause: "Método de las directrices, 2.3",
  parameters: {
    seccion,
    esbelteces: {
      ...numberList(SLENDERNESS, { es: "Los valores de Le/h.", en: "The values of Le/h." }),
      fallback: { value: DEFAULT_SLENDERNESS, shown: DEFAULT_SLENDERNESS.join(", ") },
    },
    ea,
    opciones: options(METHOD_OPTIONS),
  },
  example: { args: [EXAMPLE_SECTION, [[0, 12.5, 25]]], gives: 36.595 },
  *compute(values, { units, trace, row }) {
    const { seccion: stated, esbelteces, opciones } = values;
    if (esbelteces.length > MAX_CURVES) {
      throw badInput({
        es: `esbelteces tiene ${esbelteces.length} valores y admite hasta ${MAX_CURVES}.`,
        en: `esbelteces has ${esbelteces.length} values and takes up to ${MAX_CURVES}.`,
      });
    }
    const { section } = stated;
    const laws = lawsOf(opciones, stated);
    const isLong = costOf(values) > QUICK;
    const { force, moment } = units;

    const rows: Result[][] = [];
    const cases: (Column & { N: number })[] = [];
    for (const slenderness of esbelteces) {
      const column: Column =
        slenderness === 0
          ? { section, laws, Le: 0, ea: 0 }
          : {
              section,
              laws,
              Le: slenderness * section.h,
              ea: values.ea,
              ratio: opciones.extremos,
              method: opciones.metodo,
            };
      for (const N of interactionLoads(column)) {
        if (isLong) yield rows.length / (esbelteces.length * INTERACTION_POINTS);
        const point = interactionPoint(column, N);
        const rest =
          point instanceof NoAnswer
            ? ["", "", "", explainReason(point, units).es]
            : [
                point.M1 / moment.scale,
                point.smallest / moment.scale,
                point.M / moment.scale,
                OUTCOME_WORDS[point.mode],
              ];
        rows.push([slenderness, N / force.scale, ...rest]);
        cases.push({ ...column, N });
      }
    }

    // By default MEMORIA explains the largest moment of all.
    const moments = rows.map(([, , M1]) => (typeof M1 === "number" ? M1 : -Infinity));
    const chosen = trace && (chosenPoint(cases, row) ?? cases[moments.indexOf(Math.max(...moments))]);
    const governing = chosen ? columnStrength(chosen, trace).largest / moment.scale : "";
    return { table: [INTERACTION_HEADERS, ...rows], governing };
  },
});
