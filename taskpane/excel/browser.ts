// The user's own browser. Excel on the desktop opens a link in a window of its own, or not at all.
import { Problem } from "../../functions/message";
import type { Host } from "../pane";

const NO_BROWSER = {
  es: "No se entregó el archivo: este Excel no puede descargarlo ni abrir el navegador. Actualícelo, o use Excel para la web.",
  en: "The file was not delivered: this Excel can neither download it nor open the browser. Update it, or use Excel on the web.",
};

const canOpenBrowser = (): boolean =>
  Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1");

/** On the web, which lacks the means, a link opens a tab by itself. */
export function sendLinksToBrowser(): void {
  if (!canOpenBrowser()) return;
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[target=_blank]") : null;
    if (!(link instanceof HTMLAnchorElement)) return;
    Office.context.ui.openBrowserWindow(link.href);
    event.preventDefault();
  });
}

/** On a Mac, a download or `print()` from the pane does nothing. */
export function filePageOpener(): Host["openFilePage"] {
  if (Office.context.platform !== Office.PlatformType.Mac) return undefined;
  return (url) => {
    if (!canOpenBrowser()) throw new Problem(NO_BROWSER);
    Office.context.ui.openBrowserWindow(url);
  };
}
