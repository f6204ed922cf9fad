import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Memoria de cálculo", en: "Calculation report" },
  sheet: { es: "Memoria", en: "Report" },
  project: { es: "Proyecto", en: "Project" },
  date: { es: "Fecha", en: "Date" },
  program: { es: "Programa", en: "Program" },
  method: { es: "Cálculo", en: "Calculation" },
  code: { es: "Reglamento y edición", en: "Code and edition" },
  units: { es: "Unidades", en: "Units" },
  consistent: { es: "consistentes, las de los datos", en: "consistent, those of the inputs" },
  summary: { es: "Resumen", en: "Summary" },
  case: { es: "Caso", en: "Case" },
  result: { es: "Resultado", en: "Result" },
  verdict: { es: "Dictamen", en: "Verdict" },
  noAnswer: { es: "Sin resultado", en: "No answer" },
  data: { es: "Datos", en: "Inputs" },
  datum: { es: "Dato", en: "Input" },
  value: { es: "Valor", en: "Value" },
  byDefault: { es: "por omisión", en: "default" },
  steps: { es: "Pasos", en: "Steps" },
  location: { es: "Ubicación", en: "Location" },
  client: { es: "Cliente", en: "Client" },
  author: { es: "Responsable", en: "Author" },
  licence: { es: "Cédula o matrícula", en: "Licence number" },
  signature: { es: "Firma y fecha", en: "Signature and date" },
  scope: { es: "Alcance", en: "Scope" },
  scopeOfOne: {
    es: "Abarca la revisión de una columna por carga axial y flexión, con sus efectos de esbeltez.",
    en: "It covers the check of one column for axial load and bending, with its slenderness effects.",
  },
  scopeOfMany: {
    es: "Abarca la revisión de {count} columnas por carga axial y flexión, con sus efectos de esbeltez.",
    en: "It covers the check of {count} columns for axial load and bending, with their slenderness effects.",
  },
  tubesNotChecked: {
    es: "En los tubos rellenos no se revisan las conexiones, la transferencia de carga al concreto ni la etapa de construcción.",
    en: "In filled tubes, connections, the transfer of load to the concrete and the construction stage are not checked.",
  },
  scopeOfOthers: {
    es: "Cálculos que se documentan con sus datos y pasos: {count}.",
    en: "Calculations set out with their inputs and steps: {count}.",
  },
  notChecked: {
    es: "No se revisan el cortante ni el detallado (estribos, confinamiento, traslapes, anclajes y requisitos sísmicos). Tampoco los nudos, las vigas, las losas ni la cimentación.",
    en: "Shear and detailing (ties, confinement, laps, anchorage and seismic provisions) are not checked. Nor are joints, beams, slabs or foundations.",
  },
  missing: { es: "Falta: {text}", en: "Missing: {text}" },
  skipped: { es: "Se omitió: {text}", en: "Skipped: {text}" },
  unselected: {
    es: "Filas de la tabla que no se eligieron, y que esta memoria no cubre: {count} ({names}).",
    en: "Rows of the table that were not selected, and that this report does not cover: {count} ({names}).",
  },
  noForces: { es: "No tiene filas de fuerzas.", en: "It has no rows of forces." },
  notShown: {
    es: "Resultados desactualizados: el libro no muestra lo que dan sus datos en {names}. Recalcule, o importe de nuevo.",
    en: "Results out of date: the workbook does not show what its inputs give for {names}. Recalculate, or import again.",
  },
  editedSince: {
    es: "Resultados desactualizados: cambiaron los datos de {names}, y ahora puede regir una combinación que el libro no tiene. Importe de nuevo.",
    en: "Results out of date: the inputs of {names} have changed, and a combination that the workbook lacks may now govern. Import again.",
  },
  olderImport: {
    es: "El libro solo tiene las filas que regían al importar, y no se sabe si sus datos cambiaron después. Importe de nuevo.",
    en: "The workbook holds only the rows that governed at the import, and its inputs may have changed since. Import again.",
  },
  governingRows: {
    es: "Al importar se revisaron las {all} filas de fuerzas, y el libro conserva las {written} que rigen.",
    en: "All {all} rows of forces were checked at the import, and the workbook keeps the {written} that govern.",
  },
  brokenBuilding: {
    es: "Falta la hoja {sheet} del edificio, o su fórmula. Importe el edificio de nuevo.",
    en: "The building's sheet {sheet}, or its formula, is missing. Import the building again.",
  },
  basis: { es: "Bases de diseño", en: "Basis of design" },
  materials: { es: "Materiales", en: "Materials" },
  combinations: { es: "Combinaciones", en: "Combinations" },
  unnamedLoads: {
    es: "Las cargas factorizadas de cada fila, sin nombre.",
    en: "Each row's factored loads, which have no name.",
  },
  analysis: { es: "Análisis", en: "Analysis" },
  options: { es: "Opciones", en: "Options" },
  assumptions: { es: "Hipótesis", en: "Assumptions" },
  ratio: { es: "Relación", en: "Ratio" },
  momentRatio: {
    es: "Demanda entre resistencia de diseño, con los momentos medidos bajo la misma carga axial. Cumple hasta 1.00.",
    en: "Demand over design strength, with moments measured under the same axial load. Up to 1.00 passes.",
  },
  interactionRatio: {
    es: "El valor de la ecuación de interacción del reglamento. Cumple hasta 1.00.",
    en: "The value of the code's interaction equation. Up to 1.00 passes.",
  },
  radialRatio: {
    es: "Demanda entre resistencia de diseño, sobre un rayo desde el origen de la superficie P-M. Cumple hasta 1.00.",
    en: "Demand over design strength, along a ray from the origin of the P-M surface. Up to 1.00 passes.",
  },
  forcesGiven: {
    es: "Las fuerzas son datos, ya factorizados: no se revisa el análisis que las dio.",
    en: "The forces are inputs, already factored: the analysis that gave them is not checked.",
  },
  byType: {
    es: "Cada columna diseñada se revisa con las barras de su tipo, que pueden ser más que las que necesita por sí sola.",
    en: "Each designed column is checked with its type's bars, which may be more than it needs by itself.",
  },
  conclusion: { es: "Conclusión", en: "Conclusion" },
  seeUnconfirmed: {
    es: "Algunas reglas no se cotejaron con el texto oficial del reglamento. Están en el último anexo.",
    en: "Some rules have not been checked against the code's official text. The last annex lists them.",
  },
  summaryHelp: {
    es: "Primero van las que no cumplen y las que no tienen dictamen. Mc y Mc,y son los momentos de diseño en los planos de h y de b, con la esbeltez. La relación se redondea hacia arriba.",
    en: "Failures come first, and then the rows with no verdict. Mc and Mc,y are the design moments in the planes of h and b, slenderness included. The ratio is rounded up.",
  },
  column: { es: "Columna", en: "Column" },
  columns: { es: "Columnas", en: "Columns" },
  combination: { es: "Combinación", en: "Combination" },
  section: { es: "Sección", en: "Section" },
  note: { es: "Nota", en: "Note" },
  schedule: { es: "Cuadro de columnas", en: "Column schedule" },
  drawing: { es: "Dibujo", en: "Drawing" },
  description: { es: "Descripción", en: "Description" },
  floor: { es: "Entrepiso", en: "Storey" },
  steel: { es: "Acero", en: "Steel" },
  steelOfBuilding: {
    es: "Acero longitudinal: {mass}, de nudo a nudo, sin traslapes, ganchos ni estribos. En los dibujos, b es horizontal.",
    en: "Longitudinal steel: {mass}, from joint to joint, with no laps, hooks or ties. In the drawings, b is horizontal.",
  },
  steelOfTable: {
    es: "Acero longitudinal: {mass}, en la longitud libre si no se dio otra, sin traslapes, ganchos ni estribos. En los dibujos, b es horizontal.",
    en: "Longitudinal steel: {mass}, over the unsupported length unless another was given, with no laps, hooks or ties. In the drawings, b is horizontal.",
  },
  unscheduled: {
    es: "Sin armado o sin datos completos, fuera del cuadro y del peso: {names}.",
    en: "With no bars or with inputs lacking, and so not in the schedule or the weight: {names}.",
  },
  tube: { es: "tubo relleno con pared de {wall}", en: "filled tube with a wall of {wall}" },
  bars: { es: "{count} barras", en: "{count} bars" },
  layers: { es: "acero en dos capas", en: "steel in two layers" },
  cover: { es: "recubrimiento al centro de las barras", en: "cover to the bars' centre" },
  factorForLoad: { es: "Factor de longitud para Pc", en: "Length factor for Pc" },
  barsOfArea: { es: "{count} barras de {area}", en: "{count} bars of {area}" },
  slenderness: { es: "Datos y esbeltez", en: "Inputs and slenderness" },
  planeOf: { es: "Plano de {side}", en: "Plane of {side}" },
  strength: { es: "Resistencia", en: "Strength" },
  refusal: { es: "Dónde se detiene", en: "Where it stops" },
  source: { es: "Hoja {sheet}, fila {row}.", en: "Sheet {sheet}, row {row}." },
  annex: { es: "Anexo {letter}. {title}", en: "Annex {letter}. {title}" },
  fullSteps: { es: "Pasos completos", en: "Full steps" },
  unconfirmedRules: { es: "Reglas sin confirmar", en: "Unconfirmed rules" },
  stepHeaders: {
    es: "paso, símbolo, fórmula, sustitución, valor, unidad, referencia",
    en: "step, symbol, formula, substitution, value, unit, clause",
  },
  unconfirmed: { es: "Reglas sin confirmar de {code}", en: "Unconfirmed rules of {code}" },
  unconfirmedHelp: {
    es: "Estas reglas no se cotejaron con el texto oficial del reglamento. Verifíquelas antes de firmar.",
    en: "These rules have not been checked against the code's official text. Verify them before signing.",
  },
} satisfies Record<string, Text>;

