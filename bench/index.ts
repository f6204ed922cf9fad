// Times the built functions against the strip baseline, in one run. `npm run bench`.
import { cpus } from "node:os";
import { loadBuiltFunctions } from "../scripts/built-functions";
import { stripCurve } from "./baseline";

const RUNS = 7;

interface Job {
  readonly title: string;
  readonly name: string;
  readonly args: () => readonly unknown[];
  /** Whether every row is an error, where otherwise every row is a number. */
  readonly fails?: boolean;
  readonly targetMs?: number;
}

const spill = loadBuiltFunctions();

/** The first run, which is what a user meets once, and the median of all. */
function time(action: () => unknown): { first: number; median: number } {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
  return { first: times[0] ?? NaN, median: times.sort((a, b) => a - b)[RUNS >> 1] ?? NaN };
}

/** A column of different values. Each irrational step spreads them evenly and apart from the other columns. */
function spread(rows: number, low: number, high: number, prime: number): number[][] {
  return Array.from({ length: rows }, (_, row) => [low + (high - low) * ((row * Math.sqrt(prime)) % 1)]);
}

function magnifiers(rows: number): unknown[] {
  return [spread(rows, 50, 500, 2), spread(rows, 1000, 9000, 3), spread(rows, 0.4, 1, 5)];
}

function jobs(): Job[] {
  const n = 10_000;
  const [b, h, fc] = [spread(n, 30, 60, 2), spread(n, 35, 80, 3), spread(n, 200, 400, 5)];
  const steel = spread(n, 8, 30, 7);
  const loading = [spread(n, 10, 120, 11), spread(n, 3, 6, 13)];
  const rectangles = (Asp: unknown): unknown => spill("SECCION_RECT", b, h, 5, steel, Asp, fc, 4200, "MKS");
  const tubes = spill("SECCION_TUBO", b, h, spread(n, 0.6, 2, 7), fc, 3500, "MKS");
  const psi = [spread(100_000, 0, 10, 2), spread(100_000, 0, 10, 3)];
  return [
    { title: "", name: "DELTA_NS", args: () => magnifiers(100_000), targetMs: 100 },
    { title: "", name: "DELTA_NS", args: () => magnifiers(1_000_000) },
    { title: ", all unstable", name: "DELTA_NS", args: () => [spread(100_000, 50, 500, 2), 10], fails: true },
    { title: "", name: "K_DESPLAZABLE", args: () => psi },
    { title: ", equal steel", name: "DIRECTRIZ_MU", args: () => [rectangles(steel), ...loading] },
    {
      title: ", unequal steel",
      name: "DIRECTRIZ_MU",
      args: () => [rectangles(spread(n, 8, 30, 17)), ...loading],
    },
    { title: ", tubes", name: "DIRECTRIZ_MU", args: () => [tubes, ...loading] },
  ];
}

const CURVES = 100;
const baseline =
  time(() => Array.from({ length: CURVES }, (_, i) => stripCurve(104_040 + i))).median / CURVES;
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`Baseline: ${baseline.toFixed(2)} ms for one strip curve\n`);
console.log("| One call | Rows | First, ms | Median, ms | Baselines | Rows per baseline |");
console.log("| --- | --: | --: | --: | --: | --: |");

for (const { title, name, args, fails = false, targetMs = Infinity } of jobs()) {
  const given = args();
  let result: unknown[][] = [];
  const { first, median } = time(() => (result = spill(name, ...given)));
  if (result.some(([cell]) => (typeof cell === "number") === fails))
    throw new Error(`${name}${title}: unexpected results.`);
  const figures = [result.length, first, median, median / baseline, (result.length * baseline) / median];
  console.log(
    `| ${name}${title} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
  );
  if (median > targetMs) {
    console.error(`${name}${title} misses its target of ${targetMs} ms.`);
    process.exitCode = 1;
  }
}
