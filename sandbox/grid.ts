// The Univer spreadsheet, set up with the few plugins that the sandbox needs.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import colouringEn from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import colouringEs from "@univerjs/preset-sheets-conditional-formatting/locales/es-ES";
import {
  CalculationMode,
  FormulaDataModel,
  IFunctionService,
  ILayoutService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreEn from "@univerjs/preset-sheets-core/locales/en-US";
import coreEs from "@univerjs/preset-sheets-core/locales/es-ES";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingEn from "@univerjs/preset-sheets-drawing/locales/en-US";
import drawingEs from "@univerjs/preset-sheets-drawing/locales/es-ES";
import {
  createUniver,
  greenTheme,
  IUndoRedoService,
  LocaleType,
  mergeLocales,
  type FUniver,
  type ICellData,
  type ILanguagePack,
  type IRange,
  type IUndoRedoItem,
  type Nullable,
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import type { Language } from "../functions/language";
import { descriptions, executors, followCalculation, standInExecutor, type ErrorMessages } from "./functions";

export const BOOK_ID = "esbeltez";

export type Book = ReturnType<FUniver["createWorkbook"]>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;

export interface Grid {
  readonly api: FUniver;
  /** The results of a sheet's spills, by row and column. Univer keeps them apart from its cells. */
  spilledCells(sheet: Sheet): Readonly<Record<number, Readonly<Record<number, Nullable<ICellData>>>>>;
  /** The extent of each spill, by the row and column of its formula. */
  spillRanges(sheet: Sheet): Readonly<Record<number, Readonly<Record<number, IRange>>>>;
  /** By its name in capitals. */
  hasFunction(name: string): boolean;
  /** Gives the keyboard to the selected cell. */
  focus(): void;
  addUndo(step: IUndoRedoItem): void;
  forgetUndo(book: Book): void;
}

export function createGrid(container: HTMLElement, language: Language, messages: ErrorMessages): Grid {
  const locale = language === "en" ? LocaleType.EN_US : LocaleType.ES_ES;
  const packs = { en: [coreEn, colouringEn, drawingEn], es: [coreEs, colouringEs, drawingEs] };
  const { univer, univerAPI } = createUniver({
    locale,
    locales: { [locale]: mergeLocales(...(packs[language] as ILanguagePack[])) },
    theme: greenTheme,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          function: [...executors(messages), standInExecutor(messages)],
          description: descriptions(language),
          // Stored results may predate a correction, and their error messages are not stored.
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
  followCalculation(univerAPI, messages);
  const services = univer.__getInjector();
  return {
    api: univerAPI,
    spilledCells: (sheet) =>
      services.get(FormulaDataModel).getArrayFormulaCellData()[sheet.getSheet().getUnitId()]?.[
        sheet.getSheetId()
      ] ?? {},
    spillRanges: (sheet) =>
      services.get(FormulaDataModel).getArrayFormulaRange()[sheet.getSheet().getUnitId()]?.[
        sheet.getSheetId()
      ] ?? {},
    hasFunction: (name) =>
      ["LET", "LAMBDA"].includes(name) || services.get(IFunctionService).hasExecutor(name),
    focus: () => services.get(ILayoutService).focus(),
    addUndo: (step) => services.get(IUndoRedoService).pushUndoRedo(step),
    forgetUndo: (book) => services.get(IUndoRedoService).clearUndoRedo(book.getId()),
  };
}
