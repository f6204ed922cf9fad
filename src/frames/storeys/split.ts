// Column moments in the two parts that the codes magnify apart.
import { item, meanOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { solveLinear } from "../analysis";
import { refuseFeatures } from "../features";
import { VERTICAL_LOADS } from "../model";
import { forcesOf } from "../results";
import type { Solution } from "../solution";
import { Skyline } from "../solver/skyline";
import type { Structure } from "../solver/structure";
import type { Column } from "./columns";
import type { Storey } from "./layout";
import { pushFloor } from "./stiffness";

function floorSway({ state }: Solution, { columns }: Storey): number {
  return meanOf(columns, ({ end }) => item(state.u, 3 * end));
}

/** The floors that can sway, and their flexibility matrix, factorised. They do not depend on the loads. */
export interface Floors {
  readonly floors: readonly Storey[];
  readonly flexibility: Skyline;
}

export function* floorsOf(structure: Structure, storeys: readonly Storey[]): Work<Floors> {
  const floors = storeys.filter(
    ({ columns }) => !columns.some(({ end }) => item(structure.frame.nodes, end).held[0]),
  );
  structure.effort.foresee(floors.length * structure.work + 20 * floors.length ** 3);

  const flexibility = new Skyline(new Int32Array(floors.length));
  for (const [row, floor] of floors.entries()) {
    const state = structure.atRest();
    pushFloor(state, floor, 1);
    const pushed = yield* solveLinear(structure, state);
    for (let other = 0; other <= row; other++)
      flexibility.add(row, other, floorSway(pushed, item(floors, other)));
  }
  flexibility.factorise();
  return { floors, flexibility };
}

/**
 * The vertical loads with every floor held against sway. What is left of the whole solution is its sway part:
 * the horizontal loads, and the sway that a lean or unsymmetrical vertical loads cause.
 */
export function* withoutSway(gravity: Solution, { floors, flexibility }: Floors): Work<Solution> {
  const { structure } = gravity;
  // Floors held still over a base that slides would put its movement in both parts.
  refuseFeatures(structure.frame, ["imposedX"]);
  const restraints = Float64Array.from(floors, (floor) => -floorSway(gravity, floor));
  flexibility.solve(restraints);

  const state = structure.atRest();
  structure.load(state, VERTICAL_LOADS);
  floors.forEach((floor, index) => pushFloor(state, floor, item(restraints, index)));
  return yield* solveLinear(structure, state);
}

/** Diagram values, going up the column whichever way its members were entered. */
export function endMoments(
  { structure, state }: Solution,
  { members, start, end }: Column,
): [foot: number, head: number] {
  const [lowest, highest] = [item(members, 0), item(members, members.length - 1)];
  const [below, above] = [forcesOf(structure, state, lowest), forcesOf(structure, state, highest)];
  return [
    item(structure.frame.members, lowest).i === start ? below.Mi : 0 - below.Mj,
    item(structure.frame.members, highest).j === end ? above.Mj : 0 - above.Mi,
  ];
}
