// COLUMNA_BIAXIAL and metodo=general, by CPU time, so that a busy machine does not change the ratios.
import { stripCurve } from "../baseline";
import { spill, spread, target } from "../measure";

const ROWS = 40;
const RUNS = 5;
const TARGET = 10;

/** The median, in milliseconds. */
async function cpuTime(action: () => unknown): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) {
    const start = process.cpuUsage();
    await action();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return times.sort((a, b) => a - b)[RUNS >> 1] ?? NaN;
}

const [b, h] = [spread(ROWS, 35, 60, 2), spread(ROWS, 35, 80, 3)];
const loads = [spread(ROWS, 20, 150, 11), spread(ROWS, -20, 20, 5), spread(ROWS, -12, 12, 7)];
const lengths = [spread(ROWS, 4, 9, 13), spread(ROWS, 4, 8, 17)];
const barred = spill("SECCION_BARRAS", b, h, 5, 4, 4, 3, 280, 4200, "MKS") as unknown[][];
const L =
  "POLIGONO; vertices=0:0 70:0 70:25 25:25 25:60 0:60; barras=5:5:5 35:5:5 65:5:5 65:20:5 20:20:5 20:55:5 5:55:5 5:30:5; fc=280; fy=4200; Es=2000000; unidades=MKS";

const JOBS: readonly (readonly [title: string, section: unknown, options?: string])[] = [
  ["12 perimeter bars", barred],
  ["unequal ends and creep", barred, "extremos=0.5; extremosy=-0.3; phi_ef=1.5"],
  ["two layers", spill("SECCION_RECT", b, h, 5, 15, 20, 280, 4200, "MKS")],
  ["circles of 12 bars", spill("SECCION_CIRC", h, 5, 12, 3, 280, 4200, "MKS")],
  ["tubes", spill("SECCION_TUBO", b, h, 1, 280, 3500, "MKS")],
  ["round tubes", spill("SECCION_TUBO_CIRC", h, 1, 280, 3500, "MKS")],
  ["an L of 8 bars", L],
  ["concreto=ec2", barred, "concreto=ec2"],
  ["concreto=confinado", barred, "concreto=confinado; fl=20; ecu=0.015"],
];

async function main(): Promise<void> {
  const baseline =
    (await cpuTime(() => Array.from({ length: 100 }, (_, i) => stripCurve(104_040 + i)))) / 100;
  console.log(`Baseline: ${baseline.toFixed(2)} ms of CPU for one strip curve\n`);
  console.log("| A column | CPU, ms | Baselines |\n| --- | --: | --: |");
  const report = async (title: string, action: () => unknown): Promise<number> => {
    const each = (await cpuTime(action)) / ROWS;
    console.log(`| ${title} | ${each.toFixed(1)} | ${(each / baseline).toFixed(1)} |`);
    return each / baseline;
  };
  for (const [title, section, options] of JOBS) {
    const cost = await report(`COLUMNA_BIAXIAL, ${title}`, async () => {
      const result = await spill("COLUMNA_BIAXIAL", section, ...loads, ...lengths, undefined, options);
      if (result.filter(([cell]) => typeof cell === "number").length < 0.9 * ROWS)
        throw new Error(`${title}: too few results.`);
    });
    target(cost <= TARGET, `COLUMNA_BIAXIAL, ${title}, within ${TARGET} baselines`);
  }
  const rows = barred.map(([section], i) => [
    i,
    section,
    1,
    0.6,
    2,
    1,
    ...[...loads, ...lengths].map((range) => range[i]?.[0]),
  ]);
  const table = [["id", "seccion", "k", "betad", "M1", "M1y", "Pu", "M2", "M2y", "lu", "luy"], ...rows];
  await report("COLUMNAS, EC2, metodo=general", () =>
    spill("COLUMNAS", table, "EC2", "MKS", "metodo=general"),
  );
}

void main();
