// A row of COLUMNAS as scalar formulas. It follows the cells that the row fills now, and the core's steps in their order.
import { parseNumber } from "../../../functions/boundary/numbers";
import { COLUMN_INPUTS, type ColumnKey } from "../../../functions/catalogue/codes/column-inputs";
import type { ColumnTable } from "../../../functions/catalogue/codes/column-table";
import { STATUS } from "../../../functions/catalogue/codes/rows";
import { MARK_WORDS } from "../../../functions/catalogue/number";
import { literalText } from "../../../functions/formulas";
import type { Column } from "../../../src/codes/column/column";
import { isSymmetric } from "../../../src/codes/strength/bars";
import type { ReinforcedSection } from "../../../src/sections/shapes";
import { cellAt, qualified, type Area } from "../../workbook/address";
import { eurocodeRatios, eurocodeSteps } from "./eurocode";
import { call, Line, when } from "./line";
import { magnifierSteps } from "./magnifier";
import { Plane, type Design } from "./plane";

/** The steps that take these names as results read their data under another. */
const GIVEN: Partial<Record<ColumnKey, string>> = {
  k: "k0",
  ky: "k0y",
  delta_s: "delta_s0",
  delta_sy: "delta_s0y",
};

function link({ table, units }: ColumnTable, row: number, key: ColumnKey, origin: Area): string | undefined {
  const [cell, place] = [table.cell(row, key), table.sourceOf(row, key)];
  if (cell === null || !place) return undefined;
  const reference = qualified(cellAt(origin.sheet, origin.row + place.row, origin.column + place.column));
  const { dimension, isLabel } = COLUMN_INPUTS[key];
  // A section's own units govern the functions that take it, so it must be in those of the other cells.
  if (key === "seccion")
    return `IF(${call("DATO_SECCION", reference, '"unidades"')}=${literalText(units.name)},${reference},NA())`;
  if (isLabel || dimension === undefined) {
    const spelt = typeof cell === "string" && !isLabel && key.startsWith("psi") && /\d/.test(cell);
    if (!spelt) return `IF(ISBLANK(${reference}),NA(),${reference})`;
  }

  const factor = table.scaleOf(key, units) / units[dimension ?? "none"].scale;
  const scaled = Math.abs(factor - 1) < 1e-14 ? "" : `*${Number(factor.toPrecision(15))}`;
  if (typeof cell !== "string") return `IF(ISNUMBER(${reference}),${reference}${scaled},NA())`;
  // Where only its neighbours tell how to read a text, the formula says which mark they showed.
  const value = Number(table.read(row, key, units)) / table.scaleOf(key, units);
  const mark = Math.abs((parseNumber(cell, ".") ?? NaN) / value - 1) < 1e-9 ? "." : ",";
  return (
    call("NUMERO", reference, parseNumber(cell) === undefined ? literalText(MARK_WORDS[mark]) : undefined) +
    scaled
  );
}

function sectionSteps(line: Line, section: ReinforcedSection, x: Design, y: Design | undefined): void {
  const ratio = (M: string): string =>
    call("RELACION_SECCION", "{seccion}", "{Pu}", M, line.norma, y?.Mc, y && line.optionsFor("biaxial"));
  const strength = call("MOMENTO_RESISTENTE", "{seccion}", "{Pu}", line.norma);
  const fromRatio = (M: string): string => `IF(AND({relacion}>1,ISERROR(${strength})),NA(),${M}/{relacion})`;
  if (isSymmetric(section)) {
    if (!y) line.put("MR", strength);
    line.put("relacion", ratio(x.Mc));
  } else {
    const { Mc, MA, MB, eitherSign } = x;
    const first = line.put("Ma", `IF(IF(ABS(${MB})>=ABS(${MA}),${MB},${MA})<0,-${Mc},${Mc})`);
    const share = when(`OR(${eitherSign},{Mmax}=0)`, "-1", `${MA}*${MB}/{Mmax}^2`);
    const second = line.put("Mb", y ? `IF(${share}=0,1,SIGN(${share}))*${first}` : `${share}*${first}`);
    const [a, b] = [line.put("relaciona", ratio(first)), line.put("relacionb", ratio(second))];
    line.put("relacion", `MAX(${a},${b})`);
    if (!y) line.put("MR", fromRatio(`ABS(IF(${a}>=${b},${first},${second}))`));
  }
  if (!y || line.options.biaxial === "bresler") return;
  line.put("MR", fromRatio(x.Mc));
  line.put("MRy", fromRatio(y.Mc));
}

/** `column` is the row as COLUMNAS read it, and `origin` where its table stands. */
export function rowSteps(
  checks: ColumnTable,
  options: Line["options"],
  row: number,
  column: Column,
  origin: Area,
): Line {
  const { code, units } = checks;
  const { section, outline } = column;
  const rules = code.column;
  const line = new Line(code, units, options);
  const global = rules.method === "magnifier" && rules.globalEffects === true;
  const keys = [...new Set<ColumnKey>(["id", "combinacion", ...checks.table.keys])];
  for (const key of keys.filter((key) => !(section && ["b", "h", "D", "fc"].includes(key)))) {
    const formula = link(checks, row, key, origin);
    const name = key === "Pu" && global ? "Pu0" : (GIVEN[key] ?? key);
    if (formula) line.input(name, formula);
  }

  if (section)
    for (const name of ["b", "h", "fc", "Es"]) line.put(name, call("DATO_SECCION", "{seccion}", `"${name}"`));
  else if (outline.round) for (const name of ["b", "h"]) line.put(name, "{D}");
  line.put("Ag", outline.round ? "PI()*{h}^2/4" : "{b}*{h}");
  if (!line.find("Ec"))
    line.put(
      "Ec",
      call("MODULO_EC", "{fc}", line.norma, line.unidades, line.optionsFor("clase", "agregado")),
    );

  const placesAll = section !== undefined && section.shape !== "rectangle";
  const planes = [
    new Plane(line, "", section !== undefined),
    ...(column.y ? [new Plane(line, "y", placesAll)] : []),
  ];
  if (global)
    line.put(
      "Pu",
      `{Pu0}${planes.map((plane) => (plane.find("Ps") ? `+(${plane.δs}-1)*${plane.find("Ps")}` : "")).join("")}`,
    );
  if (rules.method === "eurocode") eurocodeRatios(line);
  const [x, y] = planes.map((plane) =>
    rules.method === "magnifier"
      ? magnifierSteps(plane, rules, outline.round)
      : eurocodeSteps(plane, outline.round),
  );
  if (x && section && (!y || placesAll)) sectionSteps(line, section, x, y);

  const [passes, fails, computed] = [STATUS.passes, STATUS.fails, STATUS.computed].map(literalText);
  const verdict = line.find("relacion")
    ? `IF({relacion}<=1,${passes},${fails})`
    : `IF(${y ? "{Mc}+{Mcy}" : "{Mc}"}>=0,${computed})`;
  line.put("estado", `IFERROR(${verdict},${literalText(NO_RESULT)})`);
  return line;
}

/** The cell in error has the reason. */
export const NO_RESULT = "sin resultado";
