import { item, largestBy } from "../../numerics/lists";
import { COINCIDENT, extentOf, FREE, lengthOf } from "../model";
import type { Frame, Freedoms, Id, PointLoad } from "../model";
import type { Element } from "./bar";

/** A node in its leaning position, or a point between two pieces of a member. */
export interface Joint {
  /** The node's, or that of the node at which its member starts. */
  readonly id: Id;
  readonly x: number;
  readonly y: number;
  readonly held: Freedoms<boolean>;
  /** The joint whose freedoms move it: itself, or the node in whose rigid zone it lies. */
  readonly carrier: number;
}

export interface Mesh {
  readonly joints: readonly Joint[];
  readonly elements: readonly Element[];
  /** For each member, the position of its first element. */
  readonly starts: readonly number[];
  /** The positions of the elements in rigid zones, each zone's from its inner end to its node. */
  readonly rigid: readonly number[];
  /** The frame's greater dimension. */
  readonly size: number;
}

/** Stability functions need a constant axial force, so a member loaded along its axis is cut into this many. */
const PIECES = 8;

// As shares of a member's length.
/** A piece shorter than this would be too stiff for the digits at hand, so loads this close share a joint. */
const NEAREST_CUT = 5e-4;
const SHORTEST_ZONE = 1e-5;
/** Along a stretch this short the axial force counts as constant. */
const SHORTEST_PAIR = 0.01;

const WHOLE: readonly number[] = [0, 1];

/** The ends of a member's stretches, as shares of its length. `from` and `to` bound the part that deforms. */
function cutsOf(from: number, to: number, loaded: readonly number[] | undefined): readonly number[] {
  if (from === 0 && to === 1 && !loaded) return WHOLE;
  const fixed = [...new Set([0, from, to, 1])];
  const cuts = [...fixed];
  let last = -1;
  for (const at of [...(loaded ?? [])].sort((one, other) => one - other)) {
    if ([last, ...fixed].every((cut) => Math.abs(at - cut) >= NEAREST_CUT)) cuts.push((last = at));
  }
  return cuts.sort((one, other) => one - other);
}

/** For each member that has point loads, where they are as shares of its length. */
function loadedPoints({ nodes, members, pointLoads = [] }: Frame): (number[] | undefined)[] {
  const points = new Array<number[] | undefined>(members.length);
  for (const { member, a } of pointLoads)
    (points[member] ??= []).push(a / lengthOf(nodes, item(members, member)));
  return points;
}

function zoneShare(rigid: number | undefined, length: number): number {
  return rigid !== undefined && rigid >= SHORTEST_ZONE * length ? rigid / length : 0;
}

export function meshOf(frame: Frame): Mesh {
  const { nodes, members, lean } = frame;
  const { ground, size } = extentOf(nodes);
  const joints: Joint[] = [];
  for (const { id, x, y, held } of nodes)
    joints.push({ id, x: x + lean * (y - ground), y, held, carrier: joints.length });
  const points = loadedPoints(frame);
  const [elements, starts, rigid]: [Element[], number[], number[]] = [[], [], []];

  for (const member of members) {
    const start = item(joints, member.i);
    const end = item(joints, member.j);
    const dx = end.x - start.x;
    const dy = end.y - start.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const varies =
      (member.w !== 0 && Math.abs(dy) > COINCIDENT * length) ||
      (Boolean(member.wx) && Math.abs(dx) > COINCIDENT * length);
    const from = member.rigidI ? zoneShare(member.rigidI, lengthOf(nodes, member)) : 0;
    const to = member.rigidJ ? 1 - zoneShare(member.rigidJ, lengthOf(nodes, member)) : 1;
    const cuts = cutsOf(from, to, points[starts.length]);
    const first = elements.length;
    starts.push(first);

    let pieces = 0;
    for (let cut = 1; cut < cuts.length; cut++)
      pieces += piecesBetween(cuts[cut - 1] ?? 0, cuts[cut] ?? 1, from, to, varies);
    for (let cut = 1, i = member.i; cut < cuts.length; cut++) {
      const low = cuts[cut - 1] ?? 0;
      const high = cuts[cut] ?? 1;
      const zone = high <= from ? "i" : low >= to ? "j" : undefined;
      const count = piecesBetween(low, high, from, to, varies);
      for (let part = 0; part < count; part++) {
        const share = part === count - 1 ? high : low + ((high - low) * (part + 1)) / count;
        const j = share === 1 ? member.j : joints.length;
        if (share < 1) {
          const carrier = share <= from ? member.i : share >= to ? member.j : j;
          joints.push({
            id: start.id,
            x: start.x + share * dx,
            y: start.y + share * dy,
            held: FREE,
            carrier,
          });
        }
        const L = (length * (high - low)) / count;
        elements.push({
          member,
          i,
          j,
          L,
          cos: dx / length,
          sin: dy / length,
          piece: elements.length - first,
          pieces,
          releasedI: member.releasedI && low === from && part === 0,
          releasedJ: member.releasedJ && share === to,
          s: length * low + part * L,
          // At a sixth of a pair of pieces from each of its ends, the force has the first moment of the varying
          // one, and the error falls with the fourth power of their length.
          axialPoint: count === 1 ? 1 / 2 : part % 2 === 0 ? 1 / 3 : 2 / 3,
          zone,
        });
        i = j;
      }
    }
    if (from === 0 && to === 1) continue;
    for (let n = elements.length - 1; n >= first; n--) if (item(elements, n).zone === "i") rigid.push(n);
    for (let n = first; n < elements.length; n++) if (item(elements, n).zone === "j") rigid.push(n);
  }
  return { joints, elements, starts, rigid, size };
}

function piecesBetween(low: number, high: number, from: number, to: number, varies: boolean): number {
  if (!varies || high <= from || low >= to || high - low < SHORTEST_PAIR) return 1;
  return 2 * Math.ceil(((PIECES / 2) * (high - low)) / (to - from));
}

/** The joint that takes a point load, and the moment on it: the load's own, and that of moving it there. */
export function placeOf(
  { elements, starts }: Mesh,
  { nodes, members }: Frame,
  { member, a, Fx, Fy, M }: PointLoad,
): { joint: number; M: number } {
  const start = item(starts, member);
  const pieces = elements.slice(start, start + item(elements, start).pieces);
  const { s, L, cos, sin } = item(pieces, pieces.length - 1);
  const at = ((s + L) * a) / lengthOf(nodes, item(members, member));
  const ends = pieces.flatMap((piece) => [
    { joint: piece.i, gap: at - piece.s, isAtRelease: piece.releasedI && piece.piece === 0 },
    { joint: piece.j, gap: at - piece.s - piece.L, isAtRelease: piece.releasedJ && piece === pieces.at(-1) },
  ]);
  const { joint, gap, isAtRelease } = largestBy(ends, (end) => -Math.abs(end.gap));
  return { joint, M: isAtRelease ? M : M + gap * (Fy * cos - Fx * sin) };
}
