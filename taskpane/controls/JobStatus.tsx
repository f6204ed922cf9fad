import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Job } from "../job";
import { usePane } from "../pane";
import { Notice } from "./Notice";

const TEXTS = {
  working: { es: "Trabajando…", en: "Working…" },
  overwrite: { es: "Sobrescribir", en: "Overwrite" },
  cancel: { es: "Cancelar", en: "Cancel" },
  cancelled: { es: "Cancelado.", en: "Cancelled." },
};

/** A button that takes the focus, and gives it back when it goes unless the user has moved on. */
function useBorrowedFocus(): RefObject<HTMLButtonElement> {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const before = document.activeElement;
    const around = button.current?.parentElement;
    button.current?.focus();
    return () => {
      const now = document.activeElement;
      if (before instanceof HTMLElement && (now === document.body || around?.contains(now))) before.focus();
    };
  }, []);
  return button;
}

function Cancel({ cancel }: { cancel: () => void }): JSX.Element {
  const { t } = usePane();
  return (
    <div class="actions" onKeyDown={({ key }) => key === "Escape" && cancel()}>
      <button type="button" ref={useBorrowedFocus()} onClick={cancel}>
        {t(TEXTS.cancel)}
      </button>
    </div>
  );
}

function Question({ text, answer }: { text: string; answer: (yes: boolean) => void }): JSX.Element {
  const { t } = usePane();
  const cancel = useBorrowedFocus(); // The safe answer.
  return (
    <div
      class="notice warning"
      role="alertdialog"
      aria-label={text}
      onKeyDown={({ key }) => key === "Escape" && answer(false)}
    >
      <p>{text}</p>
      <div class="actions">
        <button type="button" onClick={() => answer(true)}>
          {t(TEXTS.overwrite)}
        </button>
        <button type="button" ref={cancel} onClick={() => answer(false)}>
          {t(TEXTS.cancel)}
        </button>
      </div>
    </div>
  );
}

/** A job's progress, question or outcome. */
export function JobStatus({ job: { state } }: { job: Job }): JSX.Element {
  const { t } = usePane();
  const text = "message" in state ? t(state.message.text, state.message.values) : "";
  const root = useRef<HTMLDivElement>(null);
  // Under a button at the foot of the pane, a refusal would go unseen.
  useLayoutEffect(() => {
    if (state.kind === "failed") root.current?.scrollIntoView({ block: "nearest" });
  }, [state]);
  return (
    <div ref={root} class="job" aria-live="polite">
      {state.kind === "running" && <progress value={state.done} aria-label={t(TEXTS.working)} />}
      {state.kind === "running" && state.cancel && <Cancel cancel={state.cancel} />}
      {state.kind === "cancelled" && <p class="notice warning">{t(TEXTS.cancelled)}</p>}
      {state.kind === "asking" && <Question text={text} answer={state.answer} />}
      {state.kind === "done" && (
        <Notice message={state.message} tone={state.message.warns ? "warning" : "success"} />
      )}
      {state.kind === "failed" && <Notice message={state.message} tone="error" />}
    </div>
  );
}
