const ROUNDING = 1e-12;

/** `value ≤ limit` for a positive limit, where a tie in decimals (2.35/0.47 against 5) stays a tie. */
export function atMost(value: number, limit: number): boolean {
  return value <= limit * (1 + ROUNDING);
}

/** `value ≥ limit` for a positive limit, with the same allowance. */
export function atLeast(value: number, limit: number): boolean {
  return value >= limit * (1 - ROUNDING);
}
