import type { Material, Piece } from "./materials";
import type { Disc, Rectangle, Taper } from "./outline";
import { bottomOf, topOf, type Region } from "./regions";
import type { Layer } from "./section";

/** `cover` is the unconfined concrete around a confined core. */
export type Role = "concrete" | "cover" | "steel";

export interface Part extends Region {
  readonly role: Role;
  readonly material: Material;
  readonly bottom: number;
  readonly top: number;
}

export function part(role: Role, region: Region, material: Material): Part {
  const { rectangles, tapers, discs, layers } = region;
  return { role, rectangles, tapers, discs, layers, material, bottom: bottomOf(region), top: topOf(region) };
}

/** The resultants of a plane of strain about the centroid, and their derivatives. */
export class Response {
  N = 0;
  M = 0;
  /** ∂N/∂ε0. */
  EA = 0;
  /** ∂N/∂κ, which equals ∂M/∂ε0. */
  ES = 0;
  /** ∂M/∂κ. */
  EI = 0;
  /** A hash of the pieces of the steel's law in play. It changes as a bar or a wall yields, and EI with it. */
  regime = 0;
}

/** Integrates ε(y) = ε0 + κ·y exactly, for κ ≥ 0. It fills `out`, so that solvers allocate nothing. */
export function integrate(parts: readonly Part[], ε0: number, κ: number, out: Response): Response {
  out.N = out.M = out.EA = out.ES = out.EI = out.regime = 0;
  for (const { role, material, rectangles, tapers, discs, layers } of parts) {
    const { regime } = out;
    for (const disc of discs) addDisc(disc, material, ε0, κ, out);
    for (const rectangle of rectangles) addRectangle(rectangle, material, ε0, κ, out);
    for (const taper of tapers) addTaper(taper, material, ε0, κ, out);
    for (const layer of layers) addLayer(layer, material, ε0, κ, out);
    if (role !== "steel") out.regime = regime;
  }
  return out;
}

/** The last piece that starts at or below ε, or else the first. */
export function pieceIndex(pieces: readonly Piece[], ε: number): number {
  let index = 0;
  for (let last = pieces.length - 1; index < last;) {
    const middle = (index + last + 1) >> 1;
    if (ε >= (pieces[middle]?.from ?? NaN)) index = middle;
    else last = middle - 1;
  }
  return index;
}

function addLayer({ area, y }: Layer, { pieces }: Material, ε0: number, κ: number, out: Response): void {
  const ε = ε0 + κ * y;
  const index = pieceIndex(pieces, ε);
  out.regime = (Math.imul(out.regime, 31) + index) | 0;
  const piece = pieces[index];
  if (!piece || ε < piece.from || ε >= piece.to) return;
  const { c0, c1, c2 } = piece;
  const force = area * (c0 + ε * (c1 + ε * c2));
  const stiffness = area * (c1 + 2 * c2 * ε);
  out.N += force;
  out.M += force * y;
  out.EA += stiffness;
  out.ES += stiffness * y;
  out.EI += stiffness * y * y;
}

/**
 * Cuts the rectangle where the law changes piece and expands each slab's stress about its own centre.
 * No power of κ is divided by, so the result keeps its digits as the curvature vanishes.
 */
function addRectangle(rectangle: Rectangle, material: Material, ε0: number, κ: number, out: Response): void {
  const εBottom = ε0 + κ * rectangle.bottom;
  const εTop = ε0 + κ * rectangle.top;
  for (const { from, to, c0, c1, c2 } of material.pieces) {
    const inPlay = εTop >= from && εBottom < to;
    out.regime = (Math.imul(out.regime, 31) + (inPlay ? 1 : 0)) | 0;
    if (!inPlay) continue;
    const bottom = εBottom >= from ? rectangle.bottom : Math.max(rectangle.bottom, (from - ε0) / κ);
    const top = εTop < to ? rectangle.top : Math.min(rectangle.top, (to - ε0) / κ);

    const depth = top - bottom;
    const y = (top + bottom) / 2;
    const area = rectangle.width * depth;
    const inertia = (area * depth * depth) / 12;
    const ε = ε0 + κ * y;
    const tangent = c1 + 2 * c2 * ε;
    const force = area * (c0 + ε * (c1 + ε * c2)) + c2 * κ * κ * inertia;
    const tilt = 2 * c2 * κ * inertia;
    out.N += force;
    out.M += force * y + tangent * κ * inertia;
    out.EA += tangent * area;
    out.ES += tangent * area * y + tilt;
    out.EI += tangent * (area * y * y + inertia) + 2 * tilt * y;
  }
}

