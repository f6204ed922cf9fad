// Hands a file to the user in the way that the host allows. No host says whether it arrived, so neither do we.
import { Problem, type Message } from "../../functions/message";
import { BUILD } from "../../functions/pool/protocol";
import type { Host } from "../pane";
import { download, print } from "./direct";
import { MAX_BYTES, MAX_FRAGMENT, pack } from "./parcel";

const TEXTS = {
  save: {
    es: "Se pidió descargar {file}: búsquelo en sus descargas.",
    en: "The download of {file} was requested: look in your downloads.",
  },
  print: {
    es: "Se pidió imprimir. Si no se abre el diálogo, guarde la página e imprímala desde su navegador.",
    en: "Printing was requested. If no dialog opens, save the page and print it from your browser.",
  },
  saveInBrowser: {
    es: "Se pidió a su navegador abrir una página con {file}: pulse allí Guardar. Si no se abre, use Excel para la web.",
    en: "Your browser was asked to open a page with {file}: press Save there. If none opens, use Excel on the web.",
  },
  printInBrowser: {
    es: "Se pidió a su navegador abrir una página con {file}: pulse allí Imprimir. Si no se abre, use Excel para la web.",
    en: "Your browser was asked to open a page with {file}: press Print there. If none opens, use Excel on the web.",
  },
  tooLarge: {
    es: "No se entregó {file}: es demasiado grande para pasarlo al navegador desde Excel para Mac. Abra el libro en Excel para la web o para Windows. Una memoria también puede ir sin los pasos completos, con menos resultados o en una hoja.",
    en: "{file} was not delivered: it is too large to pass to the browser from Excel for Mac. Open the workbook in Excel on the web or on Windows. A report can also go without the full steps, with fewer results or on a sheet.",
  },
};

/** `name` is plain ASCII, and ends in `.docx` or `.html`. Only a page can be printed. */
export async function deliver(
  { language, openFilePage }: Host,
  action: "save" | "print",
  file: Blob,
  name: string,
): Promise<Message> {
  const values = { file: name };
  if (!openFilePage) {
    if (action === "print") await print(file);
    else download(file, name);
    return { text: TEXTS[action], values };
  }
  if (file.size > MAX_BYTES) throw new Problem(TEXTS.tooLarge, values);
  const fragment = pack({ name, language, bytes: new Uint8Array(await file.arrayBuffer()) });
  if (fragment.length > MAX_FRAGMENT) throw new Problem(TEXTS.tooLarge, values);
  openFilePage(new URL(`delivery.html?v=${BUILD}#${fragment}`, location.href).href);
  return { text: TEXTS[`${action}InBrowser`], values };
}
