import { item, minOf } from "../../src/numerics/lists";
import { extentOf, lengthOf, type Frame } from "../../src/frames/model";

export interface Spot {
  readonly x: number;
  readonly y: number;
}

export const WIDTH = 322;
const TALLEST = 400;
/** Room for loads, diagrams and supports. */
const MARGIN = { x: 52, y: 44 };

/** From a frame's coordinates to a drawing's, at one scale both ways. */
export class Projection {
  readonly height: number;
  readonly scale: number;
  /** A typical member's length on the drawing: what is drawn beside members must stay well under it. */
  readonly member: number;
  readonly nodes: readonly Spot[];
  private readonly origin: Spot;

  constructor({ nodes, members, lean }: Frame) {
    const ground = minOf(nodes, ({ y }) => y);
    const leaning = nodes.map(({ x, y }) => ({ x: x + lean * (y - ground), y }));
    const { left, width, height } = extentOf(leaning);
    this.scale = Math.min((WIDTH - 2 * MARGIN.x) / width, (TALLEST - 2 * MARGIN.y) / height);
    this.height = height * this.scale + 2 * MARGIN.y;
    this.origin = {
      x: WIDTH / 2 - (left + width / 2) * this.scale,
      y: this.height - MARGIN.y + ground * this.scale,
    };
    this.nodes = leaning.map((node) => this.at(node));
    const lengths = members.map((member) => lengthOf(nodes, member)).sort((a, b) => a - b);
    this.member = item(lengths, lengths.length >> 1) * this.scale;
  }

  at({ x, y }: Spot): Spot {
    return { x: this.origin.x + x * this.scale, y: this.origin.y - y * this.scale };
  }
}

/** SVG path data. */
export function through(spots: readonly Spot[]): string {
  return spots.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

export function partWay(from: Spot, to: Spot, share: number): Spot {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function shifted({ x, y }: Spot, dx: number, dy: number): Spot {
  return { x: x + dx, y: y + dy };
}
