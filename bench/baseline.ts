// The yardstick: one moment-curvature curve of a 40 × 40 cm section by the plain strip method
// (100 strips, 50 curvatures, 40 bisections each), in kgf and cm. Keep it as it is, or old ratios lose meaning.
const STRIPS = 100;
const CURVATURES = 50;
const BISECTIONS = 40;

const [WIDTH, DEPTH, BAR_Y, BAR_AREA] = [40, 40, 16, 5 * Math.PI];

function concrete(ε: number): number {
  if (ε <= 0) return 0;
  const ratio = ε / 0.002;
  return ratio >= 1 ? 204 : 204 * ratio * (2 - ratio);
}

function steel(ε: number): number {
  return Math.max(-4200, Math.min(4200, 2e6 * ε));
}

export function stripCurve(N: number): number[] {
  const moments: number[] = [];
  for (let point = 1; point <= CURVATURES; point++) {
    const κ = (2.2e-4 * point) / CURVATURES;
    let [low, high, M] = [-0.01, 0.01, 0];
    for (let step = 0; step < BISECTIONS; step++) {
      const ε0 = (low + high) / 2;
      const [top, bottom] = [BAR_AREA * steel(ε0 + κ * BAR_Y), BAR_AREA * steel(ε0 - κ * BAR_Y)];
      let axial = top + bottom;
      M = (top - bottom) * BAR_Y;
      for (let strip = 0; strip < STRIPS; strip++) {
        const y = DEPTH * ((strip + 0.5) / STRIPS - 0.5);
        const force = (concrete(ε0 + κ * y) * WIDTH * DEPTH) / STRIPS;
        axial += force;
        M += force * y;
      }
      if (axial < N) low = ε0;
      else high = ε0;
    }
    moments.push(M);
  }
  return moments;
}
