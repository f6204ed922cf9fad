// The Jackson–Moreland chart as curves of equal k, which are exact where three straight scales are not.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatNumber } from "../../functions/boundary/numbers";
import { findRoot } from "../../src/numerics/root";
import { bracedEffectiveLength, swayEffectiveLength } from "../../src/stability/effective-length";
import { usePane } from "../pane";
import { PALETTE } from "../../documents/charts/palette";
import { TEXTS } from "./texts";

const [LEFT, TOP, SIDE] = [44, 8, 250];
const TICKS = [0, 0.2, 0.5, 1, 2, 5, Infinity];
const LEVELS = {
  braced: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95],
  sway: [1.1, 1.2, 1.3, 1.5, 1.75, 2, 3],
};
const SAMPLES = 16;

/** The axes show ψ/(1 + ψ), from a fixed end at 0 to a pin at 1. */
const shareOf = (ψ: number): number => 1 / (1 + 1 / ψ);
const psiOf = (share: number): number => share / (1 - share);
const across = (share: number): number => LEFT + SIDE * share;
const up = (share: number): number => TOP + SIDE * (1 - share);

export function chartFactor(ψA: number, ψB: number, sway: boolean): number {
  return (sway ? swayEffectiveLength : bracedEffectiveLength)(ψA, ψB);
}

/** From the diagonal, where it is labelled, to the edge; the other half is its mirror image. */
function halfCurve(k: number, sway: boolean): [number, number][] {
  const NEARLY_PINNED = 1 - 1e-9;
  const excess = (A: number, B: number): number => chartFactor(psiOf(A), psiOf(B), sway) - k;
  const middle = findRoot((share) => excess(share, share), 0, NEARLY_PINNED);
  const last =
    excess(NEARLY_PINNED, 0) > 0 ? findRoot((A) => excess(A, 0), middle, NEARLY_PINNED) : NEARLY_PINNED;
  return Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const A = middle + ((last - middle) * step) / SAMPLES;
    return [A, step === 0 ? middle : excess(A, 0) >= 0 ? 0 : findRoot((B) => excess(A, B), 0, middle)];
  });
}

interface Props {
  readonly ψ: readonly [number, number];
  readonly sway: boolean;
}

export function AlignmentChart({ ψ: [ψA, ψB], sway }: Props): JSX.Element {
  const { t } = usePane();
  const curves = useMemo(
    () => LEVELS[sway ? "sway" : "braced"].map((k) => ({ k, half: halfCurve(k, sway) })),
    [sway],
  );
  const [x, y] = [across(shareOf(ψA)), up(shareOf(ψB))];
  return (
    <svg
      class="alignment"
      viewBox="0 0 310 296"
      role="img"
      aria-label={t(sway ? TEXTS.chartSway : TEXTS.chartBraced)}
    >
      {TICKS.map((ψ) => (
        <g key={ψ}>
          <path class="rule" d={`M${across(shareOf(ψ))},${TOP}v${SIDE}M${LEFT},${up(shareOf(ψ))}h${SIDE}`} />
          <text x={across(shareOf(ψ))} y={TOP + SIDE + 14} text-anchor="middle">
            {formatNumber(ψ)}
          </text>
          <text x={LEFT - 6} y={up(shareOf(ψ)) + 4} text-anchor="end">
            {formatNumber(ψ)}
          </text>
        </g>
      ))}
      <text x={LEFT + SIDE / 2} y={TOP + SIDE + 32} text-anchor="middle">
        ψA
      </text>
      <text x={2} y={TOP + SIDE / 2 - 14}>
        ψB
      </text>
      {curves.map(({ k, half }) => {
        const whole = [...half.map(([A, B]) => [B, A] as const).reverse(), ...half];
        const [middle = 0] = half[0] ?? [];
        return (
          <g key={k}>
            <polyline class="level" points={whole.map(([A, B]) => `${across(A)},${up(B)}`).join(" ")} />
            <text class="label" x={across(middle)} y={up(middle) + 4} text-anchor="middle">
              {k}
            </text>
          </g>
        );
      })}
      <path d={`M${x},${TOP + SIDE}V${y}H${LEFT}`} fill="none" stroke={PALETTE.red} stroke-dasharray="4 3" />
      <circle cx={x} cy={y} r={4.5} fill={PALETTE.red} />
    </svg>
  );
}
