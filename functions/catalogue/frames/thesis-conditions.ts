// The options that vary the frames of the slenderness thesis.
import type { ThesisConditions } from "../../../src/frames/regular";
import { KGF, KGF_PER_CM2 } from "../../../src/quantity";
import { badInput } from "../../boundary/cells";
import { optional, type Values } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { PLAUSIBLE, sectionSize } from "../shared-arguments";
import { base, crackingFactor } from "./generator";

/** The thesis's loads and concrete, in newtons and millimetres: 2 tf/m, 5 tf and 200 kgf/cm². */
export const THESIS = { w: 2 * KGF, F: 5000 * KGF, fc: 200 * KGF_PER_CM2 };

const ANY_MODULUS = [PLAUSIBLE.concreteModulus[0], PLAUSIBLE.steelModulus[1]] as const;

export const CONDITIONS = {
  fc: optional(
    quantity(
      "stress",
      POSITIVE,
      {
        es: "f'c, que da E = 14000·√f'c en kgf/cm²; por omisión, 200 kgf/cm².",
        en: "f'c, which gives E = 14000·√f'c in kgf/cm²; by default, 200 kgf/cm².",
      },
      PLAUSIBLE.codeConcreteStrength,
    ),
  ),
  E: optional(
    quantity(
      "stress",
      POSITIVE,
      { es: "Módulo de elasticidad, en vez de fc.", en: "Modulus of elasticity, in place of fc." },
      ANY_MODULUS,
    ),
  ),
  bv: optional(
    sectionSize({ es: "Ancho de las vigas; por omisión, d.", en: "Width of the beams; by default, d." }),
  ),
  hv: optional(
    sectionSize({ es: "Peralte de las vigas; por omisión, d.", en: "Depth of the beams; by default, d." }),
  ),
  base,
  factorColumnas: crackingFactor({
    es: "Factor de agrietamiento de las columnas.",
    en: "Cracking factor of the columns.",
  }),
  factorVigas: crackingFactor({
    es: "Factor de agrietamiento de las vigas.",
    en: "Cracking factor of the beams.",
  }),
};

export function conditionsOf(
  { fc, E, bv, hv, base, factorColumnas, factorVigas }: Values<typeof CONDITIONS>,
  w: number = THESIS.w,
  F: number = THESIS.F,
): ThesisConditions {
  if (fc !== undefined && E !== undefined)
    throw badInput({ es: "Dé fc o E, no ambos.", en: "Give fc or E, not both." });
  const modulus = E ?? 14_000 * Math.sqrt((fc ?? THESIS.fc) / KGF_PER_CM2) * KGF_PER_CM2;
  return { E: modulus, w, F, base, bv, hv, columnFactor: factorColumnas, beamFactor: factorVigas };
}
