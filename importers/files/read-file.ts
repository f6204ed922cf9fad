// A user's file as sheets. Its content tells what it is, whatever its name says.
import { paced, pacer, type Cancellation, type Progress } from "../../functions/boundary/slices";
import { joinTexts } from "../../functions/language";
import { Problem } from "../../functions/message";
import type { Work } from "../../src/numerics/work";
import { parseCsv } from "./csv";
import { decodeText } from "./decode";
import { modelFormatOf, modelLines } from "./model-text";
import type { OpenedBook } from "./saved-book";
import { MAX_UNPACKED_BYTES, tooLarge, type Sheet } from "./sheet";
import { parseXlsx, type SheetChoice } from "./xlsx";
import { parseBook } from "./xlsx-book";

export const FILE_TYPES = ".xlsx,.xlsm,.csv,.tsv,.txt";

/** For a view that takes a building's model as well as its tables. */
export const MODEL_FILE_TYPES = `${FILE_TYPES},.e2k,.$et,.s2k,.$2k`;

const OLD_OR_LOCKED = {
  es: "Es un .xls antiguo o un libro con contraseña. Guárdelo como .xlsx, sin contraseña.",
  en: "It is an old .xls or a workbook with a password. Save it as .xlsx, with no password.",
};

const DAMAGED = {
  es: "No es un libro .xlsx, o está dañado. Ábralo en su programa y guárdelo como .xlsx o CSV.",
  en: "It is not an .xlsx workbook, or it is damaged. Open it in its program and save it as .xlsx or CSV.",
};

const NOT_A_TABLE = {
  es: "No es un libro .xlsx ni un CSV.",
  en: "It is neither an .xlsx workbook nor a CSV.",
};

const MAX_NAME = 80;
const ZIP_MARK = [0x50, 0x4b, 3, 4];

function about(file: string, { text, values }: Problem): Problem {
  const name = file.length > MAX_NAME ? `…${file.slice(-MAX_NAME)}` : file;
  return new Problem(joinTexts({ es: "{file}:", en: "{file}:" }, text), { ...values, file: name });
}

/** For a look at a file's size before it is loaded. */
export function requireReadableSize(file: string, bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) throw about(file, tooLarge());
}

function* sheetsOf(file: string, bytes: Uint8Array, choice: SheetChoice | undefined): Work<Sheet[]> {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) throw new Problem(OLD_OR_LOCKED);
  if (startsWith(...ZIP_MARK)) {
    try {
      return yield* parseXlsx(bytes, choice);
    } catch (error) {
      throw error instanceof Problem ? error : new Problem(DAMAGED);
    }
  }
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new Problem(NOT_A_TABLE);
  const format = modelFormatOf(text);
  if (format) return [{ name: file.replace(/^.*[\\/]/, ""), rows: modelLines(text), isText: true, format }];
  return [{ name: file.replace(/^.*[\\/]|\.\w+$/g, ""), rows: yield* parseCsv(text), isText: true }];
}

/** A CSV or a text model is one sheet of text, named for the file. Throws a `Problem` that names the file. */
export function* readSheets(file: string, bytes: Uint8Array, choice?: SheetChoice): Work<Sheet[]> {
  requireReadableSize(file, bytes.length);
  try {
    return yield* sheetsOf(file, bytes, choice);
  } catch (error) {
    throw error instanceof Problem ? about(file, error) : error;
  }
}

/** A file that the user has chosen in the page. */
export async function openFile(
  file: File,
  choice?: SheetChoice,
  progress?: Progress,
  cancellation?: Cancellation,
): Promise<Sheet[]> {
  requireReadableSize(file.name, file.size);
  return paced(
    readSheets(file.name, new Uint8Array(await file.arrayBuffer()), choice),
    pacer(progress, cancellation),
  );
}

/** A chosen .xlsx with its formulas and looks. Undefined for any other kind of file. */
export async function openBook(
  file: File,
  maxCells: number,
  progress?: Progress,
): Promise<OpenedBook | undefined> {
  requireReadableSize(file.name, file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!ZIP_MARK.every((byte, at) => bytes[at] === byte)) return undefined;
  try {
    return await paced(parseBook(bytes, maxCells), pacer(progress));
  } catch (error) {
    throw about(file.name, error instanceof Problem ? error : new Problem(DAMAGED));
  }
}
