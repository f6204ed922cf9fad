// A building of 2,000 columns under 50 combinations each, bent about both axes in storeys that sway.
import { runLongCalls, type LongCall } from "../long-calls";
import { spill, target } from "../measure";

const [COLUMNS, COMBINATIONS] = [2000, 50];

const HEADER = [
  ...["id", "combinacion", "b", "h", "fc", "fy", "rec", "lu", "psiA", "psiB", "Pu", "betad"],
  ...["", "y"].flatMap((axis) => ["M1", "M2", "M1s", "M2s", "indice"].map((key) => key + axis)),
];

const spreadAt =
  (position: number) =>
  (low: number, high: number, prime: number): number =>
    low + (high - low) * ((position * Math.sqrt(prime)) % 1);

/** The loads follow the size, so that the columns need from the least steel to more than they can hold. */
function rowOf(row: number): unknown[] {
  const column = Math.floor(row / COMBINATIONS);
  const [ofColumn, ofRow] = [spreadAt(column), spreadAt(row)];
  const [b, h] = [5 * Math.round(ofColumn(8, 14, 2)), 5 * Math.round(ofColumn(9, 16, 3))];
  const moment = (ofColumn(0.4, 1.5, 5) * b * h * h) / 10_000;
  const bending = [0, 2].flatMap((axis) => [
    ...[29, 41, 59, 71].map((prime) => moment * ofRow(-1, 1, prime + axis)),
    ofColumn(0.02, 0.15, 101 + axis),
  ]);
  const member = [ofColumn(2.5, 4.5, 11), ofColumn(0.3, 3, 13), ofColumn(0.3, 3, 17)];
  const loads = [b * h * ofRow(-0.005, 0.1, 19), ofRow(0.3, 0.8, 23)];
  const labels: unknown[] = [`C${column}`, `U${row % COMBINATIONS}`];
  return labels.concat(b, h, 280, 4200, 6, member, loads, bending);
}

const design = (name: string, workers: number, columns: number): LongCall => ({
  title: `${name}, ${workers || "no"} workers`,
  rows: columns * COMBINATIONS,
  workers,
  prepare() {
    const table = [HEADER, ...Array.from({ length: columns * COMBINATIONS }, (_, row) => rowOf(row))];
    return async () => {
      const result = await spill(name, table, "ACI-318-19", "MKS");
      const designed = result.filter((row) => row.at(-2) === "cumple").length;
      if (designed < 0.95 * columns) throw new Error(`Only ${designed} of ${columns} columns were designed.`);
    };
  },
});

const CALLS = [
  design("COLUMNAS_DISENO", 2, COLUMNS),
  design("COLUMNAS_DISENO", 0, COLUMNS / 10),
  design("COLUMNAS_TIPOS", 0, COLUMNS / 10),
];

void runLongCalls("ACI-318-19", CALLS, ({ title, workers }, { baselines, memory }) => {
  if (workers > 0) target(baselines <= 6500, `${title}: 2,000 columns in 6,500 baselines`);
  target(memory < 500, `${title}: under 500 MB`);
});
