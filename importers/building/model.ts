// Everything that an export holds, read once. The importers then only choose from it.
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import { Problem } from "../../functions/message";
import type { Combinations } from "../../src/building/combinations";
import type { Work } from "../../src/numerics/work";
import type { Sheet } from "../files/sheet";
import { isCombination } from "./cases";
import { readCombinations } from "./combinations";
import { readFrameForces, type FrameForces, type MemberResults } from "./diagrams";
import { findTables, type Found } from "./find-tables";
import type { Kind } from "./layouts";
import { requireSameMembers } from "./member-names";
import { readModel as readModelFile, type ModelFile } from "./model-file";
import { readProperties, readStoreyHeights, type ExportedSection, type Properties } from "./properties";
import { COMMON } from "./remarks";
import type { Report } from "./report";
import { readStoreyResults, type StoreyResults } from "./storey-results";
import { unfactoredCases } from "./unfactored";

export interface Frame extends MemberResults, Properties {
  readonly id: string;
}

export interface Model extends Found {
  /** The building itself, where the files hold its model. */
  readonly file: ModelFile | undefined;
  readonly forces: FrameForces;
  readonly frames: readonly Frame[];
  /** Those of the columns that may be of concrete. */
  readonly sections: readonly ExportedSection[];
  readonly combinations: Combinations;
  /** The cases of `forces` that look like service loads. */
  readonly unfactored: ReadonlySet<string>;
  readonly heights: ReadonlyMap<string, number>;
  readonly storeys: StoreyResults;
}

const NO_RESULTS = {
  es: "No hay resultados de ETABS ni de SAP2000. Exporte Element Forces - Columns (o Frames), o bien Story Forces y Story Drifts, con casos que no sean modales.",
  en: "There are no ETABS or SAP2000 results. Export Element Forces - Columns (or Frames), or Story Forces and Story Drifts, with cases that are not modal.",
};

/** Storey and label, and the unique name too where several members share those. */
function idsOf(members: readonly MemberResults[]): string[] {
  const places = members.map(({ storey, label }) => `${storey} ${label}`.trim());
  const counts = new Map<string, number>();
  for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
  return places.map((place, index) =>
    counts.get(place) === 1 ? place : `${place} (${members[index]?.unique})`,
  );
}

export function* readModel(sheets: readonly Sheet[]): Work<Model> {
  const file = yield* readModelFile(sheets);
  const found = findTables(sheets, file?.units);
  const { tables } = found;
  const forces = yield* readFrameForces(tables.forces);
  const storeys = readStoreyResults(tables);
  if (forces.members.length === 0 && storeys.cases.size === 0) throw new Problem(NO_RESULTS);

  requireSameMembers(tables, forces.members);
  const propertiesOf = readProperties(tables);
  const ids = idsOf(forces.members);
  const frames = forces.members.map((member, index) => ({
    ...member,
    ...propertiesOf(member),
    id: ids[index] ?? "",
  }));
  const columns = frames.filter(
    ({ isColumn, section }) => isColumn !== false && section.shape !== "notConcrete",
  );
  const combinations = readCombinations(tables.combinations);
  return {
    ...found,
    file,
    forces,
    frames,
    sections: [...new Map(columns.map(({ section }) => [section.name, section])).values()],
    combinations,
    unfactored: unfactoredCases(forces, combinations),
    heights: readStoreyHeights(tables),
    storeys,
  };
}

/** The cases that look like design combinations. */
export function factoredCases({ forces, unfactored }: Model): string[] {
  return [...forces.cases.keys()].filter((name) => !unfactored.has(name));
}

/** For the command, which has no list to tick: the factored cases or, with none, the combinations, or else every case. */
export function designCases(model: Model): string[] {
  const all = [...model.forces.cases.keys()];
  const combined = all.filter((name) => isCombined(model, name));
  return [factoredCases(model), combined].find(({ length }) => length > 0) ?? all;
}

/** Whether an unfactored case could have been meant for design: the export does not call it a plain load case. */
export function isDoubtful(model: Model, name: string): boolean {
  return isCombined(model, name) || !model.tables.forces.every((table) => table.has("CaseType"));
}

function isCombined({ forces, combinations }: Model, name: string): boolean {
  return isCombination({ type: forces.cases.get(name) ?? "" }) || combinations.has(name);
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

/** Says what the reader of the building's model found, and whether its units were lent to a table. */
export function reportModelFile(report: Report, { file, tables }: Model): void {
  for (const [finding, names] of file?.findings ?? []) {
    report.note(finding);
    for (const name of names) report.note(finding, name);
  }
  for (const { borrowedUnits: units, origin } of Object.values(tables).flat())
    if (units)
      report.note(
        COMMON.modelUnits,
        `${origin.title || origin.sheet} (${units.force.label}, ${units.length.label})`,
      );
}

/** Says which tables an importer read, being of these kinds, and what else the export holds. */
export function reportTables(report: Report, model: Model, kinds: readonly Kind[]): void {
  const { tables, others, loose, unsearched } = model;
  reportModelFile(report, model);
  for (const { origin, rows, strayRows } of kinds.flatMap((kind) => [...tables[kind]])) {
    const { title, sheet, offset } = origin;
    report.state(COMMON.table, { title: title || sheet, rows: rows.length, sheet });
    for (const row of strayRows) report.note(COMMON.strayRows, `${sheet} ${offset + row + 1}`);
  }
  for (const { kind, origin } of Object.values(tables).flat())
    if (!kinds.includes(kind)) report.note(COMMON.otherTables, origin.title || origin.sheet);
  for (const name of others) report.note(COMMON.otherTables, name);
  for (const rows of loose) report.note(COMMON.strayRows, rows);
  for (const name of unsearched) report.note(COMMON.unsearched, name);
}
