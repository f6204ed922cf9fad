import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { reference, REFERENCE_FILES } from "../../scripts/reference";

const ROOT = join(__dirname, "..", "..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(Object.entries(REFERENCE_FILES))("the %s reference is current (npm run docs)", (language, path) => {
  expect(read(path)).toBe(reference(language));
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
