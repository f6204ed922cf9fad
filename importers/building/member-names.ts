// ETABS may give its members new unique names between two exports. Storey and label stay.
import { quoted } from "../../functions/boundary/cells";
import { memberName, type MemberName } from "./diagrams";
import type { ExportTable } from "./export-table";
import type { Tables } from "./find-tables";

const RENUMBERED = {
  es: "{here} tiene el nombre único {unique}, pero en otra tabla {there} tiene el {other}. Exporte todas las tablas a la vez: el modelo se renumeró.",
  en: "{here} has the unique name {unique}, but in another table {there} has {other}. Export all the tables at once: the model was renumbered.",
};

interface Listing extends MemberName {
  readonly table: ExportTable<"assignments" | "connectivity">;
  readonly row: number;
}

const placeOf = ({ storey, label }: MemberName): string => `${storey} ${label}`;

const hasBothNames = ({ storey, unique }: MemberName): boolean => storey !== "" && unique !== "";

function renumbered(listing: Listing, member: MemberName): Error {
  return listing.table.problem(listing.row, "UniqueName", RENUMBERED, {
    here: quoted(placeOf(listing)),
    unique: quoted(listing.unique),
    there: quoted(placeOf(member)),
    other: quoted(member.unique),
  });
}

/** Refuses tables in which a unique name and a storey and label do not stand for the same member. */
export function requireSameMembers(tables: Tables, members: readonly MemberName[]): void {
  const listings = [...tables.assignments, ...tables.connectivity]
    .flatMap((table) => table.rows.map((row): Listing => ({ ...memberName(table, row), table, row })))
    .filter(hasBothNames);
  const byUnique = new Map(listings.map((listing) => [listing.unique, listing]));
  const byPlace = new Map(listings.map((listing) => [placeOf(listing), listing]));
  for (const member of [...members.filter(hasBothNames), ...listings]) {
    const listing = byUnique.get(member.unique) ?? byPlace.get(placeOf(member));
    if (listing && (listing.unique !== member.unique || placeOf(listing) !== placeOf(member)))
      throw renumbered(listing, member);
  }
}
