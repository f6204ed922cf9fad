// Interaction diagrams of first-order moment against axial load.
import { NoAnswer } from "../no-answer";
import type { Column, Mode } from "./column";
import { topLoad } from "./largest-load";
import { columnStrength, smallestMoment } from "./strength";

export interface InteractionPoint {
  readonly N: number;
  readonly M1: number;
  readonly smallest: number;
  /** At the section that governs, with second-order effects. */
  readonly M: number;
  readonly mode: Mode;
}

export const INTERACTION_POINTS = 25;

/** The loads of a diagram, from zero to the largest that the column carries. */
export function interactionLoads(column: Column): number[] {
  const top = topLoad(column);
  return Array.from({ length: INTERACTION_POINTS }, (_, i) => top * (i / (INTERACTION_POINTS - 1)));
}

/** With Le = 0 and ea = 0 it is a point of the section's own diagram, by exhaustion. */
export function interactionPoint(column: Column, N: number): InteractionPoint | NoAnswer {
  try {
    const range = columnStrength({ ...column, N });
    return { N, M1: range.largest, smallest: smallestMoment(range), M: range.state.M, mode: range.mode };
  } catch (error) {
    if (error instanceof NoAnswer) return error;
    throw error;
  }
}
