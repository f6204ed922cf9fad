// Audit sheets, recalculated by a spreadsheet that has never seen the add-in.
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { COLUMN_CODES, STOREY_CODES } from "../../src/codes/editions";
import { chosenCases } from "../../documents/audit/chosen";
import { writeAuditSheet } from "../../documents/audit/sheet/audit-sheet";
import { indexOf } from "../../documents/audit/sheet/layout";
import { ALARM, ALARMS, TEXTS } from "../../documents/audit/sheet/texts";
import { statusOf } from "../../documents/audit/status";
import { translator } from "../../functions/message";
import { parseReference } from "../../functions/boundary/address";
import { TUBE_CODES } from "../support/code-tables";
import { columnTable, HOSTILE_LABELS, withFormula } from "../support/column-tables";
import { records } from "../support/functions";
import { describeInLibreOffice, recalculate } from "../support/libreoffice";
import { memoryWorkbook } from "../support/memory-workbook";
import { POLYGON_CHECKS, POLYGON_TABLE, POLYGON_TABLE_EDITED } from "../support/polygon-table";

const t = translator("en");
const ignore = () => undefined;
const SEED = Number(process.env.FC_SEED ?? 2004);
const ROWS = Number(process.env.AUDIT_ROWS ?? 14);

const COLUMN_KEYS = ["step", "symbol", "formula", "value", "shown", "check", "written", "clause"];
const named = (rows) =>
  rows.map((row) => Object.fromEntries(COLUMN_KEYS.map((key) => [key, row[indexOf(key)] ?? ""])));

/** The lines under "Summary", and the rows of each case. */
function partsOf(grid) {
  const rows = named(grid);
  const first = rows.findIndex(({ step }) => step === t(TEXTS.summary)) + 1;
  const summary = rows.slice(first, first + rows.slice(first).findIndex(({ step }) => step === ""));
  const heads = rows.flatMap(({ step }, index) => (step === t(TEXTS.step) ? index - 1 : []));
  return { rows, summary, blocks: heads.map((head, i) => rows.slice(head, heads[i + 1])) };
}

async function audited(name, rows, selected = "T1") {
  const workbook = await memoryWorkbook([], "A1", { sheets: { [name]: rows } }).calculate();
  await workbook.select(parseReference(selected, name));
  const message = await writeAuditSheet(
    await chosenCases(workbook, NEVER_CANCELLED, ignore),
    workbook,
    t,
    ignore,
  );
  const contents = async (sheet) => workbook.read(await workbook.usedArea(sheet));
  return { workbook, message, data: await contents(name), audit: await contents(message.values.sheet) };
}

/** The add-in's results as plain values, which is how the audit sheet sees a working add-in. */
const withAddIn = ({ values, formulas }) => ({
  values,
  formulas: formulas.map((line) => line.map(() => "")),
});

/** The formula stays, and nothing answers it. */
const withoutAddIn = ({ formulas }, table) => ({
  values: formulas.map((line, r) => line.map((_, c) => table[r]?.[c] ?? null)),
  formulas,
});

const VARIANTS = [
  ...COLUMN_CODES.map(({ name }) => [name, ""]),
  ["ACI-318-19", "EI=detallada; biaxial=bresler; cm_minimo=real"],
  ["ACI-318-05", "EI=acero; despreciar=no"],
  ["NTC-2004", "biaxial=bresler"],
  ["EC2", "metodo=curvatura"],
  ["NSR-10", "salida=resumen; relacion=radial"],
  ["NTC-2017", "ejes=1; cuantia=no; clase=1"],
  ["AISC-360-22", "metodo=directo; esquinas=rectas"],
].map(([code, options], index) => {
  const units = ["MKS", "SI", "US"][index % 3];
  const table = columnTable(ROWS, units, SEED + index, TUBE_CODES.includes(code));
  // One input of each row changes, by a little or by a lot.
  const edited = table.map((row, r) => {
    const column = table[0].indexOf(
      ["Pu", "M2", "lu", "betad", "M1", "h", "indice", "psiA"][(r + index) % 8],
    );
    return row.map((cell, c) =>
      r > 0 && c === column && typeof cell === "number" ? cell * (r % 3 ? 1.02 : 0.4) : cell,
    );
  });
  // One cell of each row takes any other value: another row's, a blank, or one out of range.
  const retyped = table.map((row, r) => {
    const column = 1 + ((7 * r + index) % (row.length - 1));
    const others = [table[1 + (r % ROWS)][column], null, 0, -1, 1.1];
    return r > 0 ? row.with(column, others[(r + index) % others.length]) : row;
  });
  const results = (rows) => records(findFunction("COLUMNAS").call([rows, [[code]], [[units]], [[options]]]));
  return {
    title: `${code} ${units} ${options}`,
    name: `Datos d'${index}`,
    code,
    units,
    options,
    table,
    edited,
    retyped,
    results,
  };
});

