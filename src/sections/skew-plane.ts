// The resultants of a plane of strain that slopes along both h and b, integrated exactly.
import type { Material } from "./materials";
import type { Disc } from "./outline";
import type { Bar, Contour } from "./section";
import { addDisc, GAUSS_OFFSET, gaussWeight, pieceIndex, Response, type Role } from "./strain-plane";

export interface PlanRegion {
  /** Counter-clockwise around material, and clockwise around openings. */
  readonly rings: readonly Contour[];
  readonly discs: readonly Disc[];
  /** A negative area is concrete that bars displace. */
  readonly bars: readonly Bar[];
}

export interface PlanPart extends PlanRegion {
  readonly role: Role;
  readonly material: Material;
}

/** ε(x, y) = ε0 + κ·y + κy·x. */
export interface SkewPlane {
  readonly ε0: number;
  readonly κ: number;
  readonly κy: number;
}

/** With Et the tangent modulus, the stiffnesses are the integrals of Et times 1, y, x, y², x·y and x². */
export class SkewResponse {
  N = 0;
  /** ∫σ·y·dA and ∫σ·x·dA. */
  M = 0;
  My = 0;
  EA = 0;
  ES = 0;
  ESy = 0;
  EI = 0;
  EIxy = 0;
  EIy = 0;
}

const disc = new Response();

/** It fills `out`, so that solvers allocate nothing. */
export function integrateSkew(parts: readonly PlanPart[], plane: SkewPlane, out: SkewResponse): SkewResponse {
  const { ε0, κ, κy } = plane;
  // The sums are made in axes that turn with the plane: u up its slope, and w along the neutral axis.
  const slope = Math.sqrt(κ * κ + κy * κy);
  const cos = slope > 0 ? κ / slope : 1;
  const sin = slope > 0 ? κy / slope : 0;
  let N = 0, Mu = 0, Mw = 0, EA = 0, Su = 0, Sw = 0, Iuu = 0, Iuw = 0, Iww = 0; // prettier-ignore

  for (const { material, rings, discs, bars } of parts) {
    const { pieces } = material;
    // By Green's theorem, ∬f(u)·wᵏ·dA = ∮f(u)·wᵏ⁺¹/(k + 1)·du. Each edge is cut where the law changes piece.
    for (const ring of rings) {
      let previous = ring[ring.length - 1];
      for (const point of ring) {
        const start = previous ?? point;
        previous = point;
        const u0 = start.x * sin + start.y * cos;
        const w0 = start.x * cos - start.y * sin;
        const du = point.x * sin + point.y * cos - u0;
        const dw = point.x * cos - point.y * sin - w0;
        if (du === 0) continue;
        const first = ε0 + slope * u0;
        const rise = slope * du;
        const low = rise < 0 ? first + rise : first;
        const high = rise < 0 ? first : first + rise;
        for (let index = pieceIndex(pieces, low); index < pieces.length; index++) {
          const piece = pieces[index];
          if (!piece || piece.from > high) break;
          const { from, to, c0, c1, c2 } = piece;
          if (low >= to) continue;
          const enters = low >= from ? (rise < 0 ? 1 : 0) : (from - first) / rise;
          const leaves = high < to ? (rise < 0 ? 0 : 1) : (to - first) / rise;
          const share = Math.abs(leaves - enters);
          for (let gauss = -1; gauss <= 1; gauss++) {
            const t = (enters + leaves) / 2 + gauss * GAUSS_OFFSET * share;
            const u = u0 + t * du;
            const w = w0 + t * dw;
            const ε = first + t * rise;
            const area = gaussWeight(gauss) * share * du * w;
            const force = area * (c0 + ε * (c1 + ε * c2));
            const stiffness = area * (c1 + 2 * c2 * ε);
            N += force;
            Mu += force * u;
            Mw += force * w * 0.5;
            EA += stiffness;
            Su += stiffness * u;
            Sw += stiffness * w * 0.5;
            Iuu += stiffness * u * u;
            Iuw += stiffness * u * w * 0.5;
            Iww += stiffness * w * w * (1 / 3);
          }
        }
      }
    }
    for (const one of discs) {
      disc.N = disc.M = disc.EA = disc.ES = disc.EI = 0;
      addDisc(one, material, ε0, slope, disc);
      N += disc.N;
      Mu += disc.M;
      EA += disc.EA;
      Su += disc.ES;
      Iuu += disc.EI;
      // A chord at u has a mean w² of (R² − u²)/3.
      Iww += (one.radius ** 2 * disc.EA - disc.EI) / 3;
    }
    for (const { x, y, area } of bars) {
      const u = x * sin + y * cos;
      const w = x * cos - y * sin;
      const ε = ε0 + slope * u;
      const piece = pieces[pieceIndex(pieces, ε)];
      if (!piece || ε < piece.from || ε >= piece.to) continue;
      const force = area * (piece.c0 + ε * (piece.c1 + ε * piece.c2));
      const stiffness = area * (piece.c1 + 2 * piece.c2 * ε);
      N += force;
      Mu += force * u;
      Mw += force * w;
      EA += stiffness;
      Su += stiffness * u;
      Sw += stiffness * w;
      Iuu += stiffness * u * u;
      Iuw += stiffness * u * w;
      Iww += stiffness * w * w;
    }
  }

  out.N = N;
  out.M = Mu * cos - Mw * sin;
  out.My = Mu * sin + Mw * cos;
  out.EA = EA;
  out.ES = Su * cos - Sw * sin;
  out.ESy = Su * sin + Sw * cos;
  out.EI = Iuu * cos * cos - 2 * Iuw * sin * cos + Iww * sin * sin;
  out.EIy = Iuu * sin * sin + 2 * Iuw * sin * cos + Iww * cos * cos;
  out.EIxy = (Iuu - Iww) * sin * cos + Iuw * (cos * cos - sin * sin);
  return out;
}

/** The largest share of its strain limit that any fibre has reached: above 1, the section has given out. */
export function strainShare(parts: readonly PlanPart[], { ε0, κ, κy }: SkewPlane): number {
  let share = 0;
  for (const { material, rings, discs, bars } of parts) {
    let top = -Infinity;
    let bottom = Infinity;
    for (let index = 0; index <= rings.length; index++) {
      for (const { x, y } of rings[index] ?? bars) {
        const ε = κ * y + κy * x;
        if (ε > top) top = ε;
        if (ε < bottom) bottom = ε;
      }
    }
    for (const { radius } of discs) {
      top = Math.max(top, radius * Math.sqrt(κ * κ + κy * κy));
      bottom = Math.min(bottom, -top);
    }
    if (top >= bottom)
      share = Math.max(share, (ε0 + top) / material.maxStrain, (ε0 + bottom) / material.minStrain);
  }
  return share;
}

/** From the centre to the farthest fibre. */
export function reachOf(parts: readonly PlanPart[]): number {
  const distances = parts.flatMap(({ rings, discs }) => [
    ...rings.flat().map(({ x, y }) => Math.hypot(x, y)),
    ...discs.map(({ radius }) => radius),
  ]);
  return Math.max(...distances);
}
