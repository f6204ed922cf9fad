// The words of the form and the drawings of a whole building.
import { BAND_LIMITS, type Band } from "../../documents/building/sheets/results";
import { TEXTS as IN_SHEETS } from "../../documents/building/sheets/texts";
import { same, type Text } from "../../functions/language";
import { TEXTS as OF_IMPORT } from "./texts";

export const TEXTS = {
  ...OF_IMPORT,
  ...IN_SHEETS,
  destination: { es: "Destino", en: "Write to" },
  newSheets: { es: "Hojas nuevas", en: "New sheets" },
  sameSheets: { es: "Actualizar {sheet} y sus hojas", en: "Update {sheet} and its sheets" },
  forceRows: { es: "Filas de fuerzas", en: "Rows of forces" },
  governing: { es: "Solo las que rigen", en: "Only those that govern" },
  everyRow: { es: "Todas", en: "All" },
  governingHelp: {
    es: "Si después cambia un dato, puede regir otra combinación.",
    en: "After an edit, another combination might govern.",
  },
  bars: { es: "Barras (opcional)", en: "Bars (optional)" },
  types: { es: "Tipos por sección", en: "Types for a section" },
  more: { es: "Más opciones", en: "More options" },
  asModel: { es: "Según el modelo", en: "As the model has it" },
  combinations: { es: "Combinaciones", en: "Combinations" },
  chosenCases: { es: "Las que yo elija", en: "Those that I choose" },
  factor: { es: "Factor de comportamiento Q (E060: 0.75·R)", en: "Behaviour factor Q (E060: 0.75·R)" },
  factorHelp: { es: "Para el índice, si no hay P-Δ.", en: "For the index, where there is no P-Δ." },
  fy: { es: "Fluencia fy", en: "Yield strength fy" },
  rec: { es: "Recubrimiento al centro", en: "Cover to bar centre" },
  otherCode: {
    es: "El edificio se escribió con {was}. Al actualizarlo pasa a {now}.",
    en: "The building was written to {was}. Updating takes it to {now}.",
  },
  ownUnits: {
    es: "El edificio conserva sus unidades, {units}, que no son las del proyecto.",
    en: "The building keeps its units, {units}, which are not the project's.",
  },
  basis: { es: "Importado con {code}, en {units}.", en: "Imported under {code}, in {units}." },
  fallbacks: { es: "Donde el modelo no los da:", en: "Where the model does not give them:" },
  writeBuilding: { es: "Escribir el edificio", en: "Write the building" },
  writeFraming: { es: "Escribir el cálculo de lu y ψ", en: "Write how lu and ψ were found" },
  detail: { es: "Detalle de la columna", en: "The column in detail" },
  storeysView: { es: "Entrepisos", en: "Storeys" },
  indices: {
    es: "Índice de estabilidad que toman las columnas de cada entrepiso, del mayor al menor. Pulse uno para ir a su celda.",
    en: "The stability index that each storey's columns take, from the largest. Click one to go to its cell.",
  },
  noIndices: {
    es: "Ninguna columna toma un índice de estabilidad: las fuerzas ya incluyen P-Δ, o el edificio se tomó como arriostrado.",
    en: "No column takes a stability index: the forces already include P-Δ, or the building was taken as braced.",
  },
  noIndex: { es: "falta", en: "missing" },
  scheduleView: { es: "Cuadro", en: "Schedule" },
  update: { es: "Actualizar el edificio", en: "Update the building" },
  wrote: { es: "Hoja {sheet}: {count} columnas.", en: "Sheet {sheet}: {count} columns." },
  updated: {
    es: "Hoja {sheet}: {count} columnas. Los cambios están en la hoja {changes}.",
    en: "Sheet {sheet}: {count} columns. The changes are on sheet {changes}.",
  },
  unchanged: {
    es: "Hoja {sheet}: {count} columnas. Nada cambió.",
    en: "Sheet {sheet}: {count} columns. Nothing changed.",
  },
  whatChanged: { es: "Qué cambió", en: "What changed" },
  yours: { es: "suyo: {users}", en: "yours: {users}" },
  andMore: { es: "y {count} más", en: "and {count} more" },
  assumptions: { es: "Qué se leyó, se supuso y se omitió", en: "What was read, assumed and skipped" },
  theBuilding: { es: "El edificio", en: "The building" },
  view: { es: "Vista", en: "View" },
  plan: { es: "Planta", en: "Plan" },
  alongX: { es: "Alzado X-Z", en: "Elevation X-Z" },
  alongY: { es: "Alzado Y-Z", en: "Elevation Y-Z" },
  storey: { es: "Entrepiso", en: "Storey" },
  line: { es: "Línea", en: "Line" },
  everyLine: { es: "Todas: la peor", en: "All: the worst" },
  pick: {
    es: "Pulse una columna para ir a su fila. En la planta, X va a la derecha e Y hacia arriba.",
    en: "Click a column to go to its row. In the plan, X runs to the right and Y upwards.",
  },
  legend: { es: "En todo el edificio:", en: "In the whole building:" },
  undrawn: {
    es: "Filas suyas, que no se dibujan: {names}.",
    en: "Rows of yours, which are not drawn: {names}.",
  },
  onlyBars: {
    es: "Solo barras longitudinales: no se revisan el cortante, los estribos ni el detallado sísmico.",
    en: "Longitudinal bars only: shear, ties and seismic detailing are not checked.",
  },
  savePage: { es: "Guardar el cuadro", en: "Save the schedule" },
  printPage: { es: "Imprimir", en: "Print" },
  scheduleFile: { es: "cuadro-de-columnas.html", en: "column-schedule.html" },
  columnCount: { es: "Columnas: {count}", en: "Columns: {count}" },
} satisfies Record<string, Text>;

export const BAND_NAMES: Readonly<Record<Band, Text>> = {
  fails: { es: "No pasa", en: "Does not pass" },
  open: { es: "Faltan datos", en: "Lacks data" },
  high: same(`≤ ${BAND_LIMITS.high.toFixed(2)}`),
  middle: same(`≤ ${BAND_LIMITS.middle.toFixed(2)}`),
  low: same(`≤ ${BAND_LIMITS.low.toFixed(2)}`),
  unchecked: { es: "Sin fila", en: "No row" },
};
