// A section with its material laws: what the strain-plane integrator takes.
import { NoAnswer } from "../no-answer";
import type { Trace } from "../trace";
import { mander, sargin } from "./concrete-curves";
import { bilinear, parabolaRectangle, polyline, scaled, type CurvePoint, type Material } from "./materials";
import { regionsOf, shell, solid } from "./regions";
import { isReinforced, type Section } from "./section";
import { MATERIALS_CLAUSE, traceAreas } from "./section-trace";
import { part, type Part } from "./strain-plane";

/** What is left out follows the directrix method: nominal strengths, with no creep. */
export interface Laws {
  readonly concrete?: "parabola" | "sargin" | "mander" | readonly CurvePoint[] | undefined;
  readonly steel?: readonly CurvePoint[] | undefined;
  /** The concrete's peak stress over f'c. */
  readonly α?: number | undefined;
  readonly Ec?: number | undefined;
  /** Effective lateral pressure. */
  readonly fl?: number | undefined;
  readonly εcu?: number | undefined;
  readonly εsu?: number | undefined;
  /** The steel's modulus after yield, over Es. */
  readonly hardening?: number | undefined;
  readonly γc?: number | undefined;
  readonly γs?: number | undefined;
  /** Effective creep coefficient. */
  readonly φef?: number | undefined;
}

export const SOURCE_LAWS: Laws = {};

const STEEL_LIMIT = 0.01;
const CONCRETE_LIMIT = 0.0035;
/** A tube confines its concrete, which then lasts as long as the steel. */
const TUBE_CONCRETE_LIMIT = 0.01;

export function yieldStrain({ fy, Es }: Section, { γs = 1 }: Laws): number {
  return fy / γs / Es;
}

/** The steel comes last. */
export function sectionModel(section: Section, laws: Laws = SOURCE_LAWS, trace?: Trace): Part[] {
  const { γc = 1, φef = 0 } = laws;
  const regions = regionsOf(section);
  if (trace) traceAreas(section, trace);
  const { core, cover } = concreteLaws(section, laws, trace);
  const concrete = scaled(core, 1 / γc, 1 + φef);
  const steel = steelLaw(section, laws);
  if (trace) traceFactors(section, laws, concrete, steel, trace);

  const bars = part("steel", regions.steel, steel);
  if (!cover || !isReinforced(section)) return [part("concrete", regions.concrete, concrete), bars];
  if (2 * section.cover >= section.b || bars.layers.length < 2) throw new NoAnswer("noCore");
  return [
    part("concrete", solid(section, section.cover, regions.concrete.layers), concrete),
    part("cover", shell(section, section.cover), scaled(cover, 1 / γc, 1 + φef)),
    bars,
  ];
}

function concreteLaws(section: Section, laws: Laws, trace?: Trace): { core: Material; cover?: Material } {
  const { concrete = "parabola", Ec, fl = 0 } = laws;
  if (typeof concrete !== "string") return { core: within(polyline(concrete), laws.εcu, undefined) };

  const α = laws.α ?? (concrete === "parabola" ? 0.85 : 1);
  const σc = α * section.fc;
  trace?.({
    name: "concretePeak",
    symbol: "σc",
    formula: "{α}·{f'c}",
    values: { α, "f'c": [section.fc, "stress"] },
    result: [σc, "stress"],
    clause: MATERIALS_CLAUSE,
  });
  const inTube = !isReinforced(section);
  const εcu = laws.εcu ?? (inTube ? TUBE_CONCRETE_LIMIT : undefined);
  if (concrete === "parabola") return { core: parabolaRectangle(σc, εcu ?? CONCRETE_LIMIT) };
  if (concrete === "sargin") return { core: sargin({ σc, Ec, εcu }, inTube, trace) };
  return mander({ σc, Ec, εcu: εcu ?? CONCRETE_LIMIT }, fl, trace);
}

function steelLaw({ fy, Es }: Section, { steel, εsu, hardening = 0, γs = 1 }: Laws): Material {
  // Dividing a table's strains too keeps its modulus.
  if (steel) return within(scaled(polyline(steel), 1 / γs, 1 / γs), εsu, εsu);
  return bilinear(fy / γs, Es, εsu ?? STEEL_LIMIT, hardening * Es);
}

function within(law: Material, compression: number = Infinity, tension: number = Infinity): Material {
  return {
    ...law,
    maxStrain: Math.min(law.maxStrain, compression),
    minStrain: Math.max(law.minStrain, -tension),
  };
}

function traceFactors(section: Section, laws: Laws, concrete: Material, steel: Material, trace: Trace): void {
  const { γc = 1, γs = 1, φef = 0, hardening = 0 } = laws;
  const clause = MATERIALS_CLAUSE;
  const values = {
    γc,
    γs,
    φef,
    fy: [section.fy, "stress"],
    Es: [section.Es, "stress"],
    n: hardening,
  } as const;
  if (γc !== 1) {
    const factor = { symbol: "kσ", formula: "1 / {γc}", result: 1 / γc };
    trace({ name: "concreteStressFactor", ...factor, values, clause: "EN 1992-1-1 2.4.2.4" });
  }
  if (φef > 0) {
    const factor = { symbol: "kε", formula: "1 + {φef}", result: 1 + φef };
    trace({ name: "creepStrainFactor", ...factor, values, clause: "EN 1992-1-1 5.8.6" });
  }
  trace({ name: "concreteStrainLimit", symbol: "εcu", result: concrete.maxStrain, clause });
  const formula = γs === 1 ? "{fy} / {Es}" : "{fy} / ({γs}·{Es})";
  trace({ name: "yieldStrain", symbol: "εy", formula, values, result: yieldStrain(section, laws), clause });
  if (hardening > 0) {
    const result = [hardening * section.Es, "stress"] as const;
    trace({ name: "hardeningModulus", symbol: "Esh", formula: "{n}·{Es}", values, result, clause });
  }
  trace({ name: "steelStrainLimit", symbol: "εsu", result: -steel.minStrain, clause });
}
