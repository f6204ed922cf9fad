// The three calls that a building's sheets make on its forces.
import type { Grid } from "../../../functions/boundary/cells";
import type { Cancellation, Progress } from "../../../functions/boundary/slices";
import { calculate, recordsOf, type Records } from "../../../functions/calling";
import { COLUMNAS_RIGE } from "../../../functions/catalogue/codes/columns";
import { COLUMNAS_DISENO, COLUMNAS_TIPOS } from "../../../functions/catalogue/codes/design";
import { DETAILING_OPTIONS } from "../../../functions/catalogue/codes/detailing";
import type { Answers } from "./record";

export const FUNCTIONS = { check: COLUMNAS_RIGE, design: COLUMNAS_DISENO, types: COLUMNAS_TIPOS } as const;

export type Call = keyof typeof FUNCTIONS;

/** `norma`, `unidades` and `opciones`. The check takes none of the options that choose bars. */
export function settingsOf(call: Call, { code, units, bars, types, options }: Answers): string[] {
  const choosesBars = (option: string): boolean =>
    Object.hasOwn(DETAILING_OPTIONS, option.replace(/\s*=.*/, "").toLowerCase());
  const given = [...options.split(";"), bars.trim() && `barras=${bars}`].map((option) => option.trim());
  const own = {
    check: [...given.filter((option) => !choosesBars(option)), "salida=resumen"],
    design: given,
    types: [...given, types.trim() && `tipos=${types.trim()}`],
  }[call];
  return [code, units, own.filter(Boolean).join("; ")];
}

export interface Pace {
  readonly progress?: Progress | undefined;
  readonly cancellation?: Cancellation | undefined;
}

/** By id: what the sheet would show for this table. A refusal of the whole call is thrown. */
export async function resultsOf(
  call: Call,
  table: Grid,
  answers: Answers,
  { progress, cancellation }: Pace,
): Promise<Map<string, Records[number]>> {
  if (table.length < 2) return new Map();
  const settings = settingsOf(call, answers).map((text) => (text ? [[text]] : null));
  const rows = recordsOf(await calculate(FUNCTIONS[call], [table, ...settings], cancellation, progress));
  return new Map(rows.map((row) => [String(row.id), row]));
}
