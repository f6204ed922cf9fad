import type { CellFunction } from "../../boundary/define";

export const CODE_FUNCTIONS: readonly CellFunction[] = [];
