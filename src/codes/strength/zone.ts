// The part of a section that the stress block covers: what lies within a depth `a` of its most compressed point.

/** The unit normal of the neutral axis, towards the compressed side: `sin` along b, and `cos` along h. */
export interface Direction {
  readonly sin: number;
  readonly cos: number;
}

export interface Outline {
  readonly b: number;
  readonly h: number;
  readonly round: boolean;
}

export function fullDepth({ b, h, round }: Outline, { sin, cos }: Direction): number {
  return round ? h : Math.abs(sin) * b + Math.abs(cos) * h;
}

export type ZoneShape = "segment" | "triangle" | "acrossB" | "acrossH" | "lessCorner";

/** The area, and its first moments about the section's centre with `sin` and `cos` taken positive. */
export class Zone {
  shape: ZoneShape = "segment";
  area = 0;
  /** ∫ along h. For a segment, along the direction. */
  Sh = 0;
  Sb = 0;

  cut({ b, h, round }: Outline, direction: Direction, a: number): this {
    if (round) {
      const half = Math.acos(1 - (2 * a) / h);
      const sin = Math.sin(half);
      return this.set("segment", (h * h * (half - sin * Math.cos(half))) / 4, (h * sin) ** 3 / 12, 0);
    }
    const s = Math.abs(direction.sin);
    const c = Math.abs(direction.cos);
    if (c > 0 && a >= s * b && a <= c * h) {
      const mean = (a - (s * b) / 2) / c;
      const tilt = (s * b) / c;
      return this.set(
        "acrossB",
        b * mean,
        (b * (mean * (h - mean) - tilt ** 2 / 12)) / 2,
        (b * b * tilt) / 12,
      );
    }
    if (s > 0 && a >= c * h && a <= s * b) {
      const mean = (a - (c * h) / 2) / s;
      const tilt = (c * h) / s;
      return this.set(
        "acrossH",
        h * mean,
        (h * h * tilt) / 12,
        (h * (mean * (b - mean) - tilt ** 2 / 12)) / 2,
      );
    }
    // A triangle at one corner is compressed, or else it is all that is not.
    const compressed = a < s * b;
    const z = compressed ? a : s * b + c * h - a;
    const corner = (z * z) / (2 * s * c);
    const [Sh, Sb] = [corner * (h / 2 - z / (3 * c)), corner * (b / 2 - z / (3 * s))];
    return compressed ? this.set("triangle", corner, Sh, Sb) : this.set("lessCorner", b * h - corner, Sh, Sb);
  }

  private set(shape: ZoneShape, area: number, Sh: number, Sb: number): this {
    this.shape = shape;
    this.area = area;
    this.Sh = Sh;
    this.Sb = Sb;
    return this;
  }
}

const HALF_ANGLE = "acos(1 − 2·{a}/{h})";
const OVER_B = "({a} − {sx}·{b}/2)/{sy}";
const OVER_H = "({a} − {sy}·{h}/2)/{sx}";
const LEFT = "({sx}·{b} + {sy}·{h} − {a})";

/** `cut` as steps' formulas, for area, Sh and Sb. {sx} and {sy} are the direction's sine and cosine, made positive. */
export const ZONE_FORMULAS: Readonly<Record<ZoneShape, readonly [string, string, string]>> = {
  segment: [`{h}²·(${HALF_ANGLE} − sin(2·${HALF_ANGLE})/2)/4`, `({h}·sin(${HALF_ANGLE}))³/12`, "0"],
  triangle: ["{a}²/(2·{sx}·{sy})", "{Ac}·({h}/2 − {a}/(3·{sy}))", "{Ac}·({b}/2 − {a}/(3·{sx}))"],
  acrossB: [`{b}·${OVER_B}`, "({Ac}·({h} − {Ac}/{b}) − {b}·({sx}·{b}/{sy})²/12)/2", "{b}³·{sx}/(12·{sy})"],
  acrossH: [`{h}·${OVER_H}`, "{h}³·{sy}/(12·{sx})", "({Ac}·({b} − {Ac}/{h}) − {h}·({sy}·{h}/{sx})²/12)/2"],
  lessCorner: [
    `{b}·{h} − ${LEFT}²/(2·{sx}·{sy})`,
    `${LEFT}²/(2·{sx}·{sy})·({h}/2 − ${LEFT}/(3·{sy}))`,
    `${LEFT}²/(2·{sx}·{sy})·({b}/2 − ${LEFT}/(3·{sx}))`,
  ],
};
