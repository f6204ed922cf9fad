// The input table of ENTREPISOS: one row for each case, direction and storey.
import type { UnitSystem } from "../../functions/boundary/units";
import type { Entry } from "../files/entry";
import { isNonlinear } from "./cases";
import { withUnit } from "./columns";
import { gravityTest } from "./gravity-cases";
import { reportTables, type Model } from "./model";
import { COMMON, OF_STOREYS } from "./remarks";
import { Report, scaled, UNKNOWN, type Imported } from "./report";
import { DIRECTIONS, type Direction, type StoreyCase, type StoreyResult } from "./storey-results";

export interface StoreySettings {
  readonly units: UnitSystem;
  readonly cases: readonly string[];
  /** The case that gives P. By default, each case gives its own. */
  readonly weight: string | undefined;
  /** Whether to prefer the drift of the centres of mass to that of the worst joint. */
  readonly atCentre: boolean;
}

/** Below this share of the other direction's shear, a drift is mostly torsion and its ratio to V means nothing. */
const MINOR_SHEAR = 0.2;

/** The shear, over P, that rounding leaves in a gravity case. */
const NO_SHEAR = 1e-5;

/** A case with less of a storey's largest P than this carries no dead load. 0.9D against 1.4D + 1.7L is above it. */
const LEAST_WEIGHT = 0.25;

function largest({ storeys }: StoreyCase, valueOf: (result: StoreyResult) => number | undefined): number {
  return [...storeys.values()].reduce((most, result) => Math.max(most, valueOf(result) ?? 0), 0);
}

function hasForces({ storeys }: StoreyCase): boolean {
  return [...storeys.values()].some(({ P }) => P !== undefined);
}

/** How hard a case pushes the building: by its shears or, with none exported, by its drifts. */
function pushOf(load: StoreyCase, axis: Direction): number {
  const hasShears = hasForces(load);
  return largest(load, ({ V, ratio, centres }) =>
    hasShears ? V[axis] : (ratio[axis] ?? Math.abs([...centres.values()][0]?.[axis] ?? 0)),
  );
}

function loadedDirections(load: StoreyCase): Direction[] {
  const size = (axis: Direction): number => pushOf(load, axis);
  const floor = Math.max(
    MINOR_SHEAR * Math.max(size("X"), size("Y")),
    NO_SHEAR * largest(load, ({ P }) => P),
  );
  return DIRECTIONS.filter((axis) => size(axis) > floor);
}

/** Those that give rows, if they are chosen. */
export function swayingCases({ storeys }: Model): string[] {
  return [...storeys.cases].filter(([, load]) => loadedDirections(load).length > 0).map(([name]) => name);
}

/** Those that are chosen by default. */
export function lateralCases(model: Model): string[] {
  const sways = [...model.storeys.cases].flatMap(([name, load]) =>
    hasForces(load) ? [] : [[name, Math.max(pushOf(load, "X"), pushOf(load, "Y"))] as const],
  );
  const isGravity = gravityTest(model, new Map(sways));
  return swayingCases(model).filter((name) => !isGravity(name));
}

export function casesWithWeight({ storeys }: Model): string[] {
  return [...storeys.cases].filter(([, load]) => largest(load, ({ P }) => P) > 0).map(([name]) => name);
}

/** From the drifts' levels. Right only if every storey was exported, but h cancels out of the index. */
function heightsByLevel(levels: ReadonlyMap<string, number>): Map<string, number> {
  const rising = [...levels].sort(([, a], [, b]) => a - b);
  const heights = rising.map(([name, Z], index) => [name, Z - (rising[index - 1]?.[1] ?? 0)] as const);
  return new Map(heights.filter(([, h]) => h > 0));
}

/** The storey under each one, or null over the base. With several towers the order does not tell. */
function storeysBelow({ tables, heights }: Model): Map<string, string | null> {
  const towers = new Set(
    tables.storeys.flatMap((table) => table.rows.map((row) => table.text(row, "Tower"))),
  );
  const names = towers.size > 1 ? [] : [...heights.keys()];
  return new Map(names.map((name, index) => [name, names[index + 1] ?? null]));
}

