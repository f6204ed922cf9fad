export const signatures = ["COLUMNAS_NUDOS(tabla, unidades)"];

export const zeroMeansSomething = /^$/;

const JOINTS = [
  ["id", "plano", "tipo", "extremo", "L", "h", "E", "I", "modificador", "lejano", "angulo"],
  ...["x", "y"].flatMap((plane) => [
    ["C1", plane, "tramo", "", 4, "", "", "", "", "", ""],
    ["C1", plane, "peralte", "", "", 600, "", "", "", "", ""],
    ["C1", plane, "peralte", "", "", 450, "", "", "", "", ""],
    ["C1", plane, "articulado", "A", "", "", "", "", "", "", ""],
    ["C1", plane, "columna", "B", 4, "", 25000, 3.2e9, 0.7, "", ""],
    ["C1", plane, "viga", "B", 6, "", 25000, 5.4e9, 0.35, "articulado", 30],
    ["C1", plane, "viga", "B", 4, "", 25000, 2.3e9, 0.35, "", ""],
  ]),
];

export const explained = [["COLUMNAS_NUDOS", [JOINTS, "SI"]]];
