import { formatQuantity, type UnitSystem } from "../../functions/boundary/units";
import type { Section } from "../../src/sections/section";
import { outlineOf } from "../../src/sections/shapes";

/** A section's overall size, as `40 × 60 cm` or `D = 50 cm`. */
export function sizeText(section: Section, units: UnitSystem): string {
  const [b = "", h] = [section.b, section.h].map((size) => formatQuantity([size, "size"], units, 4));
  return outlineOf(section).hasDiameter ? `D = ${h}` : `${b.split(" ")[0]} × ${h}`;
}
