import { UNCONFIRMED_RULES } from "../../functions/texts/editions";
import type { Translate } from "../../functions/message";
import type { Part } from "./document";
import { TEXTS } from "./texts";

export function unconfirmedParts(code: string, t: Translate): Part[] {
  const rules = UNCONFIRMED_RULES[code] ?? [];
  if (rules.length === 0) return [];
  return [
    { kind: "subheading", text: t(TEXTS.unconfirmed, { code }) },
    { kind: "paragraph", text: t(TEXTS.unconfirmedHelp) },
    { kind: "table", widths: [100], rows: rules.map((rule) => [t(rule)]) },
  ];
}
