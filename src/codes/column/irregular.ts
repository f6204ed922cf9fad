// A column whose section is not symmetric about both axes: the signs of both its moments matter, and it may buckle
// about neither axis. Both planes are magnified with the least inertia, and these further moments are checked.
import type { Ledger } from "../../ledger";
import { atMost } from "../../numerics/compare";
import type { Direction } from "../../sections/outline";
import { isSymmetric, isSymmetricAcross } from "../../sections/shapes";
import type { Remark } from "../remarks";
import type { CodeSection } from "../strength/code-section";
import { standsCentred } from "../strength/contour";
import { axialShare, checkSection, type Demand, type Verdict } from "../strength/demand";
import { NO_MOMENT, signed, type Moment } from "../strength/moment";
import { depthText, GEOMETRY, traceBarsInertias } from "../strength/polygon-steps";
import { roughStrength } from "../strength/skew-axis";
import { designMoment, type Bending } from "./bending";
import type { AxisResult, ColumnPlane } from "./column";
import { weakAxisOf } from "./member";

/** A pair whose rough ratio is this many times below the worst is not worked out. NTC's jump of φ is up to 1.16. */
const SCREEN = 1.3;

type Pair = readonly [M: Moment, My: Moment];

/** A pair of moments, which records how it comes about only if it is the one that governs. */
interface Candidate {
  moments(ledger?: Ledger): Pair;
  readonly remark?: Remark | undefined;
}

/** Either end's moment of one plane may meet either end's of the other, as a table may give them in any order. */
function pairsOf({ section }: CodeSection, { moments, My = NO_MOMENT, otherMy = [] }: Demand): Pair[] {
  const distinct = (all: readonly Moment[], isEven: boolean): Moment[] =>
    all.filter(([value], i) => (isEven ? i === 0 : all.findIndex(([other]) => other === value) === i));
  const across = distinct([My, ...otherMy], isSymmetricAcross(section));
  return distinct(moments, isSymmetric(section)).flatMap((M) => across.map((one) => [M, one] as const));
}

/** {θw}, the angle from h to the way in which the section is weakest. */
function traceWeakAxis({ outline, bars }: CodeSection, { sin, cos }: Direction, ledger?: Ledger): void {
  if (!ledger) return;
  const formula =
    outline.product === 0
      ? `atan((${traceBarsInertias(bars, ledger)} − {Isxx}) / {Isxy})`
      : "atan(({Imin} − {Ixx}) / {Ixy})";
  ledger.step("weakAngle", "θw", formula, Math.atan2(sin, cos), GEOMETRY);
}

/** The pair times `kept`, plus a moment about a principal axis. */
function combined(
  [M, My]: Pair,
  [kept, keptText]: readonly [number, string],
  [weak, weakText]: readonly [number, string],
  { sin, cos }: Direction,
  ledger?: Ledger,
): Pair {
  const [x, y] = [kept * M[0] + weak * cos, kept * My[0] + weak * sin];
  ledger?.step(
    "skewMoment",
    "Mp",
    `${signed(M)}${keptText} + ${weakText}·cos({θw})`,
    [x, "moment"],
    GEOMETRY,
  );
  ledger?.step(
    "skewMoment",
    "Mp,y",
    `${signed(My)}${keptText} + ${weakText}·sin({θw})`,
    [y, "moment"],
    GEOMETRY,
  );
  return [
    [x, "abs({Mp})"],
    [y, "abs({Mp,y})"],
  ];
}

function weakPart([M, My]: Pair, { sin, cos }: Direction, ledger?: Ledger): number {
  const Mw = M[0] * cos + My[0] * sin;
  ledger?.step(
    "weakMoment",
    "Mw",
    `${signed(M)}·cos({θw}) + ${signed(My)}·sin({θw})`,
    [Mw, "moment"],
    GEOMETRY,
  );
  return Mw;
}

/**
 * The design moments have grown about the strong axis as much as about the weak one. Here they grow about the weak
 * one alone, which turns them towards it. The true moments lie between the two.
 */
function grownWeakly(coded: CodeSection, pair: Pair, weak: Direction, x: Bending, y?: Bending): Candidate {
  const δ = Math.max(x.result.δns, y?.result.δns ?? 1);
  return {
    remark: ["weakGrowthGoverns"],
    moments(ledger) {
      traceWeakAxis(coded, weak, ledger);
      ledger?.step("nonSwayMagnifier", "δw", y?.result.k ? "max({δns}, {δns,y})" : "{δns}", δ, GEOMETRY);
      const growth = (1 - 1 / δ) * weakPart(pair, weak, ledger);
      return combined(pair, [1 / δ, "/{δw}"], [growth, "(1 − 1/{δw})·{Mw}"], weak, ledger);
    },
  };
}

