// The study's first approach: what NTC-2004 lets a column carry at a given eccentricity, on nominal values.
import { ntc2004 } from "../codes/editions/ntc-2004";
import type { Printing } from "../codes/printing";
import { CodeSection, POSITIVE } from "../codes/strength/code-section";
import { traceState } from "../codes/strength/state-steps";
import { traceAreas, traceSection, traceSectionData } from "../codes/strength/steps";
import { Ledger } from "../ledger";
import { NoAnswer } from "../no-answer";
import { atLeast, atMost } from "../numerics/compare";
import { findRoot } from "../numerics/root";
import type { ReinforcedSection } from "../sections/section";
import { outlineOf } from "../sections/shapes";
import { criticalLoad, grossRigidity } from "../stability/member";
import type { Trace } from "../trace";
import { study } from "./clauses";
import { strengthDimension, type EccentricColumn } from "./random-column";

const MAGNIFIER = "NTC-2004 1.4.2.2";
const SHORT_BELOW = 22;
const MAX_SLENDERNESS = 100;
const φK = 0.75;
/** Table 1.1 has it for every tension failure, pure bending included. */
const FR_TENSION = 0.8;

function nominal(section: ReinforcedSection, printing: Printing): CodeSection {
  return new CodeSection(section, ntc2004.strength, printing, false);
}

/** Infinite where the section needs tension to balance, so that every compression is on the compression side. */
function balanceOf(coded: CodeSection): number {
  const { Pn, Mn } = coded.resultants(POSITIVE, coded.depthAtStrain(POSITIVE, coded.εy));
  return Pn > 0 ? Mn / Pn : Infinity;
}

/** Of the short column with its nominal values (8.1.2). */
export function balancedEccentricity(section: ReinforcedSection, printing: Printing): number {
  return balanceOf(nominal(section, printing));
}

export interface DesignRules {
  readonly printing: Printing;
  readonly βd: number;
  /** Whether NTC's least eccentricity applies. The study leaves it out. */
  readonly leastEccentricity: boolean;
}

/** The load at which the magnifier is infinite; itself infinite for a column that counts as short. */
function limitingLoad(
  { section, Le }: EccentricColumn,
  { printing, βd }: DesignRules,
  ledger: Ledger | undefined,
): number {
  const outline = outlineOf(section);
  const [r, radius] = outline.radiusOfGyration(false, false);
  const ratio = Le / r;
  const slender = atLeast(ratio, SHORT_BELOW);
  ledger?.step("slenderness", "Le/r", `{Le} / (${radius})`, ratio, MAGNIFIER);
  ledger?.check("countsAsSlender", `{Le/r} ≥ ${SHORT_BELOW}`, slender, MAGNIFIER);
  if (!slender) return Infinity;
  ledger?.check("magnifierApplies", `{Le/r} ≤ ${MAX_SLENDERNESS}`, atMost(ratio, MAX_SLENDERNESS), MAGNIFIER);
  if (!atMost(ratio, MAX_SLENDERNESS)) throw new NoAnswer("pastMagnifier", { ratio, limit: MAX_SLENDERNESS });

  const Ec = ntc2004.concreteModulus(section.fc, {}, printing, ledger?.trace);
  const Ig = outline.inertia(false);
  ledger?.step("concreteInertia", "Ig", outline.inertiaFormula, [Ig, "inertia"], MAGNIFIER);
  const Pc = criticalLoad(grossRigidity(Ec, Ig, βd, ledger?.citing(MAGNIFIER)), 1, Le);
  ledger?.step("criticalLoad", "Pc", "π²·{EI} / {Le}²", [Pc, "force"], MAGNIFIER);
  return φK * Pc;
}

/**
 * The largest factored load P, or moment in pure bending, with (P, δ·P·e) on the design diagram; Cm = 1.
 * Eq. 4.19 as printed multiplies the strength by δ, so that a column would gain by being slender.
 */
export function designStrength(column: EccentricColumn, rules: DesignRules, trace?: Trace): number {
  const { section, Le } = column;
  const coded = nominal(section, rules.printing);
  const clause = study("4.5.1");
  const ledger = Ledger.on(trace, { Le: [Le, "length"], e: [column.e, "length"], βd: rules.βd });
  if (ledger) {
    traceSectionData(section, ledger);
    traceAreas(coded, ledger);
    traceSection(coded, ledger);
  }
  const finish = (FR: number, strength: number, symbol: "Pn" | "Mn"): number => {
    ledger?.step(
      "studyStrength",
      "Rd",
      `{FR}·{${symbol}}`,
      [FR * strength, strengthDimension(column)],
      clause,
    );
    return FR * strength;
  };

  if (column.e === Infinity) {
    const state = coded.underLoad(POSITIVE, 0);
    if (ledger) traceState(coded, state, ledger);
    ledger?.step("studyFactor", "FR", `${FR_TENSION}`, FR_TENSION, study("tabla 1.1"));
    return finish(FR_TENSION, state.Mn, "Mn");
  }

  const least = ntc2004.minimumMoment(1, section.h, rules.printing);
  const e = rules.leastEccentricity ? Math.max(column.e, least) : column.e;
  const stated = rules.leastEccentricity ? "max({e}, 0.05·{h}, 20 mm)" : "{e}";
  ledger?.step(
    "designEccentricity",
    "ed",
    stated,
    [e, "length"],
    rules.leastEccentricity ? "NTC-2004 2.3.1" : clause,
  );

  // The study takes the mode from the first-order eccentricity, so slenderness never raises FR.
  const eb = balanceOf(coded);
  const compression = atMost(e, eb);
  const FR = compression ? ntc2004.strength.factor(section, coded.Ag).compression : FR_TENSION;
  ledger?.step("balancedEccentricity", "eb", "", [eb, "length"], study("8.1.2"));
  ledger?.check("failsInCompression", "{ed} ≤ {eb}", compression, study("tabla 1.1"));
  ledger?.step("studyFactor", "FR", `${FR}`, FR, study("tabla 1.1"));

  const limit = limitingLoad(column, rules, ledger) / FR;
  const most = Math.min(coded.P0, limit);
  if (e === 0) {
    const formula = limit === Infinity ? "{P0}" : `min({P0}, ${φK}·{Pc} / {FR})`;
    ledger?.step("centredLoad", "Pn", formula, [most, "force"], clause);
    return finish(FR, most, "Pn");
  }

  const excess = (P: number): number => P * e - coded.underLoad(POSITIVE, P).Mn * (1 - P / limit);
  const Pn = findRoot(excess, 0, most, excess(0), most * e);
  if (ledger) {
    const state = coded.underLoad(POSITIVE, Pn);
    const δ = 1 / (1 - Pn / limit);
    traceState(coded, state, ledger);
    ledger.step(
      "nonSwayMagnifier",
      "δ",
      limit === Infinity ? "1" : `1 / (1 − {FR}·{Pn} / (${φK}·{Pc}))`,
      δ,
      MAGNIFIER,
    );
    ledger.step("magnifiedResidual", "ΔM", "{δ}·{Pn}·{ed} − {Mn}", [δ * Pn * e - state.Mn, "moment"], clause);
  }
  return finish(FR, Pn, "Pn");
}
