// The frame itself: members, rigid zones, releases, supports and springs.
import type { ComponentChildren, JSX } from "preact";
import { item } from "../../src/numerics/lists";
import { lengthOf, type Frame, type Freedoms } from "../../src/frames/model";
import { partWay, through, WIDTH, type Projection, type Spot } from "./projection";

const GROUND = "M-9 0H9M-6 0l-3 4M-1.5 0l-3 4M3 0l-3 4M7.5 0l-3 4";

/** A triangle lets the node turn, and a gap above the ground lets it slide. */
function Support({
  at,
  held: [x, y, r],
  size,
}: {
  at: Spot;
  held: Freedoms<boolean>;
  size: number;
}): JSX.Element {
  const body = r ? 0 : 9;
  const gap = x && y ? 0 : 4;
  return (
    <g class="support" transform={`translate(${at.x} ${at.y}) scale(${size}) rotate(${x && !y ? 90 : 0})`}>
      {x || y ? (
        <>
          <path d={r ? "M-7 0H7" : "M0 0l-6 9h12z"} />
          <path d={GROUND} transform={`translate(0 ${body + gap})`} />
        </>
      ) : (
        <path d="M-5-5h10v10h-10z" />
      )}
    </g>
  );
}

const ZIGZAG = "M0 0v4l4 2l-8 3l8 3l-8 3l4 2v3M-6 20H6";
const COIL = "M0 0a2.5 2.5 0 0 1 5 0a5.5 5.5 0 0 1-11 0a8.5 8.5 0 0 1 17 0v7M8 7h6";

/** A horizontal spring points away from the middle of the drawing. */
function Springs({
  at,
  springs: [kx, ky, kr],
  size,
}: {
  at: Spot;
  springs: Freedoms<number>;
  size: number;
}): JSX.Element {
  return (
    <g class="spring" transform={`translate(${at.x} ${at.y}) scale(${size})`}>
      {kx > 0 && <path d={ZIGZAG} transform={`rotate(${at.x < WIDTH / 2 ? 90 : -90})`} />}
      {ky > 0 && <path d={ZIGZAG} />}
      {kr > 0 && <path d={COIL} />}
    </g>
  );
}

interface SkeletonProps {
  readonly frame: Frame;
  readonly projection: Projection;
  /** What the picture says, for a screen reader. */
  readonly title: string;
  /** The members are the background to another shape. */
  readonly faint?: boolean;
  readonly children?: ComponentChildren;
}

export function Skeleton({ frame, projection, title, faint, children }: SkeletonProps): JSX.Element {
  const { nodes, member, height } = projection;
  const size = Math.min(1, Math.max(0.4, member / 30));
  const [releases, zones]: [Spot[], string[]] = [[], []];
  for (const each of frame.members) {
    const [from, to] = [item(nodes, each.i), item(nodes, each.j)];
    const inset = Math.min(0.3, (6 * size) / Math.hypot(to.x - from.x, to.y - from.y));
    for (const [end, other, isReleased, rigid = 0] of [
      [from, to, each.releasedI, each.rigidI],
      [to, from, each.releasedJ, each.rigidJ],
    ] as const) {
      const share = rigid / lengthOf(frame.nodes, each);
      if (share > 0) zones.push(through([end, partWay(end, other, share)]));
      if (isReleased) releases.push(partWay(end, other, Math.max(inset, share)));
    }
  }
  return (
    <svg class="frame-drawing" viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={title}>
      <path
        class={faint ? "members faint" : "members"}
        d={frame.members.map(({ i, j }) => through([item(nodes, i), item(nodes, j)])).join("")}
      />
      <path class={faint ? "rigid faint" : "rigid"} d={zones.join("")} />
      {releases.map(({ x, y }, index) => (
        <circle key={index} class="release" cx={x} cy={y} r={2.8 * size} />
      ))}
      {frame.nodes.map(
        (node, index) =>
          node.held.some(Boolean) && (
            <Support key={index} at={item(nodes, index)} held={node.held} size={size} />
          ),
      )}
      {frame.nodes.map(
        ({ springs }, index) =>
          springs && <Springs key={index} at={item(nodes, index)} springs={springs} size={size} />,
      )}
      {children}
    </svg>
  );
}
