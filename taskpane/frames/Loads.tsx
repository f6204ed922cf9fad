import type { JSX } from "preact";
import { formatNumber } from "../../functions/boundary/numbers";
import { item, maxOf } from "../../src/numerics/lists";
import type { Frame, NodalLoad } from "../../src/frames/model";
import { shifted, through, type Projection, type Spot } from "./projection";

/** Below this length of a member on the drawing, there is no room for names and values. */
const LABELLED = 34;

/** An arrow that ends at `tip`, pointing along (dx, dy) on the drawing. */
export function arrow(tip: Spot, dx: number, dy: number): string {
  const head = Math.min(4, Math.hypot(dx, dy) / 2) / Math.hypot(dx, dy);
  const barb = (side: number): Spot =>
    shifted(tip, head * (side * 0.6 * dy - dx), -head * (side * 0.6 * dx + dy));
  return through([shifted(tip, -dx, -dy), tip]) + through([barb(1), tip, barb(-1)]);
}

/** Three quarters of a circle around a spot, counter-clockwise for a positive sign. */
export function turning({ x, y }: Spot, radius: number, sign: number): string {
  const tip = { x: x - sign * radius, y };
  return `M${x} ${y + radius}A${radius} ${radius} 0 1 ${sign > 0 ? 0 : 1} ${tip.x} ${y}${through([shifted(tip, -3, -3.5), tip, shifted(tip, 3, -3.5)])}`;
}

function summed({ loads }: Frame): NodalLoad[] {
  const byNode = new Map<number, NodalLoad>();
  for (const { node, Fx, Fy, M } of loads) {
    const sum = byNode.get(node) ?? { Fx: 0, Fy: 0, M: 0 };
    byNode.set(node, { node, Fx: sum.Fx + Fx, Fy: sum.Fy + Fy, M: sum.M + M });
  }
  return [...byNode.values()];
}

const shown = (value: number): string => formatNumber(Math.abs(value), 4);

/** Each load is drawn the way that it acts, so its label has no sign. */
export function Loads({ frame, projection }: { frame: Frame; projection: Projection }): JSX.Element {
  const { nodes, member } = projection;
  const isLabelled = member >= LABELLED;
  const length = Math.min(24, Math.max(5, 0.45 * member));
  const heaviest = maxOf(frame.members, ({ w }) => Math.abs(w));
  const paths: string[] = [];
  const labels: { at: Spot; text: string; anchor: "start" | "middle" | "end" }[] = [];

  const spread = frame.members.flatMap(({ i, j, w }) => {
    if (w === 0) return [];
    const [from, to] = [item(nodes, i), item(nodes, j)];
    const depth = Math.sign(w) * length * (0.2 + (0.25 * Math.abs(w)) / heaviest);
    // Along a column the arrows would hide it, so they go beside it.
    const aside = Math.abs(to.x - from.x) < 0.2 * Math.abs(to.y - from.y) ? 5 : 0;
    const count = Math.max(2, Math.round(Math.hypot(to.x - from.x, to.y - from.y) / 14));
    const along = (share: number): Spot => ({
      x: aside + from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    });
    labels.push({
      at: shifted(along(0.5), aside, depth > 0 ? -depth - 3 : 11 - depth),
      text: `w ${shown(w)}`,
      anchor: aside ? "start" : "middle",
    });
    const arrows = Array.from({ length: count }, (_, n) => arrow(along((n + 0.5) / count), 0, depth));
    return aside
      ? arrows
      : [
          ...arrows,
          through([shifted(along(0.5 / count), 0, -depth), shifted(along(1 - 0.5 / count), 0, -depth)]),
        ];
  });

  for (const { node, Fx, Fy, M } of summed(frame)) {
    const at = item(nodes, node);
    const [dx, dy] = [Math.sign(Fx) * length, -Math.sign(Fy) * length];
    if (Fx !== 0) {
      paths.push(arrow(shifted(at, -0.1 * dx, 0), dx, 0));
      labels.push({ at: shifted(at, -1.2 * dx, 3.5), text: shown(Fx), anchor: Fx > 0 ? "end" : "start" });
    }
    if (Fy !== 0) {
      paths.push(arrow(shifted(at, 0, -0.1 * dy), 0, dy));
      labels.push({ at: shifted(at, 3, 4 - dy), text: shown(Fy), anchor: "start" });
    }
    if (M !== 0) {
      paths.push(turning(at, 0.45 * length, Math.sign(M)));
      labels.push({ at: shifted(at, -0.4 * length, -0.5 * length), text: shown(M), anchor: "end" });
    }
  }

  return (
    <>
      <path class="spread" d={spread.join("")} />
      <path class="forces" d={paths.join("")} />
      {isLabelled &&
        labels.map(({ at, text, anchor }, index) => (
          <text key={index} class="load" x={at.x} y={at.y} text-anchor={anchor}>
            {text}
          </text>
        ))}
      {isLabelled &&
        frame.nodes.map(({ id, held }, index) => (
          <text
            key={index}
            class="name"
            x={item(nodes, index).x + 4}
            y={item(nodes, index).y + (held[1] ? -4 : 12)}
          >
            {String(id).slice(0, 8)}
          </text>
        ))}
    </>
  );
}
