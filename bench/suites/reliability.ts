// The full study through the built functions: 18 sections × 2 concretes × 3 slenderness ratios × 4 eccentricities.
import { DIST } from "../../scripts/built-functions";
import { threadsAsWorkers } from "../../scripts/thread-workers";
import { measureBaseline, spill, target } from "../measure";

const SAMPLES = 1000;
const COLUMNS = 18 * 2 * 3 * 4;
const TARGET = { seconds: 30, megabytes: 300, holdMs: 200 };
const SECTION = "RECT; b=40; h=90; rec=4; As=30.29; Asp=30.29; fc=250; fy=4200; unidades=MKS";

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function table(name: string, ...args: unknown[]): Promise<unknown[][]> {
  const result = await spill(name, ...args);
  if (result.length < 2) throw new Error(`${name}: ${String(result[0]?.[0])}`);
  return result;
}

/** Simulations are remembered, so each run has a seed of its own. */
async function fullStudy(seed: number): Promise<unknown[][]> {
  const results = await table("CONFIABILIDAD", await table("CASOS_ESTUDIO"), SAMPLES, seed);
  const column = results[0]?.indexOf("media") ?? -1;
  const means = new Set(results.slice(1).map((row) => row[column]));
  // In pure bending, length changes nothing.
  if (means.size !== COLUMNS - 2 * 36 || means.has("")) throw new Error("The study is not whole.");
  for (const name of ["BETA_OBJETIVO", "CALIBRACION", "CALIBRACION_MALLA"]) await table(name, results);
  return results;
}

async function main(): Promise<void> {
  const baseline = await measureBaseline();
  console.log(
    "| Job | Clock, s | CPU, s | Baselines, by clock | Baselines, by CPU | Longest hold, ms | Peak memory so far, MB |",
  );
  console.log("| --- | --: | --: | --: | --: | --: | --: |");

  const measure = async <T>(
    title: string,
    job: () => Promise<T>,
  ): Promise<{ result: T; seconds: number; megabytes: number }> => {
    // A gap in which the process did not run is the machine's doing, so a hold is at most the CPU time in it.
    let [tick, used, hold] = [performance.now(), cpuTime(), 0];
    const beat = (): void => {
      hold = Math.max(hold, Math.min(performance.now() - tick, cpuTime() - used));
      [tick, used] = [performance.now(), cpuTime()];
    };
    const [timer, start, cpuBefore] = [setInterval(beat, 1), performance.now(), cpuTime()];
    const result = await job();
    beat();
    clearInterval(timer);
    const [clock, cpu] = [performance.now() - start, cpuTime() - cpuBefore];
    const megabytes = process.resourceUsage().maxRSS / 1024;
    const whole = [clock / baseline, cpu / baseline, hold, megabytes].map((figure) =>
      Math.round(figure).toLocaleString("en"),
    );
    console.log(`| ${[title, (clock / 1000).toFixed(2), (cpu / 1000).toFixed(2), ...whole].join(" | ")} |`);
    target(hold <= TARGET.holdMs, `${title} holds the thread for at most ${TARGET.holdMs} ms`);
    return { result, seconds: clock / 1000, megabytes };
  };

  const threads = threadsAsWorkers(2, DIST);
  const {
    result: results,
    seconds,
    megabytes,
  } = await measure("Full study and calibration, 2 workers", () => fullStudy(1));
  target(seconds <= TARGET.seconds, `the full study within ${TARGET.seconds} s`);
  target(megabytes <= TARGET.megabytes, `the full study within ${TARGET.megabytes} MB`);
  target(
    threads.replies.filter((replies) => replies > COLUMNS / 4).length === 2,
    "both workers share the study",
  );
  await measure("SIMULACION, 1,000,000 samples, 2 workers", () => table("SIMULACION", SECTION, 0.3, 9, 1e6));
  await measure("FORM_COLUMNA, 10,000 samples, 2 workers", () => table("FORM_COLUMNA", SECTION, 0.3, 9, 0.6));
  await threads.end();

  await measure("Full study and calibration, in slices", () => fullStudy(2));
  await measure("CALIBRACION of the study by FORM", () => table("CALIBRACION", results, "indice=form"));
}

void main();
