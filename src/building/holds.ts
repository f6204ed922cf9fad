// What holds a column sideways, and against turning, at one point and in one vertical plane.
import { minOf } from "../numerics/lists";
import { beamSpansFrom, verticalMoment, type BeamSpan } from "./beam-spans";
import type { Restraining } from "./end-restraint";
import type { Freedom } from "./model";
import { bearing, distance, edgesOf, pointAlong, skew, TOUCHING, turn, type Point } from "./space";
import type { Stiffnesses } from "./stiffness";
import { idOf, type Area, type Structure } from "./structure";

/** What had to be assumed, for the report. */
export type Assumption =
  | "fixedBase"
  | "spring"
  | "flatSlab"
  | "wall"
  | "diaphragm"
  | "looseDiaphragm"
  | "codeCracking"
  | "unknownStiffness"
  | "unsupportedFoot"
  | "carried"
  | "heldBetween"
  | "cantilever";

export interface NamedMember extends Restraining {
  readonly kind: "column" | "beam" | "slab";
  readonly id: string;
}

export interface Hold {
  /** It keeps the column from moving in the plane, relative to its floor. */
  readonly isLateral: boolean;
  readonly isFixed: boolean;
  readonly beams: readonly NamedMember[];
  /** Of the beams that frame in the plane or, with none, of the slab. An unknown depth is 0. */
  readonly depths: readonly { readonly id: string; readonly depth: number }[];
  readonly assumptions: readonly Assumption[];
}

/** A beam or a wall within this many degrees of a plane frames in it. */
const IN_PLANE = 45;

/** A support along one global axis serves a plane this close to it. */
const ALONG_AXIS = 10;

/** A flat slab spans to the nearest column within this many degrees of the plane, and no farther than this in mm. */
const [SLAB_CONE, SLAB_REACH] = [30, 15_000];

/** A pin at the far end halves a beam's stiffness against sway. In a braced frame that is on the safe side. */
const FAR_END = { framed: 1, pinned: 0.5, free: 0 } as const;

function restrains(freedoms: readonly Freedom[], plane: number, inX: Freedom, inY: Freedom): boolean {
  const fromX = skew(plane, 0);
  return (
    (freedoms.includes(inX) || fromX >= 90 - ALONG_AXIS) && (freedoms.includes(inY) || fromX <= ALONG_AXIS)
  );
}

function liesInPlane({ corners }: Area, plane: number): boolean {
  return edgesOf(corners).some(
    ([a, b]) => Math.hypot(b.x - a.x, b.y - a.y) > TOUCHING && skew(bearing(a, b), plane) <= IN_PLANE,
  );
}

function depthOf({ pieces: [bar] }: BeamSpan): number {
  return bar.section.properties?.[verticalMoment(bar) === "M3" ? "depth" : "width"] ?? 0;
}

export class Holds {
  private readonly spans = new Map<string, BeamSpan[]>();

  constructor(
    private readonly structure: Structure,
    private readonly stiffnesses: Stiffnesses,
  ) {}

