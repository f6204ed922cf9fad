// The state in which a column bent in both planes gives out, with what an auditor needs to check its equilibrium.
import { Ledger } from "../../ledger";
import { integrateSkew, SkewResponse } from "../../sections/skew-plane";
import type { Trace } from "../../trace";
import { GENERAL } from "../general-method";
import type { LoadedSection, LoadPath } from "./member";

/** A section this close to a strain limit has reached it. */
const EXHAUSTED = 0.999;

export function traceLimit({ parts, N }: LoadedSection, { shape, loading, λ }: LoadPath, trace: Trace): void {
  const clause = GENERAL;
  if (λ === Infinity) return trace({ name: "biaxialRatio", symbol: "relacion", result: 0, clause });
  const station = shape.stations().reduce((a, b) => (b.strainShare > a.strainShare ? b : a));
  const { A, B } = loading;
  const ledger = Ledger.on(trace, {
    N: [N, "force"],
    MA: [A[0], "moment"],
    MB: [B[0], "moment"],
    "MA,y": [A[1], "moment"],
    "MB,y": [B[1], "moment"],
  });
  if (!ledger) return;
  const { position, bow, deflection, moments, strainShare } = station;
  const inside = integrateSkew(parts, station, new SkewResponse());
  ledger.step("momentMultiplier", "λ", "", λ, clause);
  ledger.step("stationShare", "ξ", "", position, clause);
  ledger.step("centreStrain", "ε0", "", station.ε0, clause);
  ledger.step("sectionAxialForce", "Nint", "", [inside.N, "force"], clause);
  const planes = [
    { plane: 0, suffix: "", κ: station.κ, M: inside.M },
    { plane: 1, suffix: ",y", κ: station.κy, M: inside.My },
  ] as const;
  for (const { plane, suffix: s, κ, M } of planes) {
    const first = `{λ}·({MA${s}}·(1 − {ξ}) + {MB${s}}·{ξ})`;
    ledger.step("initialBow", `v0${s}`, "", [bow[plane], "length"], clause);
    ledger.step("loadDeflection", `v${s}`, "", [deflection[plane], "length"], clause);
    const formula = `${first} + {N}·({v0${s}} + {v${s}})`;
    ledger.step("externalMoment", `Mext${s}`, formula, [moments[plane], "moment"], clause);
    ledger.step("sectionCurvature", `κ${s}`, "", [κ, "curvature"], clause);
    ledger.step("internalMoment", `Mint${s}`, "", [M, "moment"], clause);
  }
  ledger.step("strainLimitShare", "ε/εu", "", strainShare, clause);
  const isEnd = (position === 0 || position === 1) && (A[0] !== B[0] || A[1] !== B[1]);
  const mode = isEnd ? "endExhaustion" : strainShare >= EXHAUSTED ? "exhaustion" : "instability";
  ledger.step("failureMode", "", "", mode, clause);
  ledger.step("biaxialRatio", "relacion", "1 / {λ}", 1 / λ, clause);
}
