// The entry of the pane in Excel.
import { languageOf } from "../functions/language";
import { openExplain, showPane } from "./App";
import { asProblem, translator, type Message } from "../functions/message";
import type { Theme } from "./pane";
import { filePageOpener, sendLinksToBrowser } from "./excel/browser";
import { watchWaiting } from "./excel/requests";
import { connectToExcel } from "./excel/workbook";

const OUTSIDE_EXCEL = {
  es: "Esta página es el panel de Esbeltez y solo funciona dentro de Excel.",
  en: "This page is the Esbeltez pane and works only inside Excel.",
};

const OLD_EXCEL = {
  es: "Este Excel es antiguo y puede carecer de matrices dinámicas: una tabla de resultados mostraría solo su primera celda. Actualícelo, o use Excel para la web.",
  en: "This Excel is old and may lack dynamic arrays: a table of results would show only its first cell. Update it, or use Excel on the web.",
};

const darkSystem = matchMedia("(prefers-color-scheme: dark)");

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return undefined; // Some hosts have no theme to give.
  }
}

/** Older hosts give only colours, with no word on whether they are dark. */
function officeTheme(): Theme {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(officeBackground() ?? "")?.slice(1);
  if (!channels) return darkSystem.matches ? "dark" : "light";
  return channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) < 3 * 128 ? "dark" : "light";
}

/** The cell's context menu. The manifest names it. */
function explainCell(event: Office.AddinCommands.Event): void {
  openExplain();
  void Office.addin.showAsTaskpane().finally(() => event.completed());
}

async function start(root: Element): Promise<void> {
  const inExcel = "Office" in globalThis && (await Office.onReady()).host === Office.HostType.Excel;
  const language = languageOf(inExcel ? Office.context.displayLanguage : navigator.language);
  const t = translator(language);
  document.documentElement.lang = language;
  if (!inExcel) {
    root.textContent = t(OUTSIDE_EXCEL);
    return;
  }
  try {
    // No request asks for dynamic arrays. The set that finds spills is the first that is sure to have them.
    const spills = Office.context.requirements.isSetSupported("ExcelApi", "1.12");
    const shortcomings: Message[] = spills ? [] : [{ text: OLD_EXCEL }];
    const openFilePage = filePageOpener();
    let waiting = false;
    const show = (): void =>
      showPane({ workbook, language, theme: officeTheme(), openFilePage, shortcomings, waiting }, root);
    watchWaiting((now) => {
      waiting = now;
      show();
    });
    const workbook = connectToExcel((error) => {
      shortcomings.push(asProblem(error));
      show();
    });
    sendLinksToBrowser();
    show();
    // Excel raises no event for a change of theme.
    window.addEventListener("focus", show);
    darkSystem.addEventListener("change", show);
  } catch (error) {
    const { text, values, details = "" } = asProblem(error);
    root.textContent = `${t(text, values)} ${details}`;
  }
}

if ("Office" in globalThis) Office.actions.associate("explainCell", explainCell);
void start(document.getElementById("pane") ?? document.body);
