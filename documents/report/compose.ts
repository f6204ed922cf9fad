// The order of a report: what is signed, the summary and schedule, the columns that matter, and the annexes.
import { translator, type Translate } from "../../functions/message";
import type { Work } from "../../src/numerics/work";
import { VERSION } from "../audit/version";
import { columnPage, fullSteps } from "./chapters/column";
import { codesOf, opening } from "./chapters/opening";
import { accountOf, codeOf, otherCase } from "./chapters/other-case";
import { schedule } from "./chapters/schedule";
import { detailedRows, kindsOf } from "./chapters/sections";
import { summaryOfOthers, summaryOfRows } from "./chapters/summary";
import { unconfirmedParts } from "./codes";
import type { Cover, Part, Report } from "./document";
import { worstFirst } from "./standing";
import type { Subject } from "./subject/subject";
import { TEXTS } from "./texts";

/** Those that the rows and cases used, which only their steps tell. */
function* unconfirmedRules(subject: Subject, t: Translate): Work<Part[]> {
  const { rows, others } = subject;
  const used = others.map((chosen) => ({ code: codeOf(chosen), steps: accountOf(chosen)?.steps ?? [] }));
  for (const [index, { check }] of rows.entries()) {
    yield index / rows.length;
    const steps = check?.steps() ?? [];
    // A row that was refused before any working has no result, and so rests on no rule.
    if (check && steps.some(({ clause }) => clause)) used.push({ code: check.checks.code.name, steps });
  }
  return codesOf(subject).flatMap((code) =>
    unconfirmedParts(
      code,
      t,
      used.filter((one) => one.code === code).map(({ steps }) => steps),
    ),
  );
}

export function* composeReport(subject: Subject, cover: Cover): Work<Report> {
  const { language, project } = cover;
  const t = translator(language);
  const { rows, others } = subject;
  const kinds = kindsOf(rows);
  const unconfirmed = yield* unconfirmedRules(subject, t);
  const worked = cover.fullSteps ? worstFirst(rows).filter(({ check }) => check?.column) : [];
  const annex = (letter: string, title: string): Part => ({
    kind: "heading",
    text: t(TEXTS.annex, { letter, title }),
  });
  const chapters: (() => Part[])[] = [
    () => opening(subject, cover, unconfirmed.length > 0, t),
    () => [
      { kind: "heading", text: t(TEXTS.summary) },
      ...summaryOfRows(rows, kinds, t),
      ...summaryOfOthers(others, t),
      ...schedule(rows, kinds, t),
    ],
    ...detailedRows(rows).map(
      (row) => () => columnPage(row, kinds.find((kind) => kind.rows.includes(row))?.name, t),
    ),
    ...others.map((chosen, index) => () => otherCase(chosen, index, t)),
    ...worked.map((row, index) => () => [
      ...(index === 0 ? [annex("A", t(TEXTS.fullSteps))] : []),
      ...fullSteps(row, t),
    ]),
  ];
  if (unconfirmed.length > 0)
    chapters.push(() => [annex(worked.length > 0 ? "B" : "A", t(TEXTS.unconfirmedRules)), ...unconfirmed]);
  return {
    language,
    title: t(TEXTS.title),
    footer: [project.name, t(TEXTS.title), `Esbeltez ${VERSION}`].filter(Boolean).join(" · "),
    chapters,
  };
}
