// Regular frames: floors from the ground up, and lines of columns from the left.
import { FREE, type Frame, type FrameNode, type Freedoms, type Member, type NodalLoad } from "./model";

export interface Grid {
  readonly heights: readonly number[];
  readonly spans: readonly number[];
}

export type MemberSection = Pick<Member, "E" | "A" | "I" | "w" | "Mp" | "Py" | "depth"> & {
  readonly width?: number | undefined;
};

/** `factor` allows for cracking. It lowers I and leaves A. */
export function rectangle(
  b: number,
  h: number,
  factor: number,
): Pick<MemberSection, "A" | "I" | "depth" | "width"> {
  return { A: b * h, I: (factor * b * h ** 3) / 12, depth: h, width: b };
}

function runningTotals(steps: readonly number[]): number[] {
  let total = 0;
  // Rounded, so that 3.3 + 3.3 + 3.3 is 9.9.
  return [0, ...steps.map((step) => Number((total += step).toPrecision(14)))];
}

/** Numbered from 1, floor by floor. */
export function regularNodes({ heights, spans }: Grid, base: Freedoms<boolean>): FrameNode[] {
  const lines = runningTotals(spans);
  return runningTotals(heights).flatMap((y, floor) =>
    lines.map((x, line) => ({ id: floor * lines.length + line + 1, x, y, held: floor === 0 ? base : FREE })),
  );
}

type Sections = (storey: number) => MemberSection;

/** Storey by storey, the columns upwards (C1-1, C1-2…) and then the beams to the right (V1-1…). */
export function regularMembers(
  { heights, spans }: Grid,
  columns: Sections,
  beams: Sections,
): (Member & MemberSection)[] {
  const lines = spans.length + 1;
  const members: (Member & MemberSection)[] = [];
  const add = (
    id: string,
    i: number,
    j: number,
    { E, A, I, w, Mp, Py, depth, width }: MemberSection,
  ): void => {
    members.push({ id, i, j, E, A, I, w, Mp, Py, releasedI: false, releasedJ: false, depth, width });
  };
  for (let storey = 0; storey < heights.length; storey++) {
    const [below, above] = [storey * lines, (storey + 1) * lines];
    const [column, beam] = [columns(storey), beams(storey)];
    for (let line = 0; line < lines; line++)
      add(`C${storey + 1}-${line + 1}`, below + line, above + line, column);
    for (let bay = 1; bay < lines; bay++) add(`V${storey + 1}-${bay}`, above + bay - 1, above + bay, beam);
  }
  return members;
}

export interface FloorLoads {
  /** To the right, at the leftmost node. */
  readonly lateral: number;
  /** Downward, at each inner node and at each of the two outer ones. */
  readonly inner: number;
  readonly outer: number;
}

/** Only the nodes that carry something. */
export function regularLoads({ spans }: Grid, floors: readonly FloorLoads[]): NodalLoad[] {
  const lines = spans.length + 1;
  const loads: NodalLoad[] = [];
  floors.forEach(({ lateral, inner, outer }, storey) => {
    for (let line = 0; line < lines; line++) {
      const [Fx, Fy] = [line === 0 ? lateral : 0, 0 - (line === 0 || line === lines - 1 ? outer : inner)];
      if (Fx !== 0 || Fy !== 0) loads.push({ node: (storey + 1) * lines + line, Fx, Fy, M: 0 });
    }
  });
  return loads;
}

/** What the slenderness thesis keeps the same in all its frames, and what it leaves unsaid. */
export interface ThesisConditions {
  readonly E: number;
  readonly w: number;
  /** The lateral load at the roof. Each floor below takes as much more. */
  readonly F: number;
  readonly base: Freedoms<boolean>;
  /** The beams' width and depth, each that of the columns unless given. */
  readonly bv: number | undefined;
  readonly hv: number | undefined;
  readonly columnFactor: number;
  readonly beamFactor: number;
}

/** A frame loaded as in the thesis, with square columns of side `d`. */
export function thesisFrame(grid: Grid, d: number, conditions: ThesisConditions): Frame {
  const { E, w, F, base, bv = d, hv = d, columnFactor, beamFactor } = conditions;
  const elastic = { E, Mp: Infinity, Py: Infinity };
  const column = { ...elastic, ...rectangle(d, d, columnFactor), w: 0 };
  const beam = { ...elastic, ...rectangle(bv, hv, beamFactor), w };
  const floors = grid.heights.map((_, storey, all) => ({
    lateral: F * (all.length - storey),
    inner: 0,
    outer: 0,
  }));
  return {
    nodes: regularNodes(grid, base),
    members: regularMembers(
      grid,
      () => column,
      () => beam,
    ),
    loads: regularLoads(grid, floors),
    lean: 0,
  };
}
