// A column's unsupported stretch in one plane: from hold to hold, through pieces and through levels that give none.
import { item, largestBy } from "../numerics/lists";
import { freeLength, type End } from "./end-restraint";
import { Holds, type Assumption, type Hold, type NamedMember } from "./holds";
import { distance, liesOn, meeting, pointAlong, skew, touch, type Point } from "./space";
import type { Stiffnesses } from "./stiffness";
import type { Column, Structure } from "./structure";

/** One plane of a column. A is the foot and B the top. */
export interface ColumnSpan {
  /** Between joints. */
  readonly length: number;
  readonly depths: Hold["depths"];
  readonly ends: readonly [A: End<NamedMember>, B: End<NamedMember>];
  /** The members that it runs through, from the foot up, the column itself among them. */
  readonly pieces: readonly Column[];
  /** Nothing holds its top in this plane. */
  readonly isCantilever: boolean;
  /** A release between its ends, where nothing holds it: it has no buckling length. */
  readonly isHinged: boolean;
  /** Something holds the member between its own ends, so its end moments are not the span's. */
  readonly isPartial: boolean;
  readonly assumptions: readonly Assumption[];
}

/** Where a walk along a line of columns stopped. */
interface Reach {
  readonly point: Point;
  readonly hold: Hold;
  readonly length: number;
  /** In the order walked. */
  readonly pieces: readonly Column[];
  readonly isHinged: boolean;
}

/** Down (0) or up (1), which is also that end's place in a column's `line`. */
type Way = 0 | 1;

const opposite = (way: Way): Way => (way === 0 ? 1 : 0);

/** A release about either axis frees a plane that lies between the two. */
function isReleased({ line, releases, facing }: Column, point: Point, plane: number): boolean {
  const angle = skew(facing, plane);
  const frees = (end: Way): boolean =>
    (angle < 80 && releases[end].includes("M3")) || (angle > 10 && releases[end].includes("M2"));
  return ([0, 1] as const).some((end) => touch(line[end], point) && frees(end));
}

export class ColumnSpans {
  private readonly holds: Holds;
  private readonly stops = new Map<Column, Point[]>();

  constructor(
    private readonly structure: Structure,
    private readonly stiffnesses: Stiffnesses,
  ) {
    this.holds = new Holds(structure, stiffnesses);
  }

  /** In the plane of h, which M3 bends, and in that of b. */
  of(column: Column): readonly [ColumnSpan, ColumnSpan] {
    return [this.inPlane(column, column.facing), this.inPlane(column, column.facing + 90)];
  }

  /** Of a member that is held between its ends, the longest stretch. */
  private inPlane(column: Column, plane: number): ColumnSpan {
    const inner = this.stopsOf(column).slice(1, -1);
    const starts = [column.line[0], ...inner.filter((point) => this.holdAt(column, point, plane).isLateral)];
    const spans = starts.map((start) => this.spanFrom(column, start, plane));
    const longest = largestBy(spans, ({ length, depths, isCantilever }) => {
      const lu = freeLength(
        length,
        depths.map(({ depth }) => depth),
      );
      return isCantilever ? 2 * lu : lu;
    });
    if (spans.length === 1) return longest;
    // Another stretch may be shorter and still have the larger k, so no end is counted on. A cantilever needs its foot.
    const pinned: End<NamedMember> = { condition: "pinned", columns: [], beams: [] };
    return {
      ...longest,
      ends: longest.isCantilever ? longest.ends : [pinned, pinned],
      isHinged: spans.some(({ isHinged }) => isHinged),
      isPartial: true,
      assumptions: [...longest.assumptions, "heldBetween"],
    };
  }

  private spanFrom(column: Column, start: Point, plane: number): ColumnSpan {
    const own = this.holdAt(column, start, plane);
    const down: Reach = own.isLateral
      ? { point: start, hold: own, length: 0, pieces: [column], isHinged: false }
      : this.walk(column, start, 0, plane);
    const up = this.walk(column, start, 1, plane);
    const pieces = [...down.pieces.slice(1).reverse(), ...up.pieces];
    const length = down.length + up.length;
    const isCantilever = !up.hold.isLateral;
    const assumptions = [...down.hold.assumptions, ...up.hold.assumptions];
    if (isCantilever) assumptions.push("cantilever");
    if (pieces.length > 1) assumptions.push("carried");
    if (!down.hold.isLateral) assumptions.push("unsupportedFoot");
    const depths = isCantilever ? [] : up.hold.depths;
    return {
      length,
      // A stub no longer than its beams are deep keeps its whole length.
      depths: depths.every(({ depth }) => depth > length / 2) ? [] : depths,
      ends: [this.endAt(down, 0, length, plane, assumptions), this.endAt(up, 1, length, plane, assumptions)],
      pieces,
      isCantilever,
      isHinged: down.isHinged || up.isHinged,
      isPartial: false,
      assumptions,
    };
  }