/** Gauss's three points, numbered −1, 0 and 1 on a length of 1, are exact up to degree 5. No integrand here passes 4. */
export const GAUSS_OFFSET = Math.sqrt(0.6) / 2;
export const gaussWeight = (point: number): number => (point === 0 ? 8 / 18 : 5 / 18);

function addTaper(taper: Taper, material: Material, ε0: number, κ: number, out: Response): void {
  const εBottom = ε0 + κ * taper.bottom;
  const εTop = ε0 + κ * taper.top;
  const middle = (taper.bottom + taper.top) / 2;
  for (const { from, to, c0, c1, c2 } of material.pieces) {
    if (!(εTop >= from && εBottom < to)) continue;
    const bottom = εBottom >= from ? taper.bottom : Math.max(taper.bottom, (from - ε0) / κ);
    const top = εTop < to ? taper.top : Math.min(taper.top, (to - ε0) / κ);
    for (let point = -1; point <= 1; point++) {
      const y = (top + bottom) / 2 + point * GAUSS_OFFSET * (top - bottom);
      const area = gaussWeight(point) * (top - bottom) * (taper.width + taper.flare * (y - middle));
      const ε = ε0 + κ * y;
      const force = area * (c0 + ε * (c1 + ε * c2));
      const stiffness = area * (c1 + 2 * c2 * ε);
      out.N += force;
      out.M += force * y;
      out.EA += stiffness;
      out.ES += stiffness * y;
      out.EI += stiffness * y * y;
    }
  }
}

/** Cuts the disc where the law changes piece. With y = R·sin θ, each slab's ∫yᵏ·dA has a closed form. */
export function addDisc(
  { radius: R, sign }: Disc,
  material: Material,
  ε0: number,
  κ: number,
  out: Response,
): void {
  const reach = κ * R;
  for (const { from, to, c0, c1, c2 } of material.pieces) {
    const inPlay = ε0 + reach >= from && ε0 - reach < to;
    out.regime = (Math.imul(out.regime, 31) + (inPlay ? 1 : 0)) | 0;
    if (!inPlay) continue;
    const s1 = ε0 - reach >= from ? -1 : Math.min(1, Math.max(-1, (from - ε0) / reach));
    const s2 = ε0 + reach < to ? 1 : Math.min(1, Math.max(-1, (to - ε0) / reach));
    const r1 = Math.sqrt((1 - s1) * (1 + s1));
    const r2 = Math.sqrt((1 - s2) * (1 + s2));
    const cube1 = r1 * r1 * r1;
    const cube2 = r2 * r2 * r2;
    const I0 = Math.asin(s2) - Math.asin(s1) + s2 * r2 - s1 * r1;
    const I1 = (2 / 3) * (cube1 - cube2);
    const I2 = I0 / 4 + (s1 * cube1 - s2 * cube2) / 2;
    const I3 = 0.4 * (I1 + s1 * s1 * cube1 - s2 * s2 * cube2);

    const area = sign * R * R;
    const stress = c0 + ε0 * (c1 + ε0 * c2);
    const tangent = c1 + 2 * c2 * ε0;
    const bend = c2 * reach;
    out.N += area * (stress * I0 + reach * (tangent * I1 + bend * I2));
    out.M += area * R * (stress * I1 + reach * (tangent * I2 + bend * I3));
    out.EA += area * (tangent * I0 + 2 * bend * I1);
    out.ES += area * R * (tangent * I1 + 2 * bend * I2);
    out.EI += area * R * R * (tangent * I2 + 2 * bend * I3);
  }
}
