// Inputs that a column may leave out. One whose reasonable values give different verdicts must be asked for.
import { attempt, NoAnswer } from "../../no-answer";
import { atLeast } from "../../numerics/compare";
import { checksTubes, magnifiesAxialLoad, type ColumnCode } from "../design-code";
import type { Remark } from "../remarks";
import { indexMagnifier, storeySway, type Sway } from "../storey-check";
import { checkColumn, unloadedAxis, type ColumnResult, type Ledgers } from "./check";
import type { Axis, Column, Settings } from "./column";
import { checkTube } from "./tube";

export type MissingInput =
  | "lateralMoments"
  | "lateralAxialLoad"
  | "cantilever"
  | "storey"
  | "swayMagnifier"
  | "spanMoment"
  | "concreteClass";

export interface Missing {
  readonly input: MissingInput;
  /** In the plane of b. */
  readonly across: boolean;
}

/** The column passes with some reasonable values of these inputs, and not with others. */
export class Undecided extends NoAnswer {
  constructor(readonly missing: readonly Missing[]) {
    super("undecided");
  }
}

interface Case {
  readonly column: Column;
  readonly settings: Settings;
}

/** Gives an absent input a value. "unbounded" stands for one large enough to fail any column. */
type Reading = ((given: Case) => Case) | "unbounded";

interface Doubt extends Missing {
  /** Besides the default. */
  readonly readings: readonly Reading[];
}

/** No cantilever has a k below this. */
const CANTILEVER_K = 2;

/** The storey has already remarked on a δs that is below its index's. */
const NOTES: Readonly<Record<Exclude<MissingInput, "swayMagnifier">, Remark>> = {
  lateralMoments: ["lateralMomentsMissing"],
  lateralAxialLoad: ["lateralAxialMissing"],
  cantilever: ["cantileverUndeclared"],
  storey: ["storeyMissing"],
  spanMoment: ["spanMomentMissing"],
  concreteClass: ["classAssumed"],
};

function doubtsOfAxis(code: ColumnCode, { Pu, x }: Column, axis: Axis, sway: Sway, across: boolean): Doubt[] {
  const { fixed, lateral, restraint, cantilever, storey } = axis;
  const doubts: Doubt[] = [];
  const doubt = (input: MissingInput, ...changes: Partial<Axis>[]): void => {
    const readings = changes.map((change) => ({ column, settings }: Case): Case => ({
      settings,
      column:
        across && column.y
          ? { ...column, y: { ...column.y, ...change } }
          : { ...column, x: { ...column.x, ...change } },
    }));
    doubts.push({ input, across, readings });
  };

  const [A, B] = fixed;
  if (sway.δs > 1 && !lateral && (A !== 0 || B !== 0)) {
    const whole: Partial<Axis> = { fixed: [0, 0], lateral: fixed };
    // In double curvature Cm·M2 is largest when δs acts on one end alone.
    const oneEnd: Partial<Axis>[] = [
      { fixed: [0, B], lateral: [A, 0] },
      { fixed: [A, 0], lateral: [0, B] },
    ];
    doubt("lateralMoments", whole, ...(A * B < 0 ? oneEnd : []));
  }
  if (sway.remark[0] === "swayGivenBelowIndex" && storey.index !== undefined)
    doubt("swayMagnifier", { storey: { ...storey, δs: indexMagnifier(code.storey, storey.index) } });
  // A tube may stand in a braced frame, where the lateral loads give it an axial force and no moment.
  const mayBeLateral = lateral ? lateral[0] || lateral[1] : checksTubes(code) && !across;
  if (magnifiesAxialLoad(code) && sway.δs > 1 && axis.Ps === undefined && mayBeLateral)
    doubt("lateralAxialLoad", { Ps: Pu }, { Ps: -Pu });
  if (axis.transverseLoad && axis.span === undefined)
    doubts.push({ input: "spanMoment", across, readings: ["unbounded"] });

  if (axis.borrowsRestraint) return doubts;
  const knowsStorey = isDescribed(storey);
  const swaysFreely = typeof restraint === "number" && restraint > 1;
  if (cantilever === false && swaysFreely && !knowsStorey) doubt("storey", { cantilever: true });
  if (cantilever !== undefined) return doubts;
  if (swaysFreely && !sway.sways) {
    if (knowsStorey) doubt("cantilever", { cantilever: false });
  } else if ((sway.sways && hasCantileverEnds(restraint)) || (across && x.cantilever)) {
    doubt("cantilever", { cantilever: true });
  }
  return doubts;
}

const isDescribed = ({ index, δs, loads }: Axis["storey"]): boolean => (index ?? δs ?? loads) !== undefined;

/** In a sway storey, any other k or ψ is taken for the frame's. */
function hasCantileverEnds(restraint: Axis["restraint"]): boolean {
  if (typeof restraint === "number") return atLeast(restraint, CANTILEVER_K);
  return restraint.includes(0) && restraint.includes(Infinity);
}

