// The geometry of a polygonal section, worked from its vertices as an auditor would.
import type { Ledger } from "../../ledger";
import { principal } from "../../sections/geometry";
import type { Direction, Outline } from "../../sections/outline";
import type { PolygonOutline } from "../../sections/polygon";
import type { Bar, Point } from "../../sections/section";

export const GEOMETRY = "Geometría de la sección";

/** The vertices {X1}, {Y1}… and the bars' places {xb1}, {yb1}…, from the centroid. */
export function tracePolygonData(
  { vertices }: PolygonOutline,
  bars: readonly Bar[],
  ledger: Ledger,
  column?: string,
): void {
  for (const [symbol, value] of Object.entries(vertices)) ledger.datum(symbol, value, column);
  bars.forEach(({ x, y }, i) => {
    ledger.datum(`xb${i + 1}`, [x, "size"], column);
    ledger.datum(`yb${i + 1}`, [y, "size"], column);
  });
}

/** The symbol of a bar's area, as `barSizes` numbers them. */
export function barAreaText(bars: readonly Bar[], { area }: Bar): string {
  return `{Ab${[...new Set(bars.map((bar) => bar.area))].indexOf(area) + 1}}`;
}

const leastText = (I: string): string => `({${I}xx} + {${I}yy})/2 − √(({${I}xx} − {${I}yy})²/4 + {${I}xy}²)`;

/** {Ixx} = ∫y²·dA and {Iyy} and, where the principal axes are others, {Ixy} and the least inertia, {Imin}. */
export function traceInertias(outline: PolygonOutline, ledger: Ledger): void {
  const sum = (term: (i: number, j: number) => string): string =>
    outline.numbering.map(([i, j]) => `{w${i}}·(${term(i, j)})`).join(" + ");
  outline.numbering.forEach(([i, j], index) => {
    const [p, q] = outline.edges[index] ?? [];
    if (p && q)
      ledger.step(
        "edgeProduct",
        `w${i}`,
        `{X${i}}·{Y${j}} − {X${j}}·{Y${i}}`,
        [p.x * q.y - q.x * p.y, "area"],
        GEOMETRY,
      );
  });
  const [Ixx, Iyy, Ixy] = [outline.inertia(false), outline.inertia(true), outline.product];
  for (const [symbol, v, I] of [
    ["Ixx", "Y", Ixx],
    ["Iyy", "X", Iyy],
  ] as const) {
    const terms = sum((i, j) => `{${v}${i}}² + {${v}${i}}·{${v}${j}} + {${v}${j}}²`);
    ledger.step("axisInertia", symbol, `(${terms})/12`, [I, "inertia"], GEOMETRY);
  }
  if (Ixy === 0) return;
  const terms = sum((i, j) => `{X${i}}·(2·{Y${i}} + {Y${j}}) + {X${j}}·({Y${i}} + 2·{Y${j}})`);
  ledger.step("inertiaProduct", "Ixy", `(${terms})/24`, [Ixy, "inertia"], GEOMETRY);
  ledger.step("leastInertia", "Imin", leastText("I"), [principal(Ixx, Iyy, Ixy).least, "inertia"], GEOMETRY);
}

/** Σ A·u·v over the bars, where u and v are each x or y. */
export function barsMoment(bars: readonly Bar[], u: "x" | "y", v: "x" | "y"): number {
  let sum = 0;
  for (const bar of bars) sum += bar.area * bar[u] * bar[v];
  return sum;
}

export function barsMomentText(bars: readonly Bar[], u: "x" | "y", v: "x" | "y"): string {
  const arms = (i: number): string => (u === v ? `{${u}b${i}}²` : `{xb${i}}·{yb${i}}`);
  return bars.map((bar, i) => `${barAreaText(bars, bar)}·${arms(i + 1)}`).join(" + ");
}

/** Gives the formula of the bars' least inertia, after the steps that it names. */
export function traceBarsInertias(bars: readonly Bar[], ledger: Ledger): string {
  for (const [symbol, u, v] of [
    ["Isxx", "y", "y"],
    ["Isyy", "x", "x"],
    ["Isxy", "x", "y"],
  ] as const) {
    const name = u === v ? "barsInertia" : "inertiaProduct";
    ledger.step(name, symbol, barsMomentText(bars, u, v), [barsMoment(bars, u, v), "inertia"], GEOMETRY);
  }
  return leastText("Is");
}

/** The height of a point along the normal ({sx}, {sy}). */
export const heightText = (x: string, y: string): string => `({sx}·{${x}} + {sy}·{${y}})`;

