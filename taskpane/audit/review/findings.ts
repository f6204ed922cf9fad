import type { Message } from "../../message";
import type { Area } from "../../workbook/address";

export const KINDS = ["error", "range", "blank", "typed", "mixed", "unread"] as const;

export type Kind = (typeof KINDS)[number];

export interface Finding {
  readonly area: Area;
  /** A row's id. */
  readonly label?: string;
  readonly message: Message;
}

/** Of each kind. All are counted. */
export const MAX_LISTED = 200;

export class Findings {
  /** The formulas with ESB calls that were looked at. */
  formulas = 0;
  private readonly kinds = new Map<Kind, { seen: Set<string>; listed: Finding[] }>();

  /** A cell counts once in a kind. `describe` runs only for one that is listed, as it may recalculate the cell. */
  add(
    kind: Kind,
    area: Area,
    describe: () => Omit<Finding, "area">,
    key: string = `${area.row}:${area.column}:${area.sheet}`,
  ): void {
    const found = this.kinds.get(kind) ?? { seen: new Set(), listed: [] };
    this.kinds.set(kind, found);
    if (found.seen.has(key)) return;
    found.seen.add(key);
    if (found.listed.length < MAX_LISTED) found.listed.push({ area, ...describe() });
  }

  count(kind: Kind): number {
    return this.kinds.get(kind)?.seen.size ?? 0;
  }

  listed(kind: Kind): readonly Finding[] {
    return this.kinds.get(kind)?.listed ?? [];
  }
}
