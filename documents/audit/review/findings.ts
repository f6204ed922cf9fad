import { bySeverity, type Severity } from "../../../functions/catalogue/codes/column-table";
import type { Message } from "../../../functions/message";
import type { Area } from "../../../functions/boundary/address";

/** In the order in which they are shown: what fails, what may hide a failure, and then housekeeping. */
export const KINDS = [
  "failure",
  "stale",
  "factor",
  "error",
  "range",
  "blank",
  "typed",
  "mixed",
  "unread",
] as const;

export type Kind = (typeof KINDS)[number];

export interface Finding {
  readonly area: Area;
  /** A row's id. */
  readonly label?: string;
  readonly message: Message;
}

/** Of each kind. All are counted. */
export const MAX_LISTED = 200;

interface Entry {
  readonly area: Area;
  readonly describe: () => Omit<Finding, "area">;
  readonly severity: Severity;
}

const UNRANKED: Severity = { rank: 0, size: 0, strength: 0 };

export class Findings {
  /** The formulas with ESB calls that were looked at. */
  formulas = 0;
  private readonly kinds = new Map<Kind, { seen: Set<string>; entries: Entry[]; listed?: Finding[] }>();

  /**
   * A cell counts once in a kind, or a `key` does. The worst `severity` is listed first.
   * `describe` runs only for one that is listed, as it may recalculate the cell.
   */
  add(
    kind: Kind,
    area: Area,
    describe: Entry["describe"],
    {
      key = `${area.row}:${area.column}:${area.sheet}`,
      severity = UNRANKED,
    }: { key?: string; severity?: Severity } = {},
  ): void {
    const { seen, entries } = this.kinds.get(kind) ?? { seen: new Set<string>(), entries: [] };
    this.kinds.set(kind, { seen, entries });
    if (seen.has(key)) return;
    seen.add(key);
    if (severity !== UNRANKED || entries.length < MAX_LISTED) entries.push({ area, describe, severity });
  }

  count(kind: Kind): number {
    return this.kinds.get(kind)?.seen.size ?? 0;
  }

  listed(kind: Kind): readonly Finding[] {
    const found = this.kinds.get(kind);
    if (!found) return [];
    return (found.listed ??= found.entries
      .sort((a, b) => bySeverity(a.severity, b.severity))
      .slice(0, MAX_LISTED)
      .map(({ area, describe }) => ({ area, ...describe() })));
  }
}
