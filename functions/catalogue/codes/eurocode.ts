// The clauses of Eurocode 2 on slender members, one to a function.
import { CURVATURE_FACTOR } from "../../../src/codes/column/eurocode";
import {
  curvatureEccentricity,
  EC2,
  eurocodeLength,
  eurocodeLimit,
  imperfection,
  nominalStiffness,
  stiffnessMagnifier,
  γs,
} from "../../../src/codes/column/eurocode-clauses";
import { Ledger } from "../../../src/ledger";
import { requiredUnits } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, type Parameter } from "../../boundary/parameter";
import { between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import {
  concreteModulus,
  concreteStrength,
  k,
  lu,
  PLAUSIBLE,
  Pu,
  sectionSize,
  steelModulus,
  sways,
} from "../shared-arguments";
import { psi } from "../stability/length";
import { barsInertia, effectiveCreep } from "./column-inputs";
import { curvatureFactor } from "./settings";

const flexibility = (end: number): Parameter<number> => ({
  ...psi("A"),
  help: {
    es: `Flexibilidad relativa del extremo ${end}, (θ/M)·(EI/l); se toma al menos 0.1.`,
    en: `Relative flexibility of end ${end}, (θ/M)·(EI/l); taken as at least 0.1.`,
  },
});

const K_EC2 = scalarFunction({
  name: "K_EC2",
  group: "length",
  summary: {
    es: "l0/l del Eurocódigo 2, a partir de la flexibilidad de los extremos.",
    en: "Eurocode 2's l0/l, from the flexibility of the ends.",
  },
  clause: `${EC2} 5.8.3.2`,
  parameters: { k1: flexibility(1), k2: flexibility(2), desplazable: sways },
  example: { args: [0.45, 0.45], gives: 0.75 },
  compute: ({ k1, k2, desplazable }, { trace }) =>
    eurocodeLength(k1, k2, desplazable, Ledger.on(trace, { k1, k2 })),
});

const n = quantity("none", POSITIVE, {
  es: "Carga axial relativa, NEd/(Ac·fcd).",
  en: "Relative axial load, NEd/(Ac·fcd).",
});
const omega = quantity("none", NOT_NEGATIVE, {
  es: "Cuantía mecánica, As·fyd/(Ac·fcd).",
  en: "Mechanical ratio, As·fyd/(Ac·fcd).",
});
const esbeltez = quantity("none", POSITIVE, { es: "Esbeltez, l0/i.", en: "Slenderness, l0/i." });

const ESBELTEZ_LIMITE_EC2 = scalarFunction({
  name: "ESBELTEZ_LIMITE_EC2",
  group: "member",
  summary: {
    es: "Esbeltez límite del Eurocódigo 2, 20·A·B·C/√n.",
    en: "Eurocode 2's limiting slenderness, 20·A·B·C/√n.",
  },
  notes: {
    es: "Sin phief, A = 0.7; sin omega, B = 1.1.",
    en: "With no phief, A = 0.7; with no omega, B = 1.1.",
  },
  clause: `${EC2} 5.8.3.1`,
  parameters: {
    n,
    rm: quantity("none", between(-1, 1), {
      es: "M01/M02, positivo en curvatura sencilla; 1 con desplazamiento lateral o carga transversal.",
      en: "M01/M02, positive in single curvature; 1 with sway or transverse load.",
    }),
    phief: optional(effectiveCreep),
    omega: optional(omega),
  },
  example: { args: [0.25, 1], gives: 21.56 },
  compute: ({ n, rm, phief, omega }, { trace }) =>
    eurocodeLimit(n, rm, phief, omega, Ledger.on(trace, { n, rm, φef: phief ?? NaN, ω: omega ?? NaN })),
});

const IMPERFECCION_EC2 = scalarFunction({
  name: "IMPERFECCION_EC2",
  group: "member",
  summary: {
    es: "Excentricidad por imperfección de una columna aislada, ei = θi·l0/2.",
    en: "An isolated column's eccentricity from imperfection, ei = θi·l0/2.",
  },
  clause: `${EC2} 5.2`,
  parameters: { k, lu, unidades: requiredUnits },
  returns: "length",
  example: { args: [1, 4, "SI"], gives: 0.01 },
  compute: ({ k, lu }, { trace }) => imperfection(k, lu, Ledger.on(trace, { k, lu: [lu, "length"] })),
});

const RIGIDEZ_EC2 = scalarFunction({
  name: "RIGIDEZ_EC2",
  group: "member",
  summary: { es: "Rigidez nominal EI del Eurocódigo 2.", en: "Eurocode 2's nominal stiffness EI." },
  notes: {
    es: "Sin Ise usa la ecuación 5.26, que supone al menos 1 % de acero.",
    en: "With no Ise it uses equation 5.26, which assumes at least 1 % of steel.",
  },
  clause: `${EC2} 5.8.7.2`,
  parameters: {
    fc: concreteStrength(PLAUSIBLE.codeConcreteStrength),
    Ec: { ...concreteModulus, help: { es: "Módulo secante, Ecm.", en: "Secant modulus, Ecm." } },
    Ig: quantity("inertia", POSITIVE, {
      es: "Momento de inercia de la sección bruta.",
      en: "Second moment of area of the gross section.",
    }),
    phief: effectiveCreep,
    n,
    esbeltez,
    unidades: requiredUnits,
    Ise: optional(quantity("inertia", NOT_NEGATIVE, barsInertia.help)),
    Es: optional(steelModulus),
  },
  returns: "rigidity",
  example: { args: [30, 36000, 2e9, 2, 0.5, 50, "SI"], gives: 9000 },
  compute({ fc, Ec, Ig, phief, n, esbeltez, Ise, Es }, { units, trace }) {
    const modulus = Es ?? units.steelModulus ?? NaN;
    const given = {
      "f'c": [fc, "stress"],
      Ec: [Ec, "stress"],
      Ig: [Ig, "inertia"],
      φef: phief,
      n,
      "k·lu/r": esbeltez,
      Es: [modulus, "stress"],
      Ise: [Ise ?? 0, "inertia"],
    } as const;
    const steel = Ise === undefined ? undefined : modulus * Ise;
    return nominalStiffness(
      { fck: fc, Ecm: Ec, Ic: Ig, φef: phief, n, λ: esbeltez, steel },
      Ledger.on(trace, given),
    );
  },
});

const DELTA_EC2 = scalarFunction({
  name: "DELTA_EC2",
  group: "member",
  summary: {
    es: "Amplificación del momento equivalente M0e por rigidez nominal, 1 + (π²/8)/(Pc/Pu − 1).",
    en: "Magnifier of the equivalent moment M0e by nominal stiffness, 1 + (π²/8)/(Pc/Pu − 1).",
  },
  clause: `${EC2} 5.8.7.3`,
  parameters: {
    Pu,
    Pc: quantity("force", POSITIVE, {
      es: "Carga de pandeo NB, en la unidad de Pu.",
      en: "Buckling load NB, in the unit of Pu.",
    }),
  },
  example: { args: [1000, 5000], gives: 1.308 },
  compute: ({ Pu, Pc }, { trace }) => stiffnessMagnifier(Pu, Pc, Ledger.on(trace, { Pu, Pc })),
});

const EXCENTRICIDAD_EC2 = scalarFunction({
  name: "EXCENTRICIDAD_EC2",
  group: "member",
  summary: {
    es: "Excentricidad de segundo orden e2 por el método de la curvatura nominal.",
    en: "Second-order eccentricity e2 by the method of nominal curvature.",
  },
  clause: `${EC2} 5.8.8`,
  parameters: {
    fc: concreteStrength(PLAUSIBLE.codeConcreteStrength),
    fy: quantity(
      "stress",
      POSITIVE,
      { es: "Resistencia característica del acero, fyk.", en: "Characteristic strength of the steel, fyk." },
      PLAUSIBLE.steelStrength,
    ),
    d: sectionSize({
      es: "Peralte efectivo: h/2 más el radio de giro del refuerzo.",
      en: "Effective depth: h/2 plus the bars' radius of gyration.",
    }),
    k,
    lu,
    esbeltez,
    n,
    omega,
    phief: effectiveCreep,
    unidades: requiredUnits,
    opciones: options({ Es: optional(steelModulus), c: curvatureFactor }),
  },
  returns: "length",
  example: { args: [30, 500, 350, 1, 6, 52, 0.3, 0.4, 0, "SI"], gives: 0.04969 },
  compute({ fc, fy, d, k, lu, esbeltez: λ, n, omega: ω, phief: φef, opciones }, { units, trace }) {
    const Es = opciones.Es ?? units.steelModulus ?? NaN;
    const given = {
      "f'c": [fc, "stress"],
      fy: [fy, "stress"],
      Es: [Es, "stress"],
      d: [d, "size"],
      lu: [lu, "length"],
      "k·lu/r": λ,
      k,
      n,
      ω,
      φef,
    } as const;
    const data = {
      fck: fc,
      εyd: fy / γs / Es,
      d,
      φef,
      n,
      ω,
      λ,
      l0: k * lu,
      c: opciones.c ?? CURVATURE_FACTOR,
    };
    return curvatureEccentricity(data, Ledger.on(trace, given));
  },
});

export const EUROCODE_FUNCTIONS = [
  K_EC2,
  ESBELTEZ_LIMITE_EC2,
  IMPERFECCION_EC2,
  RIGIDEZ_EC2,
  DELTA_EC2,
  EXCENTRICIDAD_EC2,
];
