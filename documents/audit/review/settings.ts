// The codes and unit systems that a workbook's formulas name.
import { CellError, isBlank } from "../../../functions/boundary/cells";
import { requiredUnits } from "../../../functions/boundary/choices";
import type { Parameter } from "../../../functions/boundary/parameter";
import { CONSISTENT } from "../../../functions/boundary/units";
import type { Area } from "../../../functions/boundary/address";
import type { EvaluatedCall } from "../evaluated-call";
import type { Findings } from "./findings";
import { TEXTS } from "./texts";

const SECTION_UNITS = /;\s*unidades\s*=\s*([^;]+)/i;

/** The name of what a setting stands for, however it was spelled. Undefined for one that is not valid. */
function settingName(parameter: Parameter, text: string): string | undefined {
  if (isBlank(text)) return undefined;
  try {
    const { name } = parameter.read(text, "", CONSISTENT) as { name?: unknown };
    return typeof name === "string" ? name : text.trim().toUpperCase();
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

export class Settings {
  /** The formulas that use each value. */
  private readonly uses = { code: new Map<string, Set<Area>>(), units: new Map<string, Set<Area>>() };

  note({ declared, args }: EvaluatedCall, formula: Area): void {
    const add = (kind: keyof Settings["uses"], name: string | undefined): void => {
      if (name) this.uses[kind].set(name, (this.uses[kind].get(name) ?? new Set<Area>()).add(formula));
    };
    Object.entries(declared.parameters).forEach(([name, parameter], index) => {
      const kind = name === "norma" ? "code" : name === "unidades" ? "units" : undefined;
      const texts = new Set<string>();
      for (const row of args[index] ?? [])
        for (const cell of row) if (typeof cell === "string") texts.add(cell);
      for (const text of texts) {
        if (kind) add(kind, settingName(parameter, text));
        else add("units", settingName(requiredUnits, SECTION_UNITS.exec(text)?.[1] ?? ""));
      }
    });
  }

  /** Each value is listed at its first formula, the rarest first: it is the likeliest slip. */
  report(findings: Findings): void {
    for (const kind of ["code", "units"] as const) {
      const values = [...this.uses[kind]].sort(([, a], [, b]) => a.size - b.size);
      for (const [value, formulas] of values.length > 1 ? values : []) {
        const [first] = formulas;
        const message = { text: TEXTS[kind], values: { value, count: formulas.size } };
        if (first) findings.add("mixed", first, () => ({ message }), { key: `${kind} ${value}` });
      }
    }
  }
}
