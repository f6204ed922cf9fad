// The input table of COLUMNAS: one row for each column and case.
import type { UnitSystem } from "../../functions/boundary/units";
import { expander } from "../../src/building/combinations";
import type { Work } from "../../src/numerics/work";
import type { Dimension } from "../../src/quantity";
import type { Entry } from "../files/entry";
import { isMostlyPulled, loadsOn, type Case, type ColumnLoad } from "./column-loads";
import type { Kind } from "./layouts";
import { reportTables, type Frame, type Model } from "./model";
import type { ExportedSection } from "./properties";
import { COMMON, OF_COLUMNS } from "./remarks";
import { Report, scaled, UNKNOWN, type Imported } from "./report";
import { hasSizes, hasSteel, SIZE_FIELDS, type SectionData } from "./sections";
import type { Direction } from "./storey-results";

export interface ColumnSettings {
  readonly units: UnitSystem;
  readonly cases: readonly string[];
  /** Only the columns of these sections are imported. */
  readonly sections: ReadonlyMap<string, SectionData>;
  readonly k: number;
  readonly betad: number;
  /** Whether lu runs between the first and last stations, not between the joints. */
  readonly clear: boolean;
  /** For a frame that sways: the cases that do not make it sway. */
  readonly gravity: ReadonlySet<string> | undefined;
}

/** The cells that many rows share: values in a file, references in a workbook. */
export interface SharedCells {
  section(name: string, data: SectionData): Entry;
  /** With no direction, the larger of the two. */
  index(storey: string, direction: Direction | undefined): Entry;
}

const SOURCES: readonly Kind[] = [
  "forces",
  "assignments",
  "sections",
  "concretes",
  "connectivity",
  "joints",
  "combinations",
  "storeys",
];

const HEADERS = {
  id: "none",
  combinacion: "none",
  seccion: "none",
  b: "size",
  h: "size",
  D: "size",
  fc: "stress",
  armado: "none",
  fy: "stress",
  rec: "size",
  lu: "length",
  k: "none",
  betad: "none",
  Pu: "force",
  M1: "moment",
  M2: "moment",
  M1y: "moment",
  M2y: "moment",
  M1s: "moment",
  M2s: "moment",
  indice: "none",
  M1sy: "moment",
  M2sy: "moment",
  indicey: "none",
  propiedad: "none",
  observacion: "none",
} as const satisfies Record<string, Dimension>;

type Header = keyof typeof HEADERS;
type Row = Partial<Record<Header, Entry>>;

const BLANK_ROW: Row = Object.fromEntries(Object.keys(HEADERS).map((header) => [header, undefined]));

const SWAY_HEADERS: readonly Header[] = ["M1s", "M2s", "indice", "M1sy", "M2sy", "indicey"];

/** A column is taken for a piece of one when it is shorter than its storey by more than rounding. */
const WHOLE_STOREY = 0.99;

export function withUnit(header: string, { label }: { readonly label: string }): string {
  return label === "" ? header : `${header} (${label})`;
}

/** The global directions of sway in the planes of M3 and M2. Local axis 2 of an unturned column is global X. */
function directionsOf({ angle }: Frame): readonly (Direction | undefined)[] {
  if (angle === undefined || angle % 90 !== 0) return [undefined, undefined];
  return angle % 180 === 0 ? ["X", "Y"] : ["Y", "X"];
}

/** `own` is what the column's rows share. It is copied whole, which is quick since every row has the same keys. */
function rowOf(
  own: Row,
  { combination, Pu, moments, remark }: ColumnLoad,
  lu: number,
  units: UnitSystem,
): Row {
  const row = { ...own };
  row.combinacion = combination;
  row.lu = scaled(lu, units.length);
  row.Pu = scaled(Pu, units.force);
  row.observacion = remark || null;
  if (!moments) return { ...row, M1: UNKNOWN, M2: UNKNOWN, M1y: UNKNOWN, M2y: UNKNOWN };
  const ends = (values: readonly number[]): number[] => values.map((value) => scaled(value, units.moment));
  const [about3, about2] = moments;
  [row.M1, row.M2, row.M1s, row.M2s] = ends([...about3.braced, ...about3.sway]);
  [row.M1y, row.M2y, row.M1sy, row.M2sy] = ends([...about2.braced, ...about2.sway]);
  return row;
}

function sectionCells(section: ExportedSection, data: SectionData, shared: SharedCells, report: Report): Row {
  const hasBars = data.armado !== undefined;
  const { name } = section;
  // The export may give the bars and not their strength, or the concrete's.
  const isUnfinished = section.barra !== undefined && (data.fy === undefined || !hasSizes(data));
  if (hasSteel(data) && !hasBars && !isUnfinished) return { seccion: shared.section(name, data) };
  if (section.hasOtherBars && !hasBars) report.note(OF_COLUMNS.otherBars, name);
  if (!hasSizes(data)) report.note(OF_COLUMNS.noSizes, name || "—");
  else if (!hasBars) report.note(isUnfinished ? OF_COLUMNS.noYield : OF_COLUMNS.noSteel, name || "—");
  const sizes = data.D === undefined ? SIZE_FIELDS : (["D", "fc"] as const);
  const fields = [...sizes, ...(hasBars ? (["armado", "fy", "rec"] as const) : [])];
  return Object.fromEntries(fields.map((field) => [field, data[field] ?? null]));
}

