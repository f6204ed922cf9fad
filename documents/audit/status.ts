import type { Translate } from "../../functions/message";
import { statusText } from "../../functions/texts/status";
import { cellText } from "../workbook/cell-text";
import type { Chosen } from "./chosen";

export const cellUnder = ({ headers, shown }: Chosen, header: string): string =>
  cellText(shown[headers.indexOf(header)] ?? null);

/** A row's `estado`. Empty for a function that gives none. */
export function statusOf(chosen: Chosen, t: Translate): string {
  return t(statusText(cellUnder(chosen, "estado")));
}
