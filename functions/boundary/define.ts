// The one wrapper between cells and the core: it broadcasts, reads, converts and maps failures to errors.
import { NoAnswer } from "../../src/no-answer";
import { finish, type Work } from "../../src/numerics/work";
import type { Dimension } from "../../src/quantity";
import type { Step, Trace } from "../../src/trace";
import type { Text } from "../language";
import { Cases } from "./cases";
import {
  badInput,
  CellError,
  NO_ANSWER,
  type Argument,
  type Block,
  type Cell,
  type Grid,
  type Literal,
  type Result,
} from "./cells";
import type { Parameter, Parameters, Values } from "./parameter";
import { explainReason } from "./reasons";
import { inSlices, type Cancellation, type Progress } from "./slices";
import type { UnitSystem } from "./units";

export type Group =
  | "check"
  | "length"
  | "member"
  | "storey"
  | "criteria"
  | "simplified"
  | "section"
  | "strength"
  | "column"
  | "frame"
  | "steel"
  | "reliability"
  | "audit";

/** A value, a range (written as an array constant) or a call of another function. */
export type ExampleArgument = Literal | Grid<Literal> | NestedCall;

export interface Example {
  readonly args: readonly ExampleArgument[];
  /** Worked without this code, to the digits shown. For a table, the value that `MEMORIA` ends in. */
  readonly gives: number | string;
}

export interface NestedCall {
  readonly name: string;
  readonly args: readonly ExampleArgument[];
}

export interface Description<P extends Parameters = Parameters> {
  readonly name: string;
  readonly group: Group;
  readonly summary: Text;
  /** Limits and conventions, for the reference and the pane. */
  readonly notes?: Text;
  readonly clause: string;
  readonly parameters: P;
  /** The last parameter takes any number of arguments. */
  readonly repeatsLast?: boolean;
  readonly example: Example;
}

/** One case as it was calculated: what went in, the steps, and what came out. */
export interface Account {
  readonly units: UnitSystem;
  readonly inputs: readonly { name: string; parameter: Parameter; given: Cell | Block; value: unknown }[];
  readonly steps: readonly Step[];
  /** For a table, its governing value. */
  readonly result: Result;
}

export interface CellFunction extends Description {
  /** Never throws for anything a user can enter. */
  call(args: readonly Argument[]): Grid<Result>;
  /** For long work: the result of `call`, without holding the thread. A short job's comes at once. */
  start?(
    args: readonly Argument[],
    cancellation: Cancellation,
    progress?: Progress,
  ): Grid<Result> | Promise<Grid<Result>>;
  /** Undefined for a blank case. Throws the `CellError` of bad input. `row` picks a row of a table. */
  account?(args: readonly Argument[], row?: Literal): Account | undefined;
}

export interface Context {
  readonly units: UnitSystem;
  readonly trace: Trace | undefined;
  /** The row of a table to trace: its label, or its position from 1. By default, the governing one. */
  readonly row?: Literal | undefined;
}

export interface ScalarDescription<P extends Parameters> extends Description<P> {
  /** The dimension of a numeric result. */
  readonly returns?: Dimension;
  /** For a slow function: the most cases that one call works through without stalling Excel. */
  readonly maxCases?: number;
}

interface ScalarSpec<P extends Parameters> extends ScalarDescription<P> {
  readonly compute: (values: Values<P>, context: Context) => number | string;
}

/** One case, in the core's units: at once, or as work that may pause. */
type Solve<P extends Parameters> = (values: Values<P>, context: Context) => number | string | Work<number>;

interface LongScalarSpec<P extends Parameters> extends ScalarDescription<P> {
  /** Made once for each call, so that its cases can share a count of their work. */
  solver(isExplaining: boolean): Solve<P>;
}

/** Both in the user's units. `governing` is the value that `MEMORIA` ends in. */
export interface TableResult {
  readonly table: Grid<Result>;
  readonly governing: Result;
}

interface TableSpec<P extends Parameters, R = TableResult> extends Description<P> {
  compute(values: Values<P>, context: Context): R;
}

/** Twice a sheet's height. Larger results come from crossing a column with a row by mistake. */
const MAX_CELLS = 2 ** 21;

const OVERFLOW = new CellError(NO_ANSWER, {
  es: "El resultado no es un número finito: revise la magnitud de los datos.",
  en: "The result is not a finite number: check the size of the inputs.",
});

export function finite<T extends Result>(value: T): T | CellError {
  return typeof value === "number" && !Number.isFinite(value) ? OVERFLOW : value;
}

export function finiteCells(table: Grid<Result>): Grid<Result> {
  return table.map((row) => {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell === "number" && !Number.isFinite(cell)) return row.map(finite);
    }
    return row;
  });
}

export function asCellError(error: unknown, units: UnitSystem): CellError {
  if (error instanceof CellError) return error;
  if (error instanceof NoAnswer) return new CellError(NO_ANSWER, explainReason(error, units));
  throw error;
}

