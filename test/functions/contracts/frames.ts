const FRAME = "nudos, barras, cargas";

export const signatures = [
  ...[
    "DESPLAZAMIENTOS",
    "FUERZAS",
    "REACCIONES",
    "DIAGRAMAS",
    "PANDEO",
    "MODO",
    "LONGITUDES",
    "COLAPSO",
    "ROTULAS",
    "CURVA",
    "METODOS",
    "DESPLOMES",
    "PDELTA",
  ].map((name) => `MARCO_${name}(${FRAME}, [opciones])`),
  `MARCO_ENVOLVENTE(${FRAME}, combinaciones, [opciones])`,
  `MARCO_ENTREPISOS(${FRAME}, norma, [opciones])`,
  `MARCO_COLUMNAS(${FRAME}, unidades, [opciones])`,
  "GENERAR_NUDOS(alturas, claros, [opciones])",
  "GENERAR_BARRAS(alturas, claros, columnas, vigas, [unidades])",
  "GENERAR_CARGAS(alturas, claros, laterales, [P], [Pborde])",
  "DELTA_EXACTO(h, b, h1, d, niveles, crujias, unidades, [w], [F], [opciones])",
  "ESTUDIO_MARCOS(unidades, [familias], [peraltes], [alturas], [opciones])",
  "ESTUDIO_ENVOLVENTES(estudio)",
  "ESTUDIO_INSEGUROS(estudio)",
  "PCR_ROSENBLUETH(K, h, [alfa])",
  "DERIVA_ROSENBLUETH(V, W, K, h, [alfa])",
  "FA_ROSENBLUETH(W, K, h, [alfa])",
  "FA_AISC(W, K, h, [Pmf], [alfa])",
  "PCR_SCHILLING(Py, K, h)",
  "MERCHANT_RANKINE(plastico, critico)",
  "AREA_NIXON(W, h, claro, E)",
  "PCR_NOMOGRAMA(columnas)",
  "PCR_LEMESSURIER(columnas)",
  "PCR_YURA(columnas)",
  "PCR_SMITH(columnas)",
  "PANDEO_WOOD(entrepisos, [opciones])",
  "RIGIDEZ_CHEONG(subconjuntos)",
  "PCR_CHEONG(subconjuntos)",
  "CURVA_DEBUEN(subconjuntos, [opciones])",
];

export const zeroMeansSomething = /^(W|P|Pborde|Pmf|laterales|opciones)$/;

const _ = undefined;

// A gable with a tie: members in compression and tension, released, inclined and loaded along their axis.
// prettier-ignore
const GABLE = [
  [["nudo", "x", "y", "apoyo"], ["A", 0, 0, "empotrado"], ["B", 0, 4, ""], ["C", 5, 6, ""], ["D", 10, 4, ""], ["E", 10, 0, "articulado"]],
  [
    ["barra", "i", "j", "E", "A", "I", "w", "Mp", "Py", "liberacion"],
    ["AB", "A", "B", 2e8, 0.006, 8e-5, "", 150, 1500, ""],
    ["BC", "B", "C", 2e8, 0.005, 6e-5, 8, 110, 1250, ""],
    ["CD", "C", "D", 2e8, 0.005, 6e-5, 8, 110, 1250, ""],
    ["ED", "E", "D", 2e8, 0.006, 8e-5, "", 150, 1500, ""],
    ["BD", "B", "D", 2e8, 0.002, 4e-6, 0.2, "", "", "ij"],
  ],
  [["nudo", "Fx", "Fy", "M"], ["B", 20, -200, 5], ["D", 0, -200, 0]],
];

// A portal whose diagonal, which has no Mp, is the first to yield.
// prettier-ignore
const BRACED = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 0, 4, ""], [3, 6, 4, ""], [4, 6, 0, "empotrado"]],
  [
    ["barra", "i", "j", "E", "A", "I", "Mp", "Py", "liberacion"],
    ...[1, 2, 3].map((n) => [n, n, n + 1, 2e8, 0.01, 2e-4, 300, 3000, ""]),
    ["D", 1, 3, 2e8, 6e-4, 1e-6, "", 150, "ij"],
  ],
  [["nudo", "Fx"], [2, 100]],
];

