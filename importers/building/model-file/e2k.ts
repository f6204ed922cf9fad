// An ETABS text model, .e2k or .$et. It draws points, lines and areas in plan, and assigns them to storeys.
import type { Building, FrameMember, Freedom, Joint, Level, Release } from "../../../src/building/model";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import { FREEDOMS, nameOf, RELEASES, type Draft } from "./draft";
import { readLoading } from "./e2k-loads";
import { readRecords, type Entry, type Records } from "./e2k-records";
import { materialNamed, sectionReader } from "./e2k-sections";
import { refusal, type Fields, type ModelUnits } from "./fields";
import { requireWithin } from "./limits";
import { FINDINGS, REFUSALS } from "./remarks";

const POINT_KEYS = /^(restraint|diaph|springprop|spring[ur][xyz]|userjoint|\w*mass\w*|panelzone)$/;

const LINE_KEYS =
  /^(section|ang|release|propmod\w+|lengthoff[ij]|rigidzone|offset([xyz123][ij]|sys|csys)|cardinalpt|transformstiff|minnumsta|maxstaspc|(auto)?mesh\w*|selfweightoption|\w*mass\w*|pier|spandrel|\w+[ij]spring|spring\w+[ij]|autoselect\w*)$/;

/** Far enough apart that nothing joins the columns whose points the file does not define. */
const APART = 100_000;

const OBJECTS_PER_PAUSE = 2048;

function readStoreys(records: Records): Level[] {
  const [, second] = records.of("TOWER").values();
  if (second) throw refusal(second.fields.place, REFUSALS.towers);
  requireWithin("storeys", records.of("STORY").size);
  let elevation = 0;
  return [...records.of("STORY")].reverse().map(([name, { fields }], index) => {
    if (index === 0) return { name, elevation: (elevation = fields.required("length", "elev")), height: 0 };
    const height = fields.required("length", "height");
    if (height <= 0) throw fields.problem(REFUSALS.notPositive, "height");
    return { name, elevation: (elevation += height), height };
  });
}

const wordsOf = (fields: Fields, key: string): string[] =>
  fields.all(key).join(" ").toUpperCase().match(/\S+/g) ?? [];

function releasesOf(fields: Fields): FrameMember["releases"] {
  const words = wordsOf(fields, "release").flatMap((word) =>
    word === "PINNED" ? ["TI", "M2I", "M3I", "M2J", "M3J"] : word,
  );
  if (!words.every((word) => /^(P|T|[VM][23])[IJ]$/.test(word)))
    throw fields.problem(REFUSALS.badWord, "release");
  const at = (end: string): Release[] => RELEASES.filter((release) => words.includes(release + end));
  return [at("I"), at("J")];
}

/** Turns what is drawn in plan and assigned to a storey into the draft's joints, members and panels. */
class Placer {
  private readonly levels: ReadonlyMap<string, number>;
  private readonly apart = new Map<string, number>();

  constructor(
    private readonly records: Records,
    private readonly storeys: readonly Level[],
    private readonly draft: Draft,
  ) {
    this.levels = new Map(storeys.map(({ name }, index) => [name, index]));
  }

  addLine({ names: [label = "", storey = ""], fields }: Entry): void {
    const { draft, records } = this;
    const name = nameOf({ storey, label });
    const line = records.of("LINE").get(label)?.fields;
    if (!line) return draft.note(FINDINGS.unplaced, name);
    const [kind, section] = [line.word("1"), fields.text("section")];
    if ((kind !== "column" && kind !== "beam" && kind !== "brace") || /^none$/i.test(section))
      return draft.note(FINDINGS.notFrames, name);

    const [first, second] = [line.name("2"), line.name("3")];
    if (first === second && !records.of("POINT").has(first)) {
      draft.note(FINDINGS.noPlan, name);
      if (!this.apart.has(first)) this.apart.set(first, -APART * (this.apart.size + 1));
    } else if (![first, second].every((point) => records.of("POINT").has(point)))
      return draft.note(FINDINGS.unplaced, name);
    const [i, j] = [this.joint(first, storey, line.required("none", "4")), this.joint(second, storey, 0)];
    if (i === undefined || j === undefined) return draft.note(FINDINGS.unplaced, name);

    const has = (pattern: RegExp): boolean => fields.namesWhere((key) => pattern.test(key)).length > 0;
    for (const key of fields.namesWhere((known) => !LINE_KEYS.test(known)))
      draft.note(FINDINGS.unknown, `LINEASSIGN ${key}`);
    for (const key of line.namesWhere((known) => !/^[1-4]$/.test(known)))
      draft.note(
        /curve/i.test(key) ? FINDINGS.curved : FINDINGS.unknown,
        /curve/i.test(key) ? name : `LINE ${key}`,
      );
    if (has(/^offset[xyz123]/)) draft.note(FINDINGS.eccentric, name);
    if (has(/[ij]spring$|^spring\w+[ij]$/)) draft.note(FINDINGS.partialFixity, name);
    const [offsetI, offsetJ] = [fields.number("length", "lengthoffi"), fields.number("length", "lengthoffj")];
    draft.addMember({
      kind,
      label,
      storey,
      ends: [i, j],
      angle: fields.number("none", "ang") ?? 0,
      releases: releasesOf(fields),
      modifiers: {
        i22: fields.nonNegative("none", "propmodi22", "propmodi2") ?? 1,
        i33: fields.nonNegative("none", "propmodi33", "propmodi3") ?? 1,
      },
      section,
      offsets: offsetI === undefined && offsetJ === undefined ? undefined : [offsetI ?? 0, offsetJ ?? 0],
    });
  }

