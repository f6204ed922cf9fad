// The options of a column check.
import type { Settings } from "../../../src/codes/column/column";
import { CURVATURE_FACTOR, FINAL_CREEP } from "../../../src/codes/column/eurocode";
import { checksTubes, type ColumnCode } from "../../../src/codes/design-code";
import { analyseMember } from "../../../src/nonlinear/biaxial/member-analysis";
import { choice, flag } from "../../boundary/choices";
import { optional, type Values } from "../../boundary/parameter";
import { between, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import { inapplicable } from "../shared-arguments";
import { MIX_OPTIONS, mixOf } from "../concrete-mix";

export const biaxial = optional(
  choice(
    { rotacion: "rotatingAxis", bresler: "bresler" },
    {
      es: "Resistencia biaxial; por omisión, por giro del eje neutro.",
      en: "Biaxial strength; by default, by a rotating neutral axis.",
    },
  ),
);

export const radial = optional(
  choice(
    { momento: false, radial: true },
    {
      es: "momento, por omisión: bajo la misma Pu. radial: sobre un rayo desde el origen de la superficie P-M, como ETABS.",
      en: "momento, by default: under the same Pu. radial: along a ray from the origin of the P-M surface, as ETABS does.",
    },
    { moment: false },
  ),
);

export const curvatureFactor = optional(
  quantity("none", between(8, 10), {
    es: `EC2, curvatura nominal: factor c; ${CURVATURE_FACTOR} por omisión, y 8 para un momento total constante.`,
    en: `EC2, nominal curvature: the factor c; ${CURVATURE_FACTOR} by default, and 8 for a constant total moment.`,
  }),
);

export const CHECK_OPTIONS = {
  EI: optional(
    choice(
      { bruta: "gross", acero: "reinforced", detallada: "detailed" },
      {
        es: "0.4EcIg; 0.2EcIg + EsIse; o EcI con I según las cargas. Por omisión, la primera, o la segunda si se da Ise.",
        en: "0.4EcIg; 0.2EcIg + EsIse; or EcI with I from the loads. By default the first, or the second where Ise is given.",
      },
      { gross: "gross", steel: "reinforced", detailed: "detailed" },
    ),
  ),
  despreciar: optional(
    flag({
      es: "Si se desprecia la esbeltez donde la norma lo permite; sí por omisión.",
      en: "Whether slenderness is ignored where the code allows it; yes by default.",
    }),
  ),
  cm_minimo: optional(
    choice(
      { uno: false, real: true },
      {
        es: "Cm cuando rige el momento mínimo: uno, por omisión, o el de los momentos reales.",
        en: "Cm where the minimum moment governs: uno (1), by default, or that of the real moments.",
      },
      { 1: false },
    ),
  ),
  biaxial,
  relacion: radial,
  ejes: optional(
    choice(
      { 1: 1, 2: 2 },
      {
        es: "1 si la columna está arriostrada en todo el plano de b, cuya esbeltez no se revisa; 2 por omisión.",
        en: "1 if the column is braced all along the plane of b, whose slenderness is then not checked; 2 by default.",
      },
    ),
  ),
  cuantia: optional(
    flag({
      es: "Si el acero fuera de los límites de la norma hace que no cumpla; sí por omisión.",
      en: "Whether steel outside the code's limits fails the column; yes by default.",
    }),
  ),
  metodo: optional(
    choice(
      {
        rigidez: "stiffness",
        curvatura: "curvature",
        general: "general",
        longitud: "effectiveLength",
        directo: "direct",
      },
      {
        es: "EC2: rigidez nominal, por omisión, o curvatura nominal. NBR-6118: curvatura, por omisión, o rigidez κ. Con las de concreto salvo NBR-6118, general analiza con materiales de diseño las columnas que la norma envía a un análisis no lineal. AISC: longitud efectiva, por omisión, o análisis directo.",
        en: "EC2: nominal stiffness (rigidez), by default, or nominal curvature. NBR-6118: curvatura, by default, or κ stiffness. Under a concrete code other than NBR-6118, general analyses with design materials the columns that it sends to a nonlinear analysis. AISC: effective length (longitud), by default, or direct analysis.",
      },
      { stiffness: "stiffness", curvature: "curvature", length: "effectiveLength", direct: "direct" },
    ),
  ),
  fluencia: optional(
    quantity("none", between(0, 10), {
      es: `EC2 o metodo=general: coeficiente de fluencia final, que por betad da φef; ${FINAL_CREEP} por omisión.`,
      en: `EC2 or metodo=general: final creep coefficient, which times betad gives φef; ${FINAL_CREEP} by default.`,
    }),
  ),
  c: curvatureFactor,
  ...MIX_OPTIONS,
  constantes: optional(
    choice(
      { MKS: "metric", SI: "si", US: "inchPound" },
      {
        es: "La versión de la norma de la que salen Ec, β1 y la excentricidad mínima; por omisión, la de unidades.",
        en: "The printing of the code that Ec, β1 and the minimum eccentricity come from; by default, that of unidades.",
      },
    ),
  ),
};

export const CORNERS_OPTION = optional(
  choice(
    { redondeadas: "rounded", rectas: "square" },
    {
      es: "AISC: las esquinas de un tubo rectangular; redondeadas, con radio 2t, por omisión, y rectas en un cajón soldado.",
      en: "AISC: the corners of a rectangular tube; rounded, with a radius of 2t, by default, and square (rectas) in a welded box.",
    },
    { rounded: "rounded", square: "square" },
  ),
);

type Given = Values<typeof CHECK_OPTIONS> & { readonly esquinas?: Settings["corners"] };

const BARS_ONLY = [
  "EI",
  "despreciar",
  "cm_minimo",
  "biaxial",
  "cuantia",
  "fluencia",
  "c",
  "constantes",
] as const;

function tubeSettings(given: Given, code: ColumnCode, units: UnitSystem): Settings {
  for (const key of BARS_ONLY) if (given[key] !== undefined) throw inapplicable(key);
  const { metodo = "effectiveLength" } = given;
  if (metodo !== "effectiveLength" && metodo !== "direct") throw inapplicable("metodo");
  return {
    printing: units.printing,
    mix: mixOf(given, code),
    radial: given.relacion,
    bracedAcross: given.ejes === 1,
    directAnalysis: metodo === "direct",
    corners: given.esquinas,
  };
}

/** Refuses an option that the code would ignore. */
export function settingsOf(given: Given, code: ColumnCode, units: UnitSystem): Settings {
  if (checksTubes(code)) return tubeSettings(given, code, units);
  if (given.esquinas) throw inapplicable("esquinas");
  const rules = code.column;
  const magnifier = rules.method === "magnifier";
  if (given.EI && !(magnifier && rules.rigidityForms.includes(given.EI))) throw inapplicable("EI");
  if (given.cm_minimo !== undefined && !magnifier) throw inapplicable("cm_minimo");
  const { metodo } = given;
  if (metodo === "effectiveLength" || metodo === "direct") throw inapplicable("metodo");
  const isGeneral = metodo === "general";
  for (const key of isGeneral ? [] : (["metodo", "fluencia"] as const))
    if (given[key] !== undefined && magnifier) throw inapplicable(key);
  if (rules.method === "standardColumn") {
    if (isGeneral) throw inapplicable("metodo=general");
    for (const key of ["fluencia", "c"] as const) if (given[key] !== undefined) throw inapplicable(key);
  }
  if (given.c !== undefined && (magnifier || isGeneral)) throw inapplicable("c");
  return {
    printing: given.constantes ?? units.printing,
    mix: mixOf(given, code),
    rigidity: given.EI,
    alwaysMagnify: given.despreciar === false,
    actualMomentFactor: given.cm_minimo,
    biaxial: given.biaxial,
    radial: given.relacion,
    bracedAcross: given.ejes === 1,
    steelLimitsAdvise: given.cuantia === false,
    analysis: isGeneral ? analyseMember : undefined,
    eurocodeMethod: isGeneral ? undefined : metodo,
    creep: given.fluencia,
    curvatureFactor: given.c,
  };
}
