// Points, segments and flat polygons in space, and an index that finds what lies near them. Lengths in mm.
import { item, maxOf, minOf } from "../numerics/lists";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export type Segment = readonly [Point, Point];

/** Two things this close touch. ETABS merges points within 2.54 mm. */
export const TOUCHING = 5;

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y + a.z * b.z;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

export const touch = (a: Point, b: Point): boolean => distance(a, b) <= TOUCHING;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Degrees in plan from global X, anticlockwise. */
export const bearing = (from: Point, to: Point): number =>
  (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;

/** Between two directions, from 0 to 180 degrees. */
export function turn(a: number, b: number): number {
  const degrees = Math.abs(a - b) % 360;
  // Rounded, so that a right angle is one exactly, however the building is turned.
  return Number(Math.min(degrees, 360 - degrees).toFixed(9));
}

/** Between two lines, from 0 to 90 degrees. */
export function skew(a: number, b: number): number {
  const degrees = turn(a, b);
  return Math.min(degrees, Number((180 - degrees).toFixed(9)));
}

export function pointAlong([a, b]: Segment, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y), z: a.z + share * (b.z - a.z) };
}

const within = (share: number): number => Math.min(1, Math.max(0, share || 0));

export function nearestOn(segment: Segment, point: Point): Point {
  const along = minus(segment[1], segment[0]);
  return pointAlong(segment, within(dot(minus(point, segment[0]), along) / dot(along, along)));
}

export const liesOn = (segment: Segment, point: Point): boolean => touch(nearestOn(segment, point), point);

/** The point of `own` at which `other` touches it, if it does. */
export function meeting(own: Segment, other: Segment): Point | undefined {
  const [u, v, w] = [minus(own[1], own[0]), minus(other[1], other[0]), minus(other[0], own[0])];
  const share = (dot(u, w) * dot(v, v) - dot(v, w) * dot(u, v)) / (dot(u, u) * dot(v, v) - dot(u, v) ** 2);
  const point = nearestOn(own, nearestOn(other, pointAlong(own, within(share))));
  return liesOn(other, point) ? point : undefined;
}

export function edgesOf(corners: readonly Point[]): Segment[] {
  return corners.map((corner, index) => [corner, item(corners, (index + 1) % corners.length)]);
}

/** Whether a point is on a polygon's edge or, for a level polygon, inside it. */
export function covers(corners: readonly Point[], point: Point): boolean {
  const edges = edgesOf(corners);
  if (edges.some((edge) => liesOn(edge, point))) return true;
  if (corners.some(({ z }) => Math.abs(z - point.z) > TOUCHING)) return false;
  const crossed = edges.filter(
    ([a, b]) =>
      a.y > point.y !== b.y > point.y && point.x < a.x + ((point.y - a.y) * (b.x - a.x)) / (b.y - a.y),
  );
  return crossed.length % 2 === 1;
}

/** About a bay wide, and half a storey high. */
const CELL: Point = { x: 5000, y: 5000, z: 1500 };

/** What would fill more cells than this is kept aside and always offered, so that a stray coordinate costs little. */
const MOST_CELLS = 2000;

function cellsOf(points: readonly Point[]): string[] | undefined {
  const spans = (["x", "y", "z"] as const).map((axis) => {
    const first = Math.floor((minOf(points, (point) => point[axis]) - TOUCHING) / CELL[axis]);
    const last = Math.floor((maxOf(points, (point) => point[axis]) + TOUCHING) / CELL[axis]);
    return { first, count: last - first + 1 };
  });
  if (!(spans.reduce((cells, { count }) => cells * count, 1) <= MOST_CELLS)) return undefined;
  const [xs = [], ys = [], zs = []] = spans.map(({ first, count }) =>
    Array.from({ length: count }, (_, index) => first + index),
  );
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x} ${y} ${z}`)));
}

export class SpatialIndex<T> {
  private readonly cells = new Map<string, T[]>();
  private readonly large: T[] = [];

  constructor(
    readonly all: readonly T[],
    pointsOf: (thing: T) => readonly Point[],
  ) {
    for (const thing of all) {
      const keys = cellsOf(pointsOf(thing));
      if (!keys) this.large.push(thing);
      for (const key of keys ?? []) {
        const cell = this.cells.get(key);
        if (cell) cell.push(thing);
        else this.cells.set(key, [thing]);
      }
    }
  }

  /** Everything that touches the box around these points, and some that does not. */
  near(...points: Point[]): readonly T[] {
    const keys = cellsOf(points);
    return keys
      ? [...new Set([...keys.flatMap((key) => this.cells.get(key) ?? []), ...this.large])]
      : this.all;
  }
}
