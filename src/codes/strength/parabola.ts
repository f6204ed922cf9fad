// A section at its strength by the parabola-rectangle law, integrated exactly, with a limit on the steel's strain.
import { edgesOf, type Edge } from "../../sections/contours";
import type { Direction, Outline, Zone } from "../../sections/outline";
import type { Bar } from "../../sections/section";
import type { StressBlock } from "./rules";

/** f0 + f1·z + f2·z², where z is a height along the neutral axis's normal. */
export type Quadratic = readonly [f0: number, f1: number, f2: number];

/** The same polynomial with its heights taken from the centroid, and not from `level`. */
function aboutCentroid([f0, f1, f2]: Quadratic, level: number): Quadratic {
  return [f0 - level * (f1 - f2 * level), f1 - 2 * f2 * level, f2];
}

/** ∫uᵏ·dA for k from 0 to 3, over the part of a circle above `level`. u is the height over its centre. */
export function segmentMoments(R: number, level: number): readonly [number, number, number, number] {
  const cos = Math.max(-1, Math.min(1, level / R));
  const θ = Math.acos(cos);
  const sin = Math.sqrt((1 - cos) * (1 + cos));
  const [R2, sin3] = [R * R, sin * sin * sin];
  return [
    R2 * (θ - sin * cos),
    (2 * R2 * R * sin3) / 3,
    (R2 * R2 * (θ - sin * cos * (2 * cos * cos - 1))) / 4,
    2 * R2 * R2 * R * sin3 * (1 / 3 - (sin * sin) / 5),
  ];
}

/** Compression is positive: `edge` at the most compressed point, less `κ` for each unit of depth. */
export interface StrainPlane {
  readonly edge: number;
  readonly κ: number;
}

interface Forces {
  Pn: number;
  Mn: number;
  Mny: number;
  εt: number;
}

export class ParabolicSection {
  private readonly edges: readonly Edge[];
  private readonly zone: Zone = { area: 0, Sh: 0, Sb: 0 };
  private readonly εc2: number;

  /** The block's `εc3` is the strain at which the parabola ends. */
  constructor(
    private readonly outline: Outline,
    private readonly bars: readonly Bar[],
    private readonly block: StressBlock,
    private readonly εsu: number,
    private readonly Es: number,
    private readonly deducts: boolean,
  ) {
    this.edges = outline.hasDiameter ? [] : outline.contours.flatMap(edgesOf);
    this.εc2 = block.εc3 ?? block.εcu;
  }

  /** The depth of the bar nearest to the compressed edge (`side` 1), or of the farthest (−1). */
  private barDepth(direction: Direction, side: 1 | -1): number {
    let reach = -Infinity;
    for (const { x, y } of this.bars) reach = Math.max(reach, side * (x * direction.sin + y * direction.cos));
    return this.outline.top(direction) - side * reach;
  }

  /** With the steel's strain limited, the nearest bar may yield in tension only once the neutral axis has left the section. */
  leastDepth(direction: Direction): number {
    const εy = this.block.fyd / this.Es;
    const [nearest, farthest] = [this.barDepth(direction, 1), this.barDepth(direction, -1)];
    return Math.min(0, (this.εsu * nearest - εy * farthest) / (this.εsu - εy));
  }

  /** The plane turns about the farthest bar at εsu, then about the edge at εcu, and then about the depth that has εc2. */
  plane(direction: Direction, c: number): StrainPlane {
    const { εsu, εc2 } = this;
    const { εcu } = this.block;
    if (c === Infinity) return { edge: εc2, κ: 0 };
    const [d, H] = [this.barDepth(direction, -1), this.outline.depth(direction)];
    const κ = c * (εcu + εsu) < εcu * d ? εsu / (d - c) : c <= H ? εcu / c : εc2 / (c - (1 - εc2 / εcu) * H);
    return { edge: κ * c, κ };
  }

  /** The concrete's stress over its peak. */
  share(ε: number): number {
    const x = Math.max(0, Math.min(1, ε / this.εc2));
    return x * (2 - x);
  }

