// A building from a model's tables: those of an .s2k, or those that ETABS and SAP2000 export.
import type { Building, FrameMember, FrameSection, Joint, Level, Release } from "../../../src/building/model";
import { item, maxOf, minOf } from "../../../src/numerics/lists";
import type { Work } from "../../../src/numerics/work";
import { FREEDOMS, nameOf, RELEASES, type Draft } from "./draft";
import { refusal, type Fields } from "./fields";
import { requireWithin } from "./limits";
import { FINDINGS, REFUSALS } from "./remarks";
import { readLoading } from "./table-loads";
import { finder, nameIn, objectsIn, type ObjectName } from "./table-objects";
import { TableSections } from "./table-sections";
import type { TableKind } from "./table-titles";
import { addTo, Rows, type ModelTables } from "./tables";

/** ETABS takes a member within 20° of the vertical for a column. */
export const UPRIGHT = Math.cos((20 * Math.PI) / 180);

/** The sine of the slope up to which a member is a beam. */
const LEVEL = Math.sin((20 * Math.PI) / 180);

const OBJECTS_PER_PAUSE = 1024;

const OF_OBJECTS: readonly TableKind[] = ["frames", "columns", "beams", "braces"];

/** SAP2000's names for the freedoms of a joint. */
const NUMBERED = { ux: "u1", uy: "u2", uz: "u3", rx: "r1", ry: "r2", rz: "r3" } as const;

/** The tables of objects are preferred to those of the mesh, in which ETABS 17 gives its geometry. */
const isMeshed = (tables: ModelTables): boolean => !tables.has("joints") || !tables.has(...OF_OBJECTS);

export const hasGeometry = (tables: ModelTables): boolean =>
  !isMeshed(tables) || (tables.has("meshJoints") && tables.has("meshFrames"));

function positionOf(rows: Rows, first: Fields): Pick<Joint, "x" | "y" | "z"> {
  const isGlobal =
    /^(global)?$/.test(first.word("coordsys")) && /^(cartesian)?$/.test(first.word("coordtype"));
  if (!isGlobal && !first.has("globalx")) throw refusal(first.place, REFUSALS.blank, { key: "GlobalX" });
  const along = (...keys: string[]): number =>
    rows.number("length", ...keys) ?? first.required("length", ...keys);
  return { x: along("globalx", "x", "xorr"), y: along("globaly", "y"), z: along("globalz", "z") };
}

/** Gives the index of the joint that a table of connectivity names. */
function jointFinder(tables: ModelTables, draft: Draft): (key: string) => number | undefined {
  const keys = isMeshed(tables) ? ["elementlabel", "elementname", "jointelem"] : ["joint", "uniquename"];
  const joints = tables.byName([isMeshed(tables) ? "meshJoints" : "joints"], ...keys);
  const [restraints, springs, diaphragms] = [
    finder(tables, "restraints"),
    finder(tables, "springs"),
    finder(tables, "diaphragms"),
  ];
  const jointOf = (key: string, rows: readonly Fields[]): Joint => {
    const first = item(rows, 0);
    const isOfObject =
      first.has("joint", "uniquename") || (first.word("objecttype") === "joint" && first.has("objectlabel"));
    const name = isOfObject ? nameIn(first) : { label: `~${key}`, storey: first.text("story") || undefined };
    const [held, sprung, tied] = [restraints(name), springs(name), diaphragms(name).rows];
    const isDiaphragm = (row: Fields): boolean => /^(diaphragm)?$/.test(row.word("type"));
    for (const row of tied)
      if (!isDiaphragm(row)) draft.note(FINDINGS.unknown, `${row.text("type")} ${row.text("constraint")}`);
    const diaphragm = tied.find(isDiaphragm)?.text("constraint", "diaphragm");
    const elastic = FREEDOMS.filter((freedom) => sprung.number("none", NUMBERED[freedom]));
    return {
      label: name.label,
      storey: name.storey,
      ...positionOf(new Rows(rows), first),
      restraints: FREEDOMS.filter((freedom) => held.isYes(freedom, NUMBERED[freedom])),
      springs: elastic.length > 0 ? elastic : undefined,
      diaphragm: /^(disconnected|from .*|)$/i.test(diaphragm ?? "") ? undefined : diaphragm,
    };
  };
  // All of them, since one part way along a member may be a support.
  const indices = new Map(
    [...joints].map(([key, rows]) => [key, draft.joint(key, () => jointOf(key, rows))]),
  );
  return (key) => indices.get(key);
}

/** The ends of a chain of elements. */
function endsOf(rows: readonly Fields[]): [i: string, j: string] | undefined {
  const starts = new Set(rows.map((row) => row.name("jointi", "uniquepti", "elmjti")));
  const ends = new Set(rows.map((row) => row.name("jointj", "uniqueptj", "elmjtj")));
  const [i, otherI] = [...starts].filter((joint) => !ends.has(joint));
  const [j, otherJ] = [...ends].filter((joint) => !starts.has(joint));
  return i && j && !otherI && !otherJ ? [i, j] : undefined;
}

