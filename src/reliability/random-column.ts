// A column as built: the study's second approach, on random materials and sizes.
import { NoAnswer } from "../no-answer";
import { eccentricStrength } from "../nonlinear/eccentric-strength";
import type { Dimension } from "../quantity";
import type { ReinforcedSection } from "../sections/section";
import { grossArea, outlineOf, placesBars, steelArea } from "../sections/shapes";
import type { LimitState } from "./form";
import { marginOf, type Term } from "./margin";
import { standardNormals } from "./random";
import type { Sampler } from "./sampler";
import { PROPERTIES } from "./statistics";
import { valuesAt, type RandomVariable } from "./variables";

/** Pinned, with equal end eccentricities. `e` is infinite in pure bending, and `Le` is 0 for a short column. */
export interface EccentricColumn {
  readonly section: ReinforcedSection;
  readonly e: number;
  readonly Le: number;
}

export interface RandomColumn extends EccentricColumn {
  /** One for each of `PROPERTIES`. */
  readonly variables: readonly RandomVariable[];
}

/**
 * The study's R = √(P² + M²) mixes units. Along one eccentricity it is proportional to P, so P gives the same β.
 * In pure bending there is only M.
 */
export function strengthDimension({ e }: Pick<EccentricColumn, "e">): Dimension {
  return e === Infinity ? "moment" : "force";
}

/** Undefined when no such column can be: something is not positive, or the bars do not fit. */
function strengthWith(
  { section, e, Le }: EccentricColumn,
  values: readonly number[],
): { R: number; unstable: boolean } | undefined {
  const [fc = NaN, fy = NaN, width = NaN, h = NaN, cover = NaN] = values;
  const b = outlineOf(section).hasDiameter ? h : width;
  const built = { ...section, fc, fy, b, h, cover };
  const room = placesBars(section) ? Math.min(b, h) : h;
  if (!(Math.min(fc, fy, b, cover, room - 2 * cover, grossArea(built) - steelArea(built)) > 0))
    return undefined;
  const { P, M, unstable } = eccentricStrength(built, e, Le);
  return { R: e === Infinity ? M : P, unstable };
}

const MAX_DRAWS = 100;

/** An impossible sample is drawn again, and an unstable one has the peak of its load. Both are counted. */
export function strengthSampler(column: RandomColumn): Sampler {
  return (generator, _sample, tally) => {
    for (let draws = 0; draws < MAX_DRAWS; draws++) {
      const strength = strengthWith(
        column,
        valuesAt(column.variables, standardNormals(generator, PROPERTIES.length)),
      );
      if (strength?.unstable) tally.unstable++;
      if (strength) return strength.R;
      tally.impossible++;
    }
    throw new NoAnswer("impossibleSamples", { impossible: MAX_DRAWS, draws: MAX_DRAWS });
  };
}

/** The column's variables, and then those of its load. */
export function columnMargin(column: RandomColumn, loads: readonly Term[]): LimitState {
  const demand = marginOf(loads);
  return {
    variables: [...column.variables, ...loads],
    margin: (values) =>
      (strengthWith(column, values)?.R ?? NaN) + demand.margin(values.slice(PROPERTIES.length)),
  };
}
