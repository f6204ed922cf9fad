// What the suites share: the built functions, a clock, and the strip baseline of this same run.
import { loadBuiltFunctions } from "../scripts/built-functions";
import { stripCurve } from "./baseline";

export const spill = loadBuiltFunctions();

export interface Timing {
  /** What a user meets once. */
  readonly first: number;
  readonly median: number;
}

/** With BENCH_CLOCK=cpu, the process's CPU time, which other work on the machine disturbs less. */
function now(): number {
  if (process.env.BENCH_CLOCK !== "cpu") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** In milliseconds. */
export async function time(action: () => unknown, runs: number = 7): Promise<Timing> {
  const times: number[] = [];
  while (times.length < runs) {
    const start = now();
    await action();
    times.push(now() - start);
  }
  return { first: times[0] ?? NaN, median: times.sort((a, b) => a - b)[runs >> 1] ?? NaN };
}

const CURVES = 100;

/** Times one strip curve, prints it and returns it in milliseconds. */
export async function measureBaseline(): Promise<number> {
  const { median } = await time(() => Array.from({ length: CURVES }, (_, i) => stripCurve(104_040 + i)));
  console.log(`Baseline: ${(median / CURVES).toFixed(2)} ms for one strip curve\n`);
  return median / CURVES;
}

/** A column of different values. Each irrational step spreads them evenly and apart from the other columns. */
export function spread(rows: number, low: number, high: number, prime: number): number[][] {
  return Array.from({ length: rows }, (_, row) => [low + (high - low) * ((row * Math.sqrt(prime)) % 1)]);
}

/** A missed target fails the run, after the rest of it has been measured. */
export function target(met: boolean, title: string): void {
  if (met) return;
  console.error(`Target missed: ${title}.`);
  process.exitCode = 1;
}

export interface RangeJob {
  readonly title: string;
  readonly name: string;
  readonly args: () => readonly unknown[];
  /** Whether every row is an error, where otherwise every row is a number. */
  readonly fails?: boolean;
  readonly targetMs?: number;
  readonly targetRowsPerBaseline?: number;
}

/** Times calls that give one number a row, and prints their table. */
export async function timeRanges(jobs: readonly RangeJob[], baseline: number): Promise<void> {
  console.log("| One call | Rows | First, ms | Median, ms | Baselines | Rows per baseline |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const { title, name, args, fails = false, targetMs = Infinity, targetRowsPerBaseline = 0 } of jobs) {
    const given = args();
    let result: unknown[][] = [];
    const { first, median } = await time(async () => (result = await spill(name, ...given)));
    if (result.some(([cell]) => (typeof cell === "number") === fails))
      throw new Error(`${name}${title}: unexpected results.`);
    const rate = (result.length * baseline) / median;
    const figures = [result.length, first, median, median / baseline, rate];
    console.log(
      `| ${name}${title} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
    );
    target(median <= targetMs, `${name}${title} within ${targetMs} ms`);
    target(rate >= targetRowsPerBaseline, `${name}${title} at ${targetRowsPerBaseline} rows per baseline`);
  }
}
