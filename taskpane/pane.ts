// What every view gets from its host: the workbook and its events, the language and the theme.
import { createContext } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import type { Language } from "../functions/language";
import { translator, type Message, type Translate } from "../functions/message";
import { onSettled } from "../documents/workbook/events";
import type { Workbook, WorkbookEvent } from "../documents/workbook/workbook";

export type Theme = "light" | "dark";

export interface Host {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly theme: Theme;
  /** Given by a host whose pane can neither save nor print: it opens the delivery page in the user's browser. */
  readonly openFilePage?: ((url: string) => void) | undefined;
  /** What this host cannot do, said above every view. */
  readonly shortcomings?: readonly Message[];
  /** The host has left a request unanswered for a while. */
  readonly waiting?: boolean;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function usePane(): Host & { readonly t: Translate } {
  const host = useContext(HostContext);
  if (!host) throw new Error("A view was rendered outside the pane.");
  return { ...host, t: translator(host.language) };
}

/** Calls the latest `react` once a burst of these workbook events has settled. */
export function useWorkbookEvents(events: readonly WorkbookEvent[], react: () => void): void {
  const { workbook } = usePane();
  const latest = useRef(react);
  latest.current = react;
  useEffect(() => onSettled(workbook, events, () => latest.current()), [workbook, ...events]);
}
