// The entry of the sandbox: a spreadsheet in the browser with the same functions and pane as Excel.
import { render } from "preact";
import { CellError } from "../functions/boundary/cells";
import { showPane } from "../taskpane/App";
import { insertExamples } from "../documents/examples/insert-examples";
import { translator } from "../functions/message";
import { onSettled } from "../documents/workbook/events";
import type { Workbook } from "../documents/workbook/workbook";
import { autosave, type SaveState } from "./autosave";
import { Bar } from "./Bar";
import { FileActions } from "./FileActions";
import { switchFocusByKey } from "./focus";
import { ErrorMessages } from "./functions";
import { BOOK_ID, createGrid, type Book } from "./grid";
import { showLists } from "./lists";
import { loadSettings, saveSetting } from "./settings";
import { registerSheetChart } from "./sheet-chart";
import { openStorage } from "./storage";
import { univerWorkbook, valuesOf } from "./workbook";
import "./sandbox.css";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

async function start(): Promise<void> {
  const { language, theme: firstTheme } = loadSettings();
  document.documentElement.lang = language;
  const storage = await openStorage();
  const messages = new ErrorMessages();
  // Before the grid, so that the key is seen first.
  switchFocusByKey(element("pane"), () => grid.focus());
  const grid = createGrid(element("grid"), language, messages);
  const { api } = grid;
  Object.assign(window, { univerAPI: api }); // Univer's convention, for the browser's console.

  const calculated = (): Promise<void> => api.getFormula().onCalculationResultApplied();

  const opened = Promise.resolve().then((): { book: Book; workbook: Workbook } => {
    const book = api.createWorkbook(storage.snapshot ?? { id: BOOK_ID, name: "Esbeltez" });
    return { book, workbook: univerWorkbook(grid, book) };
  });
  registerSheetChart(api, opened);
  const { book, workbook } = await opened;
  await new Promise<void>((resolve) =>
    api.addEvent(
      api.Event.LifeCycleChanged,
      ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve(),
    ),
  );

  let theme = firstTheme;
  let saveState: SaveState = "saving";
  const showBar = (): void =>
    render(
      <Bar
        {...{ language, theme, saveState }}
        onLanguage={(chosen) => {
          saveSetting("language", chosen);
          location.reload(); // As in Office, the language is fixed at start.
        }}
        onTheme={(chosen) => {
          theme = chosen;
          applyTheme();
          saveSetting("theme", chosen);
        }}
      >
        <FileActions {...{ grid, book, workbook, storage, language, calculated }} />
      </Bar>,
      element("bar"),
    );
  const applyTheme = (): void => {
    api.toggleDarkMode(theme === "dark");
    showPane({ workbook, language, theme }, element("pane"));
    showBar();
  };
  autosave(book, workbook, storage, (state) => {
    saveState = state;
    showBar();
  });

  if (!storage.snapshot) {
    const placeholder = book.getActiveSheet();
    await insertExamples(workbook, translator(language));
    book.deleteSheet(placeholder);
    grid.forgetUndo(book);
  }
  applyTheme();
  showLists(api, book, workbook, language, element("grid"));

  onSettled(workbook, ["selection", "change"], () => {
    const sheet = book.getActiveSheet();
    const { startRow = 0, startColumn = 0 } = sheet.getActiveRange()?.getRange() ?? {};
    const failed = valuesOf(grid, sheet)(startRow, startColumn) instanceof CellError;
    const message = failed ? messages.at(sheet.getSheetId(), startRow, startColumn) : undefined;
    element("cell-message").textContent = message?.[language] ?? "";
  });
}

start().catch((error: unknown) => {
  element("cell-message").textContent = String(error);
  throw error;
});
