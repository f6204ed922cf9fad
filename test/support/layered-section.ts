// The design moment of one tied column under an axial load, by bisection. It shares no code with src/.

/** 400 × 400 mm, eight bars of 20 mm at 60 mm from the faces, f'c = 28 MPa. */
export const squareColumn = (fy = 420) =>
  `BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=${100 * Math.PI}; fc=28; fy=${fy}; unidades=SI`;

const LAYERS = [
  [60, 3],
  [200, 2],
  [340, 3],
].map(([depth, bars]) => [depth, bars * 100 * Math.PI]);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

const ACI = { σ: 0.85 * 28, β1: 0.85, εcu: 0.003, γs: 1, deducts: true };
const NTC = { ...ACI, deducts: false };
const rising = (end) => (εt, εy) => clamp(0.65 + (0.25 * (εt - εy)) / (end(εy) - εy), 0.65, 0.9);
const stepped = (compression, tension) => (εt, εy) => (εt > εy ? tension : compression);

const LAWS = {
  "NSR-10": { ...ACI, φ: rising(() => 0.005) },
  // 0.1·f'c·Ag is 448 kN.
  "NSR-98": { ...ACI, φ: (_εt, _εy, P) => clamp(0.9 - (0.2 * P) / 448, 0.7, 0.9) },
  E060: { ...ACI, φ: (_εt, _εy, P) => clamp(0.9 - (0.2 * P) / 448, 0.7, 0.9) },
  "ACI-318-14": { ...ACI, φ: rising(() => 0.005) },
  "CIRSOC-201-25": { ...ACI, φ: rising((εy) => εy + 0.003) },
  "CE-2021": { σ: 28 / 1.5, β1: 0.8, εcu: 0.0035, γs: 1.15, deducts: true, φ: () => 1 },
  "NTC-2004": { ...NTC, σ: 0.8 * NTC.σ, φ: stepped(0.7, 0.8) },
  "NTC-2017": { ...NTC, φ: stepped(0.65, 0.75) },
  EC2: { σ: 28 / 1.5, β1: 0.8, εcu: 0.0035, γs: 1.15, deducts: true, φ: () => 1 },
};

/** In kN·m, under P in kN, for loads below the balanced one. */
export function designMoment(code, P, fy = 420) {
  const { σ, β1, εcu, γs, deducts, φ } = LAWS[code];
  const fyd = fy / γs;
  const state = (c) => {
    const a = β1 * c;
    let [N, M] = [σ * 400 * a, σ * 400 * a * (200 - a / 2)];
    for (const [depth, area] of LAYERS) {
      const force =
        area * (clamp(200_000 * εcu * (1 - depth / c), -fyd, fyd) - (deducts && depth < a ? σ : 0));
      N += force;
      M += force * (200 - depth);
    }
    const factor = φ(εcu * (340 / c - 1), fyd / 200_000, P);
    return [(factor * N) / 1e3, (factor * M) / 1e6];
  };
  let [low, high] = [1, 400];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (state(middle)[0] < P) low = middle;
    else high = middle;
  }
  return state(high)[1];
}
