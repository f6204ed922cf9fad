// The outline of a polygonal section, with its openings. Every integral is a sum over the edges, by Green's theorem.
import type { Quantities } from "../quantity";
import { bandsOf } from "./bands";
import { centroidOf, edgesOf, extent, type Edge } from "./contours";
import { insetContours } from "./inset";
import { isSkew, type Direction, type Figures, type Outline, type Zone } from "./outline";
import { RectangleOutline } from "./rectangle";
import type { Contour } from "./section";

/** Below this share of the inertias, their product is the rounding of zero. */
export const NO_PRODUCT = 1e-10;

export class PolygonOutline implements Outline {
  readonly b: number;
  readonly h: number;
  readonly area: number;
  readonly product: number;
  readonly hasDiameter = false;
  readonly isPlain: boolean;
  /** The steps work a polygon's inertias, depth and compressed zone from its vertices, and not by one formula. */
  readonly inertiaFormula = "";
  readonly edges: readonly Edge[];
  private readonly inertias: readonly [number, number];
  /** The outside is a rectangle with its sides along b and h. */
  private readonly isBox: boolean;

  /** About their centroid: the outside counter-clockwise, and then the openings clockwise. */
  constructor(readonly contours: readonly Contour[]) {
    const [outside = []] = contours;
    this.edges = contours.flatMap(edgesOf);
    this.b = extent(outside, "x");
    this.h = extent(outside, "y");
    this.area = centroidOf(contours).area;
    this.isBox = centroidOf([outside]).area > (1 - 1e-12) * this.b * this.h;
    this.isPlain = this.isBox && contours.length === 1;
    let [yy, xx, xy] = [0, 0, 0];
    for (const [p, q] of this.edges) {
      const w = p.x * q.y - q.x * p.y;
      yy += (w * (p.y * p.y + p.y * q.y + q.y * q.y)) / 12;
      xx += (w * (p.x * p.x + p.x * q.x + q.x * q.x)) / 12;
      xy += (w * (p.x * (2 * p.y + q.y) + q.x * (p.y + 2 * q.y))) / 24;
    }
    this.inertias = [yy, xx];
    this.product = Math.abs(xy) < NO_PRODUCT * (xx + yy) ? 0 : xy;
  }

  /** Each edge's two vertices, numbered from 1 through all the contours. */
  get numbering(): (readonly [from: number, to: number])[] {
    let first = 1;
    return this.contours.flatMap(({ length }) => {
      const start = (first += length) - length;
      return Array.from({ length }, (_, i) => [start + i, start + ((i + 1) % length)] as const);
    });
  }

  get vertices(): Quantities {
    return Object.fromEntries(
      this.edges.flatMap(([{ x, y }], i) => [
        [`X${i + 1}`, [x, "size"] as const],
        [`Y${i + 1}`, [y, "size"] as const],
      ]),
    );
  }

  get areaFormula(): string {
    return `(${this.numbering.map(([i, j]) => `{X${i}}·{Y${j}} − {X${j}}·{Y${i}}`).join(" + ")})/2`;
  }

  inertia(across: boolean): number {
    return this.inertias[across ? 1 : 0];
  }

  radiusOfGyration(across: boolean, exact: boolean): readonly [number, string] {
    if (this.isPlain) return new RectangleOutline(this.b, this.h).radiusOfGyration(across, exact);
    return [Math.sqrt(this.inertia(across) / this.area), `√({${across ? "Iyy" : "Ixx"}} / {Ag})`];
  }

  top({ sin, cos }: Direction): number {
    let top = 0;
    for (const edge of this.edges) {
      const height = edge[0].x * sin + edge[0].y * cos;
      if (height > top) top = height;
    }
    return top;
  }

  depth({ sin, cos }: Direction): number {
    let top = 0;
    let bottom = 0;
    for (const edge of this.edges) {
      const height = edge[0].x * sin + edge[0].y * cos;
      if (height > top) top = height;
      else if (height < bottom) bottom = height;
    }
    return top - bottom;
  }

  depthFormula(): string {
    return "";
  }

  /** Any outside but a rectangle is taken to narrow, whichever way it bends. */
  narrows(direction: Direction): boolean {
    return !this.isBox || isSkew(direction);
  }

  cut(direction: Direction, a: number, zone: Zone): Zone {
    const { sin, cos } = direction;
    // Seen from a point of the cut, the sides that close the zone along it have no area.
    const level = this.top(direction) - a;
    const ox = level * sin;
    const oy = level * cos;
    let twice = 0;
    let Sx = 0;
    let Sy = 0;
    for (const edge of this.edges) {
      let px = edge[0].x - ox;
      let py = edge[0].y - oy;
      let qx = edge[1].x - ox;
      let qy = edge[1].y - oy;
      const p = px * sin + py * cos;
      const q = qx * sin + qy * cos;
      if (p <= 0 && q <= 0) continue;
      if (p < 0) {
        px += ((qx - px) * p) / (p - q);
        py += ((qy - py) * p) / (p - q);
      } else if (q < 0) {
        qx += ((px - qx) * q) / (q - p);
        qy += ((py - qy) * q) / (q - p);
      }
      const w = px * qy - qx * py;
      twice += w;
      Sx += w * (px + qx);
      Sy += w * (py + qy);
    }
    zone.area = twice / 2;
    zone.Sh = Sy / 6 + oy * zone.area;
    zone.Sb = Sx / 6 + ox * zone.area;
    return zone;
  }

  cutFormulas(): readonly [string, string, string] {
    return ["", "", ""];
  }

  core(inset: number): Figures {
    return { ...bandsOf(insetContours(this.contours, inset)), discs: [] };
  }

  shell(t: number): Figures {
    const core = insetContours(this.contours, t).map((contour) => [...contour].reverse());
    return { ...bandsOf([...this.contours, ...core]), discs: [] };
  }
}

const OUTLINES = new WeakMap<readonly Contour[], PolygonOutline>();

export function polygonOutline(contours: readonly Contour[]): PolygonOutline {
  let outline = OUTLINES.get(contours);
  if (!outline) OUTLINES.set(contours, (outline = new PolygonOutline(contours)));
  return outline;
}
