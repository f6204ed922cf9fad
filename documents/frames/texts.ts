import type { Text } from "../../functions/language";
import { OUTCOME_WORDS } from "../../functions/texts/results";

export const TEXTS = {
  frameTitle: { es: "Marco plano", en: "Plane frame" },
  intro: {
    es: "Seleccione una fórmula MARCO_… o una celda de la hoja que tiene las tablas de nudos, barras y cargas.",
    en: "Select a MARCO_… formula, or a cell of the sheet that holds the tables of nodes, members and loads.",
  },
  read: { es: "Leer el marco", en: "Read the frame" },
  create: { es: "Nuevo marco regular", en: "New regular frame" },
  noFrame: {
    es: "Esta hoja no tiene un marco. Necesita tres tablas, separadas entre sí, con los encabezados «nudo, x, y, apoyo», «barra, i, j, E, A, I» y «nudo, Fx, Fy, M».",
    en: "This sheet holds no frame. It needs three tables, apart from one another, headed “nudo, x, y, apoyo”, “barra, i, j, E, A, I” and “nudo, Fx, Fy, M”.",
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
  holdsError: {
    es: "Una celda del marco contiene el error {code}.",
    en: "A cell of the frame holds the error {code}.",
  },
  tooManyToDraw: {
    es: "El marco tiene {count} barras y el panel dibuja hasta {most}. Sus resultados sí pueden ir a una hoja.",
    en: "The frame has {count} members and the pane draws up to {most}. Its results can still go to a sheet.",
  },
  working: { es: "Calculando", en: "Calculating" },
  show: { es: "Mostrar", en: "Show" },
  lean: { es: "Desplome Δ/h", en: "Lean Δ/h" },
  rising: { es: "Cargas que crecen", en: "Loads that rise" },
  order: { es: "Orden", en: "Order" },
  first: { es: "Primero", en: "First" },
  second: { es: "Segundo", en: "Second" },
  firstOrder: { es: "Primer orden", en: "First order" },
  secondOrder: { es: "Segundo orden", en: "Second order" },
  totals: {
    es: "Nudos: {nodes}. Barras: {members}. Carga total: {vertical} hacia abajo y {horizontal} hacia la derecha.",
    en: "Nodes: {nodes}. Members: {members}. Total load: {vertical} down and {horizontal} to the right.",
  },
  loadsPointUp: {
    es: "La carga total va hacia arriba. Un peso es Fy negativa o w positiva.",
    en: "The total load points up. A weight is a negative Fy or a positive w.",
  },
  sways: {
    es: "Mayor desplazamiento lateral: {first} en primer orden y {second} en segundo. Escala: × {times}.",
    en: "Largest sway: {first} in first order and {second} in second. Scale: × {times}.",
  },
  firstSway: {
    es: "Mayor desplazamiento lateral en primer orden: {first}. Escala: × {times}.",
    en: "Largest sway in first order: {first}. Scale: × {times}.",
  },
  largestMoment: {
    es: "Mayor momento: {second}, en la barra {member}, que en primer orden tiene {first}. Se dibuja del lado en tensión.",
    en: "Largest moment: {second}, in member {member}, which has {first} in first order. It is drawn on the side in tension.",
  },
  firstMoment: {
    es: "Mayor momento en primer orden: {first}, en la barra {member}. Se dibuja del lado en tensión.",
    en: "Largest moment in first order: {first}, in member {member}. It is drawn on the side in tension.",
  },
  criticalFactor: { es: "Factor de carga crítica: {factor}.", en: "Critical load factor: {factor}." },
  bucklesEarly: {
    es: "El marco pandea antes de llegar a sus cargas.",
    en: "The frame buckles before its loads are reached.",
  },
  collapseFactor: {
    es: "Factor de colapso: {factor}, por {mode}. Rótulas formadas: {count}.",
    en: "Collapse factor: {factor}, by {mode}. Hinges formed: {count}.",
  },
  hollowHinges: { es: "Las huecas se descargaron.", en: "The hollow ones unloaded." },
  hinge: { es: "Rótula", en: "Hinge" },
  hinges: { es: "Rótulas", en: "Hinges" },
  member: { es: "Barra", en: "Member" },
  fromI: { es: "Desde i", en: "From i" },
  factor: { es: "Factor", en: "Factor" },
  more: { es: "Y {count} más, que salen en la hoja.", en: "And {count} more, which the sheet lists." },
  curveTitle: { es: "Carga-desplazamiento", en: "Load-sway" },
  sway: { es: "Desplazamiento del nudo más alto", en: "Sway of the highest node" },
  loadFactor: { es: "Factor de carga", en: "Load factor" },
  signsTitle: { es: "Convención de signos", en: "Sign convention" },
  rotation: { es: "giro, M", en: "giro, M" },
  signs: {
    es: "Sentidos positivos: en los nudos, a la izquierda; en una barra, a la derecha. N es compresión, y M tensa el lado derecho yendo de i a j. Un peso es Fy negativa o w positiva.",
    en: "Positive senses: at the nodes, on the left; in a member, on the right. N is compression, and M stretches the right-hand side going from i to j. A weight is a negative Fy or a positive w.",
  },
  toSheet: { es: "Fórmulas en una hoja nueva", en: "Formulas on a new sheet" },
  results: { es: "Resultados", en: "Results" },
  norma: { es: "Norma", en: "Code" },
  unidades: { es: "Unidades del marco", en: "Units of the frame" },
  choose: { es: "Elija {what}.", en: "Choose {what}." },
  write: { es: "Escribir los resultados", en: "Write the results" },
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
  studyIntro: {
    es: "Analiza 168 marcos como los de la tesis en segundo orden, y los compara con el criterio simplificado.",
    en: "Analyses 168 frames like the thesis's in second order, and compares them with the simplified criterion.",
  },
  studyOptions: {
    es: "Opciones, en MKS (vacío: como en la tesis)",
    en: "Options, in MKS (blank: as in the thesis)",
  },
  run: { es: "Ejecutar el estudio", en: "Run the study" },
  writeStudy: { es: "Poner el estudio en una hoja", en: "Put the study on a sheet" },
  studySheet: { es: "Estudio", en: "Study" },
  thesisLine: { es: "tesis ≤ {limit}", en: "thesis ≤ {limit}" },
  fittedLine: { es: "ajuste ≤ {limit}", en: "fit ≤ {limit}" },
  exactDelta: { es: "δ exacto", en: "Exact δ" },
  simpleDelta: { es: "δ simple", en: "Simple δ" },
  frameClass: { es: "Clase", en: "Class" },
  fitted: { es: "Recta ajustada", en: "Line fitted" },
  unsafeFrame: { es: "Marco inseguro", en: "Unsafe frame" },
  buckles: { es: "pandea", en: "buckles" },
  allSafe: {
    es: "El criterio simplificado cubre los {frames} marcos.",
    en: "The simplified criterion covers all {frames} frames.",
  },
  someUnsafe: {
    es: "El criterio simplificado es inseguro en {unsafe} de {frames} marcos: el δ exacto lo supera hasta en {excess} %.",
    en: "The simplified criterion is unsafe in {unsafe} of {frames} frames: the exact δ exceeds it by up to {excess} %.",
  },
  someUnstable: { es: "De ellos, pandean: {unstable}.", en: "Of those, {unstable} buckle." },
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
