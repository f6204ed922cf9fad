// One exported table, read by header and in the core's units. Nothing unreadable passes as a zero.
import { CellError, isBlank, quoted, type Cell, type Grid } from "../../functions/boundary/cells";
import { isAmbiguous, parseNumber, type DecimalMark } from "../../functions/boundary/numbers";
import type { Parameters } from "../../functions/boundary/parameter";
import { joinTexts, type Text } from "../../functions/language";
import type { Layout } from "../../functions/tables/layout";
import { decimalMarks } from "../../functions/tables/marks";
import { labelKey } from "../../functions/tables/table";
import { namesTotal } from "../../functions/tables/totals";
import { parseUnit, scaleAs, type LabelledUnit } from "../../functions/boundary/unit-labels";
import { Problem } from "../../functions/message";
import { a1, cellAt } from "../../functions/boundary/address";
import type { Dimension } from "../../src/quantity";
import { LAYOUTS, type Header, type Kind } from "./layouts";
import type { ModelUnits } from "./model-file";

const PLACE = { es: "{sheet}, {cell}:", en: "{sheet}, {cell}:" };

const TEXTS = {
  noUnit: {
    es: "falta la unidad de {header}. Conserve la fila de unidades, escríbala en el encabezado, «P (kN)», o añada el modelo (.e2k o .s2k).",
    en: "{header} has no unit. Keep the row of units, write it in the header, as “P (kN)”, or add the model (.e2k or .s2k).",
  },
  blank: { es: "falta {header}.", en: "{header} is missing." },
  notANumber: { es: "{header} = {value} no es un número.", en: "{header} = {value} is not a number." },
  ambiguous: {
    es: "en {header} = {value}, el separador puede ser de miles o decimal.",
    en: "in {header} = {value}, the separator could mark thousands or decimals.",
  },
  error: { es: "{header} es el error {value}.", en: "{header} is the error {value}." },
} satisfies Record<string, Text>;

/** Where a table stands. */
export interface Origin {
  readonly sheet: string;
  /** Empty if it has none. */
  readonly title: string;
  /** The sheet's row, from 0, that is the grid's first. */
  readonly offset: number;
}

export function isSameRow(a: readonly Cell[], b: readonly Cell[]): boolean {
  const within = (one: readonly Cell[], other: readonly Cell[]): boolean =>
    one.every((cell, column) => cell === other[column] || (isBlank(cell) && isBlank(other[column])));
  return within(a, b) && within(b, a);
}

function unitIn({ force, length }: ModelUnits, dimension: Dimension | undefined): LabelledUnit | undefined {
  if (dimension === "force") return parseUnit(force.label);
  if (dimension === "moment") return parseUnit(`${force.label}-${length.label}`);
  if (dimension === "stress") return parseUnit(`${force.label}/${length.label}2`);
  return dimension === "length" || dimension === "size" ? parseUnit(length.label) : undefined;
}

export class ExportTable<K extends Kind> {
  /** The rows of the grid that hold data. */
  readonly rows: number[] = [];
  /** Those that hold something else: a total, or a note beside the table. */
  readonly strayRows: number[] = [];
  /** The model's units, where the table states none and so takes them. */
  readonly borrowedUnits: ModelUnits | undefined;
  private readonly places = new Map<
    string,
    { column: number; scale: number | undefined; unit: LabelledUnit | undefined }
  >();
  private readonly measured: number[] = [];
  private marks: ReadonlyMap<number, DecimalMark | undefined> | undefined;

  constructor(
    readonly kind: K,
    readonly origin: Origin,
    private readonly grid: Grid,
    private readonly layout: Layout,
    modelUnits?: ModelUnits,
  ) {
    const columns: Parameters = LAYOUTS[kind].columns;
    const sized = Object.entries(columns).flatMap(
      ([header, { dimension }]) => (dimension && dimension !== "none" && layout.found[header]) || [],
    );
    this.borrowedUnits = sized.length > 0 && sized.every(({ unit }) => !unit) ? modelUnits : undefined;
    for (const [header, { dimension }] of Object.entries(columns)) {
      const { column, unit = this.borrowedUnits && unitIn(this.borrowedUnits, dimension) } =
        layout.found[header] ?? {};
      if (column === undefined) continue;
      const scale = dimension === "none" ? (unit?.scale ?? 1) : dimension && unit && scaleAs(unit, dimension);
      this.places.set(header, { column, scale, unit });
      if (dimension) this.measured.push(column);
    }
    const own = [...this.places.values()].map(({ column }) => column);
    const headings = [layout.headerRow, ...layout.unitRows].map((row) => grid[row] ?? []);
    const named = (this.places.get("Story") ?? this.places.get("Label"))?.column ?? -1;
    for (let row = layout.firstRow; row < grid.length; row++) {
      const cells = grid[row] ?? [];
      if (cells.every(isBlank) || headings.some((heading) => isSameRow(heading, cells))) continue;
      const isStray = own.every((column) => isBlank(cells[column])) || namesTotal(cells[named]);
      (isStray ? this.strayRows : this.rows).push(row);
    }
  }

  has(header: Header<K>): boolean {
    return this.places.has(header);
  }

  unitOf(header: Header<K>): LabelledUnit | undefined {
    return this.places.get(header)?.unit;
  }

  /** Empty for a blank cell or an absent column. */
  text(row: number, header: Header<K>): string {
    const cell = this.cell(row, header);
    return cell === null ? "" : labelKey(cell);
  }

  name(row: number, header: Header<K>): string {
    const text = this.text(row, header);
    if (text === "") throw this.problem(row, header, TEXTS.blank);
    return text;
  }

  optionalNumber(row: number, header: Header<K>): number | undefined {
    const cell = this.cell(row, header);
    if (cell === null || isBlank(cell)) return undefined;
    const { column = 0, scale } = this.places.get(header) ?? {};
    if (scale === undefined) throw this.problem(this.layout.headerRow, header, TEXTS.noUnit);
    const value = typeof cell === "string" ? this.numberIn(cell, column) : cell;
    if (typeof value === "number" && Number.isFinite(value * scale)) return value * scale;
    const text = typeof cell === "string" && isAmbiguous(cell) ? TEXTS.ambiguous : TEXTS.notANumber;
    throw this.problem(row, header, text, { value: quoted(cell) });
  }

  number(row: number, header: Header<K>): number {
    const value = this.optionalNumber(row, header);
    if (value === undefined) throw this.problem(row, header, TEXTS.blank);
    return value;
  }

  /** A refusal that names the sheet, the cell, and the header as the file has it. */
  problem(row: number, header: Header<K>, text: Text, values?: Record<string, string>): Problem {
    const { sheet, offset } = this.origin;
    const column = this.places.get(header)?.column;
    const cell = a1(cellAt(sheet, offset + row, column ?? 0));
    const typed = this.layout.header[column ?? -1];
    return new Problem(joinTexts(PLACE, text), {
      ...values,
      sheet: sheet.slice(0, 40),
      cell,
      header: typeof typed === "string" ? labelKey(typed).slice(0, 40) : header,
    });
  }

  private cell(row: number, header: Header<K>): Exclude<Cell, CellError> {
    const place = this.places.get(header);
    const cell = (place && this.grid[row]?.[place.column]) ?? null;
    if (cell instanceof CellError) throw this.problem(row, header, TEXTS.error, { value: cell.code });
    return cell;
  }

  private numberIn(text: string, column: number): number | undefined {
    this.marks ??= decimalMarks(this.grid, this.measured, this.layout.firstRow, this.grid.length);
    return parseNumber(text, this.marks.get(column));
  }
}
