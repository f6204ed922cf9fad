import { Effort, MOST_UNPAUSED } from "../../../src/frames/effort";
import type { Trace } from "../../../src/trace";
import { Cases } from "../../boundary/cases";
import type { Argument, Grid, Result } from "../../boundary/cells";
import {
  accountOf,
  asCellError,
  finite,
  refuseSize,
  type CellFunction,
  type Description,
} from "../../boundary/define";
import type { Parameters, Values } from "../../boundary/parameter";
import { finish, inSlices, type Work } from "../../boundary/slices";
import type { UnitSystem } from "../../boundary/units";

interface LongScalarSpec<P extends Parameters> extends Description<P> {
  readonly maxCases: number;
  /** A number without dimension. */
  compute(values: Values<P>, units: UnitSystem, effort: Effort, trace?: Trace): Work<number>;
}

/** A function that spills over ranges, where each case is a frame to analyse. */
export function frameByFrameFunction<P extends Parameters>(spec: LongScalarSpec<P>): CellFunction {
  function* work(args: readonly Argument[]): Work<Grid<Result>> {
    const cases = new Cases(spec.parameters, args);
    const refusal = refuseSize(cases, spec.maxCases);
    if (refusal) return [[refusal]];
    const effort = new Effort(Infinity);
    const grid: Result[][] = [];
    for (let row = 0; row < cases.rows; row++) {
      const line: Result[] = [];
      for (let column = 0; column < cases.columns; column++) {
        try {
          const isBlank = cases.isBlank(row, column);
          line.push(isBlank ? "" : finite(yield* spec.compute(cases.read(row, column), cases.units, effort)));
        } catch (error) {
          line.push(asCellError(error, cases.units));
        }
      }
      grid.push(line);
    }
    return grid;
  }
  return {
    ...spec,
    account: (args) =>
      accountOf(spec.parameters, args, (values, { units, trace }) =>
        finite(finish(spec.compute(values, units, new Effort(MOST_UNPAUSED), trace))),
      ),
    call: (args) => finish(work(args)),
    start: (args, cancellation, progress) => inSlices(work(args), cancellation, progress),
  };
}
