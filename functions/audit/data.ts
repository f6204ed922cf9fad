// The arguments of a case, as its explanation lists them.
import { Block, isBlank, type Result } from "../boundary/cells";
import type { Account } from "../boundary/define";

export interface Datum {
  readonly name: string;
  readonly isDefault: boolean;
  readonly value: Result;
  readonly unit: string;
}

/** A list longer than this is shown by its size, as a table is. */
const MAX_LISTED = 24;

function rangeText({ rows }: Block, isList: boolean): string {
  const cells = isList ? rows.flat().filter((cell) => typeof cell !== "object" && !isBlank(cell)) : [];
  if (isList && cells.length <= MAX_LISTED) return cells.map(String).join("; ");
  return `rango de ${rows.length}×${rows[0]?.length ?? 0}`;
}

function optionsText({ rows }: Block): string {
  return rows
    .filter((row) => row.every((cell) => typeof cell !== "object" && !isBlank(cell)) && row[0] !== 0)
    .map((row) => row.map(String).join("="))
    .join("; ");
}

export function dataOf({ inputs, units }: Account): Datum[] {
  return inputs.flatMap(({ name, parameter, given, value }): Datum[] => {
    const datum = { name, isDefault: isBlank(given), unit: "" };
    if (typeof value === "number" && Number.isFinite(value)) {
      const { scale, label } = units[parameter.dimension ?? "none"];
      return [{ ...datum, value: typeof given === "number" ? given : value / scale, unit: label }];
    }
    if (typeof value === "boolean") return [{ ...datum, value: value ? "sí" : "no" }];
    if (datum.isDefault || given === null) return [];
    if (!(given instanceof Block)) return [{ ...datum, value: given }];
    const areOptions = parameter.isSetting && parameter.fields;
    const isList = Array.isArray(value) && value.every((item) => typeof item === "number");
    return [{ ...datum, value: areOptions ? optionsText(given) : rangeText(given, isList) }];
  });
}
