// The general method: no shape is assumed. `ea` is the amplitude of an initial sine bow, either way.
import { NoAnswer } from "../no-answer";
import type { Trace } from "../trace";
import type { SlenderMember, MomentRange } from "./column";
import { traceEndSection } from "./column-trace";
import { DeflectedShape, type Station } from "./deflected-shape";
import { endLimits } from "./end-sections";
import { Flexibility } from "./flexibility";

export const GENERAL = "Método general, EN 1992-1-1 5.8.6";

export interface GeneralRange extends MomentRange {
  /** The column at its largest moment. */
  readonly stations: readonly Station[];
  /** The station nearest to its strength. */
  readonly critical: Station;
}

/** Further first guesses at a moment that a column with unequal steel carries. */
const GUESSES = 6;
/** A section this close to its strength has reached it. Of the range of its moments. */
const EXHAUSTED = 1e-6;

export function generalRange(member: SlenderMember): GeneralRange {
  const { bending, Le, ea, ratio } = member;
  const { N, forward, model } = bending;
  const flexibility = new Flexibility(bending);
  const M0 = forward.straight.M;
  const straight = (): DeflectedShape => new DeflectedShape(flexibility, N, Le, M0, forward.softens);
  if (!straight().isStable()) throw new NoAnswer("buckled", { N: [N, "force"], Le: [Le, "length"] });

  const ends = endLimits(bending, ratio);
  const [floor, ceiling] = [Math.max(0, ends.least), ends.largest];
  const loadedTo = (MA: number, bow: number): DeflectedShape | undefined => {
    const shape = straight();
    return shape.advance({ MA, MB: ratio * MA, bow }) === 1 ? shape : undefined;
  };
  const standing = (bow: number): { shape: DeflectedShape; start: number; bow: number } => {
    // The first guess leaves the middle of the column straight.
    const centred = ratio > -1 ? (2 * (M0 - N * bow)) / (1 + ratio) : 0;
    const spread = Array.from({ length: GUESSES + 1 }, (_, i) => floor + ((ceiling - floor) * i) / GUESSES);
    const guesses = model.isSymmetric ? [0] : [Math.min(ceiling, Math.max(floor, centred)), ...spread];
    for (const start of floor <= ceiling ? guesses : []) {
      const shape = loadedTo(start, bow);
      if (shape) return { shape, start, bow };
    }
    throw new NoAnswer("noMomentLeft", { N: [N, "force"], Le: [Le, "length"], ea: [ea, "length"] });
  };

  const cases = (model.isSymmetric || ea === 0 ? [ea] : [ea, -ea]).map(standing);
  for (const { shape, bow } of cases) shape.advance({ MA: ceiling, MB: ratio * ceiling, bow });
  const { shape } = cases.reduce((worst, one) => (one.shape.endMoment < worst.shape.endMoment ? one : worst));
  const least = (): number => {
    if (model.isSymmetric) return -Infinity;
    const lowest = cases.map(({ start, bow }) => {
      const unloaded = loadedTo(start, bow);
      unloaded?.advance({ MA: floor, MB: ratio * floor, bow });
      return unloaded?.endMoment ?? start;
    });
    // Unloading stops at zero, and a column that gets there needs no moment.
    return Math.max(...lowest) || -Infinity;
  };

  const largest = shape.endMoment;
  const stations = shape.stations();
  const spare = ({ M }: Station): number =>
    M > M0
      ? (flexibility.largest - M) / (flexibility.largest - M0)
      : (M - flexibility.least) / (M0 - flexibility.least);
  const middle = stations[stations.length >> 1];
  const critical = stations.reduce(
    (worst, one) => (spare(one) < spare(worst) ? one : worst),
    middle as Station,
  );
  const range = { largest, least, leastAtMost: model.isSymmetric ? 0 : Infinity, stations, critical };
  if (ratio < 1 && largest === ceiling) {
    const explain = (trace: Trace): void => traceEndSection(ends, ratio, trace);
    return { ...range, mode: "endExhaustion", state: ends.state, explain };
  }
  return {
    ...range,
    mode: spare(critical) <= EXHAUSTED ? "exhaustion" : "instability",
    state: flexibility.stateAt(critical.M),
    explain(trace) {
      traceStation(member, largest, critical, trace);
      trace({ name: "firstOrderMoment", symbol: "M1", result: [largest, "moment"], clause: GENERAL });
    },
  };
}

/** The moment at a station, from the deflection there: it must be the one that the section resists. */
export function traceStation(
  { bending, Le, ratio }: SlenderMember,
  M1: number,
  station: Station,
  trace: Trace,
): void {
  const values = {
    x: [station.x, "length"],
    v0: [station.bow, "length"],
    v: [station.deflection, "length"],
    M1: [M1, "moment"],
    N: [bending.N, "force"],
    Le: [Le, "length"],
    r: ratio,
  } as const;
  const clause = GENERAL;
  trace({ name: "stationPosition", symbol: "x", result: values.x, clause });
  trace({ name: "initialBow", symbol: "v0", result: values.v0, clause });
  trace({ name: "loadDeflection", symbol: "v", formula: "−∬κ·dx²", result: values.v, clause });
  trace({
    name: "externalMoment",
    symbol: "Mx",
    formula: `${ratio < 1 ? "{M1}·(1 − (1 − {r})·{x}/{Le})" : "{M1}"} + {N}·({v0} + {v})`,
    values,
    result: [station.M, "moment"],
    clause,
  });
}