/** A plane's length and ends, bent about a principal axis by the code's minimum moment or imperfection alone. */
function leastAbout(member: ColumnPlane, depth: number, strong: boolean, ledger?: Ledger): AxisResult {
  const steps = ledger?.scope(",w", { h: "hw" });
  for (const end of ["MA,ns", "MB,ns"]) steps?.step("absentMoment", end, "0", [0, "moment"], "");
  const axis = { ...member.axis, fixed: [0, 0] as const, lateral: undefined, span: undefined };
  return designMoment({ ...member, axis, depth, isFurtherCase: strong, remarks: [] }, steps);
}

/** Where the loads may leave a principal axis with less than its minimum moment: that minimum, beside their moment about the other. */
function principalMinimum(
  coded: CodeSection,
  weak: Direction,
  strong: boolean,
  x: Bending,
  y: Bending,
): Candidate[] {
  const { code, settings, Pu } = x.member;
  const axis = strong ? { sin: weak.cos, cos: -weak.sin } : weak;
  const depth = coded.outline.depth(axis);
  const [[A, B], [Ay, By]] = [x.result.ends, y.result.ends];
  const about = (M: number, My: number): number => Math.abs(M * axis.cos + My * axis.sin);
  const acting = Math.min(Math.max(about(A, Ay), about(B, By)), Math.max(about(A, By), about(B, Ay)));
  if (acting >= code.minimumMoment(Pu, depth, settings.printing)) return [];

  const [first, second] = [leastAbout(x.member, depth, strong).Mc, leastAbout(y.member, depth, strong).Mc];
  const [plane, Mc, symbol] = second > first ? [y, second, "{Mc,w,y}"] : [x, first, "{Mc,w}"];
  const loads = (ledger?: Ledger): Pair[] => {
    const [My, ...otherMy] = y.actual(ledger === undefined);
    return pairsOf(coded, { P: Pu, moments: x.actual(ledger === undefined), My, otherMy });
  };
  return loads().flatMap((pair) =>
    [1, -1].map((sign) => ({
      remark: ["principalMinimumGoverns"] as const,
      moments(ledger?: Ledger) {
        if (ledger) {
          loads(ledger);
          traceWeakAxis(coded, weak, ledger);
          if (strong)
            ledger.step(
              "weakAngle",
              "θw",
              "{θw} + π/2",
              Math.atan2(weak.sin, weak.cos) + Math.PI / 2,
              GEOMETRY,
            );
          ledger.step("depthToAxis", "hw", depthText(coded.outline, "θw"), [depth, "size"], GEOMETRY);
          leastAbout(plane.member, depth, strong, plane.ledger);
        }
        const added = sign * Mc - weakPart(pair, axis, ledger);
        return combined(pair, [1, ""], [added, `(${sign < 0 ? "−" : ""}${symbol} − {Mw})`], axis, ledger);
      },
    })),
  );
}

/** `checkSection` on the worst of all that a demand stands for. The principal axes' minimum goes with the first case. */
export function checkIrregular(
  coded: CodeSection,
  demand: Demand,
  [x, y]: readonly [Bending, Bending | undefined],
  isFirst: boolean,
  ledger?: Ledger,
): Verdict {
  const { settings, Pu: P } = x.member;
  const pairs = pairsOf(coded, demand);
  const candidates = pairs.map((pair): Candidate => ({ moments: () => pair, remark: ["otherSignsGovern"] }));
  const weak = P > 0 ? weakAxisOf(coded.section) : undefined;
  if (weak && Math.max(x.result.δns, y?.result.δns ?? 1) > 1)
    candidates.push(...pairs.map((pair) => grownWeakly(coded, pair, weak, x, y)));
  if (weak && y && isFirst && !settings.bracedAcross)
    for (const strong of [false, true]) candidates.push(...principalMinimum(coded, weak, strong, x, y));

  const check = (candidate: Candidate, steps?: Ledger): Verdict => {
    const [M, My] = candidate.moments(steps);
    return checkSection(coded, { P, moments: [M], My }, settings, steps);
  };
  const mayScreen =
    !settings.radial && axialShare(coded, P)[0] < 1 && candidates.length > 1 && standsCentred(coded, P);
  const isFarBelow = (candidate: Candidate, ratio: number): boolean => {
    const [[M], [My]] = candidate.moments();
    return SCREEN * Math.sqrt(M * M + My * My) < ratio * (roughStrength(coded, P, { M, My }) ?? 0);
  };
  let worst: Candidate = { moments: () => [demand.moments[0], demand.My ?? NO_MOMENT] };
  let found = check(worst);
  for (const candidate of candidates.slice(1)) {
    const other = mayScreen && isFarBelow(candidate, found.ratio) ? found : check(candidate);
    if (!atMost(other.ratio, found.ratio)) [worst, found] = [candidate, other];
  }
  const verdict = ledger ? check(worst, ledger) : found;
  const remarks = [...verdict.remarks, ["signsMatter"] as const];
  if (weak) remarks.push(["principalAxes"]);
  if (worst.remark) remarks.push(worst.remark);
  return { ...verdict, remarks };
}
