// The model column by brute force: thin strips, bisection and a fine sweep. It shares no code with src/.

const { max, min, abs, sin, cos, PI } = Math; // Globals are slow to reach under jest.

/** The laws of the directrix method. */
export function sourceLaws({ fc, fy, Es, t }) {
  return {
    concrete: (ε) => (ε <= 0 ? 0 : 0.85 * fc * (ε >= 0.002 ? 1 : 1 - (1 - ε / 0.002) ** 2)),
    steel: (ε) => max(-fy, min(fy, Es * ε)),
    εcu: t ? 0.01 : 0.0035,
    εsu: 0.01,
  };
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function bars({ shape, h, cover, As, Asp, nb, nh, n, barArea, inverted }) {
  const reach = h / 2 - cover;
  if (shape === "circle")
    return times(n, (i) => [(inverted ? -reach : reach) * cos((2 * PI * i) / n), barArea]);
  if (shape === "bars") {
    return times(nh, (i) => [reach - (2 * reach * i) / (nh - 1), (i % (nh - 1) ? 2 : nb) * barArea]);
  }
  return [
    [reach, Asp],
    [-reach, As],
  ].filter(([, area]) => area > 0);
}

function fibres(section, strips) {
  const { shape, b, h, t = 0, deduct } = section;
  const slice = (from, to, count, concreteWidth, steelWidth) =>
    times(count, (i) => {
      const depth = (to - from) / count;
      return { y: from + depth * (i + 0.5), Ac: concreteWidth * depth, As: steelWidth * depth };
    });
  const disc = (R, concrete, steel) =>
    times(4 * strips, (i) => {
      const θ = (PI * (i + 0.5)) / (4 * strips);
      const area = ((R * sin(θ)) ** 2 * PI) / (2 * strips);
      return { y: R * cos(θ), Ac: concrete * area, As: steel * area };
    });
  const inner = h / 2 - t;
  if (shape === "roundTube") return [...disc(h / 2, 0, 1), ...disc(inner, 1, -1)];
  if (shape === "tube") {
    return [
      ...slice(-h / 2, -inner, strips / 10, 0, b),
      ...slice(-inner, inner, strips, b - 2 * t, 2 * t),
      ...slice(inner, h / 2, strips / 10, 0, b),
    ];
  }
  return [
    ...(shape === "circle" ? disc(h / 2, 1, 0) : slice(-h / 2, h / 2, strips, b, 0)),
    ...bars(section).map(([y, As]) => ({ y, Ac: deduct ? -As : 0, As })),
  ];
}

/** The whole outline as cover, `Au`, and the core inside the bars in place of some of it. */
function withCover(section, strips) {
  const { b, h, cover } = section;
  const bare = (inset) =>
    fibres({ ...section, b: b - 2 * inset, h: h - 2 * inset, deduct: false }, strips).filter(({ As }) => !As);
  return [
    ...bare(0).map(({ y, Ac }) => ({ y, Ac: 0, As: 0, Au: Ac })),
    ...bare(cover).map((fibre) => ({ ...fibre, Au: -fibre.Ac })),
    ...fibres(section, strips).filter(({ As }) => As),
  ];
}

export function bisect(low, high, isBelow, steps = 42) {
  for (let i = 0; i < steps; i++) {
    if (isBelow((low + high) / 2)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return low;
}

export function stripModel(section, strips = 200, laws = sourceLaws(section)) {
  const { h, t = 0 } = section;
  const { concrete, cover, steel, εcu, εsu, softens } = laws;
  const all = cover ? withCover(section, strips) : fibres(section, strips);
  const forces = (ε0, κ) => {
    let [N, M] = [0, 0];
    for (const { y, Ac, As, Au } of all) {
      const ε = ε0 + κ * y;
      const force = (Ac && Ac * concrete(ε)) + (As && As * steel(ε)) + (Au ? Au * cover(ε) : 0);
      N += force;
      M += force * y;
    }
    return { N, M };
  };
  const strainAt = (N, κ) => {
    const reach = max(εsu, εcu) + abs(κ) * h;
    const isBelow = (ε0) => forces(ε0, κ).N < N;
    if (!softens) return bisect(-reach, reach, isBelow);
    // The first strain that carries the load, in steps of 0.05 ‰ from where nothing is compressed.
    let ε0 = (-abs(κ) * h) / 2;
    while (ε0 < reach && isBelow(ε0 + 5e-5)) ε0 += 5e-5;
    return bisect(ε0, ε0 + 5e-5, isBelow, 24);
  };
  const steelHeights = t ? [h / 2, -h / 2] : bars(section).map(([y]) => y);
  const intact = (ε0, κ) =>
    ε0 + abs(κ) * (h / 2 - (cover ? section.cover : t)) <= εcu &&
    steelHeights.every((y) => abs(ε0 + κ * y) <= εsu);
  const moment = (N, κ) => forces(strainAt(N, κ), κ).M;

  return {
    forces,
    moment,
    intact,
    strainAt,
    /** The largest M − N·e2 for κ ≥ 0, and where it lies. */
    peak(N, Le, spread = 2) {
      const ultimate = bisect(0, spread / h, (κ) => intact(strainAt(N, κ), κ));
      let [from, to, best] = [0, ultimate, { κ: 0, M1: -Infinity }];
      for (const points of [60, 12, 12, 12, 12, 12]) {
        const step = (to - from) / points;
        for (let i = 0; i <= points; i++) {
          const κ = from + i * step;
          const M1 = moment(N, κ) - N * κ * (Le / PI) ** 2;
          if (M1 > best.M1) best = { κ, M1 };
        }
        [from, to] = [max(0, best.κ - step), min(ultimate, best.κ + step)];
      }
      return { ...best, ultimate };
    },
  };
}
