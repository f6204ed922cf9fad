// One case of an audit sheet: its data, its steps, and the comparison with the add-in.
import { decisionWord, formulaText, stepVerdict } from "../../../functions/audit/step-text";
import { cellAt, qualified, type Area } from "../../../functions/boundary/address";
import { CellError } from "../../../functions/boundary/cells";
import type { Account } from "../../../functions/boundary/define";
import { nameOf } from "../../../functions/boundary/names";
import { inUnits } from "../../../functions/boundary/units";
import { literalText } from "../../../functions/formulas";
import { same } from "../../../functions/language";
import { STEP_TITLES } from "../../../functions/texts/results";
import { formula, type Entry } from "../../../importers/files/entry";
import type { Dimension } from "../../../src/quantity";
import type { Step } from "../../../src/trace";
import { cellText, placeText } from "../../workbook/cell-text";
import { AGREEMENT, isNear } from "../agreement";
import { splitSteps } from "../case-inputs";
import { labelOf, type Chosen } from "../chosen";
import { errorText } from "../outcome";
import type { InputRow } from "../sources";
import { statusOf } from "../status";
import { Chain, workingUnits, type Residual } from "./chain";
import { cell, FIXED, TITLE, type Page, type Row } from "./layout";
import { numberText } from "./native";
import { ALARMS, TEXTS } from "./texts";

export interface Audited {
  readonly chosen: Chosen;
  readonly account: Account;
  readonly input: InputRow;
}

/** The cells that say whether the add-in answers, and count the alarms of the formula's settings. */
export interface Shared {
  readonly hasAddIn: string;
  readonly settingAlarms: string;
}

const dimensionOf = ({ result }: Step): Dimension => (typeof result === "object" ? result[1] : "none");

export class Block {
  readonly label: string;
  /** The row whose check sums up the block. */
  readonly head: number;
  private readonly chain: Chain;
  /** The steps whose results are numbers, with those in the user's units. */
  private readonly numbers: { step: Step; row: number; value: number }[] = [];
  private readonly fixed: number[] = [];
  private edited = "FALSE";

  constructor(
    private readonly page: Page,
    private readonly audited: Audited,
    private readonly shared: Shared,
  ) {
    const { t } = page;
    const { account, chosen } = audited;
    this.chain = new Chain(workingUnits(account.units));
    this.label = labelOf(chosen) || t(TEXTS.row, { row: chosen.place.row + 1 });
    page.add();
    this.head = page.add({ step: this.label }, TITLE);
    page.addHeader({
      step: t(TEXTS.step),
      symbol: t(TEXTS.symbol),
      formula: t(TEXTS.formula),
      value: t(TEXTS.value),
      unit: t(TEXTS.unit),
      shown: account.units.name && t(TEXTS.inUnits, { units: account.units.name }),
      check: t(TEXTS.check),
      written: t(TEXTS.written),
      clause: t(TEXTS.clause),
    });
  }

  /** Returns the block's line of the summary. */
  write(): Row {
    const { page, head } = this;
    const { data, worked } = splitSteps(this.audited.account.steps);
    this.writeData(data);
    worked.forEach((step) => this.writeStep(step));
    for (const row of this.fixed) {
      const isTested = this.chain.tested.has(cell("value", row));
      page.set(row, {
        check: isTested ? page.t(TEXTS.fixed) : page.check(`NOT(${this.edited})`, TEXTS.fixed, ALARMS.stale),
      });
    }
    // Which sign, plane and case of moments governs a section is chosen by trials that leave no steps.
    if (worked.some(({ name }) => name === "strengthCheck")) {
      const isKnown = `OR(${this.shared.hasAddIn},NOT(${this.edited}))`;
      page.add({
        step: page.t(TEXTS.governingCase),
        check: page.check(isKnown, same(""), ALARMS.unconfirmed),
      });
    }
    const applies = `${page.alarms(head + 2, page.next)}+${this.shared.settingAlarms}=0`;
    page.set(head, { check: page.check(applies, TEXTS.valid, ALARMS.rewrite) });
    const stillApplies = `${cell("check", head)}=${page.say(TEXTS.valid)}`;
    const { line, differs } = this.writeResults(stillApplies);
    // The word is as it was written, so it goes with the first edit.
    const status = literalText(statusOf(this.audited.chosen, page.t));
    return {
      step: this.label,
      formula: formula(`IF(AND(${stillApplies},NOT(${this.edited}),NOT(${differs})),${status},"")`),
      ...line,
    };
  }

