// The safety margin of a table of variables: resistances less loads, each sum times its factors.
import type { Moments } from "./cornell";
import type { LimitState } from "./form";
import { meanLoad, type Design, type LoadFactors, type LoadVariation } from "./loads";
import type { Distribution, RandomVariable } from "./variables";

export type Role = "resistance" | "load" | "resistanceFactor" | "loadFactor";

export interface Term extends RandomVariable {
  readonly role: Role;
}

export function marginOf(terms: readonly Term[]): LimitState {
  return {
    variables: terms,
    margin(values) {
      let [R, S, onR, onS] = [0, 0, 1, 1];
      terms.forEach(({ role }, i) => {
        const value = values[i] ?? NaN;
        if (role === "resistance") R += value;
        else if (role === "load") S += value;
        else if (role === "resistanceFactor") onR *= value;
        else onS *= value;
      });
      return onR * R - onS * S;
    },
  };
}

/** The exact moments of one side of the margin, which hold whatever the distributions. */
export function momentsOf(terms: readonly Term[], side: "resistance" | "load"): Moments {
  let [mean, variance] = [0, 0];
  for (const term of terms.filter(({ role }) => role === side)) {
    mean += term.mean;
    variance += term.deviation ** 2;
  }
  for (const factor of terms.filter(({ role }) => role === `${side}Factor`)) {
    variance = variance * (factor.mean ** 2 + factor.deviation ** 2) + (mean * factor.deviation) ** 2;
    mean *= factor.mean;
  }
  return { mean, deviation: Math.sqrt(variance) };
}

export interface LoadDistributions {
  readonly dead: Distribution;
  readonly live: Distribution;
  readonly analysis: Distribution;
}

export interface Distributions extends LoadDistributions {
  readonly resistance: Distribution;
}

/** A strength cannot be negative, and the live load that matters is the largest in a lifetime. */
export const USUAL_DISTRIBUTIONS: Distributions = {
  resistance: "lognormal",
  dead: "normal",
  live: "gumbel",
  analysis: "normal",
};

/** Dead load, live load and the error of the analysis: the three parts of the study's load effect. */
export function loadTerms(
  design: Omit<Design, "R">,
  factors: LoadFactors,
  variation: LoadVariation,
  distributions: LoadDistributions,
): Term[] {
  const μS = meanLoad(design, factors);
  const term = (part: keyof LoadVariation, role: Role, mean: number): Term => ({
    role,
    distribution: distributions[part],
    mean,
    deviation: variation[part] * mean,
  });
  return [
    term("dead", "load", design.Rc * μS),
    term("live", "load", (1 - design.Rc) * μS),
    term("analysis", "loadFactor", 1),
  ];
}

/** The variables behind `designIndex`, with their distributions. */
export function designTerms(
  design: Design,
  factors: LoadFactors,
  variation: LoadVariation,
  distributions: Distributions,
): Term[] {
  const { mean, deviation } = design.R;
  return [
    { role: "resistance", distribution: distributions.resistance, mean, deviation },
    ...loadTerms(design, factors, variation, distributions),
  ];
}
