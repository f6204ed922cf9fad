// NBR 6118 13.2.3: the least sizes of a column, and the factor γn on the actions of a thin one.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast } from "../../numerics/compare";
import { leastThickness } from "../../sections/thickness";
import type { Outline } from "../../sections/outline";
import type { ColumnCode, DesignCode } from "../design-code";
import type { Axis, Column } from "./column";
import { NBR } from "./nbr-clauses";

export const THIN_CLAUSE = `${NBR} 13.2.3`;

const [LEAST_SIDE, FULL_SIDE, LEAST_AREA] = [140, 190, 36_000];

/** What multiplies the actions on a column of this outline: γn under NBR 6118, and 1 under the other codes. */
export function sizeFactor({ column }: ColumnCode, outline: Outline): number {
  if (column.method !== "standardColumn") return 1;
  const side = leastThickness(outline);
  return atLeast(side, FULL_SIDE) ? 1 : 1.95 - side / 200;
}

function scaledAxis(axis: Axis, γn: number, ledger?: Ledger): Axis {
  const scaled = (symbol: string, value: number, dimension: "moment" | "force" = "moment"): number => {
    ledger?.step("thinColumnAction", symbol, `{γn}·{${symbol}}`, [γn * value, dimension], THIN_CLAUSE);
    return γn * value;
  };
  const { fixed, lateral, span, Ps } = axis;
  return {
    ...axis,
    fixed: [scaled("MA,ns", fixed[0]), scaled("MB,ns", fixed[1])],
    lateral: lateral && [scaled("MA,s", lateral[0]), scaled("MB,s", lateral[1])],
    span: span === undefined ? undefined : scaled("Mt", span),
    Ps: Ps === undefined ? undefined : scaled("Ps", Ps, "force"),
  };
}

/** The column with its actions times γn: the same object where that is 1. It refuses one below the least sizes. */
export function withSizeFactor(code: DesignCode, column: Column, ledger?: Ledger, ledgerY?: Ledger): Column {
  if (code.column.method !== "standardColumn") return column;
  const { outline } = column;
  const [side, γn] = [leastThickness(outline), sizeFactor(code, outline)];
  const isAllowed = atLeast(side, LEAST_SIDE) && atLeast(outline.area, LEAST_AREA);
  ledger?.step("leastSide", "bmin", outline.isPlain ? "min({b}, {h})" : "", [side, "size"], THIN_CLAUSE);
  const sizes = `min({bmin}/(${LEAST_SIDE} mm), {Ag}/(${LEAST_AREA / 100}·(10 mm)²)) ≥ 1`;
  ledger?.check("leastSizeCheck", sizes, isAllowed, THIN_CLAUSE);
  if (!isAllowed)
    throw new NoAnswer(
      "sectionTooSmall",
      { side: [side, "size"], area: [outline.area, "area"] },
      THIN_CLAUSE,
    );
  ledger?.step("sizeFactor", "γn", "max(1, 1.95 − {bmin}/(200 mm))", γn, THIN_CLAUSE);
  ledger?.check("thinColumnCheck", "{γn} > 1", γn > 1, THIN_CLAUSE);
  if (γn === 1) return column;
  const Pu = γn * column.Pu;
  ledger?.step("thinColumnAction", "Pu", "{γn}·{Pu}", [Pu, "force"], THIN_CLAUSE);
  return {
    ...column,
    Pu,
    x: scaledAxis(column.x, γn, ledger),
    y: column.y && scaledAxis(column.y, γn, ledgerY),
  };
}
