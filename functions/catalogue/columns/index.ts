import type { CellFunction } from "../../boundary/define";
import { DIRECTRIZ, DIRECTRIZ_MU } from "../directrix";

export const COLUMN_FUNCTIONS: readonly CellFunction[] = [DIRECTRIZ_MU, DIRECTRIZ];
