// Columns of a frame's tables that the analysis does not read, and whose loss would change its result.
import { badInput } from "../../boundary/cells";
import { inTable, unreadColumn } from "../../tables/messages";
import { nameOf, readingsOf } from "../../boundary/names";
import { beginnings } from "../../tables/near";
import type { OtherColumn } from "../../tables/table";
import { parseUnit } from "../../boundary/unit-labels";

export interface Suspects {
  readonly names: ReadonlySet<string>;
  /** The powers of length that, in a header's unit of force, mark a load: 0 for kN, 1 for kN·m, −1 for kN/m. */
  readonly lengthPowers: readonly number[];
}

const suspects = (lengthPowers: readonly number[], ...lists: string[]): Suspects => ({
  names: new Set(lists.flatMap((list) => list.split(", ")).map(nameOf)),
  lengthPowers,
});

const ANY_LOAD = "peso, peso propio, pp, weight, self weight, carga, cargas, load, loads, fuerza, force";
const LOAD_CASES = "CM, CV, muerta, viva, dead, live, sismo, viento, wind";
const LINE_LOADS = "w, wx, wy, wz, wu, wD, wL, w1, w2, wi, wj, q, qx, qy, qz, qu";
const POINT_LOADS = "F, Fx, Fy, Fz, Fh, Fv, P, Px, Pz, Pu";

export const SUSPECTS = {
  supports: suspects(
    [-1],
    "k, kx, ky, kz, kr, kh, kv, ktheta, resorte, spring, rigidez, stiffness",
    "dx, dy, dz, dr, asentamiento, asiento, settlement",
  ),
  nodalLoads: suspects(
    [0, 1, -1],
    ...[ANY_LOAD, LOAD_CASES, LINE_LOADS, POINT_LOADS],
    "Py, N, Nu, axial, H, V, Vx, Vy, M, Mx, My, Mz, Mu, momento, moment",
  ),
  loadsOnMembers: suspects(
    [],
    "barra, member, miembro, elemento, element, a, b, a1, a2, desde, hasta, from, to, distancia, distance",
  ),
  members: suspects(
    [-1],
    ...[ANY_LOAD, LOAD_CASES, LINE_LOADS, "F, Fx, P, Px"],
    "GAv, GA, GAs, Av, rigido, rigido_i, rigido_j, rigid, rigid_i, rigid_j, offset, offset_i, offset_j",
  ),
};

function isSuspect(header: string, { names, lengthPowers }: Suspects): boolean {
  const readings = readingsOf(header);
  // One letter begins too many other headers: "N.º", "A eje".
  const starts = beginnings(header).filter((start) => start.length > 1 || /^[wq]$/.test(start));
  if ([...readings.map(({ name }) => name), ...starts].some((name) => names.has(name))) return true;
  return readings.some(({ unit }) => {
    const parsed = unit === undefined ? undefined : parseUnit(unit);
    return parsed?.force === 1 && lengthPowers.includes(parsed.length);
  });
}

/** A header that starts with # opts out. */
export function refuseUnread(table: string, others: readonly OtherColumn[], ...kinds: Suspects[]): void {
  const found = others.find(
    ({ header }) => !header.trim().startsWith("#") && kinds.some((kind) => isSuspect(header.trim(), kind)),
  );
  if (found) throw badInput(inTable(table, unreadColumn(found.header, found.place)));
}
