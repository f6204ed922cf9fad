// A column that its code sends to a nonlinear analysis: the loadings to analyse, and the moments that they leave for
// the section's check. `design-materials.ts` has the materials, and `Settings.analysis` does the mechanics.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import type { Direction } from "../../sections/outline";
import { MAX_SLENDERNESS } from "../column-rules";
import type { CodeSection } from "../strength/code-section";
import type { Demand } from "../strength/demand";
import type { Moment } from "../strength/moment";
import type { Analysed, Ends, MemberAnalysis, PlaneLoading } from "./analysis";
import type { AxisResult, ColumnPlane } from "./column";
import { designMaterials, generalClause } from "./design-materials";
import { eurocodeMember, imperfectionMoment } from "./eurocode";
import { requireModestGrowth, slendernessOf } from "./magnifier";
import { depthOf, endMoments, lengthFactor, radiusOfGyration, weakAxisOf } from "./member";
import { imperfectIn, type Loading, type PrincipalPlane } from "./principal-loadings";
import { verdictOfCases, worstDemand, type ColumnVerdict } from "./verdict";

/** The codes that magnify moments state no imperfection, so they take that of EN 1992-1-1 5.2(9): k·lu over this. */
const LENGTH_OVER_IMPERFECTION = 400;
/** Of the larger plane's moment: less is the rounding of zero. */
const NO_MOMENT_SHARE = 1e-7;

const isHeld = ({ across, settings }: ColumnPlane): boolean => across && settings.bracedAcross === true;

/** Whether the code asks this plane for more than its approximate methods, or under Eurocode 2 for any second-order analysis. */
export function needsAnalysis(plane: ColumnPlane): boolean {
  const { code, settings, sway, alone, axis } = plane;
  const [rules, quiet] = [code.column, { ...plane, remarks: [] }];
  if (isHeld(plane) || rules.method === "standardColumn") return false;
  if (rules.method === "magnifier") {
    if (!rules.maxSlendernessClause) return false;
    const r = radiusOfGyration(quiet, rules.neglectClause);
    const k = lengthFactor(quiet, sway.sways || alone);
    return !atMost(slendernessOf(k, axis.lu, r, rules), MAX_SLENDERNESS);
  }
  if (settings.alwaysMagnify) return true;
  // The nominal curvature never refuses a slender column, and gives its slenderness and limit as the other methods do.
  const { slenderness = 0, limit = Infinity } = eurocodeMember({
    ...quiet,
    settings: { ...settings, eurocodeMethod: "curvature" },
  });
  return atLeast(slenderness, limit);
}

interface Plane {
  /** All but the second-order results. */
  readonly result: AxisResult;
  /** The larger end moment or span moment, with the storey's magnifier. */
  readonly M2: number;
  /** The moment of its imperfection. */
  readonly Mi: number;
  /** The ways in which the loads alone may bend it. */
  readonly own: readonly PlaneLoading[];
  /** The same with the imperfection and the minimum moment, to either side. */
  readonly imperfect: readonly PlaneLoading[];
}

/** One reading of a plane: as a cantilever or not, and with one value of δs. */
function readingOf(plane: ColumnPlane, ledger?: Ledger): Plane {
  const { code, settings, axis, alone, sway, Pu } = plane;
  const rules = code.column;
  const clause = generalClause(code);
  const { M1, M2, M0, ends } = endMoments(plane, ledger);
  const [larger] = ends;
  // A cantilever is half of a pinned column, and a span moment may lie anywhere: both act all along.
  const isUniform = alone || axis.transverseLoad === true || axis.span !== undefined;
  const signs = axis.span !== undefined || M1 < 0 ? [1, -1] : [larger < 0 ? -1 : 1];
  const diagrams: readonly Ends[] = isUniform ? signs.map((sign) => [sign * M2, sign * M2]) : [ends];
  const base = { ...sway, δns: 1, Mc: M2, M0, ends, eitherSign: true };
  if (isHeld(plane)) {
    ledger?.step("minimumMoment", "M2,min", "0", [0, "moment"], clause);
    const own = diagrams.map((diagram) => ({ length: 0, ends: diagram }));
    return { result: { ...base, Mmin: 0, hasMinimum: false }, M2, Mi: 0, own, imperfect: [] };
  }

  const k = lengthFactor(plane, alone, ledger);
  const length = k * axis.lu;
  const r = radiusOfGyration(plane, clause, ledger);
  const slenderness = rules.method === "magnifier" ? slendernessOf(k, axis.lu, r, rules, ledger) : length / r;
  if (rules.method !== "magnifier")
    ledger?.step("slenderness", "k·lu/r", "{k}·{lu} / {r}", slenderness, clause);
  const Mmin = code.minimumMoment(Pu, depthOf(plane), settings.printing, ledger?.trace);
  const ei = length / LENGTH_OVER_IMPERFECTION;
  const Mi = rules.method === "magnifier" ? Pu * ei : imperfectionMoment(plane, k, ledger);
  if (rules.method === "magnifier")
    ledger?.step(
      "imperfection",
      "ei",
      `{k}·{lu} / ${LENGTH_OVER_IMPERFECTION}`,
      [ei, "length"],
      "EN 1992-1-1 5.2(9)",
    );
  // Eurocode 2's minimum moment is for the section alone. The other codes' is a first-order moment.
  const isLeast = rules.method === "magnifier" && M2 < Mmin;
  if (isLeast) plane.remarks.push(["minimumGoverns"]);
  const imperfect = [1, -1].flatMap((side) =>
    (isLeast ? [[side * Mmin, side * Mmin] as const] : diagrams).map(([A, B]): PlaneLoading => ({
      length,
      ends: [A + side * Mi, B + side * Mi],
    })),
  );
  const own = diagrams.map((diagram) => ({ length, ends: diagram }));
  return { result: { ...base, k, slenderness, Mmin, hasMinimum: true }, M2, Mi, own, imperfect };
}

