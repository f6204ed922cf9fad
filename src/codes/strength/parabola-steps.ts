// The concrete of a parabola-rectangle state, worked as an auditor would. Its stress over σc is one polynomial of the
// height u over all that is compressed, plus another past the peak: q0 + q1·u + q2·u².
import type { Ledger } from "../../ledger";
import { isSkew, type Direction, type Outline } from "../../sections/outline";
import { PolygonOutline } from "../../sections/polygon";
import {
  overTriangle,
  segmentMoments,
  towardsCorner,
  type ParabolicSection,
  type Quadratic,
  type StrainPlane,
} from "./parabola";
import { GEOMETRY, traceHeights, traceSides } from "./polygon-steps";

/** The formulas of a zone's integrals of f, f·y and f·x, after the steps that they name. */
type Integrals = readonly [area: string, Sh: string, Sb: string];

/** A circle, or a rectangle bent about an axis of its own: only the width at each height counts. */
function traceBands(outline: Outline, direction: Direction, a: number, ledger: Ledger): Integrals {
  const { sin, cos } = direction;
  const top = outline.top(direction);
  const level = top - a;
  if (outline.hasDiameter) {
    const formulas = [
      "{h}²/4·({α} − sin(2·{α})/2)",
      "{h}³/12·sin({α})³",
      "{h}⁴/64·({α} − sin(4·{α})/4)",
      "{h}^5/16·(sin({α})³/3 − sin({α})^5/5)",
    ];
    const α = Math.acos(Math.max(-1, level / top));
    ledger.step("segmentAngle", "α", "acos(max(−1, 1 − 2·{a}/{h}))", α, GEOMETRY);
    segmentMoments(top, level).forEach((moment, k) => {
      const formula = `${formulas[k]} / {H}^${k}`;
      ledger.step("zoneMoment", `m${k}`, formula, [moment / (2 * top) ** k, "area"], GEOMETRY);
    });
  } else {
    const [width, text] = cos === 0 ? [outline.h, "{h}"] : [outline.b, "{b}"];
    for (const n of [1, 2, 3, 4]) {
      const moment = (width * (top ** n - level ** n)) / n / (2 * top) ** (n - 1);
      const formula = `${text}·{H}·(0.5^${n} − (0.5 − {a}/{H})^${n})/${n}`;
      ledger.step("zoneMoment", `m${n - 1}`, formula, [moment, "area"], GEOMETRY);
    }
  }
  const moment = "{H}·({q0}·{m1} + {q1}·{m2} + {q2}·{m3})";
  const [alongH, alongB] = isSkew(direction) ? ["{sy}·", "{sx}·"] : ["", ""];
  return [
    "{q0}·{m0} + {q1}·{m1} + {q2}·{m2}",
    `${cos < 0 ? "−" : ""}${alongH}${moment}`,
    `${sin < 0 ? "−" : ""}${alongB}${moment}`,
  ];
}

/** A fan of triangles from the centroid to the sides of the zone. */
function traceFan(
  outline: PolygonOutline,
  direction: Direction,
  a: number,
  [q0, q1, q2]: Quadratic,
  ledger: Ledger,
): Integrals {
  const terms = traceSides(outline, direction, a, ledger).map(([from, to], index) => {
    const k = index + 1;
    const w = from.x * to.y - to.x * from.y;
    const [p = 0, q = 0] = [from, to].map(({ x, y }) => x * direction.sin + y * direction.cos);
    const [P = "", Q = ""] = [from, to].map(({ name }) => `{u${name.startsWith("c") ? "a" : name}}`);
    const whole = `{q0}/2 + {q1}·(${P} + ${Q})/(6·{H}) + {q2}·(${P}² + ${P}·${Q} + ${Q}²)/(12·{H}²)`;
    const corner = (A: string, B: string): string =>
      `{q0}/6 + {q1}·(2·${A} + ${B})/(24·{H}) + {q2}·(3·${A}² + 2·${A}·${B} + ${B}²)/(60·{H}²)`;
    for (const [symbol, formula, value] of [
      ["A", whole, overTriangle(q0, q1, q2, p, q)],
      ["Ai", corner(P, Q), towardsCorner(q0, q1, q2, p, q)],
      ["Aj", corner(Q, P), towardsCorner(q0, q1, q2, q, p)],
    ] as const)
      ledger.step("triangleIntegral", symbol + k, `{wc${k}}·(${formula})`, [w * value, "area"], GEOMETRY);
    const moment = (v: string): string => `{Ai${k}}·{${v}${from.name}} + {Aj${k}}·{${v}${to.name}}`;
    return [`{A${k}}`, moment("Y"), moment("X")] as const;
  });
  const sum = (part: 0 | 1 | 2): string => terms.map((term) => term[part]).join(" + ") || "0";
  return [sum(0), sum(1), sum(2)];
}

