// The tubes that AISC 360-22 covers without its appendix 2: I1.3 and I2.2a.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import { KGF_PER_CM2 } from "../../quantity";
import { AISC } from "./clauses";
import { propertiesOf, type TubeProperties } from "./properties";
import type { Tube } from "./walls";

/** The code prints 3 ksi and 21 MPa. This is the same grade in MKS, and 0.4 % under the first. */
const LEAST_FILL = 210 * KGF_PER_CM2;
const MOST_FILL = { normal: 69, lightweight: 41 };
/** 135 lb/ft³, in kg/m³. */
const LIGHTWEIGHT_UP_TO = 2163;
const MOST_YIELD = 525;

const mostFill = (density: number = Infinity): number =>
  density <= LIGHTWEIGHT_UP_TO ? MOST_FILL.lightweight : MOST_FILL.normal;

type Limit = "fc" | "fy" | "steelRatio";

export function limitsBroken(
  tube: Tube,
  { As, Ac }: TubeProperties = propertiesOf(tube),
  density?: number,
): Limit[] {
  const holds = {
    fc: atLeast(tube.fc, LEAST_FILL) && atMost(tube.fc, mostFill(density)),
    fy: atMost(tube.fy, MOST_YIELD),
    steelRatio: atLeast(As, 0.01 * (As + Ac)),
  };
  return (["fc", "fy", "steelRatio"] as const).filter((limit) => !holds[limit]);
}

/** The steps name {f'c}, {fy}, {As} and {Ac}. */
export function requireWithinLimits(
  tube: Tube,
  properties: TubeProperties,
  density: number | undefined,
  ledger?: Ledger,
): void {
  const [broken] = limitsBroken(tube, properties, density);
  const most = mostFill(density);
  ledger?.check("tubeMaterialCheck", `210 kgf/cm² ≤ {f'c} ≤ ${most} MPa`, broken !== "fc", AISC.materials);
  if (broken === "fc") {
    throw new NoAnswer(
      "tubeConcreteRange",
      { fc: [tube.fc, "stress"], least: [LEAST_FILL, "stress"], most: [most, "stress"] },
      AISC.materials,
    );
  }
  ledger?.check("tubeMaterialCheck", `{fy} ≤ ${MOST_YIELD} MPa`, broken !== "fy", AISC.materials);
  if (broken === "fy") {
    const values = { fy: [tube.fy, "stress"], limit: [MOST_YIELD, "stress"] } as const;
    throw new NoAnswer("tubeSteelTooStrong", values, AISC.materials);
  }
  ledger?.check("steelCheck", "{As} ≥ 0.01·({As} + {Ac})", !broken, AISC.steelRatio);
  const { As, Ac } = properties;
  if (broken) throw new NoAnswer("tubeTooLittleSteel", { percent: (100 * As) / (As + Ac) }, AISC.steelRatio);
}
