// A plan or an elevation. Each column's mark has a shape of its own for each band, so it reads without colour.
import type { JSX } from "preact";
import type { Flat, Floor, Projection } from "../../documents/building/sheets/layout";
import {
  bandOf,
  byAttention,
  ratioText,
  type Band,
  type ColumnResult,
} from "../../documents/building/sheets/results";
import { PALETTE } from "../../documents/charts/palette";

const WIDTH = 320;
const MAX_HEIGHT = 380;
const MARGIN = 20;
/** For the floors' names, beside an elevation. */
const GUTTER = 52;
const MAX_NAME = 9;
const MARK_SIZE = 10;

const DISC = "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0";

const MARKS: Readonly<
  Record<Band, { readonly path: string; readonly colour: string; readonly hollow?: true }>
> = {
  low: { path: DISC, colour: PALETTE.blue },
  middle: { path: "M-5-5h10v10h-10z", colour: PALETTE.green },
  high: { path: "M0-7L7 5H-7z", colour: PALETTE.orange },
  fails: { path: "M-7-4l3-3 4 4 4-4 3 3-4 4 4 4-3 3-4-4-4 4-3-3 4-4z", colour: PALETTE.red },
  open: { path: "M0-7L7 0 0 7-7 0z", colour: PALETTE.purple, hollow: true },
  unchecked: { path: DISC, colour: PALETTE.grey, hollow: true },
};

function Mark({ band }: { band: Band }): JSX.Element {
  const { path, colour, hollow } = MARKS[band];
  const [fill, stroke] = hollow ? ["var(--back)", colour] : [colour, "var(--back)"];
  return <path d={path} style={{ fill, stroke, strokeWidth: hollow ? 2 : 1 }} />;
}

export function Key({ band }: { band: Band }): JSX.Element {
  return (
    <svg viewBox="-8 -8 16 16" width={14} height={14} aria-hidden="true">
      <Mark band={band} />
    </svg>
  );
}

function span(values: readonly number[]): [least: number, size: number] {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return [least, values.reduce((a, b) => Math.max(a, b), least) - least];
}

/** A plan keeps its proportions. An elevation fills the width, and gives each floor room for a mark. */
function frameOf(extent: readonly Flat[], floors: number): { height: number; place: (point: Flat) => Flat } {
  const [[left, wide], [bottom, tall]] = [span(extent.map(([x]) => x)), span(extent.map(([, y]) => y))];
  const start = floors > 0 ? GUTTER + MARGIN / 2 : MARGIN;
  const room = WIDTH - start - MARGIN;
  const fit = Math.min(room / (wide || 1), (MAX_HEIGHT - 2 * MARGIN) / (tall || 1));
  const [across, up] =
    floors > 0
      ? [room / (wide || 1), Math.max(18 * floors, Math.min(48 * floors, MAX_HEIGHT)) / (tall || 1)]
      : [fit, fit];
  const height = tall * up + 2 * MARGIN;
  const first = start + (room - wide * across) / 2;
  return { height, place: ([x, y]) => [first + (x - left) * across, height - MARGIN - (y - bottom) * up] };
}

interface DrawingProps {
  readonly title: string;
  readonly projection: Projection;
  /** Given for an elevation, which names them. */
  readonly floors?: readonly Floor[] | undefined;
  readonly results: ReadonlyMap<string, ColumnResult>;
  readonly picked: string | undefined;
  readonly describe: (id: string) => string;
  readonly onPick: (id: string) => void;
}

export function Drawing(props: DrawingProps): JSX.Element {
  const { title, projection, floors = [], results, picked, describe, onPick } = props;
  const { height, place } = frameOf(projection.extent, floors.length);
  const path = (lines: Projection["beams"], end: string): string =>
    [
      ...new Set(
        lines.map((line) => `M${line.map((at) => place(at).map(Math.round).join(" ")).join("L")}${end}`),
      ),
    ].join("");

  // The worst first: where columns stand one behind another, it is the one that is drawn.
  const drawn: Flat[] = [];
  const apart = projection.isStacked ? MARK_SIZE : 1;
  const marks = [...projection.columns]
    .sort((a, b) => byAttention(results.get(a.id), results.get(b.id)))
    .map(({ id, foot, top }) => {
      const [[x1, y1], [x2, y2]] = [place(foot), place(top)];
      return { id, x1, y1, x2, y2, x: (x1 + x2) / 2, y: (y1 + y2) / 2 };
    })
    .filter(({ x, y }) => {
      if (drawn.some(([across, up]) => Math.abs(across - x) < apart && Math.abs(up - y) < apart))
        return false;
      drawn.push([x, y]);
      return true;
    });
  const hasRoom = ({ id, x, y }: (typeof marks)[number]): boolean =>
    !marks.some((other) => other.id !== id && Math.abs(other.x - x) < 24 && Math.abs(other.y - y) < 26);

  // One stop for the Tab key; the arrows go through the columns, from the worst.
  const stop = marks.find(({ id }) => id === picked) ?? marks[0];
  const onKeyDown = (event: JSX.TargetedKeyboardEvent<SVGGElement>, id: string): void => {
    const { key, currentTarget } = event;
    const next = /^Arrow(Right|Down)$/.test(key)
      ? currentTarget.previousElementSibling
      : /^Arrow/.test(key) && currentTarget.nextElementSibling;
    if (key === "Enter" || key === " ") onPick(id);
    else if (next instanceof SVGElement) next.focus();
    else return;
    event.preventDefault();
  };

  return (
    <svg class="drawing" viewBox={`0 0 ${WIDTH} ${height}`} role="group" aria-label={title}>
      {floors.map(({ name, elevation }) => (
        <text key={name} class="floor" x={0} y={place([0, elevation])[1] + 3}>
          {name.length > MAX_NAME ? `…${name.slice(1 - MAX_NAME)}` : name}
        </text>
      ))}
      <path class="walls" d={path(projection.walls, "z")} />
      <path class="beams" d={path(projection.beams, "")} />
      <g>
        {[...marks].reverse().map((mark) => {
          const { id, x, y, x1, y1, x2, y2 } = mark;
          const result = results.get(id);
          const band = bandOf(result);
          return (
            <g
              key={id}
              role="button"
              data-band={band}
              aria-label={describe(id)}
              aria-pressed={id === picked}
              tabindex={mark === stop ? 0 : -1}
              onClick={() => onPick(id)}
              onKeyDown={(event) => onKeyDown(event, id)}
            >
              <title>{describe(id)}</title>
              <line {...{ x1, y1, x2, y2 }} stroke={MARKS[band].colour} />
              <g transform={`translate(${x} ${y})`}>
                <circle class="halo" r={10} />
                <Mark band={band} />
                {result?.ratio !== undefined && hasRoom(mark) && (
                  <text y={17}>{ratioText(result.ratio)}</text>
                )}
              </g>
            </g>
          );
        })}
      </g>
    </svg>
  );
}
