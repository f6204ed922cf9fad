// Tries the host on a sheet of its own, which it then removes.
import { cellAt } from "../../functions/boundary/address";
import { NEVER_CANCELLED, type Cancellation, type Progress } from "../../functions/boundary/slices";
import { asProblem, type Message, type Translate } from "../../functions/message";
import { VERSION } from "../audit/version";
import { freeSheetName } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { HOST_TRIALS } from "./host-trials";
import { KNOWN_VALUES } from "./known-values";
import { Scratch, Untried } from "./scratch";
import { OUTCOMES, REASONS, TEXTS } from "./texts";
import { holds, shown, type Trial } from "./trial";

export type Outcome = keyof typeof OUTCOMES;

export interface Finding {
  readonly trial: Trial;
  readonly outcome: Outcome;
  /** What was seen in place of what was expected, or why it was not tried. */
  readonly detail?: Message;
}

export interface SelfCheck {
  readonly host: string;
  readonly findings: readonly Finding[];
  /** The scratch sheet, if the host would not remove it. */
  readonly leftBehind: string | undefined;
}

export interface SelfCheckTools {
  readonly progress?: Progress;
  readonly cancellation?: Cancellation;
  /** How long a formula may take to answer. */
  readonly patienceMs?: number;
}

const TRIALS = [...HOST_TRIALS, ...KNOWN_VALUES];

async function attempt(trial: Trial, scratch: Scratch): Promise<Finding> {
  try {
    const observation = await trial.observe(scratch);
    if (holds(observation)) return { trial, outcome: "passed" };
    const [expected = "", seen = ""] = [observation.expected, observation.seen].map((cells) =>
      cells.map(shown).join(" | "),
    );
    return { trial, outcome: "failed", detail: { text: TEXTS.mismatch, values: { expected, seen } } };
  } catch (error) {
    return error instanceof Untried
      ? { trial, outcome: "untried", detail: { text: error.reason } }
      : { trial, outcome: "failed", detail: asProblem(error) };
  }
}

export async function runSelfCheck(
  workbook: Workbook,
  t: Translate,
  { progress, cancellation = NEVER_CANCELLED, patienceMs = 30_000 }: SelfCheckTools = {},
): Promise<SelfCheck> {
  const sheet = await freeSheetName(workbook, t(TEXTS.sheet));
  // Outside the `try`: if this fails, a sheet of that name is not ours to remove.
  await workbook.addSheet(sheet);
  const scratch = new Scratch(workbook, sheet, patienceMs);
  const findings: Finding[] = [];
  let leftBehind: string | undefined;
  try {
    await workbook.write(cellAt(sheet, 0, 0), [[t(TEXTS.notice)]]);
    for (const trial of TRIALS) {
      if (cancellation.aborted) break;
      findings.push(
        trial.needsFunctions && findings[0]?.outcome !== "passed"
          ? { trial, outcome: "untried", detail: { text: REASONS.noFunctions } }
          : await attempt(trial, scratch),
      );
      progress?.(findings.length / TRIALS.length);
    }
  } finally {
    await workbook.trials.removeSheet(sheet).catch(() => (leftBehind = sheet));
  }
  return { host: workbook.trials.describe(), findings, leftBehind };
}

export function summaryOf({ findings }: SelfCheck): Message {
  const count = (wanted: Outcome): number => findings.filter(({ outcome }) => outcome === wanted).length;
  const values = { passed: count("passed"), failed: count("failed"), untried: count("untried") };
  return { text: TEXTS.summary, values, warns: values.failed > 0 };
}

/** For a bug report. It holds nothing of the user's workbook. */
export function reportOf(check: SelfCheck, browser: string, t: Translate): string {
  const lines = check.findings.map(({ trial, outcome, detail }) => {
    const more = detail ? ` ${t(detail.text, detail.values)} ${detail.details ?? ""}` : "";
    return `[${t(OUTCOMES[outcome])}] ${trial.id}: ${t(trial.title)}.${more}`.trim();
  });
  const { text, values } = summaryOf(check);
  return [`Esbeltez ${VERSION}`, check.host, browser, t(text, values), "", ...lines].join("\n");
}
