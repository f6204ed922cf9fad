// The grammar of .s2k and .$2k: titled tables, each row a record of Key=Value pairs.
import { quoted, type Cell } from "../../../functions/boundary/cells";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import type { Draft } from "./draft";
import {
  Fields,
  keyOf,
  modelUnits,
  refusal,
  textNotation,
  UNITLESS,
  type ModelUnits,
  type Notation,
} from "./fields";
import { requireWithin } from "./limits";
import { FINDINGS, REFUSALS } from "./remarks";
import { kindTitled, titleIn, type TableKind } from "./table-titles";
import { ModelTables, TITLE } from "./tables";

/** Drawing, loads, masses, other results and the design of other things: the forces already hold what these do. */
const HARMLESS =
  /^(analysisoptions|auto|case|coordinatesystems|database|tablesautomatically|function|grid|groups|mass|named|options|preferences|overwrites|projectinformation|materialproperties|linkproperty|cablesection|tendon|connectivitytendon|solidproperty|areasectionproperty|sectiondesignerproperties|sectioncut|hinge|constraintdefinitions|jointpattern|framesectionproperties|frame(designprocedures|loadtransfer|outputstation|hinge)|modal|basereactions|assembled|joint(displacements|reactions)|element(joint)?(forces|stresses)|(steel|concrete)design)|loads|automesh|addedmass/;

const FORCES = "elementforcesframes";

const LINES_PER_PAUSE = 8192;

interface Line {
  readonly kind: TableKind | typeof FORCES;
  readonly title: string;
  readonly text: string;
  readonly place: string;
}

/** The records of the tables that are read, each joined from its lines. */
function* linesOf({ name, rows }: Sheet, draft: Draft): Work<Line[]> {
  const lines: Line[] = [];
  let [title, text, start] = ["", "", 0];
  let kind: Line["kind"] | undefined;
  for (const [index, [cell]] of rows.entries()) {
    if (index % LINES_PER_PAUSE === 0) yield index / rows.length / 2;
    const line = typeof cell === "string" ? cell.trim() : "";
    if (line === "END TABLE DATA") return lines;
    const titled = titleIn(line);
    if (titled !== undefined) {
      if (text !== "") throw refusal(`${name}:${start + 1}`, REFUSALS.badRecord, { value: quoted(text) });
      [title, kind] = [titled, keyOf(titled) === FORCES ? FORCES : kindTitled(titled)];
      if (!kind && !HARMLESS.test(keyOf(title))) draft.note(FINDINGS.unknown, title);
    } else if (kind && line !== "") {
      if (text === "") start = index;
      const goesOn = /(^|\s)_$/.test(line);
      text += goesOn ? line.slice(0, -1) : line;
      requireWithin("record", text.length);
      if (goesOn) continue;
      if (text !== "") lines.push({ kind, title, text, place: `${name}:${start + 1}` });
      text = "";
    }
  }
  draft.note(FINDINGS.cutShort, name);
  return lines;
}

function fieldsOf({ text, title, place }: Line, notation: Notation): Fields {
  const fields = new Fields(place, notation);
  fields.add(TITLE, { name: TITLE, value: title, place });
  const pair = /(?:"([^"]+)"|([^\s="]+))=(?:"([^"]*)"|([^\s"]*))(?:\s+|$)/y;
  for (let at = 0; at < text.length; at = pair.lastIndex) {
    const [whole, quotedName, name = quotedName ?? "", quotedValue, value = quotedValue ?? ""] =
      pair.exec(text) ?? [];
    // Free text comes last, and may hold quotation marks of its own.
    if (whole === undefined && /^\w*Notes=/.test(text.slice(at))) break;
    if (whole === undefined) throw refusal(place, REFUSALS.badRecord, { value: quoted(text.slice(at)) });
    if (value.trim() !== "") fields.add(keyOf(name), { name, value: value.trim(), place });
  }
  return fields;
}

function unitsOf(file: string, lines: readonly Line[]): ModelUnits {
  const [first, second] = lines.filter(({ kind }) => kind === "control");
  if (second) throw refusal(second.place, REFUSALS.twoModels, { value: first?.place ?? "" });
  const [force = "", length = ""] = first ? fieldsOf(first, UNITLESS).text("currunits").split(",") : [];
  const units = modelUnits(force.trim(), length.trim());
  if (!units) throw refusal(first?.place ?? file, REFUSALS.noUnits, { key: "PROGRAM CONTROL, CurrUnits" });
  return units;
}

const NAMES = ["Frame", "OutputCase", "CaseType", "StepType", "StepNum"];
const NUMBERS = ["Station", "P", "M2", "M3"];

const forcesRow = (fields: Fields): Cell[] => [
  ...NAMES.map((name) => fields.text(name.toLowerCase())),
  ...NUMBERS.map((name) => fields.required("none", name.toLowerCase())),
];

export interface S2k {
  readonly tables: ModelTables;
  readonly units: ModelUnits;
  /** The file's own frame forces, if it has them, as the table that a workbook would hold. */
  readonly results: readonly Sheet[];
}

export function* readS2k(sheet: Sheet, draft: Draft): Work<S2k> {
  const lines = yield* linesOf(sheet, draft);
  const units = unitsOf(sheet.name, lines);
  const notation = textNotation(units);
  const tables = new ModelTables();
  const forces: Cell[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index % LINES_PER_PAUSE === 0) yield 0.5 + index / lines.length / 2;
    const fields = fieldsOf(line, notation);
    if (line.kind === FORCES) forces.push(forcesRow(fields));
    else tables.open(line.kind).push(fields);
  }
  const [force, length] = [units.force.label, units.length.label];
  const heading = [
    ["TABLE:  Element Forces - Frames"],
    [...NAMES, ...NUMBERS],
    [...NAMES.map(() => null), length, force, `${force}-${length}`, `${force}-${length}`],
  ];
  return {
    tables,
    units,
    results: forces.length > 0 ? [{ name: sheet.name, rows: [...heading, ...forces] }] : [],
  };
}
