import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface Question {
  readonly title: string;
  readonly lead?: string;
  readonly points: readonly string[];
  /** The last is the safe one: it has the focus, and Escape chooses it. */
  readonly choices: readonly string[];
  readonly answer: (choice: number) => void;
}

export function Dialog({ title, lead, points, choices, answer }: Question): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const safe = choices.length - 1;
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onClose={({ currentTarget: { returnValue } }) => answer(returnValue ? Number(returnValue) : safe)}
    >
      <h2>{title}</h2>
      {lead && <p>{lead}</p>}
      <ul>
        {points.map((point) => (
          <li key={point}>{point}</li>
        ))}
      </ul>
      <form method="dialog">
        {choices.map((choice, at) => (
          <button key={choice} value={at} autofocus={at === safe}>
            {choice}
          </button>
        ))}
      </form>
    </dialog>
  );
}
