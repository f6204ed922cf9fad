import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { liveBook } from "../documents/xlsx/live";
import { xlsxOf } from "../documents/xlsx/write";
import type { Text } from "../functions/language";
import { Problem, translator, type Message } from "../functions/message";
import { openBook } from "../importers/files/read-file";
import type { OpenedBook } from "../importers/files/saved-book";
import { FileButton } from "../taskpane/controls/FileButton";
import { useJob } from "../taskpane/job";
import type { Host } from "../taskpane/pane";
import { checkArrival } from "./arrival";
import { Dialog, type Question } from "./Dialog";
import { LOSSES, TEXTS } from "./file-texts";
import { asCsv, MAX_OPENED_CELLS, openFiles } from "./files";
import { fromFile } from "./from-file";
import type { Book, Grid } from "./grid";
import type { Storage } from "./storage";
import { toFile, type Losses } from "./to-file";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

function download(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Plain data is added without a question. A sheet's name that is here already hints at a copy of this workbook. */
function mayReplace({ isOwn, sheets }: OpenedBook, present: readonly string[]): boolean {
  return (
    isOwn || sheets.some(({ name, cells }) => present.includes(name) || cells.some(({ formula }) => formula))
  );
}

interface FileActionsProps extends Pick<Host, "workbook" | "language"> {
  readonly grid: Grid;
  readonly book: Book;
  readonly storage: Storage;
  /** Settles once no formula is being calculated. */
  readonly calculated: () => Promise<void>;
}

export function FileActions({
  grid,
  book,
  workbook,
  storage,
  language,
  calculated,
}: FileActionsProps): JSX.Element {
  const t = translator(language);
  const { state, busy, start } = useJob();
  const [question, setQuestion] = useState<Question>();
  const ask = async (
    asked: Omit<Question, "choices" | "answer">,
    choices: Text[],
  ): Promise<Text | undefined> => {
    const chosen = await new Promise<number>((answer) =>
      setQuestion({ ...asked, choices: choices.map((choice) => t(choice)), answer }),
    );
    setQuestion(undefined);
    return choices[chosen];
  };

  const replaceWith = async (file: string, opened: OpenedBook): Promise<never> => {
    const live = liveBook(opened, (name) => grid.hasFunction(name));
    const { uncalculated, pinned, results } = live;
    const activeSheet = opened.sheets[opened.active]?.name ?? "";
    const arrival = { file, activeSheet, isOwn: opened.isOwn, uncalculated, pinned, results };
    if (!(await storage.replace(fromFile(opened, live), arrival))) throw new Problem(TEXTS.cannotReplace);
    // The pane, the charts and the grid all start again from what is stored.
    location.reload();
    return new Promise(() => undefined);
  };

  const open = (files: File[]): void =>
    start(async ({ progress }) => {
      const [file] = files;
      const opened =
        file && files.length === 1 ? await openBook(file, MAX_OPENED_CELLS, progress) : undefined;
      if (file && opened && mayReplace(opened, await workbook.sheetNames())) {
        const points = [TEXTS.replaces, TEXTS.adds, ...(opened.isOwn ? [] : [TEXTS.foreign])].map((text) =>
          t(text),
        );
        const title = t(TEXTS.openTitle, { name: file.name });
        const choice = await ask({ title, points }, [TEXTS.replace, TEXTS.add, TEXTS.cancel]);
        if (choice === TEXTS.replace) return replaceWith(file.name, opened);
        if (choice !== TEXTS.add) return undefined;
      }
      return {
        text: TEXTS.added,
        values: { names: (await openFiles(book, workbook, files, progress)).join(", ") },
      };
    });

  useEffect(() => {
    const { arrival } = storage;
    if (!arrival) return;
    start(async () => {
      const sheet = book.getSheetByName(arrival.activeSheet);
      if (sheet && !sheet.isSheetHidden()) book.setActiveSheet(sheet);
      const notes = await checkArrival(arrival, { grid, book, workbook }, calculated);
      await storage.arrived(book.save());
      const opened = { text: TEXTS.opened, values: { name: arrival.file } };
      const points = notes.map(({ text, values }) => t(text, values));
      if (points.length > 0) await ask({ title: t(opened.text, opened.values), points }, [TEXTS.close]);
      return opened;
    });
  }, []);

  const saveCsv = async (): Promise<Message> => {
    await calculated();
    const { sheet } = await workbook.selection();
    download(await asCsv(workbook, sheet, navigator.language), `${sheet}.csv`);
    return { text: TEXTS.savedValues, values: { name: `${sheet}.csv` } };
  };

  const saveXlsx = async (): Promise<Message | undefined> => {
    await calculated();
    const { saved, losses } = toFile(grid, book, true);
    const lost = (Object.keys(LOSSES) as (keyof Losses)[]).filter((kind) => losses[kind] > 0);
    const points = lost.map((kind) => t(LOSSES[kind], { count: losses[kind] }));
    const choice = await ask(
      {
        title: t(TEXTS.xlsx),
        lead: t(TEXTS.saveLead),
        points: lost.length > 0 ? points : [t(TEXTS.nothingLost)],
      },
      [TEXTS.withFormulas, TEXTS.valuesOnly, TEXTS.cancel],
    );
    if (choice === TEXTS.cancel) return undefined;
    const isLive = choice === TEXTS.withFormulas;
    const name = isLive ? "Esbeltez.xlsx" : t(TEXTS.valuesName);
    download(new Blob([xlsxOf(isLive ? saved : toFile(grid, book, false).saved)], { type: XLSX_TYPE }), name);
    return { text: isLive ? TEXTS.saved : TEXTS.savedValues, values: { name } };
  };

  return (
    <>
      <FileButton busy={busy} onFiles={open}>
        {t(TEXTS.open)}
      </FileButton>
      {(["xlsx", "csv"] as const).map((type) => (
        <button
          key={type}
          type="button"
          aria-disabled={busy}
          onClick={() => start(type === "csv" ? saveCsv : saveXlsx)}
        >
          {t(TEXTS[type])}
        </button>
      ))}
      <div id="file-message" aria-live="polite" data-warns={state.kind === "failed"}>
        {state.kind === "running" && <progress value={state.done} aria-label={t(TEXTS.working)} />}
        {"message" in state && <span>{t(state.message.text, state.message.values)}</span>}
      </div>
      {question && <Dialog {...question} />}
    </>
  );
}
