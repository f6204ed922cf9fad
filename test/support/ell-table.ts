const BARS = ["50:50", "300:50", "550:50", "550:200", "200:200", "200:450", "50:450", "50:250"];

export const ELL = `POLIGONO; vertices=0:0 600:0 600:250 250:250 250:500 0:500; barras=${BARS.map((at) => `${at}:#8`).join(" ")}; fc=28; fy=420; unidades=SI`;

/** In SI. Of L1's combinations, one passes, one fails and one is unstable. */
export const ELL_TABLE = [
  ["id", "combinacion", "seccion", "lu", "k", "Pu", "M1", "M2", "M1y", "M2y", "betad"],
  ["L1", "ligera", ELL, 3, 1, 900, 80, 100, -50, -70, 0.6],
  ["L1", "pesada", ELL, 3, 1, 1800, -350, -400, 250, 300, 0.6],
  ["L1", "excesiva", ELL, 3, 1, 90_000, 80, 100, 50, 70, 0.6],
  ["L2", "ligera", ELL, 3, 1, 500, 10, 20, 10, 20, 0.6],
];
