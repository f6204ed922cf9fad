// A column bent about both axes, worked independently and slowly: a grid of fibres, central differences, and plain
// iteration on the deflections, which settles only where the column is stable.
const { abs, max, min, sin, PI } = Math;
const SEGMENTS = 20;

export const parabola = (peak, stretch = 1) => ({
  stress(ε) {
    const ratio = min(1, max(0, ε / (0.002 * stretch)));
    return peak * ratio * (2 - ratio);
  },
  limits: [-Infinity, 0.0035 * stretch],
});

export const plastic = (fy, Es, limit = 0.01) => ({
  stress: (ε) => max(-fy, min(fy, Es * ε)),
  limits: [-limit, limit],
});

/** Fibres over the box from (x0, y0) to (x1, y1), and its corners with no area, where the limits are reached. */
export function box([x0, y0, x1, y1], law, across = 12, along = across) {
  const [dx, dy] = [(x1 - x0) / across, (y1 - y0) / along];
  const fibres = [x0, x1].flatMap((x) => [y0, y1].map((y) => ({ x, y, area: 0, law })));
  for (let i = 0; i < across; i++)
    for (let j = 0; j < along; j++)
      fibres.push({ x: x0 + (i + 0.5) * dx, y: y0 + (j + 0.5) * dy, area: dx * dy, law });
  return fibres;
}

export function annulus(inner, outer, law, rings) {
  const step = (outer - inner) / rings;
  return Array.from({ length: 36 * (rings + 1) }, (_, i) => {
    const [ring, θ] = [Math.floor(i / 36), (PI * i) / 18];
    const r = min(outer, inner + (ring + 0.5) * step);
    return { x: r * Math.cos(θ), y: r * sin(θ), area: ring < rings ? (r * step * PI) / 18 : 0, law };
  });
}

const det = ([a, b, c]) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) -
  a[1] * (b[0] * c[2] - b[2] * c[0]) +
  a[2] * (b[0] * c[1] - b[1] * c[0]);

/** The plane [ε0, κ, κy] that carries [N, M, My] within the limits, from a guess. */
function planeUnder(fibres, loads, guess) {
  let plane = guess;
  for (let step = 0; step < 40; step++) {
    const [ε0, κ, κy] = plane;
    let N = 0, M = 0, My = 0, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, broken = false; // prettier-ignore
    for (const { x, y, area, law } of fibres) {
      const ε = ε0 + κ * y + κy * x;
      const force = area * law.stress(ε);
      const k = (area * law.stress(ε + 1e-9) - force) / 1e-9;
      broken ||= ε < law.limits[0] || ε > law.limits[1];
      N += force;
      M += force * y;
      My += force * x;
      a += k;
      b += k * y;
      c += k * x;
      d += k * y * y;
      e += k * x * y;
      f += k * x * x;
    }
    const lack = [loads[0] - N, loads[1] - M, loads[2] - My];
    if (abs(lack[0]) < 1 && abs(lack[1]) + abs(lack[2]) < 100) return broken ? undefined : plane;
    const K = [[a, b, c], [b, d, e], [c, e, f]]; // prettier-ignore
    plane = plane.map((value, i) => value + det(K.map((row, j) => (i === j ? lack : row))) / det(K));
  }
  return undefined;
}

/** The largest moments along the column in both planes, or undefined if it gives out. N and mm; pairs are [h, b]. */
export function fibreMoments(fibres, N, lengths, A, B = A, bow = [0, 0]) {
  const shares = Array.from({ length: SEGMENTS + 1 }, (_, i) => i / SEGMENTS);
  let planes = shares.map(() => [1e-5, 0, 0]);
  let deflections = [0, 1].map(() => shares.map(() => 0));
  for (let pass = 0; pass < 400; pass++) {
    const moments = [0, 1].map((p) =>
      shares.map((s, i) => A[p] + (B[p] - A[p]) * s + N * (bow[p] * sin(PI * s) + deflections[p][i])),
    );
    planes = planes.map((guess, i) => planeUnder(fibres, [N, moments[0][i], moments[1][i]], guess));
    if (planes.includes(undefined)) return undefined;
    const next = [0, 1].map((p) =>
      shares.map((s) =>
        shares.reduce(
          (sum, t, j) => sum + (min(s, t) * (1 - max(s, t)) * planes[j][p + 1] * lengths[p] ** 2) / SEGMENTS,
          0,
        ),
      ),
    );
    const moved = max(...next.flatMap((line, p) => line.map((v, i) => abs(v - deflections[p][i]))));
    deflections = next;
    if (moved < 0.01) return moments.map((line) => max(...line.map(abs)));
  }
  return undefined;
}
