// One state of a section, worked forward from its neutral axis as an auditor would.
import type { Ledger } from "../../ledger";
import { isSkew, type Direction } from "../../sections/outline";
import { PolygonOutline } from "../../sections/polygon";
import type { Bar } from "../../sections/section";
import { placesBars } from "../../sections/shapes";
import type { CodeSection, Strength } from "./code-section";
import type { ParabolicSection } from "./parabola";
import { traceParabola } from "./parabola-steps";
import { barAreaText, heightText, traceHeights, traceZone } from "./polygon-steps";

export function stressText(coded: CodeSection, direction: Direction): string {
  return coded.stress(direction) === coded.block.σc ? "{σc}" : `${coded.block.narrowing}·{σc}`;
}

/** Ends in {Pn}, {φ}, and {Mn} or {Mn,b} or both. */
export function traceState(coded: CodeSection, strength: Strength, ledger: Ledger): void {
  const { direction, c, εt, Pn, φ, yielded } = strength;
  const { factor, εy, rules } = coded;
  const balanced = coded.depthAtStrain(direction, εy);
  const Pb = coded.resultants(direction, balanced).Pn;
  const formula = yielded ? factor.formula({ εt, εy, Pn, Pb }) : `${factor.compression}`;

  traceGeometry(coded, direction, ledger);
  const farthest = `{d${groupsOf(coded, direction).length}}`;
  if (formula.includes("{Pb}")) {
    const atBalance = ledger.scope(",bal");
    atBalance.step(
      "balancedDepth",
      "c",
      `${farthest}·{εcu} / ({εcu} + {εy})`,
      [balanced, "size"],
      rules.clause,
    );
    traceForces(coded, direction, balanced, atBalance);
    ledger.step("balancedLoad", "Pb", "{Pn,bal}", [Pb, "force"], rules.clause);
  }
  ledger.step("neutralAxis", "c", "", [c, "size"], rules.clause);
  traceMoments(coded, strength, traceForces(coded, direction, c, ledger), ledger);
  const strain = coded.parabola ? `{κu}·${farthest} − {εc}` : `{εc}·(${farthest}/{c} − 1)`;
  ledger.step("tensileStrain", "εt", strain, εt, rules.clause);
  if (coded.factored && factor.clause) ledger.check("yieldCheck", "{εt} > {εy}", yielded, factor.clause);
  // In the gap that a jump of the factor leaves, φ is whatever meets the load.
  ledger.step(
    "resistanceFactor",
    "φ",
    yielded || φ === factor.compression ? formula : "",
    φ,
    factor.clause || rules.clause,
  );
}

interface Group {
  readonly bar: Bar;
  readonly members: Bar[];
}

/** A layer of a two-layer section is two bars, as `placedBars` has it. */
function areaText({ section, outline, bars }: CodeSection, { bar, members }: Group): string {
  if (outline instanceof PolygonOutline) return barAreaText(bars, bar);
  if (placesBars(section)) return `${members.length}·{Ab}`;
  const layers = [...new Set(members.map(({ y }) => (y > 0 ? "{As'}" : "{As}")))];
  const sum = layers.length > 1 ? `(${layers.join(" + ")})` : layers.join("");
  return members.length > layers.length ? sum : `${sum}/2`;
}

/** Bars that act alike, from the compressed edge away. About a skew axis, or in a polygon, each stands alone. */
function groupsOf(coded: CodeSection, direction: Direction): Group[] {
  const depth = (bar: Bar): number => coded.depthOf(bar, direction);
  const apart = isSkew(direction) || coded.outline instanceof PolygonOutline;
  const groups: Group[] = [];
  for (const bar of [...coded.bars].sort((a, b) => depth(a) - depth(b))) {
    const last = groups.at(-1);
    const alike = last && !apart && depth(bar) - depth(last.bar) < 1e-9 * coded.section.h;
    if (alike) last.members.push(bar);
    else groups.push({ bar, members: [bar] });
  }
  return groups;
}

/** The symbol of a group's place along x or y. A polygon's bars have theirs among the data. */
function placeOf({ outline, bars }: CodeSection, { bar }: Group, index: number, axis: string): string {
  return outline instanceof PolygonOutline ? `${axis}b${bars.indexOf(bar) + 1}` : `${axis}${index + 1}`;
}

