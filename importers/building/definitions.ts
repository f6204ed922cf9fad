import { quoted } from "../../functions/boundary/cells";
import type { ExportTable } from "./export-table";
import type { Header, Kind } from "./layouts";

const CONFLICT = {
  es: "{name} ya aparece con otro valor de {header}. ¿Hay tablas de dos modelos?",
  en: "{name} already appears with another {header}. Are there tables of two models?",
};

/** Two tables may give one length in different units, each rounded. */
const ROUNDING = 2e-3;

export function agree(a: string | number, b: string | number): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}

/** One fact for each name, gathered from any number of tables. Tables that disagree are refused. */
export class Definitions<T extends string | number> extends Map<string, T> {
  define<K extends Kind>(
    name: string,
    value: T | undefined,
    table: ExportTable<K>,
    row: number,
    header: Header<K>,
  ): void {
    if (value === undefined || value === "") return;
    const known = this.get(name);
    if (known === undefined) this.set(name, value);
    else if (!agree(known, value))
      throw table.problem(row, header, CONFLICT, { name: quoted(name.replaceAll("\n", " ").trim()) });
  }
}