function kindBySlope(i: Joint, j: Joint): FrameMember["kind"] {
  const rise = Math.abs(j.z - i.z) / Math.hypot(j.x - i.x, j.y - i.y, j.z - i.z);
  return rise >= UPRIGHT ? "column" : rise <= LEVEL ? "beam" : "brace";
}

type JointAt = (key: string) => number | undefined;

/** Returns the sections that the members have, by name. */
function* addMembers(
  tables: ModelTables,
  jointAt: JointAt,
  sections: TableSections,
  draft: Draft,
): Work<Map<string, FrameSection | undefined>> {
  const [assignments, axes, releases] = [
    finder(tables, "assignments"),
    finder(tables, "axes"),
    finder(tables, "releases"),
  ];
  const [fixities, modifiers] = [finder(tables, "fixities"), finder(tables, "modifiers")];
  const [offsets, insertions] = [finder(tables, "offsets"), finder(tables, "insertions")];
  const used = new Map<string, FrameSection | undefined>();
  const sectionOf = (assigned: Rows): string => {
    const own = assigned.text("analysissection", "sectionproperty", "analsect");
    const overwrite = assigned.text("matprop").replace(/^default$/i, "") || undefined;
    const name = overwrite === undefined ? own : `${own} (${overwrite})`;
    if (!used.has(name)) used.set(name, sections.section(own, overwrite));
    return name;
  };
  const hasNumber = ({ rows }: Rows, pattern: RegExp): boolean =>
    rows.some((row) => row.namesWhere((key) => pattern.test(key) && /[1-9]/.test(row.text(key))).length > 0);

  const add = (name: ObjectName, rows: readonly Fields[], table: TableKind): void => {
    const [i, j] = (endsOf(rows) ?? []).map(jointAt);
    if (i === undefined || j === undefined) return draft.note(FINDINGS.unplaced, nameOf(name));
    const assigned = assignments(name);
    const isNull =
      assigned.word("analysissection", "sectionproperty", "analsect") === "none" ||
      assigned.word("designtype") === "null";
    if (isNull || !/^(frame)?$/.test(item(rows, 0).word("objecttype")))
      return draft.note(FINDINGS.notFrames, nameOf(name));

    const stated = (["column", "beam", "brace"] as const).find(
      (kind) => table === `${kind}s` || assigned.word("designtype") === kind,
    );
    const [released, modified, offset] = [releases(name), modifiers(name), offsets(name)];
    const at = (end: string): Release[] =>
      RELEASES.filter((release) => released.isYes(release.toLowerCase() + end));
    if (new Rows(rows).isYes("iscurved")) draft.note(FINDINGS.curved, nameOf(name));
    if (fixities(name).rows.length > 0 || hasNumber(released, /spring$/))
      draft.note(FINDINGS.partialFixity, nameOf(name));
    if (hasNumber(insertions(name), /offset|^jtoff/)) draft.note(FINDINGS.eccentric, nameOf(name));
    if (insertions(name).isYes("mirror2") || insertions(name).isYes("mirror3"))
      draft.note(FINDINGS.unknown, `${nameOf(name)}: Mirror`);
    if (assigned.isYes("releases") && !tables.has("releases")) draft.note(FINDINGS.noReleases, nameOf(name));
    const isOffset = offset.rows.length > 0 && !offset.word("type", "offsetoption").startsWith("auto");
    draft.addMember({
      kind: stated ?? kindBySlope(item(draft.joints, i), item(draft.joints, j)),
      ...name,
      ends: [i, j],
      angle: axes(name).number("none", "angle") ?? assigned.number("none", "axisangle") ?? 0,
      releases: [at("i"), at("j")],
      modifiers: {
        i22: modified.nonNegative("none", "i22mod", "i2mod", "i22modifier") ?? 1,
        i33: modified.nonNegative("none", "i33mod", "i3mod", "i33modifier") ?? 1,
      },
      section: sectionOf(assigned),
      offsets: isOffset
        ? [
            offset.number("length", "lengthi", "offseti") ?? 0,
            offset.number("length", "lengthj", "offsetj") ?? 0,
          ]
        : undefined,
    });
  };

  for (const table of tables.has(...OF_OBJECTS) && (tables.has("joints") || !tables.has("meshFrames"))
    ? OF_OBJECTS
    : (["meshFrames"] as const)) {
    const objects = objectsIn(tables.of(table));
    for (const [index, { name, rows }] of objects.entries()) {
      if (index % OBJECTS_PER_PAUSE === 0) yield index / objects.length;
      add(name, rows, table);
    }
  }
  for (const row of tables.of("links")) draft.note(FINDINGS.notFrames, nameOf(nameIn(row)));
  return used;
}

/** By Newell's normal. */
function isUpright(corners: readonly Joint[]): boolean {
  let [x, y, z] = [0, 0, 0];
  corners.forEach((a, index) => {
    const b = item(corners, (index + 1) % corners.length);
    [x, y, z] = [x + (a.y - b.y) * (a.z + b.z), y + (a.z - b.z) * (a.x + b.x), z + (a.x - b.x) * (a.y + b.y)];
  });
  return Math.hypot(x, y) >= UPRIGHT * Math.hypot(x, y, z);
}

