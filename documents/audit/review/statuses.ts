import { STATUS } from "../../../functions/catalogue/codes/rows";

/** The words of `estado` for a row that does not pass, from the worst. A known failure goes before an unknown result. */
export const NOT_PASSING: readonly string[] = [
  STATUS.unstable,
  STATUS.stiffen,
  STATUS.fails,
  STATUS.outside,
  STATUS.incomplete,
  STATUS.invalid,
  STATUS.tension,
];

/** COLUMNA_METODOS says this of a method that does not apply. */
export const NO_RESULT = "sin resultado";
