import type { TubeVocabulary } from "../../src/vocabulary/tubes";
import type { Wording } from "./wording";

export const TUBE_WORDING: Wording<TubeVocabulary> = {
  reasons: {
    needsTube: {
      es: "Esta norma solo revisa tubos rellenos: dé seccion con SECCION_TUBO o SECCION_TUBO_CIRC. Para concreto reforzado, use una norma de concreto, como ACI-318-19.",
      en: "This code checks only filled tubes: give seccion from SECCION_TUBO or SECCION_TUBO_CIRC. For reinforced concrete, use a concrete code, such as ACI-318-19.",
    },
    tubeConcreteRange: {
      es: "f'c = {fc} queda fuera de lo que se admite para el relleno, de {least} a {most}. Para estudiar el tubo sin norma, use DIRECTRIZ_MU.",
      en: "f'c = {fc} is outside what the fill may have, from {least} to {most}. To study the tube under no code, use DIRECTRIZ_MU.",
    },
    tubeSteelTooStrong: {
      es: "fy = {fy} pasa de {limit}. El apéndice 2, para materiales de alta resistencia, no se aplica aquí.",
      en: "fy = {fy} is past {limit}. Appendix 2, for high-strength materials, is not applied here.",
    },
    tubeTooLittleSteel: {
      es: "El tubo es el {percent} % de la sección, y debe ser al menos el 1 %. Aumente t.",
      en: "The tube is {percent} % of the section, and must be at least 1 %. Increase t.",
    },
    wallTooThin: {
      es: "La relación ancho/espesor de la pared, {ratio}, pasa de la mayor permitida, {limit}. Aumente t.",
      en: "The wall's width over its thickness, {ratio}, is past the largest permitted, {limit}. Increase t.",
    },
    pastEffectiveLengthMethod: {
      es: "B2 = {delta} pasa de {limit}, el límite del método de la longitud efectiva. Rigidice, o analice con la rigidez reducida y use metodo=directo en COLUMNAS y ENTREPISOS.",
      en: "B2 = {delta} is past {limit}, the limit of the effective length method. Stiffen, or analyse with the reduced stiffness and use metodo=directo in COLUMNAS and ENTREPISOS.",
    },
    storeyBuckles: {
      es: "Entrepiso inestable: su carga es {ratio} veces la de pandeo.",
      en: "Unstable storey: its load is {ratio} times its buckling load.",
    },
  },
  steps: {
    cornerRadius: { es: "Radio de las esquinas", en: "Radius of the corners" },
    coreSize: { es: "Medida del relleno", en: "Size of the fill" },
    coreArea: { es: "Área del relleno", en: "Area of the fill" },
    tubeArea: { es: "Área del tubo", en: "Area of the tube" },
    coreInertia: { es: "Momento de inercia del relleno", en: "Second moment of area of the fill" },
    tubeInertia: { es: "Momento de inercia del tubo", en: "Second moment of area of the tube" },
    tubeMaterialCheck: { es: "Límites de los materiales", en: "Limits on the materials" },
    wallRatio: { es: "Relación ancho/espesor de la pared", en: "Width over thickness of the wall" },
    compactLimit: { es: "Límite de la pared compacta", en: "Limit of a compact wall" },
    noncompactLimit: { es: "Límite de la pared no compacta", en: "Limit of a noncompact wall" },
    wallPermitted: { es: "¿Se permite la pared?", en: "Is the wall permitted?" },
    wallCompact: { es: "¿Pared compacta?", en: "A compact wall?" },
    wallNoncompact: {
      es: "¿Pared no compacta, y no esbelta?",
      en: "A noncompact wall, and not a slender one?",
    },
    wallBucklingStress: { es: "Esfuerzo de pandeo de la pared", en: "Buckling stress of the wall" },
    tubeSquashLoad: { es: "Resistencia axial de la sección", en: "Axial strength of the section" },
    coreStiffnessShare: { es: "Coeficiente de rigidez del relleno", en: "Stiffness coefficient of the fill" },
    tubeRigidity: { es: "Rigidez efectiva", en: "Effective rigidity" },
    analysisRigidity: { es: "Rigidez para el análisis", en: "Rigidity for the analysis" },
    tubeBucklingLoad: { es: "Carga de pandeo elástico", en: "Elastic buckling load" },
    inelasticBuckling: { es: "¿Pandeo inelástico?", en: "Inelastic buckling?" },
    tubeAxialStrength: { es: "Resistencia nominal a compresión", en: "Nominal strength in compression" },
    tubePlasticAxis: {
      es: "Eje neutro plástico, desde el centro",
      en: "Plastic neutral axis, from the centre",
    },
    tubePlasticMoment: { es: "Momento plástico", en: "Plastic moment" },
    tubeYieldMoment: {
      es: "Momento de primera fluencia",
      en: "Moment at first yield",
    },
    tubeBucklingMoment: {
      es: "Momento al pandearse el patín",
      en: "Moment at which the flange buckles",
    },
    tubeNominalMoment: { es: "Resistencia nominal a flexión", en: "Nominal strength in bending" },
    tubeDesignMoment: { es: "Resistencia de diseño a flexión", en: "Design strength in bending" },
    storeyLengthFactor: {
      es: "Factor k con el que pandea el entrepiso",
      en: "Factor k at which the storey buckles",
    },
    restrainedMoment: { es: "Mayor momento sin desplazamiento lateral", en: "Largest moment with no sway" },
    translationMoment: { es: "Mayor momento por desplazamiento lateral", en: "Largest moment from sway" },
    notionalCheck: {
      es: "¿Se suman las cargas nocionales a las laterales?",
      en: "Are the notional loads added to the lateral ones?",
    },
    notionalMoment: { es: "Momento de las cargas nocionales", en: "Moment of the notional loads" },
    axialShare: { es: "Carga axial entre su resistencia", en: "Axial load over its strength" },
    bendingShare: { es: "Momentos entre sus resistencias", en: "Moments over their strengths" },
    interactionBranch: { es: "¿Rige la ecuación H1-1a?", en: "Does eq. H1-1a apply?" },
    bendingAllowed: { es: "Momento que admite la carga axial", en: "Moment that the axial load allows" },
  },
  outcomes: {},
};