/** The one loop over the cases of a call. A case that pauses reports the share of the rows done. */
function* broadcast<P extends Parameters>(
  cases: Cases<P>,
  solve: Solve<P>,
  returns: Dimension,
): Work<Grid<Result>> {
  const grid = new Array<Result[]>(cases.rows);
  for (let row = 0; row < cases.rows; row++) {
    const line = (grid[row] = new Array<Result>(cases.columns));
    for (let column = 0; column < cases.columns; column++) {
      try {
        let value = cases.isBlank(row, column)
          ? ""
          : solve(cases.read(row, column), { units: cases.units, trace: undefined });
        if (typeof value === "object") {
          let step = value.next();
          for (; !step.done; step = value.next()) yield row / cases.rows;
          value = step.value;
        }
        line[column] = inUserUnits(value, cases.units, returns);
      } catch (error) {
        line[column] = asCellError(error, cases.units);
      }
    }
  }
  return grid;
}

function inUserUnits(value: number | string, units: UnitSystem, dimension: Dimension): Result {
  return typeof value === "number" ? finite(value / units[dimension].scale) : value;
}

/** A function of one case, which spills over ranges and may pause, so that Excel stays responsive and can cancel it. */
export function longScalarFunction<P extends Parameters>(spec: LongScalarSpec<P>): CellFunction {
  const { parameters, returns = "none", maxCases = MAX_CELLS } = spec;
  function* work(args: readonly Argument[]): Work<Grid<Result>> {
    const cases = new Cases(parameters, args);
    const refusal = refuseSize(cases, maxCases);
    return refusal ? [[refusal]] : yield* broadcast(cases, spec.solver(false), returns);
  }
  return {
    ...spec,
    account: (args) =>
      accountOf(parameters, args, (values, context) => {
        const value = spec.solver(true)(values, context);
        return inUserUnits(typeof value === "object" ? finish(value) : value, context.units, returns);
      }),
    call: (args) => finish(work(args)),
    start: (args, cancellation, progress) => inSlices(work(args), cancellation, progress),
  };
}

/** The same for a function that never pauses. */
export function scalarFunction<P extends Parameters>(spec: ScalarSpec<P>): CellFunction {
  return { ...longScalarFunction({ ...spec, solver: () => spec.compute }), start: undefined };
}

/** A function of one case whose result is a table. */
export function tableFunction<P extends Parameters>(spec: TableSpec<P>): CellFunction {
  // eslint-disable-next-line require-yield -- Short work is work that never pauses.
  function* compute(values: Values<P>, context: Context): Work<TableResult> {
    return spec.compute(values, context);
  }
  return { ...longTableFunction({ ...spec, compute }), start: undefined };
}

/** A table function that yields every few milliseconds of work, so that Excel stays responsive and can cancel it. */
export function longTableFunction<P extends Parameters>(spec: TableSpec<P, Work<TableResult>>): CellFunction {
  function* work(args: readonly Argument[]): Work<Grid<Result>> {
    const cases = new Cases(spec.parameters, args);
    try {
      requireOneCase(cases);
      if (cases.isBlank(0, 0)) return [[""]];
      const { table } = yield* spec.compute(cases.read(0, 0), { units: cases.units, trace: undefined });
      return finiteCells(table);
    } catch (error) {
      return [[asCellError(error, cases.units)]];
    }
  }
  return {
    ...spec,
    account: (args, row) =>
      accountOf(spec.parameters, args, (...run) => finite(finish(spec.compute(...run)).governing), row),
    call: (args) => finish(work(args)),
    start: (args, cancellation, progress) => inSlices(work(args), cancellation, progress),
  };
}

function accountOf<P extends Parameters>(
  parameters: P,
  args: readonly Argument[],
  solve: (values: Values<P>, context: Context) => Result,
  row?: Literal,
): Account | undefined {
  const cases = new Cases(parameters, args);
  requireOneCase(cases);
  if (cases.isBlank(0, 0)) return undefined;

  const values = cases.read(0, 0);
  const { units } = cases;
  const inputs = Object.entries(parameters).map(([name, parameter]) => ({
    name,
    parameter,
    given: cases.given(name),
    value: values[name],
  }));
  const steps: Step[] = [];
  try {
    return { units, inputs, steps, result: solve(values, { units, trace: (step) => steps.push(step), row }) };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    return { units, inputs, steps, result: asCellError(error, units) };
  }
}

export function tooManyArguments({ name, parameters }: Description, given: number): CellError {
  const most = Object.keys(parameters).length;
  return badInput({
    es: `${name} admite ${most} argumentos y recibió ${given}.`,
    en: `${name} takes ${most} arguments and was given ${given}.`,
  });
}

export function requireOneCase<P extends Parameters>({ rangeName }: Cases<P>): void {
  if (rangeName === undefined) return;
  throw badInput({
    es: `${rangeName} es un rango, pero esta función devuelve una tabla para un solo caso. Dé una sola celda.`,
    en: `${rangeName} is a range, but this function returns a table for one case. Give a single cell.`,
  });
}

function refuseSize<P extends Parameters>(cases: Cases<P>, maxCases: number): CellError | undefined {
  const { rows, columns } = cases;
  const tooMany = (count: number, limit: number): CellError =>
    badInput({
      es: `Los rangos dan ${count} casos (${rows}×${columns}) y el máximo por fórmula es ${limit}. Divídalos.`,
      en: `The ranges give ${count} cases (${rows}×${columns}) and one formula takes at most ${limit}. Split them.`,
    });
  if (rows * columns > MAX_CELLS) return tooMany(rows * columns, MAX_CELLS);
  if (rows * columns <= maxCases) return undefined;

  let filled = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) if (!cases.isBlank(row, column)) filled++;
  }
  return filled > maxCases ? tooMany(filled, maxCases) : undefined;
}