function chosenCases(model: Model, { cases, gravity }: ColumnSettings, report: Report): Case[] {
  const expand = expander(model.combinations, gravity ?? new Set());
  const chosen = new Set(cases);
  return [...model.forces.cases].flatMap(([name, type]) => {
    const looksUnfactored = model.unfactored.has(name);
    if (!chosen.has(name)) report.note(COMMON.unchosen, name);
    else if (looksUnfactored) report.note(OF_COLUMNS.unfactored, name);
    else if (type === "" && !model.combinations.has(name)) report.note(OF_COLUMNS.takenAsFactored, name);
    return chosen.has(name)
      ? { name, type, looksUnfactored, sway: gravity && { terms: expand(name), gravity } }
      : [];
  });
}

function startReport(model: Model, { k, betad, gravity }: ColumnSettings): Report {
  const report = new Report();
  reportTables(report, model, SOURCES, false);
  if (model.forces.modalRows > 0) report.state(COMMON.modal, { rows: model.forces.modalRows });
  report.state(OF_COLUMNS.uniform, { k, betad });
  report.note(OF_COLUMNS.axes);
  for (const id of model.unmodelled) report.note(OF_COLUMNS.unmodelled, id);
  if (model.tables.concretes.length > 0 && model.frames[0]?.storey) report.note(OF_COLUMNS.material);
  if (!gravity) report.note(OF_COLUMNS.braced);
  else if (gravity.size > 0) report.note(OF_COLUMNS.separated, ...gravity);
  return report;
}

function tableOf(rows: readonly Row[], { units, gravity }: ColumnSettings): Entry[][] {
  const isUsed = (header: Header): boolean => rows.some((row) => (row[header] ?? null) !== null);
  const needsSizes = rows.some((row) => row.b !== undefined);
  const headers = (Object.keys(HEADERS) as Header[]).filter((header) => {
    if (SWAY_HEADERS.includes(header)) return gravity !== undefined;
    if (header === "b" || header === "h") return needsSizes;
    if (header === "fc") return needsSizes || isUsed("D");
    return (
      !["seccion", "D", "armado", "fy", "rec", "propiedad", "observacion"].includes(header) || isUsed(header)
    );
  });
  return [
    headers.map((header) => withUnit(header, units[HEADERS[header]])),
    ...rows.map((row) => headers.map((header) => row[header] ?? null)),
  ];
}

export function* importColumns(model: Model, settings: ColumnSettings, shared: SharedCells): Work<Imported> {
  const { units, sections, k, betad, clear, gravity } = settings;
  const report = startReport(model, settings);
  const cases = chosenCases(model, settings, report);
  const rows: Row[] = [];

  for (const [done, frame] of model.frames.entries()) {
    yield done / model.frames.length;
    const { id, storey, length, isColumn, section } = frame;
    const data = section.shape === "notConcrete" ? undefined : sections.get(section.name);
    if (isColumn === false) report.note(OF_COLUMNS.beams, id);
    else if (section.shape === "notConcrete") report.note(OF_COLUMNS.notConcrete, `${id} (${section.name})`);
    else if (!data) report.note(OF_COLUMNS.sections, section.name || "—");
    if (isColumn === false || !data) continue;

    const height = model.heights.get(storey);
    const whole = clear ? undefined : length;
    if (isColumn === undefined) report.note(OF_COLUMNS.allColumns, id);
    if (length && height && length < WHOLE_STOREY * height) report.note(OF_COLUMNS.short, id);
    report.note(whole === undefined ? OF_COLUMNS.clear : OF_COLUMNS.centres, id);

    const own: Row = { ...BLANK_ROW, id, k, betad, propiedad: section.name || null };
    Object.assign(own, sectionCells(section, data, shared, report));
    if (gravity) {
      const directions = directionsOf(frame);
      if (directions[0] === undefined) report.note(OF_COLUMNS.noAngle, id);
      [own.indice, own.indicey] = directions.map((direction) => shared.index(storey, direction));
    }
    for (const load of cases.flatMap((one) => loadsOn(frame, one, report))) {
      if (load.Pu < 0) report.note(OF_COLUMNS.tension, `${id} ${load.combination}`);
      rows.push(rowOf(own, load, whole ?? load.span, units));
    }
  }
  const pulled = rows.filter(({ Pu }) => Number(Pu) < 0);
  if (new Set(pulled.map(({ id }) => id)).size > 1 && isMostlyPulled(pulled.length, rows.length))
    report.note(OF_COLUMNS.pulled);
  return { table: tableOf(rows, settings), notes: report.notes() };
}
