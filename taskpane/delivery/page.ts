// The entry of delivery.html, which saves or prints in the user's browser a file that the pane cannot.
import { strFromU8 } from "fflate";
import { languageOf, type Text } from "../../functions/language";
import { download } from "./direct";
import { FRAME_SCRIPT } from "./frame-script";
import { isPage, unpack } from "./parcel";

const TEXTS = {
  ready: {
    es: "Este archivo viene en el enlace que abrió la página, y no se envió a ningún servidor. Si no acaba de pedirlo en el panel de Esbeltez, cierre la página.",
    en: "This file came in the link that opened the page, and was sent to no server. If you did not just ask for it in the Esbeltez pane, close the page.",
  },
  none: { es: "No hay ningún archivo", en: "There is no file" },
  askAgain: {
    es: "Esta página no conserva nada. Pida el archivo otra vez en el panel de Esbeltez.",
    en: "This page keeps nothing. Ask for the file again in the Esbeltez pane.",
  },
  damaged: { es: "El archivo no llegó entero", en: "The file did not arrive whole" },
  otherWays: {
    es: "El enlace está cortado, o no es de Esbeltez. Abra el libro en Excel para la web o para Windows. Una memoria también puede ir sin los pasos completos, con menos resultados o en una hoja.",
    en: "The link was cut short, or is not from Esbeltez. Open the workbook in Excel on the web or on Windows. A report can also go without the full steps, with fewer results or on a sheet.",
  },
  save: { es: "Guardar", en: "Save" },
  print: { es: "Imprimir", en: "Print" },
  preview: { es: "Vista previa", en: "Preview" },
};

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Without `allow-same-origin`, the page that it shows is a stranger to the add-in's site. */
function preview(bytes: Uint8Array, title: string): HTMLIFrameElement {
  const frame = element("iframe", { title });
  frame.setAttribute("sandbox", "allow-scripts allow-modals");
  frame.srcdoc = `<!doctype html><script>${FRAME_SCRIPT}</script>${strFromU8(bytes)}`;
  return frame;
}

function show(): void {
  const fragment = location.hash.slice(1);
  // So that the file is not passed on with a copied address or a bookmark.
  history.replaceState(null, "", location.pathname);
  const parcel = unpack(fragment);
  const language = parcel?.language ?? languageOf(fragment.split("/")[1] ?? navigator.language);
  const title = parcel?.name ?? TEXTS[fragment ? "damaged" : "none"][language];
  const note = TEXTS[parcel ? "ready" : fragment ? "otherWays" : "askAgain"][language];
  document.documentElement.lang = language;
  document.title = `${title} · Esbeltez`;
  const main = element("main");
  main.append(element("h1", { textContent: title }), element("p", { textContent: note }));
  document.body.replaceChildren(main);
  if (!parcel) return;

  const actions = main.appendChild(element("div"));
  const offer = (text: Text, onclick: () => void): void =>
    actions.append(element("button", { textContent: text[language], onclick }));
  // With its own type, a browser could show the file as a page of this site.
  const file = new Blob([parcel.bytes.slice()], { type: "application/octet-stream" });
  offer(TEXTS.save, () => download(file, parcel.name));
  if (!isPage(parcel.name)) return;
  const frame = main.appendChild(preview(parcel.bytes, TEXTS.preview[language]));
  offer(TEXTS.print, () => frame.contentWindow?.postMessage("print", "*"));
}

show();
// A browser may use the same tab for the next file.
window.addEventListener("hashchange", show);
