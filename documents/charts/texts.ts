import type { Text } from "../../functions/language";

export const TEXTS = {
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
    es: "Las tres envolventes. Lea una tabla para ver sus marcos.",
    en: "The three envelopes. Read a table to see your frames.",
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
    es: "Seleccione una fila con una fórmula ESB.DIRECTRIZ_MU o ESB.DIRECTRIZ_NU, o una fila de una tabla con seccion, N y Le.",
    en: "Select a row with an ESB.DIRECTRIZ_MU or ESB.DIRECTRIZ_NU formula, or a row of a table with seccion, N and Le.",
  },
  unreadable: {
    es: "El panel no puede seguir los argumentos de {cell}. Use referencias, números, aritmética y funciones ESB, o una tabla con seccion, N y Le.",
    en: "The pane cannot follow the arguments of {cell}. Use references, numbers, arithmetic and ESB functions, or a table with seccion, N and Le.",
  },
  column: { es: "Fila {row}: {inputs}.", en: "Row {row}: {inputs}." },
  strength: { es: "M1 = {moment} ({kind}), por {mode}.", en: "M1 = {moment} ({kind}), by {mode}." },
  nominal: { es: "nominal", en: "nominal" },
  factored: { es: "con factores parciales", en: "with partial factors" },
  mirza: { es: "Mirza y MacGregor", en: "Mirza and MacGregor" },
  general: { es: "método general", en: "general method" },
  endExhaustion: { es: "agotamiento del extremo", en: "exhaustion of the end section" },
  deflectedShape: {
    es: "Rige la deformada real, que resiste menos de lo que da el momento equivalente.",
    en: "The real deflected shape governs: it carries less than the equivalent moment gives.",
  },
  equalEnds: {
    es: "Rige el valor con momentos iguales: la deformada real no confirma uno mayor.",
    en: "The value for equal end moments governs: the real deflected shape confirms no more.",
  },
  tensionYield: { es: "Fluencia en tensión", en: "Yield in tension" },
  compressionYield: { es: "Fluencia en compresión", en: "Yield in compression" },
  smallest: {
    es: "Con este acero desigual, la columna falla con N centrada: M1 debe ser al menos {moment}.",
    en: "With this unequal steel, the column fails with N centred: M1 must be at least {moment}.",
  },
  unfollowed: {
    es: "El panel no puede seguir la fórmula de {cell} y lee la fila por sus encabezados. Si la fórmula usa otros datos u opciones, su resultado será otro.",
    en: "The pane cannot follow the formula in {cell}, and reads the row by its headers. If the formula uses other data or options, its result will differ.",
  },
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