const STOREYS = [
  ["id", "P", "deriva", "V", "h"],
  ...[0.2, 0.72, 1.3, 2.4].map((drift, i) => [i + 1, 12493, drift, 363, 240]),
];

/** γz is a whole building's, whose loads grow downwards. */
const storeysFor = (code) =>
  code === "NBR-6118" ? STOREYS.map((row, i) => (i > 0 ? row.with(1, 4000 * i) : row)) : STOREYS;

const governing = ({ relacion, Mc }) => (typeof relacion === "number" ? relacion : Mc);

describeInLibreOffice("audit sheets in LibreOffice", () => {
  const books = {};
  const written = new Map();
  beforeAll(async () => {
    const sheets = { present: {}, absent: {}, edited: {}, live: {} };
    for (const { name, code, units, options, table, edited, retyped } of VARIANTS) {
      const { data, audit } = await audited(name, withFormula(table, code, units, options));
      written.set(name, audit);
      Object.assign(sheets.present, { [name]: withAddIn(data), [`A ${name}`]: audit });
      Object.assign(sheets.absent, { [name]: withoutAddIn(data, table), [`A ${name}`]: audit });
      Object.assign(sheets.edited, { [name]: withoutAddIn(data, edited), [`A ${name}`]: audit });
      const now = await memoryWorkbook(withFormula(retyped, code, units, options)).calculate();
      Object.assign(sheets.live, {
        [name]: withAddIn(await now.read(await now.usedArea("Hoja"))),
        [`A ${name}`]: audit,
      });
    }
    for (const { name } of STOREY_CODES) {
      const [headers, ...rows] = storeysFor(name);
      const { data, audit } = await audited(
        name,
        [[...headers, null, `=ESB.ENTREPISOS(A1:E5,"${name}")`], ...rows],
        "G1",
      );
      Object.assign(sheets.present, { [name]: withAddIn(data), [`A ${name}`]: audit });
    }

    // The add-in's cell is off in its ninth digit, and the code is chosen in a cell that has changed since.
    const example = findFunction("COLUMNAS").example.args[0];
    for (const [name, row, column, change] of [
      ["Wrong", 1, 22, (Mc) => Mc * (1 + 1e-8)],
      ["Recoded", 0, 11, () => "NSR-10"],
      ["Retitled", 0, 4, () => "lu (ft)"],
      ["Refused", 1, 23, () => "incompleta"],
    ]) {
      const { data, audit } = await audited(
        name,
        [[...example[0], null, "ACI-318-19", '=ESB.COLUMNAS(A1:J2,L1,"SI")'], example[1]],
        "M2",
      );
      data.values[row][column] = change(data.values[row][column]);
      Object.assign(sheets.present, { [name]: withAddIn(data), [`A ${name}`]: audit });
    }
    for (const [scene, book] of Object.entries(sheets)) books[scene] = await recalculate(book);
  }, 600_000);

  describe.each(VARIANTS)("$title", ({ name, table, edited, retyped, results }) => {
    const byId = (rows) => new Map(results(rows).map((row) => [String(row.id), row]));

    test.each([
      ["present", TEXTS.agrees],
      ["absent", TEXTS.agreesStored],
    ])("agrees with the core to 1e-9 when the add-in is %s", (scene, verdict) => {
      const { rows, summary } = partsOf(books[scene][`A ${name}`]);
      expect(rows.filter(({ check }) => check.startsWith(ALARM))).toEqual([]);
      const answered = [...byId(table)].filter(([, row]) => row.Mc !== "");
      expect(answered.length).toBeGreaterThan(ROWS / 4);
      for (const [id, row] of answered) {
        const line = summary.find(({ step }) => step === id);
        expect(line.value).toBeNear(governing(row), 1e-9);
        expect(line.check).toBe(t(verdict));
      }
    });

    test("works every step itself, and tests each number found by iteration", () => {
      const { formulas, values } = written.get(name);
      expect(formulas.flat().join()).not.toMatch(/ESB\./);
      const fixed = named(values).filter(
        ({ check }, row) =>
          check === t(TEXTS.fixed) || formulas[row][indexOf("check")].includes(t(ALARMS.stale)),
      );
      expect(
        fixed.filter(({ symbol, check }) => !/^(c|hn|u|θ|λ|t)(,|$)/.test(symbol) || check !== t(TEXTS.fixed)),
      ).toEqual([]);
    });

    test("after any edit shows the add-in's verdict and number, or neither", () => {
      const now = byId(retyped);
      for (const { step, formula: status, value } of partsOf(books.live[`A ${name}`]).summary) {
        const row = now.get(step);
        if (status !== "")
          expect([step, status]).toEqual([step, statusOf({ headers: ["estado"], shown: [row.estado] }, t)]);
        if (typeof value === "number")
          expect([step, value]).toEqual([step, expect.closeTo(Number(governing(row) || NaN), 7)]);
      }
    });

    test("after an edit gives the core's new result, or says that it cannot", () => {
      const { summary } = partsOf(books.edited[`A ${name}`]);
      const now = byId(edited);
      for (const { step, formula: status, value, check } of summary) {
        if (/^(passes|fails)$/.test(status))
          expect(status === "passes").toBe(now.get(step).estado === "cumple");
        if (typeof value === "number")
          expect([step, value]).toEqual([step, expect.closeTo(governing(now.get(step)), 7)]);
        else if (value === t(TEXTS.void)) expect(check).toBe(t(ALARMS.rewrite));
        else if (!check.startsWith(ALARM)) expect([step, now.get(step).Mc]).toEqual([step, ""]);
      }
    });
  });

  test("the edits raised each alarm, and elsewhere gave new results", () => {
    const sheets = VARIANTS.map(({ name }) => partsOf(books.edited[`A ${name}`]));
    const checks = sheets.flatMap(({ rows }) => rows.map(({ check }) => check));
    for (const text of [ALARMS.flipped, ALARMS.residual, ALARMS.unconfirmed, TEXTS.notCompared])
      expect(checks).toContain(t(text));
    expect(sheets.map(({ rows }) => rows[0].check)).toContain(t(ALARMS.rewrite));
  });

  test("labels stay text", () => {
    const labels = VARIANTS.flatMap(({ name }) =>
      partsOf(books.absent[`A ${name}`]).blocks.map(([head]) => head.step),
    );
    expect(labels).toEqual(expect.arrayContaining(HOSTILE_LABELS));
  });

  test.each(STOREY_CODES)("storeys under $name agree", ({ name }) => {
    const { rows, summary } = partsOf(books.present[`A ${name}`]);
    expect(rows.filter(({ check }) => check.startsWith(ALARM))).toEqual([]);
    expect(/behaviour factor/.test(rows[2].step)).toBe(/^(NTC|EC8|E060)/.test(name));
    expect(summary[1].check).toBe(t(TEXTS.agrees));
    const γz = 1 / (1 - (4000 * (0.2 + 2 * 0.72 + 3 * 1.3 + 4 * 2.4)) / (4 * 363 * 240));
    const own = 1 / (1 - (12493 * 0.72) / (363 * 240) / (name === "AISC-360-22" ? 0.85 : 1));
    expect(summary[1].value).toBeNear(name === "NBR-6118" ? 0.95 * γz : own, 1e-9);
  });

  test("a wrong value from the add-in, another status, code or header raises an alarm", () => {
    expect(partsOf(books.present["A Wrong"]).summary).toMatchObject([{ check: t(ALARMS.differs) }]);
    for (const name of ["Wrong", "Retitled", "Refused"])
      expect(partsOf(books.present[`A ${name}`]).summary).toMatchObject([
        { formula: "", value: t(TEXTS.void) },
      ]);
    expect(partsOf(books.present["A Recoded"]).summary).toMatchObject([
      { value: t(TEXTS.void), check: t(ALARMS.rewrite) },
    ]);
  });
});

