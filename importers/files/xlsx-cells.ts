// The cells of a worksheet's XML (ECMA-376, 18.3 and 18.4).
import { parseReference, SHEET_COLUMNS } from "../../functions/boundary/address";
import { badInput, CellError, type Cell } from "../../functions/boundary/cells";
import type { Merge } from "./merges";
import { tooLarge } from "./sheet";
import type { Attributes, XmlHandlers } from "./xml";

export const NOT_CALCULATED = badInput({
  es: "El archivo no guarda el resultado de esta fórmula. Ábralo en una hoja de cálculo y guárdelo de nuevo.",
  en: "The file does not hold this formula's result. Open it in a spreadsheet and save it again.",
});

export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Joins the runs of each string, without their phonetic guides. */
export function stringsInto(take: (text: string) => void): Required<XmlHandlers> {
  let runs = "";
  let phonetic = false;
  return {
    open(name) {
      if (name === "rPh") phonetic = true;
    },
    close(name, text) {
      if (name === "rPh") phonetic = false;
      else if (name === "t" && !phonetic) runs += text;
      else if (name === "si" || name === "is") {
        take(unescaped(runs));
        runs = "";
      }
    },
  };
}

export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  if (column < 1 || column > SHEET_COLUMNS) throw new Error(`"${address}" is not a cell.`);
  return column - 1;
}

function valueOf(type: string, text: string, strings: readonly string[]): Cell {
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return new CellError(text);
  if (type !== "n" && type !== "s") return unescaped(text) || null;
  const value = type === "n" ? Number(text) : strings[Number(text)];
  if (value === undefined || (type === "n" && !Number.isFinite(value))) throw new Error("A cell is damaged.");
  return value === "" ? null : value;
}

/** Fills `rows` and `merges`. The blanks that come before a value count against the budget too. */
export function cellsInto(
  rows: Cell[][],
  strings: readonly string[],
  budget: { cells: number },
  merges: Merge[] = [],
): XmlHandlers {
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let value: Cell = null;
  const inline = stringsInto((text) => (value = text || null));

  const store = (): void => {
    budget.cells -= Math.max(0, row + 1 - rows.length) + Math.max(0, column + 1 - (rows[row]?.length ?? 0));
    if (budget.cells < 0) throw tooLarge();
    while (rows.length <= row) rows.push([]);
    const line = rows[row];
    if (!line) throw new Error("A cell has no row.");
    while (line.length < column) line.push(null);
    line[column] = value;
  };
  return {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes();
        column = cell.r ? columnOf(cell.r) : column + 1;
        value = null;
      } else if (name === "row") [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      else if (name === "mergeCell") {
        const merge = parseReference(attributes().ref ?? "", "");
        if (!merge) throw new Error("A merged cell is damaged.");
        merges.push(merge);
      } else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === "v") {
        if (text !== "" || cell.t === "str") value = valueOf(cell.t ?? "n", text, strings);
      } else if (name === "c") {
        if (value !== null) store();
      } else if (name === "f") value = NOT_CALCULATED;
      else inline.close(name, text);
    },
  };
}
