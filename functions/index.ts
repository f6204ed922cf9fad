// The entry of functions.js: it registers the catalogue with Excel. Outside Excel it needs no global but CustomFunctions.
import type { Argument, Grid } from "./boundary/cells";
import type { CellFunction } from "./boundary/define";
import { CATALOGUE } from "./catalogue";
import { toArgument } from "./host/arguments";
import { withTrueBlanks } from "./host/empty-cells";
import { passesBlanksAsZeros } from "./host/platform";
import { toHost, type HostResult } from "./host/results";
import { announceCall } from "./host/watch";

type Outcome = Grid<HostResult> | Promise<Grid<HostResult>>;

function invoke(declared: CellFunction, received: readonly unknown[]): Outcome {
  // The invocation object follows the declared arguments, and a repeating one arrives as a list.
  const given = Object.keys(declared.parameters).map((_, index) => received[index]);
  const invocation = received[given.length] as CustomFunctions.CancelableInvocation | undefined;
  announceCall(declared.name, given);
  const repeated = declared.repeatsLast ? given.pop() : [];
  const passed = given.concat(Array.isArray(repeated) ? repeated : []).map(toArgument);

  const cancellation = { aborted: false };
  if (invocation && declared.start) invocation.onCanceled = () => (cancellation.aborted = true);
  const run = (args: readonly Argument[]): Outcome => {
    const results = declared.start?.(args, cancellation) ?? declared.call(args);
    return results instanceof Promise ? results.then(toHost) : toHost(results);
  };
  if (!passesBlanksAsZeros() || declared.repeatsLast) return run(passed);
  const args = withTrueBlanks(passed, invocation?.parameterAddresses);
  return args instanceof Promise ? args.then(run) : run(args);
}

for (const declared of CATALOGUE) {
  CustomFunctions.associate(declared.name, (...received: unknown[]) => invoke(declared, received));
}