/** A rectangle about a skew axis, as the polygon of its corners. */
function traceCorners(outline: Outline, direction: Direction, ledger: Ledger): PolygonOutline {
  const polygon = new PolygonOutline(outline.contours);
  polygon.edges.forEach(([{ x, y }], index) => {
    ledger.step("zoneCorner", `X${index + 1}`, `${x < 0 ? "−" : ""}{b}/2`, [x, "size"], GEOMETRY);
    ledger.step("zoneCorner", `Y${index + 1}`, `${y < 0 ? "−" : ""}{h}/2`, [y, "size"], GEOMETRY);
  });
  traceHeights(polygon, direction, GEOMETRY, ledger, true);
  return polygon;
}

export interface ParabolicState {
  readonly outline: Outline;
  readonly parabola: ParabolicSection;
  readonly direction: Direction;
  readonly plane: StrainPlane;
  readonly σc: number;
  readonly εc2: number;
}

/** After {H}, {εc}, {κu} and a polygon's heights. It ends in {Cc}, and gives the formulas of its two moments. */
export function traceParabola(
  { outline, parabola, direction, plane, σc, εc2 }: ParabolicState,
  clause: string,
  ledger: Ledger,
): readonly [string, string] {
  const { edge, κ } = plane;
  const [top, H] = [outline.top(direction), outline.depth(direction)];
  const isBanded = !(outline instanceof PolygonOutline) && (outline.hasDiameter || !isSkew(direction));
  const isOwn = outline instanceof PolygonOutline;
  const steps = ledger.scope(",c");
  const polygon = isOwn
    ? outline
    : isBanded || edge <= 0
      ? undefined
      : traceCorners(outline, direction, steps);
  // The strain over εc2 is x0 at the centroid, and grows by x1 over the depth H.
  const [x0, x1] = [(edge - κ * top) / εc2, (κ * H) / εc2];
  steps.step("strainShare", "x0", `({εc} − {κu}·${isOwn ? "{umax}" : "{H}/2"}) / {εc2}`, x0, clause);
  steps.step("strainShare", "x1", "{κu}·{H} / {εc2}", x1, clause);

  const zones: Integrals[] = [];
  const zone = (suffix: string, a: number, depth: string, f: Quadratic, formulas: string[]): void => {
    const own = steps.scope(suffix);
    own.step("zoneDepth", "a", depth, [a, "size"], clause);
    f.forEach((q, k) => own.step("stressTerm", `q${k}`, formulas[k] ?? "", q, clause));
    const integrals = polygon
      ? traceFan(polygon, direction, a, [f[0], f[1] / H, f[2] / H ** 2], own)
      : traceBands(outline, direction, a, own);
    // Formulas that leave a scope must name its symbols in full.
    const named = (formula: string): string =>
      formula.replace(/\{(q\d|m\d|A[ij]?\d+|[XY]c\d+)\}/g, `{$1${suffix},c}`);
    const full = (formula: string): string =>
      isOwn ? named(formula) : named(formula).replace(/\{([XY]\d)\}/g, "{$1,c}");
    zones.push([full(integrals[0]), full(integrals[1]), full(integrals[2])]);
  };
  ledger.check("concreteCompressed", "{εc} > 0", edge > 0, clause);
  if (edge > 0) {
    const rising = ["{x0}·(2 − {x0})", "2·(1 − {x0})·{x1}", "−{x1}²"];
    const depth = κ > 0 ? "min({H}, {εc} / {κu})" : "{H}";
    zone(",1", Math.min(H, edge / κ), depth, [x0 * (2 - x0), 2 * (1 - x0) * x1, -x1 * x1], rising);
    ledger.check("pastPeakStrain", "{εc} > {εc2}", edge > εc2, clause);
  }
  if (edge > εc2) {
    const level = ["({x0} − 1)²", "2·({x0} − 1)·{x1}", "{x1}²"];
    const f = [(x0 - 1) ** 2, 2 * (x0 - 1) * x1, x1 * x1] as const;
    zone(",2", (edge - εc2) / κ, "({εc} − {εc2}) / {κu}", f, level);
  }
  const sum = (part: 0 | 1 | 2): string => `{σc}·(${zones.map((one) => one[part]).join(" + ") || "0"})`;
  ledger.step("blockForce", "Cc", sum(0), [σc * parabola.concrete(direction, plane).area, "force"], clause);
  return [sum(1), sum(2)];
}
