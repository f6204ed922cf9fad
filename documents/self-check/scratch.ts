// The sheet that the self-check works on. Every address here is of that sheet.
import { a1, cellAt, type Area } from "../../functions/boundary/address";
import { CellError, type Cell, type Grid } from "../../functions/boundary/cells";
import type { Text } from "../../functions/language";
import { formula, type Entry } from "../../importers/files/entry";
import { readAll, writeAll } from "../workbook/blocks";
import type { Workbook } from "../workbook/workbook";

/** Thrown by a trial that has no way to find out. */
export class Untried extends Error {
  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

/** What a cell shows while its function runs, in English and in Spanish. */
const BUSY = /^#.?(BUSY|GETTING_DATA|OCUPADO|OBTENIENDO)/i;
const POLL_MS = 100;

/** Excel may show 0 for a moment before it calls a function, and no trial expects a 0 in a formula's own cell. */
const isPending = (cell: Cell): boolean =>
  cell === null || cell === 0 || (cell instanceof CellError && BUSY.test(cell.code));

export class Scratch {
  /** The first column that nothing has used. The first of all holds the sheet's notice. */
  private free = 1;

  constructor(
    readonly workbook: Workbook,
    readonly sheet: string,
    private readonly patienceMs: number,
  ) {}

  /** Empty cells from the first row, with an empty column on each side. */
  room(rows: number, columns: number): Area {
    const area = { sheet: this.sheet, row: 0, column: this.free + 1, rows, columns };
    this.free = area.column + columns;
    return area;
  }

  async put(rows: Grid<Entry>): Promise<Area> {
    const area = this.room(rows.length, rows[0]?.length ?? 1);
    await writeAll(this.workbook, area, rows);
    return area;
  }

  /** Writes values, and gives the address by which a formula reads them. */
  async range(rows: Grid<Entry>): Promise<string> {
    return a1(await this.put(rows));
  }

  /** Enters a formula in the corner of an area, and gives the area's values once it has answered, or time is up. */
  async calculate(text: string, area: Area = this.room(1, 1)): Promise<Grid> {
    const first = cellAt(this.sheet, area.row, area.column);
    // The sandbox's sheets end at the last cell written, and a spill past that end fails.
    const last = cellAt(this.sheet, area.row + area.rows - 1, area.column + area.columns - 1);
    if (area.columns > 1) await this.workbook.write(last, [[null]]);
    await this.workbook.write(first, [[formula(text)]]);
    for (const deadline = Date.now() + this.patienceMs; Date.now() < deadline;) {
      if (!isPending((await this.workbook.read(first)).values[0]?.[0] ?? null)) break;
      await new Promise((resume) => setTimeout(resume, POLL_MS));
    }
    return (await readAll(this.workbook, area)).values;
  }
}
