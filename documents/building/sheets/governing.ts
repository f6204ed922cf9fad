// Which rows of forces a sheet needs in order to give each column the result that all its rows give.
import type { Cell } from "../../../functions/boundary/cells";
import type { Records } from "../../../functions/calling";
import { STATUS } from "../../../functions/texts/status";
import { resultsOf, type Call, type Pace } from "./calls";
import type { Answers } from "./record";
import { keyOf } from "./tables";

export type Verdict = Records[number];

export interface LoadedColumn {
  readonly id: string;
  /** What its rows share, with the user's overrides. `armado` comes first. */
  readonly shared: readonly Cell[];
  /** Each begins with `id` and `combinacion`. */
  readonly loads: readonly (readonly Cell[])[];
  /** Its bars are given, so it is checked and not designed. */
  readonly given: boolean;
  /** It keeps all its rows. */
  readonly whole: boolean;
}

export interface Selection {
  /** By id, from all the rows. */
  readonly verdicts: ReadonlyMap<string, Verdict>;
  readonly loads: ReadonlySet<readonly Cell[]>;
}

/** Of adding the rows that overturn a result. A column that needs more keeps all its rows. */
const ROUNDS = 4;

/** The required steel is found by iteration. */
const TOLERANCE = 1e-4;

function agree(a: Verdict = {}, b: Verdict = {}): boolean {
  return ["Ast", "armado", "relacion", "estado", "nota"].every((key) => {
    const [one, other] = [a[key], b[key]];
    return typeof one === "number" && typeof other === "number"
      ? Math.abs(one - other) <= TOLERANCE * Math.abs(other)
      : one === other;
  });
}

/** The rows of the largest and least axial load and of the largest moment in each plane, which an edit may favour. */
function extremes({ loads }: LoadedColumn, keys: readonly string[]): (readonly Cell[])[] {
  const at = (load: readonly Cell[], key: string): number => Number(load[keys.indexOf(key)]) || 0;
  const moment = (load: readonly Cell[], y: string): number =>
    Math.max(...["M1", "M2"].map((end) => Math.abs(at(load, end + y) + at(load, `${end}s${y}`))));
  const measures: ((load: readonly Cell[]) => number)[] = [
    (load) => at(load, "Pu"),
    (load) => -at(load, "Pu"),
    (load) => moment(load, ""),
    (load) => moment(load, "y"),
  ];
  return measures.map((size) => loads.reduce((most, load) => (size(load) > size(most) ? load : most)));
}

/** `headers` are those of a load and then of what is shared. */
export async function selectLoads(
  columns: readonly LoadedColumn[],
  headers: readonly string[],
  answers: Answers,
  pace: Pace,
): Promise<Selection> {
  const loads = new Set<readonly Cell[]>();
  const run = (
    call: Call,
    some: readonly LoadedColumn[],
    all: boolean,
    shown?: boolean,
  ): Promise<Map<string, Verdict>> => {
    const rows = some.flatMap((column) =>
      column.loads.filter((load) => all || loads.has(load)).map((load) => [...load, ...column.shared]),
    );
    return resultsOf(call, [headers, ...rows], answers, shown ? pace : { cancellation: pace.cancellation });
  };
  const keepAll = (column: LoadedColumn): void => column.loads.forEach((load) => loads.add(load));
  const isPartial = (column: LoadedColumn): boolean => column.loads.some((load) => !loads.has(load));
  /** Whether the row that governs is one more. */
  const keep = (column: LoadedColumn, verdict: Verdict | undefined): boolean => {
    const load = column.loads.find(([, name]) => name === verdict?.combinacion);
    if (!load || loads.has(load)) return false;
    loads.add(load);
    return true;
  };
  /** Checks all the rows of some columns with the bars that fewer rows led to. */
  const recheck = (
    some: readonly LoadedColumn[],
    bars: Map<string, Verdict>,
  ): Promise<Map<string, Verdict>> =>
    run(
      "check",
      some.map((one) => ({ ...one, shared: [bars.get(one.id)?.armado ?? "", ...one.shared.slice(1)] })),
      true,
    );

  // Each call once on one column, so that a bad option is refused before the long work.
  for (const call of ["check", "design", "types"] as const) await run(call, columns.slice(0, 1), true);
  const designed = columns.filter(({ given }) => !given);
  const verdicts = new Map([
    ...(await run(
      "check",
      columns.filter(({ given }) => given),
      true,
      true,
    )),
    ...(await run("design", designed, true, true)),
  ]);
  const keys = headers.map(keyOf);
  for (const column of columns) {
    const verdict = verdicts.get(column.id);
    // Until the user gives what is missing, nothing tells which row governs.
    const isOpen = verdict?.estado === STATUS.incomplete || verdict?.estado === STATUS.invalid;
    if (column.whole || isOpen) keepAll(column);
    keep(column, verdict);
    for (const load of extremes(column, keys)) loads.add(load);
  }

  // Lighter bars may pass the rows that were kept, and fail one that was not.
  let unsettled = designed.filter(isPartial);
  for (let round = 0; round < ROUNDS && unsettled.length > 0; round++) {
    const designs = await run("design", unsettled, false);
    unsettled = unsettled.filter(({ id }) => !agree(designs.get(id), verdicts.get(id)));
    const worst = await recheck(unsettled, designs);
    for (const column of unsettled) if (!keep(column, worst.get(column.id))) keepAll(column);
    unsettled = unsettled.filter(isPartial);
  }
  unsettled.forEach(keepAll);

  // The bars of a type are not the column's own, so another row may govern them.
  const proved = new Map<string, unknown>();
  for (let isSettled = !designed.some(isPartial); !isSettled;) {
    const types = await run("types", columns, false);
    const changed = designed.filter((column) => {
      const bars = types.get(column.id)?.armado;
      return bars && bars !== proved.get(column.id) && isPartial(column);
    });
    const worst = await recheck(changed, types);
    for (const { id } of changed) proved.set(id, types.get(id)?.armado);
    const added = changed.filter((column) => keep(column, worst.get(column.id)));
    isSettled = added.length === 0;
  }
  return { verdicts, loads };
}
