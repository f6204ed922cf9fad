// Tables of columns with merged cells, as a function receives them: all but a merge's corner is empty.
const N = null;
const HEADER = ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad", "M1y", "M2y", "luy"];
const C1 = ["C1", 400, 400, 28, 4.5, 1, 1200, 60, 90, 0.6, 40, 50, 7.5];
const C2 = ["C2", 400, 400, 28, 4.5, 1, 1300, 50, 80, 0.6, 40, 50, 7.5];

/** What the first two stand for. */
export const PLAIN = [HEADER, C1, C2];

export const HEADER_MERGED = {
  name: "Columnas",
  rows: [["Datos", N, N, N, N, N, "Eje X", N, N, N, "Eje Y", N, "luy"], HEADER.with(12, N), C1, C2],
  merges: ["A1:F1", "G1:J1", "K1:L1", "M1:M2"],
};

export const VALUE_MERGED = { name: "Columnas", rows: [HEADER, C1, C2.with(12, N)], merges: ["M2:M3"] };

export const TWO_ROWS = {
  name: "Columnas",
  rows: [
    ["id", "Sección", N, "fc", "lu", "k", "Pu", "Momentos", N, "betad"],
    [N, "b", "h", N, N, N, N, "M1", "M2", N],
    C1.slice(0, 10),
    C2.slice(0, 10),
  ],
  merges: ["A1:A2", "B1:C1", "D1:D2", "E1:E2", "F1:F2", "G1:G2", "H1:I1", "J1:J2"],
};
