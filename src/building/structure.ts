// A building's members where they stand, and what meets at any point. Members meet where they touch, joint or no joint.
import { item } from "../numerics/lists";
import type { Building, FrameMember, FrameSection, Joint, Panel, Release } from "./model";
import { bearing, covers, distance, liesOn, SpatialIndex, touch, TOUCHING, type Point } from "./space";

export interface Bar {
  readonly member: FrameMember;
  readonly section: FrameSection;
  /** Storey and label, as in `STORY2 C1`. */
  readonly id: string;
  /** The lower end first. */
  readonly line: readonly [Joint, Joint];
  /** In the order of `line`. */
  readonly releases: readonly [readonly Release[], readonly Release[]];
  /** End I is the upper one. */
  readonly isReversed: boolean;
  readonly length: number;
}

export interface Column extends Bar {
  /** Degrees in plan from global X to local axis 2, which lies in the plane that M3 bends. */
  readonly facing: number;
}

export interface Area {
  readonly panel: Panel;
  readonly corners: readonly Point[];
}

export const idOf = ({ storey = "", label }: { readonly storey?: string; readonly label: string }): string =>
  `${storey} ${label}`.trim();

/** ETABS and SAP2000 take a member as vertical up to this sine. */
const VERTICAL = 1e-3;

const planLength = ({ line: [a, b] }: Bar): number => Math.hypot(b.x - a.x, b.y - a.y);

/** Axis 2 of a leaning column points up, which in plan is against its lean. */
function facingOf(bar: Bar): number {
  const unturned = planLength(bar) < VERTICAL * bar.length ? 0 : bearing(bar.line[1], bar.line[0]);
  return unturned + (bar.isReversed ? -bar.member.angle : bar.member.angle);
}

/** ETABS calls a sloping roof beam a brace. */
function actsAsBeam(bar: Bar): boolean {
  const { member, section, line } = bar;
  if (member.kind !== "brace") return member.kind === "beam";
  return section.material?.kind === "concrete" && line[1].z - line[0].z < planLength(bar);
}

export class Structure {
  readonly columns: SpatialIndex<Column>;
  readonly beams: SpatialIndex<Bar>;
  readonly areas: SpatialIndex<Area>;
  /** Those with a restraint, a spring or a diaphragm. */
  readonly joints: SpatialIndex<Joint>;
  readonly braces: readonly Bar[];

  constructor({ joints, members, sections, panels }: Building) {
    const byName = new Map(sections.map((section) => [section.name, section]));
    const bars = members.map((member): Bar => {
      const section = byName.get(member.section);
      if (!section) throw new RangeError(`No section ${member.section}.`);
      const [I, J] = [item(joints, member.ends[0]), item(joints, member.ends[1])];
      const isReversed = J.z < I.z;
      return {
        member,
        section,
        id: idOf(member),
        line: isReversed ? [J, I] : [I, J],
        releases: isReversed ? [member.releases[1], member.releases[0]] : member.releases,
        isReversed,
        length: distance(I, J),
      };
    });
    const columns = bars.filter(({ member }) => member.kind === "column");
    this.columns = new SpatialIndex(
      columns.map((bar) => ({ ...bar, facing: facingOf(bar) })),
      ({ line }) => line,
    );
    this.beams = new SpatialIndex(
      bars.filter((bar) => actsAsBeam(bar) && planLength(bar) > TOUCHING),
      ({ line }) => line,
    );
    this.braces = bars.filter(({ member }) => member.kind === "brace");
    this.areas = new SpatialIndex(
      panels.map((panel) => ({ panel, corners: panel.corners.map((corner) => item(joints, corner)) })),
      ({ corners }) => corners,
    );
    this.joints = new SpatialIndex(
      joints.filter(
        ({ restraints, springs, diaphragm }) => restraints.length || springs?.length || diaphragm,
      ),
      (joint) => [joint],
    );
  }

  /** The column that runs on from a point, upwards (1) or downwards (0). */
  columnFrom(point: Point, end: 0 | 1): Column | undefined {
    const found = this.columns
      .near(point)
      .filter(({ line }) => liesOn(line, point) && !touch(line[end], point));
    return found.sort((a, b) => planLength(a) / a.length - planLength(b) / b.length)[0];
  }

  beamsAt(point: Point): Bar[] {
    return this.beams.near(point).filter(({ line }) => liesOn(line, point));
  }

  areasAt(point: Point, kind: Panel["kind"]): Area[] {
    return this.areas
      .near(point)
      .filter(({ panel, corners }) => panel.kind === kind && covers(corners, point));
  }

  jointsAt(point: Point): Joint[] {
    return this.joints.near(point).filter((joint) => touch(joint, point));
  }
}
