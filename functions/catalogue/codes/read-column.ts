// One row of a table as a column, and that column's data as the first steps of its explanation.
import type { Ledgers } from "../../../src/codes/column/check";
import type { Axis, Column } from "../../../src/codes/column/column";
import { filledTube, traceTubeData } from "../../../src/codes/composite/section";
import type { Remark } from "../../../src/codes/remarks";
import { traceSectionData } from "../../../src/codes/strength/steps";
import type { Ledger } from "../../../src/ledger";
import { NoAnswer } from "../../../src/no-answer";
import type { Quantity } from "../../../src/quantity";
import { CircleOutline } from "../../../src/sections/circle";
import { RectangleOutline } from "../../../src/sections/rectangle";
import { isReinforced, type ReinforcedSection, type Section } from "../../../src/sections/section";
import { outlineOf, steelArea } from "../../../src/sections/shapes";
import { badInput, INVALID } from "../../boundary/cells";
import { formatQuantity } from "../../boundary/units";
import { same } from "../../language";
import { requireAtLeast } from "../shared-arguments";
import { parseBars, sectionOfBars } from "./bars-text";
import {
  FIRST_AXIS,
  SECOND_AXIS,
  type AxisField,
  type AxisKeys,
  type ColumnInputs,
  type ColumnKey,
} from "./column-inputs";
import { Incomplete, incomplete, NOT_COMBINED, type Row } from "../table-rows";

type ColumnRow = Row<ColumnInputs>;

export function reinforced(section: Section): ReinforcedSection {
  if (!isReinforced(section)) throw new NoAnswer("compositeSection");
  return section;
}

export const BAR_KEYS: readonly string[] = ["armado", "fy", "rec"];

/** A column named armado may be a mere caption: it gives the bars only beside fy or rec. */
export function readsBars(table: { has(key: "armado" | "fy" | "rec"): boolean }): boolean {
  return table.has("armado") && (table.has("fy") || table.has("rec"));
}

/** What the reader of a row should know about its armado. */
export function barRemarks(row: ColumnRow, { section }: Column): Remark[] {
  if (!row.has("armado") || row.has("seccion")) return [];
  if (!section) return [["barsUnread"]];
  return section.shape === "bars" ? [["barLayout", undefined, `nb = ${section.nb}, nh = ${section.nh}`]] : [];
}

function readShape(
  row: ColumnRow,
  Es: number,
  forTubes: boolean,
): Pick<Column, "outline" | "fc" | "section" | "tube"> {
  const [b, h, D, fc] = [row.find("b"), row.find("h"), row.find("D"), row.find("fc")];
  const stated = row.find("seccion");
  if (D !== undefined && (b ?? h) !== undefined) {
    throw badInput({
      es: "La fila da D, el diámetro, y también b o h. Deje uno u otros.",
      en: "The row gives D, the diameter, and b or h as well. Keep one or the others.",
    });
  }
  if (!stated) {
    if (forTubes) throw new NoAnswer("needsTube");
    if (D === undefined && (b === undefined || h === undefined))
      throw incomplete({ es: "seccion, o b y h, o D", en: "seccion, or b and h, or D" });
    const outline =
      D === undefined ? new RectangleOutline(row.need("b"), row.need("h")) : new CircleOutline(D);
    const bars = readsBars(row.table) ? row.find("armado") : undefined;
    if (bars === undefined) return { outline, fc: row.need("fc") };
    const materials = { fc: row.need("fc"), fy: row.need("fy"), Es, rec: row.need("rec") };
    return { outline, fc: materials.fc, section: sectionOfBars(bars, outline, materials, row.units) };
  }

  const section = forTubes ? filledTube(stated.section) : reinforced(stated.section);
  const agree = (
    key: string,
    given: number | undefined,
    own: Exclude<Quantity, number>,
    within = 0.01,
  ): void => {
    if (given === undefined || Math.abs(given / own[0] - 1) <= within) return;
    const [text, other] = [
      `${key} = ${formatQuantity([given, own[1]], row.units)}`,
      formatQuantity(own, row.units),
    ];
    throw badInput({
      es: `${text} no coincide con seccion, que da ${other}.`,
      en: `${text} does not agree with seccion, which gives ${other}.`,
    });
  };
  agree("b", b, [section.b, "size"]);
  agree(D === undefined ? "h" : "D", D ?? h, [section.h, "size"]);
  agree("fc", fc, [section.fc, "stress"]);
  const caption = row.table.cell(row.index, "armado");
  const bars = typeof caption === "string" ? parseBars(caption) : undefined;
  if (!isReinforced(section)) {
    if (!bars) return { outline: outlineOf(section), fc: section.fc, tube: section };
    throw badInput({
      es: "No se cuentan barras dentro de un tubo. Quite armado.",
      en: "Bars inside a tube are not counted. Remove armado.",
    });
  }
  // A bar's tabulated area and that of its diameter differ by up to 2 %.
  agree("armado", bars && bars.count * bars.bar.area, [steelArea(section), "area"], 0.03);
  return {
    outline: outlineOf(section),
    fc: section.fc,
    section,
  };
}

