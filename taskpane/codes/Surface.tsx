// The interaction surface as a see-through mesh, which the pointer and the arrow keys turn.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { PALETTE } from "../../documents/charts/palette";
import type { Demand, Forces } from "../../documents/codes/surface";
import { formatNumber } from "../../functions/boundary/numbers";
import type { UnitSystem } from "../../functions/boundary/units";
import { item, maxOf, minOf } from "../../src/numerics/lists";
import { usePane } from "../pane";
import { TEXTS } from "./texts";
import { FIRST_VIEWPOINT, moved, project } from "./viewpoint";

interface Props {
  readonly rings: readonly (readonly Forces[])[];
  /** The contour under the load of the row on show. */
  readonly contour: readonly Forces[];
  readonly demands: readonly Demand[];
  readonly row: number;
  readonly units: UnitSystem;
  readonly nameOf: (row: number) => string;
}

const [WIDTH, HEIGHT] = [322, 300];
/** Pixels from the centre to the largest moment, and to either end of the loads. */
const [MOMENT_REACH, LOAD_REACH] = [92, 104];
/** The axes stand out of the surface by this factor. */
const AXIS = 1.22;
const DEGREES_PER_PIXEL = 0.6;
const KEYS: Readonly<Record<string, readonly [turn: number, tilt: number]>> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

type Spot = ReturnType<typeof project>;

const through = (spots: readonly Spot[]): string =>
  `M${spots.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`;

/** The mesh's cells as two paths: those that face the viewer, and the rest. */
function sidesOf(rings: readonly (readonly Spot[])[]): { front: string; back: string } {
  const sides = { front: "", back: "" };
  rings.slice(1).forEach((upper, level) => {
    const lower = item(rings, level);
    upper.forEach((_, i) => {
      const next = (i + 1) % upper.length;
      const [a, b, c, d] = [item(lower, i), item(lower, next), item(upper, next), item(upper, i)];
      const faces = (c.x - a.x) * (d.y - b.y) - (c.y - a.y) * (d.x - b.x) > 0;
      sides[faces ? "front" : "back"] += `${through([a, b, c, d])}Z`;
    });
  });
  return sides;
}

export function Surface({ rings, contour, demands, row, units, nameOf }: Props): JSX.Element {
  const { t } = usePane();
  const [viewpoint, setViewpoint] = useState(FIRST_VIEWPOINT);
  const held = useRef<{ x: number; y: number }>();

  const all = [...rings.flat(), ...demands];
  const [reachM, reachMy] = [maxOf(all, ({ M }) => Math.abs(M)), maxOf(all, ({ My }) => Math.abs(My))];
  const [low, high] = [minOf(all, ({ P }) => P), maxOf(all, ({ P }) => P)];
  const spot = ({ M, My, P }: Forces): Spot =>
    project(
      viewpoint,
      (MOMENT_REACH * M) / reachM,
      (MOMENT_REACH * My) / reachMy,
      (LOAD_REACH * (2 * P - low - high)) / (high - low),
    );
  const { front, back } = sidesOf(rings.map((ring) => ring.map(spot)));
  const origin = { M: 0, My: 0, P: 0 };
  const axes = [
    { name: "M", from: { ...origin, M: -reachM }, to: { ...origin, M: AXIS * reachM } },
    { name: "My", from: { ...origin, My: -reachMy }, to: { ...origin, My: AXIS * reachMy } },
    { name: "P", from: { ...origin, P: low }, to: { ...origin, P: high + ((AXIS - 1) * (high - low)) / 2 } },
  ];
  const number = (value: number): string => formatNumber(value, 4);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEYS[event.key];
    if (!step && event.key !== "Home") return;
    event.preventDefault();
    setViewpoint((now) => (step ? moved(now, ...step) : FIRST_VIEWPOINT));
  };
  const onPointerDown = (event: JSX.TargetedPointerEvent<SVGSVGElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    held.current = { x: event.clientX, y: event.clientY };
  };
  const onPointerMove = ({ clientX: x, clientY: y }: PointerEvent): void => {
    const from = held.current;
    if (!from) return;
    held.current = { x, y };
    setViewpoint((now) => moved(now, (x - from.x) * DEGREES_PER_PIXEL, (y - from.y) * DEGREES_PER_PIXEL));
  };
  const release = (): void => void (held.current = undefined);

  return (
    <svg
      class="surface"
      viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      role="application"
      aria-label={`${t(TEXTS.surface)}. ${t(TEXTS.surfaceHint)}`}
      tabindex={0}
      {...{ onKeyDown, onPointerDown, onPointerMove }}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <path class="back" d={back} />
      <path class="axes" d={axes.map(({ from, to }) => through([spot(from), spot(to)])).join("")} />
      <path class="front" d={front} />
      {contour.length > 0 && <path class="contour" d={`${through(contour.map(spot))}Z`} />}
      {axes.map(({ name, to }) => (
        <text key={name} x={spot(to).x} y={spot(to).y} dy="0.35em">
          {name}
        </text>
      ))}
      {demands.map((demand) => {
        const { x, y } = spot(demand);
        const passes = demand.status === "passes";
        return (
          <g key={demand.row} class="demand" transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}>
            <title>
              {`${nameOf(demand.row)}: P = ${number(demand.P)} ${units.force.label}; M = ${number(demand.M)}, My = ${number(demand.My)} ${units.moment.label}; ${t(TEXTS.ratio)} ${demand.ratio.toFixed(2)}`}
            </title>
            {demand.row === row && <circle class="shown" r={8} />}
            {passes ? (
              <circle r={3.5} fill={PALETTE.blue} />
            ) : (
              <path d="M0,-5l4.5,8h-9z" fill={PALETTE.red} />
            )}
          </g>
        );
      })}
    </svg>
  );
}
