// What follows the opening of a file, once the page has loaded again with its workbook.
import { cellText, placeText } from "../documents/workbook/cell-text";
import { compareResults, type Comparison } from "../documents/xlsx/compare";
import { NO_VALUE, standIn, type SavedResult } from "../documents/xlsx/live";
import type { Workbook } from "../documents/workbook/workbook";
import { corner, type Area } from "../functions/boundary/address";
import { CellError, type Cell } from "../functions/boundary/cells";
import type { Text } from "../functions/language";
import type { Message } from "../functions/message";
import type { Book, Grid } from "./grid";
import { valuesOf } from "./workbook";

export interface Arrival {
  readonly file: string;
  readonly activeSheet: string;
  readonly isOwn: boolean;
  readonly uncalculated: readonly Area[];
  readonly pinned: number;
  readonly results: readonly SavedResult[];
}

const TEXTS = {
  uncalculated: {
    es: "Fórmulas que aquí no se pueden calcular: {count} ({places}). Muestran #N/A; al seleccionar una se lee lo que el archivo tenía.",
    en: "Formulas that cannot be calculated here: {count} ({places}). They show #N/A; select one to read what the file had.",
  },
  differing: {
    es: "Fórmulas que dan otro resultado que el guardado en el archivo: {count} ({places}). Compárelas con el original antes de usarlas.",
    en: "Formulas that give another result than the one saved in the file: {count} ({places}). Compare them with the original before using them.",
  },
  pinned: {
    es: "Fórmulas con referencias a tablas o a derrames (A1#): {count}. Ahora apuntan a celdas fijas, y no crecen con ellos.",
    en: "Formulas with references to tables or spills (A1#): {count}. They now point at fixed cells, and do not grow with them.",
  },
} satisfies Record<string, Text>;

const MAX_PLACES = 8;

/** Each round's errors may be caught by formulas further on, which are then the next round's. */
const MAX_ROUNDS = 20;

const asCell = (saved: SavedResult["values"][number]): Cell =>
  saved !== null && typeof saved === "object" ? new CellError(saved.error) : saved;

/** With what the file had, where that is one value. */
function placeOf(found: Area | SavedResult): string {
  if (!("area" in found)) return placeText(corner(found));
  const [first = null, ...others] = found.values;
  return placeText(found.area) + (others.length > 0 ? "" : ` ≠ ${cellText(asCell(first)) || '""'}`);
}

function about(text: Text, areas: readonly (Area | SavedResult)[]): Message[] {
  const places = areas.slice(0, MAX_PLACES).map(placeOf);
  const values = { count: areas.length, places: places.join(", ") + (areas.length > MAX_PLACES ? "…" : "") };
  return areas.length > 0 ? [{ text, values }] : [];
}

async function setAside(
  workbook: Workbook,
  { area, formula, values: [first = null] }: SavedResult,
): Promise<void> {
  await workbook.write(
    area,
    Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) =>
        row + column === 0 ? { formula: standIn(formula, asCell(first)) } : NO_VALUE,
      ),
    ),
  );
}

/** Sets aside the formulas that this engine gets wrong, and gives what the user must know. */
export async function checkArrival(
  arrival: Arrival,
  { grid, book, workbook }: { grid: Grid; book: Book; workbook: Workbook },
  calculated: () => Promise<void>,
): Promise<Message[]> {
  const { defined } = await workbook.names();
  const uncalculated = [...arrival.uncalculated];
  let { results } = arrival;
  const compare = async (): Promise<Comparison> => {
    await calculated();
    const readers = new Map(book.getSheets().map((sheet) => [sheet.getSheetName(), valuesOf(grid, sheet)]));
    return compareResults(
      results,
      defined,
      (sheet, row, column) => readers.get(sheet)?.(row, column) ?? null,
    );
  };
  let found = await compare();
  // The sandbox's own file was calculated by this same engine.
  for (let round = 0; !arrival.isOwn && found.miscalculated.length > 0 && round < MAX_ROUNDS; round++) {
    const wrong = new Set(found.miscalculated);
    for (const result of wrong) {
      await setAside(workbook, result);
      uncalculated.push(result.area);
    }
    results = results.filter((result) => !wrong.has(result));
    found = await compare();
  }
  grid.forgetUndo(book);
  return [
    ...about(TEXTS.uncalculated, uncalculated),
    ...about(TEXTS.differing, found.differing),
    ...(arrival.pinned > 0 ? [{ text: TEXTS.pinned, values: { count: arrival.pinned } }] : []),
  ];
}
