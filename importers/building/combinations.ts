// The table that defines the load combinations.
import { fold } from "../../functions/boundary/cells";
import type { Combinations } from "../../src/building/combinations";
import type { ExportTable } from "./export-table";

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
