// A worksheet with its formulas and its looks (ECMA-376, 18.3).
import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { a1, cellAt, parseReference, SHEET_COLUMNS } from "../../functions/boundary/address";
import type { Cell } from "../../functions/boundary/cells";
import type { Work } from "../../src/numerics/work";
import type { Merge } from "./merges";
import { PIXELS_PER_DIGIT, POINTS_PER_PIXEL } from "./saved-book";
import type { CellStyle, Line, SavedCell, SavedRule, SavedSheet } from "./saved-book";
import { MAX_CELLS } from "./sheet";
import { cellsInto, columnOf, unescaped } from "./xlsx-cells";
import {
  emptyTree,
  findAll,
  findOne,
  isOn,
  readXml,
  treeInto,
  type Attributes,
  type XmlElement,
} from "./xml";
import type { Part } from "./zip";

export interface SheetContext {
  readonly strings: readonly string[];
  readonly ruleStyles: readonly CellStyle[];
  /** Called for each cell that is kept. Throws when there are too many. */
  readonly count: (cells: number) => void;
}

export function areasIn(references: string = ""): Merge[] {
  return references.split(" ").flatMap((reference) => {
    const area = parseReference(reference, "");
    return area ? { row: area.row, column: area.column, rows: area.rows, columns: area.columns } : [];
  });
}

/** What stands between the quotes of a formula that is one text. */
const literalIn = (formula: string = ""): string | undefined =>
  /^"((?:[^"]|"")*)"$/.exec(formula)?.[1]?.replaceAll('""', '"');

function rulesOf(root: XmlElement, styles: readonly CellStyle[]): SavedRule[] {
  const ranked = findAll(root, "conditionalFormatting").flatMap((block) =>
    findAll(block, "cfRule").flatMap((rule) => {
      const { type, operator, dxfId, priority } = rule.attributes;
      const [formula, style] = [findOne(rule, "formula")?.text, styles[Number(dxfId)]];
      const text = type === "cellIs" && operator === "equal" ? literalIn(formula) : undefined;
      const when = type === "expression" && formula ? { formula } : text !== undefined && { text };
      const areas = areasIn(block.attributes.sqref);
      return when && style && areas.length > 0
        ? { rank: Number(priority), rule: { areas, when, style } }
        : [];
    }),
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ rule }) => rule);
}

function layoutOf(root: XmlElement): Pick<SavedSheet, "columns" | "frozen" | "lists"> {
  const { state, xSplit = 0, ySplit = 0 } = findOne(root, "pane")?.attributes ?? {};
  const columns = new Map<number, Line>();
  for (const { attributes } of findAll(root, "col")) {
    const { min, max, width, hidden } = attributes;
    const pixels = Math.round(Number(width) * PIXELS_PER_DIGIT) || undefined;
    for (let index = Math.max(0, Number(min) - 1); index < Math.min(Number(max), SHEET_COLUMNS); index++)
      columns.set(index, { index, pixels, hidden: isOn(hidden) || undefined });
  }
  return {
    columns: [...columns.values()],
    frozen: state?.startsWith("frozen")
      ? { rows: Number(ySplit) || 0, columns: Number(xSplit) || 0 }
      : { rows: 0, columns: 0 },
    lists: findAll(root, "dataValidation").flatMap((validation) => {
      const items = literalIn(findOne(validation, "formula1")?.text)?.split(",");
      const { type, sqref } = validation.attributes;
      return type === "list" && items ? areasIn(sqref).map((area) => ({ area, items })) : [];
    }),
  };
}

/** Yields the bytes that it has read. */
export function* readSheet(part: Part, context: SheetContext): Work<Omit<SavedSheet, "name" | "hidden">> {
  const [values, merges, cells, rows]: [Cell[][], Merge[], SavedCell[], Line[]] = [[], [], [], []];
  const valueReader = cellsInto(values, context.strings, { cells: MAX_CELLS }, merges);
  const root = emptyTree();
  const tree = treeInto(root);
  /** A formula that is filled over many cells is stored in the first. Here, in R1C1 notation. */
  const shared = new Map<string | undefined, string>();
  let [row, column, isInData] = [-1, -1, false];
  let [style, kind]: [number, Attributes] = [0, {}];
  let entered: Pick<SavedCell, "formula" | "array"> | undefined;

  const formulaOf = (text: string): string => {
    // A what-if table has no text. Excel shows it by this name.
    if (kind.t === "dataTable") return `TABLE(${kind.r1 ?? ""},${kind.r2 ?? ""})`;
    if (kind.t !== "shared") return text;
    const here = a1(cellAt("", row, column));
    if (text) shared.set(kind.si, translateFormulaToR1C1(text, here));
    const first = shared.get(kind.si);
    if (first === undefined) throw new Error("A shared formula is damaged.");
    return text || translateFormulaToA1(first, here);
  };

  yield* readXml(part, {
    open(name, attributes) {
      valueReader.open?.(name, attributes);
      if (name === "sheetData") isInData = true;
      else if (!isInData) tree.open(name, attributes);
      else if (name === "c") {
        const { r, s } = attributes();
        [column, style, entered] = [r ? columnOf(r) : column + 1, Number(s ?? 0), undefined];
      } else if (name === "f") kind = attributes();
      else if (name === "row") {
        const { r, ht, customHeight, hidden } = attributes();
        [row, column] = [Number(r ?? row + 2) - 1, -1];
        if (!parseReference(`A${row + 1}`, "")) throw new Error("A row is damaged.");
        const pixels = isOn(customHeight) ? Number(ht) / POINTS_PER_PIXEL : undefined;
        if (pixels || isOn(hidden)) rows.push({ index: row, pixels, hidden: isOn(hidden) || undefined });
      }
    },
    close(name, text) {
      valueReader.close?.(name, text);
      if (name === "sheetData") isInData = false;
      else if (!isInData) tree.close(name, text);
      else if (name === "f") {
        const [area] = kind.t === "array" || kind.t === "dataTable" ? areasIn(kind.ref) : [];
        const formula = formulaOf(unescaped(text));
        if (area) context.count(area.rows * area.columns - 1);
        if (formula) entered = { formula, array: area && { rows: area.rows, columns: area.columns } };
      } else if (name === "c") {
        const value = values[row]?.[column] ?? null;
        if (value === null && !entered && !style) return;
        context.count(1);
        cells.push({ row, column, value, ...entered, ...(style > 0 && { style }) });
      }
    },
  });
  return {
    cells,
    rows,
    merges: merges.map(({ row, column, rows, columns }) => ({ row, column, rows, columns })),
    rules: rulesOf(root, context.ruleStyles),
    ...layoutOf(root),
  };
}
