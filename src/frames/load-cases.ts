// Loads sorted into cases, and the frame under a combination of them.
import type { Frame, Member, NodalLoad, PointLoad } from "./model";

/** Uniform along the whole member. */
export interface SpreadLoad {
  readonly member: number;
  readonly w: number;
  readonly wx: number;
}

/** One row of loads: at a node, or on a member at a point, spread, or both. */
export interface CaseLoad {
  readonly loadCase: string | undefined;
  readonly nodal?: NodalLoad | undefined;
  readonly point?: PointLoad | undefined;
  readonly spread?: SpreadLoad | undefined;
}

export interface CasedFrame {
  /** With only the members' own loads and the imposed displacements. */
  readonly frame: Frame;
  /** By member, the case of its own loads. */
  readonly memberCases: readonly (string | undefined)[];
  readonly loads: readonly CaseLoad[];
}

export interface Combination {
  readonly name: string;
  /** By case. One that is absent does not act. */
  readonly factors: ReadonlyMap<string, number>;
}

function scaled<T extends NodalLoad | PointLoad>(load: T, factor: number): T {
  return factor === 1 ? load : { ...load, Fx: factor * load.Fx, Fy: factor * load.Fy, M: factor * load.M };
}

/** A load of no case acts as it is. Without a combination, so do all. */
export function combine({ frame, memberCases, loads }: CasedFrame, combination?: Combination): Frame {
  const factorOf = (loadCase: string | undefined): number =>
    combination && loadCase !== undefined ? (combination.factors.get(loadCase) ?? 0) : 1;
  const members = frame.members.map((member, index): Member => {
    const factor = factorOf(memberCases[index]);
    return factor === 1 ? member : { ...member, w: factor * member.w, wx: factor * (member.wx ?? 0) };
  });
  const [nodalLoads, pointLoads]: [NodalLoad[], PointLoad[]] = [[], []];
  for (const { loadCase, nodal, point, spread } of loads) {
    const factor = factorOf(loadCase);
    if (factor === 0) continue;
    if (nodal) nodalLoads.push(scaled(nodal, factor));
    if (point) pointLoads.push(scaled(point, factor));
    const member = spread && members[spread.member];
    if (!member) continue;
    const [w, wx] = [member.w + factor * spread.w, (member.wx ?? 0) + factor * spread.wx];
    members[spread.member] = { ...member, w, wx };
  }
  return { nodes: frame.nodes, members, loads: nodalLoads, pointLoads, lean: frame.lean };
}

/** With a load wherever any combination has one, so that its mesh serves them all. Its loads mean nothing else. */
export function everyLoad(cased: CasedFrame): Frame {
  const size = <T extends Member | SpreadLoad>(load: T): T => ({
    ...load,
    w: Math.abs(load.w),
    wx: Math.abs(load.wx ?? 0),
  });
  return combine({
    frame: { ...cased.frame, members: cased.frame.members.map(size) },
    memberCases: [],
    loads: cased.loads.map(({ point, spread }) => ({
      loadCase: undefined,
      point: point && { ...point, M: 0 },
      spread: spread && size(spread),
    })),
  });
}
