// The frame itself: members, releases and supports.
import type { ComponentChildren, JSX } from "preact";
import { item } from "../../src/numerics/lists";
import { isSupport, type Frame, type Freedoms } from "../../src/frames/model";
import { through, WIDTH, type Projection, type Spot } from "./projection";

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
  const releases = frame.members.flatMap(({ i, j, releasedI, releasedJ }) => {
    const near = (end: Spot, other: Spot): Spot => {
      const share = Math.min(0.3, (6 * size) / Math.hypot(other.x - end.x, other.y - end.y));
      return { x: end.x + share * (other.x - end.x), y: end.y + share * (other.y - end.y) };
    };
    const [from, to] = [item(nodes, i), item(nodes, j)];
    return [...(releasedI ? [near(from, to)] : []), ...(releasedJ ? [near(to, from)] : [])];
  });
  return (
    <svg class="frame-drawing" viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={title}>
      <path
        class={faint ? "members faint" : "members"}
        d={frame.members.map(({ i, j }) => through([item(nodes, i), item(nodes, j)])).join("")}
      />
      {releases.map(({ x, y }, index) => (
        <circle key={index} class="release" cx={x} cy={y} r={2.8 * size} />
      ))}
      {frame.nodes.map(
        (node, index) =>
          isSupport(node) && <Support key={index} at={item(nodes, index)} held={node.held} size={size} />,
      )}
      {children}
    </svg>
  );
}
