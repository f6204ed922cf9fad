import type { Text } from "../../functions/language";

const REPORT_IT = { es: "Reporte el error.", en: "Report the fault." };

export const TRIAL_TEXTS = {
  functions: {
    title: { es: "Las funciones ESB responden", en: "ESB functions answer" },
    advice: {
      es: "Ponga el cálculo en automático. Si ve #NAME?, cierre Excel y vacíe la caché de complementos.",
      en: "Set calculation to automatic. If you see #NAME?, close Excel and clear the add-in cache.",
    },
  },
  text: { title: { es: "El texto sigue siendo texto", en: "Text stays text" }, advice: REPORT_IT },
  spill: {
    title: { es: "Un resultado se desborda a varias celdas", en: "A result spills into several cells" },
    advice: {
      es: "Las tablas de resultados necesitan matrices dinámicas: Microsoft 365, Excel 2021 o la web.",
      en: "Tables of results need dynamic arrays: Microsoft 365, Excel 2021 or the web.",
    },
  },
  spillExtent: {
    title: { es: "El panel encuentra la fórmula de un desborde", en: "The pane finds a spill's formula" },
    advice: {
      es: "Actualice Excel. Mientras, seleccione la celda de la fórmula y no otra de su resultado.",
      en: "Update Excel. Until then, select the formula's own cell and not another of its result.",
    },
  },
  errorInSpill: {
    title: {
      es: "Un error ocupa solo su celda del desborde",
      en: "An error takes only its own cell of a spill",
    },
    advice: {
      es: "Falla conocida de algunas versiones: un caso sin respuesta oculta los demás. Corrija ese caso, o use una fórmula por fila.",
      en: "A known fault of some builds: one case with no answer hides the rest. Mend that case, or use a formula for each row.",
    },
  },
  errorNames: {
    title: { es: "Los errores se reconocen en este idioma", en: "Errors are recognised in this language" },
    advice: {
      es: "El panel puede confundir un caso sin respuesta con un dato inválido. Reporte el error.",
      en: "The pane may take a case with no answer for a bad input. Report the fault.",
    },
  },
  blanks: {
    title: {
      es: "Una celda vacía llega vacía a una función",
      en: "An empty cell reaches a function as empty",
    },
    advice: {
      es: "Es lo conocido en Windows y Mac, y el complemento lo compensa: no hay riesgo si pasan las dos pruebas de «un dato vacío».",
      en: "This is known of Windows and Mac, and the add-in makes up for it: there is no risk if both trials of “an empty input” pass.",
    },
  },
  blanksTyped: {
    title: {
      es: "Un dato vacío no vale 0 en una fórmula tecleada",
      en: "An empty input is not 0 in a typed formula",
    },
    advice: {
      es: "No deje celdas vacías en las tablas de las fórmulas que teclee, y reporte el error.",
      en: "Leave no empty cells in the tables of formulas that you type, and report the fault.",
    },
  },
  blanksWritten: {
    title: {
      es: "Un dato vacío no vale 0 en una fórmula del panel",
      en: "An empty input is not 0 in a formula of the pane's",
    },
    advice: {
      es: "No deje celdas vacías en ninguna tabla, y reporte el error.",
      en: "Leave no empty cells in any table, and report the fault.",
    },
  },
  manyCells: {
    title: { es: "El panel escribe y lee 12 000 filas", en: "The pane writes and reads 12,000 rows" },
    advice: REPORT_IT,
  },
  largeRange: {
    title: { es: "Una función recibe 12 000 celdas", en: "A function takes 12,000 cells" },
    advice: {
      es: "Límite conocido de Excel en la web. Reparta los datos entre varias fórmulas, y no use columnas enteras.",
      en: "A known limit of Excel on the web. Share the data among several formulas, and use no whole columns.",
    },
  },
  table: {
    title: { es: "Una función lee una tabla de Excel", en: "A function reads an Excel table" },
    advice: {
      es: "Convierta sus tablas en rangos, y reporte el error.",
      en: "Convert your tables to ranges, and report the fault.",
    },
  },
  intersection: {
    title: { es: "@ toma la celda de la misma fila", en: "@ takes the cell of the same row" },
    advice: {
      es: "Escriba la dirección de la celda en vez de @.",
      en: "Write the cell's address in place of @.",
    },
  },
  workers: {
    title: { es: "El cálculo largo corre en segundo plano", en: "Long work runs in the background" },
    advice: {
      es: "Los resultados son los mismos, pero más lentos. Compruebe que worker.js está en el sitio, y vacíe la caché.",
      en: "Results are the same, but slower. Check that worker.js is on the site, and clear the cache.",
    },
  },
  chart: { title: { es: "El panel inserta una gráfica", en: "The pane inserts a chart" }, advice: REPORT_IT },
  delivery: {
    title: { es: "La memoria se descarga y se imprime", en: "The report downloads and prints" },
    advice: REPORT_IT,
  },
  reopening: {
    title: { es: "Las fórmulas siguen vivas al reabrir", en: "Formulas are live after reopening" },
    advice: REPORT_IT,
  },
} satisfies Record<string, { title: Text; advice: Text }>;

export const REASONS = {
  noFunctions: { es: "Las funciones ESB no responden.", en: "ESB functions do not answer." },
  noTables: { es: "Esta hoja de cálculo no tiene tablas.", en: "This spreadsheet has no tables." },
  unseen: { es: "El panel no vio la llamada.", en: "The pane did not see the call." },
  delivery: {
    es: "El panel no puede ver si llega un archivo. Pruébelo en Entregar › Memoria.",
    en: "The pane cannot see whether a file arrives. Try it in Deliver › Report.",
  },
  reopening: {
    es: "Guarde, cierre, abra y recalcule con Ctrl+Alt+F9: no debe haber ningún #NAME?.",
    en: "Save, close, open and recalculate with Ctrl+Alt+F9: there should be no #NAME?.",
  },
} satisfies Record<string, Text>;

export const OUTCOMES = {
  failed: { es: "Falló", en: "Failed" },
  untried: { es: "Sin probar", en: "Not tried" },
  passed: { es: "Pasó", en: "Passed" },
} satisfies Record<string, Text>;

export const TEXTS = {
  sheet: { es: "Autoprueba de Esbeltez", en: "Esbeltez self-check" },
  notice: {
    es: "Hoja temporal de la autoprueba. No escriba aquí: se borra al terminar. Si sigue aquí, bórrela.",
    en: "The self-check's scratch sheet. Do not type here: it is deleted at the end. If it is still here, delete it.",
  },
  mismatch: { es: "Se esperaba {expected}; se obtuvo {seen}.", en: "Expected {expected}; got {seen}." },
  summary: {
    es: "Pasaron: {passed}. Fallaron: {failed}. Sin probar: {untried}.",
    en: "Passed: {passed}. Failed: {failed}. Not tried: {untried}.",
  },
  leftBehind: {
    es: "No se pudo quitar la hoja {sheet}. Bórrela usted.",
    en: "Sheet {sheet} could not be removed. Delete it yourself.",
  },
} satisfies Record<string, Text>;
