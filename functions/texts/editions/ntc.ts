import type { Text } from "../../language";
import { CLAUSE_NUMBERS, OWN_GENERAL_METHOD, steelBetween, whereSlender } from "./common";
import type { Wording } from "./topics";

const slenderness = (ratio: string): Text => ({
  es: `${ratio}; se ignora bajo 34 − 12·M1/M2, y nunca con desplazamiento; como máximo 100`,
  en: `${ratio}; ignored below 34 − 12·M1/M2, and never with sway; at most 100`,
});

const modulus = (high: string): Text => ({
  es: `4400√f'c; 3500 con basalto. Clase 1 desde 40 MPa: ${high}, o + 5000 con basalto`,
  en: `4400√f'c; 3500 with basalt. Class 1 from 40 MPa: ${high}, or + 5000 with basalt`,
});

const block = (stress: string, strength: string, knee: number): Text => ({
  es: `${stress}; εcu = 0.003; β1 = 0.85 hasta ${knee} MPa, luego 1.05 − ${strength}/140 ≥ 0.65; las barras no desplazan concreto`,
  en: `${stress}; εcu = 0.003; β1 = 0.85 to ${knee} MPa, then 1.05 − ${strength}/140 ≥ 0.65; bars do not displace concrete`,
});

const factor = (compression: number, tension: number): Text => ({
  es: `${compression}; ${tension} con falla en tensión; sin tope de carga axial`,
  en: `${compression}; ${tension} in tension failure; no axial cap`,
});

const confined = (FR: number): Text => ({
  es: `${FR} con núcleo confinado`,
  en: `${FR} with a confined core`,
});

const gravity = (ordinary: string, essential: string): Text => ({
  es: `${ordinary}; ${essential} en el grupo A`,
  en: `${ordinary}; ${essential} for group A`,
});

export const NTC_2004: Wording = {
  noSway: {
    es: "Q·Δ·Wu/(V·h) ≤ 0.08; o muros con 85 % de la rigidez y un diafragma 10 veces más rígido que el marco",
    en: "Q·Δ·Wu/(V·h) ≤ 0.08; or walls with 85 % of the stiffness and a diaphragm 10 times the frame's",
  },
  swayMagnifier: { es: "Fas = 1/(1 − λ), hasta 1.5", en: "Fas = 1/(1 − λ), up to 1.5" },
  length: {
    es: "La fórmula cerrada; el nomograma con desplazamiento",
    en: "The closed form; the chart with sway",
  },
  slenderness: slenderness("k·lu/r, r = 0.3h"),
  magnifier: "Fab: EI = 0.4EcIg/(1 + u); Cm ≥ 0.4",
  uniformMoment: {
    es: "Con carga transversal o con el momento mínimo",
    en: "Under transverse load or the minimum moment",
  },
  along: whereSlender("≥"),
  minimumMoment: "0.05h ≥ 20 mm",
  bothMinimums: {
    es: "Con flexión en ambos ejes actúan a la vez",
    en: "Under bending about both axes they act at once",
  },
  modulus: modulus("≤ 2700√f'c + 11000"),
  secondClass: "Ec = 2500√f'c",
  block: block("0.85f*c, f*c = 0.8f'c", "f*c", 28),
  factor: factor(0.7, 0.8),
  confinedFactor: confined(0.8),
  biaxial: { es: "Bresler, desde PR = 0.1·PR0", en: "Bresler, from PR = 0.1·PR0" },
  materials: {
    es: "fy hasta 600 MPa. No se aplica el límite de 70 MPa a f'c que se atribuye a la norma",
    en: "fy up to 600 MPa. The limit of 70 MPa on f'c that is attributed to the code is not applied",
  },
  steel: steelBetween("2/fy (MPa)", 6),
  combinations: gravity("1.4(D + L)", "1.5"),
  lateralCombinations: {
    es: "1.1 con sismo o viento; 0.9 en la carga muerta favorable",
    en: "1.1 with earthquake or wind; 0.9 on favourable dead load",
  },
  generalMethod: OWN_GENERAL_METHOD,
  clauses: { es: "Sus números, salvo 1.4.2 y 2.3.1", en: "Their numbers, other than 1.4.2 and 2.3.1" },
};

export const NTC_2017: Wording = {
  ...NTC_2004,
  block: block("0.85f'c", "f'c", 28),
  factor: factor(0.65, 0.75),
  confinedFactor: confined(0.75),
  steel: steelBetween(1, 6),
  combinations: gravity("1.3D + 1.5L", "1.5D + 1.7L"),
  clauses: CLAUSE_NUMBERS,
};

export const NTC_2023: Wording = {
  ...NTC_2017,
  slenderness: slenderness("max(1, k)·lu/r, r = h/√12"),
  modulus: modulus("2700√f'c + 11000"),
  block: block("0.85f'c", "f'c", 30),
  factor: {
    es: "0.65 en εy, y sube a 0.90 en εy + 0.003; sin tope de carga axial",
    en: "0.65 at εy, rising to 0.90 at εy + 0.003; no axial cap",
  },
  confinedFactor: { es: "0.75 con zunchos", en: "0.75 with spirals" },
};
