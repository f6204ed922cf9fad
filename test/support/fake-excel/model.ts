// The part of Excel's object model that the add-in uses, under the names that office.js sends.
// It does not calculate: a formula's value is whatever a test, or `calculate.ts`, stores beside it.
import { surroundingRegion } from "../../../sandbox/region";
import { a1, corner, intersection, parseReference } from "../../../functions/boundary/address";

export class HostFault extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** Settable members exist beforehand: the interpreter refuses any other. */
const members = (...names) => Object.fromEntries(names.map((name) => [name, null]));

const INVALID_SELECTION = "The current selection is invalid for this operation.";

let nextId = 1;

function collection(items = []) {
  return {
    items,
    byKey(key) {
      const found = items.find(
        ({ Id, Name }) => Id === key || Name?.toLowerCase() === String(key).toLowerCase(),
      );
      if (!found) throw new HostFault("ItemNotFound", "The requested resource doesn't exist.");
      return found;
    },
    GetItem(key) {
      return this.byKey(key);
    },
  };
}

function deletable(list, item) {
  list.push(Object.assign(item, { Delete: () => void list.splice(list.indexOf(item), 1) }));
  return item;
}

function newChart(type, source) {
  const series = [];
  const add = (Name) =>
    deletable(series, {
      Name,
      ...members("ChartType", "MarkerStyle", "MarkerSize", "MarkerBackgroundColor", "MarkerForegroundColor"),
      Format: { Line: members("Color", "LineStyle") },
      SetXAxisValues(range) {
        this.x = range.address;
      },
      SetValues(range) {
        this.y = range.address;
      },
    });
  add("Series1").y = source.address;
  const axis = () => ({ Title: members("Text"), Minimum: null });
  return {
    Id: `chart-${nextId++}`,
    type,
    Series: { items: series, Add: add, GetItemAt: (index) => series[index] },
    Title: members("Text"),
    Legend: members("Position"),
    Axes: { CategoryAxis: axis(), ValueAxis: axis() },
    ...members("Width", "Height"),
    SetPosition(range) {
      this.position = range.address;
    },
  };
}

/** What typing this into a cell gives, as far as the add-in could be hurt by it. */
function enter(input, numberFormat) {
  if (input === "") return undefined;
  if (typeof input !== "string" || numberFormat === "@") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (/^[=+@-]/.test(input)) return { formula: input, value: 0 };
  return { value: Number.isNaN(Number(input)) ? input : Number(input) };
}

function valueType(cell) {
  if (!cell) return "Empty";
  if (cell.isError) return "Error";
  return { number: "Double", string: "String", boolean: "Boolean" }[typeof cell.value];
}

