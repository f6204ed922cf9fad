// What an import read, skipped and assumed, and what it still needs.
import type { Grid } from "../../functions/boundary/cells";
import type { Text } from "../../functions/language";
import type { Message } from "../../functions/message";
import type { Entry } from "../files/entry";

/** In the order in which they are shown. */
export const TOPICS = {
  /** The results stand, but may be on the unsafe side. */
  warning: { es: "Atención", en: "Warning" },
  missing: { es: "Falta", en: "Missing" },
  assumed: { es: "Se supuso", en: "Assumed" },
  skipped: { es: "Se omitió", en: "Skipped" },
  read: { es: "Se leyó", en: "Read" },
} as const satisfies Record<string, Text>;

export type Topic = keyof typeof TOPICS;

/** Its text may use `{names}`, which stands for the things that it was noted of. */
export interface Remark extends Text {
  readonly topic: Topic;
  /** Its list is never cut short. Nor is any list of what was skipped. */
  readonly listsAll?: boolean;
}

export interface Note extends Message {
  readonly topic: Topic;
}

/** Shown without the user's asking for the report. */
export const isUrgent = ({ topic }: Pick<Note, "topic">): boolean =>
  topic === "warning" || topic === "missing";

export interface Imported {
  /** With its header. */
  readonly table: Grid<Entry>;
  readonly notes: readonly Note[];
}

/** For a missing value where 0 would be valid, since some versions of Excel pass a blank to a function as 0. */
export const UNKNOWN = "?";

const MAX_NAMES = 6;

/** A whole list goes on in further notes, so that each fits in a cell. */
const NAMES_PER_NOTE = 100;

function listsOf({ topic, listsAll }: Remark, names: readonly string[]): string[] {
  if (names.length <= MAX_NAMES) return [names.join(", ")];
  if (topic !== "skipped" && !listsAll)
    return [`${names.slice(0, MAX_NAMES).join(", ")} (+${names.length - MAX_NAMES})`];
  return Array.from({ length: Math.ceil(names.length / NAMES_PER_NOTE) }, (_, index) =>
    names.slice(index * NAMES_PER_NOTE, (index + 1) * NAMES_PER_NOTE).join(", "),
  );
}

export class Report {
  private readonly noted = new Map<Remark, Set<string>>();
  private readonly stated: Note[] = [];

  /** Gathers into one note all that a remark applies to. */
  note(remark: Remark, ...names: string[]): void {
    const known = this.noted.get(remark) ?? new Set();
    this.noted.set(remark, known);
    for (const name of names) known.add(name);
  }

  state(remark: Remark, values: Message["values"]): void {
    this.stated.push({ topic: remark.topic, text: remark, values });
  }

  notes(): Note[] {
    const gathered = [...this.noted].flatMap(([remark, all]) =>
      listsOf(remark, [...all]).map((names) => ({ topic: remark.topic, text: remark, values: { names } })),
    );
    const order = Object.keys(TOPICS);
    return [...this.stated, ...gathered].sort((a, b) => order.indexOf(a.topic) - order.indexOf(b.topic));
  }
}

/** In the user's unit, without the last digits that a conversion leaves. */
export function scaled(value: number, { scale }: { readonly scale: number }): number {
  return value === 0 ? 0 : Number((value / scale).toPrecision(12));
}
