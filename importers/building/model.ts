// Everything that an export holds, read once. The importers then only choose from it.
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import { Problem, translator, type Message } from "../../functions/message";
import type { Combinations } from "../../src/building/combinations";
import type { Reinforcement } from "../../src/building/model";
import type { Work } from "../../src/numerics/work";
import type { Sheet } from "../files/sheet";
import { isCombination } from "./cases";
import { readCombinations } from "./combinations";
import { readFrameForces, type FrameForces, type MemberResults } from "./diagrams";
import { findTables, type Found } from "./find-tables";
import {
  exportedSteel,
  modelledCombinations,
  modelledProperties,
  withModelledTypes,
  type Modelled,
} from "./from-building";
import type { Kind } from "./layouts";
import { requireSameMembers } from "./member-names";
import { kindTitled, readModel as readModelFile, readReinforcement, type ModelFile } from "./model-file";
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
  /** Why the tables of a model could not be read as one. */
  readonly fault: Problem | undefined;
  /** The members with forces that a text model lacks. */
  readonly unmodelled: readonly string[];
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

const MODEL_ALONE = {
  es: "Se leyó el modelo, pero no trae resultados. Añada la tabla de fuerzas: Element Forces - Columns (o Frames), o Column Forces.",
  en: "The model was read, but it holds no results. Add the table of forces: Element Forces - Columns (or Frames), or Column Forces.",
};

