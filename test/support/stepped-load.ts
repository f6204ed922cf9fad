// Algorithm 4.4 of the reliability study as it is printed, on thin strips: raise the load while the
// iteration on the deflection settles inside the section's strength. It shares no code with src/.
import { bisect, sourceLaws, stripModel } from "./strips";

export function steppedLoad(
  section,
  e,
  L,
  strips = 100,
  laws = { ...sourceLaws(section), εcu: 0.003, εsu: 1 },
) {
  const model = stripModel(section, strips, laws);
  const carries = (P) => {
    const ultimate = bisect(0, 1 / section.h, (κ) => model.intact(model.strainAt(P, κ), κ), 30);
    if (model.moment(P, ultimate) < P * e) return false;
    const κe = bisect(0, ultimate, (κ) => model.moment(P, κ) < P * e, 26);
    const spare = (κ) => model.moment(P, κ) - P * (e + (L * L * (κ + 0.25 * κe)) / 10);
    let [from, to] = [κe, ultimate];
    for (const points of [24, 8, 8, 8, 8, 8]) {
      const step = (to - from) / points;
      const spares = Array.from({ length: points + 1 }, (_, i) => spare(from + i * step));
      if (Math.max(...spares) >= 0) return true;
      const best = from + step * spares.indexOf(Math.max(...spares));
      [from, to] = [Math.max(κe, best - step), Math.min(ultimate, best + step)];
    }
    return false;
  };
  return bisect(0, model.forces(laws.εcu, 0).N, carries, 22);
}
