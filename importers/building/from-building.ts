// What a building's model adds to the exported tables: members' properties, combinations and types of case.
import type { Combinations } from "../../src/building/combinations";
import type { Building, FrameMember, FrameSection, Reinforcement } from "../../src/building/model";
import { item } from "../../src/numerics/lists";
import { SPECTRUM } from "./cases";
import type { MemberName } from "./diagrams";
import type { ExportedSection, Properties } from "./properties";

/** As SECCION_BARRAS and SECCION_CIRC take them, which is all of one size. Empty for any other bars. */
export function exportedSteel(
  { shape }: ExportedSection,
  steel: Reinforcement | undefined,
): Partial<ExportedSection> {
  const { bars, cover: rec, fy } = steel ?? {};
  if (bars?.kind === "circular" && shape === "circle") return { rec, n: bars.count, barra: bars.area, fy };
  if (bars?.kind !== "rectangular" || shape !== "rectangle" || bars.cornerArea) return {};
  return { rec, nb: bars.along3, nh: bars.along2, barra: bars.area, fy };
}

function exportedSection({ name, shape, material }: FrameSection): ExportedSection {
  const fc = material?.fc;
  if (shape.kind === "rectangle") return { name, shape: "rectangle", h: shape.depth, b: shape.width, fc };
  if (shape.kind === "circle") return { name, shape: "circle", D: shape.diameter, fc };
  if (shape.kind === "steel" || (material && material.kind !== "concrete"))
    return { name, shape: "notConcrete" };
  return { name, shape: shape.kind === "unknown" && shape.reason === "undefined" ? undefined : "other", fc };
}

export interface Modelled extends Properties {
  readonly length: number;
  readonly steel: Reinforcement | undefined;
}

/** Undefined for a member that the model lacks, or cannot tell from another. */
export function modelledProperties({
  members,
  joints,
  sections,
}: Building): (name: MemberName) => Modelled | undefined {
  const named = new Map(sections.map((section) => [section.name, section]));
  const placed = new Map<string, FrameMember[]>();
  for (const member of members) {
    const place = `${member.storey ?? ""}\n${member.label}`;
    if (!placed.get(place)?.push(member)) placed.set(place, [member]);
  }
  return ({ storey, label, unique }) => {
    const all = placed.get(`${storey}\n${label}`) ?? [];
    const member = all.length === 1 ? all[0] : all.find((one) => one.unique === unique);
    const section = member && named.get(member.section);
    if (!section) return undefined;
    const [i, j] = [item(joints, member.ends[0]), item(joints, member.ends[1])];
    return {
      section: exportedSection(section),
      steel: section.reinforcement,
      length: Math.hypot(j.x - i.x, j.y - i.y, j.z - i.z),
      angle: member.angle,
      isColumn: member.kind === "column" || storey !== "",
    };
  };
}

/** The sums. One that shares its name with a case is opened where it is used, since a name must mean one thing. */
export function modelledCombinations({ cases, combinations }: Building): Combinations {
  const caseNames = new Set(cases.map(({ name }) => name));
  const sums = combinations.filter(({ kind }) => kind === "add");
  const namesakes = new Map(
    sums.filter(({ name }) => caseNames.has(name)).map((sum) => [sum.name, sum.terms]),
  );
  const entries = sums
    .filter(({ name }) => !caseNames.has(name))
    .map(({ name, terms }) => {
      const factors = new Map<string, number>();
      for (const term of terms) {
        const parts = (term.of === "combination" && namesakes.get(term.name)) || [{ ...term, factor: 1 }];
        for (const part of parts)
          factors.set(part.name, (factors.get(part.name) ?? 0) + term.factor * part.factor);
      }
      return [name, factors] as const;
    });
  return new Map(entries);
}

/** Old ETABS exports no types. Its model has them. */
export function withModelledTypes(
  types: ReadonlyMap<string, string>,
  { cases, combinations }: Building,
): Map<string, string> {
  const kinds = new Map(cases.map(({ name, kind }) => [name, kind]));
  const combined = new Set(combinations.map(({ name }) => name));
  const typeOf = (name: string): string => {
    const kind = kinds.get(name);
    if (combined.has(name)) return kind ? "" : "Combination";
    return kind === "spectrum" ? SPECTRUM : "";
  };
  return new Map([...types].map(([name, type]) => [name, type || typeOf(name)]));
}