describe("an audit sheet", () => {
  const [HEADERS, C1] = findFunction("COLUMNAS").example.args[0];
  const sheetOf = (name, ...rows) => [[...HEADERS, null, `=ESB.${name}(A:J,"ACI-318-19","SI")`], ...rows];
  const linkOf = ({ values, formulas }, symbol) =>
    formulas[values.findIndex((row) => row[indexOf("symbol")] === symbol)][indexOf("value")];

  test("of COLUMNAS_RIGE is linked to the governing combination's row", async () => {
    const { audit } = await audited(
      "D",
      sheetOf("COLUMNAS_RIGE", C1, C1.with(6, 1100), C1.with(6, 900)),
      "L2",
    );
    expect(linkOf(audit, "Pu")).toContain("'D'!G3*1000");
  });

  test("follows the unit in a header", async () => {
    const rows = sheetOf("COLUMNAS", C1.with(4, 500));
    rows[0][4] = "lu (cm)";
    expect(linkOf((await audited("D", rows, "L2")).audit, "lu")).toContain("'D'!E2*10,");
  });

  test("leaves out blank rows, and says how many had invalid inputs", async () => {
    const { message } = await audited("D", sheetOf("COLUMNAS", C1, [], C1.with(1, -4), C1), "L1");
    expect(message).toMatchObject({ values: { count: 2, skipped: 1 }, warns: true });
  });

  test.each([
    [[[1]], "A1", /no ESB results/],
    [[["=ESB.DELTA_S(0.1)"]], "A1", /Select rows/],
    [sheetOf("COLUMNAS", C1.with(1, -4)), "L2", /invalid inputs/],
  ])("is refused, and no sheet is added: %#", (rows, cell, message) =>
    expect(audited("D", rows, cell)).rejects.toThrow(message),
  );

  test("is refused while the results are older than their inputs", async () => {
    const workbook = await memoryWorkbook(sheetOf("COLUMNAS", C1), "L2").calculate();
    await workbook.write(parseReference("G2", "Hoja"), [[1001]]);
    await expect(chosenCases(workbook, NEVER_CANCELLED, ignore)).rejects.toThrow(/Recalculate/);
  });
});

