import type { Text } from "../../functions/language";
import { TEXTS as IN_DOCUMENTS } from "../../documents/codes/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  tab: { es: "Columnas", en: "Columns" },
  title: { es: "Revisar columnas", en: "Check columns" },
  intro: {
    es: "Seleccione una tabla de columnas, o una de sus celdas, con cargas factorizadas o de servicio.",
    en: "Select a table of columns, or one of its cells, with factored or service loads.",
  },
  read: { es: "Leer la selección", en: "Read the selection" },
  code: { es: "Norma", en: "Code" },
  unitsHint: { es: "Sin unidad en el encabezado: {list}.", en: "With no unit in the header: {list}." },
  loads: { es: "Cargas", en: "Loads" },
  factored: { es: "Factorizadas", en: "Factored" },
  service: { es: "De servicio (D, L, Lr, W, E)", en: "Service (D, L, Lr, W, E)" },
  earthquake: { es: "Sismo", en: "Earthquake" },
  signed: { es: "Estático, con signos", en: "Static, with signs" },
  spectrum: { es: "De un espectro", en: "From a spectrum" },
  mapping: { es: "Columnas de la tabla", en: "The table's columns" },
  moreInputs: { es: "Más datos", en: "More inputs" },
  valueOf: { es: "Valor de {key}", en: "Value of {key}" },
  constant: { es: "Un valor para todas…", en: "One value for all…" },
  missing: { es: "Falta asignar: {keys}.", en: "Still to assign: {keys}." },
  working: { es: "Revisando…", en: "Checking…" },
  summary: { es: "Filas por estado", en: "Rows by status" },
  worst: { es: "Las peores columnas", en: "The worst columns" },
  style: { es: "Escribir", en: "Write" },
  spill: { es: "Una fórmula, todas las filas", en: "One formula, every row" },
  governing: { es: "Una fórmula, la combinación que rige", en: "One formula, the governing combination" },
  steps: { es: "Una fórmula por paso, para auditar", en: "A formula for each step, to audit" },
  write: { es: "Escribir fórmulas", en: "Write formulas" },
  detail: { es: "Columna {name}", en: "Column {name}" },
  comparison: { es: "La misma fila en cada norma", en: "The same row under each code" },
  comparisonNote: {
    es: "Con las mismas cargas e índice. Cada norma tiene sus propios factores de carga, y el índice lleva Q en NTC y 0.75·R en E060.",
    en: "With the same loads and index. Each code has its own load factors, and the index takes Q under NTC and 0.75·R under E060.",
  },
  ratio: { es: "Relación", en: "Ratio" },
  diagramSlice: {
    es: "Corte de la superficie de diseño en la dirección del momento amplificado.",
    en: "A cut of the design surface in the direction of the magnified moment.",
  },
  sectionSigns: {
    es: "M positivo comprime arriba, y My positivo a la derecha.",
    en: "A positive M compresses the top, and a positive My the right.",
  },
  contourCaption: {
    es: "Resistencia de diseño bajo Pu = {load}, y la demanda que rige.",
    en: "The design strength under Pu = {load}, and the demand that governs.",
  },
  contourNotBresler: {
    es: "El contorno es el exacto, no el de Bresler.",
    en: "The contour is the exact one, not Bresler's.",
  },
  noContour: {
    es: "No hay contorno: la sección no resiste Pu = {load}.",
    en: "There is no contour: the section cannot carry Pu = {load}.",
  },
  surface: { es: "Superficie de interacción", en: "Interaction surface" },
  surfaceCaption: {
    es: "Combinaciones dibujadas: {count}. Un triángulo rojo no cumple, y el anillo marca esta fila, sobre el plano de su contorno. Cada eje tiene su escala.",
    en: "Combinations drawn: {count}. A red triangle does not pass, and the ring marks this row, in the plane of its contour. Each axis has its own scale.",
  },
  surfaceLeftOut: {
    es: "Filas de esta columna sin dibujar: {count}. Pueden no cumplir: no tienen relación, tienen otra sección o son demasiadas.",
    en: "Rows of this column not drawn: {count}. They may not pass: they have no ratio, have another section, or are too many.",
  },
  surfaceHint: {
    es: "Gírela arrastrando o con las flechas; Inicio la restablece.",
    en: "Drag it or use the arrow keys to turn it; Home resets it.",
  },
  chartBraced: { es: "Jackson y Moreland, sin desplazamiento", en: "Jackson–Moreland, braced" },
  chartSway: { es: "Jackson y Moreland, con desplazamiento", en: "Jackson–Moreland, sway" },
  chartCaption: {
    es: "Curvas de igual k. ψA = {A} y ψB = {B} dan k = {k}.",
    en: "Curves of equal k. ψA = {A} and ψB = {B} give k = {k}.",
  },
  chartOwnForm: {
    es: "{code} usa su propia fórmula, que da {k}.",
    en: "{code} uses its own formula, which gives {k}.",
  },
  chartNeedsPsi: {
    es: "Con psiA y psiB en lugar de k se dibuja el nomograma de Jackson y Moreland.",
    en: "With psiA and psiB in place of k, the Jackson–Moreland chart is drawn.",
  },
  magnifier: { es: "Amplificación", en: "Magnifier" },
  general: { es: "General, no lineal", en: "General, nonlinear" },
  unconfirmed: { es: "Reglas de {code} sin confirmar", en: "Unconfirmed rules of {code}" },
};

