import type { JSX } from "preact";
import { formatNumber } from "../../functions/boundary/numbers";
import { item, maxOf } from "../../src/numerics/lists";
import { lengthOf, type Frame, type NodalLoad } from "../../src/frames/model";
import { partWay, shifted, through, type Projection, type Spot } from "./projection";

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

type Force = Omit<NodalLoad, "node"> & { readonly at: Spot };

/** At nodes and on members. Those at one point add up. */
function summed({ nodes, members, loads, pointLoads = [] }: Frame, projection: Projection): Force[] {
  const onMembers = pointLoads.map((load) => {
    const member = item(members, load.member);
    const [from, to] = [item(projection.nodes, member.i), item(projection.nodes, member.j)];
    return { ...load, at: partWay(from, to, load.a / lengthOf(nodes, member)) };
  });
  const byPoint = new Map<string, Force>();
  for (const { at, Fx, Fy, M } of [
    ...loads.map((load) => ({ ...load, at: item(projection.nodes, load.node) })),
    ...onMembers,
  ]) {
    const key = `${at.x.toFixed(6)} ${at.y.toFixed(6)}`;
    const sum = byPoint.get(key) ?? { Fx: 0, Fy: 0, M: 0 };
    byPoint.set(key, { at, Fx: sum.Fx + Fx, Fy: sum.Fy + Fy, M: sum.M + M });
  }
  return [...byPoint.values()];
}

interface Label {
  readonly at: Spot;
  readonly text: string;
  readonly anchor: "start" | "middle" | "end";
  readonly kind?: "movement";
}

/** Arrows along (dx, dy) over the whole of a member. Where they would lie on it and hide it, they go beside it. */
function comb(from: Spot, to: Spot, dx: number, dy: number): { path: string; isBeside: boolean } {
  const [run, rise] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const isBeside = dx === 0 ? run < 0.2 * rise : rise < 0.2 * run;
  const gap = isBeside ? 5 : 0;
  const count = Math.max(2, Math.round(Math.hypot(run, rise) / 14));
  const tips = Array.from({ length: count }, (_, n) =>
    shifted(partWay(from, to, (n + 0.5) / count), dx === 0 ? gap : 0, dx === 0 ? 0 : gap),
  );
  const back = through([item(tips, 0), item(tips, count - 1)].map((tip) => shifted(tip, -dx, -dy)));
  return { path: tips.map((tip) => arrow(tip, dx, dy)).join("") + (isBeside ? "" : back), isBeside };
}

const shown = (value: number): string => formatNumber(Math.abs(value), 4);

/** Each load is drawn the way that it acts, so its label has no sign. */
export function Loads({ frame, projection }: { frame: Frame; projection: Projection }): JSX.Element {
  const { nodes, member } = projection;
  const isLabelled = member >= LABELLED;
  const length = Math.min(24, Math.max(5, 0.45 * member));
  const heaviest = maxOf(frame.members, ({ w, wx = 0 }) => Math.max(Math.abs(w), Math.abs(wx)));
  const depthOf = (w: number): number => Math.sign(w) * length * (0.2 + (0.25 * Math.abs(w)) / heaviest);
  const [paths, spread, imposed, labels]: [string[], string[], string[], Label[]] = [[], [], [], []];
  const pointed = new Set(frame.pointLoads?.map((load) => load.member));

  frame.members.forEach(({ i, j, w, wx = 0 }, index) => {
    const [from, to] = [item(nodes, i), item(nodes, j)];
    // Point loads are most often near the middle.
    const spot = partWay(from, to, pointed.has(index) ? 0.8 : 0.5);
    if (w !== 0) {
      const depth = depthOf(w);
      const { path, isBeside } = comb(from, to, 0, depth);
      const at = shifted(spot, isBeside ? 10 : 0, depth > 0 ? -depth - 3 : 11 - depth);
      spread.push(path);
      labels.push({ at, text: `w ${shown(w)}`, anchor: isBeside ? "start" : "middle" });
    }
    if (wx !== 0) {
      const depth = depthOf(wx);
      const { path, isBeside } = comb(from, to, depth, 0);
      const at = isBeside ? shifted(spot, 0, 18) : shifted(spot, -depth - 3 * Math.sign(wx), 8);
      spread.push(path);
      labels.push({ at, text: `wx ${shown(wx)}`, anchor: isBeside ? "middle" : wx > 0 ? "end" : "start" });
    }
  });

  frame.nodes.forEach(({ imposed: [dx, dy] = [0, 0] }, index) => {
    if (dx === 0 && dy === 0) return;
    const at = shifted(item(nodes, index), -18, 12);
    const [run, fall] = [(14 * dx) / Math.hypot(dx, dy), (-14 * dy) / Math.hypot(dx, dy)];
    imposed.push(arrow(shifted(at, run / 2, fall / 2), run, fall));
    const text = [dx && `dx ${shown(dx)}`, dy && `dy ${shown(dy)}`].filter(Boolean).join(", ");
    labels.push({ at: shifted(at, 18, 21), text, anchor: "middle", kind: "movement" });
  });

  for (const { at, Fx, Fy, M } of summed(frame, projection)) {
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
      <path class="imposed" d={imposed.join("")} />
      {isLabelled &&
        labels.map(({ at, text, anchor, kind = "load" }, index) => (
          <text key={index} class={kind} x={at.x} y={at.y} text-anchor={anchor}>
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
