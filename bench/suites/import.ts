// Reading and importing element forces, at a usual size and at ten times it. Each size has a process of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importColumns } from "../../importers/building/columns";
import { designCases, nearestUnits, readModel } from "../../importers/building/model";
import { readSheets } from "../../importers/files/read-file";
import type { Work } from "../../src/numerics/work";
import { measureBaseline, target } from "../measure";
import writeXlsxFile from "write-excel-file/node";

const SIZES = [21_000, 210_000];
const COMBINATIONS = 20;

/** Growth that is linear gives 10 or less; quadratic would give 100. */
const MAX_GROWTH = 15;

interface Cost {
  readonly ms: number;
  readonly megabytes: number;
  /** The longest stretch without a pause, in milliseconds. */
  readonly hold: number;
}

function forces(rows: number): (string | number)[][] {
  const lines = Array.from({ length: rows }, (_, row) => {
    const [station, load, member] = [row % 3, Math.floor(row / 3), Math.floor(row / 3 / COMBINATIONS)];
    const figure = (prime: number, size: number): number =>
      Number((size * ((load * Math.sqrt(prime)) % 1)).toFixed(4));
    const names = [
      `Story${Math.floor(member / 100)}`,
      `C${member % 100}`,
      String(member),
      `U${load % COMBINATIONS}`,
    ];
    const moments = [figure(7, 40), figure(11, 90)].map((moment) => moment * (1 - station));
    const values = [
      1.25 * station,
      -figure(2, 3000),
      figure(3, 50),
      figure(5, 50),
      figure(13, 1),
      ...moments,
    ];
    return [...names, "Combination", ...values, String(member), 1.25 * station];
  });
  const header =
    "Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station";
  const units = ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m";
  return [["TABLE:  Element Forces - Columns"], header.split(","), units.split(","), ...lines];
}

function importFile(path: string, rows: number): Cost {
  const [before, start] = [process.memoryUsage().rss, process.cpuUsage()];
  let hold = 0;
  const finish = <T>(work: Work<T>): T => {
    for (;;) {
      const [began, step] = [performance.now(), work.next()];
      hold = Math.max(hold, performance.now() - began);
      if (step.done) return step.value;
    }
  };
  const model = finish(readModel(finish(readSheets(path, readFileSync(path)))));
  const sections = new Map([["", { b: 400, h: 400, fc: 28 }]]);
  const answers = { cases: designCases(model), sections, k: 1, betad: 0.6, clear: true, gravity: undefined };
  const shared = { section: () => null, index: () => null };
  const { table } = finish(importColumns(model, { units: nearestUnits(model), ...answers }, shared));
  const { user, system } = process.cpuUsage(start);
  if (table.length !== 1 + rows / 3) throw new Error(`${path} gave ${table.length} rows.`);
  return { ms: (user + system) / 1000, megabytes: (process.memoryUsage().rss - before) / 1e6, hold };
}

async function measure(): Promise<void> {
  const baseline = await measureBaseline();
  const folder = mkdtempSync(join(tmpdir(), "esbeltez-"));
  console.log("| File | Force rows | MB on disk | CPU, ms | Baselines | Memory, MB | Longest hold, ms |");
  console.log("| --- | --: | --: | --: | --: | --: | --: |");
  for (const type of ["csv", "xlsx"]) {
    const costs: Cost[] = [];
    for (const rows of SIZES) {
      const path = join(folder, `${rows}.${type}`);
      if (type === "csv") writeFileSync(path, forces(rows).join("\r\n"));
      else await writeXlsxFile(forces(rows)).toFile(path);
      const output = execFileSync(process.execPath, [...process.execArgv, __filename, path, String(rows)]);
      const cost = JSON.parse(output.toString()) as Cost;
      const figures = [
        rows,
        statSync(path).size / 1e6,
        cost.ms,
        cost.ms / baseline,
        cost.megabytes,
        cost.hold,
      ];
      console.log(
        `| .${type} | ${figures.map((figure) => Math.round(figure).toLocaleString("en")).join(" | ")} |`,
      );
      costs.push(cost);
    }
    for (const key of ["ms", "megabytes"] as const) {
      const [usual = NaN, large = NaN] = costs.map((cost) => cost[key]);
      target(large <= MAX_GROWTH * usual, `.${type}: ${key} grow linearly`);
    }
  }
  rmSync(folder, { recursive: true });
}

const [path, rows] = process.argv.slice(2);
if (path === undefined) void measure();
else console.log(JSON.stringify(importFile(path, Number(rows))));
