// Storey forces, drifts and displacements, gathered by case and storey.
import { quoted } from "../../functions/boundary/cells";
import { caseOf, isSpectrum, type ResultKind } from "./cases";
import { Definitions } from "./definitions";
import type { ExportTable } from "./export-table";
import type { Tables } from "./find-tables";
import type { Header } from "./layouts";

export const DIRECTIONS = ["X", "Y"] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** Of an envelope, the largest values. */
export interface StoreyResult {
  /** At the foot of the storey, positive for weight. */
  P?: number;
  readonly V: Partial<Record<Direction, number>>;
  /** Over the height, at the worst joint. */
  readonly ratio: Partial<Record<Direction, number>>;
  /** Of each diaphragm's centre of mass. An envelope gives none: its maxima do not subtract. */
  readonly centres: Map<string, Record<Direction, number>>;
}

export interface StoreyCase {
  readonly type: string;
  isEnvelope: boolean;
  readonly storeys: Map<string, StoreyResult>;
}

export interface StoreyResults {
  readonly cases: ReadonlyMap<string, StoreyCase>;
  /** Z of each storey's top. */
  readonly levels: ReadonlyMap<string, number>;
  readonly modalRows: number;
  /** How many rows of storey forces are at the top of their storey, and so of no use. */
  readonly topRows: number;
}

const NO_DIRECTION = { es: "{value} no es X ni Y.", en: "{value} is neither X nor Y." };
const NO_LOCATION = { es: "{value} no es Top ni Bottom.", en: "{value} is neither Top nor Bottom." };

export function readStoreyResults(tables: Tables): StoreyResults {
  const cases = new Map<string, StoreyCase>();
  const levels = new Map<string, number>();
  const seen = new Definitions<number>();
  let [modalRows, topRows] = [0, 0];

  /** Visits the rows that are no modes. `value` reads a number, and refuses a second, different one. */
  function visit<K extends ResultKind>(
    all: readonly ExportTable<K>[],
    take: (
      result: StoreyResult,
      table: ExportTable<K>,
      row: number,
      value: (header: Header<K>, part?: string) => number,
      isEnvelope: boolean,
    ) => void,
  ): void {
    for (const table of all) {
      const common = table as ExportTable<ResultKind>;
      for (const row of table.rows) {
        const load = caseOf(common, row);
        if (!load) {
          modalRows++;
          continue;
        }
        const storey = common.name(row, "Story");
        const known: StoreyCase = cases.get(load.name) ?? {
          type: load.type,
          isEnvelope: false,
          storeys: new Map(),
        };
        const result: StoreyResult = known.storeys.get(storey) ?? { V: {}, ratio: {}, centres: new Map() };
        cases.set(load.name, known);
        known.storeys.set(storey, result);
        const isEnvelope = load.side !== "" || isSpectrum(load);
        known.isEnvelope ||= isEnvelope;
        const value = (header: Header<K>, part: string = ""): number => {
          const number = table.number(row, header);
          seen.define([storey, load.name, load.side, part, header].join("\n"), number, table, row, header);
          return number;
        };
        take(result, table, row, value, isEnvelope);
      }
    }
  }

  visit(tables.storeyForces, (result, table, row, value) => {
    const location = table.name(row, "Location");
    if (/^top$/i.test(location)) return void topRows++;
    if (!/^bottom$/i.test(location))
      throw table.problem(row, "Location", NO_LOCATION, { value: quoted(location) });
    result.P = Math.max(result.P ?? -Infinity, value("P"));
    for (const axis of DIRECTIONS)
      result.V[axis] = Math.max(result.V[axis] ?? 0, Math.abs(value(`V${axis}`)));
  });
  visit(tables.drifts, (result, table, row, value) => {
    const text = table.name(row, "Direction");
    const axis = DIRECTIONS.find((known) => text.toUpperCase().split(" ").at(-1) === known);
    if (!axis) throw table.problem(row, "Direction", NO_DIRECTION, { value: quoted(text) });
    result.ratio[axis] = Math.max(result.ratio[axis] ?? 0, Math.abs(value("Drift", axis)));
    const [storey, Z] = [table.name(row, "Story"), table.optionalNumber(row, "Z")];
    if (Z !== undefined) levels.set(storey, Math.max(Z, levels.get(storey) ?? Z));
  });
  visit(tables.centres, (result, table, row, value, isEnvelope) => {
    const diaphragm = table.name(row, "Diaphragm");
    if (!isEnvelope) result.centres.set(diaphragm, { X: value("UX", diaphragm), Y: value("UY", diaphragm) });
  });
  return { cases, levels, modalRows, topRows };
}
