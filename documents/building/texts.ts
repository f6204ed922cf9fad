import type { Text } from "../../functions/language";
import type { SectionField } from "../../importers/building/sections";

export const TEXTS = {
  title: { es: "Importar de ETABS o SAP2000", en: "Import from ETABS or SAP2000" },
  intro: {
    es: "Arma las tablas de COLUMNAS y ENTREPISOS en hojas nuevas; las suyas no cambian.",
    en: "Builds the tables of COLUMNAS and ENTREPISOS on new sheets; yours do not change.",
  },
  files: { es: "Elegir archivos…", en: "Choose files…" },
  sheets: { es: "Leer este libro", en: "Read this workbook" },
  whatToExport: { es: "Qué tablas exportar", en: "Which tables to export" },
  found: { es: "Tablas leídas ({count})", en: "Tables read ({count})" },
  target: { es: "Tabla", en: "Table" },
  columns: { es: "Columnas", en: "Columns" },
  storeys: { es: "Entrepisos", en: "Storeys" },
  code: { es: "Norma", en: "Code" },
  units: { es: "Unidades", en: "Units" },
  options: { es: "Opciones de la función (opcional)", en: "The function's options (optional)" },
  choose: { es: "Elija…", en: "Choose…" },
  cases: { es: "Casos", en: "Cases" },
  casesHelp: {
    es: "Los que parecen sin factorizar están desmarcados. Marque los que sean de diseño.",
    en: "Those that look unfactored are not ticked. Tick any that are design loads.",
  },
  chosen: { es: "{title}: {count} de {total}", en: "{title}: {count} of {total}" },
  all: { es: "Todos", en: "All" },
  none: { es: "Ninguno", en: "None" },
  betad: { es: "βd, fracción sostenida", en: "βd, sustained share" },
  k: { es: "k, sin desplazamiento", en: "k, with no sway" },
  length: { es: "Longitud lu", en: "Length lu" },
  centres: { es: "Entre nudos (del lado seguro)", en: "Between joints (the safe side)" },
  clear: { es: "Libre, entre estaciones extremas", en: "Clear, between the end stations" },
  sway: { es: "Desplazamiento lateral", en: "Sway" },
  braced: { es: "Arriostrado, o ya con P-Δ", en: "Braced, or P-Δ already included" },
  sways: { es: "Desplazable, de primer orden", en: "Sways, first-order results" },
  gravity: { es: "Casos de gravedad", en: "Gravity cases" },
  gravityHelp: {
    es: "Marque los casos que no desplazan el marco. El resto de cada combinación se amplifica con δs.",
    en: "Tick the cases that do not sway the frame. The rest of each combination is magnified by δs.",
  },
  sections: { es: "Secciones", en: "Sections" },
  sectionsHelp: {
    es: "Abra una sección para dar su refuerzo. Sin él se amplifican los momentos y no se revisa la resistencia.",
    en: "Open a section to give its steel. Without it, moments are magnified and strength is not checked.",
  },
  unassigned: { es: "Sin asignación", en: "Unassigned" },
  include: { es: "Importar {name}", en: "Import {name}" },
  lacksSizes: { es: "faltan medidas o f'c", en: "lacks sizes or f'c" },
  lacksSteel: { es: "sin refuerzo", en: "no steel" },
  withSteel: { es: "con refuerzo", en: "with steel" },
  weight: { es: "Carga vertical P", en: "Vertical load P" },
  ownWeight: { es: "La de cada caso", en: "That of each case" },
  drift: { es: "Deriva", en: "Drift" },
  worstJoint: { es: "Del nudo más desfavorable", en: "At the worst joint" },
  centreOfMass: { es: "Del centro de masa", en: "At the centre of mass" },
  write: { es: "Escribir la tabla", en: "Write the table" },
  written: {
    es: "Hoja {sheet}: {rows} filas, con sus resultados desde {cell}.",
    en: "Sheet {sheet}: {rows} rows, with their results from {cell}.",
  },
  unanswered: { es: "Elija: {question}.", en: "Choose: {question}." },
  noRows: {
    es: "Con los casos y las secciones elegidos no queda ninguna fila.",
    en: "The chosen cases and sections leave no rows.",
  },
  report: { es: "Informe", en: "Report" },
  columnsSheet: { es: "Columnas", en: "Columns" },
  storeysSheet: { es: "Entrepisos", en: "Storeys" },
  dataSuffix: { es: " - datos", en: " - data" },
} satisfies Record<string, Text>;

export const FIELD_HELP: Readonly<Record<SectionField, Text>> = {
  b: { es: "Ancho, a lo largo del eje 3", en: "Width, along axis 3" },
  h: { es: "Peralte, a lo largo del eje 2", en: "Depth, along axis 2" },
  D: { es: "Diámetro", en: "Diameter" },
  fc: { es: "Resistencia del concreto", en: "Concrete strength" },
  rec: { es: "Al centro de las barras", en: "To the bars' centre" },
  nb: { es: "Barras por cara b", en: "Bars on each face b" },
  nh: { es: "Barras por cara h", en: "Bars on each face h" },
  n: { es: "Número de barras", en: "Number of bars" },
  barra: { es: "#8, 20mm o su área", en: "#8, 20mm or its area" },
  fy: { es: "Fluencia del acero", en: "Yield strength" },
};

/** The tables are named as in the programs, whose menus are in English. */
export const TO_EXPORT: readonly (readonly [title: Text, tables: string])[] = [
  [
    { es: "Columnas, de ETABS", en: "Columns, from ETABS" },
    "Element Forces - Columns; Frame Assignments - Summary; Frame Section Property Definitions - Concrete Rectangular, Concrete Circle; Material Properties - Concrete Data; Load Combination Definitions; Story Definitions",
  ],
  [
    { es: "Columnas, de SAP2000", en: "Columns, from SAP2000" },
    "Element Forces - Frames; Frame Section Assignments; Frame Section Properties 01; Material Properties 03b; Connectivity - Frame; Joint Coordinates; Combination Definitions",
  ],
  [
    { es: "Entrepisos, de ETABS", en: "Storeys, from ETABS" },
    "Story Forces; Story Drifts; Story Definitions",
  ],
];
