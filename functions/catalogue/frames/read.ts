// From the three tables to a frame whose parts all refer to one another.
import { item } from "../../../src/numerics/lists";
import { COINCIDENT, extentOf, lengthOf } from "../../../src/frames/model";
import type { Frame, FrameNode, Id, Member, NodalLoad } from "../../../src/frames/model";
import { badInput, CellError, MAX_MESSAGE, quoted } from "../../boundary/cells";
import type { Parameters } from "../../boundary/parameter";
import { CONSISTENT } from "../../boundary/units";
import { LANGUAGES, type Text } from "../../language";
import { labelKey, type Table } from "../../tables/table";
import type { LOAD_COLUMNS, MEMBER_COLUMNS, NODE_COLUMNS, SIZE_COLUMNS, STRENGTH_COLUMNS } from "./tables";
import { refuseUnread, SUSPECTS } from "./unread";

export const MAX_NODES = 20_000;
export const MAX_MEMBERS = 40_000;

type AllMemberColumns = typeof MEMBER_COLUMNS & typeof STRENGTH_COLUMNS & typeof SIZE_COLUMNS;

export interface FrameTables {
  readonly nudos: Table<typeof NODE_COLUMNS>;
  readonly barras: Pick<Table<typeof MEMBER_COLUMNS>, "size" | "otherColumns">;
  readonly cargas: Table<typeof LOAD_COLUMNS>;
}

export interface FrameInput {
  readonly frame: Frame;
  /** For each row of the table, its position among the nodes or the members; undefined for a blank row. */
  readonly nodeRows: readonly (number | undefined)[];
  readonly memberRows: readonly (number | undefined)[];
  /** Refuses an unknown node. */
  nodeNamed(id: Id, key: string): number;
}

/** Reads each row that is not blank. A refusal says which table and which row, by its label where it has one. */
export function eachRow<P extends Parameters, T>(
  name: string,
  rows: Table<P>,
  key: (keyof P & string) | undefined,
  read: (row: number) => T,
): { items: T[]; positions: (number | undefined)[] } {
  const items: T[] = [];
  const positions: (number | undefined)[] = [];
  for (let row = 0; row < rows.size; row++) {
    try {
      positions.push(rows.isBlank(row) ? undefined : items.push(read(row)) - 1);
    } catch (error) {
      if (!(error instanceof CellError) || !error.message) throw error;
      const { message } = error;
      const id = key === undefined ? null : rows.cell(row, key);
      const line = (rows.sourceOf(row, item(rows.keys, 0))?.row ?? row) + 1;
      const labelled = typeof id === "object" ? undefined : `${key} ${quoted(id)}`;
      const place = {
        es: `En ${name}, ${labelled ?? `fila ${line}`}`,
        en: `In ${name}, ${labelled ?? `row ${line}`}`,
      };
      const [es = "", en = ""] = LANGUAGES.map((each) =>
        `${place[each]}: ${message[each]}`.slice(0, MAX_MESSAGE),
      );
      throw new CellError(error.code, { es, en });
    }
  }
  return { items, positions };
}

/** As `labelKey`, without turning each number into text. */
function keyOf(id: Id): Id {
  if (typeof id === "number") return id;
  const key = /^[!-~]+$/.test(id) ? id : labelKey(id);
  return key.charCodeAt(0) <= "9".charCodeAt(0) && String(Number(key)) === key ? Number(key) : key;
}

const REPEATED: Text = { es: "el nombre se repite.", en: "the name is repeated." };

function requireSize(name: string, count: number, most: number): void {
  if (count === 0)
    throw badInput({ es: `La tabla ${name} no tiene filas.`, en: `The table ${name} has no rows.` });
  if (count <= most) return;
  throw badInput({
    es: `La tabla ${name} tiene ${count} filas y el máximo es ${most}.`,
    en: `The table ${name} has ${count} rows and the most is ${most}.`,
  });
}

