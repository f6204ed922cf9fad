import type { JSX } from "preact";
import type { Text } from "../functions/language";
import { FileButton } from "../taskpane/controls/FileButton";
import { useJob } from "../taskpane/job";
import { translator } from "../functions/message";
import type { Host } from "../taskpane/pane";
import { asCsv, asXlsx, openFiles } from "./files";
import type { Book } from "./grid";

const TEXTS = {
  open: { es: "Abrir…", en: "Open…" },
  xlsx: { es: "Guardar .xlsx", en: "Save .xlsx" },
  csv: { es: "Guardar CSV", en: "Save CSV" },
  working: { es: "Trabajando…", en: "Working…" },
  opened: {
    es: "Hojas añadidas, con valores y sin fórmulas: {names}.",
    en: "Sheets added, as values with no formulas: {names}.",
  },
  saved: {
    es: "Se descargó {name}, con valores y sin fórmulas.",
    en: "Downloaded {name}, as values with no formulas.",
  },
} satisfies Record<string, Text>;

function download(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface FileActionsProps extends Pick<Host, "workbook" | "language"> {
  readonly book: Book;
  /** Settles once no formula is being calculated. */
  readonly calculated: () => Promise<void>;
}

export function FileActions({ book, workbook, language, calculated }: FileActionsProps): JSX.Element {
  const t = translator(language);
  const { state, busy, start } = useJob();
  const open = (files: File[]): void =>
    start(async ({ progress }) => ({
      text: TEXTS.opened,
      values: { names: (await openFiles(book, workbook, files, progress)).join(", ") },
    }));
  const save = (type: "xlsx" | "csv"): void =>
    start(async () => {
      await calculated();
      const { sheet } = await workbook.selection();
      const name = `${type === "csv" ? sheet : "Esbeltez"}.${type}`;
      download(await (type === "csv" ? asCsv(workbook, sheet, navigator.language) : asXlsx(workbook)), name);
      return { text: TEXTS.saved, values: { name } };
    });

  return (
    <>
      <FileButton busy={busy} onFiles={open}>
        {t(TEXTS.open)}
      </FileButton>
      {(["xlsx", "csv"] as const).map((type) => (
        <button key={type} type="button" aria-disabled={busy} onClick={() => save(type)}>
          {t(TEXTS[type])}
        </button>
      ))}
      <div id="file-message" aria-live="polite" data-warns={state.kind === "failed"}>
        {state.kind === "running" && <progress value={state.done} aria-label={t(TEXTS.working)} />}
        {"message" in state && <span>{t(state.message.text, state.message.values)}</span>}
      </div>
    </>
  );
}
