import { item } from "../../numerics/lists";
import { COINCIDENT, extentOf, FREE, type Frame, type Freedoms, type Id, type Member } from "../model";
import type { Element } from "./bar";

/** A node in its leaning position, or a point between two pieces of a member. */
export interface Joint {
  /** The node's, or that of the node at which its member starts. */
  readonly id: Id;
  readonly x: number;
  readonly y: number;
  readonly held: Freedoms<boolean>;
}

export interface Mesh {
  readonly joints: readonly Joint[];
  readonly elements: readonly Element[];
  /** For each member, the position of its first element. */
  readonly starts: readonly number[];
  /** The frame's greater dimension. */
  readonly size: number;
}

/** Stability functions need a constant axial force, so a member loaded along its axis is cut into this many. */
const PIECES = 8;

export function meshOf({ nodes, members, lean }: Frame): Mesh {
  const { ground, size } = extentOf(nodes);
  const joints: Joint[] = nodes.map(({ id, x, y, held }) => ({ id, x: x + lean * (y - ground), y, held }));
  const elements: Element[] = [];

  const add = (member: Member): number => {
    const from = item(joints, member.i);
    const dx = item(joints, member.j).x - from.x;
    const dy = item(joints, member.j).y - from.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const pieces = member.w !== 0 && Math.abs(dy) > COINCIDENT * length ? PIECES : 1;
    for (let piece = 0, i = member.i; piece < pieces; piece++) {
      const isLast = piece === pieces - 1;
      const j = isLast ? member.j : joints.length;
      const share = (piece + 1) / pieces;
      if (!isLast) joints.push({ id: from.id, x: from.x + share * dx, y: from.y + share * dy, held: FREE });
      elements.push({
        member,
        i,
        j,
        L: length / pieces,
        cos: dx / length,
        sin: dy / length,
        piece,
        pieces,
        releasedI: member.releasedI && piece === 0,
        releasedJ: member.releasedJ && isLast,
      });
      i = j;
    }
    return elements.length - pieces;
  };

  const starts = members.map(add);
  return { joints, elements, starts, size };
}
