// Random polygonal sections, and their strength on a grid of fibres. It shares nothing with src/. In N and mm.
import fc from "fast-check";

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** A star about the origin, often not convex, with a bar towards each vertex and perhaps an opening. */
export const drawings = fc
  .tuple(
    fc.array(fc.tuple(between(250, 500), between(0, 0.3), between(150, 700)), { minLength: 5, maxLength: 9 }),
    fc.boolean(),
  )
  .map(([rays, hollow]) => {
    const at = (share) =>
      rays.map(([radius, shift], i) => polar(share * radius, (2 * Math.PI * (i + shift)) / rays.length));
    return {
      contours: hollow ? [at(1), at(0.35)] : [at(1)],
      bars: at(0.75).map((place, i) => [...place, rays[i][2]]),
    };
  });

export function textOf({ contours, bars }, options = "") {
  const list = (items) => items.map((item) => item.join(":")).join(" ");
  return `POLIGONO; vertices=${contours.map(list).join(" / ")}; barras=${list(bars)}; fc=28; fy=420; unidades=N-mm; Es=200000${options}`;
}

/** `move` takes and gives [x, y]. */
export const moved = ({ contours, bars }, move) => ({
  contours: contours.map((contour) => contour.map(move)),
  bars: bars.map(([x, y, area]) => [...move([x, y]), area]),
});

const CELL = 2.5;

/** The centres of the grid's cells that lie in the concrete, and their centroid. */
function fibresOf({ contours }) {
  const fibres = [];
  for (let y = -500 + CELL / 2; y < 500; y += CELL) {
    const crossings = contours
      .flatMap((contour) =>
        contour.flatMap(([x1, y1], i) => {
          const [x2, y2] = contour.at(i - 1);
          return y1 > y === y2 > y ? [] : [x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)];
        }),
      )
      .sort((p, q) => p - q);
    for (let i = 0; i < crossings.length; i += 2) {
      const [from, to] = crossings.slice(i, i + 2);
      const count = Math.ceil((to - from) / CELL);
      for (let k = 0; k < count; k++)
        fibres.push([from + ((to - from) * (k + 0.5)) / count, y, (CELL * (to - from)) / count]);
    }
  }
  const mean = (axis) =>
    fibres.reduce((sum, fibre) => sum + fibre[axis] * fibre[2], 0) /
    fibres.reduce((sum, fibre) => sum + fibre[2], 0);
  return { fibres, centre: [mean(0), mean(1)] };
}

/** Gives the nominal forces for a neutral axis, by ACI's block for f'c = 28 MPa with no concrete deducted. */
export function fibreModel(drawing) {
  const { fibres, centre } = fibresOf(drawing);
  return (θ, depth) => {
    const [s, c] = [Math.sin(θ), Math.cos(θ)];
    const top = Math.max(...drawing.contours[0].map(([x, y]) => x * s + y * c));
    let [N, M, My, εt] = [0, 0, 0, -Infinity];
    const add = (force, x, y) => {
      N += force;
      M += force * (y - centre[1]);
      My += force * (x - centre[0]);
    };
    for (const [x, y, area] of fibres) {
      const inside = 0.5 + (0.85 * depth - (top - x * s - y * c)) / CELL;
      if (inside > 0) add(0.85 * 28 * area * Math.min(1, inside), x, y);
    }
    for (const [x, y, area] of drawing.bars) {
      const ε = 0.003 * (1 - (top - x * s - y * c) / depth);
      add(area * Math.max(-420, Math.min(420, 200000 * ε)), x, y);
      εt = Math.max(εt, -ε);
    }
    const φ = Math.max(0.65, Math.min(0.9, 0.65 + (0.25 * (εt - 0.0021)) / 0.003));
    return { P: φ * N, M: φ * M, My: φ * My };
  };
}
