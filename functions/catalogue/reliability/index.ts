import type { CellFunction } from "../../boundary/define";

export const RELIABILITY_FUNCTIONS: readonly CellFunction[] = [];
