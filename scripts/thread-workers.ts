// Web Workers for plain Node, on its threads, so that the bench and the tests run the built worker.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { Worker as Thread } from "node:worker_threads";

const AS_WEB_WORKER = `
const { parentPort } = require("node:worker_threads");
globalThis.onmessage = null;
globalThis.postMessage = (data) => parentPort.postMessage(data);
parentPort.on("message", (data) => globalThis.onmessage({ data }));
`;

export interface Threads {
  /** How many messages each worker has sent. */
  readonly replies: readonly number[];
  end(): Promise<void>;
}

/** Gives built scripts a `Worker` that loads from `folder`, and `count` processors. `alter` may change the script. */
export function threadsAsWorkers(
  count: number,
  folder: string,
  alter = (script: string): string => script,
): Threads {
  const threads: Thread[] = [];
  const replies: number[] = [];

  class WebWorker {
    onmessage?: (event: { data: unknown }) => void;
    onerror?: (event: Event) => void;
    private readonly thread: Thread;

    constructor(url: string) {
      const script = alter(readFileSync(join(folder, url.replace(/\?.*/, "")), "utf8"));
      this.thread = new Thread(AS_WEB_WORKER + script, { eval: true, execArgv: [] });
      const index = threads.push(this.thread) - 1;
      this.thread.on("message", (data) => {
        replies[index] = (replies[index] ?? 0) + 1;
        this.onmessage?.({ data });
      });
      this.thread.on("error", () => this.onerror?.(new Event("error")));
    }

    postMessage(data: unknown): void {
      this.thread.postMessage(data);
    }

    terminate(): void {
      void this.thread.terminate();
    }
  }

  // Built scripts are compiled outside jest's own context, so their globals are those of the real process.
  const global = runInThisContext("globalThis") as Record<string, unknown>;
  const added = { Worker: WebWorker, navigator: { hardwareConcurrency: count } };
  const before = Object.keys(added).map(
    (key) => [key, Object.getOwnPropertyDescriptor(global, key)] as const,
  );
  for (const [key, value] of Object.entries(added))
    Object.defineProperty(global, key, { value, configurable: true });
  return {
    replies,
    async end() {
      for (const [key, descriptor] of before) {
        if (descriptor) Object.defineProperty(global, key, descriptor);
        else delete global[key];
      }
      await Promise.all(threads.map((thread) => thread.terminate()));
    },
  };
}
