// NBR 6118's parabola-rectangle section against thin strips and the textbook's coefficients.
import fc from "fast-check";
import { nbr6118 } from "../../src/codes/editions/nbr-6118";
import { CodeSection, POSITIVE } from "../../src/codes/strength/code-section";
import { PolygonOutline } from "../../src/sections/polygon";
import { centred } from "../../src/sections/polygon-section";
import { leastThickness } from "../../src/sections/thickness";
import { real } from "../support/arbitraries";
import { byStrips } from "../support/parabola-strips";

const points = (text) =>
  text.split(" ").map((pair) => ({ x: Number(pair.split(":")[0]), y: Number(pair.split(":")[1]) }));
const polygon = (contours, bars) => ({
  shape: "polygon",
  ...centred({ contours: contours.map(points), bars: points(bars).map((bar) => ({ ...bar, area: 400 })) }),
});
const ELL = polygon(["0:0 600:0 600:250 180:250 180:500 0:500"], "50:50 550:50 550:200 130:450 50:450");
const BOX = polygon(
  ["0:0 600:0 600:500 0:500", "200:150 200:340 400:340 400:150"],
  "50:50 550:50 550:450 50:450",
);
const SHAPES = [
  { shape: "rectangle", b: 250, h: 600, cover: 40, As: 1500, Asp: 400 },
  { shape: "bars", b: 200, h: 700, cover: 45, nb: 2, nh: 5, barArea: 200 },
  { shape: "circle", b: 500, h: 500, cover: 50, n: 7, barArea: 314 },
  ELL,
  BOX,
];
const coded = (section) => new CodeSection({ Es: 210_000, ...section }, nbr6118.strength, "si", true);

test("every shape agrees with thin strips, at any angle and in every domain of strain", () => {
  const θ = fc.oneof(real(-Math.PI, Math.PI), fc.constantFrom(0, Math.PI / 2, Math.PI));
  const materials = fc.record({ fc: real(20, 50), fy: real(250, 700), deduct: fc.boolean() });
  const depth = fc.oneof(real(-0.3, 1.1), real(1, 8));
  fc.assert(
    fc.property(fc.constantFrom(...SHAPES), materials, θ, depth, (shape, given, θ, share) => {
      const section = coded({ ...shape, ...given });
      const { outline, bars } = section;
      const direction = { sin: Math.sin(θ), cos: Math.cos(θ) };
      const c = share * outline.depth(direction);
      const { Pn, Mn, Mny } = section.resultants(direction, c);
      const drawn = shape.shape === "circle" ? { D: shape.h } : { contours: outline.contours };
      const [N, M, My] = byStrips({ ...drawn, ...given, bars, Es: 210_000 }, θ, c);
      const errors = [Pn - N, (Mn - M) / shape.h, (Mny - My) / shape.h];
      expect(Math.max(...errors.map(Math.abs)) / (given.fc * outline.area)).toBeLessThan(1e-5);
    }),
    { numRuns: 150 },
  );
});

test("at 3.5 ‰ a rectangle's concrete gives 17/21 of b·c·σc, at 99/238 of c", () => {
  const section = coded({ ...SHAPES[0], fc: 28, fy: 500 });
  const { area, Sh } = section.parabola.concrete(POSITIVE, section.parabola.plane(POSITIVE, 300));
  expect(area / (250 * 300)).toBeCloseTo(17 / 21, 13);
  expect((300 - Sh / area) / 300).toBeCloseTo(99 / 238, 13);
});

test("every load from pure tension to pure compression has a state, with no bar past 10 ‰", () =>
  fc.assert(
    fc.property(fc.constantFrom(...SHAPES), real(-3, 3), real(0, 1), (shape, θ, share) => {
      const section = coded({ ...shape, fc: 45, fy: 500 });
      const { Ag, Ast, minLoad, maxLoad } = section;
      expect(minLoad).toBeCloseTo((-500 / 1.15) * Ast, 4);
      expect(maxLoad).toBeCloseTo((0.85 * (40 / 45) ** (1 / 3) * 45 * Ag) / 1.4 + 420 * Ast, 4);
      const P = minLoad + share ** 3 * (maxLoad - minLoad);
      const { Pn, εt } = section.underLoad({ sin: Math.sin(θ), cos: Math.cos(θ) }, P);
      expect(Pn).toBeCloseTo(P, 4);
      expect(εt).toBeLessThan(0.01 + 1e-12);
    }),
  ));

test("a polygon's least thickness is its thinnest leg or wall, and not a corner", () => {
  const thickness = ({ contours }) => leastThickness(new PolygonOutline(contours));
  expect(thickness(ELL)).toBeCloseTo(180, 9);
  expect(thickness(BOX)).toBeCloseTo(150, 9);
  const chamfered = polygon(["20:0 280:0 300:20 300:380 280:400 20:400 0:380 0:20"], "50:50 250:350");
  expect(thickness(chamfered)).toBeCloseTo(300, 9);
  expect(thickness(polygon(["0:0 400:0 0:300"], "50:50 200:50"))).toBeLessThanOrEqual(240);
});
