import type { Trace } from "../trace";
import { elasticPlastic, parabolaRectangle } from "./materials";
import { regionsOf } from "./regions";
import { traceAreas } from "./section-trace";
import { isReinforced, type Section } from "./shapes";
import type { Part } from "./strain-plane";

const SOURCE = "Método de las directrices, 2.3";

const STEEL_LIMIT = 0.01;
/** A tube confines its concrete, which then lasts as long as the steel. */
const CONCRETE_LIMIT = { reinforced: 0.0035, tube: 0.01 };

/** A section with the material laws of the directrix method: nominal strengths, no resistance factors. */
export function nominalModel(section: Section, trace?: Trace): Part[] {
  const { fc, fy, Es } = section;
  const { concrete, steel } = regionsOf(section);
  const peak = 0.85 * fc;
  if (trace) {
    traceAreas(section, trace);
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
    part(concrete, parabolaRectangle(peak, CONCRETE_LIMIT[isReinforced(section) ? "reinforced" : "tube"])),
    part(steel, elasticPlastic(fy, Es, STEEL_LIMIT)),
  ];
}

function part({ rectangles, discs, layers }: Omit<Part, "material">, material: Part["material"]): Part {
  return { rectangles, discs, layers, material };
}