function traceGeometry(coded: CodeSection, direction: Direction, ledger: Ledger): void {
  const { outline, section, rules } = coded;
  const { sin, cos } = direction;
  const { clause } = rules;
  if (outline instanceof PolygonOutline) {
    traceHeights(outline, direction, rules.biaxialClause, ledger);
    groupsOf(coded, direction).forEach((group, index) => {
      const height = heightText(placeOf(coded, group, index, "x"), placeOf(coded, group, index, "y"));
      ledger.step(
        "barDepth",
        `d${index + 1}`,
        `{umax} − ${height}`,
        [coded.depthOf(group.bar, direction), "size"],
        clause,
      );
    });
    return;
  }
  const skew = isSkew(direction);
  // The formulas of the block take the normal's components as positive.
  const mirrored = cos < 0;
  if (skew) {
    ledger.step("axisAngle", "θ", "", Math.atan2(sin, cos), rules.biaxialClause);
    ledger.step("axisNormal", "sx", "sin({θ})", sin, rules.biaxialClause);
    const [formula, sy] = mirrored ? ["−cos({θ})", -cos] : ["cos({θ})", cos];
    ledger.step("axisNormal", "sy", formula, sy, rules.biaxialClause);
  }
  ledger.step(
    "depthToAxis",
    "H",
    outline.depthFormula(direction),
    [outline.depth(direction), "size"],
    clause,
  );

  const place = (symbol: string, value: number, side: "b" | "h"): void => {
    const share = Number((value && value / (section[side] / 2 - section.cover)).toFixed(15));
    const reach = `({${side}}/2 − {rec})`;
    const formula =
      Math.abs(share) === 1
        ? reach
        : `${Math.abs(share)
            .toFixed(15)
            .replace(/\.?0+$/, "")}·${reach}`;
    ledger.step(
      "barPlace",
      symbol,
      (share < 0 ? "−" : "") + formula,
      [share === 0 ? 0 : value, "size"],
      clause,
    );
  };
  groupsOf(coded, direction).forEach(({ bar }, index) => {
    const [x, y] = [`x${index + 1}`, `y${index + 1}`];
    if (sin !== 0) place(x, bar.x, "b");
    if (cos !== 0) place(y, bar.y, "h");
    const height = skew
      ? `− {sx}·{${x}} ${mirrored ? "+" : "−"} {sy}·{${y}}`
      : cos === 0
        ? `− {${x}}`
        : `${cos > 0 ? "−" : "+"} {${y}}`;
    ledger.step(
      "barDepth",
      `d${index + 1}`,
      `{H}/2 ${height}`,
      [coded.depthOf(bar, direction), "size"],
      clause,
    );
  });
}

/** Gives the formulas of the block's moments, with their signs. */
function traceForces(
  coded: CodeSection,
  direction: Direction,
  c: number,
  ledger: Ledger,
): readonly [string, string] {
  if (coded.parabola) return traceParabolicForces(coded, coded.parabola, direction, c, ledger);
  const { outline, block, section, rules } = coded;
  const { clause } = rules;
  const depth = coded.outline.depth(direction);
  const a = Math.min(depth, block.β1 * c);
  const edge = coded.edgeStrain(c, depth);
  const [σc, stress] = [coded.stress(direction), stressText(coded, direction)];
  const { Pn } = coded.resultants(direction, c);
  const pivot = "{εc3} / (1 − (1 − {εc3}/{εcu})·min(1, {H}/{c}))";
  ledger.step("edgeStrain", "εc", block.εc3 === undefined ? "{εcu}" : pivot, edge, clause);
  ledger.step("blockDepth", "a", "min({H}, {β1}·{c})", [a, "size"], clause);
  const isPolygonal = outline instanceof PolygonOutline;
  const [Ac, Sh, Sb] = isPolygonal
    ? traceZone(outline, direction, a, ledger)
    : outline.cutFormulas(direction, a);
  ledger.step("blockArea", "Ac", Ac, [coded.zone.area, "area"], clause);
  ledger.step("blockForce", "Cc", `${stress}·{Ac}`, [σc * coded.zone.area, "force"], clause);

  const forces = groupsOf(coded, direction).map((group, index) => {
    const i = index + 1;
    const d = coded.depthOf(group.bar, direction);
    const fs = Math.max(-block.fyd, Math.min(block.fyd, section.Es * edge * (1 - d / c)));
    const displaces = coded.deducts && d < a;
    const area = group.members.reduce((sum, bar) => sum + bar.area, 0);
    ledger.step(
      "barStress",
      `fs${i}`,
      `max(−{fyd}, min({fyd}, {Es}·{εc}·(1 − {d${i}}/{c})))`,
      [fs, "stress"],
      clause,
    );
    if (coded.deducts) ledger.check("displacesConcrete", `{d${i}} < {a}`, displaces, clause);
    const force = area * (displaces ? fs - σc : fs);
    ledger.step(
      "barForce",
      `F${i}`,
      `${areaText(coded, group)}·${displaces ? `({fs${i}} − ${stress})` : `{fs${i}}`}`,
      [force, "force"],
      clause,
    );
    return `{F${i}}`;
  });
  ledger.step("nominalLoad", "Pn", ["{Cc}", ...forces].join(" + "), [Pn, "force"], clause);
  return [`${direction.cos < 0 && !isPolygonal ? "−" : ""}${stress}·${Sh}`, `${stress}·${Sb}`];
}

