// The whole table under one code, as the view sums it up.
import { Cases } from "../../functions/boundary/cases";
import { CellError, type Grid, type Literal } from "../../functions/boundary/cells";
import { pause, type Cancellation, type Progress } from "../../functions/boundary/slices";
import { startCall } from "../../functions/calling";
import {
  bySeverity,
  severityOf,
  type ColumnTable,
  type Severity,
} from "../../functions/catalogue/codes/column-table";
import { COLUMNS_PARAMETERS, columnTableOf } from "../../functions/catalogue/codes/columns";
import { COMBINACIONES } from "../../functions/catalogue/codes/combinations";
import { shown } from "../../functions/catalogue/table-rows";
import { unknownLoad } from "../../functions/catalogue/codes/unknown-loads";
import { asProblem, Problem } from "../../functions/message";
import { labelKey } from "../../functions/tables/table";
import type { Status } from "../../functions/texts/status";
import { gridOf, originOf, type Source } from "./source";

/** As the functions take them. */
export interface Choices {
  readonly code: string;
  readonly units: string;
  readonly options: Readonly<Record<string, string>>;
  /** For service loads: the earthquake comes from a spectrum. */
  readonly spectrum?: boolean;
}

/** The arguments of COMBINACIONES after its table. */
export function combinationSettings({ code, units, spectrum }: Choices): string[] {
  return [code, units, ...(spectrum ? ["espectro=si"] : [])];
}

export function optionsText({ options }: Choices): string {
  return Object.entries(options)
    .map(([key, value]) => `${key}=${value}`)
    .join("; ");
}

/** The reverse of `optionsText`. A bad pair stays as it is, for the function to refuse. */
export function optionsOfText(text: string): Choices["options"] {
  const pairs = text.split(";").filter((pair) => pair.trim() !== "");
  return Object.fromEntries(
    pairs.map((pair) => {
      const [key = "", ...value] = pair.split("=");
      return [key.trim(), value.join("=").trim()];
    }),
  );
}

export interface Survey {
  readonly source: Source;
  readonly choices: Choices;
  /** What COLUMNAS reads: the source, or its combinations. */
  readonly grid: Grid;
  readonly checks: ColumnTable;
  readonly counts: ReadonlyMap<Status, number>;
  /** The governing row of each column, the worst first. */
  readonly governing: readonly number[];
}

export function checksOf(grid: Grid, choices: Choices): ColumnTable {
  try {
    const args = [grid, [[choices.code]], [[choices.units]], [[optionsText(choices)]]];
    return columnTableOf(new Cases(COLUMNS_PARAMETERS, args).read(0, 0));
  } catch (error) {
    throw asProblem(error);
  }
}

export function idOf({ table }: ColumnTable, row: number): Literal {
  return shown(table.cell(row, "id"));
}

/** A remapped table holds only the columns that were assigned, so COMBINACIONES would never see a load left out. */
function requireKnownLoads({ values, layout, chosen }: Source): void {
  const assigned = Object.entries(chosen).flatMap(([key, column]) =>
    typeof column === "number" ? [[`${key} as assigned`, { column, unit: undefined }] as const] : [],
  );
  const refusal = unknownLoad(values, {
    ...layout,
    found: { ...layout.found, ...Object.fromEntries(assigned) },
  });
  if (refusal) throw new Problem(refusal);
}

const SLICE = 500;

/** Undefined once cancelled. */
export async function survey(
  source: Source,
  choices: Choices,
  cancellation: Cancellation,
  progress?: Progress,
): Promise<Survey | undefined> {
  let grid = gridOf(source);
  if (source.loads === "service") {
    requireKnownLoads(source);
    const settings = combinationSettings(choices).map((text) => [[text]]);
    grid = await startCall(COMBINACIONES, [grid, ...settings], cancellation);
    if (cancellation.aborted) return undefined;
    if (grid[0]?.[0] instanceof CellError) throw asProblem(grid[0][0]);
  }
  const checks = checksOf(grid, choices);
  const counts = new Map<Status, number>();
  const worst = new Map<string, Severity & { row: number }>();
  const work = checks.eachOutcome(SLICE, (row, outcome) => {
    counts.set(outcome.status, (counts.get(outcome.status) ?? 0) + 1);
    const [id, severity] = [labelKey(idOf(checks, row)), severityOf(outcome)];
    const known = worst.get(id);
    if (!known || bySeverity(severity, known) < 0) worst.set(id, { ...severity, row });
  });
  for (const done of work) {
    progress?.(done);
    await pause();
    if (cancellation.aborted) return undefined;
  }
  const governing = [...worst.values()].sort(bySeverity).map(({ row }) => row);
  return { source, choices, grid, checks, counts, governing };
}

/** The row to show for a row of the user's range: itself or, with service loads, its governing combination. */
export function rowAt({ source, checks, governing }: Survey, inRange: number): number | undefined {
  const row = inRange - source.layout.firstRow;
  if (row < 0) return undefined;
  if (source.loads === "factored") return row;
  const origin = originOf(source, "id");
  const id =
    typeof origin === "number" ? labelKey(shown(source.values[inRange]?.[origin] ?? null)) : undefined;
  return governing.find((known) => labelKey(idOf(checks, known)) === id);
}
