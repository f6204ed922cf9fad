// NBR 6118's section by thin strips, in N and mm. It shares no code with src/.

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** The ends of the chords at height u, along the neutral axis. */
function chords({ contours, D }, sin, cos, u) {
  if (D) return [-1, 1].map((side) => side * Math.sqrt((D * D) / 4 - u * u));
  return contours
    .flatMap((contour) => contour.map((p, i) => [p, contour[(i + 1) % contour.length]]))
    .flatMap((edge) => {
      const [[u1, v1], [u2, v2]] = edge.map(({ x, y }) => [x * sin + y * cos, x * cos - y * sin]);
      return u1 < u === u2 < u ? [] : [v1 + ((v2 - v1) * (u - u1)) / (u2 - u1)];
    })
    .sort((a, b) => a - b);
}

/** [N, M, My] with the neutral axis at depth c, and its normal θ from the direction of h. */
export function byStrips(shape, θ, c, strips = 1500) {
  const { contours, D, bars, fc, fy, Es, deduct } = shape;
  const [sin, cos] = [Math.sin(θ), Math.cos(θ)];
  const height = ({ x, y }) => x * sin + y * cos;
  const levels = D ? [-D / 2, D / 2] : [...new Set(contours.flat().map(height))].sort((a, b) => a - b);
  const [top, H] = [levels.at(-1), levels.at(-1) - levels[0]];
  const d = top - Math.min(...bars.map(height));
  // Domains 1 and 2, then 3 to 4a, then 5.
  const slope = c < (3.5 / 13.5) * d ? 0.01 / (d - c) : c < H ? 0.0035 / c : 0.002 / (c - (3 * H) / 7);
  const strain = (u) => slope * (c - top + u);
  const peak = (0.85 * (fc > 40 ? (40 / fc) ** (1 / 3) : 1) * fc) / 1.4;
  const concrete = (ε) => peak * (1 - (1 - clamp(ε, 0, 0.002) / 0.002) ** 2);
  const sums = [0, 0, 0];
  const add = (force, x, y) => [1, y, x].forEach((arm, i) => (sums[i] += force * arm));
  levels.slice(1).forEach((high, band) => {
    const count = Math.ceil((strips * (high - levels[band])) / H);
    const thickness = (high - levels[band]) / count;
    for (let i = 0; i < count; i++) {
      const u = levels[band] + (i + 0.5) * thickness;
      const ends = chords(shape, sin, cos, u);
      for (let j = 0; j + 1 < ends.length; j += 2) {
        const v = (ends[j] + ends[j + 1]) / 2;
        add(concrete(strain(u)) * (ends[j + 1] - ends[j]) * thickness, u * sin + v * cos, u * cos - v * sin);
      }
    }
  });
  const fyd = Math.min(fy, 600) / 1.15;
  for (const bar of bars) {
    const ε = strain(height(bar));
    add(bar.area * (clamp(Es * ε, -fyd, fyd) - (deduct ? concrete(ε) : 0)), bar.x, bar.y);
  }
  return sums;
}

/** [M, My] under N. */
export function stripMoments(shape, θ, N, strips) {
  let [low, high] = [-5000, 50_000];
  for (let step = 0; step < 36; step++) {
    const c = (low + high) / 2;
    if (byStrips(shape, θ, c, strips)[0] > N) high = c;
    else low = c;
  }
  return byStrips(shape, θ, low, strips).slice(1);
}

/** A rectangle with a bar in each corner. */
export function fourBars(b, h, rec, area, fc, fy = 500) {
  const corners = (x, y) => [[-x, -y], [x, -y], [x, y], [-x, y]].map(([x, y]) => ({ x, y, area })); // prettier-ignore
  return {
    contours: [corners(b / 2, h / 2)],
    bars: corners(b / 2 - rec, h / 2 - rec),
    ...{ fc, fy, Es: 210_000 },
    text: `BARRAS; b=${b}; h=${h}; rec=${rec}; nb=2; nh=2; barra=${area}; fc=${fc}; fy=${fy}; Es=210000; unidades=SI`,
  };
}
