// Frames as the tables that the built functions take.
import { records, spill } from "../functions";

export const NODES = ["nudo", "x", "y", "apoyo"];
export const MEMBERS = ["barra", "i", "j", "E", "A", "I", "w", "Mp", "Py", "liberacion"];
export const LOADS = ["nudo", "Fx", "Fy", "M"];

/** Short rows are filled with blanks. */
export function tables(nodes, members, loads = []) {
  const padded = (header, rows) => [header, ...rows.map((row) => header.map((_, n) => row[n] ?? null))];
  return [padded(NODES, nodes), padded(MEMBERS, members), padded(LOADS, loads)];
}

export function regular(heights, spans, columns, beams, loads, base = undefined) {
  return [
    spill("GENERAR_NUDOS", heights, spans, base),
    spill("GENERAR_BARRAS", heights, spans, columns, beams),
    spill("GENERAR_CARGAS", heights, spans, ...loads),
  ];
}

export const rows = async (name, ...args) => records(await spill(name, ...args));

export async function value(name, ...args) {
  const result = await spill(name, ...args);
  expect([result.length, result[0].length]).toEqual([1, 1]);
  return result[0][0];
}

export const byId = (list, key) => Object.fromEntries(list.map((row) => [row[key], row]));