const OTHER_SCALE = {
  es: "Las estaciones de las fuerzas no corresponden a las longitudes del modelo. Son de otro modelo, o están en otras unidades: escríbalas en el encabezado, «Loc (cm)», «P (kN)», «M2 (kN-cm)».",
  en: "The stations of the forces do not fit the model's lengths. They are of another model, or in other units: write those in the header, as “Loc (cm)”, “P (kN)”, “M2 (kN-cm)”.",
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

/** Exported tables serve without the model that they may also make up, so a fault in that one is only kept. */
function* attempt<T>(work: Work<T>, faults: Problem[]): Work<T | undefined> {
  try {
    return yield* work;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    faults.push(error);
    return undefined;
  }
}

/** The last station of a member lies within these shares of its length: it stops short under a beam. */
const LAST_STATION = { least: 0.35, most: 1.1 };

/** Forces in other units of length than the model's, or of another model, show in their stations. */
function requireSameScale(
  members: readonly MemberResults[],
  lengthOf: (member: MemberResults) => number | undefined,
): void {
  const shares = members.flatMap((member) => {
    const [sides = {}] = member.cases.values();
    const [last, length] = [Object.values(sides)[0]?.at(-1)?.x, lengthOf(member)];
    return last && length ? last / length : [];
  });
  const odd = shares.filter((share) => share < LAST_STATION.least || share > LAST_STATION.most);
  if (odd.length > shares.length / 2) throw new Problem(OTHER_SCALE);
}

/** What the tables say goes first. `hasAngles` tells whether a model's angle of 0 is more than a default. */
function merged(
  exported: Properties,
  modelled: Modelled | undefined,
  steel: Reinforcement | undefined,
  hasAngles: boolean,
): Properties {
  const own = exported.section;
  const isSame = modelled && (own.name === "" || own.name === modelled.section.name);
  const stated = Object.fromEntries(
    Object.entries(own).filter(([, value]) => value !== undefined && value !== ""),
  );
  const section = isSame ? { ...modelled.section, ...stated } : own;
  const reinforcement = isSame ? modelled.steel : steel;
  const bars = exportedSteel(section, reinforcement);
  const hasOtherBars = reinforcement?.mode === "check" && bars.barra === undefined;
  return {
    section: { ...section, ...bars, ...(hasOtherBars && { hasOtherBars }) },
    length: exported.length ?? modelled?.length,
    angle: exported.angle ?? (hasAngles ? modelled?.angle : undefined),
    isColumn: exported.isColumn ?? modelled?.isColumn,
  };
}

export function* readModel(sheets: readonly Sheet[]): Work<Model> {
  const faults: Problem[] = [];
  const isText = sheets.some(({ format }) => format);
  const file = yield* isText ? readModelFile(sheets) : attempt(readModelFile(sheets), faults);
  const steelOf = isText ? undefined : yield* attempt(readReinforcement(sheets), faults);
  const found = findTables([...sheets, ...(file?.results ?? [])], file?.units);
  const { tables } = found;
  const read = yield* readFrameForces(tables.forces);
  const forces = file ? { ...read, cases: withModelledTypes(read.cases, file.building) } : read;
  const storeys = readStoreyResults(tables);
  if (forces.members.length === 0 && storeys.cases.size === 0)
    throw new Problem(isText ? MODEL_ALONE : NO_RESULTS);

  requireSameMembers(tables, forces.members);
  const propertiesOf = readProperties(tables);
  const modelled = file && modelledProperties(file.building);
  if (isText) requireSameScale(forces.members, (member) => modelled?.(member)?.length);
  const ids = idsOf(forces.members);
  const frames = forces.members.map((member, index) => {
    const exported = propertiesOf(member);
    const properties = merged(exported, modelled?.(member), steelOf?.get(exported.section.name), isText);
    return { ...member, ...properties, id: ids[index] ?? "" };
  });
  const columns = frames.filter(
    ({ isColumn, section }) => isColumn !== false && section.shape !== "notConcrete",
  );
  const combinations = new Map([
    ...(file?.units ? modelledCombinations(file.building) : []),
    ...readCombinations(tables.combinations),
  ]);
  const heights = readStoreyHeights(tables);
  const levels = (isText && file?.building.storeys.slice(1).reverse()) || [];
  const isRead = (title: string): boolean =>
    file ? !isText && kindTitled(title) !== undefined : steelOf !== undefined && kindTitled(title) === "bars";
  return {
    ...found,
    others: found.others.filter((title) => !isRead(title)),
    file,
    fault: faults[0],
    unmodelled: isText ? frames.flatMap((frame) => (modelled?.(frame) ? [] : frame.id)) : [],
    forces,
    frames,
    sections: [...new Map(columns.map(({ section }) => [section.name, section])).values()],
    combinations,
    unfactored: unfactoredCases(forces, combinations),
    heights: heights.size > 0 ? heights : new Map(levels.map(({ name, height }) => [name, height])),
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

/** That the tables of a model went unread, and why. */
export function faultNote({ text, values }: Problem): Message {
  return {
    text: COMMON.unreadModel,
    values: { es: translator("es")(text, values), en: translator("en")(text, values) },
  };
}

/** Says what the reader of the building's model found, and whether its units were lent to a table. */
function reportModelFile(report: Report, { file, tables }: Model): void {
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

/**
 * Says which tables an importer read, being of these kinds, and what else the export holds.
 * `usesGeometry` is false for one that takes too little from a model made of tables for its findings to matter.
 */
export function reportTables(
  report: Report,
  model: Model,
  kinds: readonly Kind[],
  usesGeometry: boolean = true,
): void {
  const { tables, others, loose, unsearched } = model;
  const isOfModel = (title: string): boolean =>
    usesGeometry && model.file !== undefined && !model.file.units && kindTitled(title) !== undefined;
  if (usesGeometry || model.file?.units) reportModelFile(report, model);
  if (model.fault) report.state(COMMON.unreadModel, faultNote(model.fault).values);
  for (const { origin, rows, strayRows } of kinds.flatMap((kind) => [...tables[kind]])) {
    const { title, sheet, offset } = origin;
    report.state(COMMON.table, { title: title || sheet, rows: rows.length, sheet });
    for (const row of strayRows) report.note(COMMON.strayRows, `${sheet} ${offset + row + 1}`);
  }
  for (const { kind, origin } of Object.values(tables).flat())
    if (!kinds.includes(kind) && !isOfModel(origin.title))
      report.note(COMMON.otherTables, origin.title || origin.sheet);
  for (const name of others) report.note(COMMON.otherTables, name);
  for (const rows of loose) report.note(COMMON.strayRows, rows);
  for (const name of unsearched) report.note(COMMON.unsearched, name);
}