class Range {
  constructor(sheet, area) {
    if (area.row < 0 || area.column < 0 || area.rows < 1 || area.columns < 1) {
      throw new HostFault(
        "InvalidArgument",
        "The argument is invalid or missing or has an incorrect format.",
      );
    }
    Object.assign(this, { Worksheet: sheet, area, address: `${sheet.Name}!${a1(area)}` });
    Object.assign(this, {
      RowIndex: area.row,
      ColumnIndex: area.column,
      RowCount: area.rows,
      ColumnCount: area.columns,
    });
    this.Format = {
      Font: members("Bold", "Color"),
      Fill: members("Color"),
      ...members("HorizontalAlignment"),
      get ColumnWidth() {
        return sheet.widths.get(area.column) ?? 48;
      },
      set ColumnWidth(width) {
        for (let c = 0; c < area.columns; c++) sheet.widths.set(area.column + c, width);
      },
    };
    this._ReferenceId = `range-${nextId++}`;
    sheet.book.references.set(this._ReferenceId, this);
  }
  map(at) {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => at(`${row + r}:${column + c}`, r, c)),
    );
  }
  read(of) {
    return this.map((key) => of(this.Worksheet.cells.get(key)));
  }
  get Values() {
    return this.read((cell) => cell?.value ?? "");
  }
  get ValueTypes() {
    return this.read(valueType);
  }
  get Formulas() {
    return this.read((cell) => cell?.formula ?? (cell?.isSpilled ? "" : (cell?.value ?? "")));
  }
  set Formulas(rows) {
    const { cells, numberFormats, book, isProtected } = this.Worksheet;
    if (isProtected) throw new HostFault("AccessDenied", "The sheet is protected.");
    for (const row of rows) this._ValidateArraySize(rows.length, row.length);
    this.map((key, r, c) => {
      const cell = enter(rows[r][c], numberFormats.get(key));
      if (cell?.formula) void book.onFormula?.(this.Worksheet, this.RowIndex + r, this.ColumnIndex + c, cell);
      return cell ? cells.set(key, cell) : cells.delete(key);
    });
    book.writes++;
  }
  set NumberFormat([[format]]) {
    this.map((key) => this.Worksheet.numberFormats.set(key, format));
  }
  get ConditionalFormats() {
    const { rules } = this.Worksheet;
    return {
      ...collection(rules.filter(({ area }) => intersection(area, this.area))),
      ClearAll: () =>
        rules.filter(({ area }) => intersection(area, this.area)).forEach((one) => one.Delete()),
      Add: (Type) =>
        deletable(rules, {
          Id: String(nextId++),
          Type,
          area: this.area,
          Custom: { Rule: members("Formula"), Format: { Fill: members("Color"), Font: members("Color") } },
        }),
    };
  }
  get DataValidation() {
    const { validations } = this.Worksheet;
    const keys = this.map((key) => key).flat();
    const set = (part) => keys.forEach((key) => validations.set(key, { ...validations.get(key), ...part }));
    return {
      Clear: () => keys.forEach((key) => validations.delete(key)),
      set Rule({ list }) {
        if (list.source.length > 255) throw new HostFault("InvalidArgument", "The list is too long.");
        set({ list });
      },
      set ErrorAlert(alert) {
        set({ alert });
      },
    };
  }
  Clear(applyTo) {
    if (applyTo !== "Formats") throw new Error(`The fake host cannot clear ${applyTo}.`);
    this.map((key) => this.Worksheet.numberFormats.delete(key));
  }
  GetTables() {
    return { GetCount: () => this.Worksheet.tables.filter((table) => intersection(table, this.area)).length };
  }
  GetSpillParentOrNullObject() {
    const spill = this.Worksheet.spills.find((area) => intersection(area, this.area));
    const isAnchor = spill?.row === this.RowIndex && spill.column === this.ColumnIndex;
    return spill && !isAnchor ? new Range(this.Worksheet, corner(spill)) : null;
  }
  GetSpillingToRangeOrNullObject() {
    const spill = this.Worksheet.spills.find((area) => intersection(corner(area), this.area));
    return spill ? new Range(this.Worksheet, spill) : null;
  }
  /** As documented, it fails past 512 merges; as reported, it finds only those whose corner is in the range. */
  GetMergedAreasOrNullObject() {
    const merges = this.Worksheet.merges.filter((area) => intersection(corner(area), this.area));
    if (merges.length > 512) throw new HostFault("InvalidOperation", "There are too many merged areas.");
    if (merges.length === 0) return null;
    const found = {
      AreaCount: merges.length,
      Areas: collection(merges.map((area) => new Range(this.Worksheet, area))),
      _ReferenceId: `areas-${nextId++}`,
      _KeepReference() {},
    };
    this.Worksheet.book.references.set(found._ReferenceId, found);
    return found;
  }
  CopyFrom(source, type) {
    const [from, to] = [source.Worksheet, this.Worksheet];
    const keys = source.map((key) => key);
    this.map((key, r, c) => {
      const cell = from.cells.get(keys[r][c]);
      if (type === "Formats") to.numberFormats.set(key, from.numberFormats.get(keys[r][c]));
      else if (type !== "Values") throw new Error(`The fake host cannot copy ${type}.`);
      else if (cell) to.cells.set(key, { value: cell.value, isError: cell.isError });
    });
  }
  GetSurroundingRegion() {
    const { cells } = this.Worksheet;
    return new Range(
      this.Worksheet,
      surroundingRegion(this.area, (row, column) => cells.has(`${row}:${column}`)),
    );
  }
  Select() {
    this.Worksheet.book.selected = this;
  }
  // office.js itself cuts a large write into pieces with these three.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) {
      throw new HostFault("InvalidArgument", "The input array doesn't match the size of the range.");
    }
  }
  GetRow(index) {
    return new Range(this.Worksheet, { ...this.area, row: this.RowIndex + index, rows: 1 });
  }
  GetBoundingRect(below) {
    return new Range(this.Worksheet, { ...this.area, rows: below.RowIndex - this.RowIndex + 1 });
  }
  _KeepReference() {}
}

class Worksheet {
  cells = new Map();
  numberFormats = new Map();
  validations = new Map();
  FreezePanes = { FreezeAt: (range) => void (this.frozen = a1(range.area)) };
  rules = [];
  tables = [];
  spills = [];
  merges = [];
  widths = new Map();
  Names = collection();
  isProtected = false;

