// A section's design strength under each code, by brute force over thin strips. It shares nothing with src/.
// Sections are in N and mm; loads and results in kN and kN·m.
import { barsOf, forcesAt } from "./fibres";

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

function rulesOf(code, { fc, fy, Es }) {
  const εy = fy / Es;
  const aci = {
    σ: 0.85 * fc,
    β1: clamp(0.85 - (0.05 * (fc - 28)) / 7, 0.65, 0.85),
    εcu: 0.003,
    fy,
    deducts: true,
  };
  const ntc = (strength) => ({
    σ: 0.85 * strength,
    β1: strength <= 28 ? 0.85 : 1.05 - strength / 140,
    εcu: 0.003,
    fy,
    deducts: false,
  });
  const upTo = (end) => (εt) => clamp(0.65 + (0.25 * (εt - εy)) / (end - εy), 0.65, 0.9);
  return {
    "ACI-318-19": [aci, upTo(εy + 0.003)],
    "NSR-10": [aci, upTo(0.005)],
    "NTC-2004": [ntc(0.8 * fc), (εt) => (εt > εy ? 0.8 : 0.7)],
    "NTC-2017": [ntc(fc), (εt) => (εt > εy ? 0.75 : 0.65)],
  }[code];
}

/** Where `isBelow` stops holding, between `low` and `high`. */
export function bisect(low, high, isBelow, steps = 26) {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The factored state with the neutral axis's normal at θ from the direction of h, and at this depth. */
export function designState(section, code, θ, depth) {
  const [law, φOf] = rulesOf(code, section);
  const [s, c] = [Math.sin(θ), Math.cos(θ)];
  const top = (Math.abs(s) * section.b + Math.abs(c) * section.h) / 2;
  const farthest = Math.max(...barsOf(section).map(([x, y]) => top - x * s - y * c));
  const φ = φOf(0.003 * (farthest / depth - 1));
  const { N, M, My } = forcesAt(section, law, θ, depth);
  return { P: (φ * N) / 1e3, M: (φ * M) / 1e6, My: (φ * My) / 1e6 };
}

function underLoad(section, code, θ, P) {
  const depth = bisect(0, 4 * (section.b + section.h), (c) => designState(section, code, θ, c).P < P);
  return designState(section, code, θ, depth);
}

/** The positive moment strength in the plane of h, or with `across` in the plane of b. */
export function momentStrength(section, code, P, across = false) {
  const { M, My } = underLoad(section, code, across ? Math.PI / 2 : 0, P);
  return across ? My : M;
}

/** The moments over the strength under P in their direction, for My > 0. */
export function biaxialRatio(section, code, P, M, My) {
  const θ = bisect(
    0,
    Math.PI,
    (angle) => {
      const state = underLoad(section, code, angle, P);
      return Math.atan2(state.My, state.M) < Math.atan2(My, M);
    },
    20,
  );
  const state = underLoad(section, code, θ, P);
  return Math.hypot(M, My) / Math.hypot(state.M, state.My);
}

/** The demand over the point of the branch of θ (0 or π) that has its eccentricity. */
export function radialRatio(section, code, P, M, θ = 0) {
  const turn = (state) => Math.atan2(Math.cos(θ) * state.M, state.P);
  const wrapped = (angle) => (angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle);
  const aim = wrapped(turn({ P, M }));
  const depth = bisect(0, 4 * section.h, (c) => wrapped(turn(designState(section, code, θ, c))) > aim, 32);
  return P / designState(section, code, θ, depth).P;
}
