// The licences of the libraries that a bundle carries, which must travel with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

function textsIn(folder: string, name: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && name.test(entry.name))
    .map((file) => readFileSync(join(folder, file.name), "utf8").trim());
}

function noticeOf(folder: string): string {
  const { name, version, license = "see below" } = manifestOf(folder);
  // Its licence covers only use with Microsoft 365; pages load it from Microsoft.
  if (name === "@microsoft/office-js")
    throw new Error("The npm copy of office.js must stay out of the bundles.");
  const files = textsIn(folder, /^(licen[cs]e|notice|copying)/i);
  // Some state their licence only in their README.
  const inReadme = textsIn(folder, /^readme\.md$/i).flatMap(
    (text) => /^#+ *licen[cs]e\b[^]*/im.exec(text) ?? [],
  );
  const texts = files.length > 0 ? files : inReadme;
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** `modules` are the absolute paths of the files that went into the bundles. */
export function notices(modules: Iterable<string>): string {
  const folders = new Set<string>();
  for (const path of modules) {
    const [folder] = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? [];
    if (folder) folders.add(folder);
  }
  const all = [...new Set([...folders].map(noticeOf))].sort();
  return `${["Esbeltez includes these libraries, each under its own licence.", ...all].join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
