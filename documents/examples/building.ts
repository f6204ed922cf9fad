// An invented building, in MKS, with a column in each state that the Table view can report.
import { formula } from "../../importers/files/entry";
import { HEADER, NUMBER_HEADER, type Example } from "./layout";

const bars = (b: number, h: number, nb: number, nh: number, bar: string): string =>
  `ESB.SECCION_BARRAS(${b},${h},6,${nb},${nh},"${bar}",280,4200,"MKS")`;

const [LARGE, SMALL, ROUND] = [
  bars(50, 50, 4, 4, "#8"),
  bars(35, 35, 3, 3, "#6"),
  'ESB.SECCION_CIRC(45,6,8,"#8",280,4200,"MKS")',
];

const [GRAVITY, SEISMIC, LIGHT] = ["1.2D+1.6L", "1.2D+L+E", "0.9D-E"];

type Row = readonly [id: string, combination: string, ...numbers: (number | string)[], section: string];

const ROWS: readonly Row[] = [
  ["A-1", GRAVITY, 4.2, 1, 2.1, 262, 6.5, 9.8, 0, 0, 0.13, 0.64, LARGE],
  ["A-1", SEISMIC, 4.2, 1, 2.1, 251, 5.4, 8.1, -24, 21, 0.11, 0.67, LARGE],
  ["A-1", LIGHT, 4.2, 1, 2.1, 96, 3, 4.6, 24, -21, 0.07, 1, LARGE],
  ["B-2", GRAVITY, 4.2, 0.6, 0.9, 118, 4.4, 5.6, 0, 0, 0.13, 0.6, SMALL],
  ["B-2", SEISMIC, 4.2, 0.6, 0.9, 109, 3.7, 4.7, -8.5, 8.1, 0.11, 0.65, SMALL],
  ["B-2", LIGHT, 4.2, 0.6, 0.9, 47, 2, 2.5, 8.5, -8.1, 0.07, 1, SMALL],
  ["C-3", GRAVITY, 6, "empotrado", 1.4, 150, 7, 9, 0, 0, 0.13, 0.62, ROUND],
  ["C-3", SEISMIC, 6, "empotrado", 1.4, 163, 5.8, 7.5, -9, 7, 0.11, 0.57, ROUND],
  ["C-3", LIGHT, 6, "empotrado", 1.4, -4, 3.2, 4.1, 9, -7, 0.07, 0, ROUND],
  ["D-4", GRAVITY, 8.4, 1.2, 1.2, 131, 2, 3, 0, 0, 0.13, 0.6, SMALL],
];

export const BUILDING: Example = {
  name: { es: "Edificio", en: "Building" },
  summary: {
    es: "Columnas de un edificio inventado, en MKS. Seleccione una celda de la tabla y abra Revisar › Tabla.",
    en: "The columns of an invented building, in MKS. Select a cell of the table and open Check › Table.",
  },
  rows: () => [
    ["id", "combinacion", "lu", "psiA", "psiB", "Pu", "M1", "M2", "M1s", "M2s", "indice", "betad", "seccion"],
    ...ROWS.map((row) => [...row.slice(0, -1), formula(String(row.at(-1)))]),
  ],
  widths: [45, 95, 45, 80, 45, 50, 45, 45, 50, 50, 55, 55, 520],
  formats: { "A3:M3": HEADER, "C3:L3": NUMBER_HEADER, "D4:D13": { align: "right" } },
};
