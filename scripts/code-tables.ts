// The tables of the page of codes, made from the editions.
import type { Language } from "../functions/language";
import { ruleCells, rulesOf } from "../functions/texts/editions";
import { RULE_HEADERS } from "../functions/texts/editions/topics";
import type { StoreyCode } from "../src/codes/design-code";
import { STOREY_CODES } from "../src/codes/editions";

export const CODE_PAGES: readonly (readonly [path: string, language: Language])[] = [
  ["docs/codes.md", "en"],
  ["docs/es/normas.md", "es"],
];

const MARK = "<!-- prettier-ignore -->";

const line = (cells: readonly string[]): string => `| ${cells.join(" | ").replaceAll("*", "\\*")} |\n`;

function tableOf(code: StoreyCode, language: Language): string {
  const rows = [
    RULE_HEADERS.map((header) => header[language]),
    RULE_HEADERS.map(() => "---"),
    ...rulesOf(code).map((rule) => ruleCells(rule, language)),
  ];
  return `${MARK}\n${rows.map(line).join("")}`;
}

/** The page, with each edition's section ending in its table. What precedes the table is kept. */
export function withCodeTables(page: string, language: Language): string {
  const sections = page.split(/\n(?=## )/);
  for (const code of STOREY_CODES) {
    const index = sections.findIndex((section) => section.startsWith(`## ${code.name}\n`));
    const prose = sections[index]?.split(MARK)[0];
    if (prose === undefined) throw new Error(`The page of codes needs a section "## ${code.name}".`);
    sections[index] = `${prose.trimEnd()}\n\n${tableOf(code, language)}`;
  }
  return sections.join("\n");
}
