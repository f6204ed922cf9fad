// Where each material of a section lies, in the figures that can be integrated exactly.
import { isReinforced, layersOf, type Layer, type Section } from "./shapes";

export interface Rectangle {
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
}

/** Centred at mid-depth. A hole has `sign` −1. */
export interface Disc {
  readonly radius: number;
  readonly sign: 1 | -1;
}

export interface Region {
  readonly rectangles: readonly Rectangle[];
  readonly discs: readonly Disc[];
  /** A negative area is concrete that bars displace. */
  readonly layers: readonly Layer[];
}

export function slab(width: number, depth: number): Rectangle {
  return { width, bottom: -depth / 2, top: depth / 2 };
}

/** The concrete that lies `inset` or more from the faces. */
export function solid(section: Section, inset: number, layers: readonly Layer[] = []): Region {
  const { shape, b, h } = section;
  return shape === "circle" || shape === "roundTube"
    ? { rectangles: [], discs: [{ radius: h / 2 - inset, sign: 1 }], layers }
    : { rectangles: [slab(b - 2 * inset, h - 2 * inset)], discs: [], layers };
}

/** What lies within `t` of the faces. */
export function shell({ shape, b, h }: Section, t: number): Region {
  const inner = h / 2 - t;
  if (shape === "circle" || shape === "roundTube") {
    const discs: Disc[] = [
      { radius: h / 2, sign: 1 },
      { radius: inner, sign: -1 },
    ];
    return { rectangles: [], discs, layers: [] };
  }
  const rectangles = [
    { width: b, bottom: inner, top: h / 2 },
    slab(2 * t, 2 * inner),
    { width: b, bottom: -h / 2, top: -inner },
  ];
  return { rectangles, discs: [], layers: [] };
}

/** Bars displace concrete only when the section says so. */
export function regionsOf(section: Section): { concrete: Region; steel: Region } {
  if (!isReinforced(section))
    return { concrete: solid(section, section.t), steel: shell(section, section.t) };
  const layers = layersOf(section);
  const holes = section.deduct ? layers.map(({ area, y }) => ({ area: -area, y })) : [];
  return { concrete: solid(section, 0, holes), steel: { rectangles: [], discs: [], layers } };
}

export function areaOf({ rectangles, discs, layers }: Region): number {
  let sum = 0;
  for (const { width, bottom, top } of rectangles) sum += width * (top - bottom);
  for (const { radius, sign } of discs) sum += sign * Math.PI * radius * radius;
  for (const { area } of layers) sum += area;
  return sum;
}

export function topOf({ rectangles, discs, layers }: Region): number {
  let highest = -Infinity;
  for (const { top } of rectangles) highest = Math.max(highest, top);
  for (const { radius } of discs) highest = Math.max(highest, radius);
  for (const { y } of layers) highest = Math.max(highest, y);
  return highest;
}

export function bottomOf({ rectangles, discs, layers }: Region): number {
  let lowest = Infinity;
  for (const { bottom } of rectangles) lowest = Math.min(lowest, bottom);
  for (const { radius } of discs) lowest = Math.min(lowest, -radius);
  for (const { y } of layers) lowest = Math.min(lowest, y);
  return lowest;
}
