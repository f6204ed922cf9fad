// Looks through every sheet for what a reviewer would query. It writes nothing.
import { cellAt, corner, type Area } from "../../../functions/boundary/address";
import { CellError, type Grid } from "../../../functions/boundary/cells";
import { pacer, type Cancellation, type Progress } from "../../../functions/boundary/slices";
import { callsAddIn, callsIn, parseCellFormula, type CellFormula } from "../../formulas/cell-formula";
import { evaluate } from "../../formulas/evaluate";
import type { Call } from "../../formulas/expression";
import { readAll } from "../../workbook/blocks";
import { placeText } from "../../workbook/cell-text";
import { snapshotOf } from "../../workbook/snapshot";
import type { Workbook } from "../../workbook/workbook";
import { caveatsOf } from "../caveats";
import { keyOf } from "../caveats/caveat";
import { EvaluatedCall } from "../evaluated-call";
import { findBlanks } from "./blanks";
import { Findings } from "./findings";
import { findInResults } from "./results";
import { Settings } from "./settings";
import { TEXTS } from "./texts";
import { findTypedOver } from "./typed-over";

class Review {
  readonly findings = new Findings();
  readonly settings = new Settings();

  constructor(
    private readonly workbook: Workbook,
    private readonly cancellation: Cancellation,
  ) {}

  async sheet(used: Area, progress: Progress): Promise<void> {
    const { workbook, findings } = this;
    const contents = await readAll(workbook, used, (done) => progress(done / 2));
    const pace = pacer((done) => progress((1 + done) / 2));
    const before = findings.formulas;
    const spills: Area[] = [];
    for (const [row, line] of contents.formulas.entries()) {
      for (const [column, text] of line.entries()) {
        if (!text) continue;
        await pace(row / used.rows);
        if (this.cancellation.aborted) return;
        if (!callsAddIn(text)) continue;
        const cell = cellAt(used.sheet, used.row + row, used.column + column);
        const area = (await workbook.spillOf(cell)) ?? cell;
        if (area !== cell) spills.push(area);
        findings.formulas++;
        await this.formula(await parseCellFormula(text, area, workbook));
      }
    }
    if (findings.formulas > before) findTypedOver(used, contents, spills, findings);
  }

  private async formula(formula: CellFormula): Promise<void> {
    const { text, area, calls, unreadable, shape } = formula;
    const { workbook, findings, cancellation } = this;
    const cell = corner(area);
    for (const name of unreadable)
      findings.add("unread", cell, () => ({ message: { text: TEXTS.unread, values: { name } } }));

    for (const caveat of await caveatsOf(formula, workbook))
      findings.add(caveat.kind, caveat.area, () => ({ message: caveat.message }), { key: keyOf(caveat) });

    let outer: EvaluatedCall | undefined;
    for (const call of calls.flatMap(callsIn)) {
      const from = await EvaluatedCall.of(call, workbook, cancellation);
      outer ??= from;
      this.settings.note(from, cell);
      await findBlanks(from, workbook, (blank, input) =>
        findings.add("blank", blank, () => ({
          message: { text: TEXTS.blank, values: { input, cell: placeText(cell, blank.sheet) } },
        })),
      );
    }
    const { values } = await workbook.read(area);
    const own = calls.length === 1 && shape !== "unknown" ? outer : undefined;
    const hides = own && /\b(IFERROR|IFNA|ISERROR|ISNUMBER)\(/i.test(text);
    findInResults(area, hides ? await this.unmasked(own.call, values) : values, own, findings);
    const first = values[0]?.[0];
    if (own && first instanceof CellError && first.code === "#SPILL!")
      await this.findBlockers(own.call, cell);
  }

  /** IFERROR can show an unstable column as a plausible number. */
  private async unmasked(call: Call, values: Grid): Promise<Grid> {
    const result = await evaluate(call, this.workbook, this.cancellation);
    return values.map((line, down) =>
      line.map((value, across) => {
        const hidden = result?.[down]?.[across];
        return hidden instanceof CellError ? hidden : value;
      }),
    );
  }

  /** A number typed into a spill wipes out the rest of it. */
  private async findBlockers(call: Call, cell: Area): Promise<void> {
    const result = (await evaluate(call, this.workbook, this.cancellation)) ?? [];
    const { values } = await this.workbook.read({
      ...cell,
      rows: result.length,
      columns: result[0]?.length ?? 1,
    });
    const message = { text: TEXTS.blocks, values: { cell: placeText(cell, cell.sheet) } };
    values.forEach((line, down) =>
      line.forEach((value, across) => {
        if (value === null || down + across === 0) return;
        this.findings.add("typed", cellAt(cell.sheet, cell.row + down, cell.column + across), () => ({
          message,
        }));
      }),
    );
  }
}

export async function reviewWorkbook(
  live: Workbook,
  cancellation: Cancellation,
  progress: Progress,
): Promise<Findings> {
  const workbook = snapshotOf(live);
  const review = new Review(workbook, cancellation);
  const sheets = await workbook.sheetNames();
  for (const [index, sheet] of sheets.entries()) {
    const used = cancellation.aborted ? undefined : await workbook.usedArea(sheet);
    if (used) await review.sheet(used, (done) => progress((index + done) / sheets.length));
  }
  review.settings.report(review.findings);
  return review.findings;
}