/** Every reading counts: a rigid storey where sway could relieve the column, and a cantilever that its storey carries. */
function planeOf(plane: ColumnPlane, ledger?: Ledger): Plane {
  const { alone, sway, axis, remarks } = plane;
  const still = { ...plane, sway: { ...sway, sways: false, δs: 1 } };
  const carried = { ...plane, alone: false };
  const others: ColumnPlane[] = [];
  if (alone) remarks.push(["unbracedAlone"]);
  if (isHeld(plane)) remarks.push(["bracedAcross"]);
  if (alone && sway.sways) {
    ledger?.step("swayMagnifier", "δs", "1", 1, plane.code.column.lengthClause);
    others.push(carried);
  } else if (axis.lateral && sway.δs > 1) others.push({ ...plane, sway: { ...sway, δs: 1 } });
  const main = readingOf(alone && sway.sways ? still : plane, ledger);
  const all = [main, ...others.map((other) => readingOf({ ...other, remarks: [] }))];
  return {
    ...main,
    Mi: Math.max(...all.map(({ Mi }) => Mi)),
    own: all.flatMap(({ own }) => own),
    imperfect: all.flatMap(({ imperfect }) => imperfect),
  };
}

/** A table gives each plane's end moments in either order, so both ways of pairing them count. */
function pairs(xs: readonly PlaneLoading[], ys: readonly PlaneLoading[]): [PlaneLoading, PlaneLoading][] {
  const isEven = ({ ends: [A, B] }: PlaneLoading): boolean => A === B;
  return xs.flatMap((x) =>
    ys.flatMap((y) => {
      const turned: PlaneLoading = { ...y, ends: [y.ends[1], y.ends[0]] };
      return (isEven(x) || isEven(y) ? [y] : [y, turned]).map((one): [PlaneLoading, PlaneLoading] => [
        x,
        one,
      ]);
    }),
  );
}

/** None where the principal axes are x and y, or where the plane of b is held and the column can bow only across it. */
function principalLoadings(
  coded: CodeSection,
  { code, settings, Pu }: ColumnPlane,
  x: Plane,
  y: Plane,
): Loading[] {
  const weak = weakAxisOf(coded.section);
  if (!weak || y.imperfect.length === 0) return [];
  const rules = code.column;
  const planeAlong = (direction: Direction): PrincipalPlane => ({
    direction,
    Mi: Math.max(x.Mi, y.Mi),
    Mmin:
      rules.method === "magnifier"
        ? code.minimumMoment(Pu, coded.outline.depth(direction), settings.printing)
        : 0,
  });
  const [first, second] = [planeAlong(weak), planeAlong({ sin: weak.cos, cos: -weak.sin })];
  const own = pairs(x.own, y.own);
  const aboutWeak = own.flatMap((loading) => imperfectIn(first, loading));
  // A moment in one plane of the drawing bends both principal planes.
  const isJoint = rules.method === "magnifier" && rules.minimumAboutBothAxes === true && x.M2 + y.M2 > 0;
  const aboutStrong = (isJoint ? aboutWeak : own).flatMap((loading) => imperfectIn(second, loading));
  return isJoint ? aboutStrong : [...aboutWeak, ...aboutStrong];
}

/**
 * The extreme moments of both planes, taken to meet at one section. `floors` are the minimum moments, which take
 * either sign.
 */
function demandsOf(P: number, { extremes }: Analysed, floors: readonly [number, number]): Demand[] {
  const noise = NO_MOMENT_SHARE * Math.max(...extremes.flat().map(Math.abs));
  const [along = [], across = []] = extremes.map(([least, most], plane) => {
    const floor = floors[plane] ?? 0;
    if (Math.max(most, -least) < floor) return [floor, -floor];
    const signed = [Math.max(most, 0), Math.min(least, 0)].filter((M) => Math.abs(M) > noise);
    return signed.length > 0 ? signed : [0];
  });
  return along.flatMap((M) =>
    across.map((My): Demand => ({ P, moments: [[M, "{Md}"]], My: My === 0 ? undefined : [My, "{Md,y}"] })),
  );
}

