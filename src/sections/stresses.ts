// Strain and stress over a section's depth.
import { stressAt } from "./materials";
import type { BendingState } from "./moment-curvature";
import type { Part, Role } from "./strain-plane";

export interface Fibre {
  /** From the face that a positive moment compresses. */
  readonly depth: number;
  readonly strain: number;
  /** For each material that is present at that depth. */
  readonly stress: Readonly<Partial<Record<Role, number>>>;
}

const INTERVALS = 40;
/** Of the depth: near enough for a typed depth to mean a layer of bars. */
const SAME_DEPTH = 1e-4;

/** From the centroid to the face that a positive moment compresses. */
const faceOf = (parts: readonly Part[]): number => Math.max(...parts.map(({ top }) => top));

export function fibreAt(parts: readonly Part[], { ε0, κ }: BendingState, h: number, depth: number): Fibre {
  const y = faceOf(parts) - depth;
  const strain = ε0 + κ * y;
  const near = SAME_DEPTH * h;
  const stress: Partial<Record<Role, number>> = {};
  for (const { role, material, top, bottom, layers } of parts) {
    const isBars = role === "steel" && layers.length > 0;
    const isPresent = isBars
      ? layers.some((layer) => Math.abs(layer.y - y) <= near)
      : y <= top + 1e-12 * h && y >= bottom - 1e-12 * h;
    if (isPresent) stress[role] = stressAt(material, strain);
  }
  return { depth, strain, stress };
}

/** Even steps, with every face, every layer of bars and the neutral axis. */
export function tellingDepths(parts: readonly Part[], { ε0, κ }: BendingState, h: number): number[] {
  const heights = parts.flatMap(({ top, bottom, layers }) => [top, bottom, ...layers.map(({ y }) => y)]);
  const even = Array.from({ length: INTERVALS + 1 }, (_, i) => (h * i) / INTERVALS);
  const face = faceOf(parts);
  const depths: number[] = [];
  for (const depth of [0, h, ...heights.map((y) => face - y), face + ε0 / κ, ...even]) {
    const isNew = depths.every((other) => Math.abs(other - depth) > SAME_DEPTH * h);
    if (isNew && depth >= 0 && depth <= h) depths.push(depth);
  }
  return depths.sort((a, b) => a - b);
}
