import { ABROAD_FUNCTIONS } from "./japan-new-zealand";
import { CANTILEVER_FUNCTIONS } from "./cantilever";
import { FAMILY_FUNCTIONS } from "./families";
import { PIER_FUNCTIONS } from "./piers";

export const CRITERIA_FUNCTIONS = [
  ...ABROAD_FUNCTIONS,
  ...PIER_FUNCTIONS,
  ...CANTILEVER_FUNCTIONS,
  ...FAMILY_FUNCTIONS,
];
