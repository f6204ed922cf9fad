import type { ReliabilityVocabulary } from "../../src/vocabulary/reliability";
import type { Wording } from "./wording";

export const RELIABILITY_WORDING: Wording<ReliabilityVocabulary> = {
  reasons: {
    nothingRandom: {
      es: "Todas las desviaciones son 0, así que β no está definido. Dé alguna mayor que 0.",
      en: "Every deviation is 0, so β is not defined. Give at least one above 0.",
    },
    noDesignPoint: {
      es: "FORM no halló un punto de diseño: la falla es imposible, segura o demasiado remota, o la búsqueda no converge. Revise las medias y las desviaciones.",
      en: "FORM found no design point: failure is impossible, certain or too remote, or the search does not converge. Check the means and deviations.",
    },
    oneLoadRatio: {
      es: "Con una sola relación de carga no se pueden separar los dos factores. Dé casos con al menos dos valores de Rc.",
      en: "One load ratio cannot tell the two factors apart. Give cases with at least two values of Rc.",
    },
    noOptimum: {
      es: "No hay un mínimo con ambos factores entre {low} y {high}. Revise β0 y el intervalo de Rc.",
      en: "There is no minimum with both factors between {low} and {high}. Check β0 and the range of Rc.",
    },
    impossibleSamples: {
      es: "{impossible} de {draws} extracciones son imposibles (un valor negativo, o barras que no caben): más del 5 %. Reduzca las desviaciones o use la distribución lognormal.",
      en: "{impossible} of {draws} draws are impossible (a negative value, or bars that do not fit): over 5 %. Reduce the deviations or use the lognormal distribution.",
    },
    pastMagnifier: {
      es: "Le/r = {ratio} pasa de {limit}: NTC-2004 no permite la amplificación de momentos y pide un análisis de segundo orden.",
      en: "Le/r = {ratio} is over {limit}: NTC-2004 does not allow moment magnification and asks for a second-order analysis.",
    },
    noBalancedLoad: {
      es: "La sección no tiene falla balanceada con carga de compresión. Dé e como un número.",
      en: "The section has no balanced failure under a compressive load. Give e as a number.",
    },
  },
  steps: {
    marginDeviation: { es: "Desviación estándar del margen", en: "Standard deviation of the margin" },
    cornellIndex: { es: "Índice de confiabilidad de Cornell", en: "Cornell's reliability index" },
    failureProbability: { es: "Probabilidad de falla", en: "Failure probability" },
    equivalentIndex: { es: "Índice de esa probabilidad", en: "Index of that probability" },
    cylinderMean: { es: "Resistencia media de los cilindros", en: "Mean strength of the cylinders" },
    inPlaceFactor: { es: "Factor de cilindro a obra", en: "Factor from cylinder to structure" },
    inPlaceMean: { es: "Resistencia media en obra", en: "Mean strength in the structure" },
    inPlaceDeviation: { es: "Desviación estándar en obra", en: "Standard deviation in the structure" },
    loadVariation: {
      es: "Coeficiente de variación de la solicitación",
      en: "Coefficient of variation of the load effect",
    },
    meanLoad: { es: "Solicitación media", en: "Mean load effect" },
    loadDeviation: {
      es: "Desviación estándar de la solicitación",
      en: "Standard deviation of the load effect",
    },
    strengthMean: { es: "Media de la resistencia", en: "Mean of the strength" },
    strengthDeviation: {
      es: "Desviación estándar de la resistencia",
      en: "Standard deviation of the strength",
    },
    standardCoordinate: {
      es: "Coordenada normal estándar del punto de diseño",
      en: "Standard normal coordinate of the design point",
    },
    designPointValue: { es: "Valor en el punto de diseño", en: "Value at the design point" },
    marginResidual: {
      es: "Margen en el punto de diseño: debe ser 0",
      en: "Margin at the design point: it should be 0",
    },
    formIndex: { es: "Índice de confiabilidad por FORM", en: "Reliability index by FORM" },
    sensitivity: { es: "Factor de sensibilidad", en: "Sensitivity factor" },
    share: { es: "Participación de la variable", en: "The variable's share" },
    sampledProbability: { es: "Probabilidad de falla muestreada", en: "Sampled failure probability" },
    standardError: { es: "Error estándar", en: "Standard error" },
    caseCount: { es: "Número de casos", en: "Number of cases" },
    weightedSum: { es: "Suma ponderada de β", en: "Weighted sum of β" },
    totalWeight: { es: "Suma de los pesos", en: "Sum of the weights" },
    meanIndex: { es: "Índice medio", en: "Mean index" },
    deadFactor: { es: "Factor de carga muerta", en: "Dead load factor" },
    liveFactor: { es: "Factor de carga viva", en: "Live load factor" },
    objectiveSlope: {
      es: "Pendiente de la función objetivo: debe ser 0",
      en: "Slope of the objective: it should be 0",
    },
    objective: { es: "Función objetivo", en: "Objective" },
    variableMean: { es: "Media de la variable", en: "Mean of the variable" },
    variableDeviation: { es: "Desviación estándar de la variable", en: "Standard deviation of the variable" },
    sampleCount: { es: "Número de muestras", en: "Number of samples" },
    impossibleCount: {
      es: "Extracciones imposibles, que se repitieron",
      en: "Impossible draws, which were repeated",
    },
    unstableCount: {
      es: "Muestras que fallan por inestabilidad, con su carga máxima",
      en: "Samples that fail by instability, at their peak load",
    },
    sampleKurtosis: { es: "Curtosis de las muestras", en: "Kurtosis of the samples" },
    classLimit: { es: "Límite de la clase", en: "Limit of the class" },
    classFrequency: { es: "Muestras en la clase", en: "Samples in the class" },
    zoneEccentricity: { es: "Excentricidad de la zona", en: "Eccentricity of the zone" },
    designEccentricity: { es: "Excentricidad de diseño", en: "Design eccentricity" },
    balancedEccentricity: { es: "Excentricidad balanceada nominal", en: "Nominal balanced eccentricity" },
    failsInCompression: { es: "Falla en compresión o balanceada", en: "Compression or balanced failure" },
    studyFactor: { es: "Factor de resistencia", en: "Resistance factor" },
    countsAsSlender: { es: "Cuenta como esbelta", en: "It counts as slender" },
    magnifierApplies: { es: "Vale la amplificación de momentos", en: "Moment magnification applies" },
    concreteInertia: {
      es: "Momento de inercia de la sección bruta",
      en: "Moment of inertia of the gross section",
    },
    centredLoad: { es: "Carga centrada máxima", en: "Largest centred load" },
    magnifiedResidual: { es: "Residuo del momento amplificado", en: "Residual of the magnified moment" },
    studyStrength: { es: "Resistencia de diseño", en: "Design strength" },
    midHeightCurvature: { es: "Curvatura a media altura", en: "Curvature at mid-height" },
    curvatureAtEnds: { es: "Curvatura en los extremos, bajo P·e", en: "Curvature at the ends, under P·e" },
    stateLoad: { es: "Fuerza axial interna de ese estado", en: "Internal axial force of that state" },
    midHeightDeflection: { es: "Deflexión a media altura", en: "Deflection at mid-height" },
    slenderStrength: { es: "Resistencia de la columna esbelta", en: "Strength of the slender column" },
    caseLength: { es: "Longitud del caso", en: "Length of the case" },
  },
  outcomes: {},
};
