// What the author signs: the project, the scope, the basis of design and the conclusion.
import type { UnitSystem } from "../../../functions/boundary/units";
import type { Text } from "../../../functions/language";
import type { Translate } from "../../../functions/message";
import { OF_JOB } from "../../../importers/building/job/remarks";
import type { Note } from "../../../importers/building/report";
import { VERSION } from "../../audit/version";
import type { Cover, Part } from "../document";
import { conclusionOf, namesUnchecked } from "../standing";
import { distinct, type Subject } from "../subject/subject";
import { TEXTS } from "../texts";
import { accountOf, codeOf } from "./other-case";
import { materialsOf, sectionOf } from "./sections";

function unitsText({ name, size, length, stress, force, moment }: UnitSystem, t: Translate): string {
  const labels = distinct([size, length, stress, force, moment].map(({ label }) => label));
  return name ? `${name} (${labels.join(", ")})` : t(TEXTS.consistent);
}

export const codesOf = ({ rows, others }: Subject): string[] =>
  distinct([...rows.map(({ check }) => check?.checks.code.name), ...others.map(codeOf)]);

/** Those with nothing to say are left out. */
function facts(lines: readonly (readonly [Text, string])[], t: Translate): Part {
  const rows = lines.filter(([, text]) => text).map(([title, text]) => [{ strong: t(title) }, text]);
  return { kind: "table", widths: [22, 78], rows };
}

const items = (texts: readonly string[]): Part[] => texts.map((text) => ({ kind: "item", text }));

/** The scope says it in the report's own words. */
const isScope = ({ text }: Note): boolean => [OF_JOB.scope.es, OF_JOB.scope.en].includes(text.es);

function scope({ rows, others, notes }: Subject, t: Translate): Part[] {
  const count = new Set(rows.map(({ id }) => id)).size;
  const said = (some: readonly Note[]): string[] => some.map(({ text, values }) => t(text, values));
  const missing = said(notes.filter((note) => note.topic === "missing" && !namesUnchecked(note)));
  const covered = [
    count > 0 ? t(count === 1 ? TEXTS.scopeOfOne : TEXTS.scopeOfMany, { count }) : "",
    others.length > 0 ? t(TEXTS.scopeOfOthers, { count: others.length }) : "",
  ];
  return [
    { kind: "subheading", text: t(TEXTS.scope) },
    { kind: "paragraph", text: distinct(covered).join(" ") },
    ...items([
      t(TEXTS.notChecked),
      ...(rows.some(({ check }) => check?.column?.tube) ? [t(TEXTS.tubesNotChecked)] : []),
      ...said(notes.filter(namesUnchecked)),
      ...missing.map((text) => t(TEXTS.missing, { text })),
    ]),
  ];
}

function basis(subject: Subject, t: Translate): Part[] {
  const { rows, others, notes, combinations, options } = subject;
  const checks = rows.flatMap(({ check }) => check ?? []);
  const units = [
    ...checks.map((one) => one.checks.units),
    ...others.flatMap((one) => accountOf(one)?.units ?? []),
  ];
  const materials = checks.map(
    (one) => one.column && materialsOf(sectionOf(one.column) ?? one.column, one.checks.units),
  );
  const ratios = checks.map(
    ({ checks: { settings }, column, result }) =>
      result?.verdict &&
      t(column?.tube ? TEXTS.interactionRatio : settings.radial ? TEXTS.radialRatio : TEXTS.momentRatio),
  );
  const said = (wanted: (note: Note) => boolean): string[] =>
    notes.filter(wanted).map(({ text, values }) => t(text, values));
  const isListing = ({ text }: Note): boolean =>
    text.es === OF_JOB.marked.es || text.es === OF_JOB.columns.es;
  const assumptions = [
    ...said(({ topic }) => topic === "assumed"),
    ...said((note) => note.topic === "skipped" && !namesUnchecked(note) && !isScope(note)).map((text) =>
      t(TEXTS.skipped, { text }),
    ),
    ...(rows.some(({ type, place, check }) => place && /^T\d+$/.test(type) && check)
      ? [t(TEXTS.byType)]
      : []),
  ];
  return [
    { kind: "subheading", text: t(TEXTS.basis) },
    facts(
      [
        [TEXTS.code, codesOf(subject).join(", ")],
        [TEXTS.units, distinct([...new Set(units)].map((one) => unitsText(one, t))).join("; ")],
        [TEXTS.materials, distinct(materials).join("; ")],
        [TEXTS.combinations, combinations.join(", ") || (rows.length > 0 ? t(TEXTS.unnamedLoads) : "")],
        [TEXTS.analysis, said((note) => note.topic === "read" && !isListing(note)).join(" ")],
        [TEXTS.ratio, distinct(ratios).join(" ")],
        [TEXTS.options, options.map((option) => option.replace(/\s*=\s*/, ": ")).join("; ")],
        ...distinct(others.map(({ from }) => t(from.declared.summary))).map(
          (text) => [TEXTS.method, text] as const,
        ),
      ],
      t,
    ),
    ...said(({ topic }) => topic === "warning").map((text): Part => ({ kind: "warning", text })),
    ...(rows.length > 0
      ? [
          { kind: "label", text: t(TEXTS.assumptions) } as const,
          ...items([t(TEXTS.forcesGiven), ...assumptions]),
        ]
      : []),
  ];
}

export function opening(subject: Subject, cover: Cover, hasUnconfirmed: boolean, t: Translate): Part[] {
  const { project, date, language } = cover;
  const { name, location, client, author, licence } = project;
  const { tone, verdict, reasons } = conclusionOf(subject, t);
  // A blank is left to be filled in ink.
  const orBlank = (text: string | undefined): string => text?.trim() || "_".repeat(40);
  return [
    { kind: "title", text: t(TEXTS.title) },
    ...subject.doubts.map(({ text, values }): Part => ({ kind: "warning", text: t(text, values) })),
    facts(
      [
        [TEXTS.project, orBlank(name)],
        [TEXTS.location, location ?? ""],
        [TEXTS.client, client ?? ""],
        [TEXTS.author, orBlank(author)],
        [TEXTS.licence, orBlank(licence)],
        [TEXTS.date, date.toLocaleDateString(language, { dateStyle: "long" })],
        [TEXTS.program, `Esbeltez ${VERSION}`],
      ],
      t,
    ),
    ...scope(subject, t),
    ...basis(subject, t),
    { kind: "subheading", text: t(TEXTS.conclusion) },
    { kind: "verdict", text: verdict, tone },
    ...items([...reasons, ...(hasUnconfirmed ? [t(TEXTS.seeUnconfirmed)] : [])]),
    {
      kind: "signature",
      lines: [
        t(TEXTS.signature),
        ...distinct([author?.trim(), licence?.trim() && `${t(TEXTS.licence)}: ${licence}`]),
      ],
    },
  ];
}
