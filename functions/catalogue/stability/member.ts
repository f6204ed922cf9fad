import {
  criticalLoad,
  grossRigidity,
  nonSwayMagnifier,
  reinforcedRigidity,
} from "../../../src/stability/member";
import { flag, optionalUnits, requiredUnits } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { missing, optional, withDefault } from "../../boundary/parameter";
import { ANY_SIGN, between, POSITIVE, quantity } from "../../boundary/quantities";
import {
  columnCode,
  concreteModulus,
  concreteStrength,
  depth,
  k,
  lu,
  norma,
  phiK,
  PLAUSIBLE,
  Pu,
  steelModulus,
  sustainedRatio,
  sways,
} from "../shared-arguments";
import { MIX_OPTIONS, mixOf } from "../concrete-mix";

export const endMoments = {
  M1: quantity("moment", ANY_SIGN, {
    es: "Momento en un extremo, como valor del diagrama.",
    en: "Moment at one end, as a value of the bending diagram.",
  }),
  M2: quantity("moment", ANY_SIGN, {
    es: "Momento en el otro extremo. El mismo signo que M1 es curvatura sencilla; el orden no importa.",
    en: "Moment at the other end. The same sign as M1 is single curvature; the order does not matter.",
  }),
};

const ESBELTEZ_LIMITE = scalarFunction({
  name: "ESBELTEZ_LIMITE",
  group: "member",
  summary: {
    es: "Relación k·lu/r por debajo de la cual se puede despreciar la esbeltez.",
    en: "The ratio k·lu/r below which slenderness may be ignored.",
  },
  notes: {
    es: "Con desplazamiento lateral da 22 en ACI y NSR, y 0 en NTC, que nunca permite despreciarla. Si M1 = M2 = 0, M1/M2 vale 1. El límite de EC2 depende de la carga: lo da ESBELTEZ_LIMITE_EC2.",
    en: "With sway it gives 22 under ACI and NSR, and 0 under NTC, which never lets it be ignored. When M1 = M2 = 0, M1/M2 is 1. EC2's limit depends on the load: ESBELTEZ_LIMITE_EC2 gives it.",
  },
  clause: "ACI 318-05 10.12.2, 10.13.2; ACI 318-19 6.2.5.1; NTC-2004 1.4.2.2",
  parameters: {
    ...endMoments,
    norma,
    desplazable: sways,
  },
  example: { args: [5, 10, "NTC-2004"], gives: 28 },
  compute: ({ M1, M2, norma, desplazable }, { trace }) => norma.slendernessLimit(M1, M2, desplazable, trace),
});

const MODULO_EC = scalarFunction({
  name: "MODULO_EC",
  group: "member",
  summary: {
    es: "Módulo de elasticidad del concreto, Ec.",
    en: "Modulus of elasticity of concrete, Ec.",
  },
  notes: {
    es: "Usa la constante que el reglamento imprime para el sistema de unidades. En NTC supone clase 1 con agregado calizo sea cual sea f'c: indique clase=2 si corresponde, como suele ocurrir por debajo de 250 kgf/cm².",
    en: "It uses the constant that the code prints for the unit system. Under NTC it assumes class 1 with limestone aggregate whatever f'c is: give clase=2 where it applies, as it usually does below 250 kgf/cm².",
  },
  clause: "ACI 318-05 8.5.1; ACI 318-19 19.2.2.1; NTC-2004 1.5.1.4",
  parameters: {
    fc: concreteStrength(PLAUSIBLE.codeConcreteStrength),
    norma: columnCode,
    unidades: requiredUnits,
    opciones: options(MIX_OPTIONS),
  },
  returns: "stress",
  example: { args: [200, "NTC-2004", "MKS"], gives: 197989.9 },
  compute: ({ fc, norma, opciones }, { units, trace }) =>
    norma.concreteModulus(fc, mixOf(opciones, norma), units.printing, trace),
});

const RIGIDEZ_EI = scalarFunction({
  name: "RIGIDEZ_EI",
  group: "member",
  summary: {
    es: "Rigidez EI para la carga crítica: 0.4EcIg/(1+βd) o, con Ise, (0.2EcIg + EsIse)/(1+βd).",
    en: "EI for the critical load: 0.4EcIg/(1+βd) or, given Ise, (0.2EcIg + EsIse)/(1+βd).",
  },
  notes: {
    es: "NTC solo tiene la primera forma, y llama u a βd.",
    en: "NTC has only the first form, and calls βd u.",
  },
  clause: "ACI 318-05 10.12.3; ACI 318-19 6.6.4.4.4; NTC-2004 1.4.2.2",
  parameters: {
    Ec: concreteModulus,
    Ig: quantity("inertia", POSITIVE, {
      es: "Momento de inercia de la sección bruta.",
      en: "Second moment of area of the gross section.",
    }),
    betad: sustainedRatio,
    Es: optional(steelModulus),
    Ise: optional(
      quantity("inertia", POSITIVE, {
        es: "Momento de inercia del refuerzo respecto al centroide de la sección.",
        en: "Second moment of area of the bars about the section's centroid.",
      }),
    ),
    unidades: optionalUnits,
  },
  returns: "rigidity",
  example: { args: [197989.9, 285833.33, 0], gives: 2.26368e10 },
  compute({ Ec, Ig, betad, Es, Ise }, { units, trace }) {
    if (Ise === undefined) {
      if (Es === undefined) return grossRigidity(Ec, Ig, betad, trace);
      throw missing("Ise", { es: "Dé Es e Ise, o ninguno.", en: "Give both Es and Ise, or neither." });
    }
    const modulus = Es ?? units.steelModulus;
    if (modulus === undefined) {
      throw missing("Es", { es: "Con Ise, dé Es o unidades.", en: "With Ise, give Es or unidades." });
    }
    return reinforcedRigidity(Ec, Ig, modulus, Ise, betad, trace);
  },
});