/** The options that the view offers, and the words for their values. The first is the functions' default. */
export const OPTION_TEXTS: Readonly<
  Record<string, { readonly title: Text; readonly values: Readonly<Record<string, Text>> }>
> = {
  EI: {
    title: { es: "Rigidez EI", en: "Rigidity EI" },
    values: {
      "": { es: "0.4EcIg, o con Ise", en: "0.4EcIg, or with Ise" },
      acero: { es: "0.2EcIg + EsIse", en: "0.2EcIg + EsIse" },
      detallada: { es: "EcI, según las cargas", en: "EcI, from the loads" },
    },
  },
  metodo: {
    title: { es: "Método", en: "Method" },
    values: {
      "": { es: "Rigidez nominal", en: "Nominal stiffness" },
      curvatura: { es: "Curvatura nominal", en: "Nominal curvature" },
      general: TEXTS.general,
    },
  },
  clase: {
    title: { es: "Concreto", en: "Concrete" },
    values: {
      "": { es: "Clase sin declarar", en: "Class not stated" },
      1: { es: "Clase 1", en: "Class 1" },
      2: { es: "Clase 2", en: "Class 2" },
    },
  },
  esquinas: {
    title: { es: "Esquinas del tubo", en: "The tube's corners" },
    values: { "": { es: "Redondeadas", en: "Rounded" }, rectas: { es: "Rectas", en: "Square" } },
  },
  ejes: {
    title: { es: "Plano de b", en: "Plane of b" },
    values: { "": { es: "Se revisa", en: "Checked" }, 1: { es: "Arriostrado", en: "Braced all along" } },
  },
  cuantia: {
    title: { es: "Cuantía fuera de límites", en: "Steel outside the limits" },
    values: { "": { es: "No cumple", en: "Fails" }, no: { es: "Solo una nota", en: "Only a note" } },
  },
  relacion: {
    title: { es: "Relación", en: "Ratio" },
    values: {
      "": { es: "Bajo la misma Pu", en: "Under the same Pu" },
      radial: { es: "Radial, como ETABS", en: "Radial, as ETABS" },
    },
  },
  biaxial: {
    title: { es: "Flexión biaxial", en: "Biaxial bending" },
    values: {
      "": { es: "Giro del eje neutro", en: "Rotating neutral axis" },
      bresler: { es: "Bresler", en: "Bresler" },
    },
  },
};
