import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Cases } from "../../functions/boundary/cases";
import type { Argument } from "../../functions/boundary/cells";
import { readFrame } from "../../functions/catalogue/frames/read";
import { ELASTIC_FRAME } from "../../functions/catalogue/frames/tables";
import { analyse } from "../../src/frames/analysis";
import { Effort } from "../../src/frames/effort";
import type { Solution } from "../../src/frames/solution";
import { finish } from "../../src/numerics/work";
import { measureBaseline, spill, target, time } from "../measure";

type Tables = readonly unknown[];

/** The speed frame, in kN and m: storeys of 3.5 m, bays of 6 m, 180 kN a joint and 20 kN a floor sideways. */
function speedFrame(storeys: number, strength: string = ""): Tables {
  const grid = [`${storeys}*3.5`, "5*6"];
  // A taller frame gets lighter floors, so that it stays as far from buckling.
  const share = (20 / storeys) ** 3;
  return [
    spill("GENERAR_NUDOS", ...grid),
    spill(
      "GENERAR_BARRAS",
      ...grid,
      `E=25e6; b=0.5; h=0.5; ${strength}`,
      `E=25e6; b=0.3; h=0.6; ${strength}`,
    ),
    spill("GENERAR_CARGAS", ...grid, 20 * share, 180 * share, 90 * share),
  ];
}

function shuffled([nodes, ...rest]: Tables): Tables {
  const [header, ...rows] = nodes as unknown[][];
  const scattered = rows
    .map((row, n) => ({ row, key: (n * Math.SQRT2) % 1 }))
    .sort((one, other) => one.key - other.key);
  return [[header, ...scattered.map(({ row }) => row)], ...rest];
}

/** The speed frame with its loads in three cases, and twenty combinations of them. */
function inCases([nodes, members, loads]: Tables): { tables: Tables; combinations: string[] } {
  const cased = (loads as [number, number, number][])
    .slice(1)
    .flatMap(([node, Fx, Fy]) => [
      [node, 0, 0.7 * Fy, "D"],
      [node, 0, 0.3 * Fy, "L"],
      ...(Fx === 0 ? [] : [[node, Fx, 0, "E"]]),
    ]);
  const combinations = ["0.9D", "D+0.5L", "1.2D+0.5L", "1.2D+L", "1.2D+1.6L"].flatMap((gravity) =>
    ["+E", "-E", "+0.3E", "-0.3E"].map((lateral) => gravity + lateral),
  );
  return { tables: [nodes, members, [["nudo", "Fx", "Fy", "caso"], ...cased]], combinations };
}

/** In milliseconds. A quick call is repeated more, so that the median comes after the engine has warmed up. */
async function measure(
  name: string,
  args: Tables,
  repeats: number,
): Promise<{ first: number; median: number }> {
  const call = async (): Promise<void> => {
    const [[cell] = []] = await spill(name, ...args);
    if (cell instanceof Error) throw cell;
  };
  const { first } = await time(call, 1);
  return { first, median: (await time(call, repeats)).median };
}

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc") as () => void;

/** Bytes that a solved frame holds, matrix included: the mean over several kept at once. */
function memoryOf(args: Tables): number {
  const { frame } = readFrame(new Cases(ELASTIC_FRAME, args as Argument[]).read(0, 0));
  const used = (): number => {
    collect();
    collect();
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  };
  const solve = (): Solution => finish(analyse(frame, 2, new Effort()));
  solve();
  const before = used();
  const kept = Array.from({ length: 20 }, solve);
  return (used() - before) / kept.length;
}

async function main(): Promise<void> {
  const baseline = await measureBaseline();
  console.log("| One call | First, ms | Median, ms | Baselines |");
  console.log("| --- | --: | --: | --: |");
  const row = async (title: string, name: string, args: Tables, repeats: number): Promise<number> => {
    const { first, median } = await measure(name, args, repeats);
    console.log(
      `| ${name}, ${title} | ${first.toFixed(1)} | ${median.toFixed(2)} | ${(median / baseline).toFixed(2)} |`,
    );
    return median;
  };

  const [low, tall] = [speedFrame(20), speedFrame(200)];
  const early = await measure("MARCO_DESPLAZAMIENTOS", low, 499);
  console.log(
    `| MARCO_DESPLAZAMIENTOS, 20 × 5, first 500 calls | ${early.first.toFixed(1)} | ${early.median.toFixed(2)} | ${(early.median / baseline).toFixed(2)} |`,
  );
  const once = await row("20 × 5, second order", "MARCO_DESPLAZAMIENTOS", low, 1001);
  const scattered = await row("20 × 5, nodes in any order", "MARCO_DESPLAZAMIENTOS", shuffled(low), 1001);
  const forces = await row("20 × 5, second order", "MARCO_FUERZAS", low, 1001);
  const { tables, combinations } = inCases(low);
  const single = await row(
    "20 × 5, one combination",
    "MARCO_FUERZAS",
    [...tables, `combinacion=${combinations[0]}`],
    501,
  );
  const twenty = await row(
    "20 × 5, 20 combinations",
    "MARCO_ENVOLVENTE",
    [...tables, combinations.join("|")],
    101,
  );
  const tenfold = await row("200 × 5, second order", "MARCO_DESPLAZAMIENTOS", tall, 71);
  await row("20 × 5", "MARCO_PANDEO", low, 71);
  await row("20 × 5, second order", "MARCO_COLAPSO", speedFrame(20, "Mp=600; Py=9000"), 7);
  const study = await row("168 frames", "ESTUDIO_MARCOS", ["MKS"], 7);

  const memory = [memoryOf(low), memoryOf(tall)] as const;
  const [lowMb, tallMb] = memory.map((bytes) => (bytes / 1e6).toFixed(2));
  const [slower, larger] = [tenfold / once, memory[1] / memory[0]];
  console.log(
    `\nTen times the storeys: ${slower.toFixed(1)} times the time, and ${larger.toFixed(1)} times the memory (${lowMb} and ${tallMb} MB).`,
  );

  target(Math.max(once, scattered, forces) <= 0.65 * baseline, "the 20 × 5 frame within 0.65 baselines");
  target(early.median <= baseline, "its first 500 calls within 1 baseline");
  target(twenty <= 0.6 * 20 * single, "twenty combinations in 60 % of the time of twenty calls");
  target(study <= 200, "168 frames within 0.2 s");
  target(slower <= 15 && larger <= 15, "ten times the storeys at about ten times the time and memory");
}

void main();
