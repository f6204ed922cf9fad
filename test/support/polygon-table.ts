import { ELL } from "./ell-table";

const MATERIALS = "fc=28; fy=420; unidades=SI";
const walls = (shape) => `${shape}; b=600; h=500; tw=200; tf=150; rec=50; s=250; barra=#6; ${MATERIALS}`;
export const [TEE, CROSS, HOLLOW] = ["T", "CRUZ", "HUECA"].map(walls);
const THIN = `BARRAS; b=300; h=300; rec=50; nb=2; nh=2; barra=#9; ${MATERIALS}`;

/** In SI. The last three rows are past k·lu/r = 100. */
export const POLYGON_TABLE = [
  ["id", "seccion", "lu", "k", "Pu", "M1", "M2", "M1y", "M2y", "betad"],
  ["L", ELL, 4, 1, 900, 80, 100, -50, -70, 0.6],
  ["T", TEE, 5, 1, 700, -60, -120, 10, 20, 0.5],
  ["cross", CROSS, 3, 1, 1500, 150, 250, -90, 120, 0.5],
  ["hollow", HOLLOW, 6, 1, 1200, -40, 160, 60, 60, 0.4],
  ["stocky T", TEE, 1.2, 1, 800, 50, 110, -15, 25, 0.5],
  ["thin", THIN, 10, 1, 100, 10, 12, 2, 3, 0.4],
  ["tall L", ELL, 15, 1, 150, 20, 30, -10, 15, 0.4],
  ["tall T", TEE, 16, 1, 200, -140, -150, 0, 0, 0.4],
];

/** Each row with another load, moment or length. */
export const POLYGON_TABLE_EDITED = POLYGON_TABLE.map((row, at) => {
  const column = [4, 6, 2][at % 3];
  return at > 0 ? row.with(column, 1.05 * row[column]) : row;
});

export const POLYGON_CHECKS = [
  ["ACI-318-19", ""],
  ["EC2", ""],
  ["NBR-6118", ""],
  ["EC2", "metodo=general"],
  ["ACI-318-05", "metodo=general"],
  ["NTC-2017", "metodo=general"],
];