export const CHART_TEXTS = {
  plane: { es: "Flexión en el plano de {side}", en: "Bending in the plane of {side}" },
} satisfies Record<string, Text>;

export const CONCLUSIONS = {
  allPass: {
    es: "Las {total} columnas cumplen con {code} en carga axial y flexión, dentro del alcance indicado. La mayor relación es {ratio}, en {id}.",
    en: "All {total} columns comply with {code} in axial load and bending, within the scope stated. The largest ratio is {ratio}, in {id}.",
  },
  onePasses: {
    es: "La columna {id} cumple con {code} en carga axial y flexión, dentro del alcance indicado. Su relación es {ratio}.",
    en: "Column {id} complies with {code} in axial load and bending, within the scope stated. Its ratio is {ratio}.",
  },
  reserved: {
    es: "Esto vale solo con la reserva que sigue.",
    en: "This holds only with the reservation below.",
  },
  reservation: { es: "Reserva: {warning}", en: "Reservation: {warning}" },
  someFail: {
    es: "El conjunto no cumple con {code}. Columnas que no pasan la revisión: {count} de {total}.",
    en: "The set does not comply with {code}. Columns that do not pass the check: {count} of {total}.",
  },
  oneFails: {
    es: "La columna {id} no pasa la revisión de {code}.",
    en: "Column {id} does not pass the check of {code}.",
  },
  open: {
    es: "La revisión no está completa, y no permite concluir que el conjunto cumpla. Columnas que pasan con los datos recibidos: {passing} de {total}.",
    en: "The check is not complete, and does not show that the set complies. Columns that pass with the inputs received: {passing} of {total}.",
  },
  oneOpen: {
    es: "La revisión no está completa, y no permite concluir que la columna {id} cumpla.",
    en: "The check is not complete, and does not show that column {id} complies.",
  },
  noColumns: {
    es: "Esta memoria documenta cálculos ({count}), y no dictamina sobre la resistencia de ninguna columna.",
    en: "This report sets out calculations ({count}), and gives no verdict on the strength of any column.",
  },
  othersAmiss: {
    es: "Cálculos que no pasan o no tienen resultado: {count}. El resumen los señala.",
    en: "Calculations that do not pass or have no result: {count}. The summary shows them.",
  },
  gaps: {
    es: "Hay elementos sin revisar o datos que faltan. El alcance los nombra.",
    en: "Some members were not checked, or some data are missing. The scope names them.",
  },
  doubts: {
    es: "Hay resultados desactualizados, dudosos o fuera de esta memoria. Vea los avisos del principio.",
    en: "Some results are out of date, in doubt or outside this report. See the warnings at the top.",
  },
  unnamed: { es: "sin nombre", en: "unnamed" },
} satisfies Record<string, Text>;

