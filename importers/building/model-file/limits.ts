// The most that a model may hold. The size of its file is limited where the file is read.
import { Problem } from "../../../functions/message";

export const LIMITS = {
  storeys: { most: 1000, es: "pisos", en: "storeys" },
  joints: { most: 300_000, es: "nudos", en: "joints" },
  members: { most: 200_000, es: "barras", en: "frame members" },
  panels: { most: 200_000, es: "muros y losas", en: "walls and slabs" },
  cases: { most: 5000, es: "casos de carga", en: "load cases" },
  combinations: { most: 5000, es: "combinaciones", en: "combinations" },
  corners: { most: 1000, es: "vértices en un contorno", en: "corners in one outline" },
  record: { most: 100_000, es: "caracteres en un registro", en: "characters in one record" },
} as const;

/** In newtons and millimetres. Nothing real comes near it, and products of such numbers stay finite. */
export const LARGEST_NUMBER = 1e30;

/** A size, area or strength below this is none: its powers would round to 0. */
export const SMALLEST_POSITIVE = 1e-9;

export function requireWithin(limit: keyof typeof LIMITS, count: number): void {
  const { most, es, en } = LIMITS[limit];
  if (count > most)
    throw new Problem({
      es: `El modelo pasa del límite de ${most} ${es}.`,
      en: `The model is past the limit of ${most} ${en}.`,
    });
}