  private numberRow(step: Step): Row {
    const { result, symbol } = step;
    if (typeof result !== "number" && typeof result !== "object") return { symbol };
    const { units } = this.audited.account;
    const [working, shown] = [workingUnits(units)[dimensionOf(step)], units[dimensionOf(step)]];
    const [row, ratio] = [this.page.next, shown.scale / working.scale];
    this.numbers.push({ step, row, value: inUnits(result, units).value });
    const converted = cell("value", row) + (isNear(ratio, 1) ? "" : `/${numberText(ratio)}`);
    const value = this.chain.valueOf(result);
    return {
      symbol,
      value,
      unit: working.label || null,
      shown: formula(converted),
      shownUnit: shown.label || null,
      written: value,
    };
  }

  private writeData(data: readonly Step[]): void {
    const { page, shared } = this;
    const { input, account } = this.audited;
    const { table, row } = input;
    const first = page.next;
    const linked = new Set<string>();
    for (const step of data) {
      const { column: key = "", result } = step;
      const [source, at] = [key ? input.cellOf(key) : undefined, page.next];
      const given = source && table.cell(row, key);
      const entries: Row = {
        step: page.t(TEXTS.datum),
        ...this.numberRow(step),
        formula: source ? placeText(source) : null,
        clause: step.clause || null,
      };
      const scale = source ? table.scaleOf(key, account.units) : NaN;
      const core = typeof result === "object" ? result[0] : Number(result);
      if (source && typeof given === "number" && isNear(given * scale, core)) {
        const factor = scale / workingUnits(account.units)[dimensionOf(step)].scale;
        const from = qualified(source);
        const product = isNear(factor, 1) ? from : `${from}*${numberText(factor)}`;
        entries.value = formula(`IF(ISNUMBER(${from}),${product},${cell("written", at)})`);
        entries.check = formula(
          `IF(ISNUMBER(${from}),"",IF(${shared.hasAddIn},${page.say(ALARMS.changed)},${page.say(TEXTS.stored)}))`,
        );
        linked.add(key);
      } else {
        page.formatCell("value", at, FIXED);
      }
      page.add(entries);
      this.chain.addDatum(step, cell("value", at));
    }
    if (data.length > 0) {
      const [now, then] = (["value", "written"] as const).map(
        (column) => `${cell(column, first)}:${cell(column, page.next - 1)}`,
      );
      this.edited = `SUMPRODUCT(--(ABS(${now}-${then})>1E-13*ABS(${then})))>0`;
    }
    const empty: [string, Area][] = [];
    for (const key of table.keys) {
      const source = linked.has(key) ? undefined : input.cellOf(key);
      if (source && input.typed(key) === null) empty.push([key, source]);
      else if (source) page.addWatch(key, source, input.typed(key), shared.hasAddIn);
    }
    if (empty.length > 0) page.addEmptyWatch(empty);
  }

  private residualCheck(row: number, { tolerance }: Residual): Entry {
    return this.page.check(
      `ABS(${cell("value", row)})<=${numberText(tolerance)}`,
      TEXTS.small,
      ALARMS.residual,
    );
  }

  private writeStep(step: Step): void {
    const { page } = this;
    const { t } = page;
    const { name, result, clause } = step;
    const at = page.next;
    const link = this.chain.add(step, cell("value", at));
    const written = formulaText(step);
    const verdict = stepVerdict(step);
    const word = verdict ? t(verdict) : null;
    page.add({
      step: t(STEP_TITLES[name]),
      formula: written || null,
      value: word,
      clause: clause || null,
      ...this.numberRow(step),
    });

    if (link.kind === "decision") {
      const yes = page.say(verdict && result !== false ? verdict : decisionWord(step, true));
      page.set(at, {
        value: formula(`IF(${link.condition},${yes},${page.say(decisionWord(step, false))})`),
        written: word,
        check: page.check(`${cell("value", at)}=${cell("written", at)}`, TEXTS.same, ALARMS.flipped),
      });
    } else if (link.kind === "formula") {
      const check =
        link.condition === undefined ? null : page.check(link.condition, TEXTS.same, ALARMS.flipped);
      page.set(at, { value: formula(link.formula), check });
    } else if (link.kind === "balance") {
      page.set(at, { value: formula(link.residual.formula), check: this.residualCheck(at, link.residual) });
    } else {
      page.formatCell("value", at, FIXED);
      this.fixed.push(at);
    }
    if (link.kind === "root") {
      page.set(at, { formula: t(TEXTS.iterated) });
      page.add({
        step: t(TEXTS.residual),
        formula: written,
        value: formula(link.residual.formula),
        check: this.residualCheck(at + 1, link.residual),
        clause,
      });
    }
  }

