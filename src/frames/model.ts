// A plane frame in any consistent units: x to the right, y up, rotations counter-clockwise.
import { item, sumOf } from "../numerics/lists";

export type Id = string | number;

/** One value for each of a node's freedoms: x, y and rotation. */
export type Freedoms<T> = readonly [x: T, y: T, r: T];

export interface FrameNode {
  readonly id: Id;
  readonly x: number;
  readonly y: number;
  readonly held: Freedoms<boolean>;
  /** Stiffnesses to the ground, along freedoms that are not held. */
  readonly springs?: Freedoms<number> | undefined;
  /** Displacements of the support, along freedoms that are held. */
  readonly imposed?: readonly [dx: number, dy: number] | undefined;
}

export interface Member {
  readonly id: Id;
  /** Positions in the list of nodes. */
  readonly i: number;
  readonly j: number;
  readonly E: number;
  readonly A: number;
  readonly I: number;
  /** Downward, for each unit of the member's own length. */
  readonly w: number;
  /** To the right, likewise. */
  readonly wx?: number | undefined;
  /** Shear stiffness. Without it the member does not deform in shear. */
  readonly GAv?: number | undefined;
  /** Lengths from each node that do not deform. A release lies at the inner end of its zone. */
  readonly rigidI?: number | undefined;
  readonly rigidJ?: number | undefined;
  /** Infinite for a member that stays elastic. */
  readonly Mp: number;
  readonly Py: number;
  readonly releasedI: boolean;
  readonly releasedJ: boolean;
  /** The section's depth in the plane, where it is known. */
  readonly depth?: number | undefined;
}

export interface NodalLoad {
  readonly node: number;
  readonly Fx: number;
  readonly Fy: number;
  readonly M: number;
}

/** A load at a point of a member, along the frame's axes. */
export interface PointLoad {
  /** Position in the list of members. */
  readonly member: number;
  /** Distance from its node i. */
  readonly a: number;
  readonly Fx: number;
  readonly Fy: number;
  readonly M: number;
}

/** Under one combination of its loads. Every node belongs to a member, and no member has zero length. */
export interface Frame {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly Member[];
  readonly loads: readonly NodalLoad[];
  readonly pointLoads?: readonly PointLoad[] | undefined;
  /** Initial Δ/h, positive to the right. Displacements are measured from the leaning shape. */
  readonly lean: number;
}

export type Order = 1 | 2;

/** Factors on the two parts of a frame's loads. Fx and wx are horizontal; Fy, w, M and imposed displacements go with the vertical. */
export interface LoadFactors {
  readonly vertical: number;
  readonly horizontal: number;
}

export const ALL_LOADS: LoadFactors = { vertical: 1, horizontal: 1 };
export const VERTICAL_LOADS: LoadFactors = { vertical: 1, horizontal: 0 };
export const HORIZONTAL_LOADS: LoadFactors = { vertical: 0, horizontal: 1 };
export const NO_LOADS: LoadFactors = { vertical: 0, horizontal: 0 };

export const FREE: Freedoms<boolean> = [false, false, false];
export const PINNED: Freedoms<boolean> = [true, true, false];
export const FIXED: Freedoms<boolean> = [true, true, true];

export function isSupport({ held, springs }: FrameNode): boolean {
  return held[0] || held[1] || held[2] || (springs?.some(Boolean) ?? false);
}

/** Points closer than this share of the frame's size are the same point, typed or computed twice. */
export const COINCIDENT = 1e-9;

export interface Extent {
  readonly left: number;
  readonly ground: number;
  readonly width: number;
  readonly height: number;
  /** The greater of the two. */
  readonly size: number;
}

export function extentOf(points: readonly { x: number; y: number }[]): Extent {
  let [left, right, ground, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    ground = Math.min(ground, y);
    top = Math.max(top, y);
  }
  const [width, height] = [right - left, top - ground];
  return { left, ground, width, height, size: Math.max(width, height) };
}

export function lengthOf(nodes: readonly FrameNode[], { i, j }: Member): number {
  const from = item(nodes, i);
  const to = item(nodes, j);
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/** The sum of the downward loads, and of those to the right. */
export function totalLoads({ nodes, members, loads, pointLoads = [] }: Frame): LoadFactors {
  const spread = (key: "w" | "wx"): number =>
    sumOf(members, (member) => (member[key] ?? 0) * lengthOf(nodes, member));
  const forces = [...loads, ...pointLoads];
  return {
    vertical: spread("w") - sumOf(forces, ({ Fy }) => Fy),
    horizontal: spread("wx") + sumOf(forces, ({ Fx }) => Fx),
  };
}
