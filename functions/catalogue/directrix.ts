import { directrices, DIRECTRIX_POINTS } from "../../src/columns/directrices";
import { columnStrength, type ModelColumn } from "../../src/columns/model-column";
import { scalarFunction, tableFunction, type Example } from "../boundary/define";
import { options } from "../boundary/options";
import { optional, type Values } from "../boundary/parameter";
import { COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity } from "../boundary/quantities";
import { OUTCOME_WORDS } from "../texts/results";
import { requireAtLeast } from "./common";
import { seccion } from "./section-text";

const clause = "Método de las directrices, 2.1, 2.2";

const parameters = {
  seccion,
  N: quantity("force", COMPRESSION, { es: "Carga axial.", en: "Axial load." }),
  Le: quantity("length", POSITIVE, { es: "Longitud efectiva, k·L.", en: "Effective length, k·L." }),
  ea: optional(
    quantity("length", NOT_NEGATIVE, {
      es: "Excentricidad accidental; por omisión, max(Le/300, h/20, 20 mm). Con 0 no se incluye.",
      en: "Accidental eccentricity; by default, max(Le/300, h/20, 20 mm). Give 0 to leave it out.",
    }),
  ),
  opciones: options({}),
};

const example: Example = {
  args: [{ name: "SECCION_RECT", args: [40, 40, 4, 15.708, 15.708, 240, 4200, "MKS"] }, 104.04, 5, 0],
  gives: 30.76,
};

function modelColumn({ seccion: { section, units }, N, Le, ea }: Values<typeof parameters>): ModelColumn {
  requireAtLeast(["Le", [Le, "length"]], ["h", [section.h, "size"]], units);
  return { section, N, Le, ea };
}

export const DIRECTRIZ_MU = scalarFunction({
  name: "DIRECTRIZ_MU",
  group: "column",
  summary: {
    es: "Mayor momento de primer orden que resiste una columna esbelta bajo N, por el método de la columna modelo.",
    en: "The largest first-order moment that a slender column carries under N, by the model-column method.",
  },
  notes: {
    es: "Es una resistencia nominal, sin factores de reducción ni flujo plástico, con momentos iguales en los extremos y respecto al centro del peralte. Si la columna se aplasta o pandea bajo N, da #N/A. Con acero desigual y carga alta puede haber también un momento mínimo, que MEMORIA muestra.",
    en: "It is a nominal strength, with no resistance factors or creep, for equal end moments taken about mid-depth. When N alone crushes or buckles the column, it gives #N/A. With unequal steel and a high load there can also be a smallest moment, which MEMORIA shows.",
  },
  clause,
  parameters,
  returns: "moment",
  maxCases: 50_000,
  example,
  compute: (values, { trace }) => columnStrength(modelColumn(values), trace).M1,
});

export const DIRECTRIX_HEADERS = ["curvatura", "e_mecanica", "e_geometrica", "M", "M1", "modo"] as const;

export const DIRECTRIZ = tableFunction({
  name: "DIRECTRIZ",
  group: "column",
  summary: {
    es: "Directrices mecánica y geométrica de una columna esbelta, con el punto que rige y el modo de falla.",
    en: "The mechanical and geometric directrices of a slender column, with the governing point and the mode.",
  },
  notes: {
    es: `Da un encabezado (${DIRECTRIX_HEADERS.join(", ")}) y ${DIRECTRIX_POINTS} puntos. Solo la fila que rige tiene modo, "inestabilidad" o "agotamiento", y su M1 es el de DIRECTRIZ_MU. Con N = 0 las excentricidades quedan vacías.`,
    en: `It gives a header (${DIRECTRIX_HEADERS.join(", ")}) and ${DIRECTRIX_POINTS} points. Only the governing row has a modo, "inestabilidad" or "agotamiento", and its M1 is that of DIRECTRIZ_MU. With N = 0 the eccentricities are empty.`,
  },
  clause,
  parameters,
  example,
  compute(values, { units, trace }) {
    const column = modelColumn(values);
    const strength = columnStrength(column, trace);
    const { curvature, length, moment } = units;
    const rows = directrices(column, strength).map(({ κ, eccentricity, M, M1, governs }) => [
      κ / curvature.scale,
      eccentricity ? eccentricity.mechanical / length.scale : "",
      eccentricity ? eccentricity.geometric / length.scale : "",
      M / moment.scale,
      M1 / moment.scale,
      governs ? OUTCOME_WORDS[strength.mode] : "",
    ]);
    return { table: [DIRECTRIX_HEADERS, ...rows], governing: strength.M1 / moment.scale };
  },
});
