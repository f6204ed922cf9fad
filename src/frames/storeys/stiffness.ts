// What the codes and the storey methods need of each storey: its load, its height and its lateral stiffness.
import { NoAnswer } from "../../no-answer";
import { item, maxOf, minOf, sumOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { firstOrder, solveLinear } from "../analysis";
import { HORIZONTAL_LOADS, VERTICAL_LOADS } from "../model";
import type { Solution } from "../solution";
import { forceScale } from "../solver/equilibrium";
import type { State, Structure } from "../solver/structure";
import type { Storey } from "./layout";
import { carriedBy, driftOf, NEGLIGIBLE, storeyForce } from "./measures";

export interface StoreyStiffness {
  readonly storey: Storey;
  readonly h: number;
  /** Under the vertical loads. */
  readonly P: number;
  /** Shear and first-order drift, both positive, under the horizontal loads alone. */
  readonly V: number;
  readonly drift: number;
  /** The frame's own loads give the storey no shear, so V and the drift are those of a unit force on every floor. */
  readonly isNotional: boolean;
}

/** Adds a force to the right, shared among the heads of a storey's columns. */
export function pushFloor({ loads }: State, { columns }: Storey, force: number): void {
  for (const { end } of columns) loads[3 * end] = item(loads, 3 * end) + force / columns.length;
}

/** Where columns differ in height, the one height that gives the same Σ(P/h). */
function heightOf(gravity: Solution, { columns }: Storey): number {
  const [shortest, tallest] = [minOf(columns, ({ L }) => L), maxOf(columns, ({ L }) => L)];
  if (shortest === tallest) return shortest;
  const loads = columns.map(({ members }) => Math.max(0, carriedBy(gravity, members, "P")));
  return sumOf(loads, Number) / sumOf(columns, ({ L }, index) => item(loads, index) / L) || shortest;
}

/** For each storey; undefined unless it carries shear and drifts with it. */
function swaysOf(
  lateral: Solution,
  storeys: readonly Storey[],
): ({ V: number; drift: number } | undefined)[] {
  const least = NEGLIGIBLE * forceScale(lateral.state);
  return storeys.map((storey) => {
    const [V, drift] = [storeyForce(lateral, storey, "V"), driftOf(lateral, storey)];
    return Math.abs(V) > least && drift / V > 0 ? { V: Math.abs(V), drift: Math.abs(drift) } : undefined;
  });
}

export function* stiffnessesOf(
  structure: Structure,
  storeys: readonly Storey[],
): Work<{ gravity: Solution; storeys: (StoreyStiffness | NoAnswer)[] }> {
  const gravity = yield* firstOrder(structure, VERTICAL_LOADS);
  const lateral = yield* firstOrder(structure, HORIZONTAL_LOADS);
  const own = swaysOf(lateral, storeys);
  let notional = own;
  if (own.includes(undefined)) {
    const state = structure.atRest();
    for (const storey of storeys) pushFloor(state, storey, 1);
    notional = swaysOf(yield* solveLinear(structure, state), storeys);
  }

  const measure = (storey: Storey, index: number): StoreyStiffness | NoAnswer => {
    if (storey.isIrregular) return new NoAnswer("irregularStorey", { storey: storey.id });
    const sway = own[index] ?? notional[index];
    if (!sway) return new NoAnswer("storeyDoesNotSway", { storey: storey.id });
    const P = storeyForce(gravity, storey, "P");
    return { storey, h: heightOf(gravity, storey), P, ...sway, isNotional: !own[index] };
  };
  return { gravity, storeys: storeys.map(measure) };
}