function readMembers(
  barras: Table<AllMemberColumns>,
  nodes: readonly FrameNode[],
  nodeNamed: FrameInput["nodeNamed"],
): { items: Member[]; positions: (number | undefined)[] } {
  const shortest = COINCIDENT * extentOf(nodes).size;
  const names = new Set<Id>();
  const [hasMp, hasPy, hasDepth] = (["Mp", "Py", "h"] as const).map((key) => barras.has(key));
  return eachRow("barras", barras, "barra", (row): Member => {
    const id = barras.read(row, "barra", CONSISTENT);
    if (names.has(keyOf(id))) throw badInput(REPEATED);
    names.add(keyOf(id));
    const released = barras.read(row, "liberacion", CONSISTENT);
    const member = {
      id,
      i: nodeNamed(barras.read(row, "i", CONSISTENT), "i"),
      j: nodeNamed(barras.read(row, "j", CONSISTENT), "j"),
      E: barras.read(row, "E", CONSISTENT),
      A: barras.read(row, "A", CONSISTENT),
      I: barras.read(row, "I", CONSISTENT),
      w: barras.read(row, "w", CONSISTENT),
      Mp: (hasMp ? barras.read(row, "Mp", CONSISTENT) : undefined) ?? Infinity,
      Py: (hasPy ? barras.read(row, "Py", CONSISTENT) : undefined) ?? Infinity,
      releasedI: released[0],
      releasedJ: released[1],
      depth: hasDepth ? barras.read(row, "h", CONSISTENT) : undefined,
    };
    if (lengthOf(nodes, member) > shortest) return member;
    throw badInput({
      es: "su longitud es cero: sus dos nudos están en el mismo punto.",
      en: "its length is zero: its two nodes are at the same point.",
    });
  });
}

function requireJoined(nodes: readonly FrameNode[], members: readonly Member[]): void {
  const isJoined = new Uint8Array(nodes.length);
  for (const { i, j } of members) isJoined[i] = isJoined[j] = 1;
  const loose = nodes[isJoined.indexOf(0)];
  if (!loose) return;
  throw badInput({
    es: `El nudo ${quoted(loose.id)} está suelto: ninguna barra llega a él.`,
    en: `Node ${quoted(loose.id)} is loose: no member reaches it.`,
  });
}

function requireAllRead({ nudos, barras, cargas }: FrameTables): void {
  const [ofNodes, ofLoads] = [nudos.otherColumns(), cargas.otherColumns()];
  // One range may serve as both nudos and cargas. Each then has the other's columns.
  const isShared =
    nudos.size === cargas.size &&
    (["x", "y"] as const).some((key) =>
      ofLoads.some(({ place }) => place.column === nudos.sourceOf(0, key)?.column),
    ) &&
    ofNodes.some(({ place }) => cargas.keys.some((key) => cargas.sourceOf(0, key)?.column === place.column));
  refuseUnread("nudos", ofNodes, SUSPECTS.supports, ...(isShared ? [] : [SUSPECTS.nodalLoads]));
  refuseUnread("barras", barras.otherColumns(), SUSPECTS.members);
  refuseUnread("cargas", ofLoads, SUSPECTS.nodalLoads, SUSPECTS.loadsOnMembers, SUSPECTS.supports);
}

export function readFrame({ nudos, barras, cargas }: FrameTables, lean: number = 0): FrameInput {
  requireAllRead({ nudos, barras, cargas });
  requireSize("nudos", nudos.size, MAX_NODES);
  requireSize("barras", barras.size, MAX_MEMBERS);
  const places = new Map<Id, number>();
  const nodes = eachRow("nudos", nudos, "nudo", (row): FrameNode => {
    const id = nudos.read(row, "nudo", CONSISTENT);
    if (places.size === places.set(keyOf(id), places.size).size) throw badInput(REPEATED);
    const [x, y] = [nudos.read(row, "x", CONSISTENT), nudos.read(row, "y", CONSISTENT)];
    return { id, x, y, held: nudos.read(row, "apoyo", CONSISTENT) };
  });
  const nodeNamed = (id: Id, key: string): number => {
    const place = places.get(keyOf(id));
    if (place !== undefined) return place;
    const given = `${key} = ${quoted(id)}`;
    throw badInput({ es: `${given} no está en la tabla nudos.`, en: `${given} is not in the table nudos.` });
  };

  // A function's table has some of the optional columns; `has` is false for the rest.
  const members = readMembers(barras as Table<AllMemberColumns>, nodes.items, nodeNamed);
  requireJoined(nodes.items, members.items);
  const loads = eachRow("cargas", cargas, undefined, (row): NodalLoad => ({
    node: nodeNamed(cargas.read(row, "nudo", CONSISTENT), "nudo"),
    Fx: cargas.read(row, "Fx", CONSISTENT),
    Fy: cargas.read(row, "Fy", CONSISTENT),
    M: cargas.read(row, "M", CONSISTENT),
  }));
  if (loads.items.length > 0 && cargas.keys.length === 1) {
    throw badInput({
      es: "La tabla cargas no tiene Fx, Fy ni M.",
      en: "The table cargas has no Fx, Fy or M.",
    });
  }
  return {
    frame: { nodes: nodes.items, members: members.items, loads: loads.items, lean },
    nodeRows: nodes.positions,
    memberRows: members.positions,
    nodeNamed,
  };
}
