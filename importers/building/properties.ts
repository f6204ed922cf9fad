// What the other tables say about a member: its section, its length and how it stands.
import { parseTypedNumber } from "../../functions/boundary/numbers";
import { Definitions } from "./definitions";
import { memberName, type MemberName } from "./diagrams";
import type { Tables } from "./find-tables";
import { UPRIGHT } from "./model-file";
import { plainShape, shapeByName, shapeNamed, type Shape } from "./shapes";

/** In the core's units. What the export does not give is undefined. */
export interface ExportedSection {
  /** Empty for the members that have no assignment. */
  readonly name: string;
  readonly shape?: Shape | undefined;
  /** Along local axis 2, so in the plane of M3. */
  readonly h?: number | undefined;
  readonly b?: number | undefined;
  readonly D?: number | undefined;
  readonly fc?: number | undefined;
  /** The bars of a section in Check mode, as SECCION_BARRAS and SECCION_CIRC name them. `barra` is an area. */
  readonly rec?: number | undefined;
  readonly nb?: number | undefined;
  readonly nh?: number | undefined;
  readonly n?: number | undefined;
  readonly barra?: number | undefined;
  readonly fy?: number | undefined;
  /** It is in Check mode, with bars that those fields cannot hold. */
  readonly hasOtherBars?: boolean;
}

export interface Properties {
  readonly section: ExportedSection;
  /** From joint to joint. */
  readonly length: number | undefined;
  /** Of local axis 2 from global X, in degrees. */
  readonly angle: number | undefined;
  /** Undefined when SAP2000's tables do not tell a column from a beam. */
  readonly isColumn: boolean | undefined;
}

/** A label may stand for several members of one storey, so the unique name goes first where a table has it. */
function keyOf({ storey, label, unique }: MemberName): string {
  return unique === "" ? `${storey}\n${label}` : unique;
}

/** Facts about members, found by either name. */
class ByMember<T extends string | number> extends Definitions<T> {
  constructor(private readonly uniqueOf: ReadonlyMap<string, string | undefined>) {
    super();
  }

  of(member: MemberName): T | undefined {
    const place = keyOf({ ...member, unique: "" });
    return this.get(member.unique || (this.uniqueOf.get(place) ?? "")) ?? this.get(place);
  }
}

function readSections(
  tables: Tables,
): (name: string, material?: string) => ExportedSection & { kind?: string } {
  const strengths = new Definitions<number>();
  for (const table of tables.concretes) {
    for (const row of table.rows)
      strengths.define(table.name(row, "Material"), table.optionalNumber(row, "Fc"), table, row, "Fc");
  }
  const concretes = new Set(
    tables.concretes.flatMap((table) => table.rows.map((row) => table.name(row, "Material"))),
  );
  const [depths, widths] = [new Definitions<number>(), new Definitions<number>()];
  const materials = new Definitions<string>();
  const shapes = new Map<string, Shape>();
  for (const table of tables.assignments) {
    for (const row of table.rows) {
      const isSteel = shapeNamed(table.text(row, "DesignProcedure")) === "notConcrete";
      const [name, shape] = [
        table.text(row, "AnalysisSection"),
        isSteel ? "notConcrete" : shapeNamed(table.text(row, "Shape")),
      ];
      if (shape && name !== "" && shapes.get(name) !== "notConcrete") shapes.set(name, shape);
    }
  }
  const kinds = new Map<string, string>();
  for (const table of tables.sections) {
    for (const row of table.rows) {
      const name = table.name(row, "Name");
      const shape =
        shapeNamed(table.text(row, "Shape")) ?? plainShape(table.origin.title || table.origin.sheet);
      materials.define(name, table.text(row, "Material"), table, row, "Material");
      if (table.has("ConcCol")) kinds.set(name, table.text(row, "ConcCol"));
      if (!shape || shapes.get(name) === "notConcrete") continue;
      shapes.set(name, shape);
      if (shape !== "rectangle" && shape !== "circle") continue;
      depths.define(name, table.optionalNumber(row, "Depth"), table, row, "Depth");
      if (shape === "rectangle") widths.define(name, table.optionalNumber(row, "Width"), table, row, "Width");
    }
  }
  return (name, overwrite) => {
    const material = overwrite ?? materials.get(name) ?? "";
    const sizes =
      shapes.get(name) === "circle" ? { D: depths.get(name) } : { h: depths.get(name), b: widths.get(name) };
    const title =
      overwrite === undefined || overwrite === materials.get(name) ? name : `${name} (${overwrite})`;
    // SAP2000 calls a steel bar Rectangular or Circle too: only its material tells.
    const isForeign = material !== "" && concretes.size > 0 && !concretes.has(material);
    const shape = isForeign ? "notConcrete" : (shapes.get(name) ?? shapeByName(name));
    return { name: title, shape, ...sizes, fc: strengths.get(material), kind: kinds.get(name) };
  };
}

