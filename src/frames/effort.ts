import { NoAnswer } from "../no-answer";
import type { Work } from "../numerics/work";

// In multiplications of the factorisation, which take about a nanosecond each.
const FIRST_PAUSE = 1.5e8;
const BETWEEN_PAUSES = 1e7;
const MOST = 6e10;

/** For work that cannot pause, since Excel restarts an add-in that holds its thread for five seconds. */
export const MOST_UNPAUSED = 2e9;

/** Counts the work of one call. Ordinary frames finish before the first pause, so their results come at once. */
export class Effort {
  private spent = 0;
  private pauseAt = FIRST_PAUSE;

  constructor(private readonly most: number = MOST) {}

  get share(): number {
    return this.spent / (this.spent + MOST_UNPAUSED);
  }

  /** Whether it is time to pause. */
  spend(work: number): boolean {
    this.spent += work;
    if (this.spent < this.pauseAt) return false;
    this.foresee(0);
    this.pauseAt = this.spent + BETWEEN_PAUSES;
    return true;
  }

  /** Refuses at once what could not finish. */
  foresee(work: number): void {
    if (this.spent + work <= this.most) return;
    throw new NoAnswer(this.most === MOST_UNPAUSED ? "frameTooLongToExplain" : "frameTooLong");
  }
}

/** One case among many: its refusal is its result, unless only explaining it is too long. */
export function* attemptWork<T>(task: Work<T>): Work<T | NoAnswer> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof NoAnswer && error.reason !== "frameTooLongToExplain") return error;
    throw error;
  }
}
