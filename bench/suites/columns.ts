// COLUMNAS over whole buildings: every row has its own section, length and loads.
import { spill, target } from "../measure";
import { runLongCalls, type LongCall } from "../long-calls";

const AXIS_KEYS = ["M1", "M2", "M1s", "M2s", "indice"];

function building(rows: number, axes: number): unknown[][] {
  const suffixes = ["", "y"].slice(0, axes);
  const header = [
    "id",
    "seccion",
    "lu",
    "psiA",
    "psiB",
    "Pu",
    "betad",
    ...suffixes.flatMap((suffix) => AXIS_KEYS.map((key) => key + suffix)),
  ];
  const body = Array.from({ length: rows }, (_, row) => {
    const value = (low: number, high: number, prime: number): number =>
      low + (high - low) * ((row * Math.sqrt(prime)) % 1);
    const [[section] = []] = spill(
      "SECCION_BARRAS",
      value(40, 70, 2),
      value(45, 80, 3),
      6,
      4,
      4,
      value(4, 7, 5),
      value(210, 420, 7),
      4200,
      "MKS",
    ) as unknown[][];
    const loads = suffixes.flatMap((_, axis) => [
      ...[29, 41, 59, 71].map((prime) => value(-20, 20, prime + 2 * axis)),
      value(0.02, 0.15, 101 + 2 * axis),
    ]);
    return [
      `C${Math.floor(row / 20)}`,
      section,
      value(2.5, 4.5, 11),
      value(0.3, 3, 13),
      value(0.3, 3, 17),
      value(20, 250, 19),
      value(0.3, 0.8, 23),
    ].concat(loads);
  });
  return [header, ...body];
}

const check = (axes: number, rows: number, workers: number): LongCall => ({
  title: `${axes === 1 ? "One axis" : "Two axes"}, ${workers || "no"} workers`,
  rows,
  workers,
  prepare() {
    const table = building(rows, axes);
    return async () => {
      const result = await spill("COLUMNAS", table, "ACI-318-19", "MKS");
      const checked = result.filter((row) => typeof row[12] === "number").length;
      if (checked < 0.95 * rows)
        throw new Error(`Only ${checked} of ${rows} rows reached the section's strength.`);
    };
  },
});

const CALLS = [1, 2].flatMap((axes) => [
  check(axes, 10_000, 0),
  check(axes, 100_000, 0),
  check(axes, 100_000, 2),
]);

void runLongCalls("COLUMNAS, ACI-318-19", CALLS, ({ title, rows, workers }, figures, earlier) => {
  const { median, baselines, memory } = figures;
  if (rows === 10_000) target(median < 1000, `${title}: 10,000 rows in 1 s`);
  else if (workers === 0) target(median < 15 * (earlier?.median ?? 0), `${title}: linear growth`);
  else target(baselines <= 1500, `${title}: 100,000 rows in 1,500 baselines`);
  target(memory < 500, `${title}: under 500 MB`);
});
