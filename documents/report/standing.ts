// How the rows of a report stand: their order, their sections, and the conclusion that follows from all of them.
import { CellError } from "../../functions/boundary/cells";
import type { Translate } from "../../functions/message";
import { needsAttention, STATUSES, type Status, type Tone } from "../../functions/texts/status";
import { OF_UNCHECKED } from "../../importers/building/job/remarks";
import type { Note } from "../../importers/building/report";
import type { Chosen } from "../audit/chosen";
import { cellUnder } from "../audit/status";
import { ratioText } from "../building/sheets/results";
import { distinct, grouped, namesOf, type ReportedRow, type Subject } from "./subject/subject";
import { CONCLUSIONS as TEXTS } from "./texts";

/** Only `cumple` is a pass: a moment worked out with no section says nothing of strength. */
export function toneOf(status: Status): Tone {
  return status === "passes" ? "good" : STATUSES[status].tone === "bad" ? "bad" : "open";
}

export const statusWord = (status: Status, t: Translate): string =>
  t({ es: STATUSES[status].word, en: STATUSES[status].english });

export const ratioOf = ({ check }: ReportedRow): number | undefined => check?.result?.verdict?.ratio;

const TONES: readonly Tone[] = ["bad", "open", "good"];

/** Failures first, then the rows with no verdict, and each kind from the largest demand down. */
export function worstFirst(rows: readonly ReportedRow[]): ReportedRow[] {
  const rank = ({ status }: ReportedRow): number =>
    TONES.indexOf(toneOf(status)) + (status === "computed" ? 0.5 : 0);
  const size = (row: ReportedRow): number =>
    Math.min(ratioOf(row) ?? row.check?.result?.x.Mc ?? Infinity, Number.MAX_VALUE);
  return [...rows].sort((a, b) => rank(a) - rank(b) || size(b) - size(a));
}

export function otherTone(chosen: Chosen): Tone {
  const { account } = chosen;
  const word = cellUnder(chosen, "estado");
  if (Object.values(STATUSES).some((one) => one.word === word && one.tone === "bad")) return "bad";
  const isAnswered = account && !(account instanceof CellError || account.result instanceof CellError);
  return isAnswered && !needsAttention(word) ? "good" : "open";
}

/** It names members that got no check. A note of an older import has only its finished text. */
export function namesUnchecked({ text }: Note): boolean {
  return Object.values(OF_UNCHECKED).some(({ es, en }) =>
    [es, en].some((template) => text.es.startsWith(template.replace(/\{.*/s, ""))),
  );
}

export interface Conclusion {
  readonly tone: Tone;
  readonly verdict: string;
  /** Each thing that stands against it, or qualifies it. */
  readonly reasons: readonly string[];
}

export function conclusionOf({ rows, others, notes, doubts }: Subject, t: Translate): Conclusion {
  const count = (some: readonly ReportedRow[]): number => new Set(some.map(({ id }) => id)).size;
  const ordered = worstFirst(rows);
  const unsound = ordered.filter(({ status }) => status !== "passes");
  const failing = count(unsound.filter(({ status }) => toneOf(status) === "bad"));
  const othersAmiss = others.map(otherTone).filter((tone) => tone !== "good");
  const gaps = notes.filter((note) => note.topic === "missing" || namesUnchecked(note));
  const warns = notes.some(({ topic }) => topic === "warning");
  const total = count(rows);
  const said = ({ text, values }: Subject["doubts"][number]): string => t(text, values);

  const reasons = [
    ...grouped(unsound, ({ status }) => status).map((same) => {
      const word = statusWord(same[0].status, t).replace(/^./, (first) => first.toUpperCase());
      return `${word} (${count(same)}): ${namesOf(same.map(({ id }) => id || t(TEXTS.unnamed)))}.`;
    }),
    ...(othersAmiss.length > 0 ? [t(TEXTS.othersAmiss, { count: othersAmiss.length })] : []),
    ...(gaps.length > 0 ? [t(TEXTS.gaps)] : []),
    ...(doubts.length > 0 ? [t(TEXTS.doubts)] : []),
  ];
  const warnings = notes.filter(({ topic }) => topic === "warning").map(said);
  const conclude = (tone: Tone, verdict: string): Conclusion => ({
    tone,
    verdict,
    reasons: [...reasons, ...warnings.map((warning) => t(TEXTS.reservation, { warning }))],
  });

  const code = distinct(rows.map(({ check }) => check?.checks.code.name)).join(", ");
  const [worst] = ordered;
  if (!worst)
    return conclude(
      othersAmiss.includes("bad") ? "bad" : "open",
      t(TEXTS.noColumns, { count: others.length }),
    );
  const values = { code, total, count: failing, id: worst.id };
  if (failing > 0) return conclude("bad", t(total === 1 ? TEXTS.oneFails : TEXTS.someFail, values));
  if (reasons.length > 0) {
    const passing = total - count(unsound);
    return conclude(
      "open",
      t(total === 1 && passing === 0 ? TEXTS.oneOpen : TEXTS.open, { ...values, passing }),
    );
  }
  const verdict = t(total === 1 ? TEXTS.onePasses : TEXTS.allPass, {
    ...values,
    ratio: ratioText(ratioOf(worst) ?? NaN),
  });
  return warns ? conclude("open", `${verdict} ${t(TEXTS.reserved)}`) : conclude("good", verdict);
}
