import type { Remark } from "./report";

export const COMMON = {
  table: { topic: "read", es: "{title}: {rows} filas ({sheet}).", en: "{title}: {rows} rows ({sheet})." },
  modal: { topic: "skipped", es: "Filas de modos: {rows}.", en: "Rows of modes: {rows}." },
  otherTables: {
    topic: "skipped",
    es: "Hojas y tablas que no se usan: {names}.",
    en: "Sheets and tables that are not used: {names}.",
  },
  strayRows: {
    topic: "skipped",
    es: "Filas de totales, o fuera de las tablas: {names}.",
    en: "Rows of totals, or outside the tables: {names}.",
  },
  unsearched: {
    topic: "missing",
    es: "El resto de estas hojas, demasiado grandes para buscar tablas bajo sus primeras filas: {names}.",
    en: "The rest of these sheets, too large to search for tables below their first rows: {names}.",
  },
  unreadModel: {
    topic: "skipped",
    es: "Las tablas de geometría o de refuerzo no se pudieron leer. {es}",
    en: "The tables of geometry or of reinforcement could not be read. {en}",
  },
  modelUnits: {
    topic: "assumed",
    es: "Estas tablas no dicen sus unidades, y toman las del modelo: {names}.",
    en: "These tables state no units, and take the model's: {names}.",
  },
  unchosen: {
    topic: "skipped",
    es: "Casos no elegidos: {names}.",
    en: "Cases not chosen: {names}.",
  },
} as const satisfies Record<string, Remark>;