  /** The concrete's force and moments, over its peak stress. The result is overwritten by the next call. */
  concrete(direction: Direction, { edge, κ }: StrainPlane): Zone {
    const { outline, zone, εc2 } = this;
    zone.area = zone.Sh = zone.Sb = 0;
    if (edge <= 0) return zone;
    const top = outline.top(direction);
    const a = Math.min(outline.depth(direction), edge / κ);
    const [x, slope] = [(edge - κ * a) / εc2, κ / εc2];
    // The parabola over all that is compressed, and then what makes it level past its peak.
    this.add(direction, top - a, [x * (2 - x), 2 * (1 - x) * slope, -slope * slope]);
    if (edge > εc2) this.add(direction, top - (edge - εc2) / κ, [0, 0, slope * slope]);
    return zone;
  }

  resultants(direction: Direction, c: number, out: Forces): Forces {
    const { σc, fyd } = this.block;
    const plane = this.plane(direction, c);
    const { area, Sh, Sb } = this.concrete(direction, plane);
    const top = this.outline.top(direction);
    out.Pn = σc * area;
    out.Mn = σc * Sh;
    out.Mny = σc * Sb;
    out.εt = -Infinity;
    for (const { x, y, area: As } of this.bars) {
      const ε = plane.edge - plane.κ * (top - (x * direction.sin + y * direction.cos));
      const fs = Math.max(-fyd, Math.min(fyd, this.Es * ε));
      const force = As * (this.deducts ? fs - σc * this.share(ε) : fs);
      out.Pn += force;
      out.Mn += force * y;
      out.Mny += force * x;
      if (-ε > out.εt) out.εt = -ε;
    }
    return out;
  }

  /** Adds to `zone` the integrals of f, f·y and f·x over what lies above `level`, from which f takes its heights. */
  private add({ sin, cos }: Direction, level: number, f: Quadratic): void {
    const { zone, outline } = this;
    if (outline.hasDiameter) {
      const [q0, q1, q2] = aboutCentroid(f, level);
      const [m0, m1, m2, m3] = segmentMoments(outline.h / 2, level);
      const moment = q0 * m1 + q1 * m2 + q2 * m3;
      zone.area += q0 * m0 + q1 * m1 + q2 * m2;
      zone.Sh += moment * cos;
      zone.Sb += moment * sin;
      return;
    }
    // A fan of triangles from a point of the cut, so that the sides that close the zone along it have no area.
    const [f0, f1, f2] = f;
    const ox = level * sin;
    const oy = level * cos;
    for (const edge of this.edges) {
      let px = edge[0].x - ox;
      let py = edge[0].y - oy;
      let qx = edge[1].x - ox;
      let qy = edge[1].y - oy;
      let p = px * sin + py * cos;
      let q = qx * sin + qy * cos;
      if (p <= 0 && q <= 0) continue;
      if (p < 0) {
        px += ((qx - px) * p) / (p - q);
        py += ((qy - py) * p) / (p - q);
        p = 0;
      } else if (q < 0) {
        qx += ((px - qx) * q) / (q - p);
        qy += ((py - qy) * q) / (q - p);
        q = 0;
      }
      const w = px * qy - qx * py;
      const whole = w * overTriangle(f0, f1, f2, p, q);
      const ofP = w * towardsCorner(f0, f1, f2, p, q);
      const ofQ = w * towardsCorner(f0, f1, f2, q, p);
      zone.area += whole;
      zone.Sh += oy * whole + py * ofP + qy * ofQ;
      zone.Sb += ox * whole + px * ofP + qx * ofQ;
    }
  }
}

/** ∫f·dA over a triangle of area ½, whose corners have the heights 0, p and q. */
export function overTriangle(f0: number, f1: number, f2: number, p: number, q: number): number {
  return f0 / 2 + (f1 * (p + q)) / 6 + (f2 * (p * p + p * q + q * q)) / 12;
}

/** The same with f times a share that is 1 at the corner of height p, and 0 at the others. */
export function towardsCorner(f0: number, f1: number, f2: number, p: number, q: number): number {
  return f0 / 6 + (f1 * (2 * p + q)) / 24 + (f2 * (3 * p * p + 2 * p * q + q * q)) / 60;
}
