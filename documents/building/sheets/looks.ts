// The widths, number formats and colours of a building's sheets.
import { cellAt, type Area } from "../../../functions/boundary/address";
import type { UnitSystem } from "../../../functions/boundary/units";
import { STATUS_COLOURS } from "../../results/titles";
import { HEADER_FORMAT } from "../../workbook/new-sheet";
import type { Format, Workbook } from "../../workbook/workbook";
import { CALL_HEADERS, FIRST_RESULT_ROW, resultHeaders } from "./formulas";
import type { Plan } from "./plan";
import type { Role } from "./record";
import { keyOf } from "./tables";

const WIDTHS: Readonly<Record<string, number>> = {
  id: 120,
  combinacion: 150,
  estado: 110,
  armado: 100,
  cuadro: 130,
  propiedad: 110,
  seccion: 130,
  nota: 600,
  observacion: 400,
  "indice de": 110,
  "indicey de": 110,
};

const DIGITS: Readonly<Record<string, string>> = {
  relacion: "0.000",
  cuantia: "0.0000",
  peso: "0.0",
  ...Object.fromEntries(["Ast", "As", "Pu", "Mc", "Mcy", "MR"].map((key) => [key, "0.00"])),
};

/** The inputs that come of a division or a change of units. */
const LONG_FRACTIONS = /^(psi[AB]y?|Pu|betad|M[12]s?y?)$/;

/** Rows of input. A format for each cell of more would slow the sandbox. */
const MAX_FORMATTED = 2000;

type Look = readonly [Area, Format];

/** Only a new sheet gets widths and frozen headers, so that the user's stay. The rows of a result get their digits each time. */
export async function dress(
  workbook: Workbook,
  { record, fresh, merged }: Plan,
  units: UnitSystem,
): Promise<void> {
  const rows = (merged.columns?.height ?? 2) - 1;
  const looks: Look[] = [];
  const at = (role: Role, row: number, column: number): Area =>
    cellAt(record.sheets[role] ?? "", row, column);
  const head = (role: Role, row: number, headers: Iterable<readonly [string, number]>): void => {
    if (fresh.includes(role)) looks.push([{ ...at(role, 0, 0), rows: row + 1 }, { frozen: true }]);
    for (const [header, column] of fresh.includes(role) ? headers : []) {
      const width = WIDTHS[header] ?? Math.max(70, 24 + 7 * header.length);
      looks.push([at(role, row, column), { ...HEADER_FORMAT, width }]);
    }
  };
  for (const [role, { columns, height }] of Object.entries(merged)) {
    head(role as Role, 0, columns);
    for (const [header, column] of fresh.includes(role as Role) && height <= MAX_FORMATTED ? columns : []) {
      const area = { ...at(role as Role, 1, column), rows: height - 1 };
      if (LONG_FRACTIONS.test(keyOf(header))) looks.push([area, { numberFormat: "0.000" }]);
    }
  }
  for (const [role, headers] of Object.entries({ ...CALL_HEADERS, results: resultHeaders(units) })) {
    const first = role === "results" ? FIRST_RESULT_ROW : 1;
    head(
      role as Role,
      first - 1,
      headers.map((header, column) => [header, column]),
    );
    headers.forEach((header, column) => {
      const numberFormat = DIGITS[keyOf(header)];
      if (numberFormat) looks.push([{ ...at(role as Role, first, column), rows }, { numberFormat }]);
    });
  }
  const columns = record.layout.floors.length + 2;
  looks.push([{ ...at("schedule", 1, 1), columns: columns - 1 }, { numberFormat: "0" }]);
  if (fresh.includes("schedule")) {
    looks.push([
      { ...at("schedule", 0, 0), columns },
      { ...HEADER_FORMAT, width: 130 },
    ]);
    looks.push([at("schedule", 0, 0), { width: 190, frozen: true }], [at("schedule", 0, 1), { width: 70 }]);
    looks.push([{ ...at("schedule", 1, 1), rows: 2, columns: columns - 1 }, { align: "left" }]);
  }
  await workbook.format(looks);
  const status = resultHeaders(units).indexOf("estado");
  await workbook.colour({ ...at("results", FIRST_RESULT_ROW, status), rows }, status, STATUS_COLOURS);
}
