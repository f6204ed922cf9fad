// Every storey method on one frame, each beside the exact answer to the same question.
import { attempt, NoAnswer } from "../../no-answer";
import { item, largestBy, maxOf, minOf, sumOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { Trace } from "../../trace";
import type { FrameVocabulary } from "../../vocabulary/frames";
import { firstOrder, secondOrder, structureOf } from "../analysis";
import { criticalFactor } from "../buckling";
import { collapse, type Rising } from "../collapse/collapse";
import { attemptWork, type Effort } from "../effort";
import { refuseFeatures } from "../features";
import { totalLoads, type Frame, type Order } from "../model";
import type { Solution } from "../solution";
import { traceCollapse, traceCritical } from "../steps/limits";
import { about, recorder } from "../steps/recorder";
import { layoutOf, type Layout } from "../storeys/layout";
import { driftOf } from "../storeys/measures";
import { stiffnessesOf, type StoreyStiffness } from "../storeys/stiffness";
import { cheongLoad } from "./cheong";
import {
  chartLoad,
  chartsSummed,
  inelasticChartsSummed,
  leans,
  lemessurierConstants,
  lemessurierLoad,
  SMITH_RULE,
  tangentRatio,
  YURA_RULE,
} from "./column-methods";
import { StoreyCurve } from "./de-buen";
import { iteratePDelta, withNixonDiagonals } from "./first-order-devices";
import { MethodData } from "./from-frame";
import {
  aiscAmplifier,
  merchantRankine,
  rosenbluethAmplifier,
  rosenbluethDrift,
  rosenbluethLoad,
  schillingLoad,
  USUAL_ALPHA,
} from "./storey-formulas";
import { woodFactor } from "./wood";

type Word = FrameVocabulary["outcome"];

export interface Estimate {
  /** On the loads, or for an amplification on the first-order sway. */
  readonly factor: number;
  /** The storey that governs, where one does. */
  readonly storey?: number;
}

export interface Method {
  readonly name: Word;
  readonly estimate: Estimate | NoAnswer;
  /** It puts the point of inflection at mid-height, in a storey that stands on fixed supports. */
  readonly missesFixedBase?: boolean;
  /** Works the method again, for its steps. */
  explain?(trace: Trace): void;
}

export interface Question {
  readonly name: Word;
  /** What the factors multiply: a total load, or the first-order sway of the roof. */
  readonly base: number;
  /** The exact answer comes first. */
  readonly methods: readonly Method[];
}

type OfStorey = (storey: StoreyStiffness, trace?: Trace) => number;

const stiffness = ({ V, drift }: StoreyStiffness): number => V / drift;

function method(name: Word, work: (trace?: Trace) => Estimate): Method {
  return { name, estimate: attempt(work), explain: work };
}

/** A factor that an analysis gave, with the steps of its final state. */
interface Analysed {
  readonly factor: number;
  readonly explain: (trace: Trace) => void;
}

function* analysed(name: Word, task: Work<Analysed>): Work<Method> {
  const found = yield* attemptWork(task);
  if (found instanceof NoAnswer) return { name, estimate: found };
  return { name, estimate: { factor: found.factor }, explain: found.explain };
}

class Comparison {
  private readonly data: MethodData;
  private readonly totals: { vertical: number; horizontal: number };

  constructor(
    private readonly linear: Solution,
    private readonly gravity: Solution,
    private readonly layout: Layout,
    private readonly storeys: readonly StoreyStiffness[],
    private readonly α: number,
  ) {
    this.data = new MethodData(gravity, layout);
    this.totals = totalLoads(linear.structure.frame);
  }

  /** The lowest of the storeys' capacities over their demands. */
  private weakest(name: Word, capacityOf: OfStorey, demandOf: OfStorey = ({ P }) => P): Method {
    return method(name, (trace) => {
      const loaded = this.storeys.filter((storey) => demandOf(storey) > 0);
      if (loaded.length === 0) throw new NoAnswer("noStoreyLoad");
      const worst = largestBy(loaded, (storey) => demandOf(storey) / capacityOf(storey));
      const [capacity, demand] = [capacityOf(worst, trace), demandOf(worst)];
      const note = trace && recorder(trace, `Entrepiso ${worst.storey.id}`, { R: capacity, S: demand });
      note?.("methodFactor", "λ", capacity / demand, "{R} / {S}");
      return { factor: capacity / demand, storey: worst.storey.id };
    });
  }

  private bySubassemblies(found: Method): Method {
    if (found.estimate instanceof NoAnswer) return found;
    const { storey = 1 } = found.estimate;
    return {
      ...found,
      missesFixedBase: item(this.layout.storeys, storey - 1).columns.some(
        ({ foot }) => foot.beams === Infinity,
      ),
    };
  }

  private *critical(solution: Solution, isInelastic: boolean): Work<Analysed> {
    if (isInelastic) for (const storey of this.layout.storeys) this.data.yieldLoad(storey);
    const critical = yield* criticalFactor(
      solution,
      isInelastic ? ({ Py }, P) => tangentRatio(P / Py) : undefined,
    );
    return { factor: critical.factor, explain: (trace) => traceCritical(critical, trace) };
  }

  private *collapseFactor(order: Order, rising: Rising): Work<Analysed> {
    const { structure } = this.linear;
    if (!structure.frame.members.some(({ Mp }) => Mp < Infinity)) throw new NoAnswer("noPlasticMoments");
    const result = yield* collapse(structure, { order, rising });
    return { factor: result.factor, explain: (trace) => traceCollapse(result, trace) };
  }

  *elasticBuckling(): Work<Question> {
    const { data, α } = this;
    const weakestColumn: OfStorey = ({ storey, P }, trace) => {
      const columns = data.columns(storey, false);
      if (columns.some(leans)) throw new NoAnswer("hasLeaningColumns", { storey: storey.id });
      return P * minOf(columns, (column) => chartLoad(column, trace) / column.P);
    };
    const methods = [
      yield* analysed("exactMethod", this.critical(this.gravity, false)),
      this.weakest("rosenblueth", (each, trace) => rosenbluethLoad(stiffness(each), each.h, α, trace)),
      this.weakest("schilling", (each, trace) =>
        rosenbluethLoad(stiffness(each), each.h, USUAL_ALPHA, trace),
      ),
      this.weakest("lemessurier", ({ storey }, trace) => lemessurierLoad(data.columns(storey, false), trace)),
      this.bySubassemblies(
        this.weakest("cheong", ({ storey }, trace) => cheongLoad(data.subassemblies(storey), trace)),
      ),
      method("wood", (trace) => {
        const { storeys, isFixed } = data.grinterFrame();
        return { factor: woodFactor(storeys, isFixed, trace) };
      }),
      this.weakest("chartsSummed", ({ storey }, trace) => chartsSummed(data.columns(storey, false), trace)),
      this.weakest("weakestColumn", weakestColumn),
    ];
    return { name: "elasticBuckling", base: this.totals.vertical, methods };
  }

  *inelasticBuckling(): Work<Question> {
    const { data } = this;
    const methods = [
      yield* analysed("exactMethod", this.critical(this.gravity, true)),
      this.weakest("yura", ({ storey }, trace) =>
        inelasticChartsSummed(data.columns(storey, true), YURA_RULE, trace),
      ),
      this.weakest("smith", ({ storey }, trace) =>
        inelasticChartsSummed(data.columns(storey, true), SMITH_RULE, trace),
      ),
      this.weakest("lemessurier", ({ storey }, trace) => lemessurierLoad(data.columns(storey, true), trace)),
      this.weakest("schilling", (each, trace) =>
        schillingLoad(data.yieldLoad(each.storey), stiffness(each), each.h, trace),
      ),
    ];
    return { name: "inelasticBuckling", base: this.totals.vertical, methods };
  }

  *proportionalCollapse(): Work<Question> {
    const exact = yield* analysed("exactMethod", this.collapseFactor(2, "all"));
    const plastic = yield* analysed("rigidPlastic", this.collapseFactor(1, "all"));
    const critical = yield* attemptWork(this.critical(this.linear, false));
    const merchant = method("merchantRankine", (trace) => {
      if (plastic.estimate instanceof NoAnswer) throw plastic.estimate;
      if (critical instanceof NoAnswer) throw critical;
      return { factor: merchantRankine(plastic.estimate.factor, critical.factor, trace) };
    });
    return { name: "proportionalCollapse", base: this.totals.vertical, methods: [exact, merchant, plastic] };
  }

  private curveOf({ storey, isNotional }: StoreyStiffness): StoreyCurve {
    if (isNotional) throw new NoAnswer("needsStoreyShear", { storey: storey.id });
    const direction = this.totals.horizontal < 0 ? -1 : 1;
    const parts = this.data.plasticSubassemblies(storey, direction);
    return new StoreyCurve(parts, direction * this.linear.structure.frame.lean);
  }

  *lateralCollapse(): Work<Question> {
    const peak: OfStorey = (storey, trace) => {
      const curve = this.curveOf(storey);
      const top = largestBy(curve.points, ({ V }) => V);
      if (trace) curve.trace(top, trace);
      return top.V;
    };
    const exact = yield* analysed("exactMethod", this.collapseFactor(2, "horizontal"));
    const methods = [exact, this.bySubassemblies(this.weakest("deBuen", peak, ({ V }) => V))];
    return { name: "lateralCollapse", base: this.totals.horizontal, methods };
  }

  private roofSway(solution: Solution): number {
    return sumOf(this.layout.storeys, (storey) => driftOf(solution, storey));
  }

  *amplification(): Work<Question> {
    const { linear, layout, storeys, data, α } = this;
    const base = this.roofSway(linear);
    const translations = linear.state.u.filter((_, n) => n % 3 !== 2);
    const sways = Math.abs(base) > 1e-9 * maxOf([...translations], Math.abs);
    const ratio = (sway: number, trace?: Trace): number => {
      if (!sways) throw new NoAnswer("noFirstOrderSway");
      const note = trace && recorder(trace, "Desplazamiento de la azotea", { Δ: sway, Δ1: base });
      note?.("amplificationFactor", "FA", sway / base, "{Δ} / {Δ1}");
      return sway / base;
    };
    const roofSway = this.roofSway.bind(this);
    function* ratioOf(task: Work<Solution | { solution: Solution }>): Work<Analysed> {
      const result = yield* task;
      const sway = roofSway("solution" in result ? result.solution : result);
      return { factor: ratio(sway), explain: (trace) => void ratio(sway, trace) };
    }
    const summed = (name: Word, driftIn: OfStorey): Method =>
      method(name, (trace) => ({
        factor: ratio(
          sumOf(storeys, (each) => driftIn(each, about(trace, `entrepiso ${each.storey.id}`))),
          trace,
        ),
      }));
    const amplified = (name: Word, factorOf: OfStorey): Method =>
      summed(name, (each, trace) => driftOf(linear, each.storey) * factorOf(each, trace));

    const lemessurier: OfStorey = (each, trace) => {
      const columns = data.columns(each.storey, false);
      const bowing = sumOf(columns, (column) => lemessurierConstants(column, trace).CL * column.P);
      const K = stiffness(each);
      return rosenbluethDrift(K, each.P, K, each.h, each.P > 0 ? 1 + bowing / each.P : 1, trace);
    };
    const deBuen: OfStorey = (each) => {
      const drift = this.curveOf(each).driftUnder(each.V);
      if (drift === undefined) throw new NoAnswer("shearPastPeak", { storey: each.storey.id });
      return this.totals.horizontal < 0 ? -drift : drift;
    };
    const methods = [
      yield* analysed("exactMethod", ratioOf(secondOrder(linear))),
      yield* analysed("iterativePDelta", ratioOf(iteratePDelta(linear, layout, 1))),
      yield* analysed("nixon", ratioOf(withNixonDiagonals(linear.structure, storeys))),
      amplified("indexAmplifier", (each, trace) =>
        rosenbluethAmplifier(each.P, stiffness(each), each.h, 1, trace),
      ),
      amplified("rosenblueth", (each, trace) =>
        rosenbluethAmplifier(each.P, stiffness(each), each.h, α, trace),
      ),
      amplified("lemessurier", lemessurier),
      amplified("aiscAmplifier", (each, trace) =>
        aiscAmplifier(each.P, data.loadOnMomentFrames(each.storey), stiffness(each), each.h, 1, trace),
      ),
      this.bySubassemblies(summed("deBuen", deBuen)),
    ];
    return { name: "swayAmplification", base, methods };
  }
}

/** `α` is Rosenblueth's. */
export function* compareMethods(frame: Frame, α: number, effort: Effort): Work<Question[]> {
  refuseFeatures(frame);
  const structure = structureOf(frame, effort);
  const layout = layoutOf(frame);
  const measured = yield* stiffnessesOf(structure, layout.storeys);
  const storeys = layout.storeys.map((_, index) => {
    const storey = item(measured.storeys, index);
    if (storey instanceof NoAnswer) throw storey;
    return storey;
  });
  const comparison = new Comparison(yield* firstOrder(structure), measured.gravity, layout, storeys, α);
  return [
    yield* comparison.elasticBuckling(),
    yield* comparison.inelasticBuckling(),
    yield* comparison.amplification(),
    yield* comparison.proportionalCollapse(),
    yield* comparison.lateralCollapse(),
  ];
}
