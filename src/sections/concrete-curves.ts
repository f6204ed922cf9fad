// Curves of concrete that fall after their peak. MPa throughout.
import { NoAnswer } from "../no-answer";
import type { Trace } from "../trace";
import { fitted, level, line, material, type Material } from "./materials";

/** Of the peak stress. */
const FIT = 1e-4;

const EC2 = "EN 1992-1-1 3.1.5, tabla 3.1";
const MANDER = "Mander, Priestley y Park (1988)";

/** fcm of C90/105, the last class of table 3.1. */
const MAX_FCM = 98;

export interface CurveData {
  /** The unconfined peak stress. */
  readonly σc: number;
  readonly Ec: number | undefined;
  readonly εcu: number | undefined;
}

/**
 * The curve for nonlinear analysis of EN 1992-1-1, eq. 3.14, with σc as fcm. Inside a tube the concrete
 * holds its peak, as in the directrix method, and table 3.1 is carried on past its last class.
 */
export function sargin({ σc, Ec: given, εcu: limit }: CurveData, inTube: boolean, trace?: Trace): Material {
  if (!inTube && σc > MAX_FCM) {
    throw new NoAnswer("beyondCurve", { fc: [σc, "stress"], limit: [MAX_FCM, "stress"] });
  }
  const Ec = given ?? 22_000 * (σc / 10) ** 0.3;
  // A curve cannot peak before its first tangent reaches the peak stress.
  const εc1 = Math.max(Math.min(0.0007 * σc ** 0.31, 0.0028), σc / (1.05 * Ec));
  const k = Math.max(1, (1.05 * Ec * εc1) / σc);
  const εcu = limit ?? Math.min(0.0035, 0.0028 + 0.027 * ((MAX_FCM - σc) / 100) ** 4);
  if (trace) {
    const step = { values: { σc: [σc, "stress"], Ec: [Ec, "stress"], εc1 }, clause: EC2 } as const;
    const formula = given === undefined ? { formula: "22000 MPa·({σc} / (10 MPa))^0.3" } : {};
    trace({ name: "curveModulus", symbol: "Ec", ...formula, result: [Ec, "stress"], ...step });
    trace({
      name: "strainAtPeak",
      symbol: "εc1",
      formula: "max(min(0.0007·({σc} / (1 MPa))^0.31, 0.0028), {σc} / (1.05·{Ec}))",
      result: εc1,
      ...step,
    });
    trace({ name: "curveShape", symbol: "k", formula: "1.05·{Ec}·{εc1} / {σc}", result: k, ...step });
  }

  const σ = (ε: number): number => {
    const η = ε / εc1;
    return ε === εc1 ? σc : (σc * η * (k - η)) / (1 + (k - 2) * η);
  };
  const rise = fitted(σ, 0, εc1, FIT * σc);
  if (inTube || εcu <= εc1) return material([...rise, level(εc1, Infinity, σc)], εcu, -Infinity);
  // A nearly straight rise ends in a drop, which is given a little width so that the law stays continuous.
  const end = Math.min(εcu, k * εc1);
  const fall =
    k < 1.02
      ? [line([εc1, σc], [1.02 * εc1, 0])]
      : [...fitted(σ, εc1, end, FIT * σc), level(end, Infinity, Math.max(0, σ(end)))];
  return material([...rise, ...fall], εcu, -Infinity, εc1);
}

const UNCONFINED_PEAK = 0.002;
const SPALLING_STRAIN = 0.006;
/** Where Mander's chart of confined strength ends. */
const MAX_CONFINEMENT = 0.3;

function popovics(peak: number, εpeak: number, Ec: number): (ε: number) => number {
  const r = Ec / (Ec - peak / εpeak);
  return (ε) => (peak * (ε / εpeak) * r) / (r - 1 + (ε / εpeak) ** r);
}

/** A core under the effective lateral pressure `fl`, and the cover that spalls from it. */
export function mander(
  { σc, Ec: given, εcu }: CurveData & { readonly εcu: number },
  fl: number,
  trace?: Trace,
): { core: Material; cover: Material } {
  const Ec = given ?? 5000 * Math.sqrt(σc);
  // The curve needs a first tangent steeper than the secant to its peak.
  const most = given === undefined ? 90 : 0.95 * Ec * UNCONFINED_PEAK;
  if (σc > most) throw new NoAnswer("beyondCurve", { fc: [σc, "stress"], limit: [most, "stress"] });
  if (fl > MAX_CONFINEMENT * σc) {
    throw new NoAnswer("overConfined", { fl: [fl, "stress"], limit: [MAX_CONFINEMENT * σc, "stress"] });
  }
  const fcc = σc * (2.254 * Math.sqrt(1 + (7.94 * fl) / σc) - (2 * fl) / σc - 1.254);
  const εcc = UNCONFINED_PEAK * (1 + 5 * (fcc / σc - 1));
  if (trace) {
    const values = { σc: [σc, "stress"], fl: [fl, "stress"], "f'cc": [fcc, "stress"] } as const;
    const step = { values, clause: MANDER };
    const formula = given === undefined ? { formula: "5000 MPa·√({σc} / (1 MPa))" } : {};
    trace({ name: "curveModulus", symbol: "Ec", ...formula, result: [Ec, "stress"], ...step });
    trace({
      name: "confinedStrength",
      symbol: "f'cc",
      formula: "{σc}·(2.254·√(1 + 7.94·{fl}/{σc}) − 2·{fl}/{σc} − 1.254)",
      result: [fcc, "stress"],
      ...step,
    });
    trace({
      name: "strainAtPeak",
      symbol: "εcc",
      formula: "0.002·(1 + 5·({f'cc}/{σc} − 1))",
      result: εcc,
      ...step,
    });
  }

  const [confined, plain] = [popovics(fcc, εcc, Ec), popovics(σc, UNCONFINED_PEAK, Ec)];
  const end = Math.max(εcc, εcu);
  const core = [
    ...fitted(confined, 0, εcc, FIT * fcc),
    ...fitted(confined, εcc, end, FIT * fcc),
    level(end, Infinity, confined(end)),
  ];
  const spalling = 2 * UNCONFINED_PEAK;
  const cover = [
    ...fitted(plain, 0, UNCONFINED_PEAK, FIT * σc),
    ...fitted(plain, UNCONFINED_PEAK, spalling, FIT * σc),
    line([spalling, plain(spalling)], [SPALLING_STRAIN, 0]),
  ];
  return {
    core: material(core, εcu, -Infinity, εcc),
    cover: material(cover, Infinity, -Infinity, UNCONFINED_PEAK),
  };
}
