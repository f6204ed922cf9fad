// The columns of the table that COLUMNAS reads.
import { flag } from "../../boundary/choices";
import { optional, type Parameter } from "../../boundary/parameter";
import { ANY_SIGN, between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { aliased, exactly, insteadOf, label, mistakable } from "../../tables/table";
import {
  concreteModulus,
  concreteStrength,
  depth,
  lu,
  PLAUSIBLE,
  sectionSize,
  sustainedRatio,
} from "../shared-arguments";
import { psi } from "../stability/length";
import { BARS, seccion } from "../sections/section-text";
import { barsText } from "./bars-text";
import { id } from "../table-rows";

export const moment = (help: Text): Parameter<number> => quantity("moment", ANY_SIGN, help);
export const force = (help: Text): Parameter<number> => quantity("force", ANY_SIGN, help);

export const lengthFactor = quantity("none", between(0.5, 100), {
  es: "Factor de longitud efectiva.",
  en: "Effective length factor.",
});

export const swayMagnifier = quantity("none", between(1, 100), {
  es: "Factor de amplificación del entrepiso, δs; 1 si no se desplaza.",
  en: "The storey's magnifier, δs; 1 if it does not sway.",
});

export const stabilityIndex = quantity("none", NOT_NEGATIVE, {
  es: "Índice de estabilidad del entrepiso; en NTC, con el factor Q, y en E060, con 0.75·R.",
  en: "Stability index of the storey; under NTC, with the factor Q, and under E060, with 0.75·R.",
});

export const storeyCriticalLoad = quantity("force", POSITIVE, {
  es: "Suma de las cargas críticas, con desplazamiento lateral, de las columnas del entrepiso.",
  en: "Sum of the critical loads, with sway, of the storey's columns.",
});

export const effectiveCreep = quantity("none", between(0, 10), {
  es: "EC2: coeficiente de fluencia efectivo, φef.",
  en: "EC2: effective creep ratio, φef.",
});

export const barsInertia = quantity("inertia", POSITIVE, {
  es: "Momento de inercia del refuerzo respecto al centro de la sección.",
  en: "Second moment of area of the bars about the section's centre.",
});

/** The counterpart of a column of the first axis. */
export function second<T>(key: string, parameter: Parameter<T>): Parameter<T | undefined> {
  const help = { es: `Como ${key}, en el plano de b.`, en: `As ${key}, in the plane of b.` };
  return optional({ ...parameter, help, aliases: [], lookalikes: [] });
}

const firstAxis = {
  lu: aliased(lu, "lux", "longitud libre", "unsupported length", "clear length"),
  k: optional(aliased(lengthFactor, "kx")),
  psiA: optional(aliased(psi("A"), "psiAx")),
  psiB: optional(aliased(psi("B"), "psiBx")),
  // Q is the index under ACI and the behaviour factor under NTC, so it is neither read nor passed over.
  indice: mistakable(
    optional(aliased(stabilityIndex, "indicex", "index", "indice estabilidad", "stability index")),
    "Q",
    "theta",
  ),
  delta_s: optional(aliased(swayMagnifier, "delta_sx", "Fas")),
  sumaPc: optional(aliased(storeyCriticalLoad, "sumPc")),
  cargaTransversal: optional(
    aliased(
      flag({
        es: "Si hay carga transversal entre los extremos.",
        en: "Whether there is transverse load between the ends.",
      }),
      "transverse load",
    ),
  ),
  Ise: optional(barsInertia),
  voladizo: optional(
    aliased(
      flag({
        es: "Sí: la columna se desplaza por sí sola, con su k, haga lo que haga el entrepiso. No: se mueve con él.",
        en: "Yes: the column sways by itself with its own k, whatever the storey does. No: it moves with its storey.",
      }),
      "cantilever",
    ),
  ),
};

/** What describes a column and its storey, whatever the loads. */
export const GEOMETRY_COLUMNS = {
  id: aliased(id, "columna", "column"),
  seccion: optional(
    aliased(
      {
        ...seccion,
        help: {
          es: "La sección, en lugar de b, h y fc. Puede estar en otras unidades.",
          en: "The section, in place of b, h and fc. It may be in other units.",
        },
      },
      "section",
    ),
  ),
  b: optional(
    aliased(sectionSize({ es: "Ancho de la sección.", en: "Width of the section." }), "ancho", "width"),
  ),
  h: optional(aliased(depth, "peralte", "depth")),
  D: insteadOf(
    optional(
      aliased(
        sectionSize({ es: "Diámetro, en lugar de b y h.", en: "Diameter, in place of b and h." }),
        "diametro",
        "diameter",
      ),
    ),
    "b",
    "h",
    "seccion",
  ),
  fc: optional(aliased(concreteStrength(PLAUSIBLE.codeConcreteStrength), "fck")),
  armado: exactly(optional(aliased(barsText, "bars"))),
  fy: exactly(
    optional({
      ...BARS.parameters.fy,
      help: {
        es: "Con armado: esfuerzo de fluencia del acero.",
        en: "With armado: yield strength of the steel.",
      },
    }),
  ),
  rec: exactly(
    optional({
      ...BARS.parameters.rec,
      help: {
        es: "Con armado: distancia de cada cara al centro de sus barras.",
        en: "With armado: distance from each face to its bars' centre.",
      },
    }),
  ),
  Ec: mistakable(optional(aliased(concreteModulus, "Ecm")), "E"),
  phief: optional(effectiveCreep),
  sumaPu: optional(
    aliased(
      quantity("force", POSITIVE, {
        es: "Carga vertical total del entrepiso, con sumaPc.",
        en: "Total vertical load on the storey, with sumaPc.",
      }),
      "sumPu",
    ),
  ),
  ...firstAxis,
  luy: second("lu", firstAxis.lu),
  ky: second("k", firstAxis.k),
  psiAy: second("psiA", firstAxis.psiA),
  psiBy: second("psiB", firstAxis.psiB),
  indicey: second("indice", firstAxis.indice),
  delta_sy: second("delta_s", firstAxis.delta_s),
  sumaPcy: second("sumaPc", firstAxis.sumaPc),
  cargaTransversaly: second("cargaTransversal", firstAxis.cargaTransversal),
  Isey: second("Ise", firstAxis.Ise),
  voladizoy: second("voladizo", firstAxis.voladizo),
};

export const betad = aliased(sustainedRatio, "betadns");

const M1 = moment({
  es: "Momento en un extremo, como valor del diagrama, de las cargas que no causan desplazamiento lateral.",
  en: "Moment at one end, as a value of the diagram, from the loads that cause no sway.",
});
const M2 = moment({
  es: "Lo mismo en el otro extremo. El mismo signo es curvatura sencilla.",
  en: "The same at the other end. The same sign is single curvature.",
});
const M1s = moment({
  es: "Momento de las cargas laterales en el extremo de M1.",
  en: "Moment from the lateral loads at the end of M1.",
});
const M2s = moment({
  es: "Momento de las cargas laterales en el extremo de M2.",
  en: "Moment from the lateral loads at the end of M2.",
});
const Ps = force({
  es: "NSR-98, NBR-6118 y AISC: la parte de Pu que causan las cargas laterales.",
  en: "NSR-98, NBR-6118 and AISC: the part of Pu that the lateral loads cause.",
});

const Mclaro = moment({
  es: "Con carga transversal: el mayor momento de primer orden entre los extremos.",
  en: "Under transverse load: the largest first-order moment between the ends.",
});

export const COLUMN_INPUTS = {
  ...GEOMETRY_COLUMNS,
  combinacion: optional(
    aliased(
      label({ es: "Nombre de la combinación de cargas.", en: "Name of the load combination." }),
      "combination",
      "combo",
    ),
  ),
  Pu: aliased(
    force({
      es: "Carga axial factorizada; la compresión es positiva.",
      en: "Factored axial load; compression is positive.",
    }),
    "NEd",
    "Nu",
  ),
  M1: aliased(M1, "M1ns", "M1b", "M1x"),
  M2: aliased(M2, "M2ns", "M2b", "M2x"),
  betad,
  M1s: mistakable(optional(aliased(M1s, "M1sx")), "Ms"),
  M2s: optional(aliased(M2s, "M2sx")),
  Ps: optional(Ps),
  M1y: second("M1", M1),
  M2y: second("M2", M2),
  M1sy: second("M1s", M1s),
  M2sy: second("M2s", M2s),
  Psy: second("Ps", Ps),
  Mclaro: exactly(optional(aliased(Mclaro, "Mclarox"))),
  Mclaroy: exactly(second("Mclaro", Mclaro)),
};

export type ColumnInputs = typeof COLUMN_INPUTS;
export type ColumnKey = keyof ColumnInputs;

const AXIS_FIELDS = [
  "lu",
  "k",
  "psiA",
  "psiB",
  "M1",
  "M2",
  "M1s",
  "M2s",
  "Ps",
  "indice",
  "delta_s",
  "sumaPc",
  "cargaTransversal",
  "Ise",
  "voladizo",
  "Mclaro",
] as const;

export type AxisField = (typeof AXIS_FIELDS)[number];
export type AxisKeys = { readonly [F in AxisField]: F | `${F}y` };

const keysWith = (suffix: "" | "y"): AxisKeys =>
  Object.fromEntries(AXIS_FIELDS.map((field) => [field, field + suffix])) as AxisKeys;

export const FIRST_AXIS = keysWith("");
export const SECOND_AXIS = keysWith("y");
export const SECOND_AXIS_KEYS: readonly ColumnKey[] = Object.values(SECOND_AXIS);