export interface GeneralResult {
  readonly x: AxisResult;
  readonly y: AxisResult;
  readonly verdict: ColumnVerdict;
}

/** After `traceAreas` and the storey's steps. The steps end in {relacion} and its check. */
export function checkByAnalysis(
  analysis: MemberAnalysis,
  coded: CodeSection,
  planes: readonly [ColumnPlane, ColumnPlane],
  [ledger, ledgerY]: readonly [Ledger | undefined, Ledger | undefined],
): GeneralResult {
  const [first, second] = planes;
  const { code, settings, Pu, remarks } = first;
  const rules = code.column;
  const clause = generalClause(code);
  // Past their limit, these codes' δs is ruled out along with δns, and one member's analysis cannot stand for the frame's.
  if (rules.method === "magnifier" && planes.some(({ sway }) => sway.sways))
    throw new NoAnswer("frameAnalysisNeeded", { limit: MAX_SLENDERNESS }, clause);

  const [x, y] = [planeOf(first, ledger), planeOf(second, ledgerY)];
  const laws = designMaterials(first, coded, ledger);
  // The imperfection and the minimum moment act about one axis at a time, except where NTC wants both at once.
  const isBentBothWays = x.M2 > 0 && y.M2 > 0 && y.imperfect.length > 0;
  const isJoint = rules.method === "magnifier" && rules.minimumAboutBothAxes === true && isBentBothWays;
  const groups: [Loading[], Loading[]] = isJoint
    ? [pairs(x.imperfect, y.imperfect), []]
    : [pairs(x.imperfect, y.own), pairs(x.own, y.imperfect)];
  // They join both groups' section checks, so that each plane's Mc takes them in.
  const principal = principalLoadings(coded, first, x, y);
  const { λ, analysed } = analysis(
    coded.section,
    laws,
    Pu,
    [...groups[0], ...principal, ...groups[1]],
    clause,
  );
  ledger?.step("momentMultiplier", "λ", "", λ, clause);
  remarks.push([rules.method === "magnifier" ? "generalUnconfirmed" : "generalMethod", clause]);
  if (λ < 1) remarks.push(["generalFallsShort"]);

  const count = groups[0].length;
  const worstOf = (some: readonly Analysed[], floors: readonly [number, number]): Demand | undefined =>
    worstDemand(
      coded,
      some.flatMap((one) => demandsOf(Pu, one, floors)),
      settings,
    );
  const inPlane = worstOf(analysed.slice(0, count + principal.length), [
    x.result.Mmin,
    isJoint ? y.result.Mmin : 0,
  ]);
  const across = groups[1].length === 0 ? undefined : worstOf(analysed.slice(count), [0, y.result.Mmin]);
  if (!inPlane) throw new NoAnswer("noConvergence");

  const finish = (plane: ColumnPlane, { result, M2 }: Plane, Mc: number, steps?: Ledger): AxisResult => {
    const base = Math.max(M2, result.Mmin);
    steps?.step("analysedMoment", "Mc", "", [Mc, "moment"], clause);
    if (base > 0) steps?.step("nonSwayMagnifier", "δns", "{Mc} / max({M2}, {M2,min})", Mc / base, clause);
    if (rules.method === "magnifier" && base > 0)
      requireModestGrowth(plane, rules, { Mc, M2, first: Math.max(result.M0, result.Mmin) }, steps);
    return { ...result, Mc, δns: base > 0 ? Mc / base : 1 };
  };
  const size = (moment: Moment | undefined): number => Math.abs(moment?.[0] ?? 0);
  const results = {
    x: finish(first, x, size(inPlane.moments[0]), ledger),
    y: finish(second, y, size((across ?? inPlane).My), ledgerY),
  };
  /** Names a case's moments in the steps: `along` in the plane of h, and `other` in the plane of b. */
  const named = ({ P, moments: [[M]], My }: Demand, along: string, other: string): Demand => {
    if (along !== "Mc") ledger?.step("companionMoment", along, "", [Math.abs(M), "moment"], clause);
    if (My && other !== "Mc,y") ledger?.step("companionMoment", other, "", [size(My), "moment"], clause);
    return { P, moments: [[M, `{${along}}`]], My: My && [My[0], `{${other}}`] };
  };
  const cases: [Demand, Demand?] = across
    ? [named(inPlane, "Mc", "Ma,y"), named(across, "Ma", "Mc,y")]
    : [named(inPlane, "Mc", "Mc,y")];
  return { ...results, verdict: verdictOfCases(coded, first, cases, 1 / λ, ledger) };
}