export const OF_COLUMNS = {
  noSizes: {
    topic: "missing",
    es: "Medidas o f'c de estas secciones: {names}. Sus filas no se calculan hasta que los dé; solo se revisan columnas de concreto.",
    en: "Sizes or f'c of these sections: {names}. Their rows have no result until you give them; only concrete columns are checked.",
  },
  noSteel: {
    topic: "missing",
    es: "Refuerzo de estas secciones: {names}. Se amplifican sus momentos, pero no se revisa su resistencia.",
    en: "Steel of these sections: {names}. Their moments are magnified, but their strength is not checked.",
  },
  noYield: {
    topic: "missing",
    es: "fy de estas secciones, cuyas barras sí se leyeron: {names}. Sin él no se revisa su resistencia.",
    en: "fy of these sections, whose bars were read: {names}. Without it their strength is not checked.",
  },
  otherBars: {
    topic: "skipped",
    es: "Las barras de estas secciones, que son de varios tamaños o no se pudieron leer: {names}.",
    en: "The bars of these sections, which are of several sizes or could not be read: {names}.",
  },
  unmodelled: {
    topic: "missing",
    es: "Estos elementos tienen fuerzas y no están en el modelo: {names}. ¿Son los archivos de un mismo edificio?",
    en: "These members have forces and are not in the model: {names}. Are the files of one building?",
  },
  indices: {
    topic: "missing",
    es: "El índice de estabilidad de cada entrepiso, en X y en Y: escríbalo en la hoja {sheet}, o enlácelo al de ENTREPISOS.",
    en: "The stability index of each storey, in X and in Y: type it on the sheet {sheet}, or link it to that of ENTREPISOS.",
  },
  lateralAxial: {
    topic: "missing",
    es: "Ps y Psy, la parte de Pu debida a las cargas laterales, que esta norma también amplifica. Añada esas columnas.",
    en: "Ps and Psy, the part of Pu due to lateral loads, which this code magnifies too. Add those columns.",
  },
  axes: {
    topic: "assumed",
    es: "M3 flexiona el peralte h (Depth, t3) y va en M1 y M2; M2 flexiona el ancho b y va en M1y y M2y. M1 es el de la primera estación.",
    en: "M3 bends the depth h (t3) and fills M1 and M2; M2 bends the width b and fills M1y and M2y. M1 is at the first station.",
  },
  material: {
    topic: "assumed",
    es: "f'c es la del material de cada sección. No se leen los materiales sobrescritos por barra en ETABS.",
    en: "f'c is that of each section's material. Materials overwritten frame by frame in ETABS are not read.",
  },
  uniform: {
    topic: "assumed",
    es: "k = {k} y βd = {betad} en todas las filas y en ambos ejes.",
    en: "k = {k} and βd = {betad} in every row and about both axes.",
  },
  braced: {
    topic: "assumed",
    es: "Ningún momento se amplifica por desplazamiento lateral: el marco está arriostrado, o el análisis ya incluye P-Δ.",
    en: "No moment is magnified for sway: the frame is braced, or the analysis already includes P-Δ.",
  },
  separated: {
    topic: "assumed",
    es: "No causan desplazamiento lateral: {names}. El resto de cada combinación va en M1s y M2s.",
    en: "These cause no sway: {names}. The rest of each combination fills M1s and M2s.",
  },
  allSway: {
    topic: "assumed",
    es: "Todo el momento se tomó como de desplazamiento en: {names}. Para separarlo, exporte las definiciones de las combinaciones y sus casos de gravedad, y márquelos.",
    en: "The whole moment was taken as sway in: {names}. To separate it, export the combinations' definitions and their gravity cases, and mark those.",
  },
  noAngle: {
    topic: "assumed",
    es: "Los dos ejes usan el mayor índice del entrepiso donde el giro es desconocido u oblicuo: {names}.",
    en: "Both axes use the storey's larger index where the angle is unknown or skew: {names}.",
  },
  centres: {
    topic: "assumed",
    es: "lu es la longitud entre nudos. Corríjala donde una columna pase un nivel sin apoyo lateral.",
    en: "lu is the length between joints. Correct it where a column passes a level with no lateral support.",
  },
  clear: {
    topic: "assumed",
    es: "lu va de la primera a la última estación, en ambos ejes, en: {names}. Corríjala donde no lleguen vigas en una dirección o la columna pase un nivel sin apoyo.",
    en: "lu runs from the first station to the last, about both axes, in: {names}. Correct it where no beam frames in one way, or the column passes a level with no support.",
  },
  short: {
    topic: "assumed",
    es: "Son columnas completas, aunque más cortas que su entrepiso: {names}. Si son tramos de una misma columna, corrija lu y los momentos.",
    en: "These are whole columns, though shorter than their storey: {names}. If they are pieces of one column, correct lu and the moments.",
  },
  envelope: {
    topic: "assumed",
    es: "Una envolvente no da M1/M2: va el mayor momento en ambos extremos (Cm = 1), con cada límite de P. Casos: {names}.",
    en: "An envelope does not give M1/M2: the largest moment stands at both ends (Cm = 1), with each bound of P. Cases: {names}.",
  },
  oneSided: {
    topic: "missing",
    es: "Uno de los límites, Max o Min, de: {names}. La mayor compresión o el mayor momento pueden estar en él.",
    en: "One bound, Max or Min, of: {names}. The largest compression or moment may be in it.",
  },
  curved: {
    topic: "assumed",
    es: "Carga entre los extremos donde el diagrama no es recto: {names}. Va el mayor momento en ambos extremos (Cm = 1).",
    en: "Load between the ends where the diagram is not straight: {names}. The largest moment stands at both ends (Cm = 1).",
  },
  unfactored: {
    topic: "missing",
    listsAll: true,
    es: "Los factores de carga de estos casos, que parecen de servicio y se importaron tal cual: {names}.",
    en: "The load factors of these cases, which look unfactored and were imported as they are: {names}.",
  },
  leftUnfactored: {
    topic: "missing",
    listsAll: true,
    es: "Confirmar que no son de diseño estos casos, que parecen sin factorizar y no se importaron: {names}. Elija los casos con --caso.",
    en: "Confirmation that these cases, which look unfactored and were left out, are no design loads: {names}. Choose the cases with --caso.",
  },
  takenAsFactored: {
    topic: "assumed",
    es: "Son combinaciones factorizadas, aunque la exportación no da su tipo ni su definición: {names}.",
    en: "These are factored combinations, though the export gives neither their type nor their definition: {names}.",
  },
  spectrum: {
    topic: "assumed",
    es: "Un espectro no tiene signo: su P va en compresión y en tensión. Casos: {names}.",
    en: "A spectrum has no sign: its P stands in compression and in tension. Cases: {names}.",
  },
  allColumns: {
    topic: "assumed",
    es: "Son columnas estas barras de orientación desconocida: {names}. Exporte Connectivity - Frame y Joint Coordinates, o desmarque las secciones de vigas.",
    en: "These frames of unknown direction are columns: {names}. Export Connectivity - Frame and Joint Coordinates, or untick the beams' sections.",
  },
  pulled: {
    topic: "missing",
    es: "El signo de P: casi todas las filas están en tensión, y así no se revisa la esbeltez. P debe venir negativa en compresión.",
    en: "The sign of P: nearly all the rows are in tension, where slenderness is not checked. P must come negative in compression.",
  },
  tension: {
    topic: "read",
    es: "Tensión neta (Pu negativa) en: {names}.",
    en: "Net tension (negative Pu) in: {names}.",
  },
  notConcrete: {
    topic: "skipped",
    es: "Columnas cuya sección o material no es de concreto: {names}.",
    en: "Columns whose section or material is not concrete: {names}.",
  },
  beams: {
    topic: "skipped",
    es: "Barras que no son columnas: {names}.",
    en: "Frames that are not columns: {names}.",
  },
  sections: { topic: "skipped", es: "Secciones no elegidas: {names}.", en: "Sections not chosen: {names}." },
  oneEnd: {
    topic: "missing",
    es: "La estación de un extremo, y con ella los momentos, de: {names}.",
    en: "The station at one end, and with it the moments, of: {names}.",
  },
  noForces: {
    topic: "missing",
    es: "Fuerzas de algún caso elegido en: {names}.",
    en: "Forces of some chosen case in: {names}.",
  },
} as const satisfies Record<string, Remark>;

