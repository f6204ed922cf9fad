// From the three tables to a frame whose parts all refer to one another.
import { combine, type CasedFrame, type Combination } from "../../../src/frames/load-cases";
import { COINCIDENT, extentOf, lengthOf } from "../../../src/frames/model";
import { traceCombination } from "../../../src/frames/steps/elastic";
import type { Frame, FrameNode, Id, Member } from "../../../src/frames/model";
import type { Trace } from "../../../src/trace";
import { badInput, quoted } from "../../boundary/cells";
import type { Values } from "../../boundary/parameter";
import { CONSISTENT } from "../../boundary/units";
import type { Text } from "../../language";
import { labelKey, type OtherColumn, type Table, type TableColumn } from "../../tables/table";
import { caseKey, parseCombination } from "./combination";
import { eachRow } from "./each-row";
import { Places } from "./places";
import { notIn, readLoads } from "./read-loads";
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

export interface FrameModel {
  readonly cased: CasedFrame;
  /** The load cases, as each was first typed. */
  readonly cases: readonly string[];
  /** Refuses a text that is not a combination of those cases. */
  combinationOf(text: Id): Combination;
  /** For each row of the table, its position among the nodes or the members; undefined for a blank row. */
  readonly nodeRows: readonly (number | undefined)[];
  readonly memberRows: readonly (number | undefined)[];
  /** Refuses an unknown node. */
  nodeNamed(id: Id, key: string): number;
}

export interface FrameInput extends FrameModel {
  /** Under the combination asked for, or else under all its loads. */
  readonly frame: Frame;
}

