// A filled tube with no bars under bending in the plane of h. AISC 360-16 and 360-22, I3.4b.
import { findRoot } from "../../numerics/root";
import { level, line, material, type Piece } from "../../sections/materials";
import { regionsOf } from "../../sections/regions";
import { integrate, part, Response } from "../../sections/strain-plane";
import { C2, UNCONFINED } from "./compression";
import { Fcr, pastCompact, wallsInFlexure, type Tube, type Wall } from "./walls";

/** Stress against the height above the neutral axis, when that axis lies `a` under the top. */
type Stresses = (a: number) => { readonly steel: readonly Piece[]; readonly concrete: readonly Piece[] };

/** The neutral axis is sought this share of the core's depth inside it, where every stress has a slope. */
const INSIDE = 1e-9;

/** The moment of stresses that add up to no axial force. */
function pureMoment(tube: Tube, stresses: Stresses): number {
  const { h, t } = tube;
  const regions = regionsOf(tube);
  const at = (a: number): Response => {
    const pieces = stresses(a);
    const parts = (["steel", "concrete"] as const).map((role) =>
      part(role, regions[role], material(pieces[role], Infinity, -Infinity)),
    );
    // With a unit curvature, the strain is the height above the neutral axis.
    return integrate(parts, a - h / 2, 1, new Response());
  };
  const margin = INSIDE * (h - 2 * t);
  return at(findRoot((a) => at(a).N, margin, h - t - margin)).M;
}

/** A triangle of stress, with its peak under the top wall. */
function elasticConcrete({ fc, t }: Tube, a: number): Piece[] {
  return a > t ? [line([0, 0], [a - t, UNCONFINED * fc])] : [];
}

/** By the plastic stress distribution of I1.2a. */
export function Mp(tube: Tube): number {
  const { fc, fy } = tube;
  return pureMoment(tube, () => ({
    steel: [level(-Infinity, 0, -fy), level(0, Infinity, fy)],
    concrete: [level(0, Infinity, C2(tube) * fc)],
  }));
}

/** At first yield of the compressed edge, with the steel in tension plastic past its own yield. */
export function My(tube: Tube): number {
  const { fy } = tube;
  return pureMoment(tube, (a) => ({
    steel: [level(-Infinity, -a, -fy), line([-a, -fy], [a, fy])],
    concrete: elasticConcrete(tube, a),
  }));
}

/** With the compressed edge at its buckling stress, and the other at first yield. */
function Mcr(tube: Tube, flange: Wall): number {
  return pureMoment(tube, (a) => ({
    steel: [line([a - tube.h, -tube.fy], [0, 0]), line([0, 0], [a, Fcr(tube, flange.λ)])],
    concrete: elasticConcrete(tube, a),
  }));
}

/** The least that the walls allow, by eqs. I3-3a and I3-3b. There is none where a wall is not permitted. */
export function Mn(tube: Tube): number | undefined {
  const walls = wallsInFlexure(tube);
  if (walls.some((wall) => wall.class === "notPermitted")) return undefined;
  const plastic = Mp(tube);
  const allowedBy = (wall: Wall): number => {
    if (wall.class === "compact") return plastic;
    return wall.class === "slender" ? Mcr(tube, wall) : plastic - (plastic - My(tube)) * pastCompact(wall);
  };
  return Math.min(...walls.map(allowedBy));
}
