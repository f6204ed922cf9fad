// The grammar of .e2k and .$et. A line is a keyword, the names of an object, and keys with their values.
import { quoted } from "../../../functions/boundary/cells";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import type { Draft } from "./draft";
import { Fields, modelUnits, refusal, textNotation, type ModelUnits, type Notation } from "./fields";
import { requireWithin } from "./limits";
import { FINDINGS, REFUSALS } from "./remarks";

/** The keywords that are read, each with the number of names that follow it. */
const NAMES = {
  UNITS: 2,
  TOWER: 1,
  STORY: 1,
  MATERIAL: 1,
  REBARDEFINITION: 1,
  FRAMESECTION: 1,
  CONCRETESECTION: 1,
  SDSECTION: 1,
  SHELLPROP: 1,
  POINTSPRING: 1,
  POINT: 1,
  LINE: 1,
  AREA: 1,
  POINTASSIGN: 2,
  LINEASSIGN: 2,
  AREAASSIGN: 2,
  LOADPATTERN: 1,
  LOADCASE: 1,
  SEISMIC: 1,
  WIND: 1,
  RSCASE: 1,
  COMBO: 1,
  ACTIVEDOF: 1,
  PDELTA: 0,
  CONCRETEPREFERENCE: 0,
  CONCRETEDATA: 2,
} as const;

export type Keyword = keyof typeof NAMES;

/** Their values are known by position. */
const POSITIONAL = /^(POINT|LINE|AREA)$/;

/** Drawing, loads, masses and the design of other things: the forces already hold whatever these do. */
const HARMLESS =
  /^(PROGRAM|TITLE\d|RLLF|DIAPHRAGM|COORDSYSTEM|(GEN)?GRID\w*|REFERENCE\w+|GROUP|(PIER|SPANDREL)\w*|(POINT|LINE|AREA)LOAD|SHELLUNIFORMLOADSET|NOTIONAL\w*|DYNAMICS|MASS\w+|FUNCTION|\w*PREFERENCE|(STEEL|COMPOSITE|WALL|JOIST)\w*|DIMENSIONLINE|ELEVATION|PROJECTINFO|TABLESET|DATABASETABLE\w*|AUTOMESHOPTIONS|AUTOSECTION|\w*HINGE\w*|TENDON\w*|LINKPROP|PANELZONE|NONPRISMATICSECTION|SECTIONCUT|GENDISP\w*|\w*STRIP\w*)$/;

/** The lines of one object. */
export interface Entry {
  readonly names: readonly string[];
  /** All its lines together. */
  readonly fields: Fields;
  readonly lines: Fields[];
}

export interface Records {
  readonly units: ModelUnits;
  /** By name, in the file's order. Two names are joined by a new line. */
  of(keyword: Keyword): ReadonlyMap<string, Entry>;
}

interface Line {
  readonly keyword: Keyword;
  readonly text: string;
  readonly place: string;
}

const LINES_PER_PAUSE = 8192;

const isKeyword = (word: string): word is Keyword => Object.hasOwn(NAMES, word);

const unquoted = (token: string): string => (token.startsWith('"') ? token.slice(1, -1).trim() : token);

function tokensOf({ text, place }: Line): string[] {
  requireWithin("record", text.length);
  const tokens = text.match(/"[^"]*"?|[^\s"]+/g) ?? [];
  if (/^"[^"]*$/.test(tokens.at(-1) ?? "")) throw refusal(place, REFUSALS.quotes);
  return tokens.slice(1);
}

/** A positional value has its position, from 1, for a key. */
function fieldsOf({ keyword, place }: Line, tokens: readonly string[], notation: Notation): Fields {
  const fields = new Fields(place, notation);
  let at = 0;
  if (POSITIONAL.test(keyword))
    for (const token of tokens) {
      if (at > 0 && /^[A-Z][A-Z\d]{3,}$/.test(token)) break;
      fields.add(String(++at), { name: keyword, value: unquoted(token), place });
    }
  for (; at < tokens.length; at++) {
    const name = tokens[at] ?? "";
    if (name.startsWith('"')) continue;
    const value = tokens[++at];
    if (value === undefined || /^[-+.,\d]/.test(name))
      throw refusal(place, REFUSALS.badRecord, { value: quoted(name) });
    fields.add(name.toLowerCase(), { name, value: unquoted(value), place });
  }
  return fields;
}

function* linesOf({ name, rows }: Sheet, draft: Draft): Work<Line[]> {
  const lines: Line[] = [];
  let [isComment, hasEnded] = [false, false];
  for (const [index, [cell]] of rows.entries()) {
    if (index % LINES_PER_PAUSE === 0) yield index / rows.length / 2;
    const text = typeof cell === "string" ? cell.trim() : "";
    const keyword = (/^[^\s"]*/.exec(text)?.[0] ?? "").toUpperCase();
    if (keyword === "STARTCOMMENTS" || keyword === "ENDCOMMENTS") isComment = keyword === "STARTCOMMENTS";
    else if (text === "" || isComment) continue;
    else if (keyword === "END" || text.startsWith("$ END OF MODEL")) hasEnded = true;
    else if (isKeyword(keyword)) lines.push({ keyword, text, place: `${name}:${index + 1}` });
    else if (!text.startsWith("$") && !HARMLESS.test(keyword)) draft.note(FINDINGS.unknown, keyword || text);
  }
  if (!hasEnded) draft.note(FINDINGS.cutShort, name);
  return lines;
}

function unitsOf(file: string, lines: readonly Line[]): ModelUnits {
  const [first, second] = lines.filter(({ keyword }) => keyword === "UNITS");
  if (second) throw refusal(second.place, REFUSALS.twoModels, { value: first?.place ?? "" });
  const [force = "", length = ""] = first ? tokensOf(first).map(unquoted) : [];
  const units = modelUnits(force, length);
  if (!units) throw refusal(first?.place ?? file, REFUSALS.noUnits, { key: "UNITS" });
  return units;
}

export function* readRecords(sheet: Sheet, draft: Draft): Work<Records> {
  const lines = yield* linesOf(sheet, draft);
  const units = unitsOf(sheet.name, lines);
  const notation = textNotation(units);
  const entries = new Map<Keyword, Map<string, Entry>>();
  const of = (keyword: Keyword): Map<string, Entry> =>
    entries.get(keyword) ?? entries.set(keyword, new Map()).get(keyword) ?? new Map<string, Entry>();

  for (const [index, line] of lines.entries()) {
    if (index % LINES_PER_PAUSE === 0) yield 0.5 + index / lines.length / 2;
    const tokens = tokensOf(line);
    const count = NAMES[line.keyword];
    if (tokens.length < count) throw refusal(line.place, REFUSALS.badRecord, { value: quoted(line.text) });
    const names = tokens.slice(0, count).map(unquoted);
    const own = fieldsOf(line, tokens.slice(count), notation);
    const key = names.join("\n");
    const entry = of(line.keyword).get(key) ?? { names, fields: new Fields(line.place, notation), lines: [] };
    of(line.keyword).set(key, entry);
    entry.fields.merge(own);
    entry.lines.push(own);
  }
  return { units, of };
}
