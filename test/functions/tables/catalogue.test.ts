// Every function that takes a table, with its example's tables as people type them.
import { Cases } from "../../../functions/boundary/cases";
import { CONSISTENT, UNIT_SYSTEMS } from "../../../functions/boundary/units";
import { CATALOGUE } from "../../../functions/catalogue";
import { holdsNumbers } from "../../../functions/tables/column-traits";
import { namesOf } from "../../../functions/tables/headers";
import { findLayout } from "../../../functions/tables/layout";
import { MAX_TABLE_ROWS } from "../../../functions/tables/rows";
import { parseUnit } from "../../../functions/boundary/unit-labels";
import { exampleArguments, HostError, invalid, spill } from "../../support/functions";
import { nearly } from "../../support/typed-tables";

const takesTables = ({ parameters }) => Object.values(parameters).some(({ columns }) => columns);
const FUNCTIONS = CATALOGUE.filter(takesTables).map((declared) => [declared.name, declared]);

const [SI, US, N_MM] = ["SI", "US", "N-mm"].map((name) => UNIT_SYSTEMS.find((units) => units.name === name));

/** A table of an example: its header and rows, and for each column its key and parameter. */
function takeApart(grid, columns, units, named) {
  const { found, headerRow, firstRow } = findLayout(grid, columns);
  const about = grid[headerRow].map((_, index) => {
    const key = Object.keys(found).find((name) => found[name].column === index);
    const hasTwin = Object.keys(columns).some(
      (other) => other !== key && other.toLowerCase() === key?.toLowerCase(),
    );
    return { key, hasTwin, parameter: columns[key] ?? {} };
  });
  return { header: grid[headerRow], rows: grid.slice(firstRow), about, units, named };
}

const filled = ({ header }, cell) => header.map(() => cell);
const mapHeader = ({ header, rows, about }, change) => [
  header.map((text, i) => change(text, about[i])),
  ...rows,
];
const mapCells = ({ header, rows, about }, change) => [
  header,
  ...rows.map((row) => row.map((cell, i) => change(cell, about[i]))),
];
const mapNumbers = (table, change) =>
  mapCells(table, (cell, about) =>
    typeof cell === "number" && holdsNumbers(about.parameter) ? change(cell, about) : cell,
  );

/** Any consistent units, named: a force and a length, with every other unit made of them. */
function madeOf({ force, length }) {
  return (dimension) => {
    const label = N_MM[dimension].label
      .replace("MPa", "N/mm²")
      .replace("N", force.label)
      .replace("mm", length.label);
    return { label, scale: parseUnit(label).scale };
  };
}

/** In the units of `system`. With consistent units, only the columns that do not set those of the results. */
function restated(table, system) {
  const { units, named } = table;
  const from = units === CONSISTENT ? madeOf(named ?? N_MM) : (dimension) => units[dimension];
  const to = (dimension) =>
    units !== CONSISTENT || ["area", "inertia"].includes(dimension) ? system[dimension] : from(dimension);
  const [, ...rows] = mapNumbers(
    table,
    (value, { parameter: { dimension = "none" } }) => (value * from(dimension).scale) / to(dimension).scale,
  );
  return { rows, labels: table.about.map(({ parameter: { dimension = "none" } }) => to(dimension).label) };
}

const GREEK = [[/^psi/, "ψ"], [/^beta/, "β"], [/^delta_?/, "δ"], [/^fc$/, "f´c"], [/^indice/, "Índice"], [/cion$/, "ción"]]; // prettier-ignore

const spelled = (value, mark, group) =>
  value
    .toLocaleString("en-US", { maximumFractionDigits: 20, minimumFractionDigits: 1 })
    .replace(/[.,]/g, (sign) => (sign === "." ? mark : group));

const withBlanks = (blank) => (table) => {
  const empty = filled(table, blank);
  return [empty, ...mapCells(table, (cell) => (cell === "" ? blank : cell)), ...Array(2000).fill(empty)];
};

const FORMS = {
  "a title and empty rows above": (t) => [["Edificio A", ...filled(t, "").slice(1)], filled(t, ""), t.header, ...t.rows], // prettier-ignore
  "empty rows between": (t) => [t.header, ...t.rows.flatMap((row) => [filled(t, null), row])],
  "columns reversed, among others": (t) =>
    [t.header, ...t.rows].map((row, i) => [i ? "ok" : "Revisó", ...[...row].reverse()]),
  capitals: (t) => mapHeader(t, (text, { hasTwin }) => (hasTwin ? text : text.toUpperCase())),
  "lower case": (t) => mapHeader(t, (text, { hasTwin }) => (hasTwin ? text : text.toLowerCase())),
  "Greek, accents and primes": (t) =>
    mapHeader(t, (text) => GREEK.reduce((now, [plain, typed]) => now.replace(plain, typed), text)),
  "non-breaking spaces": (t) => mapHeader(t, (text) => `\u00a0${text.replace(/(?<=^.)/, "\u00a0")} `),
  "numbers as text": (t) => mapNumbers(t, (value) => `\u00a0${spelled(value, ".", ",")} `),
  "decimal commas": (t) => mapNumbers(t, (value) => spelled(value, ",", ".")),
  "thousands apart": (t) => mapNumbers(t, (value) => spelled(value, ",", "\u00a0")),
  "every cell as text": (t) =>
    mapCells(t, (cell, { parameter }) =>
      typeof cell === "number" && !parameter.isLabel ? cell.toExponential() : cell,
    ),
  "units in the headers": (t) => {
    const { rows, labels } = restated(t, US);
    return [t.header.map((text, i) => (labels[i] ? `${text} (${labels[i]})` : text)), ...rows];
  },
  "a row of units": (t) => {
    const { rows, labels } = restated(t, SI);
    return [t.header, ...(labels.some(Boolean) ? [labels] : []), ...rows];
  },
  "whole columns, blanks as null": withBlanks(null),
  'whole columns, blanks as ""': withBlanks(""),
  "whole columns, blanks as 0": withBlanks(0),
};