/** The outline's depth along the direction at the angle that `θ` names. */
export function depthText({ contours: [outside = []] }: Outline, θ: string): string {
  const heights = outside.map((_, i) => `sin({${θ}})·{X${i + 1}} + cos({${θ}})·{Y${i + 1}}`).join(", ");
  return `max(${heights}) − min(${heights})`;
}

const heightOf = ({ x, y }: Point, { sin, cos }: Direction): number => x * sin + y * cos;

/** The normal, each vertex's height {u1}…, the highest, {umax}, and the depth {H}. With `hasAngle`, an earlier step gave {θ}. */
export function traceHeights(
  outline: PolygonOutline,
  direction: Direction,
  clause: string,
  ledger: Ledger,
  hasAngle: boolean = false,
): void {
  if (!hasAngle) ledger.step("axisAngle", "θ", "", Math.atan2(direction.sin, direction.cos), clause);
  ledger.step("axisNormal", "sx", "sin({θ})", direction.sin, clause);
  ledger.step("axisNormal", "sy", "cos({θ})", direction.cos, clause);
  const heights = outline.edges.map(([vertex], index) => {
    const i = index + 1;
    const formula = heightText(`X${i}`, `Y${i}`).slice(1, -1);
    ledger.step("vertexHeight", `u${i}`, formula, [heightOf(vertex, direction), "size"], GEOMETRY);
    return `{u${i}}`;
  });
  ledger.step(
    "vertexHeight",
    "umax",
    `max(${heights.join(", ")})`,
    [outline.top(direction), "size"],
    GEOMETRY,
  );
  ledger.step(
    "depthToAxis",
    "H",
    `{umax} − min(${heights.join(", ")})`,
    [outline.depth(direction), "size"],
    GEOMETRY,
  );
}

interface Named extends Point {
  /** What follows X and Y in its symbols. */
  readonly name: string;
}

/** The sides of what lies within {a} of the top, each with its cross product {wc1}…, after `traceHeights`. */
export function traceSides(
  outline: PolygonOutline,
  direction: Direction,
  a: number,
  ledger: Ledger,
): (readonly [Named, Named])[] {
  const level = outline.top(direction) - a;
  ledger.step("vertexHeight", "ua", "{umax} − {a}", [level, "size"], GEOMETRY);
  // A side that lies along the cut, but for rounding, is not cut.
  const isKept = (point: Point): boolean => heightOf(point, direction) >= level - 1e-12 * outline.h;
  const sides: (readonly [Named, Named])[] = [];
  let corners: Named[] = [];
  outline.numbering.forEach(([i, j], index) => {
    const [p, q] = outline.edges[index] ?? [];
    if (!p || !q) return;
    if (isKept(p)) corners.push({ ...p, name: `${i}` });
    if (isKept(p) !== isKept(q)) {
      const t = (heightOf(p, direction) - level) / (heightOf(p, direction) - heightOf(q, direction));
      const cut = { x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y), name: `c${i}` };
      for (const [v, value] of [
        ["X", cut.x],
        ["Y", cut.y],
      ] as const) {
        const formula = `{${v}${i}} + ({${v}${j}} − {${v}${i}})·({u${i}} − {ua})/({u${i}} − {u${j}})`;
        ledger.step("zoneCorner", `${v}${cut.name}`, formula, [value, "size"], GEOMETRY);
      }
      corners.push(cut);
    }
    if (j > i) return;
    sides.push(...corners.map((from, k) => [from, corners[(k + 1) % corners.length] ?? from] as const));
    corners = [];
  });
  sides.forEach(([p, q], k) => {
    const formula = `{X${p.name}}·{Y${q.name}} − {X${q.name}}·{Y${p.name}}`;
    ledger.step("edgeProduct", `wc${k + 1}`, formula, [p.x * q.y - q.x * p.y, "area"], GEOMETRY);
  });
  return sides;
}

/** After the steps of `traceSides`, the formulas of that zone's area, Sh and Sb. */
export function traceZone(
  outline: PolygonOutline,
  direction: Direction,
  a: number,
  ledger: Ledger,
): readonly [string, string, string] {
  const sides = traceSides(outline, direction, a, ledger);
  const moment = (v: string): string =>
    `(${sides.map(([p, q], k) => `{wc${k + 1}}·({${v}${p.name}} + {${v}${q.name}})`).join(" + ")})/6`;
  return [`(${sides.map((_, k) => `{wc${k + 1}}`).join(" + ")})/2`, moment("Y"), moment("X")];
}