export const OF_STOREYS = {
  noForces: {
    topic: "missing",
    es: "P y V (Story Forces) en: {names}.",
    en: "P and V (Story Forces) in: {names}.",
  },
  noDrift: {
    topic: "missing",
    es: "La deriva (Story Drifts) en: {names}.",
    en: "The drift (Story Drifts) in: {names}.",
  },
  noWeight: {
    topic: "missing",
    es: "P donde el caso no lleva el peso del edificio: {names}. Elija el caso de gravedad.",
    en: "P where the case does not carry the building's weight: {names}. Choose the gravity case.",
  },
  noHeight: {
    topic: "missing",
    es: "La altura (Story Definitions), y con ella la deriva, de: {names}.",
    en: "The height (Story Definitions), and with it the drift, of: {names}.",
  },
  weightFrom: {
    topic: "assumed",
    es: "P es la de {names} al pie del entrepiso. La norma dice si debe ser de servicio o factorizada.",
    en: "P is that of {names} at the foot of the storey. The code says whether it is a service or a factored load.",
  },
  ownWeight: {
    topic: "assumed",
    es: "P es la de cada caso al pie del entrepiso. La norma dice si debe ser de servicio o factorizada.",
    en: "P is that of each case at the foot of the storey. The code says whether it is a service or a factored load.",
  },
  elastic: {
    topic: "assumed",
    es: "Las derivas son elásticas, de primer orden y debidas al cortante V del mismo caso.",
    en: "Drifts are elastic, first-order and caused by the shear V of the same case.",
  },
  nonlinear: {
    topic: "assumed",
    es: "Sirven los casos no lineales, aunque el índice pide una deriva elástica de primer orden: {names}.",
    en: "The nonlinear cases serve, though the index asks for an elastic first-order drift: {names}.",
  },
  worstJoint: {
    topic: "assumed",
    es: "La deriva es la del nudo más desfavorable (Story Drifts) en: {names}.",
    en: "The drift is that of the worst joint (Story Drifts) in: {names}.",
  },
  centreOfMass: {
    topic: "assumed",
    es: "La deriva es la diferencia entre los desplazamientos de los centros de masa en: {names}.",
    en: "The drift is the difference between the displacements of the centres of mass in: {names}.",
  },
  envelope: {
    topic: "assumed",
    es: "Los mayores valores de P, V y la deriva ocurren a la vez en las envolventes: {names}.",
    en: "The largest P, V and drift occur together in the envelopes: {names}.",
  },
  levels: {
    topic: "assumed",
    es: "h sale de las cotas Z, con la base en Z = 0, en: {names}. El índice no cambia con h, pues deriva = Drift·h.",
    en: "h comes from the levels Z, with the base at Z = 0, in: {names}. The index does not change with h, since deriva = Drift·h.",
  },
  tops: {
    topic: "skipped",
    es: "Filas Top de Story Forces, pues se usa el pie del entrepiso: {rows}.",
    en: "Top rows of Story Forces, since the storey's foot is used: {rows}.",
  },
  minor: {
    topic: "skipped",
    es: "Direcciones casi sin cortante: {names}.",
    en: "Directions with almost no shear: {names}.",
  },
} as const satisfies Record<string, Remark>;