/** `traceForces` where the concrete follows the parabola-rectangle law. */
function traceParabolicForces(
  coded: CodeSection,
  parabola: ParabolicSection,
  direction: Direction,
  c: number,
  ledger: Ledger,
): readonly [string, string] {
  const { outline, section, rules } = coded;
  const { σc, fyd, εcu, εc3: εc2 = εcu } = coded.block;
  const { clause } = rules;
  const plane = parabola.plane(direction, c);
  const groups = groupsOf(coded, direction);
  // Each limit caps the curvature, so one formula serves every domain of strain.
  const least = "1e-9·{H}";
  const caps = [`{εsu} / max(${least}, {d${groups.length}} − {c})`, `{εcu} / max(${least}, {c})`];
  caps.push(`{εc2} / max(${least}, {c} − (1 − {εc2}/{εcu})·{H})`);
  const isUniform = c === Infinity;
  ledger.step(
    "ultimateCurvature",
    "κu",
    isUniform ? "" : `min(${caps.join(", ")})`,
    [plane.κ, "curvature"],
    clause,
  );
  ledger.step("edgeStrain", "εc", isUniform ? "{εc2}" : "{κu}·{c}", plane.edge, clause);
  const moments = traceParabola({ outline, parabola, direction, plane, σc, εc2 }, clause, ledger);

  const forces = groups.map((group, index) => {
    const i = index + 1;
    const ε = plane.edge - plane.κ * coded.depthOf(group.bar, direction);
    const strain = `({εc} − {κu}·{d${i}})`;
    const fs = Math.max(-fyd, Math.min(fyd, section.Es * ε));
    ledger.step("barStress", `fs${i}`, `max(−{fyd}, min({fyd}, {Es}·${strain}))`, [fs, "stress"], clause);
    const [stress, text] = coded.deducts
      ? [fs - σc * parabola.share(ε), `({fs${i}} − {σc}·(1 − (1 − max(0, min(1, ${strain}/{εc2})))²))`]
      : [fs, `{fs${i}}`];
    const area = group.members.reduce((sum, bar) => sum + bar.area, 0);
    ledger.step("barForce", `F${i}`, `${areaText(coded, group)}·${text}`, [area * stress, "force"], clause);
    return `{F${i}}`;
  });
  const { Pn } = coded.resultants(direction, c);
  ledger.step("nominalLoad", "Pn", ["{Cc}", ...forces].join(" + "), [Pn, "force"], clause);
  return moments;
}

function traceMoments(
  coded: CodeSection,
  { direction, Mn, Mny }: Strength,
  [alongH, alongB]: readonly [string, string],
  ledger: Ledger,
): void {
  const { sin, cos } = direction;
  const moment = (symbol: string, concrete: string, arm: string, value: number): void => {
    const bars = groupsOf(coded, direction).map(
      (group, index) => `{F${index + 1}}·{${placeOf(coded, group, index, arm)}}`,
    );
    ledger.step(
      "nominalMoment",
      symbol,
      [concrete, ...bars].join(" + "),
      [value, "moment"],
      coded.rules.clause,
    );
  };
  if (cos !== 0) moment("Mn", alongH, "y", Mn);
  if (sin !== 0) moment("Mn,b", alongB, "x", Mny);
}
