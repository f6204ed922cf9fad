// The outline of a round section.
import { NO_TAPERS, isSkew, type Direction, type Figures, type Outline, type Zone } from "./outline";
import type { Contour, Point } from "./section";

const DRAWN_SIDES = 72;
const HALF_ANGLE = "acos(1 − 2·{a}/{h})";
const SEGMENT = `{h}²·(${HALF_ANGLE} − sin(2·${HALF_ANGLE})/2)/4`;
const SEGMENT_MOMENT = `({h}·sin(${HALF_ANGLE}))³/12`;

export class CircleOutline implements Outline {
  readonly b: number;
  readonly area: number;
  readonly isPlain = true;
  readonly product = 0;
  readonly hasDiameter = true;
  readonly areaFormula = "π·{h}²/4";
  readonly inertiaFormula = "π·{h}⁴/64";

  /** `h` is the diameter. */
  constructor(readonly h: number) {
    this.b = h;
    this.area = (Math.PI / 4) * h * h;
  }

  get contours(): readonly Contour[] {
    const at = (angle: number): Point => ({
      x: (this.h / 2) * Math.cos(angle),
      y: (this.h / 2) * Math.sin(angle),
    });
    return [Array.from({ length: DRAWN_SIDES }, (_, i) => at((2 * Math.PI * i) / DRAWN_SIDES))];
  }

  inertia(): number {
    return (this.area * this.h ** 2) / 16;
  }

  radiusOfGyration(): readonly [number, string] {
    return [0.25 * this.h, "0.25·{h}"];
  }

  top(): number {
    return this.h / 2;
  }

  depth(): number {
    return this.h;
  }

  depthFormula(): string {
    return "{h}";
  }

  narrows(): boolean {
    return true;
  }

  cut({ sin, cos }: Direction, a: number, zone: Zone): Zone {
    const { h } = this;
    const half = Math.acos(1 - (2 * a) / h);
    const chord = Math.sin(half);
    const moment = (h * chord) ** 3 / 12;
    zone.area = (h * h * (half - chord * Math.cos(half))) / 4;
    zone.Sh = moment * cos;
    zone.Sb = moment * sin;
    return zone;
  }

  cutFormulas(direction: Direction): readonly [string, string, string] {
    const [alongH, alongB] = isSkew(direction) ? ["{sy}·", "{sx}·"] : ["", ""];
    return [SEGMENT, alongH + SEGMENT_MOMENT, alongB + SEGMENT_MOMENT];
  }

  core(inset: number): Figures {
    return { rectangles: [], tapers: NO_TAPERS, discs: [{ radius: this.h / 2 - inset, sign: 1 }] };
  }

  shell(t: number): Figures {
    return {
      rectangles: [],
      tapers: NO_TAPERS,
      discs: [...this.core(0).discs, { radius: this.h / 2 - t, sign: -1 }],
    };
  }
}
