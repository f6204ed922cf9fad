// The stress-strain laws with which a code's check analyses a column.
import type { Ledger } from "../../ledger";
import { PARABOLA_PEAK_STRAIN } from "../../sections/materials";
import type { Laws } from "../../sections/section-model";
import type { DesignCode } from "../design-code";
import { STIFFNESS_FACTOR } from "../storey-check";
import type { CodeSection } from "../strength/code-section";
import type { ColumnPlane } from "./column";
import { creepRatio } from "./eurocode";
import { EC2, γcE } from "./eurocode-clauses";

/** fcm − fck in EN 1992-1-1 table 3.1, in MPa. */
const MEAN_MARGIN = 8;

/** The clause that sends a column to a nonlinear analysis. */
export function generalClause({ column: rules }: DesignCode): string {
  return rules.method === "magnifier"
    ? (rules.maxSlendernessClause ?? rules.magnifierClause)
    : `${EC2} 5.8.6`;
}

export function designMaterials(plane: ColumnPlane, { section, block }: CodeSection, ledger?: Ledger): Laws {
  const { code, Ec } = plane;
  const clause = generalClause(code);
  const φef = creepRatio(plane, ledger);
  const isEurocode = code.column.method === "eurocode";
  const factor = isEurocode ? 1 : STIFFNESS_FACTOR;
  const [peak, fyd] = [factor * block.σc, factor * block.fyd];
  ledger?.step("analysisConcreteStress", "σc,a", "", [peak, "stress"], clause);
  ledger?.step("analysisSteelStress", "fy,a", "", [fyd, "stress"], clause);

  if (isEurocode) {
    // 5.8.6(3): eq. 3.14 with fcd for fcm and Ecm/γcE for Ecm. Its strains stay those of the concrete's class.
    const fcm = section.fc + MEAN_MARGIN;
    const γc = fcm / peak;
    ledger?.step("analysisModulus", "Ec,a", `{Ec} / ${γcE}`, [Ec / γcE, "stress"], clause);
    const steel = { γs: section.fy / fyd, εsu: Infinity };
    return { concrete: "sargin", α: fcm / section.fc, γc, Ec: (γc * Ec) / γcE, φef, ...steel };
  }

  // These codes give no laws. The magnifier's φK lowers every stress, and so every stiffness, of a parabola that
  // starts no stiffer than the code's Ec and of elastic-plastic steel.
  const stretch = Math.max(1, (2 * block.σc) / PARABOLA_PEAK_STRAIN / Ec);
  const modulus = (2 * peak) / (PARABOLA_PEAK_STRAIN * stretch);
  const formula = `min(2·{σc,a} / ${PARABOLA_PEAK_STRAIN}, ${factor}·{Ec})`;
  ledger?.step("analysisModulus", "Ec,a", formula, [modulus, "stress"], clause);
  const εy = block.fyd / section.Es;
  const FAR = 1; // A strain that no bar reaches before the concrete crushes.
  return {
    α: peak / section.fc,
    εcu: block.εcu,
    φef: stretch * (1 + φef) - 1,
    steel: [[-FAR, -fyd], [-εy, -fyd], [0, 0], [εy, fyd], [FAR, fyd]], // prettier-ignore
  };
}
