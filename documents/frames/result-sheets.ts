// A frame's results as live formulas on a sheet of their own.
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Argument, Grid, Result } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import type { Cancellation } from "../../functions/boundary/slices";
import { calculate } from "../../functions/calling";
import { MARCO_LONGITUDES, MARCO_PANDEO } from "../../functions/catalogue/frames/buckling";
import { MARCO_COLAPSO, MARCO_CURVA, MARCO_ROTULAS } from "../../functions/catalogue/frames/collapse";
import { MARCO_COLUMNAS } from "../../functions/catalogue/frames/column-forces";
import {
  MARCO_DESPLAZAMIENTOS,
  MARCO_FUERZAS,
  MARCO_REACCIONES,
} from "../../functions/catalogue/frames/elastic";
import { MARCO_DESPLOMES } from "../../functions/catalogue/frames/lean";
import { MARCO_METODOS } from "../../functions/catalogue/frames/steel-frames";
import { MARCO_ENTREPISOS } from "../../functions/catalogue/frames/storeys";
import { callText, literalText } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import type { Message, Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { printArgument } from "../formulas/expression";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import type { WritingTools } from "../workbook/overwrite";
import { nameFor, ownSheets, writeOwnSheets, type OwnSheet } from "../workbook/own-sheets";
import type { Format, Workbook } from "../workbook/workbook";
import { loadSwayChart } from "./curve-chart";
import { optionsFor, type Loaded, type Settings } from "./loaded";
import { TEXTS } from "./texts";

export interface Report {
  readonly title: Text;
  readonly sheet: Text;
  /** Side by side. */
  readonly functions: readonly CellFunction[];
  /** The argument that the functions take after the three tables. */
  readonly needs?: "norma" | "unidades";
}

export const REPORTS = {
  forces: {
    title: { es: "Desplazamientos, fuerzas y reacciones", en: "Displacements, forces and reactions" },
    sheet: { es: "Fuerzas", en: "Forces" },
    functions: [MARCO_DESPLAZAMIENTOS, MARCO_FUERZAS, MARCO_REACCIONES],
  },
  buckling: {
    title: { es: "Pandeo y longitudes efectivas", en: "Buckling and effective lengths" },
    sheet: { es: "Pandeo", en: "Buckling" },
    functions: [MARCO_PANDEO, MARCO_LONGITUDES],
  },
  collapse: {
    title: { es: "Colapso, rótulas y curva", en: "Collapse, hinges and curve" },
    sheet: { es: "Colapso", en: "Collapse" },
    functions: [MARCO_COLAPSO, MARCO_ROTULAS, MARCO_CURVA],
  },
  storeys: {
    title: { es: "Entrepisos: δ exacto, por norma y simple", en: "Storeys: δ exact, by code and simplified" },
    sheet: { es: "Entrepisos", en: "Storeys" },
    functions: [MARCO_ENTREPISOS],
    needs: "norma",
  },
  columns: {
    title: { es: "Fuerzas de las columnas, para COLUMNAS", en: "Column forces, for COLUMNAS" },
    sheet: { es: "Columnas del marco", en: "Frame columns" },
    functions: [MARCO_COLUMNAS],
    needs: "unidades",
  },
  methods: {
    title: { es: "Métodos de entrepiso frente al exacto", en: "Storey methods against the exact" },
    sheet: { es: "Métodos", en: "Methods" },
    functions: [MARCO_METODOS],
  },
  leans: {
    title: { es: "Estudio del desplome inicial", en: "Study of initial lean" },
    sheet: { es: "Desplomes", en: "Leans" },
    functions: [MARCO_DESPLOMES],
  },
} as const satisfies Record<string, Report>;

/** Rows: the title, the options, a gap, the functions' names, and then their results. */
const FIRST_ROW = 4;
/** The chart's ranges reach this far past today's rows, so that a longer curve still fits. */
const SPARE_ROWS = 100;

const PERCENTAGES = ["diferencia", "rel_orden1", "rel_aplomo", "exceso", "exceso_max"];
const CHARACTER = 7.5;

export type Formats = SheetPlan["formats"][number][];

/** Four digits of a column's largest number; whole numbers and words as they are. */
function formatOf(header: Result, cells: readonly Result[]): Format {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const longest = [header, ...cells].reduce(
    (most: number, cell) => Math.max(most, typeof cell === "string" ? cell.length : 0),
    0,
  );
  const width = Math.min(420, Math.max(84, CHARACTER * longest + 18));
  if (PERCENTAGES.some((name) => name === header)) return { width, numberFormat: "0.0%" };
  // Loads and sways share this column.
  if (header === "valor") return { width: 100, numberFormat: "0.0000" };
  if (numbers.every(Number.isInteger)) return { width };
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const decimals = Math.min(8, Math.max(2, 4 - Math.floor(Math.log10(largest))));
  return { width, numberFormat: `0.${"0".repeat(decimals)}` };
}

/** For a result that spills from this cell. */
export function spillFormats(result: Grid<Result>, row: number, column: number): Formats {
  const [header = [], ...rows] = result;
  if (rows.length === 0 && header.length === 1)
    return [
      [
        { row, column, rows: 1, columns: 1 },
        { numberFormat: "0.0000", width: 150, bold: true },
      ],
    ];
  return [
    ...header.map((name, offset): Formats[number] => [
      { row: row + 1, column: column + offset, rows: rows.length + SPARE_ROWS, columns: 1 },
      formatOf(
        name,
        rows.map((cells) => cells[offset] ?? ""),
      ),
    ]),
    [{ row, column, rows: 1, columns: header.length }, HEADER_FORMAT],
  ];
}

export interface Prepared {
  readonly plan: OwnSheet;
  /** Each function's spill. */
  readonly areas: readonly Omit<Area, "sheet">[];
}

/** Works the results first, so that a frame with no answer gets its reason and no sheet of errors. */
export async function prepareReport(
  report: Report,
  { source, args }: Loaded,
  settings: Settings,
  choice: string,
  t: Translate,
  cancellation: Cancellation,
): Promise<Prepared> {
  const options = optionsFor(report.functions[0] ?? MARCO_FUERZAS, settings);
  const chosen: Argument[] = report.needs ? [[[choice]]] : [];
  const given = [...source.tables.map(printArgument), ...(report.needs ? [literalText(choice)] : []), "$B$2"];
  const [names, formulas, formats, areas]: [Entry[], Entry[], Formats, Omit<Area, "sheet">[]] = [
    [],
    [],
    [],
    [],
  ];
  let column = 0;
  for (const declared of report.functions) {
    const result = await calculate(declared, [...args, ...chosen, [[options]]], cancellation);
    const columns = result[0]?.length ?? 1;
    names[column] = declared.name;
    formulas[column] = formula(callText(declared.name, given));
    formats.push(...spillFormats(result, FIRST_ROW, column));
    areas.push({ row: FIRST_ROW, column, rows: result.length, columns });
    column += columns + 1;
  }
  formats.push([{ row: 0, column: 0, rows: 1, columns: 1 }, { bold: true }]);
  const rows = [[`${t(report.title)}: ${source.where}`], ["opciones", options || null], [], names, formulas];
  const key = `frame ${report.sheet.en} ${source.where}`;
  const spills = { rows: Math.max(...areas.map((area) => area.row + area.rows)), columns: column - 1 };
  return { plan: { key, name: t(report.sheet), rows, formats, spills }, areas };
}

/** In place of the last results of that kind for the same frame. Undefined if the user keeps what they typed there. */
export async function writeReport(
  workbook: Workbook,
  report: Report,
  { plan, areas }: Prepared,
  t: Translate,
  tools: WritingTools,
): Promise<Message | undefined> {
  const [earlier] = await ownSheets(workbook, [plan.key]);
  const sheet = await nameFor(workbook, plan.key, plan.name);
  if (!(await writeOwnSheets(workbook, [{ ...plan, name: sheet }], tools))) return undefined;
  const [, hinges, curve] = areas;
  // An earlier sheet has its chart, which follows the same cells.
  if (report === REPORTS.collapse && curve && hinges && !earlier) {
    const cells = ({ row, column, rows }: Omit<Area, "sheet">, offset: number): Area => {
      return { sheet, row: row + 1, column: column + offset, rows: rows + SPARE_ROWS, columns: 1 };
    };
    const chart = loadSwayChart(
      { x: cells(curve, 1), y: cells(curve, 0) },
      { x: cells(hinges, 8), y: cells(hinges, 7) },
      t,
    );
    await workbook.addChart(chart, cellAt(sheet, hinges.row + hinges.rows + 2, 0));
  }
  await workbook.select(cellAt(sheet, FIRST_ROW, 0));
  return { text: TEXTS.written, values: { sheet } };
}
