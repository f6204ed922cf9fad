import type { Text } from "../../functions/language";
import { OUTCOME_WORDS } from "../../functions/texts/results";

export const TEXTS = {
  casesAddUp: {
    es: "Se están sumando sin factores todos los casos de carga: {cases}. Escriba una combinación.",
    en: "All the load cases are being added up, unfactored: {cases}. Type a combination.",
  },
  unfactored: {
    es: "La carga que la tabla barras da a la barra {member} no tiene caso, y entra con factor 1. Para factorizarla, añada a esa tabla la columna caso.",
    en: "The load that the table barras gives member {member} has no case, and enters with a factor of 1. To factor it, add the column caso to that table.",
  },
  noFrame: {
    es: "Esta hoja no tiene un marco. Necesita tres tablas, separadas entre sí, con los encabezados «nudo, x, y, apoyo», «barra, i, j, E, A, I» y «nudo, Fx, Fy, M».",
    en: "This sheet holds no frame. It needs three tables, apart from one another, headed “nudo, x, y, apoyo”, “barra, i, j, E, A, I” and “nudo, Fx, Fy, M”.",
  },
  failedTable: {
    es: "No se generó la tabla de {table}, en {cell}:",
    en: "The table of {table}, in {cell}, was not generated:",
  },
  blockedSpill: {
    es: "la celda muestra {code}. Vacíe las celdas que la tabla necesita, y recalcule.",
    en: "the cell shows {code}. Empty the cells that the table needs, and recalculate.",
  },
  missingTables: {
    es: "En esta hoja falta la tabla de {tables}. Si está en otra hoja, seleccione una fórmula MARCO_… que la use.",
    en: "This sheet lacks the table of {tables}. If it is on another sheet, select a MARCO_… formula that uses it.",
  },
  sheetTooLarge: {
    es: "La hoja es demasiado grande para buscar en ella. Seleccione una fórmula MARCO_….",
    en: "The sheet is too large to search. Select a MARCO_… formula.",
  },
  unreadable: {
    es: "El panel no puede seguir los argumentos de la fórmula de {cell}. Use rangos, o seleccione una celda de las tablas.",
    en: "The pane cannot follow the arguments of the formula in {cell}. Use ranges, or select a cell of the tables.",
  },
  tooManyToDraw: {
    es: "El marco tiene {count} barras y el panel dibuja hasta {most}. Sus resultados sí pueden ir a una hoja.",
    en: "The frame has {count} members and the pane draws up to {most}. Its results can still go to a sheet.",
  },
  hinges: { es: "Rótulas", en: "Hinges" },
  curveTitle: { es: "Carga-desplazamiento", en: "Load-sway" },
  sway: { es: "Desplazamiento del nudo más alto", en: "Sway of the highest node" },
  loadFactor: { es: "Factor de carga", en: "Load factor" },
  written: {
    es: "Fórmulas escritas en la hoja «{sheet}». Sus opciones están en B2.",
    en: "Formulas written to the sheet “{sheet}”. Their options are in B2.",
  },
  regularSheet: { es: "Marco", en: "Frame" },
  regularTitle: {
    es: "Marco regular, en unidades consistentes (el ejemplo, en kN y m). Cambie las celdas amarillas.",
    en: "Regular frame, in consistent units (the example is in kN and m). Change the yellow cells.",
  },
  heightsHint: {
    es: "De abajo arriba. 2*3.5 son dos pisos de 3.5.",
    en: "From the ground up. 2*3.5 is two storeys of 3.5.",
  },
  spansHint: {
    es: "De izquierda a derecha. En las secciones, dé A e I, o b y h.",
    en: "From the left. In the sections, give A and I, or b and h.",
  },
  lateralHint: {
    es: "Fuerza hacia la derecha: una por piso, o una para todos.",
    en: "Force to the right: one for each floor, or one for all.",
  },
  nodalHint: {
    es: "Carga hacia abajo en cada nudo de los pisos.",
    en: "Downward load at each node of the floors.",
  },
  studyTitle: { es: "Estudio paramétrico", en: "Parametric study" },
  studySheet: { es: "Estudio", en: "Study" },
  thesisLine: { es: "tesis ≤ {limit}", en: "thesis ≤ {limit}" },
  fittedLine: { es: "ajuste ≤ {limit}", en: "fit ≤ {limit}" },
  exactDelta: { es: "δ exacto", en: "Exact δ" },
  gaps: {
    es: "Para la gráfica: #N/A deja fuera los marcos de otra clase.",
    en: "For the chart: #N/A leaves out the frames of another class.",
  },
} satisfies Record<string, Text>;

export const PICTURE_TITLES = {
  loads: { es: "Geometría y cargas", en: "Geometry and loads" },
  shapes: { es: "Deformadas", en: "Deflected shapes" },
  moments: { es: "Momentos", en: "Moments" },
  mode: { es: "Modo de pandeo", en: "Buckling mode" },
  collapse: { es: "Rótulas y curva de colapso", en: "Hinges and collapse curve" },
};

export const RISING_TITLES = {
  all: { es: "Todas", en: "All" },
  vertical: { es: "Las verticales", en: "The vertical" },
  horizontal: { es: "Las horizontales", en: "The horizontal" },
};

const MODES_IN_ENGLISH = new Map<unknown, string>([
  [OUTCOME_WORDS.plasticMechanism, "a plastic mechanism"],
  [OUTCOME_WORDS.plasticInstability, "instability of the frame"],
  [OUTCOME_WORDS.axialYielding, "axial yielding"],
]);

/** From the word in a cell. */
export function modeName(word: unknown): Text {
  return { es: String(word), en: MODES_IN_ENGLISH.get(word) ?? String(word) };
}
