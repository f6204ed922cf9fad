import { seccion } from "../../functions/catalogue/sections/section-text";
import { principalAxes } from "../../src/sections/geometry";
import { grossArea } from "../../src/sections/shapes";
import { esb, invalid } from "../support/functions";

const SQUARE = "0:0 600:0 600:600 0:600";
const text = (vertices, bars = "50:50:20mm") =>
  `POLIGONO; vertices=${vertices}; barras=${bars}; fc=28; fy=420; Es=200000; unidades=SI`;
const cells = (list) =>
  list.split(" ").map((item) => item.split(":").map((part) => (isNaN(part) ? part : +part)));
const make = (vertices, bars = "50:50:20mm") => {
  const rows = vertices.split(" / ").flatMap((contour, i) => cells(contour).map((row) => [...row, i + 1]));
  return esb(
    "SECCION_POLIGONO",
    [["x", "y", "contorno"], ...rows],
    [["x", "y", "barra"], ...cells(bars)],
    28,
    420,
    "SI",
  );
};
const read = (written) => seccion.read(written, "seccion").section;

test("the text keeps what was given, and is read back however it is typed", () => {
  const [vertices, bars] = [`${SQUARE} / 200:200 400:200 400:400.5`, "50:50:20mm 550:50:#8 50:550:300"];
  expect(make(vertices, bars)).toBe(text(vertices, bars));
  const typed = `poligono;unidades=si;fy=420;fc=28;barras=${bars};vertices=${SQUARE}/200 : 200  400:200 400:400,5`;
  expect(read(typed)).toEqual(read(text(vertices, bars)));
});

test("an angle has the area and principal inertias of its two rectangles, whichever way it runs", () => {
  // About the centroid (250, 250): Ix = Iy = 7.425e9 and Ixy = −2.7e9.
  const corners = ["0:0", "300:0", "600:0", "600:300", "300:300", "300:600", "0:600", "0:0"];
  for (const order of [corners, [...corners].reverse()]) {
    const section = read(text(order.join(" ")));
    const { least, greatest, weak } = principalAxes(section);
    expect([grossArea(section), section.b, section.cover]).toEqual([270_000, 600, 50]);
    expect(section.bars[0]).toMatchObject({ x: -200, y: -200 });
    expect(least / 4.725e9).toBeCloseTo(1, 12);
    expect(greatest / 10.125e9).toBeCloseTo(1, 12);
    expect(weak.sin / weak.cos).toBeCloseTo(1, 12);
  }
});

test.each([
  ["0:0 600:600 600:0 0:600", undefined, /contorno 1 se cruza/],
  ["0:0 600:0 900:0 600:0 600:600 0:600", undefined, /contorno 1 se cruza/],
  ["0:0 300:0 600:0", undefined, /no encierra/],
  [`${SQUARE} / 700:0 800:0 800:100`, undefined, /contorno 2\) queda fuera/],
  [`${SQUARE} / 500:100 800:100 800:200`, undefined, /contorno 2\) cruza/],
  [`${SQUARE} / 250:220 300:220 300:250 / 200:200 400:200 400:400`, undefined, /contorno 3\).*contorno 2/],
  [SQUARE, "50:50:#8 650:50:#8", /barra 2 \(650, 50\) queda fuera/],
  [`${SQUARE} / 200:200 400:200 400:400`, "380:250:#8", /barra 1 .* queda fuera/],
  [SQUARE, "8:50:#8", /sobresale/],
  [SQUARE, "50:50:#8 60:50:#8", /se superponen/],
])("%s with bars %s is refused", (vertices, bars, message) => {
  expect(make(vertices, bars)).toEqual(invalid(message));
  expect(esb("DATO_SECCION", text(vertices, bars), "Ag")).toEqual(invalid(message));
});

test("a vertex at the origin is never taken for a blank row", () => {
  const of = (list) =>
    esb(
      "SECCION_POLIGONO",
      [["x", "y"], ...cells(list)],
      [
        ["x", "y", "barra"],
        [50, 50, "20mm"],
      ],
      28,
      420,
      "SI",
    );
  for (const list of [SQUARE, "0:600 0:0 600:0 600:600", "600:0 600:600 0:600 0:0"])
    expect(of(list)).toBe(text(list));
  expect(of(`${SQUARE} 0:0 0:0`)).toBe(text(SQUARE));
  expect(of("600:0 600:600 0:600 0:0 0:0")).toEqual(invalid(/filas de ceros/));
});