  /** `plane` is in degrees from global X, and `width` is the column's size across it. */
  at(point: Point, plane: number, width: number): Hold {
    const { structure } = this;
    const assumptions: Assumption[] = [];
    const spans = this.spansFrom(point);
    const inPlane = spans.filter(({ direction }) => skew(direction, plane) <= IN_PLANE);
    const joints = structure.jointsAt(point);
    const restraints = joints.flatMap((joint) => joint.restraints);
    const sprung = joints.flatMap(({ springs = [] }) => springs);
    const slabs = structure.areasAt(point, "slab");
    const hasWall = structure.areasAt(point, "wall").some((wall) => liesInPlane(wall, plane));

    const isFramed = inPlane.some(({ far }) => far !== "free");
    const isSupported = restrains([...restraints, ...sprung], plane, "ux", "uy");
    const isHeld = isFramed || isSupported || hasWall || slabs.length > 0;
    // Models often tie every joint of a level to its diaphragm, even in a void. Only a beam shows a floor there.
    const isTied = !isHeld && joints.some(({ diaphragm }) => diaphragm);
    if (isTied) assumptions.push(spans.length > 0 ? "diaphragm" : "looseDiaphragm");
    const isFixed = restrains(restraints, plane, "ry", "rx");
    if (isFixed) assumptions.push("fixedBase");
    else if (restrains([...restraints, ...sprung], plane, "ry", "rx")) assumptions.push("spring");
    if (hasWall) assumptions.push("wall");

    const beams = spans.flatMap((span) => this.beamOf(span, plane, assumptions));
    const strips = isFramed ? [] : this.slabStrips(point, slabs, plane, width);
    if (!isFramed && slabs.length > 0) assumptions.push("flatSlab");
    const depths = isFramed
      ? inPlane.map((span) => ({ id: span.pieces[0].id, depth: depthOf(span) }))
      : slabs.map(({ panel }) => ({ id: idOf(panel), depth: panel.thickness ?? 0 }));
    const isLateral = isHeld || (isTied && spans.length > 0);
    return { isLateral, isFixed, beams: [...beams, ...strips], depths, assumptions };
  }

  private spansFrom(point: Point): BeamSpan[] {
    const key = `${point.x} ${point.y} ${point.z}`;
    const spans = this.spans.get(key) ?? beamSpansFrom(this.structure, point);
    this.spans.set(key, spans);
    return spans;
  }

  /** A beam of several sections counts with its most flexible one. */
  private beamOf(span: BeamSpan, plane: number, assumptions: Assumption[]): NamedMember[] {
    const { pieces, direction, length, far, isHinged } = span;
    const [angle, factor] = [skew(direction, plane), isHinged ? 0 : FAR_END[far]];
    if (angle === 90) return [];
    const known = pieces.flatMap((bar) => this.stiffnesses.of(bar, bar.member.angle, "beam") ?? []);
    const [weakest] = known.sort((a, b) => a.E * a.I * a.modifier - b.E * b.I * b.modifier);
    if (!weakest || known.length < pieces.length) {
      if (factor > 0) assumptions.push("unknownStiffness");
      return [];
    }
    const { E, I, modifier, isCodes } = weakest;
    if (isCodes && factor > 0) assumptions.push("codeCracking");
    return [{ kind: "beam", id: pieces[0].id, E, I, modifier, length, factor, angle }];
  }

  /** To each side, a strip as wide as the column plus three thicknesses, to the next column under the slab. */
  private slabStrips(point: Point, slabs: readonly Area[], plane: number, width: number): NamedMember[] {
    const { structure, stiffnesses } = this;
    const thickness = minOf(slabs, ({ panel }) => (panel.bends === false ? 0 : (panel.thickness ?? 0)));
    const E = minOf(slabs, ({ panel }) => stiffnesses.modulus(panel.material) ?? 0);
    const [slab] = slabs;
    if (!slab || thickness === 0 || E === 0) return [];
    const corner = (reach: number): Point => ({ x: point.x + reach, y: point.y + reach, z: point.z });
    const tops = structure.columns
      .near(corner(-SLAB_REACH), corner(SLAB_REACH))
      .map(({ line }) => line[1])
      .filter((top) => Math.abs(top.z - point.z) <= TOUCHING && distance(top, point) > TOUCHING);
    return [plane, plane + 180].flatMap((side): NamedMember[] => {
      const ahead = tops.filter((top) => turn(bearing(point, top), side) <= SLAB_CONE);
      const length = minOf(ahead, (top) => distance(point, top));
      const next = ahead.find((top) => distance(point, top) === length);
      if (!next || length > SLAB_REACH) return [];
      if (structure.areasAt(pointAlong([point, next], 0.5), "slab").length === 0) return [];
      const [I, modifier] = [((width + 3 * thickness) * thickness ** 3) / 12, stiffnesses.cracking.slab];
      return [{ kind: "slab", id: idOf(slab.panel), E, I, modifier, length, factor: 1, angle: 0 }];
    });
  }
}
