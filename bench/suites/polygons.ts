// An L against a rectangle with as many bars, both checked about two axes. Times are the process's own CPU time.
import { spill, target } from "../measure";

const ROWS = 5000;
const MATERIALS = "barra=#8; fc=280; fy=4200; Es=2000000; unidades=MKS";
const RECTANGLE = `BARRAS; b=50; h=55; rec=5; nb=3; nh=3; ${MATERIALS}`;
const ANGLE = `L; b=60; h=60; tw=30; tf=30; rec=5; s=25; ${MATERIALS}`;

const value = (row: number, low: number, high: number, prime: number): number =>
  low + (high - low) * ((row * Math.sqrt(prime)) % 1);
const rows = <T>(of: (row: number) => T): T[] => Array.from({ length: ROWS }, (_, row) => of(row));
const range = (low: number, high: number, prime: number): number[][] =>
  rows((row) => [value(row, low, high, prime)]);

function ratios(section: string): () => unknown {
  const [P, M, My] = [range(20, 300, 2), range(-30, 30, 3), range(-30, 30, 5)];
  return () => spill("RELACION_SECCION", section, P, M, "ACI-318-19", My);
}

function columns(section: string): () => unknown {
  const header = ["id", "seccion", "k", "betad", "lu", "Pu", "M1", "M2", "M1y", "M2y"];
  const body = rows((row) => [
    ...[`C${row}`, section, 1, 0.6, value(row, 2.5, 4.5, 2), value(row, 20, 250, 3)],
    ...[5, 7, 11, 13].map((prime) => value(row, -25, 25, prime)),
  ]);
  return () => spill("COLUMNAS", [header, ...body], "ACI-318-19", "MKS");
}

/** The least of several runs, in microseconds a row. */
async function cost(action: () => unknown): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < 6; run++) {
    const start = process.cpuUsage();
    await action();
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / ROWS);
  }
  return least;
}

async function report(): Promise<void> {
  console.log("| Two axes, ACI-318-19 | Rectangle, µs a row | L, µs a row | Ratio |");
  console.log("| --- | --: | --: | --: |");
  for (const [name, call] of [
    ["RELACION_SECCION", ratios],
    ["COLUMNAS", columns],
  ] as const) {
    const [rectangle, angle] = [await cost(call(RECTANGLE)), await cost(call(ANGLE))];
    console.log(
      `| ${name} | ${[rectangle, angle, angle / rectangle].map((figure) => figure.toFixed(1)).join(" | ")} |`,
    );
    target(angle <= 3 * rectangle, `${name}: an L at most three times a rectangle`);
  }
}

void report();
