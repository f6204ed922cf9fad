// What the functions that check a table row by row share: a row's status, and how one fails without stopping the rest.
import { Ledger } from "../../src/ledger";
import { NoAnswer, type Reason } from "../../src/no-answer";
import type { Work } from "../../src/numerics/work";
import type { Trace } from "../../src/trace";
import { CellError, type Cell, type Literal, type Result } from "../boundary/cells";
import { asCellError } from "../boundary/define";
import type { Parameter, Parameters, Values } from "../boundary/parameter";
import type { UnitSystem } from "../boundary/units";
import { same, type Text } from "../language";
import { aliased, label, labelKey, type Table } from "../tables/table";
import type { Status } from "../texts/status";

const STATUS_OF: Partial<Record<Reason, Status>> = {
  unstable: "unstable",
  storeyUnstable: "unstable",
  storeyBuckles: "unstable",
  storeyLoadUnstable: "unstable",
  gravityUnstable: "unstable",
  pastBucklingLoad: "unstable",
  fallsInAnalysis: "unstable",
  mechanism: "unstable",
  mustStiffen: "stiffen",
  inTension: "tension",
  needsBars: "incomplete",
};

export const id = aliased(
  label({ es: "Identificador de la fila.", en: "The row's label." }),
  ...["nombre", "name", "etiqueta", "label"],
);

/** How COMBINACIONES opens the name of a row that it could not combine. The reason follows. */
export const NOT_COMBINED = "sin combinar: ";

export class Incomplete extends CellError {}

/** `what` names the missing columns. */
export function incomplete(what: Text | string, why?: Text): CellError {
  const { es, en } = typeof what === "string" ? same(what) : what;
  return new Incomplete("#VALUE!", {
    es: `Falta ${es}.${why ? ` ${why.es}` : ""}`,
    en: `Missing: ${en}.${why ? ` ${why.en}` : ""}`,
  });
}

function maybeEmpty(key: string): CellError {
  return new Incomplete("#VALUE!", {
    es: `${key} llegó como 0, y este Excel no dijo si su celda está vacía. Dé la tabla como SI(rango="";"";rango), o escriba un guion donde no hay dato y '0 donde hay un cero.`,
    en: `${key} arrived as 0, and this Excel did not say whether its cell is empty. Give the table as IF(range="","",range), or type a dash for no value and '0 for a zero.`,
  });
}

type Key<P> = keyof P & string;

/** One row of a table, read on demand. */
export class Row<P extends Parameters> {
  constructor(
    readonly table: Table<P>,
    readonly index: number,
    readonly units: UnitSystem,
  ) {}

  /** For this row's steps: each datum that names a column says which row it is in. */
  ledger(trace: Trace): Ledger {
    return new Ledger((step) => trace(step.column ? { ...step, row: this.index } : step));
  }

  has(key: Key<P>): boolean {
    return this.table.cell(this.index, key) !== null;
  }

  /** Undefined where the cell is blank. */
  find<K extends Key<P>>(key: K): NonNullable<Values<P>[K]> | undefined {
    const column = this.table.column(key);
    const cell = column.cell(this.index);
    if (cell === null) return undefined;
    if (cell === 0 && this.table.doubtsZeros) throw maybeEmpty(key);
    if (typeof cell === "object") {
      throw new CellError(cell.code, {
        es: `${key} contiene el error ${cell.code}.`,
        en: `${key} holds the error ${cell.code}.`,
      });
    }
    return column.value(cell, this.index, this.units) ?? undefined;
  }

  need<K extends Key<P>>(key: K, why?: Text): NonNullable<Values<P>[K]> {
    const value = this.find(key);
    if (value === undefined) throw incomplete(key, why);
    return value;
  }
}

export interface Failure {
  readonly status: Status;
  readonly note: Text;
}

export function failureOf(error: unknown, units: UnitSystem): Failure {
  const { code, message = same(code) } = asCellError(error, units);
  if (error instanceof NoAnswer) return { status: STATUS_OF[error.reason] ?? "outside", note: message };
  return { status: error instanceof Incomplete ? "incomplete" : "invalid", note: message };
}

/** A label goes back as it came. */
export function shown(cell: Cell): Literal {
  return cell instanceof CellError ? cell.code : (cell ?? "");
}

/** Visits every row that is not blank, pausing after each `slice` of them. */
export function* eachRow<P extends Parameters>(
  table: Table<P>,
  slice: number,
  visit: (row: number) => void,
): Work<void> {
  for (let row = 0; row < table.size; row++) {
    if (row > 0 && row % slice === 0) yield row / table.size;
    if (!table.isBlank(row)) visit(row);
  }
}

/** The rows of each id, in the order in which the ids first appear. */
export function* rowsById<P extends Parameters & { readonly id: Parameter }>(
  table: Table<P>,
): Work<number[][]> {
  const groups = new Map<string, number[]>();
  yield* eachRow(table, 20_000, (index) => {
    const id = labelKey(shown(table.cell(index, "id")));
    if (!groups.get(id)?.push(index)) groups.set(id, [index]);
  });
  return [...groups.values()];
}

/** The header, and a blank row for each of the table's, to be filled by position. */
export function blankResult(headers: readonly string[], size: number): (readonly Result[])[] {
  const result = new Array<readonly Result[]>(size + 1).fill(headers.map(() => ""));
  result[0] = headers;
  return result;
}

export function labelsOf<P extends Parameters>(table: Table<P>, key: Key<P>): Cell[] {
  return Array.from({ length: table.size }, (_, row) => table.cell(row, key));
}
