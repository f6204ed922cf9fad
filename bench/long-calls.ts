// Times calls of some seconds. Each has a process of its own, so that its peak memory is not another's garbage.
import { spawnSync } from "node:child_process";
import { DIST } from "../scripts/built-functions";
import { threadsAsWorkers } from "../scripts/thread-workers";
import { measureBaseline, time } from "./measure";

export interface LongCall {
  readonly title: string;
  readonly rows: number;
  readonly workers: number;
  /** Builds the table, and gives the call. That throws if its result is not what was meant to be timed. */
  prepare(): () => Promise<void>;
}

/** Times in ms, and memory in MB. */
interface Measured {
  readonly first: number;
  readonly median: number;
  /** Of every thread, for one call. */
  readonly cpu: number;
  readonly hold: number;
  /** The process with its table, its workers and one result; and after every repeat, with the results not yet collected. */
  readonly memory: number;
  readonly afterRepeats: number;
}

export interface Figures extends Measured {
  /** The median by the clock. */
  readonly baselines: number;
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

async function measure(job: LongCall): Promise<Measured> {
  const threads = job.workers > 0 ? threadsAsWorkers(job.workers, DIST) : undefined;
  const call = job.prepare();
  const peak = (): number => process.resourceUsage().maxRSS / 1024;
  const [{ first }, memory] = [await time(call, 1), peak()];
  const [runs, before] = [job.rows > 10_000 ? 3 : 7, process.cpuUsage()];
  const { median } = await time(call, runs);
  const { user, system } = process.cpuUsage(before);
  const hold = await longestHold(call);
  await threads?.end();
  if (threads && threads.replies.filter((replies) => replies > 1).length < job.workers)
    throw new Error("A worker took no part.");
  return { first, median, cpu: (user + system) / 1000 / runs, hold, memory, afterRepeats: peak() };
}

/** The whole of a suite: it prints the calls' table, and gives `judge` each one's figures and those of the one before. */
export async function runLongCalls(
  heading: string,
  calls: readonly LongCall[],
  judge: (call: LongCall, figures: Figures, earlier: Figures | undefined) => void,
): Promise<void> {
  const [suite = "", position] = process.argv.slice(1);
  const own = calls[Number(position)];
  if (own) return console.log(JSON.stringify(await measure(own)));

  const baseline = await measureBaseline();
  console.log(
    `| ${heading} | Rows | First, ms | Median, ms | Baselines, by clock | Baselines, by CPU | Longest hold, ms | Peak MB, one call | After repeats |`,
  );
  console.log(`| --- |${" --: |".repeat(8)}`);
  let earlier: Figures | undefined;
  for (const [index, call] of calls.entries()) {
    const child = spawnSync(process.execPath, [...process.execArgv, suite, `${index}`], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const measured = JSON.parse(String(child.stdout)) as Measured;
    const { first, median, cpu, hold, memory, afterRepeats } = measured;
    const figures = { ...measured, baselines: median / baseline };
    const cells = [call.rows, first, median, figures.baselines, cpu / baseline, hold, memory, afterRepeats];
    console.log(
      `| ${call.title} | ${cells.map((cell) => Math.round(cell).toLocaleString("en")).join(" | ")} |`,
    );
    judge(call, figures, earlier);
    earlier = figures;
  }
}
