// What stands over the result of a check: its settings as cells to choose from, and its headers in words with units.
import { a1, cellAt, type Area } from "../../functions/boundary/address";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { literalText } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import type { Translate } from "../../functions/message";
import { STATUSES } from "../../functions/texts/status";
import { formula, type Entry } from "../../importers/files/entry";
import type { Dimension } from "../../src/quantity";
import { PALETTE, TONE_FILLS } from "../charts/palette";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import { CHECK_OPTIONS_LIST, CODE_LIST, UNITS_LIST } from "../workbook/setting-lists";
import type { ColourRule, Format } from "../workbook/workbook";

/** `calculada` has none: its strength was not checked, and green would read as a pass. */
export const STATUS_COLOURS: readonly ColourRule[] = Object.values(STATUSES)
  .filter((status) => status !== STATUSES.computed)
  .map(({ word, tone }) => ({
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

/** The formula text of `opciones`: one that the sheet's layout needs, and then the user's. */
export function withOwnOption(option: string, cells: readonly string[] = SETTING_CELLS): string {
  return `${literalText(`${option}; `)}&${cells[2]}`;
}

/** In a storey that sways, k is that of the slenderness and Pc takes another. A sheet that shows Pc shows both. */
export const WITH_K_OF_PC = { k_pc: "si" } as const;

export const INPUT_FORMAT: Format = { fill: PALETTE.input, colour: PALETTE.ink, align: "left" };

export interface Settings {
  readonly code: string;
  /** Empty for a check of storeys, which takes none, and has other options than a column's. */
  readonly units: string;
  readonly options: string;
}

export function settingsRow({ code, units, options }: Settings): Entry[] {
  return ["norma", code, ...(units ? ["unidades", units] : [null, null]), "opciones", options || null];
}

export function settingsFormats({ units }: Settings): SheetPlan["formats"] {
  const lists = units ? [CODE_LIST, UNITS_LIST, CHECK_OPTIONS_LIST] : [CODE_LIST, undefined, []];
  return SETTING_COLUMNS.flatMap((column, at): SheetPlan["formats"] => {
    const list = lists[at];
    if (!list) return [];
    return [
      [cellAt("", SETTINGS_ROW, column - 1), { align: "right", colour: PALETTE.muted }],
      [cellAt("", SETTINGS_ROW, column), { ...INPUT_FORMAT, ...(list.length > 0 && { list }) }],
    ];
  });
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
  k: look("k de esbeltez", "k of slenderness", { digits: 3, width: 124 }),
  k_Pc: look("k de Pc", "k of Pc", { digits: 3 }),
  esbeltez: look("Esbeltez", "Slenderness", { digits: 1 }),
  limite: look("Límite", "Limit", { digits: 1 }),
  Cm: look("Cm", "Cm", { digits: 3 }),
  EI: look("EI", "EI", { dimension: "rigidity", width: 124 }),
  Pc: look("Pc", "Pc", { dimension: "force" }),
  delta_ns: look("δns", "δns", { digits: 3 }),
  delta_s: look("δs", "δs", { digits: 3 }),
  Ast: look("Ast", "Ast", { dimension: "area" }),
  indice: look("Índice", "Index", { digits: 4 }),
  nota: look("Nota", "Note", { width: 600 }),
};

const PER_AXIS = /^(M.+|k.*|esbeltez|limite|Cm|EI|Pc|delta_.+)$/;

/** The second axis repeats the keys of the first, with a final y. */
function lookOf(key: string): Look {
  const first = LOOKS[key.replace(/y$/, "")];
  if (!first || key in LOOKS) return LOOKS[key] ?? look(key, key);
  return { ...first, title: { es: `${first.title.es}, y`, en: `${first.title.en}, y` } };
}

const TITLED_KEYS = Object.keys(LOOKS).flatMap((key) => (PER_AXIS.test(key) ? [key, `${key}y`] : key));

/** One formula that spills a title over each of these keys. It follows them, and the cell of `unidades`. */
export function titlesOver(keys: Area, t: Translate): Entry {
  const lookUp = (wanted: string, pairs: readonly (readonly [string, string])[]): string =>
    `SWITCH(${wanted},${pairs.flat().map(literalText).join(",")},"")`;
  const looks = TITLED_KEYS.map((key) => [key, lookOf(key)] as const);
  const measured = looks.flatMap(([key, { dimension }]) => (dimension ? [[key, dimension] as const] : []));
  const labels = [...new Set(measured.map(([, dimension]) => dimension))].flatMap((dimension) =>
    UNIT_SYSTEMS.map((units) => [`${units.name} ${dimension}`, ` (${units[dimension].label})`] as const),
  );
  const words = lookUp(
    a1(keys),
    looks.map(([key, { title }]) => [key, t(title)]),
  );
  return formula(`${words}&${lookUp(`${SETTING_CELLS[1]}&" "&${lookUp(a1(keys), measured)}`, labels)}`);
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
