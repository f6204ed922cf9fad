// The files of a build that are not bundles.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { manifestFor } from "../cli/manifest";
import { LANGUAGES } from "../functions/language";
import { metadata, METADATA_FILES } from "../functions/metadata";

export { DEVELOPMENT_URL, hostingAddress, manifestFor } from "../cli/manifest";

export type Assets = Record<string, string | Buffer>;

const read = (...path: string[]): Buffer => readFileSync(join(__dirname, "..", ...path));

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
