import fc from "fast-check";
import { XMLValidator } from "fast-xml-parser";
import { sectionDrawing } from "../../documents/drawing/section-drawing";
import { drawingSvg } from "../../documents/drawing/svg";
import { drawingRun } from "../../documents/drawing/word";
import { CONSISTENT } from "../../functions/boundary/units";
import { seccion } from "../../functions/catalogue/sections/section-text";
import { centroidOf } from "../../src/sections/contours";
import { outlineOf } from "../../src/sections/shapes";

const read = (text) => seccion.read(`${text}; fc=25; fy=420; unidades=SI`, "seccion", CONSISTENT).section;
const ELL = read(
  "POLIGONO; vertices=0:0 600:0 600:200 200:200 200:400 0:400; barras=50:50:#8 550:50:#8 50:350:#6",
);
const HOLLOW = read(
  "POLIGONO; vertices=0:0 600:0 600:400 0:400 / 100:100 500:100 500:300 100:300; barras=50:50:#8 550:350:#8",
);
const figure = (drawing, role) => drawing.figures.find((one) => one.role === role);
/** The page's y runs down, which turns every contour the other way. */
const areaOf = (one) => (one ? -centroidOf(one.contours).area : 0);
const at = (x, y) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) });

test("a polygon is drawn upright from the corner of its bounds, with each bar at its size", () => {
  const drawing = sectionDrawing(ELL, 0.5);
  expect(drawing).toMatchObject({
    width: 300,
    height: 200,
    figures: [{ role: "concrete" }, { role: "edge" }, { role: "steel" }],
  });
  expect(figure(drawing, "edge").contours[0]).toEqual(
    expect.arrayContaining([at(0, 0), at(100, 100), at(300, 200)]),
  );
  expect(figure(drawing, "steel").discs).toMatchObject([at(25, 175), at(275, 175), at(25, 25)]);
  expect(figure(drawing, "steel").discs[0].radius).toBeNear(25.4 / 4, 0.01);
});

test("an opening is not compressed, and the axis crosses the whole drawing", () => {
  const drawing = sectionDrawing(HOLLOW, 1, { direction: { sin: 0, cos: 1 }, level: 50 });
  expect(areaOf(figure(drawing, "compressed"))).toBeNear(600 * 150 - 400 * 50, 1e-12);
  expect(figure(drawing, "axis").contours).toEqual([[at(606, 150), at(-6, 150)]]);
  const whole = sectionDrawing(HOLLOW, 1, { direction: { sin: 0, cos: 1 }, level: -Infinity });
  expect([areaOf(figure(whole, "compressed")), figure(whole, "axis")]).toEqual([160_000, undefined]);
});

test("the compressed zone is the one that the strength integrates, at any angle", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(ELL, HOLLOW),
      fc.integer({ min: 0, max: 359 }),
      fc.integer({ min: 1, max: 99 }),
      (section, degrees, percent) => {
        const direction = {
          sin: Math.sin((degrees * Math.PI) / 180),
          cos: Math.cos((degrees * Math.PI) / 180),
        };
        const outline = outlineOf(section);
        const depth = (outline.depth(direction) * percent) / 100;
        const drawing = sectionDrawing(section, 1, { direction, level: outline.top(direction) - depth });
        expect(areaOf(figure(drawing, "compressed"))).toBeNear(outline.cut(direction, depth, {}).area, 1e-8);
      },
    ),
  ));

test("a tube is a wall round its core, and a layer a plate of its area", () => {
  const tube = sectionDrawing(read("TUBO; b=200; h=300; t=10"), 1);
  expect(areaOf(figure(tube, "concrete"))).toBeNear(180 * 280, 1e-12);
  expect(figure(tube, "steel").contours).toHaveLength(2);
  const layers = sectionDrawing(read("RECT; b=300; h=500; rec=50; As=1500; Asp=900"), 1);
  expect(areaOf(figure(layers, "steel"))).toBeNear(2400, 1e-12);
});

test("the page's and Word's forms are well formed, and keep a label as text", () => {
  const drawing = sectionDrawing(HOLLOW, 0.3, { direction: { sin: 0.6, cos: 0.8 }, level: 0 });
  for (const markup of [drawingSvg(drawing, '"><b>&'), drawingRun(1, drawing, '"><b>&')]) {
    expect(XMLValidator.validate(markup)).toBe(true);
    expect(markup).not.toMatch(/<b>|NaN/);
  }
});
