// The general method by brute force: a table of strips, and the deflections integrated again and again
// until they settle or run away. It shares no code with src/.
import { bisect } from "./strips";

const { abs, max, sin, PI } = Math;

/** The largest end moment of a pinned column with a sine bow, from a first moment that it carries. */
export function picardMoment(model, { N, Le, ea, ratio = 1, h }, from = 0, points = 150, segments = 100) {
  const side = (sign) => {
    const ultimate = bisect(0, 2 / h, (κ) => model.intact(model.strainAt(N, sign * κ), sign * κ));
    const curve = [{ κ: 0, M: model.moment(N, 0) }];
    for (let i = 1; i <= points; i++) {
      const κ = sign * ultimate * (i / points) ** 2;
      const M = model.moment(N, κ);
      if (sign * (M - curve.at(-1).M) > 0) curve.push({ κ, M });
    }
    return curve;
  };
  const curve = [...side(-1).reverse(), ...side(1).slice(1)];
  const curvature = (M) => {
    let [low, high] = [0, curve.length - 1];
    if (M < curve[low].M || M > curve[high].M) return NaN;
    while (high - low > 1) {
      if (curve[(low + high) >> 1].M < M) low = (low + high) >> 1;
      else high = (low + high) >> 1;
    }
    const [a, b] = [curve[low], curve[high]];
    return a.κ + ((b.κ - a.κ) * (M - a.M)) / (b.M - a.M);
  };

  const stands = (M1, bow) => {
    const v = new Float64Array(segments + 1);
    const first = v.map(
      (_, i) => M1 * (1 - ((1 - ratio) * i) / segments) + N * bow * sin((PI * i) / segments),
    );
    const drop = new Float64Array(segments + 1);
    for (let pass = 0; pass < 1500; pass++) {
      let turn = 0;
      for (let i = 0; i <= segments; i++) {
        turn += curvature(first[i] + N * v[i]) * (Le / segments) ** 2;
        if (i < segments) drop[i + 1] = drop[i] + turn;
      }
      if (Number.isNaN(turn)) return false;
      let change = 0;
      for (let i = 0; i <= segments; i++) {
        const next = (drop[segments] * i) / segments - drop[i];
        change = max(change, abs(next - v[i]));
        v[i] = next;
      }
      if (change < 1e-8 * h) return true;
    }
    return false;
  };
  const carries = (M1) => stands(M1, ea) && stands(M1, -ea);
  return carries(from) ? bisect(from, curve.at(-1).M, carries, 20) : undefined;
}
