// One row of a check as named formulas. `{name}` in a formula stands for the cell of an earlier one.
import { callText, literalText } from "../../../functions/formulas";
import type { UnitSystem } from "../../../functions/boundary/units";
import type { DesignCode } from "../../../src/codes/design-code";

export class Line {
  readonly formulas = new Map<string, string>();
  /** The names that are the user's data. */
  readonly inputs = new Set<string>();
  readonly norma: string;
  readonly unidades: string;

  constructor(
    readonly code: DesignCode,
    readonly units: UnitSystem,
    readonly options: Readonly<Record<string, string>>,
  ) {
    this.norma = literalText(code.name);
    this.unidades = literalText(units.name);
  }

  /** Returns what stands for the new cell. */
  put(name: string, formula: string): string {
    this.formulas.set(name, formula);
    return `{${name}}`;
  }

  input(name: string, formula: string): void {
    this.inputs.add(name);
    this.put(name, formula);
  }

  /** What stands for a cell, if the row has it. */
  find(name: string): string | undefined {
    return this.formulas.has(name) ? `{${name}}` : undefined;
  }

  /** The options among these keys, as an argument. */
  optionsFor(...keys: string[]): string {
    const given = keys.flatMap((key) => (this.options[key] ? `${key}=${this.options[key]}` : []));
    return given.length > 0 ? literalText(given.join("; ")) : "";
  }

  /** Turns a force over a stress and an area into a pure number. */
  get perStress(): string {
    const { force, stress, area } = this.units;
    const factor = Number((force.scale / (stress.scale * area.scale)).toPrecision(12));
    return factor === 1 ? "" : `${factor}*`;
  }
}

export const call = (name: string, ...args: (string | undefined)[]): string =>
  callText(
    name,
    args.map((arg) => arg ?? ""),
  );

type Condition = string | false | undefined;

function joined(name: string, conditions: readonly Condition[]): string | undefined {
  const present = conditions.filter((condition) => typeof condition === "string");
  return present.length > 1 ? `${name}(${present.join(",")})` : present[0];
}

/** Undefined where no condition can hold. */
export const anyOf = (...conditions: Condition[]): string | undefined => joined("OR", conditions);

export function when(condition: Condition, yes: string, no: string): string {
  return condition ? `IF(${condition},${yes},${no})` : no;
}

/** #N/A past a limit of the method. */
export function unless(conditions: readonly Condition[], value: string): string {
  return when(anyOf(...conditions), "NA()", value);
}
