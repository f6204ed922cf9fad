// Two ways to get the P-Δ effect out of a first-order analysis. Neither sees the bowing of the columns.
import { NoAnswer } from "../../no-answer";
import { item, maxOf, sumOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { firstOrder, solveLinear } from "../analysis";
import { ALL_LOADS, type Member } from "../model";
import type { Solution } from "../solution";
import { Structure } from "../solver/structure";
import type { Layout } from "../storeys/layout";
import { carriedBy, columnDrift } from "../storeys/measures";
import type { StoreyStiffness } from "../storeys/stiffness";
import { nixonArea } from "./storey-formulas";

export const ITERATIVE = "P-Δ iterativo; Carga máxima de marcos de acero";

const MAX_CYCLES = 1000;
const SETTLED = 1e-10;
/** Drifts this many times those of first order will not settle. */
const RUNAWAY = 1e4;

export interface Iterated {
  readonly solution: Solution;
  /** The fictitious shear of each storey, λ·Σ(P·Δ/h). */
  readonly shears: readonly number[];
  readonly cycles: number;
  /** The largest change of a column's drift in the last cycle. */
  readonly change: number;
}

/** Adds each column's λ·P·Δ/h as a pair of lateral forces, and analyses again until they settle. */
export function* iteratePDelta(linear: Solution, { storeys }: Layout, λ: number): Work<Iterated> {
  const { structure } = linear;
  const columns = storeys.flatMap((storey) => storey.columns);
  const weights = new Map(
    columns.map((column) => [column, (λ * carriedBy(linear, column.members, "P")) / column.L]),
  );
  const largest = maxOf(columns, (column) => Math.abs(columnDrift(linear, column)));
  const rounding =
    1e-13 * linear.state.u.reduce((most, u, n) => (n % 3 === 2 ? most : Math.max(most, Math.abs(u))), 0);

  let solution = linear;
  for (let cycles = 1; cycles <= MAX_CYCLES; cycles++) {
    const last = solution;
    const shearOf = (column: (typeof columns)[number]): number =>
      (weights.get(column) ?? 0) * columnDrift(last, column);
    const state = structure.atRest();
    structure.load(state, ALL_LOADS);
    for (const column of columns) {
      state.loads[3 * column.end] = item(state.loads, 3 * column.end) + shearOf(column);
      state.loads[3 * column.start] = item(state.loads, 3 * column.start) - shearOf(column);
    }
    const next = (solution = yield* solveLinear(structure, state));
    const change = maxOf(columns, (column) =>
      Math.abs(columnDrift(next, column) - columnDrift(last, column)),
    );
    if (change <= SETTLED * largest + rounding) {
      return { solution, shears: storeys.map((storey) => sumOf(storey.columns, shearOf)), cycles, change };
    }
    if (change > RUNAWAY * (largest + rounding)) break;
  }
  throw new NoAnswer("driftsDoNotSettle");
}

/**
 * A first-order analysis with a diagonal of negative area in each storey. It crosses the whole width, since the
 * flatter it is, the less the shortening of the columns strains it.
 */
export function* withNixonDiagonals(
  { frame, effort }: Structure,
  storeys: readonly StoreyStiffness[],
): Work<Solution> {
  const diagonals = storeys.map(({ storey: { id, columns }, P, h }): Member => {
    const [first, last] = [item(columns, 0), item(columns, columns.length - 1)];
    if (first === last) throw new NoAnswer("noBayForDiagonal", { storey: id });
    const [from, to] = [item(frame.nodes, first.start), item(frame.nodes, last.end)];
    const { E, I } = item(frame.members, item(first.members, 0));
    const rise = to.y - from.y;
    const A = nixonArea((P * rise) / h, rise, to.x - from.x + frame.lean * rise, E);
    return {
      id,
      i: first.start,
      j: last.end,
      E,
      A,
      I,
      w: 0,
      Mp: Infinity,
      Py: Infinity,
      releasedI: true,
      releasedJ: true,
    };
  });
  try {
    return yield* firstOrder(new Structure({ ...frame, members: [...frame.members, ...diagonals] }, effort));
  } catch (error) {
    throw error instanceof NoAnswer && error.reason === "illConditioned"
      ? new NoAnswer("driftsDoNotSettle")
      : error;
  }
}
