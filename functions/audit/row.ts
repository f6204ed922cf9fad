// Which row of a table function MEMORIA explains.
import { badInput, fold, isBlank, quoted, type Cell, type Literal } from "../boundary/cells";
import type { CellFunction } from "../boundary/define";

/** Names a row by its position from 1, even where the labels are numbers too. */
export function byPosition(position: number): string {
  return `#${position}`;
}

/**
 * The index, from 0, of the row that `context.row` names among rows with these labels: `"#3"` is the third,
 * and anything else is the first row so labelled or, failing that, a position.
 */
export function chosenRow(row: Literal, labels: readonly Cell[]): number {
  const text = String(row).trim();
  const find = (as: (label: string) => string): number =>
    labels.findIndex(
      (label) => typeof label !== "object" && !isBlank(label) && as(String(label)) === as(text),
    );
  const labelled = /^#\d+$/.test(text) ? [] : [find((label) => label.trim()), find(loosely)];
  const position = /^#?\d+$/.test(text) ? Number(text.replace("#", "")) : 0;
  const index = labelled.find((found) => found >= 0) ?? position - 1;
  if (index >= 0 && index < labels.length) return index;
  throw badInput({
    es: `fila = ${quoted(row)} no está en la tabla. Dé la etiqueta de una fila, o su posición de "#1" a "#${labels.length}".`,
    en: `fila = ${quoted(row)} is not in the table. Give a row's label, or its position from "#1" to "#${labels.length}".`,
  });
}

/** Folding drops dashes, which must not turn C1-11 into C11-1. */
function loosely(label: string): string {
  return label
    .split(/\p{Pd}/u)
    .map(fold)
    .join("-");
}

/** Whether a function gives a table, and so has rows to choose from. */
export function takesRow(declared: CellFunction): boolean {
  return (declared.account?.length ?? 0) > 1;
}
