// Which cases of the storey tables only weigh. A building leans a little under its own weight, so a drift alone does not tell.
import { GRAVITY, LATERAL, LoadBook } from "../../src/building/load-book";
import { maxOf } from "../../src/numerics/lists";
import type { Model } from "./model";
import { spellsGravity } from "./unfactored";

/** Under gravity the shears of a building's columns all but cancel: they add up to less than this share of their load. */
const NET_SHEAR = 0.01;

/** Walls may take the shear that the columns lack, so a case with this share of the largest sway is lateral all the same. */
const NOTABLE_SWAY = 0.2;

/** Undefined where no column has forces of the case. */
function columnsOnlyWeigh({ frames }: Model, name: string): boolean | undefined {
  let [count, weight, x, y] = [0, 0, 0, 0];
  for (const { cases, angle = 0, isColumn } of frames) {
    const diagram = cases.get(name)?.[""];
    const [foot, top] = [diagram?.[0], diagram?.at(-1)];
    if (isColumn === false || !foot || !top || top.x === foot.x) continue;
    const [V2, V3] = [(foot.M3 - top.M3) / (top.x - foot.x), (foot.M2 - top.M2) / (top.x - foot.x)];
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    count++;
    weight += foot.N;
    x += V2 * cos - V3 * sin;
    y += V2 * sin + V3 * cos;
  }
  return count === 0 ? undefined : Math.hypot(x, y) < NET_SHEAR * weight;
}

/**
 * By the model's types of load; else by the storey shears, the columns' forces or, last, the name.
 * `sways` has the largest drift of each case that has no storey shears.
 */
export function gravityTest(model: Model, sways: ReadonlyMap<string, number>): (name: string) => boolean {
  const book = model.file && new LoadBook(model.file.building, new Set());
  const most = maxOf([...sways.values()], (sway) => sway);
  return (name) => {
    const kinds = book?.kindsIn(name) ?? [];
    if (kinds.length > 0 && kinds.every((kind) => GRAVITY.includes(kind))) return true;
    const sway = sways.get(name);
    if (sway === undefined || kinds.some((kind) => LATERAL.includes(kind))) return false;
    const weighs = columnsOnlyWeigh(model, name);
    if (weighs === undefined) return spellsGravity(name);
    return weighs && (sway < NOTABLE_SWAY * most || spellsGravity(name));
  };
}
