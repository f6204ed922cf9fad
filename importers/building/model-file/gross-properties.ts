// The area and inertias of the shapes that a model gives by their sizes.
import type { SectionPoint, SectionProperties } from "../../../src/building/model";
import { item, maxOf, minOf } from "../../../src/numerics/lists";

export function rectangleProperties(depth: number, width: number): SectionProperties {
  return {
    area: depth * width,
    i22: (depth * width ** 3) / 12,
    i33: (width * depth ** 3) / 12,
    depth,
    width,
  };
}

export function circleProperties(diameter: number): SectionProperties {
  const inertia = (Math.PI * diameter ** 4) / 64;
  return {
    area: (Math.PI * diameter ** 2) / 4,
    i22: inertia,
    i33: inertia,
    depth: diameter,
    width: diameter,
  };
}

/** A shape less a hole about the same centre. */
export function hollow(outer: SectionProperties, hole: SectionProperties): SectionProperties {
  return { ...outer, area: outer.area - hole.area, i22: outer.i22 - hole.i22, i33: outer.i33 - hole.i33 };
}

/** About the centroid, by Green's theorem. Undefined for an outline that encloses nothing. */
export function outlineProperties(outline: readonly SectionPoint[]): SectionProperties | undefined {
  if (outline.length < 3) return undefined;
  const [u0, v0] = item(outline, 0);
  const points = outline.map(([u, v]): SectionPoint => [u - u0, v - v0]);
  let [area, su, sv, uu, vv] = [0, 0, 0, 0, 0];
  points.forEach(([u1, v1], index) => {
    const [u2, v2] = item(points, (index + 1) % points.length);
    const cross = u1 * v2 - u2 * v1;
    area += cross / 2;
    su += ((u1 + u2) * cross) / 6;
    sv += ((v1 + v2) * cross) / 6;
    uu += ((u1 * u1 + u1 * u2 + u2 * u2) * cross) / 12;
    vv += ((v1 * v1 + v1 * v2 + v2 * v2) * cross) / 12;
  });
  const extent = (axis: 0 | 1): number => maxOf(points, (at) => at[axis]) - minOf(points, (at) => at[axis]);
  const [depth, width] = [extent(0), extent(1)];
  if (!(Math.abs(area) > 1e-9 * depth * width)) return undefined;
  const [i33, i22] = [Math.abs(uu - (su * su) / area), Math.abs(vv - (sv * sv) / area)];
  return { area: Math.abs(area), i22, i33, depth, width };
}

export interface Flanged {
  readonly depth: number;
  readonly width: number;
  readonly flange: number;
  readonly web: number;
}

/** From the half on the positive side of axis 3. */
const mirrored = (half: readonly SectionPoint[]): SectionPoint[] => [
  ...half,
  ...half.map(([u, v]): SectionPoint => [u, -v]).reverse(),
];

/** With its flange on the positive side of axis 2. */
export function teeOutline({ depth, width, flange, web }: Flanged): SectionPoint[] {
  return mirrored([
    [0, web / 2],
    [depth - flange, web / 2],
    [depth - flange, width / 2],
    [depth, width / 2],
  ]);
}

/** Which way an angle or a channel faces does not change these. */
export function flangedProperties(shape: string, sizes: Flanged): SectionProperties | undefined {
  const { depth, width, flange, web } = sizes;
  if (flange >= depth || web >= width) return undefined;
  const top = depth - flange;
  if (/double|filled|encase/.test(shape)) return undefined;
  if (/tee$/.test(shape)) return outlineProperties(teeOutline(sizes));
  if (/angle$|^concretel$/.test(shape))
    return outlineProperties([
      [0, 0],
      [0, web],
      [top, web],
      [top, width],
      [depth, width],
      [depth, 0],
    ]);
  if (2 * flange >= depth) return undefined;
  if (/wideflange$/.test(shape))
    return outlineProperties(
      mirrored([
        [0, width / 2],
        [flange, width / 2],
        [flange, web / 2],
        [top, web / 2],
        [top, width / 2],
        [depth, width / 2],
      ]),
    );
  if (/channel$/.test(shape))
    return outlineProperties([
      [0, 0],
      [0, width],
      [flange, width],
      [flange, web],
      [top, web],
      [top, width],
      [depth, width],
      [depth, 0],
    ]);
  return /(tube|box)$/.test(shape) && 2 * web < width
    ? hollow(rectangleProperties(depth, width), rectangleProperties(depth - 2 * flange, width - 2 * web))
    : undefined;
}
