import { STATUS as SHARED } from "../codes/rows";

/** The words of `estado`. Workbooks compare against them: they never change. */
export const STATUS = {
  ok: SHARED.computed,
  invalid: SHARED.invalid,
  noAnswer: SHARED.outside,
  agrees: "concuerda",
  differs: "difiere",
  unchecked: "sin comprobar",
} as const;
