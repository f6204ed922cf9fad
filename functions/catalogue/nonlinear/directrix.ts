// A slender column's strength, as one number.
import { largestLoad } from "../../../src/nonlinear/largest-load";
import { columnStrength, smallestMoment, traceSmallestMoment } from "../../../src/nonlinear/strength";
import { options } from "../../boundary/options";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import { columnOf, costOf, ea, EXAMPLE, EXAMPLE_SECTION, Le, METHOD_OPTIONS, N } from "./column";
import { slicedFunction } from "./sliced";
import { seccion } from "../sections/section-text";

const clause = "Método de las directrices, 2.1, 2.2";

const opciones = options(METHOD_OPTIONS);

export const DIRECTRIZ_MU = slicedFunction({
  name: "DIRECTRIZ_MU",
  group: "column",
  summary: {
    es: "Mayor momento de primer orden que resiste una columna esbelta bajo N, por el método de la columna modelo.",
    en: "The largest first-order moment that a slender column carries under N, by the model-column method.",
  },
  notes: {
    es: "Sin opciones es una resistencia nominal, sin factores de reducción ni flujo plástico, con momentos iguales en los extremos y respecto al centroide de la sección bruta. Si la columna se aplasta o pandea bajo N, da #N/A. Con acero desigual y carga alta puede haber también un momento mínimo: revise DIRECTRIZ_MMIN.",
    en: "With no options it is a nominal strength, with no resistance factors or creep, for equal end moments taken about the gross section's centroid. When N alone crushes or buckles the column, it gives #N/A. With unequal steel and a high load there can also be a smallest moment: check DIRECTRIZ_MMIN.",
  },
  clause,
  parameters: { seccion, N, Le, ea, opciones },
  returns: "moment",
  example: EXAMPLE,
  cost: costOf,
  compute: (values, { trace }) => columnStrength(columnOf(values), trace).largest,
});

export const DIRECTRIZ_MMIN = slicedFunction({
  name: "DIRECTRIZ_MMIN",
  group: "column",
  summary: {
    es: "Menor momento de primer orden que resiste una columna esbelta bajo N: 0, salvo con acero desigual y carga alta.",
    en: "The smallest first-order moment that a slender column carries under N: 0, except with unequal steel and a high load.",
  },
  notes: {
    es: "Si es mayor que 0, la columna falla con N centrada, y solo resiste los momentos entre este y DIRECTRIZ_MU.",
    en: "When it is above 0, the column fails with N centred, and carries only the moments between this one and DIRECTRIZ_MU.",
  },
  clause,
  parameters: { seccion, N, Le, ea, opciones },
  returns: "moment",
  example: {
    args: [{ name: "SECCION_RECT", args: [30, 30, 5, 2, 30, 250, 4200, "MKS"] }, 300, 1, 0],
    gives: 9.256,
  },
  cost: (values) => 2 * costOf(values),
  compute(values, { trace }) {
    const range = columnStrength(columnOf(values), trace);
    const smallest = smallestMoment(range);
    if (trace && smallest > 0) range.explainLeast?.(trace);
    if (trace) traceSmallestMoment(smallest, trace);
    return smallest;
  },
});

/** About as many loads are tried. */
const SEARCH_COST = 20;

export const DIRECTRIZ_NU = slicedFunction({
  name: "DIRECTRIZ_NU",
  group: "column",
  summary: {
    es: "Mayor carga axial que resiste una columna esbelta con la excentricidad de primer orden e1.",
    en: "The largest axial load that a slender column carries at the first-order eccentricity e1.",
  },
  notes: {
    es: "Invierte DIRECTRIZ_MU, y sin opciones es nominal. Con acero desigual y e1 pequeña puede regir la flexión en sentido contrario: entonces invierte DIRECTRIZ_MMIN. Con e1 = ea = 0 da la carga de pandeo o de aplastamiento.",
    en: "It inverts DIRECTRIZ_MU, and with no options it is nominal. With unequal steel and a small e1, bending the other way can govern: it then inverts DIRECTRIZ_MMIN. With e1 = ea = 0 it gives the buckling or squash load.",
  },
  clause,
  parameters: {
    seccion,
    e1: quantity("length", NOT_NEGATIVE, {
      es: "Excentricidad de primer orden, M1/N, desde el centroide de la sección bruta.",
      en: "First-order eccentricity, M1/N, from the gross section's centroid.",
    }),
    Le,
    ea,
    opciones,
  },
  returns: "force",
  example: { args: [EXAMPLE_SECTION, 0.295656, 5, 0], gives: 104.04 },
  cost: (values) => SEARCH_COST * costOf(values),
  compute: (values, { trace }) => largestLoad(columnOf(values), values.e1, trace),
});
