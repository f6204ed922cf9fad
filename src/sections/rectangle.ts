// The outline of a rectangular section.
import {
  NO_TAPERS,
  isSkew,
  type Direction,
  type Figures,
  type Outline,
  type Rectangle,
  type Zone,
} from "./outline";
import type { Contour } from "./section";

/** A band right across b, or across h; a triangle at one corner; or all but the opposite one. */
type Piece = "acrossB" | "acrossH" | "triangle" | "lessCorner";

const OVER_B = "({a} − {sx}·{b}/2)/{sy}";
const OVER_H = "({a} − {sy}·{h}/2)/{sx}";
const LEFT = "({sx}·{b} + {sy}·{h} − {a})";

const SKEW_FORMULAS: Readonly<Record<Piece, readonly [string, string, string]>> = {
  triangle: ["{a}²/(2·{sx}·{sy})", "{Ac}·({h}/2 − {a}/(3·{sy}))", "{Ac}·({b}/2 − {a}/(3·{sx}))"],
  acrossB: [`{b}·${OVER_B}`, "({Ac}·({h} − {Ac}/{b}) − {b}·({sx}·{b}/{sy})²/12)/2", "{b}³·{sx}/(12·{sy})"],
  acrossH: [`{h}·${OVER_H}`, "{h}³·{sy}/(12·{sx})", "({Ac}·({b} − {Ac}/{h}) − {h}·({sy}·{h}/{sx})²/12)/2"],
  lessCorner: [
    `{b}·{h} − ${LEFT}²/(2·{sx}·{sy})`,
    `${LEFT}²/(2·{sx}·{sy})·({h}/2 − ${LEFT}/(3·{sy}))`,
    `${LEFT}²/(2·{sx}·{sy})·({b}/2 − ${LEFT}/(3·{sx}))`,
  ],
};

export function slab(width: number, depth: number): Rectangle {
  return { width, bottom: -depth / 2, top: depth / 2 };
}

export class RectangleOutline implements Outline {
  readonly area: number;
  readonly isPlain = true;
  readonly product = 0;
  readonly hasDiameter = false;
  readonly areaFormula = "{b}·{h}";
  readonly inertiaFormula = "{b}·{h}³/12";

  constructor(
    readonly b: number,
    readonly h: number,
  ) {
    this.area = b * h;
  }

  get contours(): readonly Contour[] {
    const [x, y] = [this.b / 2, this.h / 2];
    return [
      [
        { x: -x, y: -y },
        { x, y: -y },
        { x, y },
        { x: -x, y },
      ],
    ];
  }

  inertia(across: boolean): number {
    return (this.area * (across ? this.b : this.h) ** 2) / 12;
  }

  radiusOfGyration(across: boolean, exact: boolean): readonly [number, string] {
    const depth = across ? this.b : this.h;
    return exact ? [depth / Math.sqrt(12), "{h} / √12"] : [0.3 * depth, "0.3·{h}"];
  }

  top(direction: Direction): number {
    return this.depth(direction) / 2;
  }

  depth({ sin, cos }: Direction): number {
    return Math.abs(sin) * this.b + Math.abs(cos) * this.h;
  }

  depthFormula(direction: Direction): string {
    return isSkew(direction) ? "{sx}·{b} + {sy}·{h}" : direction.cos === 0 ? "{b}" : "{h}";
  }

  narrows(direction: Direction): boolean {
    return isSkew(direction);
  }

  cut({ sin, cos }: Direction, a: number, zone: Zone): Zone {
    const { b, h } = this;
    const s = Math.abs(sin);
    const c = Math.abs(cos);
    const piece = this.pieceAt(s, c, a);
    if (piece === "acrossB") {
      const mean = (a - (s * b) / 2) / c;
      const tilt = (s * b) / c;
      zone.area = b * mean;
      zone.Sh = (b * (mean * (h - mean) - tilt ** 2 / 12)) / 2;
      zone.Sb = (b * b * tilt) / 12;
    } else if (piece === "acrossH") {
      const mean = (a - (c * h) / 2) / s;
      const tilt = (c * h) / s;
      zone.area = h * mean;
      zone.Sh = (h * h * tilt) / 12;
      zone.Sb = (h * (mean * (b - mean) - tilt ** 2 / 12)) / 2;
    } else {
      const z = piece === "triangle" ? a : s * b + c * h - a;
      const corner = (z * z) / (2 * s * c);
      zone.area = piece === "triangle" ? corner : b * h - corner;
      zone.Sh = corner * (h / 2 - z / (3 * c));
      zone.Sb = corner * (b / 2 - z / (3 * s));
    }
    zone.Sh *= Math.sign(cos);
    zone.Sb *= Math.sign(sin);
    return zone;
  }

  cutFormulas(direction: Direction, a: number): readonly [string, string, string] {
    const { sin, cos } = direction;
    if (isSkew(direction)) return SKEW_FORMULAS[this.pieceAt(Math.abs(sin), Math.abs(cos), a)];
    return cos === 0 ? ["{h}·{a}", "0", "{Ac}·({b} − {a})/2"] : ["{b}·{a}", "{Ac}·({h} − {a})/2", "0"];
  }

  core(inset: number): Figures {
    return { rectangles: [slab(this.b - 2 * inset, this.h - 2 * inset)], tapers: NO_TAPERS, discs: [] };
  }

  shell(t: number): Figures {
    const { b: width, h } = this;
    const inner = h / 2 - t;
    const rectangles = [
      { width, bottom: inner, top: h / 2 },
      slab(2 * t, 2 * inner),
      { width, bottom: -h / 2, top: -inner },
    ];
    return { rectangles, tapers: NO_TAPERS, discs: [] };
  }

  private pieceAt(s: number, c: number, a: number): Piece {
    const { b, h } = this;
    if (c > 0 && a >= s * b && a <= c * h) return "acrossB";
    if (s > 0 && a >= c * h && a <= s * b) return "acrossH";
    return a < s * b ? "triangle" : "lessCorner";
  }
}
