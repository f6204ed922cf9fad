// Published laws as plain formulas, for the strip model. It shares no code with src/.
import { sourceLaws } from "./strips";

const { min, sqrt, abs, sign } = Math;

export function ec2Laws(section) {
  const { fc, t } = section;
  const εc1 = min(0.7 * fc ** 0.31, 2.8) / 1000;
  const k = (1.05 * 22_000 * (fc / 10) ** 0.3 * εc1) / fc;
  const concrete = (ε) => {
    const η = t ? min(1, ε / εc1) : ε / εc1;
    return η <= 0 || η >= k ? 0 : (fc * (k * η - η * η)) / (1 + (k - 2) * η);
  };
  const εcu = t ? 0.01 : min(3.5, 2.8 + 27 * ((98 - fc) / 100) ** 4) / 1000;
  return { ...sourceLaws(section), concrete, εcu, softens: !t };
}

export function manderLaws(section, fl, εcu) {
  const { fc, t } = section;
  const popovics = (peak, εpeak) => {
    const r = 1 / (1 - peak / εpeak / (5000 * sqrt(fc)));
    return (ε) => (ε <= 0 ? 0 : (peak * r * (ε / εpeak)) / (r - 1 + (ε / εpeak) ** r));
  };
  const fcc = fc * (-1.254 + 2.254 * sqrt(1 + (7.94 * fl) / fc) - (2 * fl) / fc);
  const plain = popovics(fc, 0.002);
  const cover = (ε) => (ε <= 0.004 ? plain(ε) : ε >= 0.006 ? 0 : (plain(0.004) * (0.006 - ε)) / 0.002);
  const concrete = popovics(fcc, 0.002 * (1 + 5 * (fcc / fc - 1)));
  return { ...sourceLaws(section), concrete, cover: t ? undefined : cover, εcu, softens: true };
}

/** Partial factors, creep and hardening on the method's own laws. */
export function designLaws(section, { γc, γs, φef, hardening, εsu }) {
  const { concrete, εcu } = sourceLaws(section);
  const [fyd, { Es }] = [section.fy / γs, section];
  return {
    concrete: (ε) => concrete(ε / (1 + φef)) / γc,
    steel: (ε) => sign(ε) * min(Es * abs(ε), fyd + hardening * (Es * abs(ε) - fyd)),
    εcu: εcu * (1 + φef),
    εsu,
  };
}

/** Hognestad's parabola and falling line, as the points of a table. */
export function hognestadPoints(fc) {
  const rise = [0, 0.25, 0.5, 0.75, 1].map((η) => [0.002 * η, fc * η * (2 - η)]);
  return [...rise, [0.0038, 0.85 * fc]];
}

export function tableLaws(section, points) {
  const concrete = (ε) => {
    const i = points.findIndex(([end]) => ε < end);
    if (i <= 0) return i === 0 ? 0 : points.at(-1)[1];
    const [[ε1, σ1], [ε2, σ2]] = [points[i - 1], points[i]];
    return σ1 + ((σ2 - σ1) * (ε - ε1)) / (ε2 - ε1);
  };
  return { ...sourceLaws(section), concrete, εcu: points.at(-1)[0], softens: true };
}
