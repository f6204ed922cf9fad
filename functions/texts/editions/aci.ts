// ACI 318, and the codes that follow it.
import type { Text } from "../../language";
import { CLAUSE_NUMBERS, OWN_GENERAL_METHOD, steelBetween, whereSlender, yieldUpTo } from "./common";
import type { Wording } from "./topics";

const byStrain = (end: string): Text => ({
  es: `0.65 en εy, y sube a 0.90 en ${end}`,
  en: `0.65 at εy, rising to 0.90 at ${end}`,
});

const withSpirals = (φ: string): Text => ({ es: `${φ} con zunchos`, en: `${φ} with spirals` });

const cap = (ties: string, spiral: string): Text => ({
  es: `${ties}·φ·P0; ${spiral} con zunchos`,
  en: `${ties}·φ·P0; ${spiral} with spirals`,
});

const wind = (W: string): Text => ({
  es: `Viento con ${W}; sismo con 1.0`,
  en: `Wind at ${W}; earthquake at 1.0`,
});

const COMMON: Wording = {
  noSway: "Q ≤ 0.05",
  minimumMoment: "15 mm + 0.03h",
  modulus: { es: "4700√f'c, o 0.043·wc^1.5·√f'c", en: "4700√f'c, or 0.043·wc^1.5·√f'c" },
  otherPrintings: { es: "Las de Ec, β1 y el tope de fy", en: "Those of Ec, β1 and the cap on fy" },
  block: {
    es: "0.85f'c; β1 = 0.85 hasta 28 MPa, 0.05 menos cada 7 MPa, al menos 0.65; se descuenta el concreto desplazado",
    en: "0.85f'c; β1 = 0.85 to 28 MPa, less 0.05 for each 7 MPa, at least 0.65; displaced concrete deducted",
  },
  factor: byStrain("0.005"),
  confinedFactor: withSpirals("0.75"),
  axialCap: cap("0.80", "0.85"),
  materials: yieldUpTo("550 MPa"),
  steel: steelBetween(1, 8),
  combinations: "1.4D; 1.2D + 1.6L + 0.5Lr; 1.2D + L + 1.6Lr",
  lateralCombinations: wind("1.0"),
  generalMethod: OWN_GENERAL_METHOD,
  clauses: CLAUSE_NUMBERS,
};

export const ACI_318_05: Wording = {
  ...COMMON,
  swayMagnifier: {
    es: "1/(1 − Q) hasta 1.5, o con ΣPc hasta 2.5",
    en: "1/(1 − Q) up to 1.5, or by ΣPc up to 2.5",
  },
  gravityStability: {
    es: "Q ≤ 0.60 o δs ≤ 2.5, con la rigidez entre 1 + βd",
    en: "Q ≤ 0.60 or δs ≤ 2.5, with the stiffness over 1 + βd",
  },
  slenderness: {
    es: "Se ignora hasta 34 − 12·M1/M2 ≤ 40, o bajo 22 con desplazamiento; como máximo 100",
    en: "Ignored up to 34 − 12·M1/M2 ≤ 40, or below 22 with sway; at most 100",
  },
  magnifier: { es: "Dos formas de EI; Cm de al menos 0.4", en: "Two forms of EI; Cm at least 0.4" },
  along: whereSlender(">"),
  confinedFactor: withSpirals("0.70"),
  lateralCombinations: wind("1.6"),
};

const SINCE_2008: Wording = {
  ...COMMON,
  swayMagnifier: { es: "1/(1 − Q) hasta 1.5, o con ΣPc", en: "1/(1 − Q) up to 1.5, or by ΣPc" },
  slenderness: {
    es: "Se ignora hasta 34 − 12·M1/M2 ≤ 40, o hasta 22 con desplazamiento; sin límite de 100",
    en: "Ignored up to 34 − 12·M1/M2 ≤ 40, or up to 22 with sway; no limit of 100",
  },
  magnifier: { es: "Tres formas de EI; Cm sin mínimo", en: "Three forms of EI; Cm has no floor" },
  along: { es: "Siempre", en: "Always" },
  momentLimit: {
    es: "Mc de hasta 1.4 veces el momento de primer orden",
    en: "Mc at most 1.4 times the first-order moment",
  },
};

export const ACI_318_14: Wording = SINCE_2008;

export const ACI_318_19: Wording = {
  ...SINCE_2008,
  factor: byStrain("εy + 0.003"),
  materials: {
    es: "fy hasta 690 MPa, y 552 MPa en el tope de carga axial",
    en: "fy up to 690 MPa, and 552 MPa in the axial cap",
  },
};

