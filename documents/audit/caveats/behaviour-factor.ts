// Stability indices made without the behaviour factor, NTC's Q or Eurocode 8's q, under a code that asks for it.
import { cellAt, corner, qualified, type Area } from "../../../functions/boundary/address";
import { Cases } from "../../../functions/boundary/cases";
import { CellError, isBlank } from "../../../functions/boundary/cells";
import type { Parameters } from "../../../functions/boundary/parameter";
import { findFunction } from "../../../functions/catalogue";
import { findLayout, MAX_TITLE_ROWS } from "../../../functions/tables/layout";
import type { Table } from "../../../functions/tables/table";
import type { StoreyRules } from "../../../src/codes/storey-check";
import { callsIn, formulaBehind, parseCellFormula, type CellFormula } from "../../formulas/cell-formula";
import { evaluate, trimmed } from "../../formulas/evaluate";
import { referencesOf, type Call, type Expression } from "../../formulas/expression";
import { readAll } from "../../workbook/blocks";
import { placeText } from "../../workbook/cell-text";
import type { Workbook } from "../../workbook/workbook";
import type { Caveat } from "./caveat";
import { TEXTS } from "./texts";

interface Code {
  readonly name: string;
  readonly storey?: StoreyRules;
}

/** The functions that make an index. Each takes `factor` as an argument, an option or a column. */
const MAKERS = ["INDICE_ESTABILIDAD", "ENTREPISOS", "MARCO_ENTREPISOS"];

/** The arguments and columns through which an index, or a δs made from one, comes in. */
const INDEX_INPUT = /^(indice|delta_s)/;

/** How many formulas are followed back from an input. */
const MAX_DEPTH = 5;

const parametersOf = (call: Call): Parameters => findFunction(call.name)?.parameters ?? {};

function argumentOf(call: Call, name: string): Expression | undefined {
  const expression = call.args[Object.keys(parametersOf(call)).indexOf(name)];
  return expression?.kind === "omitted" ? undefined : expression;
}

/** An argument as the function reads it, case by case. Nothing for one that it refuses, which its cell shows. */
async function valuesOf<T>(call: Call, name: string, workbook: Workbook): Promise<T[]> {
  const [parameter, expression] = [parametersOf(call)[name], argumentOf(call, name)];
  if (!parameter || !expression) return [];
  const cases = new Cases({ value: parameter }, [await evaluate(expression, workbook)]);
  return Array.from({ length: cases.rows * cases.columns }).flatMap((_, at) => {
    const [row, column] = [Math.floor(at / cases.columns), at % cases.columns];
    try {
      return cases.isBlank(row, column) ? [] : [cases.read(row, column).value as T];
    } catch (error) {
      if (error instanceof CellError) return [];
      throw error;
    }
  });
}

async function hasFactor(maker: Call, workbook: Workbook): Promise<boolean> {
  const argument = argumentOf(maker, "factor");
  if (argument) {
    const [factors, loads] = await Promise.all(
      [argument, maker.args[0] ?? argument].map((arg) => evaluate(arg, workbook)),
    );
    // In a column of factors, only a row with no load may go without one.
    const isIdle = (row: number): boolean => factors?.length === loads?.length && isBlank(loads?.[row]?.[0]);
    return factors?.every((cells, row) => !cells.some(isBlank) || isIdle(row)) ?? false;
  }
  const [options] = await valuesOf<{ factor?: number; R?: number }>(maker, "opciones", workbook);
  if ((options?.factor ?? options?.R) !== undefined) return true;
  const [table] = await valuesOf<Table<Parameters>>(maker, "tabla", workbook);
  if (!table) return false;
  return Array.from({ length: table.size }).every(
    (_, row) => table.isBlank(row) || table.cell(row, "factor") !== null,
  );
}

/** Follows the cells that feed one code's indices back to the functions that made them. */
class Search {
  readonly found: Caveat[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly code: string,
    private readonly workbook: Workbook,
  ) {}

  /** `cell` holds the call. */
  async inCall(call: Call, cell: Area, depth: number): Promise<void> {
    if (MAKERS.includes(call.name)) return this.inMaker(call, cell);
    for (const [name, { columns }] of Object.entries(parametersOf(call))) {
      const expression = argumentOf(call, name);
      if (!expression || !(columns || INDEX_INPUT.test(name))) continue;
      if (columns && expression.kind === "reference") await this.inTable(expression.area, columns, depth);
      else await this.inExpression(expression, cell, depth);
    }
  }

  private async inMaker(maker: Call, cell: Area): Promise<void> {
    const [own] = await valuesOf<Code>(maker, "norma", this.workbook);
    const other = own && !own.storey?.usesFactor ? own.name : undefined;
    if (!other && (await hasFactor(maker, this.workbook))) return;
    const values = { cell: placeText(cell), code: this.code, ...(other && { other }) };
    this.found.push({
      kind: "factor",
      area: cell,
      message: { text: other ? TEXTS.otherCode : TEXTS.noFactor, values },
    });
  }

  private async inExpression(expression: Expression, cell: Area, depth: number): Promise<void> {
    if (expression.kind === "call") return this.inCall(expression, cell, depth);
    if ("args" in expression) for (const arg of expression.args) await this.inExpression(arg, cell, depth);
    else for (const area of referencesOf(expression)) await this.inRange(area, depth);
  }

  private async inTable(range: Area, inputs: Parameters, depth: number): Promise<void> {
    if (!Object.keys(inputs).some((key) => INDEX_INPUT.test(key))) return;
    const { values } = await this.workbook.read({ ...range, rows: Math.min(range.rows, MAX_TITLE_ROWS) });
    for (const [key, found] of Object.entries(findLayout(values, inputs)?.found ?? {})) {
      if (found && INDEX_INPUT.test(key))
        await this.inRange({ ...range, column: range.column + found.column, columns: 1 }, depth);
    }
  }

  private async inRange(reference: Area, depth: number): Promise<void> {
    const { workbook, seen } = this;
    if (depth >= MAX_DEPTH || seen.has(qualified(reference))) return;
    seen.add(qualified(reference));
    const range = await trimmed(reference, workbook);
    const { formulas } = await readAll(workbook, range);
    const spill = formulas[0]?.[0] ? undefined : await formulaBehind(corner(range), workbook);
    if (spill) await this.inFormula(spill, depth + 1);
    for (const [row, line] of formulas.entries()) {
      for (const [column, text] of line.entries()) {
        const cell = cellAt(range.sheet, range.row + row, range.column + column);
        if (text) await this.inFormula(await parseCellFormula(text, cell, workbook), depth + 1);
      }
    }
  }

  private async inFormula({ area, calls, references }: CellFormula, depth: number): Promise<void> {
    for (const call of calls) await this.inCall(call, corner(area), depth);
    for (const reference of references) await this.inRange(reference, depth);
  }
}

/** Those that the calls in a cell make or read. A typed index cannot be told from one with its factor. */
export async function unfactoredIndices(
  calls: readonly Call[],
  cell: Area,
  workbook: Workbook,
): Promise<Caveat[]> {
  const found: Caveat[] = [];
  for (const call of calls.flatMap(callsIn)) {
    const code = (await valuesOf<Code>(call, "norma", workbook)).find(({ storey }) => storey?.usesFactor);
    if (!code) continue;
    const search = new Search(code.name, workbook);
    await search.inCall(call, cell, 0);
    found.push(...search.found);
  }
  return found;
}
