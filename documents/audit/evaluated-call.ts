// An ESB call with its arguments read, from which single cases are drawn.
import { byPosition, takesRow } from "../../functions/audit/row";
import { warmUp } from "../../functions/audit/warm-up";
import { CellError, type Argument, type Grid } from "../../functions/boundary/cells";
import type { Account, CellFunction } from "../../functions/boundary/define";
import { NEVER_CANCELLED, type Cancellation } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { evaluate } from "../formulas/evaluate";
import type { Call } from "../formulas/expression";
import type { Workbook } from "../workbook/workbook";

/** A cell of a result, counted from its corner. */
export interface Offset {
  readonly down: number;
  readonly across: number;
}

export const CORNER: Offset = { down: 0, across: 0 };

export interface Case {
  readonly from: EvaluatedCall;
  readonly at: Offset;
  /** One case's worth. */
  readonly args: readonly Argument[];
  /** An error for bad input; undefined for a blank case. */
  readonly account: Account | CellError | undefined;
}

/** Where an offset falls in a range that repeats its single row or column. */
export function broadcast({ down, across }: Offset, rows: number, columns: number): Offset {
  return { down: rows === 1 ? 0 : down, across: columns === 1 ? 0 : across };
}

export class EvaluatedCall {
  readonly isTable: boolean;
  /** Whether each argument is a range of cases, as against one value or a range taken whole. */
  readonly varies: readonly boolean[];
  /** The cases that the ranges give. */
  readonly rows: number;
  readonly columns: number;

  private constructor(
    readonly call: Call,
    readonly declared: CellFunction,
    readonly args: readonly Argument[],
  ) {
    this.isTable = takesRow(declared);
    const parameters = Object.values(declared.parameters);
    this.varies = args.map(
      (grid, index) =>
        !this.isTable &&
        grid !== null &&
        (grid.length > 1 || (grid[0]?.length ?? 0) > 1) &&
        parameters[index]?.gather?.(grid) === undefined,
    );
    const ranges = args.filter((grid, index): grid is Grid => this.varies[index] === true);
    this.rows = Math.max(1, ...ranges.map(({ length }) => length));
    this.columns = Math.max(1, ...ranges.map(([first]) => first?.length ?? 1));
  }

  static async of(
    call: Call,
    workbook: Workbook,
    cancellation: Cancellation = NEVER_CANCELLED,
  ): Promise<EvaluatedCall> {
    const declared = findFunction(call.name);
    if (!declared) throw new Error(`There is no function ${call.name}.`);
    const args = await Promise.all(call.args.map((arg) => evaluate(arg, workbook, cancellation)));
    return new EvaluatedCall(call, declared, args);
  }

  /** The offset that stands for all those with the same case. A table's is its row, or 0 for the governing one. */
  normal(at: Offset): Offset {
    return this.isTable ? { down: at.down, across: 0 } : broadcast(at, this.rows, this.columns);
  }

  argsAt(at: Offset): Argument[] {
    return this.args.map((grid, index) => {
      if (!grid || !this.varies[index]) return grid;
      const { down, across } = broadcast(at, grid.length, grid[0]?.length ?? 1);
      const cell = grid[down]?.[across];
      return [[cell === undefined ? TOO_SHORT : cell]];
    });
  }

  async caseAt(offset: Offset, cancellation: Cancellation = NEVER_CANCELLED): Promise<Case> {
    const at = this.normal(offset);
    const args = this.argsAt(at);
    const row = this.isTable && at.down > 0 ? byPosition(at.down) : undefined;
    await warmUp(this.declared, args, cancellation);
    try {
      return {
        from: this,
        at,
        args,
        account: cancellation.aborted ? undefined : this.declared.account?.(args, row),
      };
    } catch (error) {
      if (error instanceof CellError) return { from: this, at, args, account: error };
      throw error;
    }
  }
}

const TOO_SHORT = new CellError("#N/A", {
  es: "Un rango de la fórmula es menor que los demás y no llega a esta celda.",
  en: "A range of the formula is smaller than the others and does not reach this cell.",
});
