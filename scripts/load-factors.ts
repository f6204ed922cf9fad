// `npx tsx scripts/load-factors.ts [word]` prints the comparison in docs/reliability.md, from the built functions:
// the study as it stands, and then with one assumption changed at a time. A word picks the runs that have it.
import { cpus } from "node:os";
import { DIST, loadBuiltFunctions } from "./built-functions";
import { threadsAsWorkers } from "./thread-workers";

type Table = unknown[][];

const _ = undefined;
const spill = loadBuiltFunctions();

async function call(name: string, ...args: unknown[]): Promise<Table> {
  const result = await spill(name, ...args);
  if (result.length < 2) throw new Error(`${name}: ${String(result[0]?.[0])}`);
  return result;
}

function columnOf([header = [], ...rows]: Table, name: string): unknown[] {
  return rows.map((row) => row[header.indexOf(name)]);
}

function withColumn([header = [], ...rows]: Table, name: string, values: readonly unknown[]): Table {
  return [header, ...rows.map((row, i) => row.map((cell, j) => (header[j] === name ? values[i] : cell)))];
}

const fixed = (value: unknown): string => Number(value).toFixed(2);

async function report(title: string, results: Table, options?: string): Promise<void> {
  const β0 = columnOf(await call("BETA_OBJETIVO", results, options), "beta0").map(fixed);
  const calibration = await call("CALIBRACION", results, options);
  const [dead, live] = [columnOf(calibration, "FCM"), columnOf(calibration, "FCV")];
  const optima = [`${String(dead[1])}/${String(live[1])}`, `${fixed(dead[2])}/${fixed(live[2])}`];
  console.log(`| ${[title, β0.slice(0, 4).join(", "), β0.slice(4).join(", "), ...optima].join(" | ")} |`);
}

const study = async (...args: unknown[]): Promise<Table> =>
  call("CONFIABILIDAD", await call("CASOS_ESTUDIO", ...args));

const sampled = async (...args: unknown[]): Promise<Table> =>
  call("CONFIABILIDAD", await call("CASOS_ESTUDIO"), ...args);

const withStatistic = (...row: unknown[]): Promise<Table> =>
  sampled(_, _, [["variable", "nominal", "media", "desv"], row]);

async function withShortStrength(): Promise<Table> {
  const results = await study();
  const Rd = columnOf(results, "Rd");
  // Rows run by slenderness and then by Rc, and each run of 18 starts with the short column.
  return withColumn(
    results,
    "Rd",
    Rd.map((_value, i) => Rd[i - (i % 18)]),
  );
}

async function withSteelOfText(): Promise<Table> {
  const sections = [...new Set(columnOf(await call("CASOS_ESTUDIO"), "seccion"))].map(String);
  return study(
    sections.map((text, i) => {
      const [b = NaN, h = NaN] = [/b=(\d+)/, /h=(\d+)/].map((pattern) => Number(pattern.exec(text)?.[1]));
      return [text.replace(/(Asp?)=[\d.]+/g, `$1=${(([0.01, 0.03, 0.06][i % 3] ?? NaN) * b * h) / 2}`)];
    }),
  );
}

const RUNS: readonly (readonly [title: string, results: () => Promise<Table>, options?: string])[] = [
  ["As it stands", study],
  ["Seed 2", () => sampled(_, 2)],
  ["10,000 samples", () => sampled(10_000)],
  ["Short columns alone", () => study(_, _, 0)],
  ["Rd not lowered by slenderness", withShortStrength],
  ["k = 1", () => study(_, _, _, _, 1)],
  ["Compression at e = 0", () => study(_, [[0, "balanceada", "intermedia", "flexion"]])],
  ["NTC's least eccentricity", () => sampled(_, _, _, "emin=si")],
  ["Steel of 1, 3 and 6 %", withSteelOfText],
  ["Constant cover", () => withStatistic("rec", 4, 4, 0)],
  ["700 as variable as 250", () => withStatistic("fc", 700, 606.75, (606.75 * 34.4) / 254.24)],
  ["700 weaker by 10 %", () => withStatistic("fc", 700, 0.9 * 606.75, 0.9 * 50.99)],
  ["Dead 0.18 and live 0.10, as printed", study, "covMuerta=0.18; covViva=0.1"],
  ["Live 0.25", study, "covViva=0.25"],
  ["Rc from 0.2 to 0.7", () => study(_, _, _, [[0.2, 0.3, 0.4, 0.5, 0.6, 0.7]])],
  ["FORM's index", study, "indice=form"],
];

async function main(): Promise<void> {
  const threads = threadsAsWorkers(cpus().length, DIST);
  const [word = ""] = process.argv.slice(2);
  console.log("| Run | β0, f'c = 250 | β0, f'c = 700 | Grid | Continuous |\n| --- | --- | --- | --- | --- |");
  for (const [title, results, options] of RUNS)
    if (title.includes(word)) await report(title, await results(), options);
  await threads.end();
}

void main();
