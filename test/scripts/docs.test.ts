import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CODE_PAGES, withCodeTables } from "../../scripts/code-tables";
import { referencePages } from "../../scripts/reference";

const ROOT = join(__dirname, "..", "..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(referencePages())("%s is current (npm run docs)", (path, text) => {
  expect(read(path)).toBe(text);
});

test("every link between pages leads to a file", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => join("docs", name)),
  ];
  const targets = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
    );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
});

test.each(CODE_PAGES)("the tables of %s are current (npm run docs)", (path, language) => {
  expect(read(path)).toBe(withCodeTables(read(path), language));
});
