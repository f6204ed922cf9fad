import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { asProblem, type Message } from "../../functions/message";
import { useWorkbookEvents } from "../pane";
import { Notice } from "./Notice";

interface Props {
  /** Says what is out of date. It is asked again after each change of the workbook. */
  readonly find: () => Promise<readonly Message[]>;
  /** It is asked again when one of these changes, too. */
  readonly inputs: readonly unknown[];
}

/** More would push the view out of sight, and the review lists them all. */
const SHOWN = 3;

/** Warns while results written earlier leave out part of their table. */
export function OutOfDate({ find, inputs }: Props): JSX.Element {
  const [messages, setMessages] = useState<readonly Message[]>([]);
  // Counts the questions, so that a slow answer never replaces a later one.
  const asked = useRef(0);
  const ask = (): void => {
    const mine = ++asked.current;
    void find()
      .catch((error: unknown) => [asProblem(error)])
      .then((found) => mine === asked.current && setMessages(found));
  };
  useEffect(ask, inputs);
  useWorkbookEvents(["change"], ask);
  return (
    <>
      {messages.slice(0, SHOWN).map((message, index) => (
        <Notice key={index} message={message} urgent />
      ))}
    </>
  );
}
