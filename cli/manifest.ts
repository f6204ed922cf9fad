import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Problem } from "../functions/message";
import { ROOT } from "./package";

/** The address in manifest.xml, which the development server listens on. */
export const DEVELOPMENT_URL = "https://localhost:3000";

const NOT_A_FOLDER = {
  es: '"{text}" no es la dirección HTTPS de una carpeta, como https://example.com/esbeltez.',
  en: '"{text}" is not the HTTPS address of a folder, such as https://example.com/esbeltez.',
};

/** The folder's address with no trailing slash. Excel loads add-ins over HTTPS only. */
export function hostingAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password)
    throw new Problem(NOT_A_FOLDER, { text });
  return (url.origin + url.pathname).replace(/\/+$/, "");
}

export function manifestFor(address: string): string {
  const escaped = hostingAddress(address).replaceAll("&", "&amp;");
  return readFileSync(join(ROOT, "manifest.xml"), "utf8")
    .replace(/<!--.*?-->\n/s, "")
    .replaceAll(DEVELOPMENT_URL, () => escaped);
}