describeInLibreOffice("polygons and metodo=general in audit sheets", () => {
  const books = {};
  beforeAll(async () => {
    const sheets = { present: {}, edited: {} };
    for (const [index, [code, options]] of POLYGON_CHECKS.entries()) {
      const name = `P${index}x`;
      const [headers, ...rows] = POLYGON_TABLE;
      const call = `=ESB.COLUMNAS(A1:J${POLYGON_TABLE.length},"${code}","SI","${options}")`;
      const { data, audit } = await audited(name, [[...headers, null, call], ...rows], "L1");
      Object.assign(sheets.present, { [name]: withAddIn(data), [`A${index}x`]: audit });
      Object.assign(sheets.edited, {
        [name]: withoutAddIn(data, POLYGON_TABLE_EDITED),
        [`A${index}x`]: audit,
      });
    }
    for (const [scene, book] of Object.entries(sheets)) books[scene] = await recalculate(book);
  }, 600_000);

  describe.each(POLYGON_CHECKS.map((check, index) => [...check, index]))("%s %s", (code, options, index) => {
    const results = (rows) => records(findFunction("COLUMNAS").call([rows, [[code]], [["SI"]], [[options]]]));
    const lineOf = (scene, id) => partsOf(books[scene][`A${index}x`]).summary.find(({ step }) => step === id);

    test("agrees with COLUMNAS", () => {
      expect(
        partsOf(books.present[`A${index}x`]).rows.filter(({ check }) => check.startsWith(ALARM)),
      ).toEqual([]);
      const answered = results(POLYGON_TABLE).filter(({ relacion }) => relacion !== "");
      expect(answered.length).toBeGreaterThan(3);
      for (const { id, relacion } of answered) expect(lineOf("present", id).value).toBeNear(relacion, 1e-9);
    });

    test("after an edit with no add-in gives the new result, or no number", () => {
      for (const { id, relacion } of results(POLYGON_TABLE_EDITED)) {
        const { value } = lineOf("edited", id);
        if (typeof value === "number") expect([id, value]).toEqual([id, expect.closeTo(relacion || NaN, 7)]);
      }
    });
  });
});
