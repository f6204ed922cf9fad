/** A signed moment, and the formula of its magnitude in the steps. */
export type Moment = readonly [value: number, formula: string];

export type Moments = readonly [Moment, ...Moment[]];

export const NO_MOMENT: Moment = [0, "0"];
