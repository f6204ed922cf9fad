// The sections of a report's rows: their names, their words, and the rows that govern them.
import { formatQuantity, type UnitSystem } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import type { Column } from "../../../src/codes/column/column";
import { isReinforced, type Section } from "../../../src/sections/section";
import { barsOf, grossArea, placesBars, steelArea } from "../../../src/sections/shapes";
import { sizeText } from "../../drawing/size-text";
import { toneOf, worstFirst } from "../standing";
import { grouped, type ReportedRow } from "../subject/subject";
import { TEXTS } from "../texts";

export interface Kind {
  /** Its type or its name in the model, or else S1, S2… */
  readonly name: string;
  readonly section: Section;
  readonly units: UnitSystem;
  readonly rows: readonly [ReportedRow, ...ReportedRow[]];
}

const NAMES = new Intl.Collator("en", { numeric: true });

/** One for each section that is to be built. */
export function kindsOf(rows: readonly ReportedRow[]): Kind[] {
  const built = rows.filter(({ check, isUnbuilt }) => check?.column?.section && !isUnbuilt);
  let unnamed = 0;
  return grouped(built, ({ type, check }) => JSON.stringify([type, check?.column?.section]))
    .flatMap((own): Kind[] => {
      const [{ type, check }] = own;
      const section = check?.column?.section;
      return section
        ? [{ name: type || `S${++unnamed}`, section, units: check.checks.units, rows: own }]
        : [];
    })
    .sort((a, b) => NAMES.compare(a.name, b.name));
}

/** Each column's worst failure, and the row that governs each section or, with no bars, each size. */
export function detailedRows(rows: readonly ReportedRow[]): ReportedRow[] {
  const ordered = worstFirst(rows).filter(({ check }) => check?.column);
  const failing = grouped(
    ordered.filter(({ status }) => toneOf(status) === "bad"),
    ({ id }) => id,
  );
  const keyOf = ({ type, check }: ReportedRow): string => {
    const { section, outline, fc } = check?.column ?? {};
    return JSON.stringify([type, section ?? [outline?.b, outline?.h, outline?.hasDiameter, fc]]);
  };
  const governing = grouped(
    ordered.filter(({ check, isUnbuilt }) => check?.result && !isUnbuilt),
    keyOf,
  );
  const wanted = new Set([...failing, ...governing].map(([worst]) => worst));
  return ordered.filter((row) => wanted.has(row));
}

export function sizesOf({ section, outline }: Column, units: UnitSystem): string {
  if (section) return sizeText(section, units);
  const [b = "", h] = [outline.b, outline.h].map((size) => formatQuantity([size, "size"], units, 4));
  return outline.hasDiameter ? `D = ${h}` : `${b.split(" ")[0]} × ${h}`;
}

/** As in `8#6`, `8 barras` or `tubo de 8 mm`. */
export function steelName(section: Section, bars: string, units: UnitSystem, t: Translate): string {
  if (!isReinforced(section)) return t(TEXTS.tube, { wall: formatQuantity([section.t, "size"], units, 4) });
  return bars || (placesBars(section) ? t(TEXTS.bars, { count: barsOf(section).length }) : t(TEXTS.layers));
}

export function steelAmount(section: Section, units: UnitSystem): string {
  const area = steelArea(section);
  return `As = ${formatQuantity([area, "area"], units, 4)} (${((100 * area) / grossArea(section)).toFixed(2)} %)`;
}

export function materialsOf(
  { fc, section }: Pick<Column, "fc"> & { section?: Section | undefined },
  units: UnitSystem,
): string {
  const stress = (value: number): string => formatQuantity([value, "stress"], units, 4);
  return `f′c = ${stress(fc)}${section ? `, fy = ${stress(section.fy)}` : ""}`;
}

/** A section in a line. */
export function sectionText(section: Section, units: UnitSystem, t: Translate): string {
  const steel = `${steelName(section, "", units, t)}, ${steelAmount(section, units)}`;
  return `${sizeText(section, units)}, ${steel}, ${materialsOf({ fc: section.fc, section }, units)}`;
}
