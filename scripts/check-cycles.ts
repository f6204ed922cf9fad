// Part of `npm run lint`: no file or folder may import, through its neighbours, from itself.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { ROOT } from "../cli/package";

const FOLDERS = ["src", "functions", "importers", "documents", "taskpane", "sandbox", "cli"];

/** Between the files and folders that share a parent: what each one imports from. */
const imports = new Map<string, Set<string>>();

for (const folder of FOLDERS) {
  for (const name of readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })) {
    if (!/\.tsx?$/.test(name)) continue;
    const file = join(ROOT, folder, name);
    for (const [, path = ""] of readFileSync(file, "utf8").matchAll(/ from "(\.[^"]*)"/g)) {
      const target = [".ts", ".tsx", "/index.ts"]
        .map((end) => join(dirname(file), path + end))
        .find(existsSync);
      const [own = [], other = []] = [file, target ?? file].map((one) => relative(ROOT, one).split(sep));
      const depth = own.findIndex((part, at) => part !== other[at]) + 1;
      const [from, to] = [own.slice(0, depth).join("/"), other.slice(0, depth).join("/")];
      if (depth > 0) imports.set(from, (imports.get(from) ?? new Set<string>()).add(to));
    }
  }
}

const cleared = new Set<string>();

function visit(node: string, path: readonly string[]): void {
  if (path.includes(node)) {
    console.error(`Import cycle: ${[...path.slice(path.indexOf(node)), node].join(" → ")}`);
    process.exitCode = 1;
  } else if (!cleared.has(node)) {
    for (const next of imports.get(node) ?? []) visit(next, [...path, node]);
    cleared.add(node);
  }
}

for (const node of imports.keys()) visit(node, []);
