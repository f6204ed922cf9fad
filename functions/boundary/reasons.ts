import type { NoAnswer } from "../../src/no-answer";
import { quoted } from "./cells";
import { formatQuantity, type UnitSystem } from "./units";
import { fill, type Text } from "../language";
import { REASONS } from "../texts/results";

export function explainReason({ reason, values, clause }: NoAnswer, units: UnitSystem): Text {
  const show = (key: string): string => {
    const value = values[key];
    if (typeof value === "string") return quoted(value);
    return value === undefined ? key : formatQuantity(value, units, 6);
  };
  const cited = clause ? ` (${clause})` : "";
  // Each language is written only when read: a call needs one, and a range can fail in every row.
  return {
    get es() {
      return fill(REASONS[reason].es, show) + cited;
    },
    get en() {
      return fill(REASONS[reason].en, show) + cited;
    },
  };
}
