// A table of columns to be designed: the rows of each id as one column, and what becomes of it.
import type { DesignCode } from "../../../src/codes/design-code";
import {
  heaviestLayout,
  lightestLayout,
  MOST_STEPS,
  smallestSection,
} from "../../../src/building/design/choose-bars";
import { familyOf } from "../../../src/building/design/column-types";
import {
  isRound,
  traceSpacing,
  withoutBars,
  type BareSection,
  type Layout,
} from "../../../src/building/design/layouts";
import { LoadCases, withSection, type DesignRules } from "../../../src/building/design/load-cases";
import { ledgersOf } from "../../../src/codes/column/check";
import { checksBetweenPauses, type Column } from "../../../src/codes/column/column";
import { judgeColumn } from "../../../src/codes/column/doubts";
import type { Work } from "../../../src/numerics/work";
import type { ReinforcedSection } from "../../../src/sections/section";
import type { Trace } from "../../../src/trace";
import { badInput, type Literal } from "../../boundary/cells";
import type { Values } from "../../boundary/parameter";
import { formatQuantity } from "../../boundary/units";
import { joinTexts, type Text } from "../../language";
import { STATUS, type Status } from "../../texts/status";
import { failureOf, Row, shown } from "../table-rows";
import type { ColumnInputs, ColumnKey } from "./column-inputs";
import { bySeverity, severityOf, type ColumnTable, type Outcome } from "./column-table";
import { armadoOf, seccionOf, type StatedDetailing } from "./detailing";
import { askingForInputs, missingNames } from "./missing-inputs";
import { traceColumn } from "./read-column";

/** A row without the bars that it may hold from an earlier design. */
class BareRow extends Row<ColumnInputs> {
  override find<K extends ColumnKey>(key: K): NonNullable<Values<ColumnInputs>[K]> | undefined {
    return key === "armado" ? undefined : super.find(key);
  }

  /** The steps must not say that the chosen bars came from the table. */
  override has(key: ColumnKey): boolean {
    return key !== "armado" && key !== "seccion" && super.has(key);
  }
}

const SHAPE_KEYS = ["seccion", "b", "h", "D", "fc", "fy", "rec"] as const;

const STEEL_GIVEN: Text = {
  es: "Ise depende de las barras que se van a elegir: quítelo, y use la opción EI=acero.",
  en: "Ise depends on the bars that are to be chosen: remove it, and use the option EI=acero.",
};

const SECTIONS_DIFFER: Text = {
  es: "Las filas de este id no tienen la misma sección, materiales y rec. Dé otro id a cada columna.",
  en: "The rows of this id do not have the same section, materials and rec. Give each column its own id.",
};

const COVER_TOO_DEEP: Text = {
  es: "rec debe ser menor que la mitad del lado menor.",
  en: "rec must be less than half the shorter side.",
};

const ONLY_CHECKED: Text = {
  es: "Solo se eligen barras para rectángulos y círculos: se revisó con las de su seccion.",
  en: "Bars are chosen only for rectangles and circles: it was checked with those of its seccion.",
};

const NONE_FITS: Text = {
  es: "Ningún armado con las barras permitidas cumple la separación, el recubrimiento y la cuantía.",
  en: "No layout of the allowed bars meets the spacing, the cover and the limits on steel.",
};

/** What became of a column. */
export interface Design {
  readonly status: Status;
  readonly note: Text;
  /** The row that governs, or that is at fault. */
  readonly row: number;
  /** That row with the bars that `ratio` belongs to, which are the heaviest where none suffice. */
  readonly column?: Column | undefined;
  readonly ratio?: number | undefined;
  /** Where bars were chosen, and pass. */
  readonly chosen?: { readonly layout: Layout; readonly cases: LoadCases };
  /** For a shape whose bars are not chosen: the section that it was given. */
  readonly kept?: ReinforcedSection;
}

export class DesignTable {
  readonly rules: DesignRules;

  constructor(
    readonly checks: ColumnTable<DesignCode>,
    readonly detailing: StatedDetailing,
  ) {
    this.rules = { code: checks.code, settings: checks.settings, detailing };
  }

  /** Never throws for anything that the rows can hold. */
  *design(rows: readonly number[]): Work<Design> {
    const { table, units } = this.checks;
    const [first = 0] = rows;
    const columns: Column[] = [];
    const faults: (Outcome & { row: number })[] = [];
    let bare: BareSection | undefined;
    for (const index of rows) {
      if (columns.length % 2000 === 1999) yield 0;
      try {
        const row = new BareRow(table, index, units);
        const column = this.checks.read(row);
        if ((column.x.Ise ?? column.y?.Ise) !== undefined) throw badInput(STEEL_GIVEN);
        if (columns.length === 0) bare = bareSectionOf(row, column);
        else if (
          faults.length > 0 ||
          SHAPE_KEYS.some((key) => table.cell(index, key) !== table.cell(first, key))
        ) {
          const own = bareSectionOf(row, column);
          if ((own && familyOf(own)) !== (bare && familyOf(bare))) throw badInput(SECTIONS_DIFFER);
          if (!own && table.cell(index, "seccion") !== table.cell(first, "seccion") && faults.length === 0)
            throw badInput(SECTIONS_DIFFER);
        }
        columns.push(column);
      } catch (error) {
        faults.push({ ...failureOf(error, units), row: index });
      }
    }
    const [fault] = faults.sort((a, b) => bySeverity(severityOf(a), severityOf(b)));
    if (fault) return fault;
    if (!bare) {
      const worst = yield* this.worstOf(rows, columns);
      return { ...worst, kept: columns[0]?.section, note: joinTexts(ONLY_CHECKED, worst.note) };
    }

    const cases = new LoadCases(columns, this.rules);
    const layout = yield* lightestLayout(cases, bare);
    if (!layout) return yield* this.withoutBars(rows, cases, bare);
    const design = this.governing(rows, columns, layout, cases.ratios);
    const names = cases.doubt && missingNames(cases.doubt);
    const doubt = names && {
      es: `Cumple con cualquier valor razonable de ${names}; si los da, puede bastar menos acero.`,
      en: `It passes with any reasonable value of ${names}; if you give them, less steel may do.`,
    };
    return { ...design, note: joinTexts(doubt || undefined, design.note), chosen: { layout, cases } };
  }

