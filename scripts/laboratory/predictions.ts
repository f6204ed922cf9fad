// Test over prediction, by each method. A ratio under 1 is unsafe.
import { CellError, type Literal } from "../../functions/boundary/cells";
import { CONSISTENT } from "../../functions/boundary/units";
import { DIRECTRIZ_MU, DIRECTRIZ_NU } from "../../functions/catalogue/nonlinear/directrix";
import { seccion } from "../../functions/catalogue/sections/section-text";
import { eccentricLoad, tubeStrength, type Interaction } from "../../src/codes/composite/beam-column";
import { limitsBroken } from "../../src/codes/composite/limits";
import { isReinforced } from "../../src/sections/section";
import type { Specimen } from "./specimens";

export interface Method {
  readonly label: string;
  readonly ea: string;
  readonly tubesOnly: boolean;
  /** Text says why there is no prediction. */
  ratio(specimen: Specimen): number | string;
}

function ours(options: string, ea: "0" | "L/1000" | "default"): Method {
  return {
    label: `\`${options}\``,
    ea,
    tubesOnly: false,
    ratio(specimen) {
      const { section, Le } = specimen;
      const bow = { "0": 0, "L/1000": Le / 1000, default: "" }[ea];
      const [declared, given, measured, ends] =
        specimen.kind === "tube"
          ? [DIRECTRIZ_NU, specimen.e, specimen.P, specimen.endRatio]
          : [DIRECTRIZ_MU, specimen.N, specimen.M1, 1];
      const args: Literal[] = [
        section,
        given,
        Le,
        bow,
        ends === 1 ? options : `${options}; extremos=${ends}`,
      ];
      const predicted = declared.call(args.map((arg) => [[arg]]))[0]?.[0];
      if (typeof predicted === "number") return measured / predicted;
      return (predicted instanceof CellError && predicted.message?.en) || "No result.";
    },
  };
}

function tubeOf(specimen: Specimen): ReturnType<typeof seccion.read> | undefined {
  try {
    return seccion.read(specimen.section, "seccion", CONSISTENT);
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** With the measured strengths, even past the specification's limits on them. */
function aisc(label: string, interaction: Interaction): Method {
  return {
    label,
    ea: "",
    tubesOnly: true,
    ratio(specimen) {
      const stated = tubeOf(specimen);
      if (!stated || specimen.kind !== "tube" || isReinforced(stated.section))
        return "It is not a valid tube.";
      const { length, force } = stated.units;
      const strength = tubeStrength(stated.section, specimen.Le * length.scale);
      if (!strength) return "Its wall is thinner than AISC 360 permits.";
      const predicted = eccentricLoad(strength, specimen.e * length.scale, specimen.endRatio, interaction);
      return (specimen.P * force.scale) / predicted;
    },
  };
}

export function isWithinAiscLimits(specimen: Specimen): boolean {
  const section = tubeOf(specimen)?.section;
  return section !== undefined && !isReinforced(section) && limitsBroken(section).length === 0;
}

/** What DIRECTRIZ_NU and DIRECTRIZ_MU do with no options, but for `ea`. */
export const MODEL = ours("metodo=modelo", "0");
/** The nearest to a real column: the measured f'c on the curve of EN 1992-1-1, and the customary bow. */
export const GENERAL = ours("metodo=general; concreto=ec2", "L/1000");
export const AISC_H1 = aisc("AISC 360, H1-1", "H1");
export const AISC_PLASTIC = aisc("AISC 360, plastic", "plastic");

export const METHODS: readonly Method[] = [
  MODEL,
  ours("metodo=mirza", "0"),
  ours("metodo=general", "0"),
  ours("metodo=modelo", "default"),
  ours("metodo=general", "L/1000"),
  ours("metodo=modelo; concreto=ec2", "L/1000"),
  ours("metodo=mirza; concreto=ec2", "L/1000"),
  GENERAL,
  AISC_H1,
  AISC_PLASTIC,
];
