/** A signed moment, and the formula of its magnitude in the steps. */
export type Moment = readonly [value: number, formula: string];

export type Moments = readonly [Moment, ...Moment[]];

export const NO_MOMENT: Moment = [0, "0"];

/** Its formula with its sign. */
export const signed = ([value, formula]: Moment): string => (value < 0 ? `(−${formula})` : `(${formula})`);

/** In the plane of h, and in the plane of b. */
export interface MomentPair {
  readonly M: number;
  readonly My: number;
}

export const ORIGIN: MomentPair = { M: 0, My: 0 };
