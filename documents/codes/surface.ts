// A column's design surface, with the demand of each of its combinations, in the user's units.
import type { ColumnTable } from "../../functions/catalogue/codes/column-table";
import { labelKey } from "../../functions/tables/table";
import type { Status } from "../../functions/texts/status";
import type { CodeSection } from "../../src/codes/strength/code-section";
import { idOf } from "./survey";

export interface Forces {
  readonly M: number;
  readonly My: number;
  readonly P: number;
}

export interface Demand extends Forces {
  readonly row: number;
  readonly status: Status;
  readonly ratio: number;
}

const LEVELS = 12;
const MERIDIANS = 32;

/** At an axial limit with no cap the contour is a point, which is approached to this share of the range. */
const SHORT_OF_LIMIT = 1e-6;

/** Past this, the rows of one id are no column's combinations, and checking them again would hold up the pane. */
const MAX_DEMANDS = 1000;

/** Contours at even steps of load, from pure tension up. Point i of each has its neutral axis turned the same way. */
export function surfaceRings(coded: CodeSection, { units }: ColumnTable): Forces[][] {
  const { minLoad, maxLoad, outline } = coded;
  // A long section's strength swings over a few degrees of its neutral axis, so the turns follow its proportions.
  const directions = Array.from({ length: MERIDIANS }, (_, i) => {
    const turn = (2 * Math.PI * i) / MERIDIANS;
    const [across, up] = [Math.sin(turn) / outline.b, Math.cos(turn) / outline.h];
    return { sin: across / Math.hypot(across, up), cos: up / Math.hypot(across, up) };
  });
  return Array.from({ length: LEVELS + 1 }, (_, level) => {
    const P =
      minLoad + (maxLoad - minLoad) * Math.min(1 - SHORT_OF_LIMIT, Math.max(SHORT_OF_LIMIT, level / LEVELS));
    return directions.map((direction) => {
      const { φ, Mn, Mny } = coded.underLoad(direction, P);
      return {
        M: (φ * Mn) / units.moment.scale,
        My: (φ * Mny) / units.moment.scale,
        P: P / units.force.scale,
      };
    });
  });
}

/** The rows with this row's id and section. `leftOut` counts those of its id that have another section or no verdict. */
export function demandsOf(checks: ColumnTable, row: number): { demands: Demand[]; leftOut: number } {
  const { table, units } = checks;
  const id = labelKey(idOf(checks, row));
  const section = JSON.stringify(checks.outcome(row).column?.section);
  const rows: number[] = [];
  for (let other = 0; other < table.size; other++)
    if (other !== row && !table.isBlank(other) && labelKey(idOf(checks, other)) === id) rows.push(other);
  const demands = [...rows.slice(0, MAX_DEMANDS - 1), row].flatMap((one): Demand | [] => {
    const { status, column, result } = checks.outcome(one);
    if (!result?.verdict || JSON.stringify(column?.section) !== section) return [];
    const { moment, momentY, ratio } = result.verdict;
    const [M, My, P] = [
      moment / units.moment.scale,
      momentY / units.moment.scale,
      result.Pu / units.force.scale,
    ];
    return { M, My, P, row: one, status, ratio };
  });
  return { demands, leftOut: rows.length + 1 - demands.length };
}