/** A storey that sways in the first plane may sway as much in the second, and the moments there may be lateral. */
function doubtOfSecondStorey({ x, y }: Column): Doubt[] {
  if (!y || y.lateral || isDescribed(y.storey) || y.fixed.every((moment) => moment === 0)) return [];
  const swaying = ({ column, settings }: Case): Case => ({
    settings,
    column: { ...column, y: { ...y, ...column.y, storey: x.storey, fixed: [0, 0], lateral: y.fixed } },
  });
  return [{ input: "storey", across: true, readings: [swaying] }];
}

/** Sway lengthens a tube and brings its notional loads, even in a plane that has no moment. */
function doubtOfTubeStorey({ x, y = unloadedAxis(x) }: Column): Doubt[] {
  if (isDescribed(y.storey)) return [];
  const swaying =
    (change: Partial<Axis>): Reading =>
    ({ column, settings }) => ({
      settings,
      column: { ...column, y: { ...y, ...column.y, storey: x.storey, ...change } },
    });
  const lateral = y.lateral ? [] : [swaying({ fixed: [0, 0], lateral: y.fixed })];
  return [{ input: "storey", across: true, readings: [swaying({}), ...lateral] }];
}

function doubtsOf(code: ColumnCode, column: Column, { mix, printing, bracedAcross }: Settings): Doubt[] {
  const { x, y } = column;
  // The rules with no limit on δs, since either method may be in use.
  const rules = code.storey.direct ?? code.storey;
  const sway = storeySway(rules, x.storey);
  const doubts = doubtsOfAxis(code, column, x, sway, false);
  if (y) doubts.push(...doubtsOfAxis(code, column, y, storeySway(rules, y.storey), true));
  if (sway.δs > 1 && !bracedAcross)
    doubts.push(...(checksTubes(code) ? doubtOfTubeStorey : doubtOfSecondStorey)(column));
  if (checksTubes(code)) return doubts;
  const isWeak = code.firstClassFrom && !atLeast(column.fc, code.firstClassFrom(printing));
  if (isWeak && column.Ec === undefined && mix?.concreteClass === undefined) {
    const secondClass = (given: Case): Case => ({
      ...given,
      settings: { ...given.settings, mix: { ...mix, concreteClass: 2 } },
    });
    doubts.push({ input: "concreteClass", across: false, readings: [secondClass] });
  }
  return doubts;
}

/** `checkColumn` or `checkTube`, as the code asks. */
export function checkAny(
  code: ColumnCode,
  column: Column,
  settings: Settings,
  ledgers?: Ledgers,
): ColumnResult {
  return checksTubes(code)
    ? checkTube(code, column, settings, ledgers)
    : checkColumn(code, column, settings, ledgers);
}

const passed = (outcome: ColumnResult | NoAnswer): boolean =>
  !(outcome instanceof NoAnswer) && outcome.verdict?.passes === true;

/** The doubts that change the verdict under some reading of the others. Every combination of readings is checked. */
function deciding(code: ColumnCode, given: Case, passes: boolean, doubts: readonly Doubt[]): Doubt[] {
  const decides = new Set<Doubt>();
  /** The verdicts of every combination of the doubts from `index` on, as text to compare. */
  const verdicts = (read: Case | undefined, index: number): string => {
    const doubt = doubts[index];
    if (!doubt) {
      if (read === given) return passes ? "1" : "0";
      return read && passed(attempt(() => checkAny(code, read.column, read.settings))) ? "1" : "0";
    }
    const cases = doubt.readings.map((reading) =>
      read && reading !== "unbounded" ? reading(read) : undefined,
    );
    const all = [read, ...cases].map((one) => verdicts(one, index + 1));
    if (all.some((one) => one !== all[0])) decides.add(doubt);
    return all.join("");
  };
  verdicts(given, 0);
  return doubts.filter((doubt) => decides.has(doubt));
}

/**
 * `checkColumn`, but it throws `Undecided` where an absent input decides the verdict. A column with no section
 * claims no pass, so it keeps its result and only gets a remark for each such input.
 */
export function judgeColumn(
  code: ColumnCode,
  column: Column,
  settings: Settings,
  ledgers?: Ledgers,
): ColumnResult {
  // A storey with no answer fails the column under every reading.
  const doubts = attempt(() => doubtsOf(code, column, settings));
  if (doubts instanceof NoAnswer || doubts.length === 0) return checkAny(code, column, settings, ledgers);
  if (!column.section && !column.tube) {
    const result = checkAny(code, column, settings, ledgers);
    return {
      ...result,
      remarks: [
        ...result.remarks,
        ...new Set(doubts.flatMap(({ input }) => (input === "swayMagnifier" ? [] : [NOTES[input]]))),
      ],
    };
  }
  const outcome = attempt(() => checkAny(code, column, settings));
  const missing = deciding(code, { column, settings }, passed(outcome), doubts);
  if (missing.length > 0) throw new Undecided(missing);
  if (ledgers) return checkAny(code, column, settings, ledgers);
  if (outcome instanceof NoAnswer) throw outcome;
  return outcome;
}