const CARGA_CRITICA = scalarFunction({
  name: "CARGA_CRITICA",
  group: "member",
  summary: {
    es: "Carga crítica de Euler, Pc = π²EI/(k·lu)², en unidades consistentes.",
    en: "Euler's critical load, Pc = π²EI/(k·lu)², in consistent units.",
  },
  notes: {
    es: "Con el EI que RIGIDEZ_EI da en MKS, SI o US, lu va en m, m o ft, y Pc sale en tf, kN o kip.",
    en: "With the EI that RIGIDEZ_EI gives in MKS, SI or US, lu is in m, m or ft, and Pc comes in tf, kN or kip.",
  },
  clause: "ACI 318-05 10.12.3; ACI 318-19 6.6.4.4.2; NTC-2004 1.4.2.2",
  parameters: {
    EI: quantity("rigidity", POSITIVE, { es: "Rigidez a flexión.", en: "Flexural rigidity." }),
    k,
    lu,
  },
  returns: "force",
  example: { args: [2263.68, 0.7816, 1.75], gives: 11942 },
  compute: ({ EI, k, lu }, { trace }) => criticalLoad(EI, k, lu, trace),
});

const FACTOR_CM = scalarFunction({
  name: "FACTOR_CM",
  group: "member",
  summary: { es: "Factor de momento equivalente, Cm.", en: "Equivalent moment factor, Cm." },
  notes: {
    es: "No baja de 0.4, salvo en ACI 318 desde 2014, CIRSOC-201-25 y NSR-10, que no tienen ese mínimo. Si M1 = M2 = 0 da 1.",
    en: "It stops at 0.4, except under ACI 318 since 2014, CIRSOC-201-25 and NSR-10, which have no such floor. When M1 = M2 = 0 it gives 1.",
  },
  clause: "ACI 318-05 10.12.3.1; ACI 318-19 6.6.4.5.3; NTC-2004 1.4.2.2",
  parameters: {
    ...endMoments,
    norma: columnCode,
    cargaTransversal: withDefault(
      flag({
        es: "Si hay carga transversal entre los apoyos.",
        en: "Whether there is transverse load between the supports.",
      }),
      false,
    ),
  },
  example: { args: [5, 10, "ACI-318-19"], gives: 0.8 },
  compute: ({ M1, M2, norma, cargaTransversal }, { trace }) =>
    norma.momentFactor(M1, M2, cargaTransversal, trace),
});

const MOMENTO_MINIMO = scalarFunction({
  name: "MOMENTO_MINIMO",
  group: "member",
  summary: {
    es: "Momento mínimo M2,min, por la excentricidad mínima del reglamento.",
    en: "Minimum moment M2,min, from the code's minimum eccentricity.",
  },
  clause: "ACI 318-05 10.12.3.2; ACI 318-19 6.6.4.5.4; NTC-2004 2.3.1",
  parameters: { Pu, h: depth, norma, unidades: requiredUnits },
  returns: "moment",
  example: { args: [525, 17, "ACI-318-19", "US"], gives: 48.56 },
  compute: ({ Pu, h, norma }, { units, trace }) => norma.minimumMoment(Pu, h, units.printing, trace),
});

const DELTA_NS = scalarFunction({
  name: "DELTA_NS",
  group: "member",
  summary: {
    es: "Factor de amplificación de momentos sin desplazamiento lateral, δns (Fab); al menos 1.",
    en: "Non-sway moment magnifier δns (Fab); at least 1.",
  },
  notes: {
    es: "Si Pu llega a phiK·Pc, la columna es inestable: #N/A. No revisa los límites de cada edición (k·lu/r ≤ 100; 1.4 veces el momento de primer orden); COLUMNAS sí.",
    en: "When Pu reaches phiK·Pc the column is unstable: #N/A. It does not check each edition's limits (k·lu/r ≤ 100; 1.4 times the first-order moment); COLUMNAS does.",
  },
  clause: "ACI 318-05 10.12.3; ACI 318-19 6.6.4.5.2; NTC-2004 1.4.2.2",
  parameters: {
    Pu,
    Pc: quantity("force", POSITIVE, {
      es: "Carga crítica, en la unidad de Pu.",
      en: "Critical load, in the unit of Pu.",
    }),
    Cm: withDefault(
      quantity("none", between(0.2, 1), {
        es: "Factor de momento equivalente.",
        en: "Equivalent moment factor.",
      }),
      1,
    ),
    phiK,
  },
  example: { args: [196, 11942], gives: 1.022 },
  compute: ({ Pu, Pc, Cm, phiK }, { trace }) => nonSwayMagnifier(Pu, Pc, Cm, phiK, trace),
});

export const MEMBER_FUNCTIONS = [
  ESBELTEZ_LIMITE,
  MODULO_EC,
  RIGIDEZ_EI,
  CARGA_CRITICA,
  FACTOR_CM,
  MOMENTO_MINIMO,
  DELTA_NS,
];
