// The files of a build that are not bundles.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addressedFiles } from "../cli/manifest";
import { FRAME_SCRIPT } from "../taskpane/delivery/frame-script";

export { DEVELOPMENT_URL, hostingAddress, manifestFor } from "../cli/manifest";

export type Assets = Record<string, string | Buffer>;

const read = (...path: string[]): Buffer => readFileSync(join(__dirname, "..", ...path));

/** `build` changes with any script, and goes in their addresses so that no cache answers with an earlier one. */
export function addinAssets(address: string, build: string = "source"): Assets {
  const assets: Assets = {
    ...addressedFiles(address),
    "taskpane.html": read("taskpane", "taskpane.html"),
    "latest.js": `document.write('<script src="taskpane.js?v=${build}"></script>');\n`,
    "delivery.html": read("taskpane", "delivery", "delivery.html")
      .toString()
      .replace("{build}", build)
      .replace("{frameScript}", `sha256-${createHash("sha256").update(FRAME_SCRIPT).digest("base64")}`),
  };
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
