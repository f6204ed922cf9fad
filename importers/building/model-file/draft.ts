// A building as a reader gathers it, with what the reader has to report.
import type {
  Building,
  FrameMember,
  FrameSection,
  Freedom,
  Joint,
  Level,
  Panel,
} from "../../../src/building/model";
import { requireWithin } from "./limits";
import { FINDINGS, type Finding } from "./remarks";
import { frameSection } from "./sections";

export const FREEDOMS: readonly Freedom[] = ["ux", "uy", "uz", "rx", "ry", "rz"];

export const RELEASES = ["P", "V2", "V3", "T", "M2", "M3"] as const;

export type Findings = ReadonlyMap<Finding, ReadonlySet<string>>;

/** All of a building but its geometry. */
export type Loading = Pick<
  Building,
  "cases" | "combinations" | "pDelta" | "pDeltaLoads" | "designCode" | "utilisationLimit"
>;

export const nameOf = ({ storey, label }: { storey?: string; label: string }): string =>
  storey ? `${storey} ${label}` : label;

export class Draft {
  readonly findings = new Map<Finding, Set<string>>();
  readonly joints: Joint[] = [];
  private readonly members: FrameMember[] = [];
  private readonly panels: Panel[] = [];
  private readonly indices = new Map<string, number>();

  note(finding: Finding, ...names: string[]): void {
    const known = this.findings.get(finding) ?? new Set();
    this.findings.set(finding, known);
    for (const name of names) known.add(name.slice(0, 120));
  }

  /** The index of the joint with this key, which is made the first time that it is asked for. */
  joint(key: string, make: () => Joint): number {
    let index = this.indices.get(key);
    if (index === undefined) {
      this.indices.set(key, (index = this.joints.push(make()) - 1));
      requireWithin("joints", this.joints.length);
    }
    return index;
  }

  addMember(member: FrameMember): void {
    const [i, j] = member.ends.map((end) => this.joints[end]);
    if (!i || !j || (i.x === j.x && i.y === j.y && i.z === j.z)) this.note(FINDINGS.unplaced, nameOf(member));
    else requireWithin("members", this.members.push(member));
  }

  addPanel(panel: Panel): void {
    requireWithin("corners", panel.corners.length);
    requireWithin("panels", this.panels.push(panel));
  }

  /** Keeps the sections that some member has. */
  finish(
    storeys: readonly Level[],
    sectionNamed: (name: string) => FrameSection | undefined,
    loading: Loading,
  ): Building {
    requireWithin("cases", loading.cases.length);
    requireWithin("combinations", loading.combinations.length);
    const { joints, members, panels } = this;
    const sections = [...new Set(members.map(({ section }) => section))].map(
      (name) => sectionNamed(name) ?? frameSection({ name, shape: "" }),
    );
    const ofColumns = new Set(members.flatMap(({ kind, section }) => (kind === "column" ? section : [])));
    for (const section of sections) this.review(section, ofColumns.has(section.name));
    const defined = new Set([...loading.cases, ...loading.combinations].map(({ name }) => name));
    if (loading.cases.length > 0)
      for (const { name } of loading.combinations.flatMap(({ terms }) => terms))
        if (!defined.has(name)) this.note(FINDINGS.noTerm, name);
    return { storeys, joints, members, sections, panels, ...loading };
  }

  /** Of a beam, only the stiffness and the depth matter. */
  private review(
    { name, shape, material, properties, reinforcement }: FrameSection,
    isOfColumn: boolean,
  ): void {
    if (!isOfColumn && properties) return;
    if (shape.kind === "unknown") {
      const { noSection, drawn, unsupported } = FINDINGS;
      const finding = {
        undefined: noSection,
        dimensions: noSection,
        drawn,
        unsupported,
        nonprismatic: unsupported,
      };
      this.note(finding[shape.reason], shape.called ? `${name} (${shape.called})` : name || "—");
    } else if (!properties) this.note(FINDINGS.noSection, name);
    else if (shape.kind !== "steel") {
      if (material?.fc === undefined) this.note(FINDINGS.noStrength, material?.name ?? name);
      if (reinforcement?.mode === "design") this.note(FINDINGS.placeholders, name);
      else if (reinforcement && !reinforcement.bars) this.note(FINDINGS.noBars, name);
    }
  }
}
