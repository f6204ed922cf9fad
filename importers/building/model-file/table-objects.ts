// Which rows of a model's tables are about one joint, member or area.
import type { Fields } from "./fields";
import { REFUSALS } from "./remarks";
import type { TableKind } from "./table-titles";
import { addTo, Rows, type ModelTables } from "./tables";

/** ETABS names an object by storey and label, and by a unique name. SAP2000 has the label alone. */
export interface ObjectName {
  readonly storey?: string;
  readonly label: string;
  readonly unique?: string;
}

const LABELS = [
  "label",
  "objectlabel",
  "arealabel",
  "frame",
  "pointbay",
  "columnbay",
  "beambay",
  "bracebay",
  "wallbay",
  "floorbay",
  "joint",
  "link",
  "cable",
  "area",
];

export function nameIn(row: Fields): ObjectName {
  const unique = row.text("uniquename", "objectname") || undefined;
  return {
    storey: row.text("story") || undefined,
    label: row.text(...LABELS) || (unique ?? row.name("label")),
    unique,
  };
}

const placeOf = ({ storey = "", label }: ObjectName): string => `${storey}\n${label}`;

/** Finds an object's rows by storey and label, which outlast a renumbering, or else by its unique name. */
export function finder(tables: ModelTables, kind: TableKind): (name: ObjectName) => Rows {
  const [byPlace, byUnique] = [new Map<string, Fields[]>(), new Map<string, Fields[]>()];
  for (const row of tables.of(kind)) {
    const name = nameIn(row);
    if (name.unique !== undefined && name.storey === undefined) addTo(byUnique, name.unique, row);
    else addTo(byPlace, placeOf(name), row);
  }
  return (name) => {
    const rows = byPlace.get(placeOf(name)) ?? byUnique.get(name.unique ?? "") ?? [];
    const own = rows.filter((row) => !name.unique || (nameIn(row).unique ?? name.unique) === name.unique);
    // A label may stand for several objects of a storey. Where none has the unique name, the joints' may be stale too.
    if (rows[0] && own.length === 0) throw rows[0].problem(REFUSALS.renumbered, "uniquename");
    return new Rows(own);
  };
}

/** The rows of each object, in their order: a meshed member, or an area of many corners, has several. */
export function objectsIn(rows: readonly Fields[]): { name: ObjectName; rows: readonly Fields[] }[] {
  const groups = new Map<string, Fields[]>();
  const names = new Map<string, ObjectName>();
  for (const row of rows) {
    const name = nameIn(row);
    const key = name.unique ?? placeOf(name);
    addTo(groups, key, row);
    if (!names.has(key)) names.set(key, name);
  }
  return [...names].map(([key, name]) => ({ name, rows: groups.get(key) ?? [] }));
}
