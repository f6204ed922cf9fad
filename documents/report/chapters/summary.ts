// Every row in a line, failures first.
import { formatNumber } from "../../../functions/boundary/numbers";
import { inUnits, type UnitSystem } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import type { Quantity } from "../../../src/quantity";
import type { Chosen } from "../../audit/chosen";
import { statusOf } from "../../audit/status";
import { ratioText } from "../../building/sheets/results";
import type { Content, Part } from "../document";
import { otherTone, ratioOf, statusWord, toneOf, worstFirst } from "../standing";
import { distinct, grouped, type ReportedRow } from "../subject/subject";
import { TEXTS } from "../texts";
import { caseName, resultOf } from "./other-case";
import { sizesOf, type Kind } from "./sections";

const NONE = "—";

export function shownRatio(row: ReportedRow): string {
  const ratio = ratioOf(row);
  return ratio === undefined ? NONE : Number.isFinite(ratio) ? ratioText(ratio) : "∞";
}

/** With about four figures, and the same decimals down a column. */
function fixed(quantities: readonly (Quantity | undefined)[], units: UnitSystem | undefined): string[] {
  const values = quantities.map((one) =>
    one === undefined || !units ? undefined : inUnits(one, units).value,
  );
  const largest = values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  const decimals = largest >= 1000 ? 0 : largest >= 100 ? 1 : 2;
  return values.map((value) =>
    value === undefined ? NONE : Number.isFinite(value) ? value.toFixed(decimals) : formatNumber(value),
  );
}

function table(
  rows: readonly ReportedRow[],
  units: UnitSystem | undefined,
  names: ReadonlyMap<ReportedRow, string>,
  notes: readonly string[],
  t: Translate,
): Part {
  const column = (
    of: (check: NonNullable<ReportedRow["check"]>) => number | undefined,
    dimension: "force" | "moment",
  ): string[] =>
    fixed(
      rows.map(({ check }) => {
        const value = check && of(check);
        return value === undefined ? undefined : [value, dimension];
      }),
      units,
    );
  const [loads, moments, across] = [
    column(({ result, column: own }) => result?.Pu ?? own?.Pu, "force"),
    column(({ result }) => result?.x.Mc, "moment"),
    column(({ result, column: own }) => own?.y && result?.y?.Mc, "moment"),
  ];
  const titled = (symbol: string, dimension: "force" | "moment"): string =>
    units ? `${symbol} (${units[dimension].label})` : symbol;
  return {
    kind: "table",
    header: [
      ...[TEXTS.column, TEXTS.combination, TEXTS.section, TEXTS.verdict, TEXTS.ratio].map((text) => t(text)),
      titled("Pu", "force"),
      titled("Mc", "moment"),
      titled("Mc,y", "moment"),
      ...(notes.length > 0 ? [t(TEXTS.note)] : []),
    ],
    widths: notes.length > 0 ? [15, 16, 14, 14, 9.5, 8.5, 8.5, 8.5, 6] : [17, 17, 15, 14, 10, 9, 9, 9],
    numeric: [4, 5, 6, 7, 8],
    rows: rows.map((row, at): Content[] => [
      row.id,
      row.combination || NONE,
      names.get(row) ?? (row.check?.column ? sizesOf(row.check.column, row.check.checks.units) : NONE),
      { strong: statusWord(row.status, t), tone: toneOf(row.status) },
      shownRatio(row),
      ...[loads, moments, across].map((values) => values[at] ?? NONE),
      ...(notes.length > 0 ? [String(notes.indexOf(t(row.note)) + 1 || "")] : []),
    ]),
  };
}

export function summaryOfRows(all: readonly ReportedRow[], kinds: readonly Kind[], t: Translate): Part[] {
  if (all.length === 0) return [];
  const rows = worstFirst(all);
  const names = new Map(kinds.flatMap(({ name, rows: own }) => own.map((row) => [row, name] as const)));
  const notes = distinct(rows.map(({ note }) => t(note)));
  const usual = rows.find(({ check }) => check)?.check?.checks.units;
  const unitsOf = ({ check }: ReportedRow): UnitSystem | undefined => check?.checks.units ?? usual;
  return [
    { kind: "paragraph", text: t(TEXTS.summaryHelp) },
    ...grouped(rows, (row) => unitsOf(row)?.name ?? "").map((own) =>
      table(own, unitsOf(own[0]), names, notes, t),
    ),
    ...notes.map((note, at): Part => ({ kind: "small", text: `${at + 1}. ${note}` })),
  ];
}

export function summaryOfOthers(others: readonly Chosen[], t: Translate): Part[] {
  if (others.length === 0) return [];
  const lines = others.map((chosen, at) => ({ chosen, at, tone: otherTone(chosen) }));
  const rows = ["bad", "open", "good"]
    .flatMap((wanted) => lines.filter(({ tone }) => tone === wanted))
    .map(({ chosen, at, tone }): Content[] => {
      const [{ answered, text }, status] = [resultOf(chosen, t), statusOf(chosen, t)];
      return [
        caseName(chosen, at, t),
        t(chosen.from.declared.summary),
        answered ? text : t(TEXTS.noAnswer),
        status && { strong: status, tone },
      ];
    });
  const header = [TEXTS.case, TEXTS.method, TEXTS.result, TEXTS.verdict].map((text) => t(text));
  return [
    rows.some((row) => row[3])
      ? { kind: "table", header, widths: [18, 42, 22, 18], rows }
      : {
          kind: "table",
          header: header.slice(0, 3),
          widths: [18, 52, 30],
          rows: rows.map((row) => row.slice(0, 3)),
        },
  ];
}
