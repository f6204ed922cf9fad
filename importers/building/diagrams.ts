// Element forces, gathered by member and case into diagrams along the member.
import { quoted } from "../../functions/boundary/cells";
import type { Diagram, Side, Station } from "../../src/building/diagrams";
import type { Work } from "../../src/numerics/work";
import { caseOf, SPECTRUM } from "./cases";
import { agree } from "./definitions";
import type { ExportTable } from "./export-table";

export interface MemberName {
  readonly storey: string;
  readonly label: string;
  readonly unique: string;
}

export interface MemberResults extends MemberName {
  readonly cases: Map<string, Partial<Record<Side, Station[]>>>;
}

export interface FrameForces {
  readonly members: readonly MemberResults[];
  /** The type of each case, by name. */
  readonly cases: ReadonlyMap<string, string>;
  readonly modalRows: number;
}

const REPEATED = {
  es: "{member} ya tiene otras fuerzas en {case}. ¿Hay tablas de dos modelos, o falta la columna Step Type?",
  en: "{member} already has other forces in {case}. Are there tables of two models, or is Step Type missing?",
};

const ROWS_PER_PAUSE = 4096;

export function memberName(
  table: ExportTable<"forces" | "assignments" | "connectivity">,
  row: number,
): MemberName {
  return {
    storey: table.text(row, "Story"),
    label: table.name(row, "Label"),
    unique: table.text(row, "UniqueName"),
  };
}

/** Old ETABS gives no type. Its spectrum has a Max alone, with no negative value, and is no sum of loads. */
function isLoneMax(members: readonly MemberResults[], name: string): boolean {
  const isUnsigned = ({ N, M2, M3 }: Station): boolean => N <= 0 && M2 >= 0 && M3 >= 0;
  return (
    !/\+|\d[.,]\d+\s*\p{L}/u.test(name) &&
    members.every(({ cases }) => {
      const { "": plain, Min, Max = [] } = cases.get(name) ?? {};
      return !plain && !Min && Max.every(isUnsigned);
    })
  );
}

export function* readFrameForces(tables: readonly ExportTable<"forces">[]): Work<FrameForces> {
  const members = new Map<string, MemberResults>();
  const cases = new Map<string, string>();
  const starts = new Map<Diagram, Station>();
  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  let [done, modalRows] = [0, 0];

  for (const table of tables) {
    for (const row of table.rows) {
      if (++done % ROWS_PER_PAUSE === 0) yield done / total;
      const load = caseOf(table, row);
      if (!load) {
        modalRows++;
        continue;
      }
      cases.set(load.name, load.type);
      const name = memberName(table, row);
      const key = `${name.storey}\n${name.label}\n${name.unique}`;
      const member: MemberResults = members.get(key) ?? { ...name, cases: new Map() };
      const sides = member.cases.get(load.name) ?? {};
      const diagram = (sides[load.side] ??= []);
      members.set(key, member);
      member.cases.set(load.name, sides);

      const station = {
        x: table.number(row, "Station"),
        N: -table.number(row, "P"),
        M2: table.number(row, "M2"),
        M3: table.number(row, "M3"),
      };
      // Only inner stations repeat with a mesh, so a second start with other forces is another result.
      const start = starts.get(diagram);
      if (!start || station.x < start.x) starts.set(diagram, station);
      else if (
        station.x === start.x &&
        !(["N", "M2", "M3"] as const).every((f) => agree(start[f], station[f]))
      ) {
        const values = { member: quoted(`${name.storey} ${name.label}`.trim()), case: quoted(load.name) };
        throw table.problem(row, "Station", REPEATED, values);
      }
      diagram.push(station);
    }
  }
  // The user may have sorted the rows.
  for (const diagram of starts.keys()) (diagram as Station[]).sort((a, b) => a.x - b.x);
  const all = [...members.values()];
  for (const [name, type] of cases) if (type === "" && isLoneMax(all, name)) cases.set(name, SPECTRUM);
  return { members: all, cases, modalRows };
}
