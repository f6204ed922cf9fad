import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UNCONFIRMED_RULES } from "../../functions/texts/editions";
import { referencePages } from "../../scripts/reference";
import { STOREY_CODES } from "../../src/codes/editions";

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

test.each(STOREY_CODES.map(({ name }) => name))(
  "the page of codes lists the unconfirmed rules of %s",
  (name) => {
    const [, section] = read("docs/codes.md").split(`\n## ${name}\n`);
    const listed = section.split("\n## ")[0].split("Unconfirmed:")[1].trim().split("\n");
    expect(listed).toEqual(UNCONFIRMED_RULES[name].map(({ en }) => `- ${en}`));
  },
);