export function hasRestraint(row: ColumnRow, keys: AxisKeys): boolean {
  return row.has(keys.k) || row.has(keys.psiA) || row.has(keys.psiB);
}

function readRestraint(row: ColumnRow, keys: AxisKeys): Axis["restraint"] {
  const k = row.find(keys.k);
  if (k !== undefined) return k;
  const what = {
    es: `${keys.k}, o ${keys.psiA} y ${keys.psiB}`,
    en: `${keys.k}, or ${keys.psiA} and ${keys.psiB}`,
  };
  if (!hasRestraint(row, keys)) throw incomplete(what);
  // Some platforms pass three empty cells as three zeros, which must not read as two fixed ends.
  const { table, index } = row;
  if (table.has(keys.k) && table.cell(index, keys.psiA) === 0 && table.cell(index, keys.psiB) === 0) {
    throw incomplete(what, {
      es: 'Para dos extremos fijos, escriba "empotrado".',
      en: 'For two fixed ends, write "empotrado".',
    });
  }
  return [row.need(keys.psiA), row.need(keys.psiB)];
}

function readAxis(row: ColumnRow, keys: AxisKeys, depth: number): Axis {
  const lu = row.find(keys.lu) ?? row.need("lu");
  requireAtLeast([keys.lu, [lu, "length"]], ["r", [0.3 * depth, "size"]], row.units);
  // A table may describe the second axis only to check it for buckling.
  const unloaded = !row.table.has(keys.M1) && !row.table.has(keys.M2);
  const fixed = unloaded ? ([0, 0] as const) : ([row.need(keys.M1), row.need(keys.M2)] as const);
  const lateral =
    row.has(keys.M1s) || row.has(keys.M2s) ? ([row.need(keys.M1s), row.need(keys.M2s)] as const) : undefined;
  const ΣPc = row.find(keys.sumaPc);
  const storey = {
    index: row.find(keys.indice),
    δs: row.find(keys.delta_s),
    loads: ΣPc === undefined ? undefined : { ΣPu: row.need("sumaPu"), ΣPc },
  };
  const Ps = row.find(keys.Ps);
  const borrowsRestraint = keys !== FIRST_AXIS && !hasRestraint(row, keys);
  const cantilever = row.find(keys.voladizo);
  const isAlone = cantilever ?? (borrowsRestraint && row.find("voladizo"));
  // No storey under lateral load has an index of 0: it is an empty cell, or a lookup of one.
  if ((lateral?.[0] || lateral?.[1] || Ps) && !isAlone && !storey.index && !storey.δs && !storey.loads) {
    throw incomplete(
      { es: `${keys.indice} o ${keys.delta_s}`, en: `${keys.indice} or ${keys.delta_s}` },
      {
        es: `La fila tiene cargas laterales; si el entrepiso no se desplaza, dé ${keys.delta_s} = 1.`,
        en: `The row has lateral loads; if the storey does not sway, give ${keys.delta_s} = 1.`,
      },
    );
  }
  const restraint = readRestraint(row, borrowsRestraint ? FIRST_AXIS : keys);
  // With no transverse load declared, a span moment of 0 says that there is none.
  const [declared, Mt] = [row.find(keys.cargaTransversal), row.find(keys.Mclaro)];
  const span = declared || Mt ? Mt : undefined;
  return {
    lu,
    restraint,
    borrowsRestraint,
    cantilever,
    fixed,
    lateral,
    Ps,
    storey,
    transverseLoad: declared || span !== undefined,
    span,
    Ise: row.find(keys.Ise),
  };
}

