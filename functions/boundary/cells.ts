import type { Text } from "../language";

export const INVALID = "#VALUE!";
export const NO_ANSWER = "#N/A";

/** The characters that Excel shows of an error's message. */
export const MAX_MESSAGE = 255;

/**
 * An error value, on its way into a function or out of it. Thrown, it becomes the result of one element.
 * Like `NoAnswer` it is not an `Error`, because a range can produce one per row.
 */
export class CellError {
  constructor(
    readonly code: string,
    readonly message?: Text,
  ) {}
}

export function badInput(message: Text): CellError {
  return new CellError(INVALID, message);
}

export type Literal = number | string | boolean;

/** What a cell can hold. Depending on the platform, a blank is `null`, `""` or, beyond telling, 0. */
export type Cell = Literal | CellError | null;

/** What a function can put in a cell. */
export type Result = Literal | CellError;

export type Grid<T = Cell> = readonly (readonly T[])[];

/** One argument of a call: `null` when omitted. */
export type Argument = Grid | null;

/** A range that an argument takes whole, such as a list to sum, where others take it cell by cell. */
export class Block {
  constructor(readonly rows: Grid) {}
}

export function isBlank(cell: Cell | Block | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** Drops what people vary when they type a name: case, accents, spaces, dashes and primes. */
export function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\p{M}\p{Pd}\p{Cf}\s_'`´‘’′]/gu, "")
    .toLowerCase();
}

const MAX_QUOTED = 40;

/** A user's value as a message shows it. */
export function quoted(value: Literal | Block): string {
  if (value instanceof Block) return `${value.rows.length}×${value.rows[0]?.length ?? 0}`;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return `"${value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value}"`;
}