  /** The row with the largest of these ratios, which `layout` gave. */
  governing(
    rows: readonly number[],
    columns: readonly Column[],
    layout: Layout,
    ratios: readonly number[],
  ): Design {
    const at = ratios.reduce((worst, ratio, index) => (ratio > (ratios[worst] ?? 0) ? index : worst), 0);
    const [row = 0, column] = [rows[at], columns[at]];
    return designOf(row, this.checks.outcome(row, column && withSection(column, layout)));
  }

  /** `armado` and `seccion`. */
  barsCells({ chosen, kept, row }: Design): Literal[] {
    if (!chosen) return ["", kept ? shown(this.checks.table.cell(row, "seccion")) : ""];
    return [
      armadoOf(chosen.layout, this.detailing),
      seccionOf(chosen.layout, this.detailing, this.checks.units),
    ];
  }

  /** `relacion`, `combinacion`, `estado` and `nota`. */
  verdictCells({ ratio, row, status, note }: Design): Literal[] {
    return [ratio ?? "", shown(this.checks.table.cell(row, "combinacion")), STATUS[status], note.es];
  }

  /** Records the steps of the governing row and gives its relacion. Throws what the column fails by. */
  explain({ row: index, column, chosen, note }: Design, trace: Trace, Ast?: number): number | "" {
    if (!column) throw badInput(note);
    const { table, units, code, settings } = this.checks;
    const row = new BareRow(table, index, units);
    const ledgers = ledgersOf(row.ledger(trace));
    traceColumn(column, ledgers, row);
    if (chosen) traceSpacing(chosen.layout, this.detailing, ledgers.x);
    if (Ast !== undefined)
      ledgers.x.step("neededSteel", "Ast,req", "", [Ast, "area"], code.strength.steelClause);
    return askingForInputs(() => judgeColumn(code, column, settings, ledgers)).verdict?.ratio ?? "";
  }

  private *worstOf(rows: readonly number[], columns: readonly Column[]): Work<Design> {
    let worst: readonly [number, Outcome] | undefined;
    for (const [at, row] of rows.entries()) {
      if ((at + 1) % checksBetweenPauses(this.checks.settings, 200) === 0) yield 0;
      const outcome = this.checks.outcome(row, columns[at]);
      if (!worst || bySeverity(severityOf(outcome), severityOf(worst[1])) < 0) worst = [row, outcome];
    }
    if (!worst) throw new Error("A column has no rows.");
    return designOf(...worst);
  }

  /** How the heaviest bars fare and, where size is what they lack, the smallest section that would do. */
  private *withoutBars(rows: readonly number[], cases: LoadCases, bare: BareSection): Work<Design> {
    const { detailing } = this;
    const size = (value: number): string => formatQuantity([value, "size"], this.checks.units);
    const heaviest = heaviestLayout(cases, bare);
    let design: Design = { status: "fails", note: NONE_FITS, row: rows[0] ?? 0 };
    if (heaviest) {
      const columns = cases.columns.map((column) => withSection(column, heaviest));
      design = yield* this.worstOf(rows, columns);
      if (design.status === "incomplete" || design.status === "stiffen") return design;
      const bars = armadoOf(heaviest, detailing);
      const noneSuffices = {
        es: `Ningún armado basta; se revisó con el más pesado, ${bars}.`,
        en: `No bars suffice; it was checked with the heaviest, ${bars}.`,
      };
      design = { ...design, note: joinTexts(noneSuffices, design.note) };
    }

    const larger = yield* smallestSection(cases, bare, detailing.sizeStep);
    if (!larger) {
      const growth = size(MOST_STEPS * detailing.sizeStep);
      const hopeless = {
        es: `Tampoco basta una sección hasta ${growth} mayor.`,
        en: `Nor does a section up to ${growth} larger.`,
      };
      return { ...design, note: joinTexts(design.note, hopeless) };
    }
    const sizes = isRound(larger) ? `D = ${size(larger.h)}` : `b = ${size(larger.b)}, h = ${size(larger.h)}`;
    const bars = armadoOf(larger, detailing);
    const advice = {
      es: `La menor sección que cumple con estas fuerzas: ${sizes}, con ${bars}.`,
      en: `The smallest section that passes under these forces: ${sizes}, with ${bars}.`,
    };
    return { ...design, note: joinTexts(design.note, advice) };
  }
}

function designOf(row: number, { status, note, column, result }: Outcome): Design {
  return { status, note, row, column, ratio: result?.verdict?.ratio };
}

/** A seccion gives its sizes, materials and ties, and not its bars. Undefined for one that is no rectangle or circle. */
function bareSectionOf(row: BareRow, { section, outline, fc, Es }: Column): BareSection | undefined {
  const { b, h, hasDiameter } = outline;
  const bare: BareSection | undefined = section
    ? withoutBars(section)
    : { shape: hasDiameter ? "circle" : "bars", b, h, fc, Es, fy: row.need("fy"), cover: row.need("rec") };
  if (bare && 2 * bare.cover >= Math.min(bare.b, bare.h)) throw badInput(COVER_TOO_DEEP);
  return bare;
}