const [RESTRAINT, FIXED, SWAY, STOREY] = [
  { es: "Restricción de los extremos", en: "Restraint of the ends" },
  { es: "Momentos en los extremos", en: "End moments" },
  { es: "Momentos por carga lateral", en: "Moments from lateral load" },
  { es: "Cargas del entrepiso", en: "The storey's loads" },
];

/** By a datum's symbol. Those with one title share a line. */
export const DATA_TITLES: Readonly<Record<string, Text>> = {
  ψA: RESTRAINT,
  ψB: RESTRAINT,
  "MA,ns": FIXED,
  "MB,ns": FIXED,
  "MA,s": SWAY,
  "MB,s": SWAY,
  ΣPu: STOREY,
  ΣPc: STOREY,
  lu: { es: "Longitud libre", en: "Unsupported length" },
  k0: { es: "Factor de longitud dado", en: "Length factor given" },
  Mt: { es: "Momento en el claro", en: "Moment in the span" },
  Ps: { es: "Carga axial por carga lateral", en: "Axial load from lateral load" },
  Q: { es: "Índice de estabilidad", en: "Stability index" },
  δs: { es: "Amplificación dada del entrepiso", en: "The storey's magnifier, as given" },
  Ise: { es: "Inercia del refuerzo", en: "Inertia of the bars" },
};
