import { NoAnswer } from "../../no-answer";
import { item } from "../../numerics/lists";
import { extentOf, type Frame } from "../model";
import { framingOf, type Column, type Framing } from "./columns";

/** Heads of columns within this share of the frame's height are on one floor. */
export const LEVEL = 1e-4;

/** The columns whose heads are on one floor. */
export interface Storey {
  /** From 1, upwards. */
  readonly id: number;
  /** From the left. */
  readonly columns: readonly Column[];
  /** The other members that a cut just below the floor goes through. */
  readonly braces: readonly number[];
  /** Some column passes a floor without ending there, so the storey has no single drift. */
  readonly isIrregular: boolean;
}

export interface Layout extends Framing {
  readonly storeys: readonly Storey[];
}

export function layoutOf(frame: Frame): Layout {
  const { nodes, members } = frame;
  const framing = framingOf(frame);
  if (framing.columns.length === 0) throw new NoAnswer("noColumns");
  const tolerance = LEVEL * extentOf(nodes).height;
  const y = (node: number): number => item(nodes, node).y;

  const floors: { level: number; columns: Column[]; braces: number[]; isIrregular: boolean }[] = [];
  for (const column of [...framing.columns].sort((one, other) => y(one.end) - y(other.end))) {
    const floor = floors.at(-1);
    if (floor && y(column.end) - floor.level <= tolerance) floor.columns.push(column);
    else floors.push({ level: y(column.end), columns: [column], braces: [], isIrregular: false });
  }

  const firstAbove = (height: number): number => {
    let [low, high] = [0, floors.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (item(floors, middle).level - tolerance > height) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const crossed = (one: number, other: number): typeof floors =>
    floors.slice(firstAbove(Math.min(y(one), y(other))), firstAbove(Math.max(y(one), y(other))));

  const inColumn = new Set(framing.columns.flatMap((column) => column.members));
  members.forEach(({ i, j }, index) => {
    if (!inColumn.has(index)) for (const floor of crossed(i, j)) floor.braces.push(index);
  });
  for (const { start, end } of framing.columns) {
    const spanned = crossed(start, end);
    if (spanned.length > 1) for (const floor of spanned) floor.isIrregular = true;
  }

  const storeys = floors.map(({ columns, braces, isIrregular }, index) => ({
    id: index + 1,
    columns: columns.sort((one, other) => item(nodes, one.end).x - item(nodes, other.end).x),
    braces,
    isIrregular,
  }));
  return { ...framing, storeys };
}
