// What stands over the result of a check: its settings as cells to choose from, and its headers in words with units.
import { a1, cellAt } from "../../functions/boundary/address";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { literalText } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import type { Translate } from "../../functions/message";
import { STATUSES } from "../../functions/texts/status";
import { formula, type Entry } from "../../importers/files/entry";
import { DESIGN_CODES } from "../../src/codes/editions";
import type { Dimension } from "../../src/quantity";
import { PALETTE, TONE_FILLS } from "../charts/palette";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import type { ColourRule, Format } from "../workbook/workbook";

export const STATUS_COLOURS: readonly ColourRule[] = Object.values(STATUSES).map(({ word, tone }) => ({
  text: word,
  fill: TONE_FILLS[tone],
  colour: PALETTE.ink,
}));

/** A result sheet starts with these. */
export const VERDICT_HEADERS = ["id", "combinacion", "estado", "relacion"] as const;

/** From 0. The function's own header, with its keys, is under the titles. */
export const [SETTINGS_ROW, TITLE_ROW, KEY_ROW] = [0, 1, 2];

/** The columns of `norma`, `unidades` and `opciones`. Each has its name at its left. */
export const SETTING_COLUMNS = [1, 3, 5] as const;

export const SETTING_CELLS = SETTING_COLUMNS.map((column) => a1(cellAt("", SETTINGS_ROW, column)));

/** Offered in the cell of `opciones`, which takes any other text too. */
const COMMON_OPTIONS = ["ejes=1", "cuantia=no", "relacion=radial", "despreciar=no"];

export const INPUT_FORMAT: Format = { fill: PALETTE.input, colour: PALETTE.ink, align: "left" };

export function settingsRow(code: string, units: string, options: string): Entry[] {
  return ["norma", code, "unidades", units, "opciones", options || null];
}

export function settingsFormats(): SheetPlan["formats"] {
  const lists = [DESIGN_CODES.map(({ name }) => name), UNIT_SYSTEMS.map(({ name }) => name), COMMON_OPTIONS];
  return SETTING_COLUMNS.flatMap((column, at): SheetPlan["formats"] => [
    [cellAt("", SETTINGS_ROW, column - 1), { align: "right", colour: PALETTE.muted }],
    [cellAt("", SETTINGS_ROW, column), { ...INPUT_FORMAT, list: lists[at] ?? [] }],
  ]);
}

interface Look {
  readonly title: Text;
  readonly dimension?: Dimension;
  /** Decimals. A text has none, and a quantity takes those that suit its unit. */
  readonly digits?: number;
  readonly width?: number;
}

const look = (es: string, en: string, rest: Omit<Look, "title"> = {}): Look => ({
  title: { es, en },
  ...rest,
});

const LOOKS: Readonly<Record<string, Look>> = {
  id: look("Nombre", "Name", { width: 100 }),
  combinacion: look("Combinación", "Combination", { width: 130 }),
  estado: look("Veredicto", "Verdict", { width: 120 }),
  relacion: look("Relación", "Ratio", { digits: 3 }),
  Pu: look("Pu", "Pu", { dimension: "force" }),
  Mc: look("Mc", "Mc", { dimension: "moment" }),
  MR: look("MR", "MR", { dimension: "moment" }),
  Mmin: look("Mmin", "Mmin", { dimension: "moment" }),
  k: look("k de esbeltez", "k of slenderness", { digits: 3, width: 112 }),
  k_Pc: look("k de Pc", "k of Pc", { digits: 3 }),
  esbeltez: look("Esbeltez", "Slenderness", { digits: 1 }),
  limite: look("Límite", "Limit", { digits: 1 }),
  Cm: look("Cm", "Cm", { digits: 3 }),
  EI: look("EI", "EI", { dimension: "rigidity", width: 112 }),
  Pc: look("Pc", "Pc", { dimension: "force" }),
  delta_ns: look("δns", "δns", { digits: 3 }),
  delta_s: look("δs", "δs", { digits: 3 }),
  Ast: look("Ast", "Ast", { dimension: "area" }),
  nota: look("Nota", "Note", { width: 600 }),
};

/** The second axis repeats the keys of the first, with a final y. */
function lookOf(key: string): Look {
  const first = LOOKS[key.replace(/y$/, "")];
  if (!first || key in LOOKS) return LOOKS[key] ?? look(key, key);
  return { ...first, title: { es: `${first.title.es}, y`, en: `${first.title.en}, y` } };
}

/** A key's title. Its unit follows the cell of `unidades`. */
export function titleOf(key: string, t: Translate): Entry {
  const { title, dimension } = lookOf(key);
  if (!dimension) return t(title);
  const list = (texts: string[]): string => `{${texts.map(literalText).join(",")}}`;
  const names = list(UNIT_SYSTEMS.map(({ name }) => name));
  const titles = list(UNIT_SYSTEMS.map((units) => `${t(title)} (${units[dimension].label})`));
  return formula(`XLOOKUP(${SETTING_CELLS[1]},${names},${titles},${literalText(t(title))})`);
}

export const TITLE_FORMAT: Format = HEADER_FORMAT;
export const KEY_FORMAT: Format = { fill: PALETTE.header, colour: PALETTE.muted };

const NUMBER_WIDTH = 96;

/** The widths, digits and headers of a result whose keys stand in `KEY_ROW`, from `column` on. */
export function resultFormats(keys: readonly string[], column: number, rows: number): SheetPlan["formats"] {
  return keys.flatMap((key, at): SheetPlan["formats"] => {
    const { dimension, digits, width = NUMBER_WIDTH } = lookOf(key);
    const decimals = digits ?? (dimension && (dimension === "rigidity" ? 0 : 2));
    const align = decimals === undefined ? "left" : "right";
    // No thousands are marked: 1,200 would read as a decimal to half of the users.
    const numberFormat = decimals === undefined ? undefined : (0).toFixed(decimals);
    const body = { ...cellAt("", KEY_ROW + 1, column + at), rows };
    return [
      [cellAt("", TITLE_ROW, column + at), { ...TITLE_FORMAT, align, width }],
      [cellAt("", KEY_ROW, column + at), { ...KEY_FORMAT, align }],
      ...(numberFormat ? [[body, { numberFormat }] as const] : []),
    ];
  });
}

/** The headers and the name of each row stay in view. A wider block would leave no room to scroll beside the pane. */
export const FROZEN: SheetPlan["formats"][number] = [
  { row: 0, column: 0, rows: KEY_ROW + 1, columns: 1 },
  { frozen: true },
];
