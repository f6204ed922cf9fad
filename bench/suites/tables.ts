// Reading tables: growth of time and memory from the usual size to ten and twenty times it, refusals, and awkward text.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { findCall } from "../../documents/formulas/parse";
import { MAX_TABLE_ROWS } from "../../functions/tables/rows";
import { awkwardTexts } from "../../test/support/awkward-texts";
import { measureBaseline, spill, target, time } from "../measure";

type Rows = unknown[][];

const USUAL = 10_000;
const SIZES = [USUAL, 10 * USUAL, 20 * USUAL];
/** Garbage collection alone costs more for each row of a larger heap. Quadratic growth would give 10 and 20. */
const MAX_GROWTH = 2;
const SHEET_ROWS = 1_048_576;

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc") as () => void;

const between = (low: number, high: number, row: number, prime: number): number =>
  Math.round(100 * (low + (high - low) * ((row * Math.sqrt(prime)) % 1))) / 100;

const COLUMN_KEYS = ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"];

function columns(count: number): Rows {
  const rows = Array.from({ length: count }, (_, row) => [
    ...[`C${row}`, 40, 50, 250, between(2.5, 5, row, 2), between(0.7, 1, row, 3)],
    ...[between(50, 200, row, 5), between(-5, 5, row, 7), between(5, 12, row, 11), 0.6],
  ]);
  return [COLUMN_KEYS, ...rows];
}

/** A title, units to convert, and every number as text with a decimal comma. */
function typedColumns(count: number): Rows {
  const units = ["", "cm", "cm", "kg/cm2", "m", "", "ton", "t-m", "t-m", ""];
  const [, ...rows] = columns(count).map((row) => row.map((cell) => String(cell).replace(".", ",")));
  return [COLUMN_KEYS.map((_, column) => (column ? "" : "Edificio A")), COLUMN_KEYS, units, ...rows];
}

function storeys(count: number): Rows {
  const rows = Array.from({ length: count }, (_, row) => [
    row + 1,
    between(500, 5000, row, 2),
    between(0.001, 0.02, row, 3),
    400,
    3.5,
  ]);
  return [["id", "P", "deriva", "V", "h"], ...rows];
}

const JOBS: readonly [title: string, make: (count: number) => Rows, run: (table: Rows) => unknown][] = [
  ["COLUMNAS", columns, (table) => spill("COLUMNAS", table, "ACI-318-19", "MKS")],
  ["COLUMNAS, all text and units", typedColumns, (table) => spill("COLUMNAS", table, "ACI-318-19", "SI")],
  ["ENTREPISOS", storeys, (table) => spill("ENTREPISOS", table, "ACI-318-19")],
];

function heap(): number {
  collect();
  return process.memoryUsage().heapUsed;
}

/** The bytes that the result keeps alive, after checking that every row has its numbers. */
async function retained(run: () => unknown, rows: number): Promise<number> {
  const before = heap();
  const result = (await run()) as Rows;
  const bytes = heap() - before;
  if (result.filter((row) => typeof row[1] === "number").length !== rows)
    throw new Error("Unexpected results.");
  return bytes;
}

async function growth(baseline: number): Promise<void> {
  console.log(
    "| One call | Rows | Median, ms | Rows per baseline | Result, bytes a row | Process peak, MB |",
  );
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const [title, make, run] of JOBS) {
    let usual: { ms: number; bytes: number } | undefined;
    for (const rows of SIZES) {
      const table = make(rows);
      const { median } = await time(() => run(table), rows === USUAL ? 7 : 3);
      const each = { ms: median / rows, bytes: (await retained(() => run(table), rows)) / rows };
      usual ??= each;
      const figures = [rows, median, baseline / each.ms, each.bytes, process.resourceUsage().maxRSS / 1024];
      console.log(
        `| ${title} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
      );
      target(each.ms <= MAX_GROWTH * usual.ms, `${title}: linear time at ${rows} rows`);
      target(each.bytes <= MAX_GROWTH * usual.bytes, `${title}: linear memory at ${rows} rows`);
    }
  }
}

async function slowest(texts: readonly string[], read: (text: string) => unknown): Promise<number> {
  let most = 0;
  for (const text of texts) most = Math.max(most, (await time(() => read(text), 3)).median);
  return most;
}

async function extremes(baseline: number): Promise<void> {
  const check = (table: Rows): unknown => spill("COLUMNAS", table, "ACI-318-19", "MKS");
  const few = columns(100);
  const whole = Array.from({ length: SHEET_ROWS }, (_, row) => few[row] ?? COLUMN_KEYS.map(() => 0));
  const tooLong = columns(MAX_TABLE_ROWS + 1);
  const cases: Record<string, number> = {
    "100 rows in whole columns": (await time(() => check(whole), 3)).median,
    "Refusal of one row too many": (await time(() => check(tooLong), 3)).median,
    "Slowest number": await slowest(awkwardTexts("1"), (text) => spill("DELTA_S", text)),
    "Slowest options": await slowest(awkwardTexts("clase"), (text) =>
      spill("MODULO_EC", 25, "NTC-2004", "SI", text),
    ),
    "Slowest section text": await slowest(awkwardTexts("RECT; b="), (text) =>
      spill("DIRECTRIZ_MU", text, 50, 4),
    ),
    "Slowest header": await slowest([...awkwardTexts("h ("), ...awkwardTexts("h ", 100)], (text) =>
      check([[...COLUMN_KEYS, text]]),
    ),
    "Slowest formula": await slowest(awkwardTexts("=ESB.DELTA_S(", 8192), (text) =>
      findCall(text, ["DELTA_S"], "Hoja"),
    ),
  };
  console.log("\n| Case | Median, ms | Baselines |\n| --- | --: | --: |");
  for (const [title, ms] of Object.entries(cases)) {
    console.log(`| ${title} | ${ms.toFixed(1)} | ${(ms / baseline).toFixed(1)} |`);
    target(ms <= 500, `${title} within 0.5 s`);
  }
}

void measureBaseline().then(async (baseline) => {
  await growth(baseline);
  await extremes(baseline);
});