  private endAt(
    reach: Reach,
    way: Way,
    length: number,
    plane: number,
    assumptions: Assumption[],
  ): End<NamedMember> {
    const { point, hold } = reach;
    const last = item(reach.pieces, reach.pieces.length - 1);
    const decided = (condition: End["condition"]): End<NamedMember> => ({
      condition,
      columns: [],
      beams: [],
    });
    if (isReleased(last, point, plane)) return decided("pinned");
    if (hold.isFixed) return decided("fixed");
    if (!hold.isLateral || hold.beams.length === 0) return decided("pinned");

    const next = this.structure.columnFrom(point, way);
    const meets: [Column, number][] = [[last, length]];
    if (next && !isReleased(next, point, plane))
      meets.push([next, this.walk(next, point, way, plane).length]);
    const columns: NamedMember[] = [];
    for (const [column, between] of meets) {
      const rigidity = this.stiffnesses.of(column, plane - column.facing, "column");
      if (!rigidity) {
        assumptions.push("unknownStiffness");
        return decided("pinned");
      }
      const { E, I, modifier, isCodes } = rigidity;
      if (isCodes) assumptions.push("codeCracking");
      columns.push({ kind: "column", id: column.id, E, I, modifier, length: between, factor: 1, angle: 0 });
    }
    return { columns, beams: hold.beams };
  }

  /** From a point of a column to the next hold, or to where the line of columns ends. */
  private walk(first: Column, start: Point, way: Way, plane: number): Reach {
    const pieces = [first];
    let [column, point, length, isHinged] = [first, start, 0, false];
    for (;;) {
      const stops = way === 1 ? this.stopsOf(column) : [...this.stopsOf(column)].reverse();
      const origin = column.line[opposite(way)];
      const from = point;
      for (const stop of stops) {
        if (touch(stop, from) || distance(origin, stop) < distance(origin, from)) continue;
        length += distance(point, stop);
        point = stop;
        const hold = this.holdAt(column, point, plane);
        if (hold.isLateral) return { point, hold, length, pieces, isHinged };
      }
      const next = this.structure.columnFrom(point, way);
      if (!next || pieces.includes(next))
        return { point, hold: this.holdAt(column, point, plane), length, pieces, isHinged };
      isHinged ||= isReleased(column, point, plane) || isReleased(next, point, plane);
      pieces.push((column = next));
    }
  }

  private holdAt({ section, facing }: Column, point: Point, plane: number): Hold {
    const across = section.properties?.[skew(facing, plane) <= 45 ? "width" : "depth"];
    return this.holds.at(point, plane, across ?? 0);
  }

  /** From the foot up: its ends, and each point between them where something may meet it. */
  private stopsOf(column: Column): Point[] {
    const known = this.stops.get(column);
    if (known) return known;
    const { line } = column;
    const [foot, top] = line;
    const { beams, joints, areas } = this.structure;
    const levels = areas
      .near(...line)
      .flatMap(({ corners }) => corners.map(({ z }) => (z - foot.z) / (top.z - foot.z)))
      .filter((share) => share > 0 && share < 1);
    const between = [
      ...joints.near(...line).filter((joint) => liesOn(line, joint)),
      ...beams.near(...line).flatMap((beam) => meeting(line, beam.line) ?? []),
      ...levels.map((share) => pointAlong(line, share)),
    ].sort((a, b) => distance(foot, a) - distance(foot, b));
    const stops: Point[] = [foot];
    for (const point of between)
      if (!touch(point, top) && !touch(point, item(stops, stops.length - 1))) stops.push(point);
    stops.push(top);
    this.stops.set(column, stops);
    return stops;
  }
}