  addArea({ names: [label = "", storey = ""], fields }: Entry): void {
    const { draft, records } = this;
    const section = fields.text("section");
    if (/^(none)?$/i.test(section) || fields.word("opening") === "yes") return;
    const area = records.of("AREA").get(label)?.fields;
    const count = area?.required("none", "2") ?? 0;
    requireWithin("corners", count);
    // The points come first, and then how many storeys below its own each one lies.
    const corners = Array.from({ length: count }, (_, index) => {
      const point = area?.name(String(3 + index)) ?? "";
      const below = area?.number("none", String(3 + count + index)) ?? 0;
      return records.of("POINT").has(point) ? this.joint(point, storey, below) : undefined;
    }).filter((corner) => corner !== undefined);
    if (count < 3 || corners.length !== count)
      return draft.note(FINDINGS.unplaced, nameOf({ storey, label }));

    const shell = records.of("SHELLPROP").get(section)?.fields;
    draft.addPanel({
      kind: area?.word("1") === "panel" ? "wall" : "slab",
      label,
      storey,
      corners,
      section,
      thickness: shell?.positive("length", "wallthickness", "slabthickness", "tb", "tm"),
      material: shell && materialNamed(records, shell.text("material", "concmaterial"), draft),
      bends: shell && shell.word("proptype") !== "deck" && shell.word("modelingtype", "type") !== "membrane",
      pier: fields.text("pier") || undefined,
    });
  }

  /** A support part way along a beam has a joint that no object ends at. */
  addSupport({ names: [point = "", storey = ""], fields }: Entry): void {
    for (const key of fields.namesWhere((known) => !POINT_KEYS.test(known)))
      this.draft.note(FINDINGS.unknown, `POINTASSIGN ${key}`);
    if (fields.has("restraint", "springprop")) this.joint(point, storey, 0);
  }

  private joint(label: string, storey: string, below: number): number | undefined {
    const level = this.storeys[(this.levels.get(storey) ?? NaN) - below];
    const point = this.records.of("POINT").get(label)?.fields;
    const x = point?.required("length", "1") ?? this.apart.get(label);
    if (!level || x === undefined) return undefined;
    return this.draft.joint(`${label}\n${level.name}`, () => ({
      label,
      storey: level.name,
      x,
      y: point?.required("length", "2") ?? 0,
      // A third coordinate is the distance below the storey's level.
      z: level.elevation - (point?.number("length", "3") ?? 0),
      ...this.supportsOf(this.records.of("POINTASSIGN").get(`${label}\n${level.name}`)?.fields),
    }));
  }

  private supportsOf(fields: Fields | undefined): Pick<Joint, "restraints" | "springs" | "diaphragm"> {
    if (!fields) return { restraints: [] };
    const held = wordsOf(fields, "restraint");
    if (!held.every((word) => /^[UR][XYZ]$/.test(word))) throw fields.problem(REFUSALS.badWord, "restraint");
    const spring = this.records.of("POINTSPRING").get(fields.text("springprop"))?.fields;
    const isSprung = (freedom: Freedom): boolean =>
      Boolean(spring?.number("none", freedom) ?? fields.number("none", `spring${freedom}`));
    const springs = FREEDOMS.filter(isSprung);
    if (fields.has("springprop") && springs.length === 0)
      this.draft.note(FINDINGS.unknown, `SPRINGPROP ${fields.text("springprop")}`);
    return {
      restraints: FREEDOMS.filter((freedom) => held.includes(freedom.toUpperCase())),
      springs: springs.length > 0 ? springs : undefined,
      diaphragm: /^(disconnected|none|from(area|shellobject)|)$/.test(fields.word("diaph"))
        ? undefined
        : fields.text("diaph"),
    };
  }
}

export function* readE2k(sheet: Sheet, draft: Draft): Work<{ building: Building; units: ModelUnits }> {
  const records = yield* readRecords(sheet, draft);
  const storeys = readStoreys(records);
  const placer = new Placer(records, storeys, draft);
  let done = 0;
  for (const [keyword, add] of [
    ["LINEASSIGN", "addLine"],
    ["AREAASSIGN", "addArea"],
    ["POINTASSIGN", "addSupport"],
  ] as const)
    for (const entry of records.of(keyword).values()) {
      if (++done % OBJECTS_PER_PAUSE === 0) yield 1;
      placer[add](entry);
    }
  const building = draft.finish(storeys, sectionReader(records, draft), readLoading(records, draft));
  return { building, units: records.units };
}
