// A column's two spans as the rows that COLUMNAS_NUDOS reads, and as the lu and ψ that it gives for them.
import type { UnitSystem } from "../../../functions/boundary/units";
import { JOINT_INPUTS, psiCell } from "../../../functions/catalogue/building/joints";
import type { ColumnSpan } from "../../../src/building/column-spans";
import { endRatio, freeLength } from "../../../src/building/end-restraint";
import type { NamedMember } from "../../../src/building/holds";
import { withUnit } from "../columns";
import { scaled, UNKNOWN } from "../report";
import type { LENGTH_HEADERS, Value } from "./job";

type Header = keyof typeof JOINT_INPUTS;
type Row = Partial<Record<Header, Value>>;
type Spans = readonly [ColumnSpan, ColumnSpan];

const HEADERS = Object.keys(JOINT_INPUTS) as Header[];

const TYPES = {
  column: "columna",
  beam: "viga",
  slab: "losa",
  fixed: "empotrado",
  pinned: "articulado",
} as const;

export function framingHeader(units: UnitSystem): string[] {
  return HEADERS.map((header) => withUnit(header, units[JOINT_INPUTS[header].dimension ?? "none"]));
}

function memberRow({ kind, id, E, I, modifier, length, factor, angle }: NamedMember, units: UnitSystem): Row {
  return {
    tipo: TYPES[kind],
    barra: id,
    L: scaled(length, units.length),
    E: scaled(E, units.stress),
    I: scaled(I, units.inertia),
    modificador: scaled(modifier, units.none),
    ...(kind === "beam" && {
      lejano: factor === 1 ? "continuo" : factor === 0 ? "libre" : "articulado",
      angulo: angle,
    }),
  };
}

export function framingRows(id: string, spans: Spans, units: UnitSystem): Value[][] {
  return spans.flatMap(({ length, depths, ends, pieces, isHinged }, plane) => {
    const rows: Row[] = [
      {
        tipo: "tramo",
        barra: pieces.map((piece) => piece.id).join(" + "),
        L: isHinged ? UNKNOWN : scaled(length, units.length),
      },
      ...depths.map(({ id: barra, depth }) => ({
        tipo: "peralte",
        extremo: "B",
        barra,
        h: scaled(depth, units.size),
      })),
      ...ends.flatMap(({ condition, columns, beams }, end) =>
        (condition
          ? [{ tipo: TYPES[condition] }]
          : [...columns, ...beams].map((one) => memberRow(one, units))
        ).map((row) => ({ ...row, extremo: end === 0 ? "A" : "B" })),
      ),
    ];
    const own: Row = { id, plano: plane === 0 ? "x" : "y" };
    return rows.map((row) => HEADERS.map((header) => own[header] ?? row[header] ?? null));
  });
}

export function lengthCells(
  [x, y]: Spans,
  units: UnitSystem,
): Record<(typeof LENGTH_HEADERS)[number], Value> {
  const lu = ({ length, depths, isHinged }: ColumnSpan): Value => {
    const heights = depths.map(({ depth }) => depth);
    return isHinged ? UNKNOWN : scaled(freeLength(length, heights), units.length);
  };
  const psi = ({ ends }: ColumnSpan, end: "A" | "B"): Value => {
    const cell = psiCell(endRatio(ends[end === "A" ? 0 : 1], end));
    return typeof cell === "number" ? scaled(cell, units.none) : cell;
  };
  return {
    lu: lu(x),
    luy: lu(y),
    psiA: psi(x, "A"),
    psiB: psi(x, "B"),
    psiAy: psi(y, "A"),
    psiBy: psi(y, "B"),
  };
}
