import type { Argument } from "../boundary/cells";
import type { CellFunction } from "../boundary/define";
import type { Cancellation } from "../boundary/slices";

/**
 * `account` holds the thread, and a simulation takes seconds. Simulations are remembered, so running the
 * function first, in its workers, leaves `account` little to do. Undefined when there is nothing to wait for.
 */
export function warmUp(
  declared: CellFunction,
  args: readonly Argument[],
  cancellation: Cancellation,
): Promise<unknown> | undefined {
  const started = declared.group === "reliability" ? declared.start?.(args, cancellation) : undefined;
  return started instanceof Promise ? started : undefined;
}
