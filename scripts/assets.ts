// The files of a build that are not bundles.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES } from "../functions/language";
import { metadata, METADATA_FILES } from "../functions/metadata";

export type Assets = Record<string, string | Buffer>;

/** The address in manifest.xml, which the development server listens on. */
export const DEVELOPMENT_URL = "https://localhost:3000";

const read = (...path: string[]): Buffer => readFileSync(join(__dirname, "..", ...path));

/** The folder's address with no trailing slash. Excel loads add-ins over HTTPS only. */
export function hostingAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new Error(`"${text}" is not the HTTPS address of a folder, such as https://example.com/esbeltez.`);
  }
  return (url.origin + url.pathname).replace(/\/+$/, "");
}

export function manifestFor(address: string): string {
  const escaped = hostingAddress(address).replaceAll("&", "&amp;");
  return read("manifest.xml")
    .toString()
    .replace(/<!--.*?-->\n/s, "")
    .replaceAll(DEVELOPMENT_URL, () => escaped);
}

export function addinAssets(address: string): Assets {
  const assets: Assets = {
    "manifest.xml": manifestFor(address),
    "taskpane.html": read("taskpane", "taskpane.html"),
  };
  for (const language of LANGUAGES)
    assets[METADATA_FILES[language]] = JSON.stringify(metadata(language), null, 2);
  for (const icon of readdirSync(join(__dirname, "..", "taskpane", "assets"))) {
    if (icon.endsWith(".png")) assets[`assets/${icon}`] = read("taskpane", "assets", icon);
  }
  return assets;
}

export function sandboxAssets(): Assets {
  return {
    "index.html": read("sandbox", "index.html"),
    "icon-32.png": read("taskpane", "assets", "icon-32.png"),
  };
}
