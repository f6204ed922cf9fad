import type { ColumnVocabulary } from "../../src/vocabulary/nonlinear";
import type { Wording } from "./wording";

export const COLUMN_WORDING: Wording<ColumnVocabulary> = {
  reasons: {
    crushed: {
      es: "La sección se aplasta: N = {N} debe ser menor que su resistencia a compresión pura, {limit}.",
      en: "The section is crushed: N = {N} must be less than its squash load, {limit}.",
    },
    pulledApart: {
      es: "La sección no resiste esa tensión: N = {N} debe ser mayor que su resistencia a tensión pura, {limit}.",
      en: "The section cannot carry that tension: N = {N} must be above its strength in pure tension, {limit}.",
    },
    buckled: {
      es: "Con Le = {Le}, la columna pandea bajo N = {N} aun sin momento. Reduzca N o Le, o aumente la sección.",
      en: "With Le = {Le}, the column buckles under N = {N} even with no moment. Reduce N or Le, or enlarge the section.",
    },
    noMomentLeft: {
      es: "Con Le = {Le} y ea = {ea}, la columna no resiste N = {N} con ningún momento positivo. Reduzca N o Le, o aumente la sección.",
      en: "With Le = {Le} and ea = {ea}, the column cannot carry N = {N} with any positive moment. Reduce N or Le, or enlarge the section.",
    },
    noLoadLeft: {
      es: "Con e1 = {e1}, la columna no resiste ninguna carga axial.",
      en: "With e1 = {e1}, the column carries no axial load.",
    },
    beyondCurve: {
      es: "Esa curva del concreto llega hasta un esfuerzo máximo de {limit}, y este es {fc}. Use concreto=parabola o una tabla.",
      en: "That concrete curve holds up to a peak stress of {limit}, and this one is {fc}. Use concreto=parabola or a table.",
    },
    overConfined: {
      es: "fl = {fl} pasa de 0.3 veces la resistencia sin confinar, {limit}, donde termina el modelo de Mander.",
      en: "fl = {fl} is over 0.3 times the unconfined strength, {limit}, where Mander's model ends.",
    },
    noCodeMoment: {
      es: "Bajo N = {N}, la sección no resiste ni el momento mínimo de la norma, amplificado.",
      en: "Under N = {N}, the section cannot carry even the code's minimum moment, magnified.",
    },
    noPolygonCore: {
      es: "El polígono no deja un núcleo de su misma forma hasta el centro de las barras. Use otra curva del concreto.",
      en: "The polygon leaves no core of its own shape within the bars' centres. Use another curve for the concrete.",
    },
    skewSection: {
      es: "El plano de h no es de simetría de la sección: el eje neutro gira y la columna se sale de ese plano. Use COLUMNA_BIAXIAL.",
      en: "The plane of h is not a plane of symmetry of the section: the neutral axis turns, and the column leaves that plane. Use COLUMNA_BIAXIAL.",
    },
    buckledInSpace: {
      es: "Con Le = {Le} y Ley = {Ley}, la columna pandea bajo N = {N} aun sin momento. Reduzca N o las longitudes, o aumente la sección.",
      en: "With Le = {Le} and Ley = {Ley}, the column buckles under N = {N} even with no moment. Reduce N or the lengths, or enlarge the section.",
    },
    noMomentLeftInSpace: {
      es: "Con Le = {Le}, Ley = {Ley} y su flecha inicial, la columna no resiste N = {N} con esos momentos ni con una fracción de ellos.",
      en: "With Le = {Le}, Ley = {Ley} and its initial bow, the column cannot carry N = {N} with those moments or with a share of them.",
    },
    fallsInAnalysis: {
      es: "En el análisis no lineal con materiales de diseño, la columna pandea o se aplasta bajo Pu = {N}.",
      en: "In the nonlinear analysis with design materials, the column buckles or is crushed under Pu = {N}.",
    },
    frameAnalysisNeeded: {
      es: "k·lu/r pasa de {limit} en un entrepiso con desplazamiento lateral, y metodo=general solo analiza la columna. Haga un análisis de segundo orden del marco.",
      en: "k·lu/r is past {limit} in a storey that sways, and metodo=general analyses only the column. Run a second-order analysis of the frame.",
    },
    noCore: {
      es: "No hay núcleo que confinar: hacen falta barras en ambas caras, y rec menor que b/2.",
      en: "There is no core to confine: it needs bars at both faces, and rec under b/2.",
    },
  },
  steps: {
    concretePeak: { es: "Esfuerzo máximo del concreto", en: "Peak stress of the concrete" },
    yieldStrain: { es: "Deformación de fluencia", en: "Yield strain" },
    concreteArea: { es: "Área de concreto", en: "Area of concrete" },
    steelArea: { es: "Área de acero", en: "Area of steel" },
    accidentalEccentricity: { es: "Excentricidad accidental", en: "Accidental eccentricity" },
    squashLoad: { es: "Resistencia a compresión pura", en: "Squash load" },
    pureTensionLoad: { es: "Resistencia a tensión pura", en: "Strength in pure tension" },
    ultimateCurvature: { es: "Curvatura de agotamiento bajo N", en: "Ultimate curvature under N" },
    failureMode: { es: "Modo de falla", en: "Failure mode" },
    topStrain: {
      es: "Deformación de la cara que comprime un momento positivo",
      en: "Strain at the face that a positive moment compresses",
    },
    bottomStrain: { es: "Deformación de la cara opuesta", en: "Strain at the opposite face" },
    axialResidual: { es: "Residuo del equilibrio axial", en: "Residual of axial equilibrium" },
    internalMoment: {
      es: "Momento interno respecto al centroide",
      en: "Internal moment about the centroid",
    },
    secondOrderEccentricity: { es: "Excentricidad de segundo orden", en: "Second-order eccentricity" },
    smallestMoment: {
      es: "Menor momento admisible; si pasa de 0, la columna no resiste N centrada",
      en: "Smallest moment allowed; above 0, the column cannot carry N centred",
    },
    firstOrderMoment: { es: "Momento de primer orden que resiste", en: "First-order moment carried" },
    curveModulus: { es: "Módulo de elasticidad del concreto", en: "Modulus of elasticity of the concrete" },
    strainAtPeak: { es: "Deformación en el esfuerzo máximo", en: "Strain at peak stress" },
    curveShape: { es: "Forma de la curva del concreto", en: "Shape of the concrete's curve" },
    confinedStrength: { es: "Resistencia del concreto confinado", en: "Strength of the confined concrete" },
    concreteStressFactor: {
      es: "Factor sobre los esfuerzos del concreto",
      en: "Factor on the concrete's stresses",
    },
    creepStrainFactor: {
      es: "Factor de flujo plástico sobre las deformaciones del concreto",
      en: "Creep factor on the concrete's strains",
    },
    concreteStrainLimit: { es: "Deformación límite del concreto", en: "Strain limit of the concrete" },
    hardeningModulus: { es: "Módulo del acero después de fluir", en: "Modulus of the steel after yield" },
    steelStrainLimit: {
      es: "Deformación límite del acero en tensión",
      en: "Strain limit of the steel in tension",
    },
    curveLimit: { es: "Límite que termina la curva", en: "Limit that ends the curve" },
    sectionCurvature: { es: "Curvatura de la sección", en: "Curvature of the section" },
    centreStrain: { es: "Deformación al centro del peralte", en: "Strain at the centroid" },
    strainAtDepth: { es: "Deformación a la profundidad z", en: "Strain at the depth z" },
    endCurvature: {
      es: "Curvatura en los extremos, bajo M1 + N·ea",
      en: "Curvature at the ends, under M1 + N·ea",
    },
    equivalentEndMoments: {
      es: "Factor de momentos iguales equivalentes",
      en: "Factor for equivalent equal moments",
    },
    endSectionBound: { es: "Límite por las secciones de los extremos", en: "Bound from the end sections" },
    equivalentMomentBound: {
      es: "Límite por el momento equivalente, hasta M1,ext",
      en: "Bound from the equivalent moment, up to M1,ext",
    },
    deflectedShapeBound: {
      es: "Límite por la deformada real, con ea como flecha inicial",
      en: "Bound from the real deflected shape, with ea as its initial bow",
    },
    equalEndsBound: {
      es: "Lo que resiste con el momento de cada extremo en toda su longitud",
      en: "What it carries with each end's moment over its whole length",
    },
    governingBound: { es: "Límite que rige", en: "Bound that governs" },
    stationPosition: {
      es: "Distancia al extremo de mayor momento",
      en: "Distance from the end with the larger moment",
    },
    initialBow: { es: "Flecha inicial en x", en: "Initial bow at x" },
    loadDeflection: { es: "Flecha bajo carga en x", en: "Deflection under load at x" },
    externalMoment: {
      es: "Momento externo en x, igual al interno",
      en: "External moment at x, equal to the internal one",
    },
    trialLoad: { es: "Carga axial hallada por iteración", en: "Axial load found by iteration" },
    momentResidual: { es: "Momento que le sobra a la columna", en: "Moment that the column has to spare" },
    reverseMomentResidual: {
      es: "Residuo frente al menor momento: rige la flexión contraria",
      en: "Residual against the smallest moment: bending the other way governs",
    },
    codeSectionMoment: {
      es: "Resistencia de la sección bajo N, que limita a Mc",
      en: "The section's strength under N, which limits Mc",
    },
    squashConcreteStress: {
      es: "Esfuerzo del concreto en compresión pura",
      en: "Stress in the concrete under pure compression",
    },
    squashSteelStress: {
      es: "Esfuerzo del acero en compresión pura",
      en: "Stress in the steel under pure compression",
    },
    layerStrain: { es: "Deformación del lecho", en: "Strain in the layer" },
    layerForceAtStrain: { es: "Fuerza del lecho", en: "Force in the layer" },
    concreteResultant: { es: "Fuerza del concreto", en: "Force in the concrete" },
    concreteResultantMoment: {
      es: "Momento del concreto respecto al centroide",
      en: "Moment of the concrete about the centroid",
    },
    steelResultant: { es: "Fuerza del acero", en: "Force in the steel" },
    steelResultantMoment: {
      es: "Momento del acero respecto al centroide",
      en: "Moment of the steel about the centroid",
    },
    momentMultiplier: {
      es: "Mayor factor de los momentos de primer orden bajo N constante",
      en: "Largest factor on the first-order moments under constant N",
    },
    stationShare: {
      es: "Posición de la sección que rige, entre la longitud",
      en: "Position of the governing section, over the length",
    },
    sectionAxialForce: {
      es: "Fuerza axial de los esfuerzos",
      en: "Axial force of the stresses",
    },
    strainLimitShare: {
      es: "Mayor deformación entre su límite",
      en: "Largest strain over its limit",
    },
    biaxialRatio: {
      es: "Demanda entre capacidad",
      en: "Demand over capacity",
    },
    analysisConcreteStress: {
      es: "Esfuerzo máximo del concreto en el análisis no lineal",
      en: "Peak stress of the concrete in the nonlinear analysis",
    },
    analysisSteelStress: {
      es: "Esfuerzo de fluencia en el análisis no lineal",
      en: "Yield stress in the nonlinear analysis",
    },
    analysisModulus: {
      es: "Módulo del concreto en el análisis no lineal, sin flujo plástico",
      en: "Modulus of the concrete in the nonlinear analysis, before creep",
    },
    analysedMoment: {
      es: "Momento de diseño, del análisis no lineal",
      en: "Design moment, from the nonlinear analysis",
    },
    companionMoment: {
      es: "Momento del análisis no lineal que acompaña al del otro plano",
      en: "Moment of the nonlinear analysis that acts with the other plane's",
    },
    largestAxialLoad: { es: "Mayor carga axial", en: "Largest axial load" },
  },
  outcomes: {
    instability: "inestabilidad",
    exhaustion: "agotamiento",
    endExhaustion: "agotamiento del extremo",
    equivalentMoment: "momento equivalente",
    deflectedShape: "deformada real",
    equalEnds: "momentos iguales",
    tensionYield: "fluencia en tensión",
    compressionYield: "fluencia en compresión",
    concreteLimit: "límite del concreto",
    concreteCracks: "límite del concreto en tensión",
    steelLimit: "límite del acero",
    needsMoment: "requiere momento mínimo",
    axialCollapse: "pérdida de carga axial",
  },
};