// prettier-ignore
const TWO_STOREYS = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 6, 0, "empotrado"], [3, 0, 4, ""], [4, 6, 4, ""], [5, 0, 8, ""], [6, 6, 8, ""]],
  [
    ["barra", "i", "j", "E", "A", "I", "w", "Mp", "Py"],
    ...[[1, 3], [2, 4], [3, 5], [4, 6]].map(([i, j], n) => [n + 1, i, j, 2e8, 0.008, 1e-4, 0, 220, 2000]),
    ...[[3, 4], [5, 6]].map(([i, j], n) => [n + 5, i, j, 2e8, 0.006, 1.5e-4, 25, 200, 1500]),
  ],
  [["nudo", "Fx", "Fy"], [3, 20, -150], [4, 0, -150], [5, 20, -150], [6, 0, -150]],
];

// prettier-ignore
const COLUMNS = [["E", "I", "h", "psiA", "psiB", "P", "Py"], [2e8, 1e-4, 4, 1, 2, 300, 2000], [2e8, 1e-4, 5, "articulado", 1, 200, 2000], [2e8, 1e-4, 4, "articulado", "articulado", 200, 2000]];

// Load cases, loads on members, springs, a settlement, shear deformation and rigid zones.
// prettier-ignore
const DETAILED = [
  [["nudo", "x", "y", "apoyo", "kx", "kr", "dy"], ["A", 0, 0, "xy", "", 9000, -0.01], ["B", 0, 4, "", 300, "", ""], ["C", 6, 5, "", "", "", ""], ["D", 6, 0, "empotrado", "", "", ""]],
  [
    ["barra", "i", "j", "E", "A", "I", "GAv", "rigido_i", "rigido_j"],
    ["AB", "A", "B", 2e8, 0.006, 8e-5, 1e5, "", 0.5],
    ["BC", "B", "C", 2e8, 0.005, 6e-5, 8e4, 0.7, 0.7],
    ["DC", "D", "C", 2e8, 0.006, 8e-5, "", "", ""],
  ],
  [
    ["caso", "nudo", "barra", "a", "Fx", "Fy", "w", "wx"],
    ["D", "B", "", "", "", -300, "", ""],
    ["D", "", "BC", "", "", "", 9, ""],
    ["L", "", "BC", 2.5, "", -60, "", ""],
    ["W", "", "AB", "", "", "", "", 4],
    ["W", "", "BC", "", "", "", "", 1],
  ],
];
const FACTORED = "combinacion=1.2D+L+1.6W";

export const explained = [
  ...["#1", "#5", "#13", "#14", "#18", "#26", "#30"].map((row) => [
    "MARCO_DIAGRAMAS",
    [...DETAILED, FACTORED, row],
  ]),
  ["MARCO_FUERZAS", [...DETAILED, "orden=1", "BC"]],
  ["MARCO_DESPLAZAMIENTOS", [...DETAILED, FACTORED, "B"]],
  ["MARCO_REACCIONES", [...DETAILED, FACTORED, "A"]],
  ["MARCO_PANDEO", [...DETAILED, FACTORED]],
  ["MARCO_ENVOLVENTE", [...DETAILED, "1.4D | 1.2D+1.6L | 0.9D-W"]],
  ["MARCO_COLUMNAS", [...DETAILED, "SI", "combinacion=1.4D | 1.2D+1.6L", "#4"]],
  ...["AB", "BC", "CD", "BD"].map((row) => ["MARCO_FUERZAS", [...GABLE, "desplome=0.002", row]]),
  ["MARCO_FUERZAS", [...GABLE, "orden=1"]],
  ["MARCO_DESPLAZAMIENTOS", [...GABLE, _, "B"]],
  ["MARCO_REACCIONES", GABLE],
  ["MARCO_COLAPSO", BRACED],
  ["MARCO_ROTULAS", [...BRACED, "orden=1", "#1"]],
  ["MARCO_DIAGRAMAS", [...GABLE, _, "#20"]],
  ["MARCO_LONGITUDES", GABLE],
  ["MARCO_COLAPSO", GABLE],
  ["MARCO_ROTULAS", [...GABLE, _, 1]],
  ["MARCO_ENTREPISOS", [...TWO_STOREYS, "NTC-2004", "factor=2"]],
  ["MARCO_COLUMNAS", [...TWO_STOREYS, "SI", _, 3]],
  ...Array.from({ length: 26 }, (_row, n) => ["MARCO_METODOS", [...TWO_STOREYS, _, `#${n + 1}`]]),
  ["PCR_YURA", [COLUMNS]],
  ["PCR_LEMESSURIER", [COLUMNS]],
  ["PCR_SCHILLING", [600, 50, 4]],
];
