// Requests to Excel: the wait for them, and their refusals in plain words.
import type { Text } from "../../functions/language";
import { Problem, refusedByHost } from "../../functions/message";

const EDITING = {
  es: "Excel está editando una celda. Pulse Entrar o Esc en la hoja, y repita la acción.",
  en: "Excel is editing a cell. Press Enter or Esc in the sheet, and try again.",
};

export const NOT_CELLS = {
  es: "Está seleccionada una gráfica u otro objeto. Seleccione celdas.",
  en: "A chart or another object is selected. Select cells.",
};

/** By Excel's error code. */
const REFUSALS: Readonly<Record<string, Text>> = {
  InvalidOperationInCellEditMode: EDITING,
  InvalidSelection: NOT_CELLS,
  AccessDenied: {
    es: "La hoja o el libro están protegidos, o son de solo lectura. Quite la protección en la pestaña Revisar, o trabaje en una copia.",
    en: "The sheet or the workbook is protected, or read-only. Unprotect it on the Review tab, or work on a copy.",
  },
};

/** A request that takes longer is probably held by a cell being edited, which a click on the pane does not end. */
const SLOW_MS = 2000;
const RETRY_MS = 500;

let slowRequests = 0;
let onWaiting: ((waiting: boolean) => void) | undefined;

/** `react` hears when Excel starts keeping the pane waiting, and when it stops. */
export function watchWaiting(react: (waiting: boolean) => void): void {
  onWaiting = react;
}

async function watched<T>(request: Promise<T>): Promise<T> {
  let isSlow = false;
  const timer = setTimeout(() => {
    isSlow = true;
    if (++slowRequests === 1) onWaiting?.(true);
  }, SLOW_MS);
  try {
    return await request;
  } finally {
    clearTimeout(timer);
    if (isSlow && --slowRequests === 0) onWaiting?.(false);
  }
}

type Batch<T> = (context: Excel.RequestContext) => T | Promise<T>;

/** Waits while the user is typing in a cell, where the host can; other hosts refuse. */
export function run<T>(batch: Batch<T>): Promise<T> {
  const request = Excel.run({ delayForCellEdit: true }, async (context) => batch(context));
  return watched(request).catch((error: unknown) => {
    // Reading a property before it is loaded is the add-in's own mistake.
    if (!(error instanceof OfficeExtension.Error) || error.code === "PropertyNotLoaded") throw error;
    const plain = REFUSALS[error.code];
    throw plain ? new Problem(plain) : refusedByHost(error.message);
  });
}

export const isRefusal = (error: unknown, text: Text): boolean =>
  error instanceof Problem && error.text === text;

/** Outlasts a cell's edit on every host. For a batch that no button repeats, and that is harmless to repeat. */
export function runPatiently<T>(batch: Batch<T>): Promise<T> {
  const attempt = (): Promise<T> =>
    run(batch).catch(async (error: unknown) => {
      if (!isRefusal(error, EDITING)) throw error;
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
      return attempt();
    });
  return watched(attempt());
}