export const ACI_318_25: Wording = {
  ...ACI_318_19,
  momentLimit: {
    es: "Momentos de extremo de hasta 1.4 veces los de primer orden; un Mc mayor entre los extremos lleva una nota",
    en: "End moments at most 1.4 times the first-order ones; a larger Mc between the ends gets a note",
  },
  factor: {
    es: "0.65 en εy, y sube a 0.90 en εy + 0.003; no más que una recta de 0.90 en Pn = 0.1·f'c·Ag al valor de compresión en la carga balanceada",
    en: "0.65 at εy, rising to 0.90 at εy + 0.003; no more than a line from 0.90 at Pn = 0.1·f'c·Ag to the compression value at the balanced load",
  },
};

const BY_LOAD: Text = {
  es: "0.70, y sube a 0.90 al bajar φPn a cero desde el menor de 0.1·f'c·Ag y φPb",
  en: "0.70, rising to 0.90 as φPn falls to zero from the lesser of 0.1·f'c·Ag and φPb",
};

export const NSR_98: Wording = {
  ...ACI_318_05,
  noSway: "Q ≤ 0.10",
  swayMagnifier: {
    es: "Hasta Q = 0.30; después, análisis de segundo orden; rigidizar sobre 0.50, el límite más dudoso",
    en: "Up to Q = 0.30; then a second-order analysis; stiffen above 0.50, the least certain limit",
  },
  globalEffects: {
    es: "δg multiplica toda fuerza de las cargas laterales, en columnas y vigas",
    en: "δg multiplies every force from lateral loads, in columns and beams",
  },
  along: {
    es: "Diseño B si lu/r > 35/√(Pu/(f'c·Ag)): δl·(Mg + δg·ME). Si no, diseño C: δl·Mg + δg·ME, con el Cm de Mg y no menos que con δl = 1",
    en: "Design B where lu/r > 35/√(Pu/(f'c·Ag)): δl·(Mg + δg·ME). Otherwise design C: δl·Mg + δg·ME, with Cm from Mg, and no less than with δl = 1",
  },
  modulus: "3900√f'c",
  factor: BY_LOAD,
  confinedFactor: withSpirals("0.75"),
  steel: steelBetween(1, 6),
  combinations: "1.4D + 1.7L; 1.05D + 1.28L ± E; 0.9D ± E",
  lateralCombinations: {
    es: "Viento con 1.28, o 1.3 junto a 0.9D; la carga de cubierta como carga viva",
    en: "Wind at 1.28, or 1.3 beside 0.9D; roof load as live load",
  },
};

export const NSR_10: Wording = {
  ...SINCE_2008,
  seismicIndex: {
    es: "Con sismo=si, se ignora hasta 0.10; rigidizar sobre 0.30",
    en: "With sismo=si, ignored up to 0.10; stiffen above 0.30",
  },
  axialCap: cap("0.75", "0.80"),
  steel: steelBetween(1, 4),
  lateralCombinations: {
    es: "Sismo y viento con 1.0, según el Decreto 092 de 2011; varias copias conservan 1.6W",
    en: "Earthquake and wind at 1.0, by Decree 092 of 2011; several copies still print 1.6W",
  },
};

export const CIRSOC_201_25: Wording = {
  ...SINCE_2008,
  factor: byStrain("εy + 0.003"),
  lateralCombinations: {
    es: "Sismo y viento con 1.0; multiplique por 1.6 el viento de CIRSOC 102-05",
    en: "Earthquake and wind at 1.0; multiply a wind from CIRSOC 102-05 by 1.6",
  },
};

export const E060: Wording = {
  ...ACI_318_05,
  noSway: "Q ≤ 0.06",
  seismicIndex: { es: "La deriva elástica por 0.75·R", en: "The elastic drift times 0.75·R" },
  swayMagnifier: {
    es: "1/(1 − Q) hasta 1.5; un δs dado, hasta 2.5",
    en: "1/(1 − Q) up to 1.5; a given δs, up to 2.5",
  },
  modulus: { es: "4700√f'c; 15000√f'c en kgf/cm²", en: "4700√f'c; 15000√f'c in kgf/cm²" },
  factor: BY_LOAD,
  confinedFactor: withSpirals("0.75"),
  steel: steelBetween(1, 6),
  combinations: "1.4D + 1.7L",
  lateralCombinations: "1.25(D + L ± W); 0.9D ± 1.25W; 1.25(D + L) ± E; 0.9D ± E",
};
