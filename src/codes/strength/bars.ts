import { barsOf, steelArea, type ReinforcedSection } from "../../sections/shapes";

/** The same layout with another total area of steel. */
export function withSteel(section: ReinforcedSection, Ast: number): ReinforcedSection {
  const scale = Ast / steelArea(section);
  return section.shape === "rectangle"
    ? { ...section, As: section.As * scale, Asp: section.Asp * scale }
    : { ...section, barArea: section.barArea * scale };
}

/** Whether the section is as strong under a negative moment, in the plane of h, as under a positive one. */
export function isSymmetric(section: ReinforcedSection): boolean {
  if (section.shape === "rectangle") return section.As === section.Asp;
  return section.shape === "bars" || section.n % 2 === 0;
}

/** Ise/Ast, in the plane of h or, `across`, of b, as a share of the squared distance to the outermost bars. */
export function spreadOfBars(section: ReinforcedSection, across: boolean): number {
  const reach = (across ? section.b : section.h) / 2 - section.cover;
  const Ise = barsOf(section).reduce((sum, { x, y, area }) => sum + area * (across ? x : y) ** 2, 0);
  return Ise / (steelArea(section) * reach ** 2);
}
