// The column schedule: each section drawn to one scale, with its columns and their steel.
import type { UnitSystem } from "../../../functions/boundary/units";
import type { Translate } from "../../../functions/message";
import { STEEL_DENSITY } from "../../../src/building/design/column-types";
import { maxOf, sumOf } from "../../../src/numerics/lists";
import { steelArea } from "../../../src/sections/shapes";
import { massUnit } from "../../building/sheets/formulas";
import { sectionDrawing } from "../../drawing/section-drawing";
import { sizeText } from "../../drawing/size-text";
import type { Content, Part } from "../document";
import { statusWord, toneOf, worstFirst } from "../standing";
import { distinct, grouped, namesOf, type ReportedRow } from "../subject/subject";
import { TEXTS } from "../texts";
import { materialsOf, steelAmount, steelName, type Kind } from "./sections";

/** In points. */
const LONGEST_SIDE = 84;

interface Member {
  readonly kind: Kind;
  /** The worst of its rows. */
  readonly row: ReportedRow;
  /** In kg. */
  readonly mass: number;
}

const lengthOf = ({ length, check }: ReportedRow): number =>
  length ?? Math.max(check?.column?.x.lu ?? 0, check?.column?.y?.lu ?? 0);

/** A column has a row for each combination, and is weighed once. */
function membersOf(kind: Kind): Member[] {
  return grouped(kind.rows, ({ id }) => id).map((rows) => ({
    kind,
    row: worstFirst(rows)[0] ?? rows[0],
    mass: STEEL_DENSITY * steelArea(kind.section) * maxOf(rows, lengthOf),
  }));
}

function massText(members: readonly Member[], units: UnitSystem): string {
  const { label, scale } = massUnit(units);
  return `${Math.round(sumOf(members, ({ mass }) => mass) / scale)} ${label}`;
}

/** One that does not pass says so, lest the schedule be taken to the site alone. */
function named({ row }: Member, t: Translate): string {
  const name = row.place?.line ?? row.id;
  return toneOf(row.status) === "good" ? name : `${name} (${statusWord(row.status, t)})`;
}

function floorsTable(
  rows: readonly ReportedRow[],
  members: readonly Member[],
  units: UnitSystem,
  t: Translate,
): Part {
  return {
    kind: "table",
    header: [TEXTS.floor, TEXTS.columns, TEXTS.steel].map((text) => t(text)),
    widths: [18, 68, 14],
    numeric: [2],
    rows: distinct(rows.map(({ place }) => place?.floor)).map((floor): Content[] => {
      const own = members.filter(({ row }) => row.place?.floor === floor);
      const lines = grouped(own, ({ kind }) => kind.name).map(
        (same) => `${same[0].kind.name}: ${same.map((member) => named(member, t)).join(", ")}`,
      );
      return [floor, { lines }, massText(own, units)];
    }),
  };
}

export function schedule(rows: readonly ReportedRow[], kinds: readonly Kind[], t: Translate): Part[] {
  const units = kinds[0]?.units;
  if (!units) return [];
  const scale = LONGEST_SIDE / maxOf(kinds, ({ section }) => Math.max(section.b, section.h));
  const isBuilding = rows.some(({ place }) => place);
  const byKind = kinds.map((kind) => ({ kind, own: membersOf(kind) }));
  const members = byKind.flatMap(({ own }) => own);
  const weighed = new Set(members.map(({ row }) => row.id));
  const left = rows.map(({ id }) => id).filter((id) => !weighed.has(id));
  const lines = byKind.map(
    ({
      kind: {
        name,
        section,
        units: own,
        rows: [{ bars }],
      },
      own: some,
    }): Content[] => [
      { strong: name },
      { drawing: sectionDrawing(section, scale), label: name },
      {
        lines: [
          sizeText(section, own),
          steelName(section, bars, own, t),
          steelAmount(section, own),
          materialsOf(section, own),
        ],
      },
      isBuilding ? String(some.length) : some.map((member) => named(member, t)).join(", "),
      massText(some, units),
    ],
  );
  const total = t(isBuilding ? TEXTS.steelOfBuilding : TEXTS.steelOfTable, {
    mass: massText(members, units),
  });
  return [
    { kind: "subheading", text: t(TEXTS.schedule) },
    {
      kind: "table",
      header: [TEXTS.section, TEXTS.drawing, TEXTS.description, TEXTS.columns, TEXTS.steel].map((text) =>
        t(text),
      ),
      widths: isBuilding ? [16, 22, 38, 12, 12] : [9, 22, 36, 22, 11],
      numeric: isBuilding ? [3, 4] : [4],
      rows: lines,
    },
    ...(isBuilding ? [floorsTable(rows, members, units, t)] : []),
    { kind: "paragraph", text: total },
    ...(left.length > 0
      ? [{ kind: "paragraph", text: t(TEXTS.unscheduled, { names: namesOf(left) }) } as const]
      : []),
  ];
}
