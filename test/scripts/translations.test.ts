import { readFileSync } from "node:fs";
import { join } from "node:path";

const PAIRS = [
  ["columns.md", "es/columnas.md"],
  ["codes.md", "es/normas.md"],
  ["import.md", "es/importar.md"],
];

const read = (path) => readFileSync(join(__dirname, "..", "..", "docs", path), "utf8");

/** A heading's level, a table row's width, a list's item or a paragraph. */
function kindOf(line) {
  if (line.startsWith("|")) return `row of ${line.split(/(?<!\\)\|/).length - 2}`;
  return /^(#+|-|\d+\.) /.exec(line)?.[1] ?? "text";
}

/** What a translation keeps of a line. Word order is free, and thousands are set off by a comma or a space. */
function factsOf(line) {
  const text = line.replace(/\]\([^)]*\)/g, "]").replace(/(?<=\d)[, ](?=\d{3}(?!\d))/g, "");
  const sorted = (pattern) => (text.match(pattern) ?? []).sort();
  return [kindOf(line), ...sorted(/\d+(\.\d+)*/g), ...sorted(/`[^`]+`/g)].join(" ");
}

const linesOf = (page) => page.split("\n").filter((line) => line.trim() !== "");

describe.each(PAIRS)("docs/%s and docs/%s", (english, spanish) => {
  test("have the same headings, rows, numbers and names, line by line", () => {
    const [original, translation] = [linesOf(read(english)), linesOf(read(spanish))];
    const first = original.findIndex((line, index) => factsOf(line) !== factsOf(translation[index] ?? ""));
    // The first pair of lines that differ, so that a failure says what to translate.
    expect(first < 0 ? [] : [original[first], translation[first]]).toEqual([]);
    expect(translation).toHaveLength(original.length);
  });

  test("link to each other", () => {
    expect(read(english)).toContain(`](${spanish})`);
    expect(read(spanish)).toContain(`](../${english})`);
  });
});

test("a changed figure, name, level or width counts as a difference, and wording does not", () => {
  const line = "| `lu` | Up to 1.5, in 200,000 rows |";
  expect(factsOf("| `lu` | En 200 000 filas, hasta 1.5 |")).toBe(factsOf(line));
  for (const changed of [line.replace("1.5", "1.4"), line.replace("lu", "k"), `${line} more |`])
    expect(factsOf(changed)).not.toBe(factsOf(line));
  expect(factsOf("## Limits")).not.toBe(factsOf("### Límites"));
});
