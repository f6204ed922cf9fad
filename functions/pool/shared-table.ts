// A long table function whose rows the workers share. Each runs the function itself on some of the rows, so the
// results are the same with any number of workers or none.
import type { Work } from "../../src/numerics/work";
import { Cases } from "../boundary/cases";
import type { Argument, Grid, Result } from "../boundary/cells";
import { asCellError, finiteCells, longTableFunction, requireOneCase } from "../boundary/define";
import type { CellFunction, Context, Description, TableResult } from "../boundary/define";
import type { Parameter, Parameters, Values } from "../boundary/parameter";
import { inSlices, paced, pacer, type Cancellation, type Progress } from "../boundary/slices";
import { tableOfPart, type Table } from "../tables/table";
import { pack, unpack, type PackedGrid } from "./packed";
import { askWorker, REQUESTS_PER_WORKER, workerCount } from "./pool";
import type { RowsRequest } from "./protocol";

/** The table is the first argument. */
type WithTable = Parameters & { readonly tabla: Parameter<Pick<Table<Parameters>, "size" | "part">> };

interface SharedSpec<P extends WithTable> extends Description<P> {
  compute(values: Values<P>, context: Context): Work<TableResult>;
  /**
   * The table's rows in pieces of some tens of milliseconds, such that the results of the pieces, one under another,
   * are the result of the table. None where the rows are too cheap to be worth sending.
   */
  pieces(values: Values<P>): Work<(readonly number[])[]>;
}

export interface SharedFunction extends CellFunction {
  /** The result for some rows, with its header. */
  answer?(request: RowsRequest): Work<PackedGrid>;
}

/** With fewer, the work would be over before the workers had warmed up. */
const FEWEST_PIECES = 12;

/** Consecutive groups of rows, joined into pieces of about `size` rows. A group also costs `overhead` rows. */
export function inPieces(
  groups: Iterable<readonly number[]>,
  size: number,
  overhead: number = 0,
): number[][] {
  const pieces: number[][] = [];
  let [piece, cost]: [number[], number] = [[], 0];
  for (const rows of groups) {
    if (piece.length === 0) pieces.push(piece);
    for (const row of rows) piece.push(row);
    cost += rows.length + overhead;
    if (cost >= size) [piece, cost] = [[], 0];
  }
  return pieces;
}

export function sharedTableFunction<P extends WithTable>(spec: SharedSpec<P>): SharedFunction {
  const { name, parameters } = spec;
  const alone = longTableFunction(spec);

  function* resultOf(values: Values<P>, { units }: Cases<P>): Work<Grid<Result>> {
    return finiteCells((yield* spec.compute(values, { units, trace: undefined })).table);
  }

  function* answer({ part, cells, settings }: RowsRequest): Work<PackedGrid> {
    const table = tableOfPart(part, unpack(cells), parameters.tabla.columns ?? {});
    const tabla = { help: parameters.tabla.help, read: () => table };
    const cases = new Cases<P>({ ...parameters, tabla }, [[[name]], ...settings]);
    const result = yield* resultOf(cases.read(0, 0), cases);
    return pack(result, result[0]?.length ?? 0);
  }

  /** Whatever the workers leave, because they fail, is done here in slices. Throws `CANCELLED`. */
  async function share(
    pieces: readonly (readonly number[])[],
    requestOf: (rows: readonly number[]) => RowsRequest,
    cancellation: Cancellation,
    progress?: Progress,
  ): Promise<Grid<Result>> {
    const results = new Map<number, Grid<Result>>();
    const accept = (index: number, reply: PackedGrid): void => {
      results.set(index, unpack(reply) as Grid<Result>);
      progress?.(results.size / pieces.length);
    };
    const pace = pacer(() => progress?.(results.size / pieces.length), cancellation);
    await pace(0);
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < pieces.length && !cancellation.aborted) {
        const index = next++;
        const reply = await askWorker(requestOf(pieces[index] ?? []));
        if (!reply) return;
        accept(index, reply);
      }
    };
    await Promise.all(Array.from({ length: workerCount() * REQUESTS_PER_WORKER }, lane));
    for (const [index, rows] of pieces.entries()) {
      await pace(0);
      if (!results.has(index)) accept(index, await paced(answer(requestOf(rows)), pace));
    }
    return pieces.flatMap((_, index) => results.get(index)?.slice(index === 0 ? 0 : 1) ?? []);
  }

  function start(
    args: readonly Argument[],
    cancellation: Cancellation,
    progress?: Progress,
  ): Grid<Result> | Promise<Grid<Result>> {
    const cases = new Cases(parameters, args);
    const refused = (error: unknown): Grid<Result> => [[asCellError(error, cases.units)]];
    let shared: Promise<Grid<Result>> | undefined;
    function* work(): Work<Grid<Result>> {
      try {
        requireOneCase(cases);
        if (cases.isBlank(0, 0)) return [[""]];
        const values = cases.read(0, 0);
        const pieces = workerCount() > 1 ? yield* spec.pieces(values) : [];
        if (pieces.length < FEWEST_PIECES) return yield* resultOf(values, cases);
        const requestOf = (rows: readonly number[]): RowsRequest => {
          const { part, grid, width } = (values as Values<WithTable>).tabla.part(rows);
          return { name, part, cells: pack(grid, width), settings: args.slice(1) };
        };
        shared = share(pieces, requestOf, cancellation, progress).catch(refused);
        return [];
      } catch (error) {
        return refused(error);
      }
    }
    const result = inSlices(work(), cancellation, progress);
    return result instanceof Promise ? result.then((own) => shared ?? own) : (shared ?? result);
  }

  return { ...alone, start, answer };
}
