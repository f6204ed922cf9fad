import type { Wording } from "./topics";

export const EC2: Wording = {
  noSway: "1/(1 − Q) < 1.1",
  swayMagnifier: {
    es: "1/(1 − Q); el límite de 1.5 es de Esbeltez",
    en: "1/(1 − Q); the limit of 1.5 is Esbeltez's",
  },
  length: {
    es: "Ecs. 5.15 y 5.16, con flexibilidades de ψ/2 si está arriostrada y ψ/6 si no, de al menos 0.1",
    en: "Eqs. 5.15 and 5.16, with flexibilities of ψ/2 when braced and ψ/6 when not, at least 0.1",
  },
  imperfection: "ei = αh/200·l0/2",
  slenderness: {
    es: "Se ignora bajo 20·A·B·C/√n, con i = h/√12",
    en: "Ignored below 20·A·B·C/√n, with i = h/√12",
  },
  creep: { es: "phief, o fluencia (2.5) por βd", en: "phief, or fluencia (2.5) times βd" },
  nominalStiffness: {
    es: "Por omisión. M0e·(1 + (π²/8)/(NB/NEd − 1)), con γcE = 1.2; ec. 5.26 si no se conocen las barras",
    en: "The default. M0e·(1 + (π²/8)/(NB/NEd − 1)), with γcE = 1.2; eq. 5.26 where the bars are not known",
  },
  nominalCurvature: {
    es: "M0e + NEd·e2, con c = 10 si no se da",
    en: "M0e + NEd·e2, with c = 10 unless given",
  },
  minimumMoment: {
    es: "h/30 ≥ 20 mm, como mínimo y no como suma",
    en: "h/30 ≥ 20 mm, as a floor and not an addition",
  },
  modulus: "22000·((fck + 8)/10)^0.3",
  block: {
    es: "η·fck/1.5 en λ·c; fyk/1.15; εc3 en compresión uniforme; se descuenta el concreto desplazado",
    en: "η·fck/1.5 over λ·c; fyk/1.15; εc3 in uniform compression; displaced concrete deducted",
  },
  narrowing: {
    es: "10 % menos de esfuerzo en círculos y con el eje neutro inclinado",
    en: "10 % less stress in circles and about a skew axis",
  },
  biaxial: {
    es: "Cada eje por separado si se permite; si no, ambos a la vez",
    en: "Each axis alone where that is allowed; otherwise both at once",
  },
  materials: "fyk ≤ 600 MPa; fck ≤ 90 MPa",
  steel: { es: "De 0.1·NEd/fyd, al menos 0.2 %, a 4 %", en: "0.1·NEd/fyd, at least 0.2 %, to 4 %" },
  combinations: {
    es: "Ec. 6.10: G con 1.35 o 1.0, y 1.5 en las variables; con sismo, G + ψ2·Q ± E",
    en: "Eq. 6.10: G at 1.35 or 1.0, and variable actions at 1.5; G + ψ2·Q ± E with an earthquake",
  },
  generalMethod: {
    es: "Ec. 3.14 con fcd y Ecm/1.2, deformaciones por 1 + φef, y la imperfección como excentricidad en toda la longitud",
    en: "Eq. 3.14 with fcd and Ecm/1.2, strains times 1 + φef, and the imperfection as an eccentricity all along",
  },
};

export const CE_2021: Wording = {
  ...EC2,
  steel: {
    es: "De 0.1·NEd/fyc,d, con fyc,d ≤ 400 MPa y al menos 0.4 %, a 4 %. No se revisa que cada cara tenga la mitad del mínimo",
    en: "0.1·NEd/fyc,d, with fyc,d ≤ 400 MPa and at least 0.4 %, to 4 %. That each face has half of the least is not checked",
  },
  combinations: {
    es: "Ec. 6.10: G con 1.35 o 0.80, y 1.5 en las variables; con sismo, G + ψ2·Q ± E",
    en: "Eq. 6.10: G at 1.35 or 0.80, and variable actions at 1.5; G + ψ2·Q ± E with an earthquake",
  },
};
