// Steps that the nonlinear methods share.
import type { Quantity } from "../quantity";
import { topFormula, type Bending } from "../sections/bending";
import { highestStrain, tensionLoad } from "../sections/equilibrium";
import { stressAt } from "../sections/materials";
import type { BendingState, MomentCurvature } from "../sections/moment-curvature";
import { areaOf } from "../sections/regions";
import { integrate, Response, type Part } from "../sections/strain-plane";
import type { Step, Trace } from "../trace";
import { GEOMETRIC, MECHANICAL } from "./column";
import type { EndLimits } from "./end-sections";

const clause = MECHANICAL;

type Sum = Pick<Step, "formula" | "values">;

/** Without softening, the squash load has both materials at the first strain limit. */
function squashFormula({ parts, softens }: MomentCurvature, trace: Trace): Sum {
  const [concrete, steel] = parts;
  if (softens || !concrete || !steel) return {};
  const stress = ({ material }: Part): Quantity => [stressAt(material, highestStrain(parts, 0)), "stress"];
  trace({ name: "squashConcreteStress", symbol: "σc,0", result: stress(concrete), clause });
  trace({ name: "squashSteelStress", symbol: "σs,0", result: stress(steel), clause });
  return {
    formula: "{σc,0}·{Ac} + {σs,0}·{Ast}",
    values: {
      "σc,0": stress(concrete),
      "σs,0": stress(steel),
      Ac: [areaOf(concrete), "area"],
      Ast: [areaOf(steel), "area"],
    },
  };
}

export function traceCurve(curve: MomentCurvature, trace: Trace): void {
  const squash = squashFormula(curve, trace);
  trace({ name: "squashLoad", symbol: "N0", ...squash, result: [curve.squashLoad, "force"], clause });
  if (curve.N < 0)
    trace({ name: "pureTensionLoad", symbol: "Nt", result: [tensionLoad(curve.parts), "force"], clause });
  trace({ name: "ultimateCurvature", symbol: "κu", result: [curve.ultimateCurvature, "curvature"], clause });
  trace({ name: "curveLimit", symbol: "", result: curve.limit(), clause });
}

/** More layers than this are given as one sum. */
const MAX_LAYERS = 12;

/** Each layer's force, and the formulas that add them up. */
function layerSums({ layers, material }: Part, { ε0, κ }: BendingState, trace: Trace): [Sum, Sum] {
  if (layers.length === 0 || layers.length > MAX_LAYERS)
    return [{ formula: "∫σ·dA" }, { formula: "∫σ·y·dA" }];
  const values: Record<string, Quantity> = {};
  const numbers = layers.map(({ area, y }, index) => {
    const i = index + 1;
    const σ = stressAt(material, ε0 + κ * y);
    values[`y${i}`] = [y, "size"];
    values[`Fs${i}`] = [area * σ, "force"];
    trace({
      name: "layerStrain",
      symbol: `εs${i}`,
      formula: `{ε0} + {κ}·{y${i}}`,
      values: { ε0, κ: [κ, "curvature"], [`y${i}`]: [y, "size"] },
      result: ε0 + κ * y,
      clause,
    });
    trace({
      name: "layerForceAtStrain",
      symbol: `Fs${i}`,
      formula: `{As${i}}·{σs${i}}`,
      values: { [`As${i}`]: [area, "area"], [`σs${i}`]: [σ, "stress"] },
      result: [area * σ, "force"],
      clause,
    });
    return i;
  });
  const sum = (term: (i: number) => string): Sum => ({ formula: numbers.map(term).join(" + "), values });
  return [sum((i) => `{Fs${i}}`), sum((i) => `{Fs${i}}·{y${i}}`)];
}

/** A converged plane of strain, with what an auditor needs to add its forces up again. */
export function traceState({ model, N }: Bending, state: BendingState, trace: Trace): void {
  const { κ, ε0 } = state;
  const { h } = model.section;
  const parts = κ < 0 ? model.reverse : model.forward;
  const resultants = (some: readonly Part[]): { force: number; moment: number } => {
    const { N: force, M } = integrate(some, ε0, Math.abs(κ), new Response());
    return { force, moment: κ < 0 ? -M : M };
  };
  const [concrete, steel] = [resultants(parts.slice(0, -1)), resultants(parts.slice(-1))];
  const values = {
    ε0,
    κ: [κ, "curvature"],
    h: [h, "size"],
    ysup: [model.top, "size"],
    N: [N, "force"],
    Fc: [concrete.force, "force"],
    Fs: [steel.force, "force"],
    Mcon: [concrete.moment, "moment"],
    Ms: [steel.moment, "moment"],
  } as const;
  const step = { values, clause };
  const above = topFormula(model);
  const below = model.top === h / 2 ? above : `({h} − ${above})`;
  trace({ name: "sectionCurvature", symbol: "κ", result: values.κ, clause });
  trace({ name: "centreStrain", symbol: "ε0", result: ε0, clause });
  trace({
    name: "topStrain",
    symbol: "εsup",
    formula: `{ε0} + {κ}·${above}`,
    result: ε0 + κ * model.top,
    ...step,
  });
  trace({
    name: "bottomStrain",
    symbol: "εinf",
    formula: `{ε0} − {κ}·${below}`,
    result: ε0 - κ * (h - model.top),
    ...step,
  });
  trace({ name: "concreteResultant", symbol: "Fc", formula: "∫σ·dA", result: values.Fc, clause });
  trace({ name: "concreteResultantMoment", symbol: "Mcon", formula: "∫σ·y·dA", result: values.Mcon, clause });
  const bars = model.forward.at(-1);
  const [force, moment] = bars ? layerSums(bars, state, trace) : [];
  trace({ name: "steelResultant", symbol: "Fs", ...force, result: values.Fs, clause });
  trace({ name: "steelResultantMoment", symbol: "Ms", ...moment, result: values.Ms, clause });
  const residual = [state.N - N, "force"] as const;
  trace({ name: "axialResidual", symbol: "ΔN", formula: "{Fc} + {Fs} − {N}", result: residual, ...step });
  trace({
    name: "internalMoment",
    symbol: "M",
    formula: "{Mcon} + {Ms}",
    result: [state.M, "moment"],
    ...step,
  });
}

export function traceEndSection({ state, largest, isFarEnd }: EndLimits, ratio: number, trace: Trace): void {
  trace({
    name: "firstOrderMoment",
    symbol: "M1",
    formula: isFarEnd ? "{M} / {r}" : "{M}",
    values: { M: [state.M, "moment"], r: ratio },
    result: [largest, "moment"],
    clause: GEOMETRIC,
  });
}
