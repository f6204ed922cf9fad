import type { StabilityVocabulary } from "../../src/vocabulary/stability";
import type { Wording } from "./wording";

export const STABILITY_WORDING: Wording<StabilityVocabulary> = {
  reasons: {
    unstable: {
      es: "Columna inestable: Pu = {Pu} debe ser menor que phiK·Pc = {limit}.",
      en: "Unstable column: Pu = {Pu} must be less than phiK·Pc = {limit}.",
    },
    storeyUnstable: {
      es: "Entrepiso inestable: indice = {Q} debe ser menor que 1.",
      en: "Unstable storey: indice = {Q} must be less than 1.",
    },
    storeyLoadUnstable: {
      es: "Entrepiso inestable: sumaPu = {Pu} debe ser menor que phiK·sumaPc = {limit}.",
      en: "Unstable storey: sumaPu = {Pu} must be less than phiK·sumaPc = {limit}.",
    },
    needsSecondOrder: {
      es: "Con indice = {Q}, 1/(1 − indice) = {delta} pasa de {limit}, el límite del método. Haga un análisis de segundo orden o, con ACI, use DELTA_S_PC.",
      en: "With indice = {Q}, 1/(1 − indice) = {delta} is past {limit}, the method's limit. Run a second-order analysis or, under ACI, use DELTA_S_PC.",
    },
    mechanism: {
      es: "Con psiA y psiB articulados, una columna desplazable es un mecanismo. Al menos un extremo debe restringir el giro.",
      en: "With psiA and psiB both pinned, a sway column is a mechanism. At least one end must restrain rotation.",
    },
    columnOutOfScope: {
      es: "h1/d = {aspect} está fuera del criterio simplificado, que llega a {limit}. Haga un análisis de segundo orden.",
      en: "h1/d = {aspect} is outside the simplified criterion, which ends at {limit}. Run a second-order analysis.",
    },
    frameOutOfScope: {
      es: "Con h/b = {aspect}, δ sería {delta}, y el criterio simplificado llega a {limit}. Haga un análisis de segundo orden.",
      en: "With h/b = {aspect}, δ would be {delta}, and the simplified criterion ends at {limit}. Run a second-order analysis.",
    },
    noConvergence: {
      es: "El cálculo no convergió con estos datos, así que no hay resultado.",
      en: "The calculation did not converge for these inputs, so there is no result.",
    },
  },
  steps: {
    columnStiffnessSum: { es: "Rigidez de las columnas del nudo", en: "Stiffness of the joint's columns" },
    beamStiffnessSum: { es: "Rigidez de las vigas del nudo", en: "Stiffness of the joint's beams" },
    psi: { es: "Rigidez relativa del nudo", en: "Relative stiffness of the joint" },
    endFactor: { es: "Factor del extremo", en: "End factor" },
    effectiveLengthFactor: { es: "Factor de longitud efectiva", en: "Effective length factor" },
    chartRoot: {
      es: "Raíz de la ecuación del nomograma, por iteración",
      en: "Root of the chart equation, by iteration",
    },
    chartResidual: {
      es: "Residuo de la ecuación, sin denominadores",
      en: "Residual of the equation, without denominators",
    },
    slenderness: { es: "Relación de esbeltez", en: "Slenderness ratio" },
    endMomentRatio: {
      es: "Momento menor entre mayor, positivo en curvatura sencilla",
      en: "Smaller over larger moment, positive in single curvature",
    },
    slendernessLimit: { es: "Límite para despreciar la esbeltez", en: "Limit for ignoring slenderness" },
    concreteModulus: {
      es: "Módulo de elasticidad del concreto",
      en: "Modulus of elasticity of the concrete",
    },
    rigidity: { es: "Rigidez a flexión", en: "Flexural rigidity" },
    criticalLoad: { es: "Carga crítica", en: "Critical load" },
    momentFactor: { es: "Factor de momento equivalente", en: "Equivalent moment factor" },
    minimumEccentricity: { es: "Excentricidad mínima", en: "Minimum eccentricity" },
    minimumMoment: { es: "Momento mínimo", en: "Minimum moment" },
    stabilityCheck: { es: "Estabilidad", en: "Stability" },
    nonSwayMagnifier: { es: "Amplificación sin desplazamiento lateral", en: "Non-sway magnifier" },
    stabilityIndex: { es: "Índice de estabilidad", en: "Stability index" },
    swayMagnifier: { es: "Amplificación con desplazamiento lateral", en: "Sway magnifier" },
    methodLimit: { es: "Límite del método", en: "Limit of the method" },
    columnAspect: { es: "Relación de aspecto de la columna", en: "Aspect ratio of the column" },
    frameAspect: { es: "Relación de aspecto del marco", en: "Aspect ratio of the frame" },
    frameClass: { es: "Clase del marco", en: "Class of the frame" },
    fittedRange: {
      es: "Dentro del intervalo estudiado (si no, se extrapola)",
      en: "Within the range studied (otherwise extrapolated)",
    },
    simplifiedMagnifier: {
      es: "Amplificación por el criterio simplificado",
      en: "Magnifier by the simplified criterion",
    },
  },
  outcomes: {
    stocky: "poco esbelta",
    moderate: "moderadamente esbelta",
    slender: "muy esbelta",
    outOfScope: "fuera de alcance",
  },
};
