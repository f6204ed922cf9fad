// The sections of a report's rows: their names, their words, and the rows that govern them.
import { formatQuantity, type UnitSystem } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import type { Column } from "../../../src/codes/column/column";
import { isReinforced, type Section } from "../../../src/sections/section";
import { barsOf, grossArea, placesBars, steelArea } from "../../../src/sections/shapes";
import { sizeText } from "../../drawing/size-text";
import { toneOf, worstFirst } from "../standing";
import { distinct, grouped, type ReportedRow } from "../subject/subject";
import { TEXTS } from "../texts";

export interface Kind {
  /** Its type or its name in the model, or else S1, S2… */
  readonly name: string;
  readonly section: Section;
  readonly units: UnitSystem;
  readonly rows: readonly [ReportedRow, ...ReportedRow[]];
}

/** Of reinforced concrete, or a filled tube. */
export const sectionOf = (column: Column | undefined): Section | undefined => column?.section ?? column?.tube;

const NAMES = new Intl.Collator("en", { numeric: true });

/** One for each section that is to be built. */
export function kindsOf(rows: readonly ReportedRow[]): Kind[] {
  const built = rows.filter(({ check, isUnbuilt }) => sectionOf(check?.column) && !isUnbuilt);
  let unnamed = 0;
  return grouped(built, ({ type, check }) => JSON.stringify([type, sectionOf(check?.column)]))
    .flatMap((own): Kind[] => {
      const [{ type, check }] = own;
      const section = sectionOf(check?.column);
      return section && check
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
    const { outline, fc } = check?.column ?? {};
    return JSON.stringify([
      type,
      sectionOf(check?.column) ?? [outline?.b, outline?.h, outline?.hasDiameter, fc],
    ]);
  };
  const governing = grouped(
    ordered.filter(({ check, isUnbuilt }) => check?.result && !isUnbuilt),
    keyOf,
  );
  const wanted = new Set([...failing, ...governing].map(([worst]) => worst));
  return ordered.filter((row) => wanted.has(row));
}

export function sizesOf({ outline }: Column, units: UnitSystem): string {
  const [b = "", h] = [outline.b, outline.h].map((size) => formatQuantity([size, "size"], units, 4));
  return outline.hasDiameter ? `D = ${h}` : `${b.split(" ")[0]} × ${h}`;
}

/** As in `8#6`, `8 barras de 5.1 cm²` or `tubo de 8 mm`. */
export function steelName(section: Section, bars: string, units: UnitSystem, t: Translate): string {
  if (!isReinforced(section)) return t(TEXTS.tube, { wall: formatQuantity([section.t, "size"], units, 4) });
  if (bars || !placesBars(section)) return bars || t(TEXTS.layers);
  const all = barsOf(section);
  const [area, other] = distinct(all.map((bar) => formatQuantity([bar.area, "area"], units, 3)));
  return t(other ? TEXTS.bars : TEXTS.barsOfArea, { count: all.length, area: area ?? "" });
}

export function steelAmount(section: Section, units: UnitSystem): string {
  const area = steelArea(section);
  return `As = ${formatQuantity([area, "area"], units, 4)} (${((100 * area) / grossArea(section)).toFixed(2)} %)`;
}

export function materialsOf(
  { fc, fy }: { readonly fc: number; readonly fy?: number },
  units: UnitSystem,
): string {
  const stress = (value: number): string => formatQuantity([value, "stress"], units, 4);
  return `f′c = ${stress(fc)}${fy === undefined ? "" : `, fy = ${stress(fy)}`}`;
}

/** A section in a line. */
export function sectionText(section: Section, units: UnitSystem, t: Translate): string {
  const steel = `${steelName(section, "", units, t)}, ${steelAmount(section, units)}`;
  return `${sizeText(section, units)}, ${steel}, ${materialsOf(section, units)}`;
}
