// The model column by brute force: thin strips, bisection and a fine sweep. It shares no code with src/.

const { max, min } = Math; // Globals are slow to reach under jest.

const concrete = (ε, fc) => (ε <= 0 ? 0 : 0.85 * fc * (ε >= 0.002 ? 1 : 1 - (1 - ε / 0.002) ** 2));
const steel = (ε, { fy, Es }) => max(-fy, min(fy, Es * ε));

function fibres(section, strips) {
  const { b, h, t, cover } = section;
  const slice = (from, to, count, concreteWidth, steelWidth) =>
    Array.from({ length: count }, (_, i) => {
      const depth = (to - from) / count;
      return { y: from + depth * (i + 0.5), Ac: concreteWidth * depth, As: steelWidth * depth };
    });
  if (section.shape === "tube") {
    const inner = h / 2 - t;
    return [
      ...slice(-h / 2, -inner, strips / 10, 0, b),
      ...slice(-inner, inner, strips, b - 2 * t, 2 * t),
      ...slice(inner, h / 2, strips / 10, 0, b),
    ];
  }
  const bars = [
    { y: h / 2 - cover, Ac: 0, As: section.Asp },
    { y: cover - h / 2, Ac: 0, As: section.As },
  ];
  return [...slice(-h / 2, h / 2, strips, b, 0), ...bars];
}

export function stripModel(section, strips = 200) {
  const all = fibres(section, strips);
  const forces = (ε0, κ) => {
    let [N, M] = [0, 0];
    for (const { y, Ac, As } of all) {
      const force = Ac * concrete(ε0 + κ * y, section.fc) + As * steel(ε0 + κ * y, section);
      N += force;
      M += force * y;
    }
    return { N, M };
  };
  const bisect = (low, high, isBelow) => {
    for (let i = 0; i < 42; i++) {
      if (isBelow((low + high) / 2)) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return low;
  };
  const strainAt = (N, κ) => bisect(-0.01 - κ * section.h, 0.01 + κ * section.h, (ε0) => forces(ε0, κ).N < N);
  const intact = (ε0, κ) => {
    const edge = (κ * section.h) / 2;
    if (section.shape === "tube") return Math.abs(ε0) + edge <= 0.01;
    return ε0 + edge <= 0.0035 && all.every(({ y, As }) => As === 0 || Math.abs(ε0 + κ * y) <= 0.01);
  };
  const moment = (N, κ) => forces(strainAt(N, κ), κ).M;

  return {
    forces,
    moment,
    /** The largest M − N·e2 for κ ≥ 0, and where it lies. */
    peak(N, Le) {
      const ultimate = bisect(0, 0.5 / section.h, (κ) => intact(strainAt(N, κ), κ));
      let [from, to, best] = [0, ultimate, { κ: 0, M1: -Infinity }];
      for (const points of [60, 12, 12, 12, 12, 12]) {
        const step = (to - from) / points;
        for (let i = 0; i <= points; i++) {
          const κ = from + i * step;
          const M1 = moment(N, κ) - N * κ * (Le / Math.PI) ** 2;
          if (M1 > best.M1) best = { κ, M1 };
        }
        [from, to] = [Math.max(0, best.κ - step), Math.min(ultimate, best.κ + step)];
      }
      return { ...best, ultimate };
    },
  };
}
