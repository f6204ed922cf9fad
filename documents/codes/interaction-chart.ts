import type { Grid } from "../../functions/boundary/cells";
import type { UnitSystem } from "../../functions/boundary/units";
import type { ColumnTable } from "../../functions/catalogue/codes/column-table";
import type { Translate } from "../../functions/message";
import type { ColumnResult } from "../../src/codes/column/check";
import { checkAny } from "../../src/codes/column/doubts";
import { checksTubes } from "../../src/codes/design-code";
import type { Column } from "../../src/codes/column/column";
import type { DesignCode } from "../../src/codes/design-code";
import { rotatingAxis } from "../../src/codes/strength/biaxial";
import { sizeFactor } from "../../src/codes/column/thin-sections";
import { CodeSection } from "../../src/codes/strength/code-section";
import { standsCentred } from "../../src/codes/strength/contour";
import type { Verdict } from "../../src/codes/strength/demand";
import { interactionDiagram } from "../../src/codes/strength/diagram";
import { attempt, NoAnswer } from "../../src/no-answer";
import type { ReinforcedSection } from "../../src/sections/section";
import { isIrregular, isSymmetric, isSymmetricAcross } from "../../src/sections/shapes";
import { PALETTE } from "../charts/palette";
import { pointsOf, type PlottedChart, type Point, type Series } from "../charts/xy-chart";
import { codedAsChecked } from "./section-state";
import { TEXTS } from "./texts";

const STEPS = 30;
const LOAD_STEPS = 10;

type Plane = "h" | "b" | "both";

/** Where the demand that governs bends the section: in the plane of h, in that of b, or in both. */
export function planeOf({ moment, momentY }: Verdict): Plane {
  return momentY === 0 ? "h" : moment === 0 ? "b" : "both";
}

/** The design surface along a moment about both axes, as [M, P], from the axial cap down. */
function cutAlong(coded: CodeSection, Pu: number, { moment, momentY }: Verdict): [M: number, P: number][] {
  const { maxLoad, minLoad } = coded;
  const loads = Array.from(
    { length: STEPS + 1 },
    (_, step) => maxLoad + ((minLoad - maxLoad) * step) / STEPS,
  );
  const isEven = isSymmetric(coded.section) && isSymmetricAcross(coded.section);
  // Near its axial limits an unsymmetric section cannot stand with no moment, and the cut has no origin.
  const standsUnder = (P: number): boolean => isEven || standsCentred(coded, P);
  const cut = [...loads, ...(Pu > minLoad && Pu < maxLoad ? [Pu] : [])]
    .filter(standsUnder)
    .sort((a, b) => b - a)
    .map((P): [number, number] => {
      const { φ, Mn, Mny } = rotatingAxis(coded, P, moment, momentY);
      return [φ * Math.hypot(Mn, Mny), P];
    });
  return standsUnder(maxLoad) ? [[0, maxLoad], ...cut] : cut;
}

/** The curves of an interaction diagram, in the user's units. */
function curves(design: Point[], nominal: Point[] | undefined, t: Translate): Series<Point[]>[] {
  const series = [{ name: t(TEXTS.design), colour: PALETTE.brand, data: design }];
  return nominal
    ? [...series, { name: t(TEXTS.nominal), colour: PALETTE.grey, dashed: true, data: nominal }]
    : series;
}

function momentAndLoad({ moment, force }: UnitSystem, plane: Plane): Omit<PlottedChart, "title" | "series"> {
  return {
    xTitle: `${plane === "b" ? "My" : "M"} (${moment.label})`,
    yTitle: `P (${force.label})`,
    xMin: plane === "both" ? 0 : null,
  };
}

/** A section alone, from the table that INTERACCION gives. */
export function diagramChart(table: Grid, units: UnitSystem, t: Translate): PlottedChart {
  const series = curves(pointsOf(table, "MR", "PR"), pointsOf(table, "Mn", "Pn"), t);
  return { title: t(TEXTS.diagram), ...momentAndLoad(units, "h"), series };
}

