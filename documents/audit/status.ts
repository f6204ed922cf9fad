import { STATUS, type Status } from "../../functions/catalogue/codes/rows";
import type { Translate } from "../../functions/message";
import { cellText } from "../workbook/cell-text";
import type { Chosen } from "./chosen";

const IN_ENGLISH: Readonly<Record<Status, string>> = {
  invalid: "invalid input",
  incomplete: "incomplete",
  unstable: "unstable",
  stiffen: "stiffen",
  outside: "outside the method",
  fails: "fails",
  tension: "in tension",
  computed: "computed, strength not checked",
  passes: "passes",
  sway: "sway",
  nonSway: "non-sway",
};

export const cellUnder = ({ headers, shown }: Chosen, header: string): string =>
  cellText(shown[headers.indexOf(header)] ?? null);

/** A row's `estado`. Empty for a function that gives none. */
export function statusOf(chosen: Chosen, t: Translate): string {
  const word = cellUnder(chosen, "estado");
  const status = (Object.keys(STATUS) as Status[]).find((key) => STATUS[key] === word);
  return t({ es: word, en: status ? IN_ENGLISH[status] : word });
}