  constructor(book, Name) {
    Object.assign(this, { book, Name, Id: `sheet-${nextId++}` });
    const charts = collection();
    this.Charts = {
      ...charts,
      GetCount: () => charts.items.length,
      Add: (type, source) => deletable(charts.items, newChart(type, source)),
    };
  }
  /** A table in `tables` is its area, with a `name` if a formula uses it. */
  get Tables() {
    const Add = ({ area }) => {
      this.tables.push({ ...area, name: `Tabla${nextId++}` });
      return this.Tables.items.at(-1);
    };
    const tables = collection(
      this.tables.map(({ name = "Tabla", ...area }, index) => ({
        Id: `${this.Id}-table-${index}`,
        Name: name,
        ShowHeaders: true,
        ShowTotals: false,
        GetRange: () => new Range(this, area),
        Columns: collection(new Range(this, area).Values[0].map((Name, Id) => ({ Id: Id + 1, Name }))),
      })),
    );
    return { ...tables, Add };
  }
  GetRangeByIndexes(row, column, rows, columns) {
    return new Range(this, { sheet: this.Name, row, column, rows, columns });
  }
  GetUsedRangeOrNullObject() {
    if (this.cells.size === 0) return null;
    const [low, high] = [
      [Infinity, Infinity],
      [0, 0],
    ];
    for (const key of this.cells.keys()) {
      key.split(":").forEach((index, axis) => {
        low[axis] = Math.min(low[axis], +index);
        high[axis] = Math.max(high[axis], +index);
      });
    }
    return this.GetRangeByIndexes(low[0], low[1], high[0] - low[0] + 1, high[1] - low[1] + 1);
  }
  Activate() {}

  // For tests.
  range(address) {
    return new Range(this, parseReference(address, this.Name));
  }
  /** An object is stored as the cell itself. */
  fill(address, rows) {
    const { row, column } = parseReference(address, this.Name);
    rows.forEach((line, r) =>
      line.forEach((value, c) => {
        if (value !== null)
          this.cells.set(`${row + r}:${column + c}`, typeof value === "object" ? value : { value });
      }),
    );
  }
}

export class Workbook {
  references = new Map();
  Names = collection();
  events = new Set();
  writes = 0;
  settings = new Map();
  Settings = {
    GetItemOrNullObject: (Key) => (this.settings.has(Key) ? { Key, Value: this.settings.get(Key) } : null),
    Add: (Key, Value) => {
      this.settings.set(Key, Value);
      return { Key, Value };
    },
  };

  constructor() {
    const sheets = collection();
    const registrations = ["SelectionChanged", "Activated", "DataChanged", "Calculated"].map((event) => [
      `_Register${event}Event`,
      () => void this.events.add(event),
    ]);
    this.Worksheets = {
      ...sheets,
      ...Object.fromEntries(registrations),
      Add: (name) => {
        if (sheets.items.some(({ Name }) => Name.toLowerCase() === name.toLowerCase())) {
          throw new HostFault("ItemAlreadyExists", "A resource with the same name already exists.");
        }
        if (name.length > 31 || /[[\]:*?/\\]/.test(name))
          throw new HostFault("InvalidArgument", "Bad sheet name.");
        return deletable(sheets.items, new Worksheet(this, name));
      },
    };
    this.selected = this.Worksheets.Add("Hoja1").range("A1");
  }
  get Tables() {
    return collection(this.Worksheets.items.flatMap((sheet) => sheet.Tables.items));
  }
  /** How many areas are selected: 0 stands for a chart. Excel gives a range for one area alone (2268). */
  selectedAreas = 1;
  GetSelectedRanges() {
    if (this.selectedAreas === 0) throw new HostFault("InvalidSelection", INVALID_SELECTION);
    const found = { AreaCount: this.selectedAreas, _ReferenceId: `areas-${nextId++}`, _KeepReference() {} };
    this.references.set(found._ReferenceId, found);
    return found;
  }
  GetSelectedRange() {
    if (this.selectedAreas !== 1) throw new HostFault("InvalidSelection", INVALID_SELECTION);
    return new Range(this.selected.Worksheet, this.selected.area);
  }
  _GetObjectByReferenceId(id) {
    return this.references.get(id);
  }
  _RemoveReference() {}

  sheet(name = "Hoja1") {
    return this.Worksheets.byKey(name);
  }
}
