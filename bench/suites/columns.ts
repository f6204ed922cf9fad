// COLUMNAS over whole buildings: every row has its own section, length and loads.
import { measureBaseline, spill, spread, target, time } from "../measure";

async function building(rows: number, twoAxes: boolean): Promise<unknown[][]> {
  const sizes = [spread(rows, 40, 70, 2), spread(rows, 45, 80, 3)];
  const columns: Record<string, unknown[][]> = {
    id: Array.from({ length: rows }, (_, row) => [`C${Math.floor(row / 20)}`]),
    seccion: await spill(
      "SECCION_BARRAS",
      ...sizes,
      6,
      4,
      4,
      spread(rows, 4, 7, 5),
      spread(rows, 210, 420, 7),
      4200,
      "MKS",
    ),
    lu: spread(rows, 2.5, 4.5, 11),
    psiA: spread(rows, 0.3, 3, 13),
    psiB: spread(rows, 0.3, 3, 17),
    Pu: spread(rows, 20, 250, 19),
    betad: spread(rows, 0.3, 0.8, 23),
  };
  for (const [suffix, prime] of twoAxes
    ? ([
        ["", 29],
        ["y", 31],
      ] as const)
    : ([["", 29]] as const)) {
    ["M1", "M2", "M1s", "M2s"].forEach(
      (key, index) => (columns[key + suffix] = spread(rows, -20, 20, prime + 12 * index)),
    );
    columns[`indice${suffix}`] = spread(rows, 0.02, 0.15, prime + 60);
  }
  const values = Object.values(columns);
  return [
    Object.keys(columns),
    ...Array.from({ length: rows }, (_, row) => values.map((column) => column[row]?.[0])),
  ];
}

/** The longest that a timer waited while the action ran, which is how long the pane would freeze. */
async function longestHold(action: () => unknown): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void =>
    void ([last, longest] = [performance.now(), Math.max(longest, performance.now() - last)]);
  const timer = setInterval(tick, 1);
  await action();
  tick();
  clearInterval(timer);
  return longest;
}

async function run(): Promise<void> {
  const baseline = await measureBaseline();
  console.log(
    "| COLUMNAS, ACI-318-19 | Rows | First, ms | Median, ms | Baselines | Longest hold, ms | Peak memory, MB |",
  );
  console.log("| --- | --: | --: | --: | --: | --: | --: |");
  const perRow = new Map<boolean, number>();
  for (const rows of [10_000, 100_000]) {
    for (const twoAxes of [false, true]) {
      const table = await building(rows, twoAxes);
      let checked = 0;
      const call = async (): Promise<void> => {
        const result = await spill("COLUMNAS", table, "ACI-318-19", "MKS");
        checked = result.filter((row) => typeof row[12] === "number").length;
      };
      const { first, median } = await time(call, rows > 10_000 ? 3 : 7);
      if (checked < 0.95 * rows)
        throw new Error(`Only ${checked} of ${rows} rows reached the section's strength.`);
      const [hold, memory] = [await longestHold(call), process.resourceUsage().maxRSS / 1024];
      const title = twoAxes ? "Two axes" : "One axis";
      const figures = [rows, first, median, median / baseline, hold, memory];
      console.log(
        `| ${title} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
      );
      if (rows === 10_000) target(median < 1000, `${title}: 10,000 rows in 1 s`);
      else target(median / rows < 1.5 * (perRow.get(twoAxes) ?? 0), `${title}: linear growth`);
      perRow.set(twoAxes, median / rows);
      target(memory < 500, `${title}: under 500 MB`);
    }
  }
}

void run();
