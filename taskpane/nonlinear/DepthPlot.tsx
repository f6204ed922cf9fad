import type { JSX } from "preact";
import { formatNumber } from "../../functions/boundary/numbers";

export type Profile = readonly (readonly [y: number, value: number])[];

interface Props {
  readonly title: string;
  readonly left: number;
  readonly width: number;
  /** Of the section, in pixels from y = 0. */
  readonly height: number;
  readonly profile: Profile;
  /** A second profile, as a line. */
  readonly dashed?: Profile;
  /** Each point is a layer of bars, and not part of a curve. */
  readonly discrete?: boolean;
}

/** A quantity over the depth, with its largest value written above or below and its smallest on the other side. */
export function DepthPlot({
  title,
  left,
  width,
  height,
  profile,
  dashed = [],
  discrete,
}: Props): JSX.Element {
  const values = [...profile, ...dashed].map(([, value]) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [from, to] = [Math.min(0, least), Math.max(0, most)];
  const x = (value: number): number => left + (width * (value - from)) / (to - from || 1);
  const path = (points: Profile): string => points.map(([y, value]) => `${x(value)},${y}`).join(" ");
  const side = (clamp: (value: number, zero: number) => number): string =>
    path([
      [profile[0]?.[0] ?? 0, 0],
      ...profile.map(([y, value]) => [y, clamp(value, 0)] as const),
      [profile.at(-1)?.[0] ?? 0, 0],
    ]);
  const risesDownward = (profile.at(-1)?.[1] ?? 0) > (profile[0]?.[1] ?? 0);
  const [above, below] = risesDownward ? [least, most] : [most, least];
  const middle = left + width / 2;
  return (
    <>
      <text class="title" x={middle} y={-22}>
        {title}
      </text>
      {discrete ? (
        profile.map(([y, value]) => (
          <line key={y} class={value < 0 ? "bar tension" : "bar"} x1={x(0)} x2={x(value)} y1={y} y2={y} />
        ))
      ) : (
        <>
          <polygon class="compressed" points={side(Math.max)} />
          <polyline class="curve" points={side((value) => value)} />
        </>
      )}
      {dashed.length > 0 && <polyline class="curve dashed" points={path(dashed)} />}
      <line class="axis" x1={x(0)} x2={x(0)} y1={0} y2={height} />
      <text x={middle} y={-6}>
        {formatNumber(above, 4)}
      </text>
      <text x={middle} y={height + 14}>
        {formatNumber(below, 4)}
      </text>
    </>
  );
}
