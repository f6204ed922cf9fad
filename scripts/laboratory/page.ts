// Puts the figures and the plot into docs/validation.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { Comparison } from "./comparison";
import { plotSvg } from "./plot";
import { setSection, summaryTable } from "./tables";

const DOCS = join(__dirname, "..", "..", "docs");

/** The page with what lies between the two marks of this name replaced. */
function filled(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- validate: ${name} -->`, `<!-- validate: end of ${name} -->`];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) throw new Error(`docs/validation.md lacks the marks ${open} and ${close}.`);
  return `${page.slice(0, from)}${open}\n\n${text}\n\n${page.slice(to)}`;
}

export async function writePage(comparisons: readonly Comparison[]): Promise<void> {
  const filepath = join(DOCS, "validation.md");
  const summed = filled(readFileSync(filepath, "utf8"), "summary", summaryTable(comparisons));
  const page = filled(summed, "sets", comparisons.map(setSection).join("\n\n"));
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(DOCS, "images", "laboratory.svg"), plotSvg(comparisons));
}
