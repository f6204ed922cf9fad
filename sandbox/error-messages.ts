// Univer's errors carry no message, so the sandbox keeps each one by the formula that raised it.
import { CellError, type Grid, type Result } from "../functions/boundary/cells";
import type { Text } from "../functions/language";

export interface Place {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

interface Raised extends Place {
  readonly formula: string;
  /** By row and column of the sheet. */
  readonly messages: ReadonlyMap<string, Text>;
  /** From the calculation under way. */
  fresh: boolean;
}

export class ErrorMessages {
  /** The formula that a cell holds now. */
  formulaAt: (place: Place) => string = () => "";
  private readonly byOrigin = new Map<string, Raised>();

  /** Replaces all that the formula at `origin` gave before. */
  record(origin: Place, results: Grid<Result>): void {
    const { sheetId, row, column } = origin;
    const messages = new Map<string, Text>();
    results.forEach((line, down) =>
      line.forEach((result, across) => {
        if (result instanceof CellError && result.message) {
          messages.set(`${row + down}:${column + across}`, result.message);
        }
      }),
    );
    const key = `${sheetId}!${row}:${column}`;
    this.byOrigin.delete(key);
    if (messages.size > 0)
      this.byOrigin.set(key, { ...origin, formula: this.formulaAt(origin), messages, fresh: true });
  }

  /** Ends a calculation. A formula that it worked out with no call of ours no longer has our messages. */
  settle(wasCalculated: (place: Place) => boolean): void {
    for (const [key, raised] of this.byOrigin) {
      if (!raised.fresh && wasCalculated(raised)) this.byOrigin.delete(key);
      raised.fresh = false;
    }
  }

  /** Nothing once the formula has been replaced or moved. */
  at(sheetId: string, row: number, column: number): Text | undefined {
    const cell = `${row}:${column}`;
    const ownFormula = this.formulaAt({ sheetId, row, column }) !== "";
    for (const raised of [...this.byOrigin.values()].reverse()) {
      if (raised.sheetId !== sheetId || !raised.messages.has(cell)) continue;
      const spilledHere = raised.row !== row || raised.column !== column;
      if (spilledHere && ownFormula) continue;
      if (this.formulaAt(raised) === raised.formula) return raised.messages.get(cell);
    }
    return undefined;
  }
}
