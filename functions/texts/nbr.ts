import type { NbrVocabulary } from "../../src/vocabulary/nbr";
import type { Wording } from "./wording";

export const NBR_WORDING: Wording<NbrVocabulary> = {
  reasons: {
    secondGroup: {
      es: "f'c = {fc} supera {limit}. Esbeltez no calcula la resistencia de las clases C55 a C90 de NBR 6118, que tienen otra curva.",
      en: "f'c = {fc} is past {limit}. Esbeltez does not work the strength of NBR 6118's classes C55 to C90, which have another curve.",
    },
    limitNeedsEccentricity: {
      es: "El límite λ1 de NBR 6118 depende de la carga axial y del peralte. COLUMNAS lo da en limite.",
      en: "NBR 6118's limit λ1 depends on the axial load and the depth. COLUMNAS gives it in limite.",
    },
    noLengthFactor: {
      es: "NBR 6118 no da k a partir de ψ: le es el menor de l0 + h y l, o 2·l en un voladizo.",
      en: "NBR 6118 has no k from ψ: le is the lesser of l0 + h and l, or 2·l in a cantilever.",
    },
    sectionTooSmall: {
      es: "La norma pide al menos 14 cm de lado y 360 cm² de área, y la sección tiene {side} y {area}.",
      en: "The code asks for a side of at least 14 cm and an area of 360 cm², and the section has {side} and {area}.",
    },
    slenderWall: {
      es: "Es un pilar-pared, con un lado de más de 5 veces su espesor y una esbeltez de {ratio}. Desde {limit} cuentan sus efectos localizados, que Esbeltez no calcula.",
      en: "It is a wall, with a side over 5 times its thickness and a slenderness of {ratio}. From {limit} its localised effects count, which Esbeltez does not work.",
    },
    pastStandardColumn: {
      es: "λ = {ratio} pasa de {limit}, donde terminan los métodos aproximados. Hace falta un análisis no lineal con fluencia, y λ no puede pasar de 200.",
      en: "λ = {ratio} is past {limit}, where the approximate methods end. It needs a nonlinear analysis with creep, and λ may not pass 200.",
    },
    needsSymmetry: {
      es: "La columna es esbelta, y los métodos aproximados piden sección y armado simétricos en el plano de flexión. Haga un análisis no lineal.",
      en: "The column is slender, and the approximate methods need a section and bars that are symmetric in the plane of bending. Run a nonlinear analysis.",
    },
    needsRectangle: {
      es: "La rigidez κ aproximada es solo para secciones rectangulares. Use metodo=curvatura.",
      en: "The approximate κ stiffness is only for rectangular sections. Use metodo=curvatura.",
    },
    gammaZLimit: {
      es: "γz = {gamma} pasa de {limit}, el límite del método. Haga un análisis de segundo orden.",
      en: "γz = {gamma} is past {limit}, the method's limit. Run a second-order analysis.",
    },
  },
  steps: {
    leastSide: { es: "Menor lado o espesor", en: "Least side or thickness" },
    leastSizeCheck: { es: "¿Tiene el lado y el área mínimos?", en: "Has it the least side and area?" },
    sizeFactor: {
      es: "Coeficiente adicional de columnas delgadas",
      en: "Additional factor for thin columns",
    },
    thinColumnCheck: { es: "¿Es una columna delgada?", en: "Is it a thin column?" },
    thinColumnAction: { es: "Acción por γn", en: "Action times γn" },
    wallCheck: {
      es: "¿Se ignoran los efectos localizados del pilar-pared?",
      en: "May the wall's localised effects be ignored?",
    },
    approximateCurvature: { es: "Curvatura aproximada, 1/r", en: "Approximate curvature, 1/r" },
    stiffnessTerm: {
      es: "Término lineal de la ecuación de la rigidez κ",
      en: "Linear term of the equation of κ stiffness",
    },
    totalMoment: { es: "Momento total del pilar estándar", en: "Total moment of the standard column" },
    envelopeAngle: {
      es: "Punto crítico de la envolvente mínima, por iteración",
      en: "Critical point of the minimum envelope, by iteration",
    },
    envelopeMoment: { es: "Momento de la envolvente mínima", en: "Moment on the minimum envelope" },
    otherStoreys: { es: "Suma de los demás entrepisos", en: "Sum over the other storeys" },
    buildingIndex: { es: "Índice del edificio, ΔM/M1", en: "The building's index, ΔM/M1" },
    gammaZ: { es: "Coeficiente γz", en: "Coefficient γz" },
    brittlenessFactor: { es: "Factor de fragilidad del concreto", en: "Brittleness factor of the concrete" },
    plateauStress: {
      es: "Esfuerzo máximo de la parábola-rectángulo",
      en: "Peak stress of the parabola-rectangle",
    },
    steelStrainLimit: { es: "Alargamiento máximo del acero", en: "Greatest tensile strain of the steel" },
    ultimateCurvature: { es: "Curvatura última", en: "Ultimate curvature" },
    strainShare: {
      es: "Deformación entre εc2: en el centroide, y su cambio en H",
      en: "Strain over εc2: at the centroid, and its change over H",
    },
    concreteCompressed: { es: "¿Hay concreto comprimido?", en: "Is any concrete compressed?" },
    pastPeakStrain: {
      es: "¿El concreto pasa del final de la parábola?",
      en: "Does the concrete pass the parabola's end?",
    },
    zoneDepth: { es: "Profundidad de la zona", en: "Depth of the zone" },
    stressTerm: {
      es: "Coeficiente del esfuerzo entre σc, en potencias de u/H",
      en: "Coefficient of the stress over σc, in powers of u/H",
    },
    segmentAngle: { es: "Semiángulo del segmento", en: "Half-angle of the segment" },
    zoneMoment: {
      es: "Integral de una potencia de u/H en la zona",
      en: "Integral of a power of u/H over the zone",
    },
    triangleIntegral: {
      es: "Integral del esfuerzo entre σc en un triángulo",
      en: "Integral of the stress over σc on a triangle",
    },
  },
  outcomes: {},
};
