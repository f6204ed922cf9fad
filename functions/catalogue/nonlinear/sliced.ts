// A scalar function whose cases differ a thousandfold in cost, by the options that they are given.
import type { Dimension } from "../../../src/quantity";
import { Cases } from "../../boundary/cases";
import type { Argument, Grid, Result } from "../../boundary/cells";
import { asCellError, finite, refuseSize, scalarFunction } from "../../boundary/define";
import type { CellFunction, Context, Description } from "../../boundary/define";
import type { Parameters, Values } from "../../boundary/parameter";
import { finish, inSlices, type Work } from "../../boundary/slices";

interface SlicedSpec<P extends Parameters> extends Description<P> {
  readonly returns: Dimension;
  /** Roughly, in cases of the model column with its own laws. */
  cost(values: Values<P>): number;
  compute(values: Values<P>, context: Context): number;
}

const MAX_CASES = 50_000;

/** It answers at once up to the cost of `MAX_CASES` plain cases. Past that it goes on in slices, and can be cancelled. */
export function slicedFunction<P extends Parameters>(spec: SlicedSpec<P>): CellFunction {
  function* work(args: readonly Argument[]): Work<Grid<Result>> {
    const cases = new Cases(spec.parameters, args);
    const refusal = refuseSize(cases, MAX_CASES);
    if (refusal) return [[refusal]];

    let spent = 0;
    const element = (row: number, column: number): Result => {
      if (cases.isBlank(row, column)) return "";
      try {
        const values = cases.read(row, column);
        const { units } = cases;
        spent += spec.cost(values);
        return finite(spec.compute(values, { units, trace: undefined }) / units[spec.returns].scale);
      } catch (error) {
        return asCellError(error, cases.units);
      }
    };
    const grid: Result[][] = [];
    for (let row = 0; row < cases.rows; row++) {
      const line = new Array<Result>(cases.columns);
      for (let column = 0; column < cases.columns; column++) {
        if (spent > MAX_CASES) yield row / cases.rows;
        line[column] = element(row, column);
      }
      grid.push(line);
    }
    return grid;
  }
  return {
    ...scalarFunction(spec),
    call: (args) => finish(work(args)),
    start: (args, cancellation, progress) => inSlices(work(args), cancellation, progress),
  };
}
