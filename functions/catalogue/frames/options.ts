// The options that several frame functions take, and the work that one call may do.
import { Effort, MOST_UNPAUSED } from "../../../src/frames/effort";
import type { Order } from "../../../src/frames/model";
import { choice } from "../../boundary/choices";
import type { Context } from "../../boundary/define";
import { optional, withDefault } from "../../boundary/parameter";
import { quantity, type Bounds } from "../../boundary/quantities";
import { label } from "../../tables/table";

export const orden = withDefault<Order>(
  choice<Order>({ 1: 1, 2: 2 }, { es: "Orden del análisis.", en: "Order of the analysis." }),
  2,
);

const MAX_LEAN = 0.1;

export const LEAN: Bounds = {
  allowed: {
    es: `Debe ser un número de −${MAX_LEAN} a ${MAX_LEAN}, como 0.002 para 1/500.`,
    en: `It must be a number from −${MAX_LEAN} to ${MAX_LEAN}, such as 0.002 for 1/500.`,
  },
  holds: (value) => Math.abs(value) <= MAX_LEAN,
};

export const desplome = withDefault(
  quantity("none", LEAN, {
    es: "Desplome inicial Δ/h, hacia la derecha.",
    en: "Initial lean Δ/h, to the right.",
  }),
  0,
);

export const combinacion = optional(
  label({
    es: "Combinación de los casos de cargas, como 1.2D+1.6L o 1.1(CM+CV-S); sin ella se suman todas las filas. La w de barras sin caso y los dx, dy entran con factor 1.",
    en: "Combination of the cases of cargas, such as 1.2D+1.6L or 1.1(D+L-E); without it all rows add up. A w of barras with no caso, and dx and dy, enter with a factor of 1.",
  }),
);

export const nudo = optional(
  label({
    es: "Nudo cuyo desplazamiento se sigue; por omisión, el más alto de la izquierda.",
    en: "Node whose sway is followed; by default the highest, on the left.",
  }),
);

/** MEMORIA cannot pause, so it is allowed less work. */
export function effortFor({ trace }: Context): Effort {
  return new Effort(trace ? MOST_UNPAUSED : undefined);
}