const asRange = (arg) => (Array.isArray(arg) ? arg : [[arg]]);

/** A column that names a row by its position counts the empty ones too. */
function withoutBlankRows(result) {
  const position = result[0].indexOf("subconjunto");
  return result
    .filter((row) => row.some((cell) => cell !== ""))
    .map((row) => row.filter((_, column) => column !== position));
}

/** What is 0 but for rounding differs between any two runs. */
function significant(result) {
  const largest = Math.max(...result.flat().map((cell) => (typeof cell === "number" ? Math.abs(cell) : 0)));
  return withoutBlankRows(result).map((row) =>
    row.map((cell) => (typeof cell === "number" && Math.abs(cell) < 1e-12 * largest ? 0 : cell)),
  );
}

test("the catalogue has functions that take tables", () => {
  expect(FUNCTIONS.map(([name]) => name)).toEqual(
    expect.arrayContaining(["COLUMNAS", "ENTREPISOS", "MARCO_FUERZAS"]),
  );
});

describe.each(FUNCTIONS)("%s", (name, declared) => {
  const parameters = Object.values(declared.parameters);
  let args, clean, tables;
  beforeAll(async () => {
    args = exampleArguments(declared);
    clean = await spill(name, ...args);
    const cases = new Cases(declared.parameters, args.map(asRange));
    const { unidades } = cases.read(0, 0);
    tables = args.map(
      (arg, i) =>
        parameters[i].columns &&
        Array.isArray(arg) &&
        takeApart(arg, parameters[i].columns, cases.units, unidades),
    );
  });
  const typed = (form) => spill(name, ...args.map((arg, i) => (tables[i] ? form(tables[i]) : arg)));

  test.each(Object.entries(FORMS))("gives the clean result with %s", async (_, form) => {
    expect(clean.flat().filter((cell) => cell instanceof HostError)).toEqual([]);
    expect(significant(await typed(form))).toEqual(nearly(significant(clean), 1e-7));
  });

  test("takes its words in any case and spacing", async () => {
    const loose = args.map((arg, i) =>
      /^(norma|unidades)$/.test(Object.keys(declared.parameters)[i])
        ? ` ${arg.toLowerCase().replace("-", " ")}`
        : arg,
    );
    expect(await spill(name, ...loose)).toEqual(clean);
  });

  test("refuses a column given twice, and a unit that it does not know", async () => {
    const twice = (t) =>
      [t.header, ...t.rows].map((row) => [...row, row[t.about.findIndex(({ key }) => key)]]);
    expect(await typed(twice)).toEqual([[invalid(/sirven ambas como/)]]);
    const unknown = (t) =>
      mapHeader(t, (text, { parameter }) => (holdsNumbers(parameter) ? `${text} (varas)` : text));
    expect(await typed(unknown)).toEqual([[invalid(/"varas" \(fila 1, columna \d+ del rango\)/)]]);
  });

  test("names the cell of a number that nothing settles", async () => {
    const unsettled = (t) => {
      const numeric = t.about.filter(({ parameter }) => holdsNumbers(parameter));
      const column = t.about.indexOf(numeric.find(({ parameter }) => !parameter.fallback) ?? numeric[0]);
      return [
        t.header,
        ...t.rows.map((row, r) => row.map((cell, c) => (r === 0 && c === column ? "1,200" : cell))),
      ];
    };
    const said = (await typed(unsettled)).flat().map((cell) => cell.message ?? cell);
    expect(said).toContainEqual(expect.stringMatching(/"1,200" \(fila 2, columna \d+ del rango\)/));
  });

  test("refuses more rows than a table may have", async () => {
    const long = (t) => [t.header, ...Array(MAX_TABLE_ROWS + 1).fill(t.rows[0] ?? filled(t, 1))];
    expect(await typed(long)).toEqual([[invalid(/250001 filas .* 250000/)]]);
  });

  test("has no header that stands for two keys, and no column whose unit cannot be stated", () => {
    for (const { columns } of parameters.filter((parameter) => parameter.columns)) {
      for (const names of namesOf(columns).values()) {
        const clashes = names.filter((a) => names.some((b) => a.key !== b.key && a.spelling === b.spelling));
        expect(clashes).toEqual([]);
      }
      const dimensions = Object.values(columns).map(({ dimension = "none" }) => dimension);
      expect(dimensions.filter((dimension) => !parseUnit(N_MM[dimension].label))).toEqual([]);
    }
  });
});
