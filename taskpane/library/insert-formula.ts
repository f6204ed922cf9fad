import { filledCells, readAll } from "../../documents/workbook/blocks";
import { overwriteQuestion } from "../../documents/workbook/overwrite";
import type { Workbook } from "../../documents/workbook/workbook";
import { a1, corner, intersection, parseReference, type Area } from "../../functions/boundary/address";
import { isBlank } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import { parseTypedNumber } from "../../functions/boundary/numbers";
import type { Parameter } from "../../functions/boundary/parameter";
import { NAMESPACE } from "../../functions/catalogue";
import { callText, literalText } from "../../functions/formulas";
import type { Message } from "../../functions/message";
import { formula } from "../../importers/files/entry";
import type { JobTools } from "../job";
import { TEXTS } from "./texts";

const FORMULA_TEXT = new RegExp(
  String.raw`^(?:"(?:[^"]|"")*"|true|false|\{.*\}|${NAMESPACE}\.\w+\(.*\))$`,
  "i",
);

/** What the user typed for an argument, as formula text. A bare word is taken for text, and gets its quotes. */
export function argumentText(typed: string): string {
  const text = typed.trim();
  if (text.startsWith("=")) return text.slice(1);
  if (text === "" || FORMULA_TEXT.test(text) || parseReference(text, "")) return text;
  return literalText(parseTypedNumber(text) ?? text);
}

export function formulaText({ name }: CellFunction, typed: readonly string[]): string {
  return callText(name, typed.map(argumentText));
}

/** Whether a reference covers a blank, which Excel may hand to the function as a valid zero. */
async function hasBlank(workbook: Workbook, area: Area): Promise<boolean> {
  const used = await workbook.usedArea(area.sheet);
  const inside = used && intersection(area, used);
  if (inside?.rows !== area.rows || inside.columns !== area.columns) return true;
  return (await readAll(workbook, area)).values.some((row) => row.some(isBlank));
}

async function riskyBlanks(
  workbook: Workbook,
  parameters: readonly (readonly [string, Parameter])[],
  typed: readonly string[],
  sheet: string,
): Promise<string[]> {
  const names: string[] = [];
  for (const [index, [name, { acceptsZero }]] of parameters.entries()) {
    const area = acceptsZero ? parseReference(argumentText(typed[index] ?? ""), sheet) : undefined;
    if (area && (await hasBlank(workbook, area))) names.push(name);
  }
  return names;
}

/** Writes the call into the selected cell. */
export async function insertFormula(
  workbook: Workbook,
  declared: CellFunction,
  typed: readonly string[],
  { confirm }: JobTools,
): Promise<Message | undefined> {
  const cell = corner(await workbook.selection());
  const blanks = await riskyBlanks(workbook, Object.entries(declared.parameters), typed, cell.sheet);
  const filled = await filledCells(workbook, cell);
  if (filled.length > 0 && !(await confirm(overwriteQuestion(cell, filled)))) return undefined;
  await workbook.write(cell, [[formula(formulaText(declared, typed))]]);
  return {
    text: blanks.length > 0 ? TEXTS.insertedWithBlanks : TEXTS.inserted,
    values: { cell: a1(cell), names: blanks.join(", ") },
    warns: blanks.length > 0,
  };
}