/** `secondKeys` are the second axis's columns that the table has, and `Es` serves where there is no seccion. */
export function readColumn(
  row: ColumnRow,
  secondKeys: readonly ColumnKey[],
  Es: number,
  forTubes: boolean = false,
): Column {
  row.need("id");
  const combination = row.table.cell(row.index, "combinacion");
  if (typeof combination === "string" && combination.startsWith(NOT_COMBINED))
    throw new Incomplete(INVALID, same(combination.slice(NOT_COMBINED.length)));
  const { outline, fc, section, tube } = readShape(row, Es, forTubes);
  const x = readAxis(row, FIRST_AXIS, outline.h);
  const y = secondKeys.some((key) => row.has(key)) ? readAxis(row, SECOND_AXIS, outline.b) : undefined;
  return {
    outline,
    fc,
    section,
    tube,
    Es: section?.Es ?? Es,
    Ec: row.find("Ec"),
    Pu: row.need("Pu"),
    βd: tube ? 0 : row.need("betad"),
    φef: row.find("phief"),
    x,
    y,
  };
}

function traceAxis(
  axis: Axis,
  ledger: Ledger,
  source: (field: AxisField | "sumaPu") => string | undefined,
): void {
  const { lu, restraint, fixed, lateral, Ps, storey, span, Ise } = axis;
  ledger.datum("lu", [lu, "length"], source("lu"));
  if (typeof restraint === "number") ledger.datum("k0", restraint, source("k"));
  else {
    ledger.datum("ψA", restraint[0], source("psiA"));
    ledger.datum("ψB", restraint[1], source("psiB"));
  }
  ledger.datum("MA,ns", [fixed[0], "moment"], source("M1"));
  ledger.datum("MB,ns", [fixed[1], "moment"], source("M2"));
  if (lateral) {
    ledger.datum("MA,s", [lateral[0], "moment"], source("M1s"));
    ledger.datum("MB,s", [lateral[1], "moment"], source("M2s"));
  }
  if (span !== undefined) ledger.datum("Mt", [span, "moment"], source("Mclaro"));
  if (Ps !== undefined) ledger.datum("Ps", [Ps, "force"], source("Ps"));
  if (storey.index !== undefined) ledger.datum("Q", storey.index, source("indice"));
  if (storey.δs !== undefined) ledger.datum("δs", storey.δs, source("delta_s"));
  if (storey.loads) {
    ledger.datum("ΣPu", [storey.loads.ΣPu, "force"], source("sumaPu"));
    ledger.datum("ΣPc", [storey.loads.ΣPc, "force"], source("sumaPc"));
  }
  if (Ise !== undefined) ledger.datum("Ise", [Ise, "inertia"], source("Ise"));
}

/** With a row, each datum names the column that it came from. */
export function traceColumn(column: Column, { x, y }: Ledgers, row?: ColumnRow): void {
  const { outline, section, tube } = column;
  const from = (...keys: ColumnKey[]): string | undefined => keys.find((key) => row?.has(key));
  if (section) traceSectionData(section, x, from("seccion", "armado"));
  else if (tube) traceTubeData(tube, x, from("seccion"));
  else {
    x.datum("b", [outline.b, "size"], from("b", "D"));
    x.datum("h", [outline.h, "size"], from("h", "D"));
    x.datum("f'c", [column.fc, "stress"], from("fc"));
    if ((column.x.Ise ?? column.y?.Ise) !== undefined) x.datum("Es", [column.Es, "stress"]);
  }
  if (column.Ec !== undefined) x.datum("Ec", [column.Ec, "stress"], from("Ec"));
  x.datum("Pu", [column.Pu, "force"], from("Pu"));
  if (!tube) x.datum("βd", column.βd, from("betad"));
  if (column.φef !== undefined) x.datum("φef", column.φef, from("phief"));
  traceAxis(column.x, x, (field) => from(field));
  if (!column.y) return;
  const shared = ["lu", "k", "psiA", "psiB"];
  traceAxis(column.y, y, (field) =>
    field === "sumaPu"
      ? from(field)
      : shared.includes(field)
        ? from(SECOND_AXIS[field], field)
        : from(SECOND_AXIS[field]),
  );
}
