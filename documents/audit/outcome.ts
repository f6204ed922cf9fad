import { CellError } from "../../functions/boundary/cells";
import { inUnits } from "../../functions/boundary/units";
import type { Translate } from "../../functions/message";
import { cellText } from "../workbook/cell-text";
import type { Case } from "./evaluated-call";
import { TEXTS } from "./explain-texts";

export function errorText({ code, message }: CellError, t: Translate): string {
  return message ? t(message) : t(TEXTS.inputError, { code });
}

/** A case's result with the symbol and unit of the step that gave it, or the reason that it has none. */
export function outcomeOf({ account }: Case, t: Translate): { answered: boolean; text: string } {
  if (!account) return { answered: false, text: t(TEXTS.blankCase) };
  if (account instanceof CellError) return { answered: false, text: errorText(account, t) };
  const { result, steps, units } = account;
  if (result instanceof CellError) return { answered: false, text: errorText(result, t) };
  for (const { symbol, result: quantity } of [...steps].reverse()) {
    if (typeof quantity !== "number" && typeof quantity !== "object") continue;
    const { value, label } = inUnits(quantity, units);
    if (value === result)
      return { answered: true, text: `${symbol && `${symbol} = `}${cellText(result, label)}` };
  }
  return { answered: true, text: cellText(result) };
}
