// The entry of the pane in Excel.
import { languageOf } from "../functions/language";
import { showPane } from "./App";
import { asProblem, translator } from "../functions/message";
import type { Theme } from "./pane";
import { connectToExcel } from "./excel/workbook";

const OUTSIDE_EXCEL = {
  es: "Esta página es el panel de Esbeltez y solo funciona dentro de Excel.",
  en: "This page is the Esbeltez pane and works only inside Excel.",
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
    const workbook = await connectToExcel();
    const show = (): void => showPane({ workbook, language, theme: officeTheme() }, root);
    show();
    // Excel raises no event for a change of theme.
    window.addEventListener("focus", show);
    darkSystem.addEventListener("change", show);
  } catch (error) {
    const { text, values, details = "" } = asProblem(error);
    root.textContent = `${t(text, values)} ${details}`;
  }
}

void start(document.getElementById("pane") ?? document.body);
