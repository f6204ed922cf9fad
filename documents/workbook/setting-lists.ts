// The drop-down lists of the cells that hold a code, units or options.
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { COLUMN_CODES } from "../../src/codes/editions";

export const CODE_LIST: readonly string[] = COLUMN_CODES.map(({ name }) => name);

export const UNITS_LIST: readonly string[] = UNIT_SYSTEMS.map(({ name }) => name);

/** The usual options of a column check, which every code takes. The cell takes any others as typed. */
export const CHECK_OPTIONS_LIST: readonly string[] = [
  "ejes=1",
  "cuantia=no",
  "relacion=radial",
  "despreciar=no",
];

/** The list for a cell, by the name at its left and by its own text, which must be in that list. */
export function listFor(name: unknown, text: unknown): readonly string[] | undefined {
  if (typeof name !== "string" || typeof text !== "string") return undefined;
  const list = /^(norma|code)$/i.test(name) ? CODE_LIST : /^(unidades|units)$/i.test(name) ? UNITS_LIST : [];
  return list.includes(text) ? list : undefined;
}
