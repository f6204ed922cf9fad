import type { Wording } from "./topics";

export const AISC_360_22: Wording = {
  swayMagnifier: {
    es: "B2 = 1/(1 − Q/RM), con RM = 1 − 0.15·Pmf/P, o 1/(1 − ΣPu/ΣPc); sin umbral",
    en: "B2 = 1/(1 − Q/RM), with RM = 1 − 0.15·Pmf/P, or 1/(1 − ΣPu/ΣPc); no threshold",
  },
  indexLimit: {
    es: "B2 ≤ 1.5 en el método de la longitud efectiva",
    en: "B2 ≤ 1.5 in the effective length method",
  },
  globalEffects: "Mr = B1·Mnt + B2·Mlt; Pr = Pnt + B2·Plt",
  length: {
    es: "El de pandeo con desplazamiento en marcos rígidos; 1 en el análisis directo",
    en: "That of sway buckling in moment frames; 1 in the direct analysis",
  },
  storeyLength: {
    es: "Pe de hasta Pr·B2/(B2 − 1): la forma en que Esbeltez cuenta las columnas que se apoyan en el marco",
    en: "Pe at most Pr·B2/(B2 − 1): Esbeltez's way to count the columns that lean on the frame",
  },
  notionalLoads: {
    es: "0.002 de la carga de gravedad. La cota de su momento es de Esbeltez",
    en: "0.002 of the gravity load. The bound on their moment is Esbeltez's",
  },
  magnifier: {
    es: "B1 = Cm/(1 − Pr/Pe1) ≥ 1, con EIeff, o 0.64·EIeff en el análisis directo; Cm sin mínimo",
    en: "B1 = Cm/(1 − Pr/Pe1) ≥ 1, with EIeff, or 0.64·EIeff in the direct analysis; Cm has no floor",
  },
  modulus: {
    es: "wc^1.5·√f'c, en ksi y lb/ft³, con wc = 145 si no se da",
    en: "wc^1.5·√f'c, in ksi and lb/ft³, with wc = 145 unless given",
  },
  tubeWalls: {
    es: "Compactas, no compactas o esbeltas, hasta 5·√(Es/fy), o 0.31·Es/fy si son circulares",
    en: "Compact, noncompact or slender, up to 5·√(Es/fy), or 0.31·Es/fy if round",
  },
  tubeCompression: {
    es: "Pno según la pared; Pn = Pno·0.658^(Pno/Pe), o 0.877·Pe si Pno/Pe > 2.25; fy·As en tensión",
    en: "Pno by the wall's class; Pn = Pno·0.658^(Pno/Pe), or 0.877·Pe where Pno/Pe > 2.25; fy·As in tension",
  },
  tubeBending: {
    es: "Mp si es compacta; hacia el momento de primera fluencia si no; con el patín pandeado si es esbelta",
    en: "Mp if compact; towards the moment at first yield if not; with the flange buckled if slender",
  },
  tubeInteraction: {
    es: "Pr/Pc + 8/9·ΣMr/Mc ≤ 1 desde Pr/Pc = 0.2; por debajo, Pr/2Pc + ΣMr/Mc ≤ 1",
    en: "Pr/Pc + 8/9·ΣMr/Mc ≤ 1 from Pr/Pc = 0.2; below it, Pr/2Pc + ΣMr/Mc ≤ 1",
  },
  factor: {
    es: "0.75 en compresión; 0.90 en tensión y en flexión",
    en: "0.75 in compression; 0.90 in tension and in bending",
  },
  materials: {
    es: "f'c de 21 a 69 MPa (41 si es ligero), y se admite 210 kgf/cm²; fy hasta 525 MPa",
    en: "f'c from 21 to 69 MPa (41 if lightweight), and 210 kgf/cm² is accepted; fy up to 525 MPa",
  },
  steel: { es: "Al menos 1 %", en: "At least 1 %" },
  combinations: {
    es: "Las de ACI-318-19, que vienen de ASCE 7, con viento y sismo con 1.0",
    en: "Those of ACI-318-19, which come from ASCE 7, with wind and earthquake at 1.0",
  },
};
