// Where each material of a section lies, in the figures that can be integrated exactly.
import { NO_TAPERS, type Figures } from "./outline";
import { isReinforced, type Layer, type Section } from "./section";
import { layersOf, outlineOf } from "./shapes";

export interface Region extends Figures {
  /** A negative area is concrete that bars displace. */
  readonly layers: readonly Layer[];
}

/** The concrete that lies `inset` or more from the faces. */
export function solid(section: Section, inset: number, layers: readonly Layer[] = []): Region {
  const { rectangles, tapers, discs } = outlineOf(section).core(inset);
  return { rectangles, tapers, discs, layers };
}

/** What lies within `t` of the faces. */
export function shell(section: Section, t: number): Region {
  const { rectangles, tapers, discs } = outlineOf(section).shell(t);
  return { rectangles, tapers, discs, layers: [] };
}

/** Bars displace concrete only when the section says so. */
export function regionsOf(section: Section): { concrete: Region; steel: Region } {
  if (!isReinforced(section))
    return { concrete: solid(section, section.t), steel: shell(section, section.t) };
  const layers = layersOf(section);
  const holes = section.deduct ? layers.map(({ area, y }) => ({ area: -area, y })) : [];
  return {
    concrete: solid(section, 0, holes),
    steel: { rectangles: [], tapers: NO_TAPERS, discs: [], layers },
  };
}

export function areaOf({ rectangles, tapers, discs, layers }: Region): number {
  let sum = 0;
  for (const { width, bottom, top } of rectangles) sum += width * (top - bottom);
  for (const { width, bottom, top } of tapers) sum += width * (top - bottom);
  for (const { radius, sign } of discs) sum += sign * Math.PI * radius * radius;
  for (const { area } of layers) sum += area;
  return sum;
}

export function topOf({ rectangles, tapers, discs, layers }: Region): number {
  let highest = -Infinity;
  for (const { top } of rectangles) highest = Math.max(highest, top);
  for (const { top } of tapers) highest = Math.max(highest, top);
  for (const { radius } of discs) highest = Math.max(highest, radius);
  for (const { y } of layers) highest = Math.max(highest, y);
  return highest;
}

export function bottomOf({ rectangles, tapers, discs, layers }: Region): number {
  let lowest = Infinity;
  for (const { bottom } of rectangles) lowest = Math.min(lowest, bottom);
  for (const { bottom } of tapers) lowest = Math.min(lowest, bottom);
  for (const { radius } of discs) lowest = Math.min(lowest, -radius);
  for (const { y } of layers) lowest = Math.min(lowest, y);
  return lowest;
}
