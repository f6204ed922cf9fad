// The rows of cargas: at nodes or on members, each of a load case.
import type { CaseLoad } from "../../../src/frames/load-cases";
import { lengthOf, type Frame, type Id } from "../../../src/frames/model";
import { item } from "../../../src/numerics/lists";
import { badInput, quoted, type CellError } from "../../boundary/cells";
import { missing } from "../../boundary/parameter";
import { CONSISTENT } from "../../boundary/units";
import type { Text } from "../../language";
import type { Table } from "../../tables/table";
import { eachRow } from "./each-row";
import type { LOAD_COLUMNS } from "./tables";

/** Positions by name; undefined for an unknown one. */
export interface Names {
  node(id: Id): number | undefined;
  member(id: Id): number | undefined;
  caseNamed(id: Id | undefined): string | undefined;
}

/** A length typed with five digits may pass the true one by this share. */
const ROUNDING = 1e-4;

const TEXTS = {
  noValues: {
    es: "La tabla cargas no tiene Fx, Fy ni M.",
    en: "The table cargas has no Fx, Fy or M.",
  },
  both: { es: "dé nudo o barra, no los dos.", en: "give nudo or barra, not both." },
  needsMember: {
    es: "a, w y wx son de una carga en una barra: dé barra en vez de nudo. En un nudo, un peso es Fy negativa.",
    en: "a, w and wx belong to a load on a member: give barra in place of nudo. At a node, a weight is a negative Fy.",
  },
  wholeMember: {
    es: "w y wx cubren toda la barra, y a solo sitúa Fx, Fy y M. Para cargar una parte, divida la barra con un nudo.",
    en: "w and wx cover the whole member, and a only places Fx, Fy and M. To load a part, divide the member with a node.",
  },
  distance: {
    es: "Es la distancia de Fx, Fy y M al nudo i de la barra.",
    en: "It is the distance of Fx, Fy and M from the member's node i.",
  },
  needsCase: {
    es: "Con una combinación, cada carga debe decir de qué caso es.",
    en: "With a combination, each load must say which case it belongs to.",
  },
} satisfies Record<string, Text>;

export function notIn(table: string, key: string, id: Id): CellError {
  const given = `${key} = ${quoted(id)}`;
  return badInput({
    es: `${given} no está en la tabla ${table}.`,
    en: `${given} is not in the table ${table}.`,
  });
}

function placed(a: number | undefined, L: number): number {
  if (a === undefined) throw missing("a", TEXTS.distance);
  if (a <= (1 + ROUNDING) * L) return Math.min(a, L);
  throw badInput({
    es: `a = ${quoted(a)} cae fuera de la barra, que mide ${quoted(L)}.`,
    en: `a = ${quoted(a)} lies outside the member, whose length is ${quoted(L)}.`,
  });
}

function acts({ nodal, point, spread }: CaseLoad): boolean {
  return Boolean(point ?? spread ?? (nodal && (nodal.Fx || nodal.Fy || nodal.M)));
}

/** `requireCases` refuses a row that has a load and no case. */
export function readLoads(
  cargas: Table<typeof LOAD_COLUMNS>,
  { nodes, members }: Frame,
  names: Names,
): { loads: CaseLoad[]; requireCases: () => void } {
  const has = (...keys: (keyof typeof LOAD_COLUMNS)[]): boolean => keys.some((key) => cargas.has(key));
  const [hasCases, hasMembers] = [has("caso"), has("barra", "a", "w", "wx")];

  const [nudo, forceX, forceY, moment] = [
    cargas.column("nudo"),
    cargas.column("Fx"),
    cargas.column("Fy"),
    cargas.column("M"),
  ];
  const atNode = (id: Id | undefined, Fx: number, Fy: number, M: number): CaseLoad["nodal"] => {
    if (id === undefined) throw missing("nudo");
    const node = names.node(id);
    if (node === undefined) throw notIn("nudos", "nudo", id);
    return { node, Fx, Fy, M };
  };
  const { items: loads, positions } = eachRow("cargas", cargas, undefined, (row): CaseLoad => {
    let nodeId = nudo.read(row, CONSISTENT);
    const Fx = forceX.read(row, CONSISTENT);
    const Fy = forceY.read(row, CONSISTENT);
    const M = moment.read(row, CONSISTENT);
    const loadCase = hasCases ? names.caseNamed(cargas.read(row, "caso", CONSISTENT)) : undefined;
    if (!hasMembers) return { loadCase, nodal: atNode(nodeId, Fx, Fy, M) };

    const { a, w, wx, barra } = cargas.readRow(row, CONSISTENT);
    // An empty cell can arrive as 0, which is one where nothing has that name.
    const memberId = barra === 0 && names.member(0) === undefined ? undefined : barra;
    if (nodeId === 0 && memberId !== undefined && names.node(0) === undefined) nodeId = undefined;
    const isSpread = w !== 0 || wx !== 0;
    if (memberId === undefined) {
      if (a || isSpread) throw badInput(TEXTS.needsMember);
      return { loadCase, nodal: atNode(nodeId, Fx, Fy, M) };
    }
    if (nodeId !== undefined) throw badInput(TEXTS.both);
    const member = names.member(memberId);
    if (member === undefined) throw notIn("barras", "barra", memberId);
    const isPoint = Fx !== 0 || Fy !== 0 || M !== 0;
    if (a && isSpread && !isPoint) throw badInput(TEXTS.wholeMember);
    return {
      loadCase,
      point: isPoint
        ? { member, a: placed(a, lengthOf(nodes, item(members, member))), Fx, Fy, M }
        : undefined,
      spread: isSpread ? { member, w, wx } : undefined,
    };
  });
  if (loads.length > 0 && !has("Fx", "Fy", "M", "w", "wx")) throw badInput(TEXTS.noValues);

  const lacksCase = (load: CaseLoad): boolean => load.loadCase === undefined && acts(load);
  const requireCases = (): void => {
    if (!loads.some(lacksCase)) return;
    eachRow("cargas", cargas, undefined, (row) => {
      if (lacksCase(item(loads, positions[row] ?? 0))) throw missing("caso", TEXTS.needsCase);
    });
  };
  return { loads, requireCases };
}
