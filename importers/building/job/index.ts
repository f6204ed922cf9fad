// From a building's model and its forces to the job of checking it.
import { ColumnSpans, type ColumnSpan } from "../../../src/building/column-spans";
import type { CaseDiagrams } from "../../../src/building/diagrams";
import { LoadBook } from "../../../src/building/load-book";
import type { Building } from "../../../src/building/model";
import { TOUCHING } from "../../../src/building/space";
import { SpanLoads } from "../../../src/building/span-loads";
import { Stiffnesses } from "../../../src/building/stiffness";
import { idOf, Structure, type Column } from "../../../src/building/structure";
import type { Work } from "../../../src/numerics/work";
import { LAYOUTS, type Kind } from "../layouts";
import { reportTables, type Model } from "../model";
import { Report, scaled, TOPICS, UNKNOWN } from "../report";
import { framingHeader, framingRows, lengthCells } from "./framing";
import type { Job, JobColumn, JobSettings, LoadCells, Unchecked, Value } from "./job";
import { chosenCases, loadRows, reviewSignOfP, unknownLoad } from "./loads";
import { reviewPDelta } from "./p-delta";
import { OF_FRAMING, OF_JOB, OF_UNCHECKED } from "./remarks";
import { jobSection, type JobSection } from "./sections";
import { StoreyIndices } from "./storeys";

const RESULT_TABLES: readonly Kind[] = ["forces", "storeyForces", "drifts", "centres"];

type Spans = readonly [ColumnSpan, ColumnSpan];

/** Undefined for a column that may be of concrete. */
function foreignKind({ section: { shape, material } }: Column): Unchecked["kind"] | undefined {
  if (shape.kind === "steel" || material?.kind === "steel") return "steelColumn";
  return shape.kind === "unknown" && material?.kind === "other" ? "otherColumn" : undefined;
}

function uncheckedIn(building: Building, structure: Structure, { forces }: Model): Unchecked[] {
  const known = new Set(building.members.map(idOf));
  const walls = building.panels.filter(({ kind }) => kind === "wall");
  const named = (kind: Unchecked["kind"], ids: string[]): Unchecked[] =>
    [...new Set(ids)].map((id) => ({ id, kind }));
  return [
    ...structure.columns.all.flatMap((column) => {
      const kind = foreignKind(column);
      return kind ? { id: column.id, kind } : [];
    }),
    ...named(
      "brace",
      structure.braces.map(({ id }) => id),
    ),
    ...named(
      "wall",
      walls.map(({ storey, label, pier }) => idOf({ storey, label: pier ?? label })),
    ),
    ...named(
      "notInModel",
      forces.members.map(idOf).filter((id) => !known.has(id)),
    ),
  ];
}

function repeatedIn(ids: readonly string[]): string[] {
  const seen = new Set<string>();
  return ids.filter((id) => {
    if (seen.has(id)) return true;
    seen.add(id);
    return false;
  });
}

/** Forces under a name that several members share belong to none of them. */
function forcesById(
  structure: Structure,
  { forces: { members } }: Model,
  report: Report,
): Map<string, CaseDiagrams> {
  const forces = new Map<string, CaseDiagrams>(members.map((member) => [idOf(member), member.cases]));
  for (const id of [
    ...repeatedIn(members.map(idOf)),
    ...repeatedIn(structure.columns.all.map(({ id }) => id)),
  ]) {
    forces.delete(id);
    report.note(OF_JOB.repeated, id);
  }
  return forces;
}

const LABELS = new Intl.Collator("en", { numeric: true });

/** From the top storey down, and by label within each. */
function inOrder(columns: readonly Column[], { storeys }: Building): Column[] {
  const levels = new Map(storeys.map(({ name, elevation }) => [name, elevation]));
  const level = ({ member, line }: Column): number =>
    Math.round((levels.get(member.storey ?? "") ?? line[1].z) / TOUCHING);
  return [...columns].sort((a, b) => level(b) - level(a) || LABELS.compare(a.id, b.id));
}

function remarksOn([x, y]: Spans): string[] {
  const planes = (text: string, holds: (span: ColumnSpan) => boolean): string[] => {
    const names = [holds(x) && "h", holds(y) && "b"].filter(Boolean);
    return names.length > 0 ? [`${text} en el plano de ${names.join(" y en el de ")}.`] : [];
  };
  return [
    ...planes("Voladizo", ({ isCantilever }) => isCantilever),
    ...planes("lu abarca varias piezas", ({ pieces }) => pieces.length > 1),
    ...planes("Con apoyo intermedio", ({ isPartial }) => isPartial),
  ];
}

/** What the columns of one job share. */
interface Site {
  readonly settings: JobSettings;
  readonly cases: readonly string[];
  readonly pDelta: boolean;
  readonly loads: SpanLoads;
  readonly storeys: StoreyIndices;
  readonly report: Report;
}

