import type { Text } from "../../functions/language";

export const TEXTS = {
  noTable: {
    es: "La selección no tiene un encabezado y filas de datos.",
    en: "The selection has no header with rows of data.",
  },
  written: { es: "Fórmulas escritas en: {sheets}.", en: "Formulas written on: {sheets}." },
  noSteps: {
    es: "Ninguna fila tiene pasos: todas están incompletas o tienen datos inválidos.",
    en: "No row has steps: all are incomplete or have invalid inputs.",
  },
  tooManyForSteps: {
    es: "Son {rows} filas, y las fórmulas por paso llegan a {limit}. Seleccione menos filas, o escriba una sola fórmula.",
    en: "There are {rows} rows, and formulas by step reach {limit}. Select fewer rows, or write one formula.",
  },
  tooLargeForSteps: {
    es: "En Excel en la web una función recibe hasta {limit} celdas, y las fórmulas por paso necesitan {cells}. Seleccione menos filas, o escriba una sola fórmula.",
    en: "In Excel on the web a function takes up to {limit} cells, and formulas by step need {cells}. Select fewer rows, or write one formula.",
  },
  dataSheet: { es: "Datos de columnas", en: "Column data" },
  combinationsSheet: { es: "Combinaciones", en: "Combinations" },
  resultSheet: { es: "Revisión", en: "Check" },
  governingSheet: { es: "Rige", en: "Governing" },
  governingDataSheet: { es: "Datos de Rige", en: "Governing data" },
  stepsCheckSheet: { es: "Revisión de pasos", en: "Step check" },
  stepsDataSheet: { es: "Datos de pasos", en: "Step data" },
  recordedSheet: { es: "Valores de pasos", en: "Step values" },
  stepsSheet: { es: "Pasos", en: "Steps" },
  stepsHow: {
    es: "Pasos vigentes. Cada paso muestra su valor mientras su fórmula dé el de ESB.COLUMNAS (hoja {sheet}); si no, da un error.",
    en: "The steps still apply. Each shows its value while its formula gives that of ESB.COLUMNAS (sheet {sheet}); otherwise it is an error.",
  },
  diagram: { es: "Diagrama de interacción", en: "Interaction diagram" },
  diagramAcross: { es: "Diagrama de interacción, plano de b", en: "Interaction diagram, plane of b" },
  diagramCut: { es: "Diagrama de interacción, los dos ejes", en: "Interaction diagram, both axes" },
  growth: { es: "Mc al crecer la carga", en: "Mc as the load grows" },
  nominal: { es: "Nominal", en: "Nominal" },
  design: { es: "De diseño", en: "Design" },
  firstOrder: { es: "Primer orden", en: "First order" },
  magnified: { es: "Amplificado", en: "Magnified" },
  contour: { es: "Contorno M–My", en: "M–My contour" },
  contourSheet: { es: "Datos contorno", en: "Contour data" },
  demandAsWritten: { es: "Demanda; #N/A si cambian sus datos", en: "Demand; #N/A once its inputs change" },
  demandInputs: { es: "Textos con que se halló la demanda", en: "Texts that the demand was found with" },
  section: { es: "Sección", en: "Section" },
  neutralAxis: {
    es: "En su resistencia bajo Pu = {load}, en la dirección de la demanda: el eje neutro está a {depth} del punto más comprimido y a {angle}° del lado b, y la zona comprimida va en azul.",
    en: "At its strength under Pu = {load}, in the direction of the demand: the neutral axis lies {depth} from the most compressed point, at {angle}° to side b, and the compressed zone is blue.",
  },
  allCompressed: {
    es: "En su resistencia bajo Pu = {load}, en la dirección de la demanda, toda la sección está comprimida.",
    en: "At its strength under Pu = {load}, in the direction of the demand, the whole section is compressed.",
  },
  noNeutralAxis: {
    es: "Bajo Pu = {load} no hay momento, o no hay resistencia en su dirección, y no se dibuja eje neutro.",
    en: "Under Pu = {load} there is no moment, or no strength in its direction, so no neutral axis is drawn.",
  },
  layersAsPlates: {
    es: "Cada lecho se dibuja como una placa de su área.",
    en: "Each layer is drawn as a plate of its area.",
  },
} satisfies Record<string, Text>;
