// A scalar function whose cases differ a thousandfold in cost, by the options that they are given.
import type { Work } from "../../../src/numerics/work";
import {
  longScalarFunction,
  type CellFunction,
  type Context,
  type ScalarDescription,
} from "../../boundary/define";
import type { Parameters, Values } from "../../boundary/parameter";

interface SlicedSpec<P extends Parameters> extends ScalarDescription<P> {
  /** Roughly, in cases of the model column with its own laws. */
  cost(values: Values<P>): number;
  compute(values: Values<P>, context: Context): number;
}

const MAX_CASES = 50_000;

/** It answers at once up to the cost of `MAX_CASES` plain cases. Past that it goes on in slices, and can be cancelled. */
export function slicedFunction<P extends Parameters>(spec: SlicedSpec<P>): CellFunction {
  function* afterPause(values: Values<P>, context: Context): Work<number> {
    yield 0;
    return spec.compute(values, context);
  }
  const solver = (): ((values: Values<P>, context: Context) => number | Work<number>) => {
    let spent = 0;
    return (values, context) => {
      const isLate = spent > MAX_CASES;
      spent += spec.cost(values);
      return isLate ? afterPause(values, context) : spec.compute(values, context);
    };
  };
  return longScalarFunction({ ...spec, maxCases: MAX_CASES, solver });
}