export function readProperties(tables: Tables): (member: MemberName) => Properties {
  const uniqueOf = new Map<string, string | undefined>();
  const texts = (): ByMember<string> => new ByMember(uniqueOf);
  const numbers = (): ByMember<number> => new ByMember(uniqueOf);
  const [assigned, overwrites, lengths, angles, rises] = [texts(), texts(), numbers(), numbers(), numbers()];

  for (const table of [...tables.assignments, ...tables.connectivity]) {
    for (const row of table.rows) {
      const name = memberName(table, row);
      const place = keyOf({ ...name, unique: "" });
      const isShared = uniqueOf.has(place) && uniqueOf.get(place) !== name.unique;
      if (name.unique !== "") uniqueOf.set(place, isShared ? undefined : name.unique);
      lengths.define(keyOf(name), table.optionalNumber(row, "Length"), table, row, "Length");
    }
  }
  for (const table of tables.assignments) {
    for (const row of table.rows) {
      const key = keyOf(memberName(table, row));
      assigned.define(key, table.text(row, "AnalysisSection"), table, row, "AnalysisSection");
      overwrites.define(key, table.text(row, "MatProp").replace(/^default$/i, ""), table, row, "MatProp");
      // ETABS leaves the angle blank when it is 0.
      const angle = table.has("AxisAngle")
        ? parseTypedNumber(table.text(row, "AxisAngle") || "0")
        : undefined;
      angles.define(key, angle, table, row, "AxisAngle");
    }
  }
  const levels = new Definitions<number>();
  for (const table of tables.joints) {
    const header = table.has("GlobalZ") ? "GlobalZ" : "Z";
    for (const row of table.rows)
      levels.define(table.name(row, "Joint"), table.number(row, header), table, row, header);
  }
  for (const table of tables.connectivity) {
    for (const row of table.rows) {
      const [i, j] = [levels.get(table.text(row, "JointI")), levels.get(table.text(row, "JointJ"))];
      if (i !== undefined && j !== undefined) rises.set(keyOf(memberName(table, row)), Math.abs(j - i));
    }
  }

  const sectionOf = readSections(tables);
  return (member) => {
    const { kind, ...section } = sectionOf(assigned.of(member) ?? "", overwrites.of(member));
    const [length, rise] = [lengths.of(member), rises.of(member)];
    const byGeometry = length !== undefined && rise !== undefined ? rise >= UPRIGHT * length : undefined;
    const bySection = kind ? /^yes$/i.test(kind) : undefined;
    const isColumn = member.storey !== "" || (byGeometry ?? bySection);
    return { section, length, angle: angles.of(member), isColumn };
  };
}

/** From the top down, as ETABS lists them. */
export function readStoreyHeights(tables: Tables): ReadonlyMap<string, number> {
  const heights = new Definitions<number>();
  for (const table of tables.storeys) {
    for (const row of table.rows) {
      // Old ETABS lists the base, with no height.
      heights.define(
        table.name(row, "Name"),
        table.optionalNumber(row, "Height") || undefined,
        table,
        row,
        "Height",
      );
    }
  }
  return heights;
}
