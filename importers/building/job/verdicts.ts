// Each column of a job checked or designed, by the same functions that the sheet calls, and the rows that govern it.
import type { Grid, Literal } from "../../../functions/boundary/cells";
import type { CellFunction } from "../../../functions/boundary/define";
import { answered, recordsOf, type Records } from "../../../functions/calling";
import { COLUMNAS_RIGE } from "../../../functions/catalogue/codes/columns";
import { COLUMNAS_DISENO } from "../../../functions/catalogue/codes/design";
import { STATUS } from "../../../functions/texts/status";
import type { Work } from "../../../src/numerics/work";
import type { Job, JobColumn, JobSettings } from "./job";
import { inputTable } from "./table";

/** As text for `opciones`. */
export interface JobOptions {
  /** Those of COLUMNAS, which the design takes too. */
  readonly check?: string | undefined;
  /** Those of COLUMNAS_DISENO alone, such as `barras`. */
  readonly design?: string | undefined;
}

export const VERDICT_HEADERS = [
  "combinacion",
  "Ast",
  "cuantia",
  "armado",
  "seccion",
  "relacion",
  "estado",
  "nota",
] as const;

/** `Ast` is the steel required. A blank is "". */
export type Verdict = Readonly<Record<(typeof VERDICT_HEADERS)[number], Literal>>;

/** Rows in one call, between pauses. */
const SLICE = 300;

function call(
  declared: CellFunction,
  columns: readonly JobColumn[],
  { code, units }: JobSettings,
  ...options: (string | undefined)[]
): Records {
  if (columns.length === 0) return [];
  const cell = (text: string): Grid => [[text || null]];
  const args = [
    inputTable(columns, units),
    cell(code.name),
    cell(units.name),
    cell(options.filter(Boolean).join("; ")),
  ];
  return recordsOf(answered(declared.call(args)));
}

function* bySlices<T>(columns: readonly JobColumn[], visit: (slice: readonly JobColumn[]) => T[]): Work<T[]> {
  const results: T[] = [];
  while (results.length < columns.length) {
    yield results.length / columns.length;
    const slice: JobColumn[] = [];
    for (
      let rows = 0, next;
      rows < SLICE && (next = columns[results.length + slice.length]);
      rows += next.loads.length
    )
      slice.push(next);
    results.push(...visit(slice));
  }
  return results;
}

function verdictsOf(
  columns: readonly JobColumn[],
  settings: JobSettings,
  { check, design }: JobOptions,
): Verdict[] {
  // Numbered, since a function takes two ids that differ only in their spaces for one.
  const ready = (task: JobColumn["task"]): JobColumn[] =>
    columns.flatMap((column, index) =>
      column.task === task && column.lacks.length === 0 ? { ...column, id: `C${index}` } : [],
    );
  const results = [
    ...call(COLUMNAS_RIGE, ready("check"), settings, "acero=si; salida=resumen", check),
    ...call(COLUMNAS_DISENO, ready("design"), settings, check, design),
  ];
  const byId = new Map(results.map((result) => [result.id, result]));
  return columns.map(({ task, bars, cells, lacks, remarks }, index) => {
    const result = byId.get(`C${index}`) ?? { estado: STATUS.incomplete, nota: lacks.join(" ") };
    const all: Records[number] = {
      ...(task === "check" && { armado: bars, seccion: cells.seccion ?? "" }),
      ...result,
      nota: [result.nota, ...remarks].filter(Boolean).join(" "),
    };
    return Object.fromEntries(VERDICT_HEADERS.map((header) => [header, all[header] ?? ""])) as Verdict;
  });
}

/** One for each of `job.columns`. A column that lacks anything is `incompleta`, and says what. */
export function jobVerdicts({ columns, settings }: Job, options: JobOptions = {}): Work<Verdict[]> {
  return bySlices(columns, (slice) => verdictsOf(slice, settings, options));
}
