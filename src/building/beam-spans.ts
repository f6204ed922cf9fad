// The beams that leave a point, each followed through its pieces to whatever carries its far end.
import type { Release } from "./model";
import {
  bearing,
  distance,
  edgesOf,
  liesOn,
  meeting,
  skew,
  touch,
  turn,
  type Point,
  type Segment,
} from "./space";
import type { Bar, Structure } from "./structure";

export interface BeamSpan {
  /** From the near end on. */
  readonly pieces: readonly [Bar, ...Bar[]];
  /** Degrees in plan. */
  readonly direction: number;
  /** Between joints, from the near end to the far one. */
  readonly length: number;
  /** `free` is an overhang, or a beam that rests on another. `pinned` is a release, a wall or a plain support. */
  readonly far: "framed" | "pinned" | "free";
  /** Released at the near end, or hinged on the way, so that it takes no moment from the column. */
  readonly isHinged: boolean;
}

/** A beam goes on in the piece that turns from it by no more than this many degrees. */
const GOES_ON = 20;

/** One way along one member. */
interface Run {
  readonly bar: Bar;
  readonly towards: 0 | 1;
  readonly path: Segment;
}

function runsFrom(structure: Structure, point: Point): Run[] {
  return structure
    .beamsAt(point)
    .flatMap((bar) =>
      ([0, 1] as const).map((towards): Run => ({ bar, towards, path: [point, bar.line[towards]] })),
    )
    .filter(({ path }) => !touch(...path));
}

/** The moment that bends a beam in the vertical plane: M3, unless its section lies on its side. */
export function verticalMoment({ member }: Bar): Release {
  return skew(member.angle, 0) <= 45 ? "M3" : "M2";
}

function isReleasedAt(bar: Bar, point: Point): boolean {
  return ([0, 1] as const).some(
    (end) => touch(bar.line[end], point) && bar.releases[end].includes(verticalMoment(bar)),
  );
}

/** The first thing under the path, past its start. A column that only stands on the beam does not carry it. */
function firstSupport(structure: Structure, path: Segment): { at: Point; far: BeamSpan["far"] } | undefined {
  const columns = structure.columns.near(...path).flatMap(({ line }) => {
    const at = meeting(path, line);
    return at && !touch(at, line[0]) ? [{ at, far: "framed" as const }] : [];
  });
  const joints = structure.joints
    .near(...path)
    .filter((joint) => [...joint.restraints, ...(joint.springs ?? [])].includes("uz") && liesOn(path, joint));
  const walls = structure.areas
    .near(...path)
    .filter(({ panel }) => panel.kind === "wall")
    .flatMap(({ corners }) => edgesOf(corners).flatMap((edge) => meeting(path, edge) ?? []));
  return [...columns, ...[...joints, ...walls].map((at) => ({ at, far: "pinned" as const }))]
    .filter(({ at }) => !touch(at, path[0]))
    .reduce<{ at: Point; far: BeamSpan["far"] } | undefined>(
      (first, next) =>
        !first || (!touch(first.at, next.at) && distance(path[0], next.at) < distance(path[0], first.at))
          ? next
          : first,
      undefined,
    );
}

function follow(structure: Structure, first: Run): BeamSpan {
  const pieces: [Bar, ...Bar[]] = [first.bar];
  const direction = bearing(...first.path);
  let [run, length, isHinged] = [first, 0, false];
  for (;;) {
    const { bar, path } = run;
    isHinged ||= isReleasedAt(bar, path[0]);
    const support = firstSupport(structure, path);
    length += distance(path[0], support?.at ?? path[1]);
    if (support)
      return {
        pieces,
        direction,
        length,
        isHinged,
        far: isReleasedAt(bar, support.at) ? "pinned" : support.far,
      };

    const bend = (next: Run): number => turn(bearing(...next.path), bearing(...path));
    const [next] = runsFrom(structure, path[1])
      .filter((one) => bend(one) <= GOES_ON && !pieces.includes(one.bar))
      .sort((a, b) => bend(a) - bend(b));
    if (!next) return { pieces, direction, length, isHinged, far: "free" };
    isHinged ||= isReleasedAt(bar, path[1]);
    pieces.push(next.bar);
    run = next;
  }
}

/** A beam that runs past the point gives a span to each side. */
export function beamSpansFrom(structure: Structure, point: Point): BeamSpan[] {
  return runsFrom(structure, point).map((run) => follow(structure, run));
}
