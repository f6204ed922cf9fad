// What each combination is made of.
import { fold } from "../../functions/boundary/cells";
import type { ExportTable } from "./export-table";

/** A factor for each case. */
export type Terms = ReadonlyMap<string, number>;

/** The linear combinations. An envelope or an SRSS has no terms to separate. */
export type Combinations = ReadonlyMap<string, Terms>;

export function readCombinations(tables: readonly ExportTable<"combinations">[]): Combinations {
  const combinations = new Map<string, Map<string, number>>();
  for (const table of tables) {
    const own = new Map<string, Map<string, number>>();
    const linear = new Set<string>();
    let name = "";
    for (const row of table.rows) {
      // Only a combination's first row states its type and, in some versions, its name.
      name = table.text(row, "Name") || name;
      if (fold(table.text(row, "Type")) === "linearadd") linear.add(name);
      const load = table.text(row, "LoadName");
      if (load === "") continue;
      const terms = own.get(name) ?? new Map<string, number>();
      own.set(name, terms.set(load, (terms.get(load) ?? 0) + table.number(row, "SF")));
    }
    for (const [known, terms] of own) if (linear.has(known)) combinations.set(known, terms);
  }
  return combinations;
}

/** Opens nested combinations, down to the cases and to those that `keep` names. */
export function expander(combinations: Combinations, keep: ReadonlySet<string>): (name: string) => Terms {
  const expanded = new Map<string, Terms>();
  return function expand(name: string): Terms {
    const known = expanded.get(name);
    if (known) return known;
    // Until it is done it stands for itself, which ends a circular definition.
    const itself = new Map([[name, 1]]);
    expanded.set(name, itself);
    const terms = new Map<string, number>();
    for (const [part, factor] of keep.has(name) ? [] : (combinations.get(name) ?? [])) {
      for (const [load, share] of expand(part)) terms.set(load, (terms.get(load) ?? 0) + factor * share);
    }
    if (terms.size > 0) expanded.set(name, terms);
    return terms.size > 0 ? terms : itself;
  };
}
