import { TEXTS as IN_DOCUMENTS } from "../../documents/frames/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  frameTitle: { es: "Marco plano", en: "Plane frame" },
  intro: {
    es: "Seleccione una fórmula MARCO_… o una celda de la hoja que tiene las tablas de nudos, barras y cargas.",
    en: "Select a MARCO_… formula, or a cell of the sheet that holds the tables of nodes, members and loads.",
  },
  read: { es: "Leer el marco", en: "Read the frame" },
  create: { es: "Nuevo marco regular", en: "New regular frame" },
  working: { es: "Calculando", en: "Calculating" },
  show: { es: "Mostrar", en: "Show" },
  lean: { es: "Desplome Δ/h", en: "Lean Δ/h" },
  combination: { es: "Combinación, como 1.2D+1.6L", en: "Combination, such as 1.2D+1.6L" },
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
  member: { es: "Barra", en: "Member" },
  fromI: { es: "Desde i", en: "From i" },
  factor: { es: "Factor", en: "Factor" },
  more: { es: "Y {count} más, que salen en la hoja.", en: "And {count} more, which the sheet lists." },
  signsTitle: { es: "Convención de signos", en: "Sign convention" },
  rotation: { es: "giro, M", en: "giro, M" },
  signs: {
    es: "Sentidos positivos: en los nudos, a la izquierda; en una barra, a la derecha. N es compresión, y M tensa el lado derecho yendo de i a j. Un peso es Fy negativa o w positiva.",
    en: "Positive senses: at the nodes, on the left; in a member, on the right. N is compression, and M stretches the right-hand side going from i to j. A weight is a negative Fy or a positive w.",
  },
  toSheet: { es: "Fórmulas en una hoja nueva", en: "Formulas on a new sheet" },
  results: { es: "Resultados", en: "Results" },
  frameUnits: { es: "Las tablas del marco están en", en: "The frame's tables are in" },
  chooseUnits: {
    es: "Elija en qué unidades están las tablas del marco.",
    en: "Choose the units that the frame's tables are in.",
  },
  write: { es: "Escribir los resultados", en: "Write the results" },
  studyIntro: {
    es: "Analiza 168 marcos como los de la tesis en segundo orden, y los compara con el criterio simplificado.",
    en: "Analyses 168 frames like the thesis's in second order, and compares them with the simplified criterion.",
  },
  studyOptions: {
    es: "Opciones, en MKS (vacío: como en la tesis)",
    en: "Options, in MKS (blank: as in the thesis)",
  },
  run: { es: "Calcular el estudio", en: "Calculate the study" },
  writeStudy: { es: "Escribir el estudio", en: "Write the study" },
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
};
