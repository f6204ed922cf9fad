import type { Quantities } from "../quantity";
import type { Trace } from "../trace";
import { grossArea, isReinforced, isRound, steelArea, type Section } from "./shapes";

export const MATERIALS_CLAUSE = "Método de las directrices, 2.3";

function steelFormula(section: Section): { formula: string; values: Quantities } {
  const { b, h } = section;
  switch (section.shape) {
    case "rectangle":
      return { formula: "{As} + {As'}", values: { As: [section.As, "area"], "As'": [section.Asp, "area"] } };
    case "bars":
      return {
        formula: "(2·{nb} + 2·{nh} − 4)·{Ab}",
        values: { nb: section.nb, nh: section.nh, Ab: [section.barArea, "area"] },
      };
    case "circle":
      return { formula: "{n}·{Ab}", values: { n: section.n, Ab: [section.barArea, "area"] } };
    case "tube":
      return {
        formula: "2·{t}·({b} + {h} − 2·{t})",
        values: { b: [b, "size"], h: [h, "size"], t: [section.t, "size"] },
      };
    case "roundTube":
      return { formula: "π·{t}·({D} − {t})", values: { D: [h, "size"], t: [section.t, "size"] } };
  }
}

export function traceAreas(section: Section, trace: Trace): void {
  const { b, h } = section;
  const Ast = steelArea(section);
  const net = !isReinforced(section) || section.deduct === true;
  const clause = MATERIALS_CLAUSE;
  trace({ name: "steelArea", symbol: "Ast", ...steelFormula(section), result: [Ast, "area"], clause });
  trace({
    name: "concreteArea",
    symbol: "Ac",
    formula: `${isRound(section) ? "π·{D}²/4" : "{b}·{h}"}${net ? " − {Ast}" : ""}`,
    values: { b: [b, "size"], h: [h, "size"], D: [h, "size"], Ast: [Ast, "area"] },
    result: [grossArea(section) - (net ? Ast : 0), "area"],
    clause,
  });
}
