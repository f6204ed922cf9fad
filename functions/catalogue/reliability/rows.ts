// Reading tables and lists where one bad row spoils the whole result.
import { badInput, Block, CellError, isBlank, MAX_MESSAGE } from "../../boundary/cells";
import { readCell, type Parameter, type Parameters } from "../../boundary/parameter";
import type { Text } from "../../language";
import type { Table } from "../../tables/table";

/** Runs `read`, and says in its error which row of the range it came from. */
export function inRow<T, P extends Parameters>(name: string, rows: Table<P>, row: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CellError) || !error.message) throw error;
    const line = (rows.keys.flatMap((key) => rows.sourceOf(row, key) ?? [])[0]?.row ?? row + 1) + 1;
    throw new CellError(error.code, {
      es: `En ${name}, fila ${line} del rango: ${error.message.es}`.slice(0, MAX_MESSAGE),
      en: `In ${name}, row ${line} of the range: ${error.message.en}`.slice(0, MAX_MESSAGE),
    });
  }
}

export function filledRows<P extends Parameters>(rows: Table<P>): number[] {
  return Array.from({ length: rows.size }, (_, row) => row).filter((row) => !rows.isBlank(row));
}

export function tooManyRows(name: string, count: number, limit: number): CellError {
  return badInput({
    es: `${name} tiene ${count} filas y el máximo es ${limit}.`,
    en: `${name} has ${count} rows and the most is ${limit}.`,
  });
}

/** A range taken whole, as a list of what `item` reads. Blanks are skipped. */
export function listOf<T>(item: Parameter<T>, help: Text, most: number): Parameter<readonly T[]> {
  return {
    help,
    allowed: item.allowed,
    gather: (range) => (range.every((row) => row.every(isBlank)) ? null : new Block(range)),
    read(input, name, units) {
      const cells = (input instanceof Block ? input.rows.flat() : [input]).filter((cell) => !isBlank(cell));
      if (cells.length <= most) return cells.map((cell) => readCell(item, cell, name, units));
      throw badInput({
        es: `${name} tiene ${cells.length} valores y el máximo es ${most}.`,
        en: `${name} has ${cells.length} values and the most is ${most}.`,
      });
    },
  };
}
