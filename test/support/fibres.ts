// A section's strength by brute force, in N and mm: thin strips parallel to the neutral axis. It shares nothing
// with src/codes.

export function barsOf({ shape, b, h, D, rec, As, Asp, nb, nh, n, barra, bars: placed }) {
  if (placed) return placed;
  if (shape === "RECT")
    return [
      [0, h / 2 - rec, Asp],
      [0, rec - h / 2, As],
    ];
  if (shape === "CIRC")
    return Array.from({ length: n }, (_, i) => [
      (D / 2 - rec) * Math.sin((2 * Math.PI * i) / n),
      (D / 2 - rec) * Math.cos((2 * Math.PI * i) / n),
      barra,
    ]);
  const bars = [];
  for (let i = 0; i < nb; i++)
    for (let j = 0; j < nh; j++)
      if (i === 0 || j === 0 || i === nb - 1 || j === nh - 1)
        bars.push([(b - 2 * rec) * (i / (nb - 1) - 0.5), (h - 2 * rec) * (j / (nh - 1) - 0.5), barra]);
  return bars;
}

/** The ends of the chord at a height u along the normal (s, c), as distances along the axis. */
function chord({ shape, b, h, D }, s, c, u) {
  if (shape === "CIRC") return [-Math.sqrt((D * D) / 4 - u * u), Math.sqrt((D * D) / 4 - u * u)];
  const within = (centre, slope, half) =>
    Math.abs(slope) < 1e-12
      ? [-Infinity, Infinity]
      : [(-half - centre) / slope, (half - centre) / slope].sort((p, q) => p - q);
  const [across, along] = [within(u * s, c, b / 2), within(u * c, -s, h / 2)];
  return [Math.max(across[0], along[0]), Math.min(across[1], along[1])];
}

const STRIPS = 1500;

/**
 * `law` is { σ, β1, εcu, fy, deducts }; θ turns the normal from the direction of h; `depth` is the neutral axis's.
 * `clearance` is the distance from the block's edge to the nearest bar.
 */
export function forcesAt(section, law, θ, depth) {
  const [s, c] = [Math.sin(θ), Math.cos(θ)];
  const top =
    section.shape === "CIRC" ? section.D / 2 : (Math.abs(s) * section.b + Math.abs(c) * section.h) / 2;
  const a = Math.min(2 * top, law.β1 * depth);
  const total = { N: 0, M: 0, My: 0, clearance: Infinity };
  const add = (force, x, y) => {
    total.N += force;
    total.M += force * y;
    total.My += force * x;
  };
  // No strip straddles a corner.
  const corners = section.shape === "CIRC" ? [] : [Math.abs(s) * section.b, Math.abs(c) * section.h];
  const cuts = [0, ...corners.filter((cut) => cut < a), a].sort((p, q) => p - q);
  for (let part = 1; part < cuts.length; part++) {
    const span = cuts[part] - cuts[part - 1];
    // They thin out towards the ends, where a circle's width changes fastest.
    const edge = (i) => cuts[part - 1] + (span * (1 - Math.cos((Math.PI * i) / STRIPS))) / 2;
    for (let i = 0; i < STRIPS && span > 0; i++) {
      const [u, thickness] = [top - (edge(i) + edge(i + 1)) / 2, edge(i + 1) - edge(i)];
      const [from, to] = chord(section, s, c, u);
      const v = (from + to) / 2;
      add(law.σ * (to - from) * thickness, u * s + v * c, u * c - v * s);
    }
  }
  for (const [x, y, area] of barsOf(section)) {
    const d = top - x * s - y * c;
    const ε = law.εcu * (1 - d / depth);
    add(
      area * (Math.max(-law.fy, Math.min(law.fy, section.Es * ε)) - (law.deducts && d < a ? law.σ : 0)),
      x,
      y,
    );
    total.clearance = Math.min(total.clearance, Math.abs(d - a));
  }
  return total;
}
