// What the add-in assumes of a spreadsheet. δns = 1/(1 − Pu/750) with Pc = 1000: 2 for 375, 4 for 562.5, none for 900.
import { a1, cellAt, corner } from "../../functions/boundary/address";
import { CellError, INVALID, isBlank, NO_ANSWER, type Cell } from "../../functions/boundary/cells";
import { keepingBlanks } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import { workerGreets } from "../../functions/pool/pool";
import { PALETTE } from "../charts/palette";
import { readAll } from "../workbook/blocks";
import { COLUMN_MOMENT, COLUMN_TABLE } from "./known-values";
import { Untried, type Scratch } from "./scratch";
import { REASONS, TRIAL_TEXTS } from "./texts";
import type { Observation, Trial } from "./trial";

const LOADS = [[375], [562.5]];
const NO_VALUE = new CellError(NO_ANSWER);

/** More cells than Excel on the web is reported to pass to a function. */
const MANY_ROWS = 12_000;

/** Room for the result of COLUMNAS. */
const RESULT_COLUMNS = 60;

const magnifier = (loads: string): string => `ESB.DELTA_NS(${loads},1000)`;

async function spilled(scratch: Scratch, loads: number[][]): Promise<Cell[]> {
  const text = magnifier(await scratch.range(loads));
  return (await scratch.calculate(text, scratch.room(loads.length, 1))).flat();
}

/** The complete column has its moment, and the one whose M1 is empty has none. */
async function blankInTable(scratch: Scratch, passed: (range: string) => string): Promise<Observation> {
  const text = `ESB.COLUMNAS(${passed(await scratch.range(COLUMN_TABLE))},"ACI-318-19","SI")`;
  const [header = [], complete = [], lacking = []] = await scratch.calculate(
    text,
    scratch.room(3, RESULT_COLUMNS),
  );
  const at = header.indexOf("Mc");
  const seen =
    at < 0
      ? [header[0] ?? null]
      : [complete[at] ?? null, typeof lacking[at] === "number" ? lacking[at] : null];
  return { expected: [COLUMN_MOMENT, null], seen };
}

const cannotTell = (reason: Text) => (): Promise<never> => Promise.reject(new Untried(reason));

type Id = keyof typeof TRIAL_TEXTS;

const OBSERVERS: Record<Id, Trial["observe"]> = {
  functions: async (scratch) => ({ expected: [2], seen: (await scratch.calculate(magnifier("375"))).flat() }),

  async text(scratch) {
    const expected = ["=1+1", "1-2", "007", "Sótano", 1.03];
    return { expected, seen: (await scratch.workbook.read(await scratch.put([expected]))).values.flat() };
  },

  async spill(scratch) {
    const [text, area] = [magnifier(await scratch.range(LOADS)), scratch.room(2, 1)];
    const values = (await scratch.calculate(text, area)).flat();
    // Without dynamic arrays, Excel puts an @ in the formula.
    const { formulas } = await scratch.workbook.read(corner(area));
    return { expected: [2, 4, `=${text}`], seen: [...values, ...formulas.flat()] };
  },

  async spillExtent(scratch) {
    const [text, area] = [magnifier(await scratch.range(LOADS)), scratch.room(2, 1)];
    await scratch.calculate(text, area);
    const found = await scratch.workbook.spillOf(cellAt(area.sheet, 1, area.column));
    return { expected: [a1(area)], seen: [found ? a1(found) : null] };
  },

  errorInSpill: async (scratch) => ({
    expected: [2, NO_VALUE],
    seen: await spilled(scratch, [[375], [900]]),
  }),

  async errorNames(scratch) {
    const failed = scratch.room(1, 1);
    const seen = [
      await scratch.calculate(magnifier("900"), failed),
      await scratch.calculate(magnifier('"x"')),
      await scratch.calculate(magnifier(a1(failed))),
    ];
    return { expected: [NO_VALUE, new CellError(INVALID), NO_VALUE], seen: seen.flat(2) };
  },

  async blanks(scratch) {
    // An odd number, to tell this call from those of the user's own formulas.
    const mark = 375.0625;
    const text = `ESB.NUMERO(${await scratch.range([[mark], [null]])})`;
    let passed: Cell | undefined;
    const stop = scratch.workbook.trials.watchCalls?.((name, [range]) => {
      const [first, second = null] = Array.isArray(range) ? (range.flat() as Cell[]) : [];
      if (name === "NUMERO" && first === mark) passed = second;
    });
    const values = await scratch.calculate(text, scratch.room(2, 1)).finally(stop);
    const blank = stop ? passed : (values[1]?.[0] ?? null);
    if (blank === undefined) throw new Untried(REASONS.unseen);
    return { expected: [null], seen: [isBlank(blank) ? null : blank] };
  },

  blanksTyped: (scratch) => blankInTable(scratch, (range) => range),

  blanksWritten: (scratch) => blankInTable(scratch, keepingBlanks),

  async manyCells(scratch) {
    const area = await scratch.put(Array.from({ length: MANY_ROWS }, (_, row) => [row + 0.5]));
    const { values } = await readAll(scratch.workbook, area);
    return { expected: [MANY_ROWS], seen: [values.filter(([value], row) => value === row + 0.5).length] };
  },

  async largeRange(scratch) {
    const values = await spilled(
      scratch,
      Array.from({ length: MANY_ROWS }, () => [375]),
    );
    return {
      expected: [2, MANY_ROWS],
      seen: [values[0] ?? null, values.filter((value) => value === 2).length],
    };
  },

  async table(scratch) {
    const { workbook, sheet } = scratch;
    if (!workbook.trials.addTable) throw new Untried(REASONS.noTables);
    const area = await scratch.put([["Pu"], ...LOADS]);
    await workbook.trials.addTable(area);
    const table = (await workbook.names()).tables.find((known) => known.area.sheet === sheet);
    const values = table ? await scratch.calculate(magnifier(`${table.name}[Pu]`), scratch.room(2, 1)) : [];
    return { expected: [2, 4, true], seen: [...values.flat(), await workbook.forbidsSpill(area)] };
  },

  async intersection(scratch) {
    const text = magnifier(`@${await scratch.range(LOADS)}`);
    return {
      expected: [4, null],
      seen: (await scratch.calculate(text, { ...scratch.room(2, 1), row: 1 })).flat(),
    };
  },

  workers: async () => ({ expected: [true], seen: [await workerGreets()] }),

  async chart(scratch) {
    const [x, y] = [await scratch.put(LOADS), await scratch.put([[2], [4]])];
    const series = [{ name: "δ", colour: PALETTE.ink, dashed: true, data: { x, y } }];
    await scratch.workbook.addChart(
      { title: "δ", xTitle: "Pu", yTitle: "δ", yMin: 1, series },
      cellAt(scratch.sheet, 4, 0),
    );
    return { expected: [1], seen: [await scratch.workbook.trials.countCharts(scratch.sheet)] };
  },

  delivery: cannotTell(REASONS.delivery),
  reopening: cannotTell(REASONS.reopening),
};

const WITHOUT_FUNCTIONS: readonly Id[] = [
  "functions",
  "text",
  "manyCells",
  "workers",
  "chart",
  "delivery",
  "reopening",
];

/** The first finds whether the functions answer at all. */
export const HOST_TRIALS: readonly Trial[] = (Object.keys(OBSERVERS) as Id[]).map((id) => ({
  id,
  ...TRIAL_TEXTS[id],
  needsFunctions: !WITHOUT_FUNCTIONS.includes(id),
  observe: OBSERVERS[id],
}));
