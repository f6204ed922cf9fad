// Euler's elastic cantilever under axial load, with a force and a moment at its tip that bend it the same way.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast } from "../../numerics/compare";

export const CANTILEVER = "Tesis de esbeltez, ecs. 2.20 a 2.24";

/** A symmetric matrix on the tip's deflection and rotation. */
export type TipMatrix = readonly [m11: number, m12: number, m22: number];

/** Below this α, tan α − α loses more digits than its series does. */
const SMALL = 0.03;

/** The steps name {P}, {L} and {EI}. */
export function tipFlexibility(P: number, L: number, EI: number, ledger?: Ledger): TipMatrix {
  const α = L * Math.sqrt(P / EI);
  const stable = !atLeast(α, Math.PI / 2);
  ledger?.step("loadParameter", "α", "{L}·√({P}/{EI})", α, CANTILEVER);
  ledger?.check("stabilityCheck", "{α} < π/2", stable, CANTILEVER);
  if (!stable) throw new NoAnswer("pastBucklingLoad", { Pu: P, limit: (Math.PI ** 2 * EI) / (4 * L * L) });

  const small = α < SMALL;
  const s = α * α;
  const [deflection, coupling, rotation] = small
    ? [
        1 / 3 + s * (2 / 15 + s * (17 / 315 + (s * 62) / 2835)),
        1 / 2 + s * (5 / 24 + s * (61 / 720 + (s * 277) / 8064)),
        α > 0 ? Math.tan(α) / α : 1,
      ]
    : [(Math.tan(α) - α) / α ** 3, (1 / Math.cos(α) - 1) / s, Math.tan(α) / α];
  const [f11, f12, f22] = [(deflection * L ** 3) / EI, (coupling * L ** 2) / EI, (rotation * L) / EI];
  const [first, second] = small
    ? ["(1/3 + 2·{α}²/15 + 17·{α}⁴/315 + 62·{α}^6/2835)", "(1/2 + 5·{α}²/24 + 61·{α}⁴/720 + 277·{α}^6/8064)"]
    : ["(tan({α}) − {α})/{α}³", "(1/cos({α}) − 1)/{α}²"];
  ledger?.step("tipFlexibility", "f11", `{L}³/{EI}·${first}`, f11, CANTILEVER);
  ledger?.step("tipFlexibility", "f12", `{L}²/{EI}·${second}`, f12, CANTILEVER);
  ledger?.step("tipFlexibility", "f22", α > 0 ? "{L}/{EI}·tan({α})/{α}" : "{L}/{EI}", f22, CANTILEVER);
  return [f11, f12, f22];
}

export function tipStiffness(P: number, L: number, EI: number, ledger?: Ledger): TipMatrix {
  const [f11, f12, f22] = tipFlexibility(P, L, EI, ledger);
  const det = f11 * f22 - f12 * f12;
  ledger?.step("flexibilityDeterminant", "det", "{f11}·{f22} − {f12}²", det, CANTILEVER);
  ledger?.step("tipStiffness", "k11", "{f22} / {det}", f22 / det, CANTILEVER);
  ledger?.step("tipStiffness", "k12", "−{f12} / {det}", -f12 / det, CANTILEVER);
  ledger?.step("tipStiffness", "k22", "{f11} / {det}", f11 / det, CANTILEVER);
  return [f22 / det, -f12 / det, f11 / det];
}
