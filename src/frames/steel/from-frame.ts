// The data of the storey methods, taken from a frame. Each refuses a frame that its method does not describe.
import { NoAnswer } from "../../no-answer";
import { item, maxOf, minOf, sumOf } from "../../numerics/lists";
import { lengthOf, type Frame, type Member } from "../model";
import type { Solution } from "../solution";
import { psiOf, type Column, type Run } from "../storeys/columns";
import { LEVEL, type Layout, type Storey } from "../storeys/layout";
import { carriedBy } from "../storeys/measures";
import type { Subassembly } from "./cheong";
import type { StoreyColumn } from "./column-methods";
import type { PlasticBeam, PlasticSubassembly } from "./de-buen";
import type { GrinterStorey } from "./wood";

export class MethodData {
  private readonly frame: Frame;
  private readonly standingOn: ReadonlyMap<number, Column>;
  private readonly isHeldSideways: boolean;
  /** The nodes that carry a vertical load. */
  private readonly weighted: ReadonlySet<number>;

  constructor(
    private readonly gravity: Solution,
    private readonly layout: Layout,
  ) {
    this.frame = gravity.structure.frame;
    this.standingOn = new Map(layout.columns.map((column) => [column.start, column]));
    this.weighted = new Set(this.frame.loads.flatMap(({ node, Fy }) => (Fy === 0 ? [] : node)));
    const heads = new Set(layout.columns.map(({ end }) => end));
    this.isHeldSideways = this.frame.nodes.some(
      ({ held }, node) => held[0] && (heads.has(node) || !this.standingOn.has(node)),
    );
  }

  private membersOf({ members }: Run): Member[] {
    return members.map((member) => item(this.frame.members, member));
  }

  private loadOn(column: Column | undefined): number {
    return column ? Math.max(0, carriedBy(this.gravity, column.members, "P")) : 0;
  }

  /** Methods that build on ψ see no bracing. */
  private requireUnbraced({ id, braces }: Storey): void {
    if (braces.length > 0 || this.isHeldSideways) throw new NoAnswer("bracedStorey", { storey: id });
  }

  yieldLoad({ columns }: Storey): number {
    const Py = sumOf(columns, (column) => minOf(this.membersOf(column), (member) => member.Py));
    if (Py === Infinity) throw new NoAnswer("needsYieldLoads");
    return Py;
  }

  /** The part of the storey's load that is on columns of moment frames. */
  loadOnMomentFrames({ columns }: Storey): number {
    return sumOf(columns, (column) =>
      column.foot.beams > 0 || column.head.beams > 0 ? this.loadOn(column) : 0,
    );
  }

  columns(storey: Storey, isInelastic: boolean): StoreyColumn[] {
    this.requireUnbraced(storey);
    if (isInelastic) this.yieldLoad(storey);
    return storey.columns.map((column) => {
      const members = this.membersOf(column);
      const Py = isInelastic ? minOf(members, (member) => member.Py) : Infinity;
      const [psiA, psiB] = [psiOf(column.foot), psiOf(column.head)];
      return { id: item(members, 0).id, EI: column.EI, h: column.L, psiA, psiB, P: this.loadOn(column), Py };
    });
  }

  subassemblies(storey: Storey): Subassembly[] {
    const columns = this.columns(storey, false);
    return storey.columns.map((column, index) => {
      // The method puts the point of inflection at mid-height, which would hide half of a pinned column's sway.
      if (column.foot.beams === 0 && column.head.beams > 0)
        throw new NoAnswer("pinnedFoot", { storey: storey.id });
      return {
        ...item(columns, index),
        above: this.loadOn(this.standingOn.get(column.end)),
        beams: column.head.beams,
      };
    });
  }

  /** Seen from the side that makes the push go to the right. */
  plasticSubassemblies(storey: Storey, direction: number): PlasticSubassembly[] {
    const { nodes } = this.frame;
    const parts = this.subassemblies(storey);
    return storey.columns.map((column, index) => {
      const joint = item(nodes, column.end);
      const sides: (PlasticBeam | undefined)[] = [undefined, undefined];
      for (const run of column.head.beams === 0 ? [] : item(this.layout.beamsAt, column.end)) {
        const farNode = run.start === column.end ? run.end : run.start;
        const far = item(nodes, farNode);
        const members = this.membersOf(run);
        const Mp = minOf(members, (member) => member.Mp);
        const isPlain =
          !run.releasedAtStart &&
          !run.releasedAtEnd &&
          storey.columns.some(({ end, head }) => end === farNode && head.beams > 0);
        const isLoadedAtPoints = members
          .flatMap(({ i, j }) => [i, j])
          .some((node) => node !== run.start && node !== run.end && this.weighted.has(node));
        const w = sumOf(members, (member) => member.w * lengthOf(nodes, member)) / run.L;
        if (Mp === Infinity) throw new NoAnswer("needsBeamMoments");
        if (!isPlain || isLoadedAtPoints || w < 0 || run.L > (1 + LEVEL) * Math.abs(far.x - joint.x)) {
          throw new NoAnswer("unsuitableBeams", { storey: storey.id });
        }
        sides[(far.x - joint.x) * direction > 0 ? 1 : 0] = { EI: run.EI, L: run.L, Mp, w };
      }
      const members = this.membersOf(column);
      const [Mp, Py] = [minOf(members, (member) => member.Mp), minOf(members, (member) => member.Py)];
      return {
        ...item(parts, index),
        isRoof: !this.standingOn.has(column.end),
        Mp,
        Py,
        left: sides[0],
        right: sides[1],
      };
    });
  }

  grinterFrame(): { storeys: GrinterStorey[]; isFixed: boolean } {
    const bends = ({ foot, head }: Column): boolean => foot.beams > 0 || head.beams > 0;
    const feet = item(this.layout.storeys, 0).columns.filter(bends);
    const isFixed = feet.every(({ foot }) => foot.beams === Infinity);
    const storeys = this.layout.storeys.map((storey) => {
      this.requireUnbraced(storey);
      const { id, columns } = storey;
      const rigid = columns.filter(bends);
      const [h, tallest] = [minOf(columns, ({ L }) => L), maxOf(columns, ({ L }) => L)];
      const isUniform = rigid.every(({ releasedAtStart, releasedAtEnd, foot, head }) => {
        const footFits = id > 1 ? !releasedAtStart && foot.beams < Infinity : isFixed || foot.beams === 0;
        return footFits && !releasedAtEnd && head.beams < Infinity;
      });
      if (rigid.length === 0 || !isUniform || tallest > (1 + LEVEL) * h)
        throw new NoAnswer("notGrinterFrame", { storey: id });
      const [EI, P] = [sumOf(rigid, (column) => column.EI), sumOf(columns, (column) => this.loadOn(column))];
      // Each beam was counted at both of its joints.
      return { h, EI, P, beams: sumOf(rigid, ({ head }) => head.beams) / 2 };
    });
    return { storeys, isFixed };
  }
}