function driftOfCentres(
  load: StoreyCase,
  storey: string,
  below: string | null | undefined,
  axis: Direction,
): number | undefined {
  const displacement = (name: string): number | undefined => {
    const [only, ...others] = load.storeys.get(name)?.centres.values() ?? [];
    return others.length === 0 ? only?.[axis] : undefined;
  };
  const [top, foot] = [displacement(storey), below === null ? 0 : displacement(below ?? "")];
  return top === undefined || foot === undefined ? undefined : Math.abs(top - foot);
}

export function importStoreys(model: Model, { units, cases, weight, atCentre }: StoreySettings): Imported {
  const { storeys, heights } = model;
  const report = new Report();
  reportTables(report, model, ["storeyForces", "drifts", "centres", "storeys"], false);
  if (storeys.modalRows > 0) report.state(COMMON.modal, { rows: storeys.modalRows });
  if (storeys.topRows > 0) report.state(OF_STOREYS.tops, { rows: storeys.topRows });
  report.note(OF_STOREYS.elastic);
  const [byLevel, below] = [heightsByLevel(storeys.levels), storeysBelow(model)];
  const heaviest = new Map<string, number>();
  for (const [storey, { P = 0 }] of [...storeys.cases.values()].flatMap((load) => [...load.storeys]))
    heaviest.set(storey, Math.max(P, heaviest.get(storey) ?? 0));

  const weightOn = (storey: string, { P, V }: StoreyResult, id: string): number | undefined => {
    const given = weight === undefined ? P : storeys.cases.get(weight)?.storeys.get(storey)?.P;
    const least =
      LEAST_WEIGHT * Math.max(weight === undefined ? (heaviest.get(storey) ?? 0) : 0, V.X ?? 0, V.Y ?? 0);
    if (given === undefined || given <= least) {
      if (P !== undefined) report.note(OF_STOREYS.noWeight, id);
      return undefined;
    }
    report.note(weight === undefined ? OF_STOREYS.ownWeight : OF_STOREYS.weightFrom, weight ?? "");
    return given;
  };

  const rowOf = (
    name: string,
    load: StoreyCase,
    axis: Direction,
    storey: string,
    result: StoreyResult,
  ): Entry[] => {
    const id = `${storey} ${name} ${axis}`;
    const h = heights.get(storey) ?? byLevel.get(storey);
    const ratio = result.ratio[axis];
    const wantsCentre = atCentre || ratio === undefined;
    const ofCentres = wantsCentre ? driftOfCentres(load, storey, below.get(storey), axis) : undefined;
    const drift = ofCentres ?? (ratio === undefined || h === undefined ? undefined : ratio * h);

    if (result.P === undefined) report.note(OF_STOREYS.noForces, id);
    if (h === undefined) report.note(OF_STOREYS.noHeight, storey);
    else if (!heights.has(storey)) report.note(OF_STOREYS.levels, storey);
    if (ofCentres !== undefined) report.note(OF_STOREYS.centreOfMass, id);
    else report.note(ratio === undefined ? OF_STOREYS.noDrift : OF_STOREYS.worstJoint, id);
    const force = (value: number | undefined): Entry =>
      value === undefined ? null : scaled(value, units.force);
    const length = (value: number | undefined): Entry =>
      value === undefined ? null : scaled(value, units.length);
    return [
      id,
      force(weightOn(storey, result, id)),
      length(drift) ?? UNKNOWN,
      force(result.V[axis]),
      length(h),
    ];
  };

  const { force, length } = units;
  const table: Entry[][] = [
    ["id", withUnit("P", force), withUnit("deriva", length), withUnit("V", force), withUnit("h", length)],
  ];
  const chosen = new Set(cases);
  for (const [name, load] of storeys.cases) {
    if (!chosen.has(name)) {
      if (name !== weight) report.note(COMMON.unchosen, name);
      continue;
    }
    if (load.isEnvelope) report.note(OF_STOREYS.envelope, name);
    if (isNonlinear(load)) report.note(OF_STOREYS.nonlinear, name);
    const loaded = loadedDirections(load);
    for (const axis of DIRECTIONS) {
      if (!loaded.includes(axis)) report.note(OF_STOREYS.minor, `${name} ${axis}`);
      else for (const [storey, result] of load.storeys) table.push(rowOf(name, load, axis, storey, result));
    }
  }
  return { table, notes: report.notes() };
}