function addPanels(tables: ModelTables, jointAt: JointAt, sections: TableSections, draft: Draft): void {
  const assignments = finder(tables, "areaAssignments");
  const shells = tables.byName(["areaSections"], "section", "name");
  const cornersIn = (row: Fields): string[] =>
    row
      .namesWhere((key) => /^(joint|uniquept|elmjt)\d+$/.test(key))
      .map((name) => row.text(name.replace(/\W/g, "").toLowerCase()));
  // Each element of a mesh is a panel of its own.
  const areas = isMeshed(tables)
    ? tables.of("meshAreas").map((row) => ({ name: nameIn(row), rows: [row] }))
    : objectsIn(tables.of("areas"));
  for (const { name, rows } of areas) {
    const section = assignments(name).text("section", "sectionproperty");
    if (/^(none|opening)$/i.test(section) || /^(null|opening)/.test(item(rows, 0).word("areatype"))) continue;
    const keys = [...new Set(rows.flatMap(cornersIn))];
    const corners = keys.map(jointAt).filter((corner) => corner !== undefined);
    if (corners.length < Math.max(3, keys.length)) {
      draft.note(FINDINGS.unplaced, nameOf(name));
      continue;
    }
    const shell = new Rows(shells.get(section));
    const type = shell.word("modelingtype", "elementtype", "type");
    draft.addPanel({
      kind: isUpright(corners.map((corner) => item(draft.joints, corner))) ? "wall" : "slab",
      label: name.label,
      storey: name.storey,
      corners,
      section: section || undefined,
      thickness: shell.positive("length", "slabthickness", "wallthickness", "bendthick", "thickness"),
      material: sections.material(shell.text("material")),
      bends: type === "" ? undefined : type !== "membrane",
    });
  }
}

/** From their definitions or, with none, from the highest joint of each. */
function readStoreys(tables: ModelTables, joints: readonly Joint[]): Level[] {
  const towers = new Set(
    [...tables.of("towers"), ...tables.of("storeys")].map((row) => row.text("tower")).filter(Boolean),
  );
  if (towers.size > 1) throw refusal([...towers].join(", "), REFUSALS.towers);
  const byStorey = new Map<string, Joint[]>();
  for (const joint of joints) if (joint.storey) addTo(byStorey, joint.storey, joint);
  const tops = [...byStorey]
    .map(([name, own]) => ({ name, elevation: maxOf(own, ({ z }) => z) }))
    .sort((a, b) => a.elevation - b.elevation);
  const defined = [...tables.byName(["storeys"], "name", "story")]
    .map(([name, rows]) => ({ name, height: new Rows(rows).positive("length", "height") }))
    .reverse();
  requireWithin("storeys", Math.max(tops.length, defined.length));
  if (defined.length === 0 || joints.length === 0)
    return tops.map((level, index) => ({
      ...level,
      height: level.elevation - (tops[index - 1] ?? level).elevation,
    }));

  const tower = new Rows(tables.of("towers"));
  const upper = defined.flatMap(({ name, height }) => (height ? { name, height } : []));
  const lowest = tops.find(({ name }) => !upper.some((storey) => storey.name === name));
  let elevation = tower.number("length", "bselev") ?? lowest?.elevation ?? minOf(joints, ({ z }) => z);
  const base = { name: tower.text("bsname") || (lowest?.name ?? "Base"), elevation, height: 0 };
  return [base, ...upper.map((storey) => ({ ...storey, elevation: (elevation += storey.height) }))];
}

/** Of the tables that are not read, those that change a member or its supports. */
const COULD_MATTER = /^(frame|joint).*(overwrite|spring|advanced|local axes|nonprismatic)/i;

/** An export holds only the tables that the user ticked, so one that is absent proves nothing. */
export function noteOtherTables(tables: ModelTables, draft: Draft): void {
  for (const title of tables.unread)
    if (COULD_MATTER.test(title.slice(0, 200))) draft.note(FINDINGS.unknown, title);
  const hasAngles = tables.has("axes") || tables.of("assignments").some((row) => row.has("axisangle"));
  const absent = {
    "Local Axes": !hasAngles,
    Releases: !tables.has("releases"),
    "Property Modifiers": !tables.has("modifiers"),
    Restraints: !tables.has("restraints"),
    "Beam Object Connectivity": !isMeshed(tables) && !tables.has("beams", "frames"),
  };
  for (const [title, isAbsent] of Object.entries(absent)) if (isAbsent) draft.note(FINDINGS.absent, title);
}

export function* buildingOf(tables: ModelTables, draft: Draft): Work<Building> {
  const sections = new TableSections(tables, draft);
  const jointAt = jointFinder(tables, draft);
  const used = yield* addMembers(tables, jointAt, sections, draft);
  addPanels(tables, jointAt, sections, draft);
  return draft.finish(
    readStoreys(tables, draft.joints),
    (name) => used.get(name),
    readLoading(tables, draft),
  );
}
