// Where a building's columns stand, and what is drawn around them: all that a plan or an elevation needs of a model.
import { formatNumber } from "../../../functions/boundary/numbers";
import type { UnitSystem } from "../../../functions/boundary/units";
import type { Job, JobColumn } from "../../../importers/building/job/job";
import type { Building } from "../../../src/building/model";

/** In whole millimetres, with Z up. */
export type Point = readonly [x: number, y: number, z: number];

export interface PlacedColumn {
  readonly id: string;
  /** The name of one of the layout's floors. */
  readonly floor: string;
  readonly foot: Point;
  readonly top: Point;
}

export interface Floor {
  readonly name: string;
  readonly elevation: number;
}

export interface Layout {
  /** Those at which a column ends, from the lowest up. */
  readonly floors: readonly Floor[];
  readonly columns: readonly PlacedColumn[];
  readonly beams: readonly (readonly [Point, Point])[];
  /** The corners of each. */
  readonly walls: readonly (readonly Point[])[];
}

/** Points closer than this, in millimetres, are at one level or on one line. */
const NEAR = 100;

/** In a model with no storeys, a floor is named for its elevation. */
export function floorOf({ storey, top }: JobColumn, { length }: UnitSystem): string {
  const elevation = NEAR * Math.round((top * length.scale) / NEAR);
  return storey || `Z = ${formatNumber(elevation / length.scale, 4)}`;
}

export function layoutOf({ columns, settings: { units } }: Job, building: Building): Layout {
  const pointOf = (joint: number): Point => {
    const { x = 0, y = 0, z = 0 } = building.joints[joint] ?? {};
    return [Math.round(x), Math.round(y), Math.round(z)];
  };
  const mm = (length: number): number => Math.round(length * units.length.scale);
  const placed = columns.map((column): PlacedColumn => {
    const { id, x, y, foot, top } = column;
    return {
      id,
      floor: floorOf(column, units),
      foot: [mm(x), mm(y), mm(foot)],
      top: [mm(x), mm(y), mm(top)],
    };
  });
  const floors = new Map<string, number>();
  for (const { floor, top } of placed) floors.set(floor, Math.max(top[2], floors.get(floor) ?? -Infinity));
  return {
    floors: [...floors]
      .map(([name, elevation]) => ({ name, elevation }))
      .sort((a, b) => a.elevation - b.elevation),
    columns: placed,
    beams: building.members
      .filter(({ kind }) => kind === "beam")
      .map(({ ends: [i, j] }) => [pointOf(i), pointOf(j)]),
    walls: building.panels.filter(({ kind }) => kind === "wall").map(({ corners }) => corners.map(pointOf)),
  };
}

export type Flat = readonly [across: number, up: number];

/** A layout seen from one side. In a plan a column's two ends coincide. */
export interface Projection {
  readonly columns: readonly { readonly id: string; readonly foot: Flat; readonly top: Flat }[];
  readonly beams: readonly (readonly Flat[])[];
  readonly walls: readonly (readonly Flat[])[];
  /** The points that the picture must hold. All the plans share theirs, so that a column stays in its place. */
  readonly extent: readonly Flat[];
  /** Its columns stand one behind another. */
  readonly isStacked?: boolean;
}

const projected = (
  { columns, beams, walls }: Omit<Layout, "floors">,
  flat: (point: Point) => Flat,
): Omit<Projection, "extent"> => ({
  columns: columns.map(({ id, foot, top }) => ({ id, foot: flat(foot), top: flat(top) })),
  beams: beams.map((ends) => ends.map(flat)),
  walls: walls.map((corners) => corners.map(flat)),
});

const pointsOf = ({ columns, beams, walls }: Layout): Point[] => [
  ...columns.flatMap(({ foot, top }) => [foot, top]),
  ...beams.flat(),
  ...walls.flat(),
];

/** The columns under a floor, with the beams and walls that end at it or between it and the floor below. */
export function planOf(layout: Layout, floor: string): Projection {
  const at = layout.floors.findIndex(({ name }) => name === floor);
  const [below = -Infinity, own = 0] = [at - 1, at].map((index) => layout.floors[index]?.elevation);
  const isHere = (points: readonly Point[]): boolean => {
    const z = Math.max(...points.map((point) => point[2]));
    return z > below + NEAR && z <= own + NEAR;
  };
  const flat = ([x, y]: Point): Flat => [x, y];
  const columns = layout.columns.filter((column) => column.floor === floor);
  return {
    ...projected({ columns, beams: layout.beams.filter(isHere), walls: layout.walls.filter(isHere) }, flat),
    extent: pointsOf(layout).map(flat),
  };
}

/** The horizontal axis that runs across an elevation: 0 is X, and 1 is Y. */
export type Across = 0 | 1;

/** The other coordinate of each line of columns, in order. */
export function linesOf({ columns }: Layout, across: Across): number[] {
  const lines: number[] = [];
  for (const at of columns.map(({ top }) => top[across === 0 ? 1 : 0]).sort((a, b) => a - b))
    if (at - (lines.at(-1) ?? -Infinity) > NEAR) lines.push(at);
  return lines;
}

/** One line of columns or, with none given, all of them, one behind another. */
export function elevationOf(layout: Layout, across: Across, line?: number): Projection {
  const isHere = (points: readonly Point[]): boolean =>
    line === undefined ||
    points.every((point) => {
      const off = point[across === 0 ? 1 : 0] - line;
      return off >= 0 && off <= NEAR;
    });
  const flat = (point: Point): Flat => [point[across], point[2]];
  const columns = layout.columns.filter(({ top }) => isHere([top]));
  const walls = line === undefined ? [] : layout.walls.filter(isHere);
  return {
    ...projected({ columns, beams: layout.beams.filter(isHere), walls }, flat),
    extent: pointsOf(layout).map(flat),
    isStacked: line === undefined,
  };
}
