// The column schedule as the results show it now: each type with its drawing, and each floor with its steel.
import { CellError } from "../../../functions/boundary/cells";
import type { UnitSystem } from "../../../functions/boundary/units";
import { seccion } from "../../../functions/catalogue/sections/section-text";
import { STATUS } from "../../../functions/texts/status";
import { maxOf, sumOf } from "../../../src/numerics/lists";
import type { Section } from "../../../src/sections/section";
import { sizeText } from "../../drawing/size-text";
import { cellText } from "../../workbook/cell-text";
import type { Layout } from "./layout";
import type { ColumnResult } from "./results";

export interface ColumnType {
  /** As in `T1: 8#6`. Given bars stand under their section's name, and a column with none under its status. */
  readonly caption: string;
  readonly section: Section | undefined;
  /** With their unit. Empty where there is no section. */
  readonly sizes: string;
}

export interface Group {
  readonly type: ColumnType;
  readonly columns: readonly ColumnResult[];
}

export interface Weighed {
  /** Of longitudinal steel, in the unit of `massUnit`. */
  readonly mass: number;
  /** How many columns it leaves out. */
  readonly unweighed: number;
}

export interface Schedule extends Weighed {
  readonly types: readonly (Group & Weighed)[];
  /** From the top down. */
  readonly floors: readonly (Weighed & { readonly name: string; readonly groups: readonly Group[] })[];
  /** The longest side of any section, in mm, so that all can be drawn to one scale. */
  readonly longest: number;
}

function typeOf(caption: string, text: string, units: UnitSystem): ColumnType {
  try {
    const { section } = seccion.read(text, "seccion", units);
    return { caption, section, sizes: sizeText(section, units) };
  } catch (error) {
    if (error instanceof CellError) return { caption, section: undefined, sizes: "" };
    throw error;
  }
}

function weighed(columns: readonly ColumnResult[]): Weighed {
  const masses = columns.map(({ cells }) => cells.peso).filter((mass) => typeof mass === "number");
  return { mass: sumOf(masses, (mass) => mass), unweighed: columns.length - masses.length };
}

const CAPTIONS = new Intl.Collator("en", { numeric: true });

export function scheduleOf(
  layout: Layout,
  results: ReadonlyMap<string, ColumnResult>,
  units: UnitSystem,
): Schedule {
  const known = new Map<string, ColumnType>();
  const grouped = (columns: readonly ColumnResult[]): Group[] => {
    const groups = new Map<ColumnType, ColumnResult[]>();
    for (const column of columns) {
      const caption = cellText(column.cells.cuadro ?? null) || STATUS.unchecked;
      const text = cellText(column.cells["seccion del cuadro"] ?? null);
      const type = known.get(`${caption}\n${text}`) ?? typeOf(caption, text, units);
      known.set(`${caption}\n${text}`, type);
      if (!groups.get(type)?.push(column)) groups.set(type, [column]);
    }
    return [...groups]
      .map(([type, members]) => ({ type, columns: members }))
      .sort((a, b) => CAPTIONS.compare(a.type.caption, b.type.caption));
  };
  const all = [...results.values()];
  const floorOf = ({ cells }: ColumnResult): string => cellText(cells.entrepiso ?? null);
  const names = new Set([...layout.floors.map(({ name }) => name).reverse(), ...all.map(floorOf)]);
  const types = grouped(all).map((group) => ({ ...group, ...weighed(group.columns) }));
  return {
    ...weighed(all),
    types,
    floors: [...names].map((name) => {
      const own = all.filter((column) => floorOf(column) === name);
      return { name, groups: grouped(own), ...weighed(own) };
    }),
    longest: Math.max(
      1,
      maxOf(types, ({ type: { section } }) => Math.max(section?.b ?? 0, section?.h ?? 0)),
    ),
  };
}

export const linesIn = ({ columns }: Group): string =>
  columns.map(({ id, cells }) => cellText(cells.eje ?? null) || id).join(", ");
