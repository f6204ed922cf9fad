// Designed columns gathered into a few types, each with bars that all its columns pass with.
import type { Column } from "../../codes/column/column";
import type { Work } from "../../numerics/work";
import type { ReinforcedSection } from "../../sections/section";
import { grossArea, steelArea } from "../../sections/shapes";
import { lightestLayout } from "./choose-bars";
import { countsOf, type BareSection, type Layout } from "./layouts";
import { LoadCases, type DesignRules } from "./load-cases";

/** kg/mm³. */
export const STEEL_DENSITY = 7850e-9;

/** Of the longitudinal bars, in kg, with no laps or hooks. */
export const steelMass = (section: ReinforcedSection, length: number): number =>
  STEEL_DENSITY * steelArea(section) * length;

export interface DesignedColumn {
  readonly combinations: readonly Column[];
  /** Its own lightest bars. */
  readonly layout: Layout;
  readonly length: number;
}

export interface ColumnType<C> {
  readonly layout: Layout;
  /** Each with its ratios under the type's bars, in the order of its combinations. */
  readonly members: { readonly column: C; readonly ratios: readonly number[] }[];
}

/** Conversions of units leave differences in the last digits. */
const rounded = (value: number): number => Number(value.toPrecision(10));

/** The same for sections that differ only in their bars. */
export function familyOf({ shape, b, h, cover, fc, fy, Es, transverse, deduct }: BareSection): string {
  return [shape, ...[b, h, cover, fc, fy, Es].map(rounded), transverse, deduct].join();
}

const layoutKey = (layout: Layout): string =>
  [familyOf(layout), ...Object.values(countsOf(layout)), layout.barArea].join();

function groupedBy<T, K>(items: readonly T[], keyOf: (item: T) => K): T[][] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const areaOf = ({ layout }: DesignedColumn): number => rounded(steelArea(layout));

/** At most `count` bands of steel, cut where the total weight is least if each band takes its heaviest bars. */
function bandsOf<C extends DesignedColumn>(family: readonly C[], count: number): C[][] {
  const levels = groupedBy(
    [...family].sort((a, b) => areaOf(a) - areaOf(b)),
    areaOf,
  ).map((columns) => ({
    columns,
    area: Math.max(...columns.slice(0, 1).map(areaOf)),
    length: columns.reduce((sum, { length }) => sum + length, 0),
  }));
  /** For the first i levels: the least volume of steel with the bands allowed so far, and where each band starts. */
  let best = [{ volume: 0, starts: [] as number[] }, ...levels.map(() => ({ volume: Infinity, starts: [] }))];
  for (let band = 0; band < Math.min(count, levels.length); band++) {
    const fewer = best;
    best = fewer.map((plan, end) => {
      const area = levels[end - 1]?.area ?? 0;
      for (let start = end - 1, length = 0; start >= 0; start--) {
        length += levels[start]?.length ?? 0;
        const { volume = Infinity, starts = [] } = fewer[start] ?? {};
        const total = rounded(volume + area * length);
        if (total < plan.volume) plan = { volume: total, starts: [...starts, start] };
      }
      return plan;
    });
  }
  const starts = best.at(-1)?.starts ?? [];
  return starts.map((start, band) => levels.slice(start, starts[band + 1]).flatMap(({ columns }) => columns));
}

/** One type with the lightest bars that pass the whole band. Where there are none, each keeps its own bars. */
function* typesOfBand<C extends DesignedColumn>(
  band: readonly C[],
  rules: DesignRules,
): Work<ColumnType<C>[]> {
  const heaviest = band.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a)).layout;
  const cases = new LoadCases(
    band.flatMap(({ combinations }) => combinations),
    rules,
  );
  const layout = yield* lightestLayout(cases, heaviest, steelArea(heaviest));
  if (layout) {
    let end = 0;
    const ratiosOf = ({ combinations }: C): number[] => cases.ratios.slice(end, (end += combinations.length));
    return [{ layout, members: band.map((column) => ({ column, ratios: ratiosOf(column) })) }];
  }
  const parts = groupedBy(band, (column) => layoutKey(column.layout));
  if (parts.length === 1) throw new Error("Columns fail with the bars that were chosen for them.");
  const types: ColumnType<C>[] = [];
  for (const part of parts) types.push(...(yield* typesOfBand(part, rules)));
  return types;
}

/** Moves each column to the lightest type of its family that it passes with. A band's bars can be heavier than the next's. */
function* inLightestTypes<C extends DesignedColumn>(
  types: readonly ColumnType<C>[],
  rules: DesignRules,
): Work<ColumnType<C>[]> {
  const sorted = [...types].sort((a, b) => steelArea(a.layout) - steelArea(b.layout));
  const moved = new Map(sorted.map(({ layout }): [Layout, ColumnType<C>["members"]] => [layout, []]));
  for (const { layout, members } of sorted) {
    const lighter = [...moved.keys()].filter(
      (other) => rounded(steelArea(other)) < rounded(steelArea(layout)),
    );
    for (const member of members) {
      const { column } = member;
      const cases = new LoadCases(column.combinations, rules);
      const enough = lighter.filter((other) => rounded(steelArea(other)) >= areaOf(column));
      const better = yield* cases.firstPassing(enough);
      moved.get(better ?? layout)?.push(better ? { column, ratios: cases.ratios } : member);
      if (enough.length > 0) yield 0;
    }
  }
  return [...moved].flatMap(([layout, members]) => (members.length > 0 ? [{ layout, members }] : []));
}

/** The larger section first, then the stronger concrete and the more steel. */
function byImportance({ layout: a }: ColumnType<unknown>, { layout: b }: ColumnType<unknown>): number {
  const larger = (of: (layout: Layout) => number): number => rounded(of(b)) - rounded(of(a));
  const byRest = layoutKey(a) < layoutKey(b) ? -1 : 1;
  return larger(grossArea) || larger(({ h }) => h) || larger(({ fc }) => fc) || larger(steelArea) || byRest;
}

/** At most `count` types for each size and material, unless no one layout passes all the columns of a band. */
export function* columnTypes<C extends DesignedColumn>(
  columns: readonly C[],
  count: number,
  rules: DesignRules,
): Work<ColumnType<C>[]> {
  const types: ColumnType<C>[] = [];
  for (const family of groupedBy(columns, ({ layout }) => familyOf(layout))) {
    const banded: ColumnType<C>[] = [];
    for (const band of bandsOf(family, count)) banded.push(...(yield* typesOfBand(band, rules)));
    types.push(...(yield* inLightestTypes(banded, rules)));
  }
  return groupedBy(types, ({ layout }) => layoutKey(layout))
    .map((alike) => alike.reduce((a, b) => ({ layout: a.layout, members: [...a.members, ...b.members] })))
    .sort(byImportance);
}
