import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Problem } from "../functions/message";
import { metadataFiles } from "../functions/metadata";
import { ROOT, version } from "./package";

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

/**
 * It carries the package's version: Excel keeps the functions' files for a day by their address, and takes a
 * manifest again only under a higher number. That number cannot be under 1, so it is one major release ahead.
 */
export function manifestFor(address: string): string {
  const escaped = hostingAddress(address).replaceAll("&", "&amp;");
  const release = version();
  const [major = 0, minor, patch] = release.split(".").map((part) => parseInt(part, 10));
  return readFileSync(join(ROOT, "manifest.xml"), "utf8")
    .replace(/<!--.*?-->\n/s, "")
    .replace(/<Version>[^<]*/, `<Version>${major + 1}.${minor}.${patch}.0`)
    .replace(/\/functions[.\w]*\.js(on)?(?=")/g, `$&?v=${release}`)
    .replaceAll(DEVELOPMENT_URL, () => escaped);
}

/** The files of the add-in that hold its address, by name. */
export function addressedFiles(address: string): Record<string, string> {
  return { "manifest.xml": manifestFor(address), ...metadataFiles(hostingAddress(address)) };
}
