// A section's materials laid out over its plan, for bending about both axes.
import { insetContours } from "./inset";
import { isReinforced, type Bar, type Section } from "./section";
import { outlineOf } from "./shapes";
import type { PlanPart, PlanRegion } from "./skew-plane";
import type { Part, Role } from "./strain-plane";

/** What lies `from` or more inside the faces and, where `to` is given, no further in than that. */
function band(section: Section, from: number, to?: number): PlanRegion {
  const outline = outlineOf(section);
  if (outline.hasDiameter) {
    const hole = to === undefined ? [] : [{ radius: section.h / 2 - to, sign: -1 } as const];
    return { rings: [], discs: [{ radius: section.h / 2 - from, sign: 1 }, ...hole], bars: [] };
  }
  const hole = to === undefined ? [] : insetContours(outline.contours, to).map((ring) => [...ring].reverse());
  return { rings: [...insetContours(outline.contours, from), ...hole], discs: [], bars: [] };
}

/** The same parts as `plane`, the section's `sectionModel`, with `bars` for its reinforcement. */
export function planModel(section: Section, plane: readonly Part[], bars: readonly Bar[]): PlanPart[] {
  const regionOf = (role: Role): PlanRegion => {
    if (!isReinforced(section))
      return role === "steel" ? band(section, 0, section.t) : band(section, section.t);
    if (role === "steel") return { rings: [], discs: [], bars };
    if (role === "cover") return band(section, 0, section.cover);
    const hasCover = plane.some((part) => part.role === "cover");
    const holes = section.deduct ? bars.map(({ x, y, area }) => ({ x, y, area: -area })) : [];
    return { ...band(section, hasCover ? section.cover : 0), bars: holes };
  };
  return plane.map(({ role, material }) => {
    const { rings, discs, bars: points } = regionOf(role);
    return { role, material, rings, discs, bars: points };
  });
}
