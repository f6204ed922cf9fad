// A filled tube with no bars under axial compression. AISC 360-16 and 360-22, I2.2, in N, mm and MPa.
import type { Ledger } from "../../ledger";
import { KSI, POUND_PER_FT3 } from "../../quantity";
import type { Trace } from "../../trace";
import { AISC } from "./clauses";
import type { TubeProperties } from "./properties";
import { Fcr, pastCompact, pastCompactFormula, traceWall, wallInCompression, type Tube } from "./walls";

/** The concrete's stress over f'c once a wall yields or buckles, and no longer confines it. */
export const UNCONFINED = 0.7;

/** In lb/ft³: normal weight, and the most that the formula for Ec takes. */
const [USUAL_WEIGHT, MOST_WEIGHT] = [145, 155];

/** wc^1.5·√f'c in ksi, which is 5 % under the formula printed for SI. `density` is in kg/m³. I2.1b. */
export function Ec(fc: number, density?: number, trace?: Trace): number {
  const wc = density === undefined ? USUAL_WEIGHT : Math.min(MOST_WEIGHT, density / POUND_PER_FT3);
  const modulus = wc ** 1.5 * Math.sqrt(fc / KSI) * KSI;
  trace?.({
    name: "concreteModulus",
    symbol: "Ec",
    formula: "{wc}^1.5·√({f'c}/(1 ksi)) ksi",
    values: { wc, "f'c": [fc, "stress"] },
    result: [modulus, "stress"],
    clause: AISC.buckling,
  });
  return modulus;
}

/** The concrete's plastic stress over f'c. A round wall confines it more. I2.2b. */
export function C2({ shape }: Tube): number {
  return shape === "roundTube" ? 0.95 : 0.85;
}

/** Eq. I2-13. */
export function C3({ As, Ac }: TubeProperties): number {
  return Math.min(0.9, 0.45 + (3 * As) / (As + Ac));
}

/** Eq. I2-12. */
export function EIeff(
  { Es, fc }: Tube,
  properties: TubeProperties,
  modulus: number = Ec(fc),
  ledger?: Ledger,
): number {
  const share = C3(properties);
  const EI = Es * properties.Is + share * modulus * properties.Ic;
  ledger?.step(
    "coreStiffnessShare",
    "C3",
    "min(0.9, 0.45 + 3·{As} / ({As} + {Ac}))",
    share,
    AISC.compression,
  );
  ledger?.step("tubeRigidity", "EIeff", "{Es}·{Is} + {C3}·{Ec}·{Ic}", [EI, "rigidity"], AISC.compression);
  return EI;
}

/** The strength with no length effects, eqs. I2-9a to I2-9e. There is none for a wall that is not permitted. */
export function Pno(tube: Tube, { As, Ac }: TubeProperties, ledger?: Ledger): number | undefined {
  const { fc, fy } = tube;
  const wall = wallInCompression(tube);
  if (ledger) traceWall(tube, wall, "", ledger);
  const load = (symbol: string, formula: string, value: number): number => {
    ledger?.step("tubeSquashLoad", symbol, formula, [value, "force"], AISC.compression);
    return value;
  };
  if (wall.class === "notPermitted") return undefined;
  const unconfined = `${UNCONFINED}·{f'c}·{Ac}`;
  if (wall.class === "slender") {
    const stress = Fcr(tube, wall.λ);
    const formula = tube.shape === "roundTube" ? "0.72·{fy} / ({λ}·{fy}/{Es})^0.2" : "9·{Es} / {λ}²";
    ledger?.step("wallBucklingStress", "Fn", formula, [stress, "stress"], AISC.compression);
    return load("Pno", `{Fn}·{As} + ${unconfined}`, stress * As + UNCONFINED * fc * Ac);
  }
  const isCompact = wall.class === "compact";
  const Pp = load(
    isCompact ? "Pno" : "Pp",
    `{fy}·{As} + ${C2(tube)}·{f'c}·{Ac}`,
    fy * As + C2(tube) * fc * Ac,
  );
  if (isCompact) return Pp;
  const Py = load("Py", `{fy}·{As} + ${unconfined}`, fy * As + UNCONFINED * fc * Ac);
  return load(
    "Pno",
    `{Pp} − ({Pp} − {Py})·${pastCompactFormula("")}²`,
    Pp - (Pp - Py) * pastCompact(wall) ** 2,
  );
}

/** Pn from the squash load and the elastic buckling load. Eqs. I2-2 and I2-3, which are those of E3 for bare steel. */
export function columnCurve(squash: number, Pe: number, ledger?: Ledger): number {
  const isInelastic = squash <= 2.25 * Pe;
  const Pn = isInelastic ? squash * 0.658 ** (squash / Pe) : 0.877 * Pe;
  ledger?.check("inelasticBuckling", "{Pno} ≤ 2.25·{Pe}", isInelastic, AISC.buckling);
  const formula = isInelastic ? "{Pno}·0.658^({Pno}/{Pe})" : "0.877·{Pe}";
  ledger?.step("tubeAxialStrength", "Pn", formula, [Pn, "force"], AISC.buckling);
  return Pn;
}
