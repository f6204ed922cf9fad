// Everything that an export holds, read once. The importers then only choose from it.
import type { Work } from "../../functions/boundary/slices";
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import type { Sheet } from "../files/sheet";
import { Problem } from "../message";
import { isCombination } from "./cases";
import { readCombinations, type Combinations } from "./combinations";
import { readFrameForces, type FrameForces, type Member } from "./diagrams";
import { findTables, type Tables } from "./find-tables";
import type { Kind } from "./layouts";
import { readProperties, readStoreyHeights, type ExportedSection, type Properties } from "./properties";
import { COMMON } from "./remarks";
import type { Report } from "./report";
import { readStoreyResults, type StoreyResults } from "./storey-results";

export interface Frame extends Member, Properties {
  readonly id: string;
}

export interface Model {
  readonly tables: Tables;
  readonly forces: FrameForces;
  readonly frames: readonly Frame[];
  /** Those of the columns. */
  readonly sections: readonly ExportedSection[];
  readonly combinations: Combinations;
  readonly heights: ReadonlyMap<string, number>;
  readonly storeys: StoreyResults;
}

const NO_RESULTS = {
  es: "No hay resultados de ETABS ni de SAP2000. Exporte Element Forces - Columns (o Frames), o bien Story Forces y Story Drifts, con casos que no sean modales.",
  en: "There are no ETABS or SAP2000 results. Export Element Forces - Columns (or Frames), or Story Forces and Story Drifts, with cases that are not modal.",
};

/** Storey and label, and the unique name too where several members share those. */
function idsOf(members: readonly Member[]): string[] {
  const places = members.map(({ storey, label }) => `${storey} ${label}`.trim());
  const counts = new Map<string, number>();
  for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
  return places.map((place, index) =>
    counts.get(place) === 1 ? place : `${place} (${members[index]?.unique})`,
  );
}

export function* readModel(sheets: readonly Sheet[]): Work<Model> {
  const tables = findTables(sheets);
  const forces = yield* readFrameForces(tables.forces);
  const storeys = readStoreyResults(tables);
  if (forces.members.length === 0 && storeys.cases.size === 0) throw new Problem(NO_RESULTS);

  const propertiesOf = readProperties(tables);
  const ids = idsOf(forces.members);
  const frames = forces.members.map((member, index) => ({
    ...member,
    ...propertiesOf(member),
    id: ids[index] ?? "",
  }));
  const columns = frames.filter(({ isColumn }) => isColumn !== false);
  return {
    tables,
    forces,
    frames,
    sections: [...new Map(columns.map(({ section }) => [section.name, section])).values()],
    combinations: readCombinations(tables.combinations),
    heights: readStoreyHeights(tables),
    storeys,
  };
}

/** The combinations or, if none is known, every case. */
export function designCases({ forces, combinations }: Model): string[] {
  const all = [...forces.cases];
  const combined = all.filter(([name, type]) => isCombination({ type }) || combinations.has(name));
  return (combined.length > 0 ? combined : all).map(([name]) => name);
}

/** What the user may mark as causing no sway: the exported cases, and those that the combinations name. */
export function loadsOf({ forces, combinations }: Model): string[] {
  const named = [...combinations.values()].flatMap((terms) => [...terms.keys()]);
  return [...new Set([...named, ...forces.cases.keys()])].filter((name) => !combinations.has(name));
}

/** The system of the family that the exported forces are in. */
export function nearestUnits({ tables }: Model): UnitSystem {
  const force =
    (tables.forces[0]?.unitOf("P") ?? tables.storeyForces[0]?.unitOf("P"))?.forceUnit?.label ?? "";
  const family = /^(tf|kgf)$/.test(force) ? "MKS" : /^(kip|lb)$/.test(force) ? "US" : "SI";
  return UNIT_SYSTEMS.find(({ name }) => name === family) as UnitSystem;
}

export function reportTables(report: Report, { tables }: Model, kinds: readonly Kind[]): void {
  for (const { origin, rows } of kinds.flatMap((kind) => [...tables[kind]])) {
    report.state(COMMON.table, {
      title: origin.title || origin.sheet,
      rows: rows.length,
      sheet: origin.sheet,
    });
  }
}
