import type { Text } from "../../functions/language";

export const TEXTS = {
  insert: { es: "Poner en la hoja", en: "Put in the sheet" },
  inserted: {
    es: "Gráfica insertada. Sus datos son fórmulas en la hoja {sheet}.",
    en: "Chart inserted. Its data are formulas on the sheet {sheet}.",
  },

  deltaTitle: { es: "δ contra h/b", en: "δ against h/b" },
  deltaSheet: { es: "Datos δ", en: "δ data" },
  frameAspect: { es: "Altura entre ancho, h/b (adimensional)", en: "Height over width, h/b (dimensionless)" },
  delta: { es: "δ (adimensional)", en: "δ (dimensionless)" },
  envelope: { es: "h1/d ≤ {limit}", en: "h1/d ≤ {limit}" },
  noFrames: {
    es: "Las tres envolventes. Lea una tabla en Clasificar para ver sus marcos.",
    en: "The three envelopes. Read a table under Classify to see your frames.",
  },
  plotted: {
    es: "Marcos con δ: {plotted} de {frames}. El mayor es {delta} ({where}).",
    en: "Frames with a δ: {plotted} of {frames}. The largest is {delta} ({where}).",
  },
  nonePlotted: { es: "Ningún marco de la tabla tiene δ.", en: "No frame of the table has a δ." },
  gaps: {
    es: "#N/A marca los puntos que una serie no dibuja.",
    en: "#N/A marks the points that a series leaves out.",
  },

  directrixTitle: { es: "Directrices de la columna", en: "Directrices of the column" },
  directrixSheet: { es: "Datos directrices", en: "Directrix data" },
  curvature: { es: "Curvatura ({unit})", en: "Curvature ({unit})" },
  eccentricity: { es: "Excentricidad e ({unit})", en: "Eccentricity e ({unit})" },
  mechanical: { es: "Mecánica", en: "Mechanical" },
  geometric: { es: "Geométrica", en: "Geometric" },
  governing: { es: "Punto que rige", en: "Governing point" },
  noColumn: {
    es: "Seleccione una fila con una fórmula ESB.DIRECTRIZ_MU, o una fila de una tabla con seccion, N y Le.",
    en: "Select a row with an ESB.DIRECTRIZ_MU formula, or a row of a table with seccion, N and Le.",
  },
  unreadable: {
    es: "El panel no puede seguir los argumentos de {cell}. Use referencias, números, aritmética y funciones ESB, o una tabla con seccion, N y Le.",
    en: "The pane cannot follow the arguments of {cell}. Use references, numbers, arithmetic and ESB functions, or a table with seccion, N and Le.",
  },
  inputError: {
    es: "Un dato de esta fila tiene el error {code}.",
    en: "An input of this row holds the error {code}.",
  },
  column: { es: "Fila {row}: {inputs}.", en: "Row {row}: {inputs}." },
  strength: { es: "M1 = {moment} (nominal), por {mode}.", en: "M1 = {moment} (nominal), by {mode}." },
  instability: { es: "inestabilidad", en: "instability" },
  exhaustion: { es: "agotamiento", en: "exhaustion" },
  noLoad: {
    es: "Con N = 0 no hay excentricidad que dibujar.",
    en: "With N = 0 there is no eccentricity to draw.",
  },
  blankEa: {
    es: "La celda de ea está vacía. Aquí se usa el valor por omisión, pero Excel puede entregarla a la fórmula como 0: escriba el valor o quite el argumento.",
    en: "The cell of ea is blank. The default is used here, but Excel may hand it to the formula as 0: enter the value or drop the argument.",
  },
} satisfies Record<string, Text>;
