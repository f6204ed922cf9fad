import type { Message } from "../../../functions/message";
import type { Area } from "../../../functions/boundary/address";

/** A reason not to rely on a formula's results, which its own cells do not show. */
export interface Caveat {
  /** `stale`: its table has outgrown its range. `factor`: its stability index lacks the behaviour factor. */
  readonly kind: "stale" | "factor";
  /** The cells left out, or the formula that gives the index. */
  readonly area: Area;
  readonly message: Message;
}

/** What two caveats that say the same have in common. */
export function keyOf({ message }: Caveat): string {
  return JSON.stringify([message.text.en, message.values]);
}

export function distinctCaveats(caveats: readonly Caveat[]): Caveat[] {
  return [...new Map(caveats.map((caveat) => [keyOf(caveat), caveat])).values()];
}
