import type { Text } from "../../functions/language";
import type { SectionField } from "../../importers/building/sections";

export const TEXTS = {
  noRows: {
    es: "Con los casos y las secciones elegidos no queda ninguna fila.",
    en: "The chosen cases and sections leave no rows.",
  },
  report: { es: "Informe", en: "Report" },
  columnsSheet: { es: "Columnas", en: "Columns" },
  storeysSheet: { es: "Entrepisos", en: "Storeys" },
  resultsSuffix: { es: " - resultados", en: " - results" },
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
    { es: "Un edificio", en: "A building" },
    "File > Export: .e2k, .s2k; Element Forces - Columns, - Frames; Story Forces; Story Drifts",
  ],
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
