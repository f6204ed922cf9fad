// COLUMNAS over whole buildings: every row has its own section, length and loads.
// Each size has a process of its own, so that its peak memory is not another's garbage.
import { spawnSync } from "node:child_process";
import { measureBaseline, spill, target, time } from "../measure";

interface Figures {
  readonly first: number;
  readonly median: number;
  readonly hold: number;
  /** The process with its table and one result; and after every repeat, with the results not yet collected. */
  readonly memory: number;
  readonly afterRepeats: number;
}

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

/** The longest that a timer waited while the action ran, which is how long the pane would freeze. */
async function longestHold(action: () => unknown): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await action();
  tick();
  clearInterval(timer);
  return longest;
}

async function measure(rows: number, axes: number): Promise<Figures> {
  const table = building(rows, axes);
  const call = async (): Promise<void> => {
    const result = await spill("COLUMNAS", table, "ACI-318-19", "MKS");
    const checked = result.filter((row) => typeof row[12] === "number").length;
    if (checked < 0.95 * rows)
      throw new Error(`Only ${checked} of ${rows} rows reached the section's strength.`);
  };
  const peak = (): number => process.resourceUsage().maxRSS / 1024;
  const [{ first }, memory] = [await time(call, 1), peak()];
  const { median } = await time(call, rows > 10_000 ? 3 : 7);
  return { first, median, hold: await longestHold(call), memory, afterRepeats: peak() };
}

async function report(): Promise<void> {
  const baseline = await measureBaseline();
  console.log(
    "| COLUMNAS, ACI-318-19 | Rows | First, ms | Median, ms | Baselines | Longest hold, ms | Peak MB, one call | After repeats |",
  );
  console.log("| --- | --: | --: | --: | --: | --: | --: | --: |");
  for (const [axes, title] of [
    [1, "One axis"],
    [2, "Two axes"],
  ] as const) {
    let usual = 0;
    for (const rows of [10_000, 100_000]) {
      const child = spawnSync(process.execPath, [...process.execArgv, __filename, `${rows}`, `${axes}`], {
        stdio: ["ignore", "pipe", "inherit"],
      });
      const { first, median, hold, memory, afterRepeats } = JSON.parse(String(child.stdout)) as Figures;
      const figures = [rows, first, median, median / baseline, hold, memory, afterRepeats];
      console.log(
        `| ${title} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
      );
      if (usual === 0) target(median < 1000, `${title}: 10,000 rows in 1 s`);
      else target(median < 15 * usual, `${title}: linear growth`);
      target(memory < 500, `${title}: under 500 MB`);
      usual = median;
    }
  }
}

const [rows, axes] = process.argv.slice(2).map(Number);
void (rows && axes ? measure(rows, axes).then((figures) => console.log(JSON.stringify(figures))) : report());
