// The page's Web Workers. They start when first needed and end after a while with nothing to do.
import type { PackedGrid } from "./packed";
import { BUILD, type Reply, type Request, type RowsRequest } from "./protocol";

/** Beside the page, in the add-in and in the sandbox. */
const WORKER_URL = `worker.js?v=${BUILD}`;

const MAX_WORKERS = 8;
const IDLE_MS = 30_000;
/** A request takes a small part of a second, so this long a silence is a worker that was blocked or killed. */
const SILENCE_MS = 10_000;

/** A worker has its next request waiting, so that it never stands idle while the page is busy. */
export const REQUESTS_PER_WORKER = 2;

type AnyReply = Reply | PackedGrid;
type Timer = ReturnType<typeof setTimeout>;

/** One worker. It answers in order, and once it fails, every request gives undefined. */
class Thread {
  private worker: Worker | undefined;
  private greeted = false;
  private watchdog: Timer | undefined;
  readonly waiting: ((reply: AnyReply | undefined) => void)[] = [];

  constructor() {
    try {
      this.worker = new Worker(WORKER_URL);
      this.worker.onmessage = ({ data }: MessageEvent<AnyReply | string>) => this.hear(data);
      this.worker.onmessageerror = () => this.end();
      this.worker.onerror = (event) => {
        event.preventDefault(); // The page repeats the work, and meets the fault itself if there is one.
        this.end();
      };
    } catch {
      this.end();
    }
  }

  get alive(): boolean {
    return this.worker !== undefined;
  }

  ask(request: Request | RowsRequest): Promise<AnyReply | undefined> {
    return new Promise((resolve) => {
      this.worker?.postMessage(request);
      if (this.waiting.push(resolve) === 1) this.watch();
    });
  }

  end(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
    this.watch();
  }

  private hear(message: AnyReply | string): void {
    if (!this.greeted && message !== BUILD) return this.end();
    this.greeted = true;
    if (typeof message !== "string") this.waiting.shift()?.(message);
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.waiting.length > 0) this.watchdog = setTimeout(() => this.end(), SILENCE_MS);
  }
}

let threads: Thread[] | undefined;
let idle: Timer | undefined;

/** 0 where there are none, as in plain Node. */
export function workerCount(): number {
  if (typeof Worker !== "function") return 0;
  const host = globalThis as { navigator?: { hardwareConcurrency?: number } };
  return Math.min(MAX_WORKERS, host.navigator?.hardwareConcurrency ?? 2);
}

/** Whether a worker starts, and is of this build. */
export async function workerGreets(): Promise<boolean> {
  if (workerCount() === 0) return false;
  const worker = new Worker(WORKER_URL);
  let silence: Timer | undefined;
  const greeting = await new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => resolve(event.preventDefault());
    silence = setTimeout(resolve, SILENCE_MS);
  });
  clearTimeout(silence);
  worker.terminate();
  return greeting === BUILD;
}

function endPool(): void {
  for (const thread of threads ?? []) thread.end();
  threads = undefined;
}

/** Undefined when no worker could answer. */
export function askWorker(request: Request): Promise<Reply | undefined>;
export function askWorker(request: RowsRequest): Promise<PackedGrid | undefined>;
export async function askWorker(request: Request | RowsRequest): Promise<AnyReply | undefined> {
  const pool = (threads ??= Array.from({ length: workerCount() }, () => new Thread()));
  const [freest] = pool.filter(({ alive }) => alive).sort((a, b) => a.waiting.length - b.waiting.length);
  clearTimeout(idle);
  const reply = await freest?.ask(request);
  if (pool.every(({ waiting }) => waiting.length === 0)) {
    clearTimeout(idle);
    idle = setTimeout(endPool, IDLE_MS);
    if (typeof idle === "object") idle.unref(); // Outside a browser, it must not keep the process alive.
  }
  return reply;
}