function loadsOn(
  column: Column,
  spans: Spans,
  section: JobSection,
  site: Site,
): { rows: LoadCells[]; lacks: string[] } {
  const { settings, cases, pDelta, report } = site;
  if (cases.length === 0)
    return { rows: [unknownLoad(UNKNOWN)], lacks: ["Faltan las combinaciones de diseño."] };
  const absent: string[] = [];
  const rows = cases.flatMap((name) => {
    const loads = site.loads.of(column, spans, name);
    if (!loads) {
      absent.push(name);
      return unknownLoad(name);
    }
    if (loads.isEnvelope) report.note(OF_JOB.envelope, name);
    if (loads.moments.some(({ isCurved }) => isCurved)) report.note(OF_JOB.curved, column.id);
    if (!loads.isSeparated) report.note(OF_JOB.allSway, name);
    report.note(loads.dead === undefined ? OF_JOB.deadUnknown : OF_JOB.deadKnown, name);
    return loadRows(name, loads, section.isSymmetric, pDelta, settings);
  });
  if (absent.length === 0) return { rows, lacks: [] };
  report.note(OF_JOB.noForces, column.id);
  return {
    rows,
    lacks: [
      absent.length < cases.length
        ? `Faltan las fuerzas de ${absent.slice(0, 6).join(", ")}.`
        : "Faltan sus fuerzas.",
    ],
  };
}

function jobColumn(column: Column, spans: Spans, section: JobSection, site: Site): JobColumn {
  const { id, member, line, facing } = column;
  const { units } = site.settings;
  const { rows, lacks } = loadsOn(column, spans, section, site);
  const [x, y] = site.pDelta ? [] : spans.map((span, plane) => site.storeys.of(span, facing + 90 * plane));
  if (x?.index === UNKNOWN || y?.index === UNKNOWN) lacks.push("Falta indice: las fuerzas no incluyen P-Δ.");
  if (spans.some(({ isHinged }) => isHinged)) {
    site.report.note(OF_JOB.hinged, id);
    lacks.push("Falta lu: hay una articulación sin apoyo.");
  }
  const length = (value: number): number => scaled(value, units.length);
  const [voladizo, voladizoy] = spans.map(({ isCantilever }) => (isCantilever ? "sí" : "no")) as [
    string,
    string,
  ];
  return {
    id,
    storey: member.storey ?? "",
    label: member.label,
    ...{ x: length(line[1].x), y: length(line[1].y), foot: length(line[0].z), top: length(line[1].z) },
    angle: facing,
    property: member.section,
    task: section.task,
    bars: section.bars,
    cells: {
      ...section.cells,
      ...lengthCells(spans, units),
      voladizo,
      voladizoy,
      indice: x?.index ?? null,
      indicey: y?.index ?? null,
    },
    storeyRows: [x?.rows ?? [], y?.rows ?? []],
    loads: rows,
    lacks: [...section.lacks, ...lacks],
    remarks: remarksOn(spans),
  };
}

/** `results` holds the exported tables: the columns' forces, and any storey tables. */
export function* buildingJob(building: Building, results: Model, settings: JobSettings): Work<Job> {
  const { code, units } = settings;
  const report = new Report();
  // A model that came as text needs no other table. One that came as tables is made of them.
  reportTables(report, results, results.file?.units ? RESULT_TABLES : (Object.keys(LAYOUTS) as Kind[]));
  const structure = new Structure(building);
  yield 0;
  const stiffnesses = new Stiffnesses(code, units.printing);
  const book = new LoadBook(building, new Set(results.forces.cases.keys()));
  const cases = chosenCases(building, results, book, settings, report);
  const pDelta =
    settings.pDelta ??
    (cases.length > 0 ? cases.every((name) => book.includesPDelta(name)) : building.pDelta === true);
  report.note(!pDelta ? OF_JOB.firstOrder : settings.pDelta ? OF_JOB.pDeltaStated : OF_JOB.pDelta);
  if (pDelta && !settings.pDelta) reviewPDelta(building, book, cases, report);
  const forces = forcesById(structure, results, report);
  reviewSignOfP(forces, book, cases, report);
  const storeys = new StoreyIndices(building, results, book, pDelta ? [] : cases, settings, report);
  const site = {
    settings,
    cases,
    pDelta,
    report,
    storeys,
    loads: new SpanLoads(book, ({ id }) => forces.get(id), !pDelta),
  };

  const concrete = inOrder(
    structure.columns.all.filter((column) => !foreignKind(column)),
    building,
  );
  const spansOf = new ColumnSpans(structure, stiffnesses);
  const sections = new Map<string, JobSection>();
  const columns: JobColumn[] = [];
  const framing: Value[][] = [framingHeader(units)];
  let usesCodeCracking = false;
  for (const column of concrete) {
    yield columns.length / concrete.length;
    const section = sections.get(column.section.name) ?? jobSection(column.section, settings, report);
    sections.set(column.section.name, section);
    const spans = spansOf.of(column);
    for (const assumption of spans.flatMap(({ assumptions }) => assumptions)) {
      if (assumption === "codeCracking") usesCodeCracking = true;
      else report.note(OF_FRAMING[assumption], column.id);
    }
    framing.push(...framingRows(column.id, spans, units));
    columns.push(jobColumn(column, spans, section, site));
  }

  const unchecked = uncheckedIn(building, structure, results);
  for (const { id, kind } of unchecked) report.note(OF_UNCHECKED[kind], id);
  report.note(OF_JOB.scope);
  report.state(OF_JOB.columns, { columns: columns.length, cases: cases.length });
  if (usesCodeCracking) report.state(OF_FRAMING.codeCracking, stiffnesses.cracking);
  const topics = Object.keys(TOPICS);
  const notes = [...report.notes(), ...storeys.notes].sort(
    (a, b) => topics.indexOf(a.topic) - topics.indexOf(b.topic),
  );
  const levels = building.storeys.map(({ name, elevation }) => ({
    name,
    elevation: scaled(elevation, units.length),
  }));
  return { settings, columns, framing, storeys: storeys.table, levels, cases, pDelta, unchecked, notes };
}
