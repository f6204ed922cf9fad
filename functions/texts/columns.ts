import type { ColumnVocabulary } from "../../src/columns/vocabulary";
import type { Wording } from "./wording";

export const COLUMN_WORDING: Wording<ColumnVocabulary> = {
  reasons: {
    crushed: {
      es: "La sección se aplasta: N = {N} debe ser menor que su resistencia a compresión pura, {limit}.",
      en: "The section is crushed: N = {N} must be less than its squash load, {limit}.",
    },
    buckled: {
      es: "Con Le = {Le}, la columna pandea bajo N = {N} aun sin momento. Reduzca N o Le, o aumente la sección.",
      en: "With Le = {Le}, the column buckles under N = {N} even with no moment. Reduce N or Le, or enlarge the section.",
    },
    noMomentLeft: {
      es: "Con Le = {Le} y ea = {ea}, la columna no resiste N = {N} con ningún momento positivo. Reduzca N o Le, o aumente la sección.",
      en: "With Le = {Le} and ea = {ea}, the column cannot carry N = {N} with any positive moment. Reduce N or Le, or enlarge the section.",
    },
  },
  steps: {
    concretePeak: { es: "Esfuerzo máximo del concreto", en: "Peak stress of the concrete" },
    yieldStrain: { es: "Deformación de fluencia", en: "Yield strain" },
    concreteArea: { es: "Área de concreto", en: "Area of concrete" },
    steelArea: { es: "Área de acero", en: "Area of steel" },
    accidentalEccentricity: { es: "Excentricidad accidental", en: "Accidental eccentricity" },
    squashLoad: { es: "Resistencia a compresión pura", en: "Squash load" },
    ultimateCurvature: { es: "Curvatura de agotamiento bajo N", en: "Ultimate curvature under N" },
    governingCurvature: { es: "Curvatura que da el mayor M1", en: "Curvature that gives the largest M1" },
    failureMode: { es: "Modo de falla", en: "Failure mode" },
    topStrain: { es: "Deformación de la cara más comprimida", en: "Strain at the most compressed face" },
    bottomStrain: { es: "Deformación de la cara opuesta", en: "Strain at the opposite face" },
    axialResidual: { es: "Residuo del equilibrio axial", en: "Residual of axial equilibrium" },
    internalMoment: {
      es: "Momento interno respecto al centro del peralte",
      en: "Internal moment about mid-depth",
    },
    secondOrderEccentricity: { es: "Excentricidad de segundo orden", en: "Second-order eccentricity" },
    smallestMoment: {
      es: "Menor momento admisible: la columna no resiste N centrada",
      en: "Smallest moment allowed: the column cannot carry N centred",
    },
    firstOrderMoment: { es: "Mayor momento de primer orden", en: "Largest first-order moment" },
  },
  outcomes: { instability: "inestabilidad", exhaustion: "agotamiento" },
};
