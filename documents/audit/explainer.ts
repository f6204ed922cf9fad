// What the Explain view shows for a cell or a nested call.
import { CellError, type Cell } from "../../functions/boundary/cells";
import type { Cancellation } from "../../functions/boundary/slices";
import type { Text } from "../../functions/language";
import { qualified, type Area } from "../../functions/boundary/address";
import { printExpression, type Call } from "../formulas/expression";
import type { Workbook } from "../workbook/workbook";
import type { Step } from "../../src/trace";
import { ownStep } from "./own-step";
import { agrees } from "./agreement";
import { caveatsOf } from "./caveats";
import type { Caveat } from "./caveats/caveat";
import { behindVerdicts } from "../results/sheet";
import { formulaBehind, type CellFormula } from "../formulas/cell-formula";
import { CORNER, EvaluatedCall, type Case, type Offset } from "./evaluated-call";
import { snapshotOf } from "../workbook/snapshot";
import { cellOf } from "./sources";
import { TEXTS } from "./explain-texts";

export interface CellExplanation {
  readonly cell: Area;
  readonly value: Cell;
  readonly formula: CellFormula | undefined;
  readonly cases: readonly Case[];
  /** In a table's row, the step that gives this very cell. */
  readonly own?: Step | undefined;
  /** What the formula reads outside its ESB calls. */
  readonly upstream: readonly Area[];
  readonly warnings: readonly Text[];
  readonly caveats: readonly Caveat[];
}

/** It remembers the arguments that it has read, so it serves only until the workbook changes. */
export class Explainer {
  private readonly calls = new Map<string, Promise<EvaluatedCall>>();
  private readonly caveats = new Map<string, Promise<Caveat[]>>();

  constructor(
    private readonly workbook: Workbook,
    private readonly cancellation: Cancellation,
  ) {}

  async call(call: Call, at: Offset): Promise<Case> {
    return (await this.evaluated(call)).caseAt(at, this.cancellation);
  }

  async cell(selected: Area): Promise<CellExplanation> {
    const cell = await behindVerdicts(selected, this.workbook);
    const formula = await formulaBehind(cell, this.workbook);
    const value = (await this.workbook.read(cell)).values[0]?.[0] ?? null;
    if (!formula) return { cell, value, formula, cases: [], upstream: [], warnings: [], caveats: [] };

    const { area, shape } = formula;
    const at =
      shape === "unknown" ? CORNER : { down: cell.row - area.row, across: cell.column - area.column };
    const warnings = new Set<Text>(formula.unreadable.length > 0 ? [TEXTS.unreadable] : []);
    const cases: Case[] = [];
    for (const call of formula.calls) {
      const from = await this.evaluated(call);
      if (!from.declared.account) {
        warnings.add(TEXTS.isMemoria);
      } else if (shape === "unknown" && from.rows * from.columns > 1) {
        warnings.add(TEXTS.rearranged);
      } else {
        cases.push(await from.caseAt(from.isTable && !formula.hasHeader ? CORNER : at, this.cancellation));
        if (from.isTable && at.down === 0 && (formula.hasHeader || shape === "unknown"))
          warnings.add(TEXTS.governing);
      }
    }

    const [only] = cases;
    if (only && shape === "same") {
      const { isTable } = only.from;
      const shown = isTable
        ? (await this.workbook.read({ ...area, row: area.row + only.at.down, rows: 1 })).values[0]
        : [value];
      const isHeader = isTable && only.at.down === 0 && area.rows > 1;
      if (!isHeader && !agrees(only, shown ?? []))
        warnings.add(isTable && area.rows > 1 ? TEXTS.otherRow : TEXTS.differs);
    }
    const account = only?.from.isTable && shape === "same" && at.down > 0 ? only.account : undefined;
    const header = account && (await this.workbook.read({ ...cell, row: area.row })).values[0]?.[0];
    const own =
      account && !(account instanceof CellError) ? ownStep(account, header ?? null, value) : undefined;
    const fills = shape === "aligned" && area.rows * area.columns > 1;
    const read = formula.references.map((reference) => (fills ? cellOf(reference, at) : reference));
    const upstream = [...new Map(read.map((reference) => [qualified(reference), reference])).values()];
    const caveats = this.caveats.get(qualified(area)) ?? caveatsOf(formula, snapshotOf(this.workbook));
    this.caveats.set(qualified(area), caveats);
    return { cell, value, formula, cases, own, upstream, warnings: [...warnings], caveats: await caveats };
  }

  private evaluated(call: Call): Promise<EvaluatedCall> {
    const key = printExpression(call);
    const evaluated = this.calls.get(key) ?? EvaluatedCall.of(call, this.workbook, this.cancellation);
    this.calls.set(key, evaluated);
    return evaluated;
  }
}
