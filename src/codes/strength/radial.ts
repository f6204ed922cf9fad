// The demand over the strength along a ray from the origin of the interaction surface, as ETABS measures it.
import type { Ledger } from "../../ledger";
import { findRoot } from "../../numerics/root";
import { isSkew } from "../../sections/outline";
import { isIrregular } from "../../sections/shapes";
import type { CodeSection, Strength } from "./code-section";
import { excessOver, middleOf, standsCentred } from "./contour";
import { ORIGIN, type Moment } from "./moment";
import { traceUnderLoad } from "./steps";

/** At an axial limit with no cap the contour of moments is a point, so the search stops this share short of it. */
const SHORT_OF_LIMIT = 1e-10;

/** How far a moment lies outside the contour of the strengths under P, and the point of the contour that it faces. */
function excess(coded: CodeSection, P: number, M: number, My: number): readonly [number, Strength] {
  const isCentred = isIrregular(coded.section) && standsCentred(coded, P);
  return excessOver(coded, P, M, My, isCentred ? ORIGIN : middleOf(coded, P));
}

/**
 * What (P, M, My) must be divided by to lie on the design surface. It is above 1 exactly where the moments pass the
 * strength under P itself. After `traceSection`; the steps name {Pu} and end in {relacion}.
 */
export function radialRatio(
  coded: CodeSection,
  P: number,
  [M, formula]: Moment,
  [My, formulaY]: Moment,
  ledger?: Ledger,
): number {
  const { clause } = coded.rules;
  const at = (scale: number): number => excess(coded, scale * P, scale * M, scale * My)[0];
  const size = Math.hypot(M, My);
  const limit = P < 0 ? coded.minLoad : coded.maxLoad;
  // No moment strength reaches P0 times the sum of the sides.
  const reach = Math.min(
    ((1 - SHORT_OF_LIMIT) * limit) / (P || Number.MIN_VALUE),
    (coded.P0 * (coded.section.b + coded.section.h)) / size,
  );
  const start = Math.min(1, reach);
  const here = reach === Infinity ? 0 : at(start);
  const beyond = here > 0 || reach === Infinity ? here : at(reach);
  if (beyond <= 0) {
    const ratio = P / limit;
    ledger?.step("demandRatio", "relacion", `{Pu} / {PR,${P < 0 ? "min" : "max"}}`, ratio, clause);
    return ratio;
  }

  const scale = here > 0 ? findRoot(at, 0, start, at(0), here) : findRoot(at, start, reach, here, beyond);
  if (!ledger) return 1 / scale;
  const [, strength] = excess(coded, scale * P, scale * M, scale * My);
  const skew = isSkew(strength.direction);
  const demand = My === 0 ? formula : `√((${formula})² + (${formulaY})²)`;
  const residual = scale * size - strength.φ * Math.hypot(strength.Mn, strength.Mny);
  ledger.step("radialScale", "λ", "", scale, clause);
  ledger.step("radialLoad", "Pλ", "{λ}·{Pu}", [scale * P, "force"], clause);
  traceUnderLoad(coded, strength, ["Pλ", scale * P], ledger);
  const resistance = skew ? "√({MR}² + {MR,y}²)" : "abs({MR})";
  ledger.step("radialResidual", "ΔM", `{λ}·${demand} − ${resistance}`, [residual, "moment"], clause);
  ledger.step("demandRatio", "relacion", "1 / {λ}", 1 / scale, clause);
  return 1 / scale;
}
