import type { CellFunction } from "../../boundary/define";

export const FRAME_FUNCTIONS: readonly CellFunction[] = [];