/** The design strength of a section in the plane of h, before it has any loads. */
export function designChart(
  section: ReinforcedSection,
  code: DesignCode,
  units: UnitSystem,
  t: Translate,
): PlottedChart {
  const coded = new CodeSection(section, code.strength, units.printing, true);
  const design = interactionDiagram(coded, STEPS, false).map(({ MR, PR }) => ({
    x: MR / units.moment.scale,
    y: PR / units.force.scale,
  }));
  return { title: t(TEXTS.diagram), ...momentAndLoad(units, "h"), series: curves(design, undefined, t) };
}

/** With no section there is no diagram: the design moment under smaller axial loads stands for it, as far as the method goes. */
function growth({ code, settings }: ColumnTable, column: Column, across: boolean): [M: number, P: number][] {
  const path: [number, number][] = [];
  for (let step = LOAD_STEPS; step >= 0; step--) {
    const result = attempt(() =>
      checkAny(code, { ...column, Pu: (column.Pu * step) / LOAD_STEPS }, settings),
    );
    const plane = result instanceof NoAnswer ? undefined : across ? result.y : result.x;
    if (!plane || result instanceof NoAnswer) break;
    path.push([plane.Mc, result.Pu]);
  }
  return path;
}

/**
 * A column's demand on the diagram of one plane: by default, the plane that governs. With two axes, a diagram in
 * either plane could hold a point that fails, so the chart then cuts the surface along the moment.
 */
export function interactionChart(
  checks: ColumnTable,
  column: Column,
  { x, y, Pu, verdict }: ColumnResult,
  t: Translate,
  plane: Plane = verdict ? planeOf(verdict) : "h",
): PlottedChart {
  const { code, units, settings } = checks;
  const { section } = column;
  const point = ([M, P]: readonly [number, number]): Point => ({
    x: M / units.moment.scale,
    y: P / units.force.scale,
  });
  const strength = (): Series<Point[]>[] => {
    if (!section || !verdict || checksTubes(code))
      return [
        {
          name: t(TEXTS.growth),
          colour: PALETTE.brand,
          data: growth(checks, column, plane === "b").map(point),
        },
      ];
    const coded = (factored: boolean): CodeSection =>
      new CodeSection(section, code.strength, settings.printing, factored);
    if (plane === "both")
      return curves(
        cutAlong(codedAsChecked(checks, section, Pu, verdict), Pu, verdict).map(point),
        undefined,
        t,
      );
    const diagram = (factored: boolean): Point[] =>
      interactionDiagram(coded(factored), STEPS, plane === "b").map(({ MR, PR }) => point([MR, PR]));
    return curves(diagram(true), diagram(false), t);
  };

  const sign = section && x.ends[0] < 0 ? -1 : 1;
  const signY = section && !isSymmetricAcross(section) && y && y.ends[0] < 0 ? -1 : 1;
  // The other end's moment, or that of a rigid storey, can govern in place of Mc, and then both are drawn.
  const { moment = sign * x.Mc, momentY = signY * (y?.Mc ?? 0) } =
    verdict && planeOf(verdict) === plane ? verdict : {};
  const { title, magnified, firstOrder } = {
    h: { title: TEXTS.diagram, magnified: [...new Set([moment, sign * x.Mc])], firstOrder: sign * x.M0 },
    b: { title: TEXTS.diagramAcross, magnified: [momentY], firstOrder: signY * (y?.M0 ?? 0) },
    both: {
      title: TEXTS.diagramCut,
      magnified: [Math.hypot(moment, momentY)],
      firstOrder: Math.hypot(x.M0, y?.M0 ?? 0),
    },
  }[plane];
  const loads: Series<Point[]> = {
    name: t(TEXTS.firstOrder),
    colour: PALETTE.blue,
    marker: "circle",
    data: [point([firstOrder, sizeFactor(code, column.outline) * column.Pu])],
  };
  // Smaller moments in another direction can govern an irregular section, and the largest ones then lie off the cut.
  const isOffTheCut = plane === "both" && section !== undefined && isIrregular(section);
  return {
    title: t(title),
    ...momentAndLoad(units, plane),
    series: [
      ...strength(),
      {
        name: t(TEXTS.magnified),
        colour: PALETTE.red,
        marker: "triangle",
        data: magnified.map((M) => point([M, Pu])),
      },
      ...(isOffTheCut ? [] : [loads]),
    ],
  };
}
