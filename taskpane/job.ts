import { useRef, useState } from "preact/hooks";
import type { WritingTools } from "../documents/workbook/overwrite";
import type { Progress } from "../functions/boundary/slices";
import { asProblem, type Message } from "../functions/message";

export type JobState =
  | { readonly kind: "idle" }
  | { readonly kind: "running"; readonly done: number; readonly cancel?: (() => void) | undefined }
  | { readonly kind: "cancelled" }
  | { readonly kind: "done"; readonly message: Message }
  | { readonly kind: "failed"; readonly message: Message }
  | { readonly kind: "asking"; readonly message: Message; readonly answer: (yes: boolean) => void };

export interface JobTools extends WritingTools {
  /**
   * Offers Cancel while a stage runs. The stage should stop soon after `signal` aborts; whatever it then gives
   * is dropped, and the task ends there. Keep writes outside it, so that no sheet is left half written.
   */
  readonly cancelable: <T>(stage: (signal: AbortSignal) => T | Promise<T>) => Promise<T>;
}

class Cancelled extends Error {}

export interface Job {
  readonly state: JobState;
  readonly busy: boolean;
  /** Ignored while another task of this job is under way. */
  readonly start: (task: (tools: JobTools) => Promise<Message | undefined>) => void;
}

/** One user action at a time, with its progress, its question and its outcome. */
export function useJob(): Job {
  const [state, setState] = useState<JobState>({ kind: "idle" });
  const active = useRef(false);
  const cancel = useRef<() => void>();
  const progress: Progress = (done) => setState({ kind: "running", done, cancel: cancel.current });
  const offer = (stop: (() => void) | undefined): void => {
    cancel.current = stop;
    setState((now) => (now.kind === "running" ? { ...now, cancel: stop } : now));
  };
  const cancelable: JobTools["cancelable"] = async (stage) => {
    const controller = new AbortController();
    offer(() => controller.abort());
    try {
      const result = await stage(controller.signal);
      if (!controller.signal.aborted) return result;
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      offer(undefined);
    }
    throw new Cancelled();
  };
  const confirm: JobTools["confirm"] = async (message) => {
    const yes = await new Promise<boolean>((answer) => setState({ kind: "asking", message, answer }));
    progress(0);
    return yes;
  };
  return {
    state,
    busy: state.kind === "running" || state.kind === "asking",
    start(task) {
      if (active.current) return;
      active.current = true;
      progress(0);
      void task({ progress, confirm, cancelable })
        .then(
          (message) => setState(message ? { kind: "done", message } : { kind: "idle" }),
          (error: unknown) =>
            setState(
              error instanceof Cancelled
                ? { kind: "cancelled" }
                : { kind: "failed", message: asProblem(error) },
            ),
        )
        .finally(() => (active.current = false));
    },
  };
}
