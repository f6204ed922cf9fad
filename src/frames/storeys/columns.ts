// The columns of any frame, and how firmly its beams hold their ends.
import { item, sumOf } from "../../numerics/lists";
import { isSupport, lengthOf, type Frame, type Member } from "../model";

/** A member within this slope of the vertical is a column. */
const PLUMB = 0.1;

/** Members end to end, with nothing else at the nodes between them: a column or a beam that was subdivided. */
export interface Run {
  /** Positions in the list of members, from `start` to `end`. */
  readonly members: readonly number[];
  /** Nodes. A column starts at its foot. */
  readonly start: number;
  readonly end: number;
  readonly L: number;
  /** That of the uniform member with the same ∫dx/EI. */
  readonly EI: number;
  /** What shear deformation leaves of its stiffness in double curvature. */
  readonly shearShare: number;
  readonly releasedAtStart: boolean;
  readonly releasedAtEnd: boolean;
}

/** The stiffnesses, EI/L, whose ratio is ψ. */
export interface Restraint {
  readonly columns: number;
  /** Infinite at a fixed support, and 0 at a pin. */
  readonly beams: number;
}

export interface Column extends Run {
  readonly foot: Restraint;
  readonly head: Restraint;
}

export interface Framing {
  readonly columns: readonly Column[];
  /** For each node, the runs that end there and are not columns. */
  readonly beamsAt: readonly (readonly Run[])[];
}

export function psiOf({ columns, beams }: Restraint): number {
  return beams === 0 ? Infinity : columns / beams;
}

function isReleasedAt(run: Run, node: number): boolean {
  return run.start === node ? run.releasedAtStart : run.releasedAtEnd;
}

function runsOf({ nodes, members }: Frame): { columns: Run[]; beams: Run[] } {
  const isUpright = members.map(({ i, j }) => {
    const [from, to] = [item(nodes, i), item(nodes, j)];
    return Math.abs(to.x - from.x) <= PLUMB * Math.abs(to.y - from.y);
  });
  const meeting = nodes.map((): number[] => []);
  members.forEach(({ i, j }, index) => [i, j].forEach((node) => item(meeting, node).push(index)));
  const isReleased = (index: number, node: number): boolean => {
    const { i, releasedI, releasedJ } = item(members, index);
    return i === node ? releasedI : releasedJ;
  };
  const passesThrough = (node: number): boolean => {
    const [one = 0, other, third] = item(meeting, node);
    if (other === undefined || third !== undefined || isSupport(item(nodes, node))) return false;
    return isUpright[one] === isUpright[other] && !isReleased(one, node) && !isReleased(other, node);
  };

  const runs = { columns: [] as Run[], beams: [] as Run[] };
  const isTaken = new Uint8Array(members.length);
  const walk = (first: number, start: number): void => {
    const path: number[] = [];
    let [index, end]: [number | undefined, number] = [first, start];
    while (index !== undefined) {
      const { i, j }: Member = item(members, index);
      path.push(index);
      isTaken[index] = 1;
      end = i === end ? j : i;
      index = passesThrough(end) ? item(meeting, end).find((next) => !isTaken[next]) : undefined;
    }
    if (isUpright[first] && item(nodes, end).y < item(nodes, start).y) {
      [start, end] = [end, start];
      path.reverse();
    }
    const parts = path.map((each) => item(members, each));
    const L = sumOf(parts, (part) => lengthOf(nodes, part));
    const EI = L / sumOf(parts, (part) => lengthOf(nodes, part) / (part.E * part.I));
    const shearing = sumOf(parts, (part) => lengthOf(nodes, part) / (part.GAv ?? Infinity));
    (isUpright[first] ? runs.columns : runs.beams).push({
      members: path,
      start,
      end,
      L,
      EI,
      shearShare: 1 / (1 + (12 * EI * shearing) / L ** 3),
      releasedAtStart: isReleased(item(path, 0), start),
      releasedAtEnd: isReleased(item(path, path.length - 1), end),
    });
  };
  members.forEach(({ i, j }, index) => {
    for (const node of [i, j]) if (!isTaken[index] && !passesThrough(node)) walk(index, node);
  });
  return runs;
}

/**
 * ψ is that of the chart for sway frames, where a beam resists with 6·EI/L: one pinned at its far end counts by half,
 * an overhang not at all, and a spring by kr/6. Lengths are between centres.
 */
export function framingOf(frame: Frame): Framing {
  const { nodes } = frame;
  const { columns, beams } = runsOf(frame);
  const byNode = (runs: readonly Run[]): Run[][] => {
    const lists = nodes.map((): Run[] => []);
    for (const run of runs) for (const node of [run.start, run.end]) item(lists, node).push(run);
    return lists;
  };
  const [columnsAt, beamsAt] = [byNode(columns), byNode(beams)];

  const share = (beam: Run, node: number): number => {
    const far = beam.start === node ? beam.end : beam.start;
    const others = [...item(columnsAt, far), ...item(beamsAt, far)].filter((other) => other !== beam);
    const { held } = item(nodes, far);
    if (isReleasedAt(beam, node) || (others.length === 0 && !held[1])) return 0;
    const isHeld = !isReleasedAt(beam, far) && (held[2] || others.some((other) => !isReleasedAt(other, far)));
    return isHeld ? 1 : 0.5;
  };
  const restraint = (column: Run, node: number): Restraint => {
    if (isReleasedAt(column, node)) return { columns: column.EI / column.L, beams: 0 };
    return {
      columns: sumOf(item(columnsAt, node), (each) => (isReleasedAt(each, node) ? 0 : each.EI / each.L)),
      beams: item(nodes, node).held[2]
        ? Infinity
        : sumOf(item(beamsAt, node), (beam) => (share(beam, node) * beam.shearShare * beam.EI) / beam.L) +
          (item(nodes, node).springs?.[2] ?? 0) / 6,
    };
  };
  return {
    columns: columns.map((run) => ({
      ...run,
      foot: restraint(run, run.start),
      head: restraint(run, run.end),
    })),
    beamsAt,
  };
}
