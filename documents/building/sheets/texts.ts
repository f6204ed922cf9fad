import type { Text } from "../../../functions/language";

export const SHEET_NAMES = {
  results: { es: "Resultados", en: "Results" },
  schedule: { es: "Cuadro", en: "Schedule" },
  columns: { es: "Columnas", en: "Columns" },
  storeys: { es: "Entrepisos", en: "Storeys" },
  drifts: { es: "Derivas", en: "Drifts" },
  forces: { es: "Fuerzas", en: "Forces" },
  design: { es: "Diseño", en: "Design" },
  check: { es: "Revisión", en: "Check" },
  types: { es: "Tipos", en: "Types" },
  report: { es: "Informe", en: "Report" },
  record: { es: "Registro", en: "Record" },
  framing: { es: "Nudos", en: "Joints" },
  changes: { es: "Cambios", en: "Changes" },
} satisfies Record<string, Text>;

export const NOTES = {
  governingRows: {
    es: "Las hojas tienen {written} de las {all} filas de fuerzas: las que rigen. Si cambia un dato, puede regir una combinación que no está: importe de nuevo, o pida todas las filas.",
    en: "The sheets hold {written} of the {all} rows of forces: those that govern. After an edit, a combination that is not there might govern: import again, or ask for all the rows.",
  },
  typesNeedDesktop: {
    es: "Excel en la web no calcula la hoja {sheet} con tantas filas: los tipos y su peso aparecen al abrir el libro en Excel de escritorio. La revisión y el diseño sí se calculan, por partes.",
    en: "Excel on the web does not work out sheet {sheet} with so many rows: the types and their weight appear once the workbook is opened in desktop Excel. The check and the design are worked out, in parts.",
  },
  allRows: {
    es: "Las hojas tienen las {all} filas de fuerzas.",
    en: "The sheets hold all {all} rows of forces.",
  },
} satisfies Record<string, Text>;

export const TEXTS = {
  total: { es: "Total", en: "Total" },
  steel: { es: "Acero longitudinal ({unit})", en: "Longitudinal steel ({unit})" },
  unweighed: { es: "Columnas fuera del peso", en: "Columns not in the weight" },
  schedule: { es: "Cuadro de columnas", en: "Column schedule" },
  allSteel: {
    es: "Acero longitudinal: {mass}. Va de nudo a nudo, sin traslapes, ganchos ni estribos. En los dibujos, b es horizontal.",
    en: "Longitudinal steel: {mass}. It runs from joint to joint, with no laps, hooks or ties. In the drawings, b is horizontal.",
  },
  partOfMass: { es: "{mass} (columnas sin contar: {count})", en: "{mass} (columns not counted: {count})" },
  noColumns: { es: "El modelo no tiene columnas de concreto.", en: "The model has no concrete columns." },
  sameName: {
    es: "Una hoja no distingue {other} de {id}. Cambie uno de los dos nombres en el modelo.",
    en: "A sheet cannot tell {other} from {id}. Change one of the two names in the model.",
  },
  framingOnly: {
    es: "Así se obtuvieron lu y ψ en esta importación. Editar esta hoja no cambia los resultados del edificio.",
    en: "This is how lu and ψ were found in this import. Editing this sheet does not change the building's results.",
  },
  recordWarning: {
    es: "No edite esta hoja: con ella Esbeltez distingue los cambios de usted de los del modelo.",
    en: "Do not edit this sheet: Esbeltez tells your changes from the model's by it.",
  },
  damagedRecord: {
    es: "La hoja {sheet} fue modificada, y ya no distingue los cambios de usted. Deshaga el cambio, o escriba hojas nuevas.",
    en: "Sheet {sheet} has been changed, and can no longer tell which edits are yours. Undo the change, or write new sheets.",
  },
  newerRecord: {
    es: "La hoja {sheet} es de una versión más nueva de Esbeltez. Actualícelo, o escriba hojas nuevas.",
    en: "Sheet {sheet} is from a newer release of Esbeltez. Upgrade, or write new sheets.",
  },
  sheetGone: {
    es: "Falta la hoja {sheet} de este edificio. Devuélvale su nombre, o escriba hojas nuevas.",
    en: "This building's sheet {sheet} is missing. Give it its name back, or write new sheets.",
  },
  otherUnits: {
    es: "Estas hojas, y lo que usted escribió en ellas, están en {units}. Para otras unidades, escriba hojas nuevas.",
    en: "These sheets, and what you typed in them, are in {units}. For other units, write new sheets.",
  },
  otherBuilding: {
    es: "Este modelo solo tiene {shared} de las {known} columnas de las hojas: parece otro edificio. ¿Sobrescribirlas con él?",
    en: "This model has only {shared} of the sheets' {known} columns: it looks like another building. Overwrite them with it?",
  },
  displaces: {
    es: "Hay celdas suyas ({count}, desde {first}) donde van las fórmulas y los títulos. Su contenido quedará en la lista de cambios. ¿Sobrescribirlas?",
    en: "Cells of yours ({count}, from {first}) stand where the formulas and titles go. What they hold will be in the list of changes. Overwrite them?",
  },
} satisfies Record<string, Text>;
