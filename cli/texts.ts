import type { Text } from "../functions/language";

export const TEXTS = {
  usage: {
    es: `Uso:
  esbeltez [--puerto N]                  La hoja de cálculo con el complemento, en este equipo
  esbeltez tabla FUNCION ARGUMENTO…      Calcula una función e imprime CSV
  esbeltez importar columnas|entrepisos ARCHIVO… UNIDADES
                                         Convierte tablas de ETABS o SAP2000 e imprime CSV
  esbeltez edificio ARCHIVO… NORMA UNIDADES
                                         Revisa o diseña cada columna de un modelo, con sus fuerzas
  esbeltez funciones                     Lista las funciones y sus argumentos
  esbeltez sitio DIRECCION CARPETA       Escribe el complemento para alojarlo en esa dirección

Una tabla es un CSV, un .xlsx, libro.xlsx#Hoja o - (la entrada estándar):
  esbeltez tabla COLUMNAS columnas.xlsx ACI-318-19 SI > resultado.csv

Opciones:
  --hoja NOMBRE        La hoja del libro, en tabla
  --coma               Coma decimal y punto y coma en el CSV
  --bom                Marca el CSV como UTF-8, para que Excel muestre los acentos
  --idioma es|en, --version, --ayuda

importar columnas:
  --betad N            Fracción sostenida de la carga (obligatoria)
  --arriostrado        Sin desplazamiento lateral, o el análisis ya incluye P-Δ; o bien:
  --indice N           Índice de estabilidad (dos veces: en X y en Y)
  --gravedad CASO…     Los casos que no desplazan el marco
  --k N, --libre       k (1 por omisión); lu entre estaciones y no entre nudos
  --caso NOMBRE…, --propiedad NOMBRE…    Qué casos y secciones; repita la opción
  --b --h --D --fc --rec --nb --nh --n --barra --fy    Lo que les falte a las secciones
  --armado BARRAS      Como 12#8, con --fy y --rec, en lugar de --nb --nh --n --barra
importar entrepisos:
  --peso CASO, --centro, --caso NOMBRE…  De dónde sale P; deriva del centro de masa
edificio:
  --caso NOMBRE…       Las combinaciones, en lugar de las de diseño del modelo
  --arriostrado        Las fuerzas incluyen P-Δ, o no hay desplazamiento lateral
  --indice N           Sin P-Δ ni tablas de entrepisos: el índice (dos veces: en X y en Y)
  --factor Q           Q de NTC o 0.75·R de E060, para el índice de las tablas
  --betad N, --fy N, --rec N             Donde el modelo y las fuerzas no los dan
  --barras "#6 #8"     Los tamaños de barra permitidos
  --opciones TEXTO     Las de COLUMNAS, como "clase=1; relacion=radial"
  --memoria ARCHIVO    Escribe la memoria de cálculo, en .docx o .html, en el idioma de --idioma
  --proyecto TEXTO, --autor TEXTO, --cedula TEXTO    Lo que encabeza la memoria
  --pasos              Añade el anexo con todos los pasos
  --sobrescribir       Reemplaza el archivo de la memoria, si ya existe

Estado de salida: 0 todo bien; 1 hay resultado, con filas por revisar; 2 no hay resultado.`,
    en: `Usage:
  esbeltez [--puerto N]                  The spreadsheet with the add-in, on this computer
  esbeltez tabla FUNCTION ARGUMENT…      Calculates a function and prints CSV
  esbeltez importar columnas|entrepisos FILE… UNITS
                                         Converts ETABS or SAP2000 tables and prints CSV
  esbeltez edificio FILE… CODE UNITS     Checks or designs each column of a model, from its forces
  esbeltez funciones                     Lists the functions and their arguments
  esbeltez sitio ADDRESS FOLDER          Writes the add-in, to be hosted at that address

A table is a CSV, an .xlsx, book.xlsx#Sheet or - (standard input):
  esbeltez tabla COLUMNAS columns.xlsx ACI-318-19 SI > result.csv

Options:
  --hoja NAME          The workbook's sheet, for tabla
  --coma               Decimal commas and semicolons in the CSV
  --bom                Marks the CSV as UTF-8, so that Excel shows its accents
  --idioma es|en, --version, --help

importar columnas:
  --betad N            The sustained share of the load (required)
  --arriostrado        No sway, or the analysis already includes P-Δ; or else:
  --indice N           The stability index (twice: in X and in Y)
  --gravedad CASE…     The cases that do not sway the frame
  --k N, --libre       k (1 by default); lu between stations, not joints
  --caso NAME…, --propiedad NAME…        Which cases and sections; repeat the option
  --b --h --D --fc --rec --nb --nh --n --barra --fy    Whatever the sections lack
  --armado BARS        As in 12#8, with --fy and --rec, in place of --nb --nh --n --barra
importar entrepisos:
  --peso CASE, --centro, --caso NAME…    Where P comes from; drift at the centre of mass
edificio:
  --caso NAME…         The combinations, in place of the model's design ones
  --arriostrado        The forces include P-Δ, or there is no sway
  --indice N           With no P-Δ and no storey tables: the index (twice: in X and in Y)
  --factor Q           NTC's Q or E060's 0.75·R, for the tables' index
  --betad N, --fy N, --rec N             Where the model and the forces do not give them
  --barras "#6 #8"     The sizes of bar allowed
  --opciones TEXT      Those of COLUMNAS, as in "clase=1; relacion=radial"
  --memoria FILE       Writes the calculation report, as .docx or .html, in the language of --idioma
  --proyecto TEXT, --autor TEXT, --cedula TEXT       The project, author and licence number
  --pasos              Adds the annex with all the steps
  --sobrescribir       Replaces the report's file, if it exists

Exit status: 0 all is well; 1 there is a result, with rows to look at; 2 there is no result.`,
  },
  unknownCommand: {
    es: 'No existe la orden "{name}". Vea esbeltez --ayuda.',
    en: 'There is no command "{name}". See esbeltez --help.',
  },
  unknownOption: {
    es: "Esta orden no admite {option}. Vea esbeltez --ayuda.",
    en: "This command does not take {option}. See esbeltez --help.",
  },
  noValue: { es: "Falta el valor de {option}.", en: "{option} needs a value." },
  noFunction: {
    es: "Falta la función: esbeltez tabla COLUMNAS archivo.xlsx ACI-318-19 SI",
    en: "The function is missing: esbeltez tabla COLUMNAS file.xlsx ACI-318-19 SI",
  },
  unknownFunction: {
    es: 'No existe la función "{name}". Vea esbeltez funciones.',
    en: 'There is no function "{name}". See esbeltez funciones.',
  },
  tooFew: { es: "Faltan argumentos: {signature}.", en: "Arguments are missing: {signature}." },
  noFile: { es: "{path}: el archivo no existe.", en: "{path}: there is no such file." },
  unreadable: { es: "{path}: no se puede leer ({code}).", en: "{path}: it cannot be read ({code})." },
  empty: { es: "{path}: no tiene datos.", en: "{path}: it holds no data." },
  noSheet: {
    es: '{path}: no tiene la hoja "{sheet}". Tiene: {sheets}.',
    en: '{path}: it has no sheet "{sheet}". It has: {sheets}.',
  },
  whichSheet: {
    es: "{path}: diga qué hoja es {argument}, con archivo#Hoja. Tiene: {sheets}.",
    en: "{path}: say which sheet is {argument}, with file#Sheet. It has: {sheets}.",
  },
  unreadSheets: {
    es: '{path}: se leyó la hoja "{sheet}". No se leyeron estas, que también parecen {argument}: {sheets}. Nombre cada una con archivo#Hoja.',
    en: '{path}: the sheet "{sheet}" was read. These were not, though they look like {argument} too: {sheets}. Name each with file#Sheet.',
  },
  mergedLoad: {
    es: "{path}, {cells}: una carga en celdas combinadas puede contar una vez o varias. Sepárelas y escriba cada carga.",
    en: "{path}, {cells}: a load in merged cells could count once or several times. Unmerge them and write each load.",
  },
  rowsWith: { es: '{count} de {total} filas: "{word}".', en: '{count} of {total} rows: "{word}".' },
  moreErrors: { es: "Y {count} errores más.", en: "And {count} more errors." },
  importUsage: {
    es: "Uso: esbeltez importar columnas|entrepisos ARCHIVO… UNIDADES. Vea esbeltez --ayuda.",
    en: "Usage: esbeltez importar columnas|entrepisos FILE… UNITS. See esbeltez --help.",
  },
  buildingUsage: {
    es: "Uso: esbeltez edificio MODELO FUERZAS… NORMA UNIDADES. Vea esbeltez --ayuda.",
    en: "Usage: esbeltez edificio MODEL FORCES… CODE UNITS. See esbeltez --help.",
  },
  noModel: {
    es: "Falta el modelo: un .e2k, .$et, .s2k o .$2k, o sus tablas de nudos, barras y secciones.",
    en: "The model is missing: an .e2k, .$et, .s2k or .$2k, or its tables of joints, frames and sections.",
  },
  reportAlone: { es: "--{option} va con --memoria ARCHIVO.", en: "--{option} goes with --memoria FILE." },
  reportKind: {
    es: "{path}: la memoria debe terminar en .docx o .html.",
    en: "{path}: the report must end in .docx or .html.",
  },
  reportExists: {
    es: "{path} ya existe. Elija otro nombre, o añada --sobrescribir.",
    en: "{path} already exists. Choose another name, or add --sobrescribir.",
  },
  unwritable: { es: "{path}: no se puede escribir ({code}).", en: "{path}: it cannot be written ({code})." },
  reportWritten: { es: "La memoria está en {path}. {verdict}", en: "The report is in {path}. {verdict}" },
  noConcrete: { es: "El modelo no tiene columnas de concreto.", en: "The model has no concrete columns." },
  swayOrNot: {
    es: "Dé una de dos: --arriostrado, o --indice N si el marco es desplazable.",
    en: "Give one of the two: --arriostrado, or --indice N if the frame sways.",
  },
  gravityAlone: {
    es: "--gravedad va con --indice, no con --arriostrado.",
    en: "--gravedad goes with --indice, not with --arriostrado.",
  },
  barsUsage: {
    es: "--armado va con --fy y --rec, y sin --nb, --nh, --n ni --barra.",
    en: "--armado goes with --fy and --rec, and without --nb, --nh, --n or --barra.",
  },
  unknownName: {
    es: 'No se exportó "{name}". Hay: {names}.',
    en: '"{name}" was not exported. There are: {names}.',
  },
  noColumns: {
    es: "Falta la tabla Element Forces - Columns (o Frames).",
    en: "The table Element Forces - Columns (or Frames) is missing.",
  },
  noStoreys: {
    es: "Faltan las tablas Story Forces y Story Drifts.",
    en: "The tables Story Forces and Story Drifts are missing.",
  },
  noRows: { es: "No queda ninguna fila que importar.", en: "No rows are left to import." },
  badPort: {
    es: 'El puerto "{port}" no es un número de 0 a 65535.',
    en: 'The port "{port}" is not a number from 0 to 65535.',
  },
  portTaken: {
    es: "No se puede usar el puerto {port} ({code}). Si Esbeltez no está ya abierto en él, elija otro con --puerto.",
    en: "Port {port} cannot be used ({code}). Unless Esbeltez is already open on it, choose another with --puerto.",
  },
  serving: {
    es: "Esbeltez está en {url} (Ctrl+C lo detiene).",
    en: "Esbeltez is at {url} (Ctrl+C stops it).",
  },
  siteUsage: {
    es: "Uso: esbeltez sitio https://example.com/esbeltez CARPETA",
    en: "Usage: esbeltez sitio https://example.com/esbeltez FOLDER",
  },
  notEmpty: {
    es: "{folder} no está vacía. Elija una carpeta nueva.",
    en: "{folder} is not empty. Choose a new folder.",
  },
  siteWritten: {
    es: "Suba el contenido de {folder} a {url} y dé su manifest.xml a Excel.",
    en: "Upload the contents of {folder} to {url} and give its manifest.xml to Excel.",
  },
} satisfies Record<string, Text>;
