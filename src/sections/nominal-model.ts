import type { Trace } from "../trace";
import { elasticPlastic, parabolaRectangle } from "./materials";
import { areaOf, regionsOf, type Section } from "./shapes";
import type { Part } from "./strain-plane";

const SOURCE = "Método de las directrices, 2.3";

const STEEL_LIMIT = 0.01;
/** A tube confines its concrete, which then lasts as long as the steel. */
const CONCRETE_LIMIT: Record<Section["shape"], number> = { rectangle: 0.0035, tube: 0.01 };

/** A section with the material laws of the directrix method: nominal strengths, no resistance factors. */
export function nominalModel(section: Section, trace?: Trace): Part[] {
  const { fc, fy, Es } = section;
  const { concrete, steel } = regionsOf(section);
  const peak = 0.85 * fc;
  if (trace) {
    traceAreas(section, areaOf(concrete), areaOf(steel), trace);
    trace({
      name: "concretePeak",
      symbol: "σc",
      formula: "0.85·{f'c}",
      values: { "f'c": [fc, "stress"] },
      result: [peak, "stress"],
      clause: SOURCE,
    });
    trace({
      name: "yieldStrain",
      symbol: "εy",
      formula: "{fy} / {Es}",
      values: { fy: [fy, "stress"], Es: [Es, "stress"] },
      result: fy / Es,
      clause: SOURCE,
    });
  }
  return [
    part(concrete, parabolaRectangle(peak, CONCRETE_LIMIT[section.shape])),
    part(steel, elasticPlastic(fy, Es, STEEL_LIMIT)),
  ];
}

function part({ rectangles, layers }: Omit<Part, "material">, material: Part["material"]): Part {
  return { rectangles, layers, material };
}

function traceAreas(section: Section, Ac: number, Ast: number, trace: Trace): void {
  const outline = { b: [section.b, "size"], h: [section.h, "size"], Ac: [Ac, "area"] } as const;
  const { concrete, steel, values } =
    section.shape === "tube"
      ? ({
          concrete: "({b} − 2·{t})·({h} − 2·{t})",
          steel: "{b}·{h} − {Ac}",
          values: { ...outline, t: [section.t, "size"] },
        } as const)
      : ({
          concrete: "{b}·{h}",
          steel: "{As} + {As'}",
          values: { ...outline, As: [section.As, "area"], "As'": [section.Asp, "area"] },
        } as const);
  const clause = SOURCE;
  trace({ name: "concreteArea", symbol: "Ac", formula: concrete, values, result: [Ac, "area"], clause });
  trace({ name: "steelArea", symbol: "Ast", formula: steel, values, result: [Ast, "area"], clause });
}
