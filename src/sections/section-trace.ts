import type { Trace } from "../trace";
import { isReinforced, type Section } from "./section";
import { grossArea, outlineOf, shapeOf, steelArea } from "./shapes";

export const MATERIALS_CLAUSE = "Método de las directrices, 2.3";

export function traceAreas(section: Section, trace: Trace): void {
  const { b, h } = section;
  const outline = outlineOf(section);
  const Ast = steelArea(section);
  const net = !isReinforced(section) || section.deduct === true;
  const clause = MATERIALS_CLAUSE;
  trace({
    name: "steelArea",
    symbol: "Ast",
    ...shapeOf(section).steelFormula(section),
    result: [Ast, "area"],
    clause,
  });
  trace({
    name: "concreteArea",
    symbol: "Ac",
    formula: `${outline.hasDiameter ? outline.areaFormula.replace("{h}", "{D}") : outline.areaFormula}${net ? " − {Ast}" : ""}`,
    values: { ...outline.vertices, b: [b, "size"], h: [h, "size"], D: [h, "size"], Ast: [Ast, "area"] },
    result: [grossArea(section) - (net ? Ast : 0), "area"],
    clause,
  });
}
