// Steps as the table that the page and Word both set.
import type { Language } from "../../functions/language";
import { operator, type Boxes } from "../typeset/boxes";
import { stepHeading, stepLines } from "../typeset/step";
import { symbolBoxes } from "../typeset/symbols";
import type { StepsPart, TablePart } from "./document";

/** In characters. An equation on the line of the text wraps by itself. */
const EQUATION_WIDTH = { plain: 54, dense: 200 };

export function stepsTable(
  { title, steps, units, isDense = false }: StepsPart,
  language: Language,
): TablePart {
  return {
    kind: "table",
    header: [title, ""],
    widths: isDense ? [42, 58] : [32, 68],
    isDense,
    rows: steps.map((step) => {
      const { title: purpose, verdict } = stepHeading(step, language);
      return [
        { text: purpose + verdict, clause: step.clause },
        { equation: stepLines(step, units, EQUATION_WIDTH[isDense ? "dense" : "plain"]) },
      ];
    }),
  };
}

export const symbolsBoxes = (symbols: readonly string[]): Boxes =>
  symbols.flatMap((symbol, at) => [...(at > 0 ? [operator(";")] : []), ...symbolBoxes(symbol)]);