export interface FrameOptions {
  readonly desplome?: number;
  readonly combinacion?: Id | undefined;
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

/** The least share of a member that its rigid zones must leave. */
const LEAST_FLEXIBLE = 1e-3;

function withSoundZones(member: Member, L: number): Member {
  const rigid = (member.rigidI ?? 0) + (member.rigidJ ?? 0);
  if (rigid <= (1 - LEAST_FLEXIBLE) * L) return member;
  throw badInput({
    es: `rigido_i + rigido_j = ${quoted(rigid)} debe ser menor que su longitud, ${quoted(L)}.`,
    en: `rigido_i + rigido_j = ${quoted(rigid)} must be less than its length, ${quoted(L)}.`,
  });
}

const SPRINGS = ["kx", "ky", "kr"] as const;
const IMPOSED = ["dx", "dy"] as const;

function withGround(
  node: FrameNode,
  read: (key: (typeof SPRINGS | typeof IMPOSED)[number]) => number,
): FrameNode {
  const springs = [read("kx"), read("ky"), read("kr")] as const;
  const imposed = [read("dx"), read("dy")] as const;
  const idle = SPRINGS.find((_, freedom) => springs[freedom] && node.held[freedom]);
  if (idle) {
    throw badInput({
      es: `el resorte ${idle} no trabajaría, porque apoyo sujeta ${idle[1]}. Deje en apoyo solo los otros grados, entre x, y, r.`,
      en: `the spring ${idle} would do nothing, since apoyo holds ${idle[1]}. Leave in apoyo only the other freedoms, among x, y, r.`,
    });
  }
  const loose = IMPOSED.find((_, freedom) => imposed[freedom] && !node.held[freedom]);
  if (loose) {
    throw badInput({
      es: `${loose} mueve un apoyo, y apoyo no sujeta ${loose[1]} en este nudo.`,
      en: `${loose} moves a support, and apoyo does not hold ${loose[1]} at this node.`,
    });
  }
  return {
    ...node,
    springs: springs.some(Boolean) ? springs : undefined,
    imposed: imposed.some(Boolean) ? imposed : undefined,
  };
}

type MemberColumns = { [K in keyof AllMemberColumns]: TableColumn<Values<AllMemberColumns>[K]> };

/** Those that the table has, which include the required ones. */
function columnsOf(
  barras: Table<AllMemberColumns>,
): Partial<MemberColumns> & Pick<MemberColumns, "barra" | "i" | "j" | "E" | "A" | "I"> {
  return Object.fromEntries(barras.keys.map((key) => [key, barras.column(key)])) as MemberColumns;
}

function readMembers(
  barras: Table<AllMemberColumns>,
  nodes: readonly FrameNode[],
  nodeNamed: FrameInput["nodeNamed"],
  places: Places,
): { items: Member[]; positions: (number | undefined)[] } {
  const shortest = COINCIDENT * extentOf(nodes).size;
  const { barra, i, j, E, A, I, w, liberacion, wx, GAv, rigido_i, rigido_j, Mp, Py, h } = columnsOf(barras);
  return eachRow("barras", barras, "barra", (row): Member => {
    const id = barra.read(row, CONSISTENT);
    if (!places.add(id)) throw badInput(REPEATED);
    const released = liberacion?.read(row, CONSISTENT);
    const member = {
      id,
      i: nodeNamed(i.read(row, CONSISTENT), "i"),
      j: nodeNamed(j.read(row, CONSISTENT), "j"),
      E: E.read(row, CONSISTENT),
      A: A.read(row, CONSISTENT),
      I: I.read(row, CONSISTENT),
      w: w?.read(row, CONSISTENT) ?? 0,
      wx: wx?.read(row, CONSISTENT) ?? 0,
      GAv: GAv?.read(row, CONSISTENT),
      rigidI: rigido_i?.read(row, CONSISTENT) ?? 0,
      rigidJ: rigido_j?.read(row, CONSISTENT) ?? 0,
      Mp: Mp?.read(row, CONSISTENT) ?? Infinity,
      Py: Py?.read(row, CONSISTENT) ?? Infinity,
      releasedI: released?.[0] ?? false,
      releasedJ: released?.[1] ?? false,
      depth: h?.read(row, CONSISTENT),
    };
    const L = lengthOf(nodes, member);
    if (L > shortest) return withSoundZones(member, L);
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
  const isOfNodes = ({ place }: OtherColumn): boolean =>
    isShared && nudos.keys.some((key) => nudos.sourceOf(0, key)?.column === place.column);
  refuseUnread(
    "cargas",
    ofLoads.filter((column) => !isOfNodes(column)),
    SUSPECTS.nodalLoads,
    SUSPECTS.loadsOnMembers,
    SUSPECTS.supports,
  );
}

export function readModel({ nudos, barras, cargas }: FrameTables, lean: number = 0): FrameModel {
  requireAllRead({ nudos, barras, cargas });
  requireSize("nudos", nudos.size, MAX_NODES);
  requireSize("barras", barras.size, MAX_MEMBERS);
  const places = new Places();
  const hasGround = [...SPRINGS, ...IMPOSED].some((key) => nudos.has(key));
  const [nudo, x, y, apoyo] = [
    nudos.column("nudo"),
    nudos.column("x"),
    nudos.column("y"),
    nudos.column("apoyo"),
  ];
  const nodes = eachRow("nudos", nudos, "nudo", (row): FrameNode => {
    const id = nudo.read(row, CONSISTENT);
    if (!places.add(id)) throw badInput(REPEATED);
    const node = {
      id,
      x: x.read(row, CONSISTENT),
      y: y.read(row, CONSISTENT),
      held: apoyo.read(row, CONSISTENT),
    };
    return hasGround ? withGround(node, (key) => nudos.read(row, key, CONSISTENT)) : node;
  });
  const nodeNamed = (id: Id, key: string): number => {
    const place = places.of(id);
    if (place !== undefined) return place;
    throw notIn("nudos", key, id);
  };

  // A function's table has some of the optional columns; `has` is false for the rest.
  const memberTable = barras as Table<AllMemberColumns>;
  const memberPlaces = new Places();
  const members = readMembers(memberTable, nodes.items, nodeNamed, memberPlaces);
  requireJoined(nodes.items, members.items);
  const frame = { nodes: nodes.items, members: members.items, loads: [], lean };

  const names = new Map<string, string>();
  const caseNamed = (id: Id | undefined): string | undefined => {
    if (id === undefined) return undefined;
    const key = caseKey(id);
    return names.get(key) ?? names.set(key, labelKey(id)).get(key);
  };
  const { loads, requireCases } = readLoads(cargas, frame, {
    node: (id) => places.of(id),
    member: (id) => memberPlaces.of(id),
    caseNamed,
  });
  const memberCases = memberTable.has("caso")
    ? eachRow("barras", memberTable, "barra", (row) => caseNamed(memberTable.read(row, "caso", CONSISTENT)))
        .items
    : [];
  const cases = [...names.values()];
  return {
    cased: { frame, memberCases, loads },
    cases,
    combinationOf(text) {
      const combination = parseCombination(text, cases);
      requireCases();
      return combination;
    },
    nodeRows: nodes.positions,
    memberRows: members.positions,
    nodeNamed,
  };
}

export function readFrame(
  tables: FrameTables,
  { desplome, combinacion }: FrameOptions = {},
  trace?: Trace,
): FrameInput {
  const model = readModel(tables, desplome);
  const combination = combinacion === undefined ? undefined : model.combinationOf(combinacion);
  if (combination && trace) traceCombination(combination, trace);
  return Object.assign(model, { frame: combine(model.cased, combination) });
}
