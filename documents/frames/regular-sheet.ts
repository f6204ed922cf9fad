// A sheet on which a few cells make a regular frame. It starts as a steel frame in kN and m.
import { callText } from "../../functions/formulas";
import type { Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { PALETTE } from "../charts/palette";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import { TEXTS } from "./texts";

const INPUT = { fill: PALETTE.input, colour: PALETTE.ink };
const SECTION_HEADER = ["E", "b", "h", "A", "I", "factor", "w", "Mp", "Py"];

/** Where the generated tables start. */
export const TABLES_ROW = 14;

export function regularFramePlan(t: Translate): SheetPlan {
  const grid = ["$B$3", "$B$4"];
  const tables: Entry[] = [];
  tables[0] = formula(callText("GENERAR_NUDOS", [...grid, '"base=empotrado"']));
  tables[5] = formula(callText("GENERAR_CARGAS", [...grid, "$B$5", "$B$6"]));
  tables[10] = formula(callText("GENERAR_BARRAS", [...grid, "$B$8:$J$9", "$B$11:$J$12"]));
  const hint = (text: typeof TEXTS.heightsHint): Entry[] => [null, t(text)];
  const header = (row: number, column: number, columns: number): SheetPlan["formats"][number] => [
    { row, column, rows: 1, columns },
    HEADER_FORMAT,
  ];
  return {
    name: t(TEXTS.regularSheet),
    rows: [
      [t(TEXTS.regularTitle)],
      [],
      ["alturas", "4; 2*3.5", ...hint(TEXTS.heightsHint)],
      ["claros", "2*6", ...hint(TEXTS.spansHint)],
      ["laterales", "15; 25; 30", ...hint(TEXTS.lateralHint)],
      ["P", 120, ...hint(TEXTS.nodalHint)],
      [],
      ["columnas", ...SECTION_HEADER],
      [null, 2e8, null, null, 0.0093, 1.13e-4, 1, 0, 245, 2325],
      [],
      ["vigas", ...SECTION_HEADER],
      [null, 2e8, null, null, 0.0057, 1.21e-4, 1, 25, 195, 1425],
      [],
      [],
      tables,
    ],
    formats: [
      [{ row: 0, column: 0, rows: 12, columns: 1 }, { bold: true }],
      [
        { row: 2, column: 1, rows: 4, columns: 1 },
        { ...INPUT, align: "left" },
      ],
      ...[7, 10].flatMap((row): SheetPlan["formats"] => [
        header(row, 1, 9),
        [{ row: row + 1, column: 1, rows: 1, columns: 9 }, INPUT],
      ]),
      header(TABLES_ROW, 0, 4),
      header(TABLES_ROW, 5, 4),
      header(TABLES_ROW, 10, 11),
    ],
  };
}
