import type { Wording } from "./topics";

export const NBR_6118: Wording = {
  index: {
    es: "Q = ΣP·Δ/ΣV·h de todo el edificio, desde cuatro entrepisos; con menos, el mayor de ellos, por elección de Esbeltez",
    en: "Q = ΣP·Δ/ΣV·h over the whole building, from four storeys; with fewer, the largest of theirs, by Esbeltez's choice",
  },
  noSway: "γz = 1/(1 − Q) ≤ 1.1",
  swayMagnifier: {
    es: "0.95·γz hasta γz = 1.3, en los momentos y la carga axial de las cargas laterales",
    en: "0.95·γz up to γz = 1.3, on the lateral loads' moments and axial force",
  },
  leastSize: {
    es: "14 cm y 360 cm²; bajo 19 cm, acciones por γn = 1.95 − 0.05b",
    en: "14 cm and 360 cm²; under 19 cm, actions times γn = 1.95 − 0.05b",
  },
  walls: {
    es: "Un lado de más de 5 espesores se rechaza desde λ = 35",
    en: "A side over 5 thicknesses is refused from λ = 35",
  },
  length: { es: "le es el menor de l0 + h y l", en: "le is the lesser of l0 + h and l" },
  slenderness: {
    es: "Se ignora bajo λ1 = (25 + 12.5·e1/h)/αb, de 35 a 90; αb = 0.6 + 0.4·M1/M2 ≥ 0.4, y 1 bajo el momento mínimo, con carga transversal o en voladizo",
    en: "Ignored below λ1 = (25 + 12.5·e1/h)/αb, from 35 to 90; αb = 0.6 + 0.4·M1/M2 ≥ 0.4, and 1 below the minimum moment, under transverse load or in a cantilever",
  },
  approximateCurvature: {
    es: "Por omisión, hasta λ = 90. αb·M2 + Nd·(le²/10)/r, con 1/r = 0.005/(h·(ν + 0.5)) ≤ 0.005/h",
    en: "The default, to λ = 90. αb·M2 + Nd·(le²/10)/r, with 1/r = 0.005/(h·(ν + 0.5)) ≤ 0.005/h",
  },
  approximateStiffness: {
    es: "Rectángulos, hasta λ = 90. κ = 32·ν·(1 + 5·Md,tot/(h·Nd))",
    en: "Rectangles, to λ = 90. κ = 32·ν·(1 + 5·Md,tot/(h·Nd))",
  },
  minimumMoment: {
    es: "15 mm + 0.03h, con su propio segundo orden, en una elipse",
    en: "15 mm + 0.03h, with its own second-order effects, round an ellipse",
  },
  modulus: {
    es: "Ecs = αi·αE·5600√fck hasta 50 MPa, con αi = 0.8 + fck/400",
    en: "Ecs = αi·αE·5600√fck to 50 MPa, with αi = 0.8 + fck/400",
  },
  block: {
    es: "Parábola-rectángulo a 0.85·ηc·fck/1.4, con 2 y 3.5 ‰; fyk/1.15, hasta 10 ‰; no se descuenta el concreto desplazado",
    en: "Parabola-rectangle at 0.85·ηc·fck/1.4, with 2 and 3.5 ‰; fyk/1.15, up to 10 ‰; displaced concrete not deducted",
  },
  biaxial: {
    es: "Los momentos totales de ambos planos actúan a la vez",
    en: "Both planes' total moments act together",
  },
  materials: {
    es: "fyk ≤ 600 MPa; Esbeltez llega a fck = 50 MPa",
    en: "fyk ≤ 600 MPa; Esbeltez goes to fck = 50 MPa",
  },
  steel: {
    es: "De 0.15·Nd/fyd, al menos 0.4 %, a 8 % con los traslapes",
    en: "0.15·Nd/fyd, at least 0.4 %, to 8 % with the laps",
  },
  combinations: {
    es: "G con 1.4 o 1.0, y 1.4 en las variables, con ψ0 = 0.6 en el viento; con sismo, 1.2G + Q ± E",
    en: "G at 1.4 or 1.0, and variable actions at 1.4, with ψ0 = 0.6 for wind; 1.2G + Q ± E with an earthquake",
  },
};
