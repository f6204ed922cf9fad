// Which Excel this is, and what is reported of it. Outside Excel there is no platform, and none of this applies.
import { languageOf, type Language } from "../language";

interface HostContext {
  readonly displayLanguage?: string;
  readonly platform?: unknown;
}

function context(): HostContext | undefined {
  return (globalThis as { Office?: { context?: HostContext } }).Office?.context;
}

export function hostLanguage(): Language {
  return languageOf(context()?.displayLanguage);
}

export function isOnTheWeb(): boolean {
  return context()?.platform === "OfficeOnline";
}

/** Excel on Windows and on a Mac hands an empty cell to a function as 0 (OfficeDev/office-js 4702 and 5262). */
export function passesBlanksAsZeros(): boolean {
  const platform = context()?.platform;
  return platform === "PC" || platform === "Mac";
}

/** The most cells that one call may be given on the web. Past them Excel shows #CALC!, and never makes the call. */
export const WEB_INPUT_CELLS = 10_000;

/** The web refuses a request of 5 MB, and a result travels in one, with other things. */
export const WEB_RESULT_BYTES = 4_500_000;
