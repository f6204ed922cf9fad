// The steps that show a section's strength: the state that the solver found, worked forward from its neutral axis.
import type { Ledger } from "../../ledger";
import { isSkew, type Outline } from "../../sections/outline";
import type { ReinforcedSection } from "../../sections/section";
import { PolygonOutline } from "../../sections/polygon";
import { barLayoutOf, barsOf, outlineOf, placesBars, shapeOf } from "../../sections/shapes";
import { POSITIVE, type CodeSection, type Strength } from "./code-section";
import { traceInertias, tracePolygonData } from "./polygon-steps";
import { stressText, traceState } from "./state-steps";

/** The data that a section's text holds. */
export function traceSectionData(section: ReinforcedSection, ledger: Ledger, column?: string): void {
  const outline = outlineOf(section);
  const { hasDiameter } = outline;
  if (!hasDiameter) ledger.datum("b", [section.b, "size"], column);
  ledger.datum("h", [section.h, "size"], column);
  if (hasDiameter) ledger.step("width", "b", "{h}", [section.b, "size"], "");
  if (outline instanceof PolygonOutline) tracePolygonData(outline, barsOf(section), ledger, column);
  else ledger.datum("rec", [section.cover, "size"], column);
  for (const [symbol, area] of barLayoutOf(section).areas(section))
    ledger.datum(symbol, [area, "area"], column);
  ledger.datum("f'c", [section.fc, "stress"], column);
  ledger.datum("fy", [section.fy, "stress"], column);
  ledger.datum("Es", [section.Es, "stress"], column);
}

export function traceAreas(coded: CodeSection, ledger: Ledger): void {
  const { section, rules } = coded;
  const steel =
    placesBars(section) && !(coded.outline instanceof PolygonOutline)
      ? `${coded.bars.length}·{Ab}`
      : shapeOf(section).steelFormula(section).formula;
  ledger.step("sectionArea", "Ag", coded.outline.areaFormula, [coded.Ag, "area"], rules.clause);
  ledger.step("barsArea", "Ast", steel, [coded.Ast, "area"], rules.clause);
}

/** What the steps of a member need of its outline, beyond b and h. */
export function traceOutline(outline: Outline, ledger: Ledger): void {
  if (outline instanceof PolygonOutline) traceInertias(outline, ledger);
}

/** The block and the axial strengths, after `traceAreas`. With `inTension`, the strength in tension too. */
export function traceSection(coded: CodeSection, ledger: Ledger, inTension: boolean = false): void {
  const { section, rules, block, factor, factored } = coded;
  const { clause } = rules;
  rules.block(section, coded.printing, factored, ledger);
  ledger.step("designYieldStrain", "εy", "{fyd} / {Es}", coded.εy, clause);
  const concrete = `${stressText(coded, POSITIVE)}·${coded.deducts ? "({Ag} − {Ast})" : "{Ag}"}`;
  const steel = `{fyd}, {Es}·{${coded.parabola ? "εc2" : block.εc3 === undefined ? "εcu" : "εc3"}}`;
  ledger.step("axialStrength", "P0", `${concrete} + min(${steel})·{Ast}`, [coded.P0, "force"], clause);

  const cap = factored ? rules.axialCap : undefined;
  const share = cap?.[section.transverse === "spiral" ? "spiral" : "ties"];
  const formula = cap
    ? `${share}·${factor.compression}·(${concrete} + min(${steel}, ${cap.steelStress} MPa)·{Ast})`
    : `${factor.compression}·{P0}`;
  ledger.step("maxAxialLoad", "PR,max", formula, [coded.maxLoad, "force"], cap?.clause ?? clause);
  if (!inTension) return;
  const φ = Number((coded.minLoad / (-block.fyd * coded.Ast)).toPrecision(12));
  ledger.step("maxTensileLoad", "PR,min", `−${φ}·{fyd}·{Ast}`, [coded.minLoad, "force"], clause);
}

type Named = readonly [symbol: string, value: number];

/** Ends in {MR}, the design moment in the plane of bending, and in {MR,y} too where the neutral axis is skew. */
export function traceUnderLoad(
  coded: CodeSection,
  strength: Strength,
  [symbol, P]: Named,
  ledger: Ledger,
): void {
  const { φ, Pn, Mn, Mny, direction } = strength;
  const { clause } = coded.rules;
  traceState(coded, strength, ledger);
  ledger.step("loadResidual", "ΔP", `{φ}·{Pn} − {${symbol}}`, [φ * Pn - P, "force"], clause);
  if (direction.cos === 0) ledger.step("designStrength", "MR", "{φ}·{Mn,b}", [φ * Mny, "moment"], clause);
  else ledger.step("designStrength", "MR", "{φ}·{Mn}", [φ * Mn, "moment"], clause);
  if (isSkew(direction)) ledger.step("designStrength", "MR,y", "{φ}·{Mn,b}", [φ * Mny, "moment"], clause);
}

/** Ends in {PR}, the design load at this eccentricity, before the cap. */
export function traceEccentric(
  coded: CodeSection,
  strength: Strength,
  [symbol, e]: Named,
  ledger: Ledger,
): void {
  const { φ, Pn, Mn, Mny, direction } = strength;
  const { clause } = coded.rules;
  traceState(coded, strength, ledger);
  const [formula, residual] =
    direction.cos === 0
      ? [`{Mn,b} − abs({${symbol}})·{Pn}`, Mny - Math.abs(e) * Pn]
      : [`{Mn} − {${symbol}}·{Pn}`, Mn - e * Pn];
  ledger.step("eccentricityResidual", "ΔM", formula, [residual, "moment"], clause);
  ledger.step("designLoad", "PR", "{φ}·{Pn}", [φ * Pn, "force"], clause);
}

/** Ends in the design load of a point of the interaction diagram. */
export function traceDiagramPoint(
  coded: CodeSection,
  { strength, PR }: { strength: Strength; PR: number },
  ledger: Ledger,
): void {
  traceState(coded, strength, ledger);
  ledger.step("designLoad", "PR", "min({φ}·{Pn}, {PR,max})", [PR, "force"], coded.rules.clause);
}
