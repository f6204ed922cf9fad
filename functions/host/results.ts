// A function's result, in the form and the size in which Excel can take it.
import {
  badInput,
  CellError,
  INVALID,
  NO_ANSWER,
  type Grid,
  type Literal,
  type Result,
} from "../boundary/cells";
import type { Language } from "../language";
import { holdsObjects } from "./arguments";
import { hostLanguage, isOnTheWeb, WEB_RESULT_BYTES } from "./platform";

export type HostResult = Literal | CustomFunctions.Error;

/** They go out with no message. Any other code, such as #REF! or #NAME?, may only come in. */
const BARE_ERRORS: readonly string[] = ["#DIV/0!", "#NUM!", "#NULL!"];

function toHostError({ code, message }: CellError, language: Language): CustomFunctions.Error {
  const made = (as: string, text?: string): CustomFunctions.Error =>
    new CustomFunctions.Error(as as CustomFunctions.ErrorCode, text);
  if (code === INVALID || code === NO_ANSWER) return made(code, message?.[language]);
  if (BARE_ERRORS.includes(code)) return made(code);
  const held = { es: `Un dato contiene el error ${code}.`, en: `An input holds the error ${code}.` };
  return made(INVALID, (message ?? held)[language]);
}

function withHostErrors(results: Grid<Result>): Grid<HostResult> {
  const language = hostLanguage();
  const converted = new Map<CellError, CustomFunctions.Error>();
  const convert = (result: Result): HostResult => {
    if (!(result instanceof CellError)) return result;
    const error = converted.get(result) ?? toHostError(result, language);
    converted.set(result, error);
    return error;
  };
  // Excel's errors are real `Error`s that discard their stack, and capturing it is most of their cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return results.map((row) => row.map(convert));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Throwing is Excel's documented way to show a message on the formula's own cell. */
function fail(error: CellError): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- An Error, though its typings do not say so.
  throw toHostError(error, hostLanguage());
}

/** A result that the web refuses is sent again for a minute, while every other call waits, and is then dropped. */
function requireFitsTheWeb(rows: Grid<HostResult>): void {
  const encoder = new TextEncoder();
  let bytes = 0;
  for (const [fitting, row] of rows.entries()) {
    bytes += encoder.encode(JSON.stringify(row)).length + 1;
    if (bytes <= WEB_RESULT_BYTES) continue;
    fail(
      badInput({
        es: `El resultado tiene ${rows.length} filas, y en los 5 MB que admite Excel en la web caben unas ${fitting}. Reparta los datos entre varias fórmulas, pida menos filas o abra el libro en Excel de escritorio.`,
        en: `The result has ${rows.length} rows, and about ${fitting} fit in the 5 MB that Excel on the web takes. Share the data among several formulas, ask for fewer rows or open the workbook in desktop Excel.`,
      }),
    );
  }
}

export function toHost(results: Grid<Result>): Grid<HostResult> {
  const [[first, ...others] = []] = results;
  if (first instanceof CellError && results.length === 1 && others.length === 0) fail(first);
  const rows = holdsObjects(results) ? withHostErrors(results) : (results as Grid<Literal>);
  if (isOnTheWeb()) requireFitsTheWeb(rows);
  return rows;
}
