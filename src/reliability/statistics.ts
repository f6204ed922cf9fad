// How a built column differs from its drawings: the study's statistics, and rules for what it does not list.
import { KGF_PER_CM2 } from "../quantity";
import { inPlaceDeviation, inPlaceStrength } from "./in-place";
import type { RandomVariable } from "./variables";

/** In the order in which they are drawn. */
export const PROPERTIES = ["fc", "fy", "b", "h", "cover"] as const;

export type Property = (typeof PROPERTIES)[number];

export interface Statistic extends RandomVariable {
  /** Printed in the study, worked from it for another nominal value, assumed for want of data, or the user's. */
  readonly origin: "printed" | "extended" | "assumed" | "given";
}

type Row = readonly [nominal: number, mean: number, deviation: number];

const CM = 10;

/** Section 5.2, in kgf/cm². */
const CONCRETES: readonly Row[] = [
  [250, 254.24, 34.4],
  [700, 606.75, 50.99],
];
const STEEL: Row = [4200, 4680, 449.29];

/** Table 7.2, in cm. */
const SIZES: readonly Row[] = [
  [30, 30.36, 0.41],
  [35, 34.34, 0.43],
  [40, 39.68, 0.64],
  [45, 44.68, 0.64],
  [60, 59.68, 0.64],
  [75, 74.68, 0.64],
  [80, 79.54, 0.408],
  [90, 89.68, 0.64],
  [100, 99.68, 0.67],
  [130, 129.68, 0.64],
  [160, 159.64, 0.62],
];

/** What six of the table's eleven sizes have. */
const USUAL_SIZE = { shortfall: 0.32 * CM, deviation: 0.64 * CM };

/** The same nominal value, allowing for its rounding in another system of units. */
export function isSameNominal(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-4 * b;
}

function printed(rows: readonly Row[], unit: number, nominal: number): Statistic | undefined {
  const row = rows.find(([listed]) => isSameNominal(nominal, listed * unit));
  return row && { distribution: "normal", mean: row[1] * unit, deviation: row[2] * unit, origin: "printed" };
}

function extended(mean: number, deviation: number): Statistic {
  return { distribution: "normal", mean, deviation, origin: "extended" };
}

/** Annex A with strict control. The cylinders' deviation runs from 33 at f'c = 250 to 50 at 700, and no further. */
function byAnnex(nominal: number): Statistic {
  const fc = nominal / KGF_PER_CM2;
  const σ = 33 + (50 - 33) * Math.min(1, Math.max(0, (fc - 250) / (700 - 250)));
  return extended(
    inPlaceStrength(fc, σ, "strict") * KGF_PER_CM2,
    inPlaceDeviation(σ, "strict") * KGF_PER_CM2,
  );
}

export function defaultStatistic(property: Property, nominal: number): Statistic {
  const { shortfall, deviation } = USUAL_SIZE;
  const [fy, meanFy, deviationFy] = STEEL;
  switch (property) {
    case "fc":
      return printed(CONCRETES, KGF_PER_CM2, nominal) ?? byAnnex(nominal);
    case "fy":
      return (
        printed([STEEL], KGF_PER_CM2, nominal) ??
        extended((nominal * meanFy) / fy, (nominal * deviationFy) / fy)
      );
    case "cover": // The study varies it, but gives no figures.
      return { distribution: "normal", mean: nominal, deviation, origin: "assumed" };
    default:
      return printed(SIZES, CM, nominal) ?? extended(nominal - shortfall, deviation);
  }
}
