import { Cases } from "../boundary/cases";
import type { Argument, Grid, Result } from "../boundary/cells";
import { asCellError, finite, longTableFunction, requireOneCase } from "../boundary/define";
import type { CellFunction, Context, Description, TableResult } from "../boundary/define";
import type { Parameters, Values } from "../boundary/parameter";
import { alone, withWorkers, type Simulating } from "./drive";

interface SimulatingSpec<P extends Parameters> extends Description<P> {
  compute(values: Values<P>, context: Context): Simulating<TableResult>;
}

/** A long table function that hands its simulations to the workers, where there are any. */
export function simulatingFunction<P extends Parameters>(spec: SimulatingSpec<P>): CellFunction {
  return {
    ...longTableFunction({ ...spec, compute: (values, context) => alone(spec.compute(values, context)) }),
    start(args: readonly Argument[], cancellation, progress) {
      const cases = new Cases(spec.parameters, args);
      const refused = (error: unknown): Grid<Result> => [[asCellError(error, cases.units)]];
      try {
        requireOneCase(cases);
        if (cases.isBlank(0, 0)) return [[""]];
        const work = spec.compute(cases.read(0, 0), { units: cases.units, trace: undefined });
        return withWorkers(work, cancellation, progress).then(
          ({ table }) => table.map((row) => row.map(finite)),
          refused,
        );
      } catch (error) {
        return refused(error);
      }
    },
  };
}
