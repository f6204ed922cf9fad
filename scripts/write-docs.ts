import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CODE_PAGES, withCodeTables } from "./code-tables";
import { referencePages } from "./reference";

for (const [path, text] of referencePages()) {
  const file = join(__dirname, "..", path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

for (const [path, language] of CODE_PAGES) {
  const file = join(__dirname, "..", path);
  writeFileSync(file, withCodeTables(readFileSync(file, "utf8"), language));
}