  /**
   * Compares the status, the governing value, and each other result that has a step of its name.
   * `differs` is the condition that one of them is not the add-in's.
   */
  private writeResults(applies: string): { line: Row; differs: string } {
    const { page } = this;
    const { chosen, account } = this.audited;
    const { result } = account;
    const latest = [...this.numbers].reverse();
    if (result instanceof CellError)
      page.add({ step: page.t(TEXTS.noAnswer), formula: errorText(result, page.t) });

    const first = page.next;
    this.writeStatus();
    const governing = chosen.shown
      .map((value) => typeof value === "number" && value === result)
      .lastIndexOf(true);
    let summary: { header: string; own: number; compared: number } | undefined;
    chosen.shown.forEach((value, column) => {
      const header = cellText(chosen.headers[column] ?? null);
      const matches = latest.filter((known) => typeof value === "number" && isNear(known.value, value));
      const named = matches.find(({ step }) => nameOf(header) === nameOf(step.symbol));
      const found = named ?? (column === governing ? matches[0] : undefined);
      if (!found) return;
      const compared = this.writeComparison(header, column, found);
      if (column === governing) summary = { header, own: found.row, compared };
    });

    const differs = `${page.alarms(first, page.next)}>0`;
    const agreed = cell("check", summary ? summary.compared : this.head);
    const check = formula(
      `IF(${applies},IF(${differs},${page.say(ALARMS.differs)},${agreed}),${cell("check", this.head)})`,
    );
    if (!summary)
      return { line: { value: result instanceof CellError ? page.t(TEXTS.noAnswer) : null, check }, differs };
    const line = {
      symbol: summary.header,
      value: formula(
        `IF(AND(${applies},NOT(${differs})),${cell("shown", summary.own)},${page.say(TEXTS.void)})`,
      ),
      unit: page.rows[summary.compared]?.shownUnit ?? null,
      shown: formula(cell("shown", summary.compared)),
      check,
    };
    return { line, differs };
  }

  /** The add-in can refuse a row for a reason that is no step, such as a datum out of its range. */
  private writeStatus(): void {
    const { page, shared } = this;
    const { chosen } = this.audited;
    const column = chosen.headers.indexOf("estado");
    if (column < 0) return;
    const source = cellAt(chosen.place.sheet, chosen.place.row, chosen.place.column + column);
    const [now, then] = [cell("shown", page.next), cell("written", page.next)];
    page.add({
      step: page.t(TEXTS.compared),
      symbol: "estado",
      formula: placeText(source),
      shown: formula(`IF(${shared.hasAddIn},${qualified(source)},${then})`),
      check: page.check(`${now}=${then}`, same(""), ALARMS.differs),
      written: cellText(chosen.shown[column] ?? null),
    });
  }

  private writeComparison(
    header: string,
    column: number,
    { step, row, value }: Block["numbers"][number],
  ): number {
    const { page, shared } = this;
    const { chosen, account } = this.audited;
    const source = cellAt(chosen.place.sheet, chosen.place.row, chosen.place.column + column);
    const [theirs, ours] = [cell("shown", page.next), cell("shown", row)];
    const near = `IFERROR(ABS(${ours}-${theirs})<=${numberText(AGREEMENT)}*ABS(${ours})+1E-12,FALSE)`;
    const verdict = (agrees: keyof typeof TEXTS): string =>
      `IF(${near},${page.say(TEXTS[agrees])},${page.say(ALARMS.differs)})`;
    return page.add({
      step: page.t(TEXTS.compared),
      symbol: header,
      formula: placeText(source),
      shown: formula(`IF(${shared.hasAddIn},${qualified(source)},${cell("written", page.next)})`),
      shownUnit: account.units[dimensionOf(step)].label || null,
      check: formula(
        `IF(${shared.hasAddIn},${verdict("agrees")},IF(${this.edited},${page.say(TEXTS.notCompared)},${verdict("agreesStored")}))`,
      ),
      written: value,
    });
  }
}
