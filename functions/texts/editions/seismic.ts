import type { Wording } from "./topics";

export const EC8: Wording = {
  index: "θ = Ptot·q·de/(Vtot·h)",
  noSway: "θ ≤ 0.10",
  swayMagnifier: {
    es: "1/(1 − θ) hasta 0.20; análisis de segundo orden hasta 0.30; después, rigidizar",
    en: "1/(1 − θ) up to 0.20; a second-order analysis up to 0.30; then stiffen",
  },
};

export const ASCE_7: Wording = {
  index: { es: "θ = P·Δ/(V·h), con la deriva elástica", en: "θ = P·Δ/(V·h), with the elastic drift" },
  noSway: "θ ≤ 0.10",
  swayMagnifier: "1/(1 − θ)",
  indexLimit: {
    es: "0.5/(β·Cd) ≤ 0.25, con β = 1 por omisión. No se aplica el mínimo de 0.10 que se atribuye a ASCE 7-22",
    en: "0.5/(β·Cd) ≤ 0.25, with β = 1 by default. The floor of 0.10 that is attributed to ASCE 7-22 is not applied",
  },
};

export const NEC_15: Wording = {
  index: {
    es: "Q = P·Δ/(V·h), con cargas sin mayorar y la deriva elástica que corresponde a V",
    en: "Q = P·Δ/(V·h), with unfactored loads and the elastic drift that belongs to V",
  },
  noSway: "Q < 0.10",
  swayMagnifier: { es: "1/(1 − Q) hasta 0.30; después, rigidizar", en: "1/(1 − Q) up to 0.30; then stiffen" },
};
