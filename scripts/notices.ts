// The licences of the libraries that a bundle carries, which must travel with it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

function installed(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return dirname(from) === from ? undefined : installed(name, dirname(from));
}

/** These are published as one bundle, so their dependencies are inside their own files. */
const PREBUNDLED = ["docx"];

function withDependencies(folder: string, found: Set<string>): void {
  found.add(folder);
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const dependency = name.startsWith("@types/") ? undefined : installed(name, folder);
    if (dependency && !found.has(dependency)) withDependencies(dependency, found);
  }
}

function noticeOf(folder: string): string {
  const { name, version, license = "see below" } = manifestOf(folder);
  // Its licence covers only use with Microsoft 365; pages load it from Microsoft.
  if (name === "@microsoft/office-js")
    throw new Error("The npm copy of office.js must stay out of the bundles.");
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name),
  );
  const texts = files.map((file) => readFileSync(join(folder, file.name), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** `modules` are the absolute paths of the files that went into the bundles. */
export function notices(modules: Iterable<string>): string {
  const folders = new Set<string>();
  for (const path of modules) {
    const [folder] = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? [];
    if (folder) folders.add(folder);
  }
  for (const folder of [...folders])
    if (PREBUNDLED.includes(manifestOf(folder).name)) withDependencies(folder, folders);
  const all = [...new Set([...folders].map(noticeOf))].sort();
  return `${["Esbeltez includes these libraries, each under its own licence.", ...all].join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
