// The rules that a report's cases used and that were not confirmed in the code's text.
import { doubtfulRules } from "../../functions/texts/editions";
import { RULE_HEADERS, STANDINGS } from "../../functions/texts/editions/topics";
import type { Translate } from "../../functions/message";
import { STOREY_CODES } from "../../src/codes/editions";
import type { Step } from "../../src/trace";
import type { Part } from "./document";
import { TEXTS } from "./texts";

/** `cases` has the recorded steps of each case under this code. Without it, every such rule is listed. */
export function unconfirmedParts(code: string, t: Translate, cases?: readonly (readonly Step[])[]): Part[] {
  const edition = STOREY_CODES.find(({ name }) => name === code);
  const rules = edition ? doubtfulRules(edition, cases) : [];
  if (rules.length === 0) return [];
  return [
    { kind: "subheading", text: t(TEXTS.unconfirmed, { code }) },
    { kind: "paragraph", text: t(TEXTS.unconfirmedHelp) },
    {
      kind: "table",
      header: RULE_HEADERS.map((text) => t(text)),
      widths: [22, 48, 14, 16],
      rows: rules.map(({ title, text, clause, standing }) => [
        t(title),
        t(text),
        clause,
        t(STANDINGS[standing]),
      ]),
    },
  ];
}
