import type { Text } from "../functions/language";
import type { Losses } from "./to-file";

export const TEXTS = {
  open: { es: "Abrir…", en: "Open…" },
  xlsx: { es: "Guardar .xlsx", en: "Save .xlsx" },
  csv: { es: "Guardar CSV", en: "Save CSV" },
  working: { es: "Trabajando…", en: "Working…" },
  cancel: { es: "Cancelar", en: "Cancel" },
  close: { es: "Cerrar", en: "Close" },
  added: {
    es: "Hojas añadidas, con valores y sin fórmulas: {names}.",
    en: "Sheets added, as values with no formulas: {names}.",
  },
  savedValues: {
    es: "Se descargó {name}, con valores y sin fórmulas.",
    en: "Downloaded {name}, as values with no formulas.",
  },
  saved: { es: "Se descargó {name}, con sus fórmulas.", en: "Downloaded {name}, with its formulas." },
  saveLead: {
    es: "El archivo guarda fórmulas, valores y formatos, y aquí vuelve a abrirse como este mismo libro. Lo que cambia fuera de aquí:",
    en: "The file keeps formulas, values and formats, and opens here again as this same workbook. What changes elsewhere:",
  },
  nothingLost: {
    es: "Nada: no hay fórmulas ESB ni gráficas.",
    en: "Nothing: there are no ESB formulas or charts.",
  },
  withFormulas: { es: "Descargar con fórmulas", en: "Download with formulas" },
  valuesOnly: { es: "Descargar solo valores", en: "Download values only" },
  valuesName: { es: "Esbeltez - valores.xlsx", en: "Esbeltez - values.xlsx" },
  openTitle: { es: "Abrir {name}", en: "Open {name}" },
  replaces: {
    es: "Reemplazar abre el archivo, con sus fórmulas, en lugar del libro actual, que se pierde. Para conservarlo, cancele y pulse antes Guardar .xlsx.",
    en: "Replace opens the file, with its formulas, in place of the present workbook, which is lost. To keep that, cancel and press Save .xlsx first.",
  },
  adds: {
    es: "Añadir pone sus hojas junto a las actuales, con valores y sin fórmulas.",
    en: "Add puts its sheets beside the present ones, as values with no formulas.",
  },
  foreign: {
    es: "De un libro guardado por otro programa no entran gráficas, imágenes, comentarios ni macros, y sus tablas pasan a ser celdas comunes. El archivo no se modifica.",
    en: "From a workbook that another program saved, charts, pictures, comments and macros do not come in, and tables become plain cells. The file is not changed.",
  },
  replace: { es: "Reemplazar el libro", en: "Replace the workbook" },
  add: { es: "Añadir como valores", en: "Add as values" },
  cannotReplace: {
    es: "No se abrió: esta pestaña no puede guardar el libro en el navegador. El libro actual sigue igual.",
    en: "Not opened: this tab cannot save the workbook in the browser. The present workbook is as it was.",
  },
  opened: { es: "Se abrió {name}.", en: "Opened {name}." },
} satisfies Record<string, Text>;

export const LOSSES: Record<keyof Losses, Text> = {
  ownFormulas: {
    es: "Fórmulas ESB: {count}. Llevan su último valor, pero LibreOffice muestra #NAME? en su lugar, y Excel puede hacerlo al recalcular. En Excel, con el complemento cargado, reemplace «_xldudf_ESB_» por «ESB.». Para quien solo va a leer, descargue solo valores.",
    en: "ESB formulas: {count}. They carry their last value, but LibreOffice shows #NAME? in its place, and Excel may when it recalculates. In Excel, with the add-in loaded, replace “_xldudf_ESB_” with “ESB.”. For someone who will only read, download values only.",
  },
  settings: {
    es: "El panel de Excel no recibe los datos del proyecto ni el registro de las hojas escritas.",
    en: "Excel's pane does not get the project's data or the record of written sheets.",
  },
  charts: { es: "Gráficas: {count}. Excel no las recibe.", en: "Charts: {count}. Excel does not get them." },
  pictures: { es: "Imágenes: {count}. No se guardan.", en: "Pictures: {count}. They are not saved." },
  rules: {
    es: "Formatos condicionales que no son de fórmula ni de texto igual: {count}. No se guardan.",
    en: "Conditional formats that are not by formula or by equal text: {count}. They are not saved.",
  },
  refused: {
    es: "Fórmulas que Excel rechazaría, por su sintaxis o su longitud: {count}. Se guardan como texto.",
    en: "Formulas that Excel would refuse, for their syntax or their length: {count}. They are saved as text.",
  },
  standIns: {
    es: "Fórmulas que aquí no se pudieron calcular: {count}. Siguen dando error: conserve el archivo original.",
    en: "Formulas that could not be calculated here: {count}. They remain errors: keep the original file.",
  },
};
