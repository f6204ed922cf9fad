// The sheet of formulas by step, recalculated by LibreOffice beside the add-in's results, as written and after edits.
import fc from "fast-check";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { sourceOf } from "../../documents/codes/source";
import { HEADER_ROW } from "../../documents/codes/steps/sheet";
import { survey } from "../../documents/codes/survey";
import { writeCheck } from "../../documents/codes/write";
import { translator } from "../../functions/message";
import { ALL_CODES, rowsFor, optionsFor, tableOf } from "../support/code-tables";
import { columnTable } from "../support/column-tables";
import { records } from "../support/functions";
import { describeInLibreOffice, recalculate } from "../support/libreoffice";
import { memoryWorkbook } from "../support/memory-workbook";
import { POLYGON_CHECKS, POLYGON_TABLE, POLYGON_TABLE_EDITED } from "../support/polygon-table";

const SEED = Number(process.env.FC_SEED ?? 2004);
const ROWS = Number(process.env.AUDIT_ROWS ?? 12);
const DATA = "D'{x}";
const [VALID, REWRITE] = ["steps still apply", "!! WRITE THE SHEET AGAIN"];

const placed = (grid) => ({ sheet: DATA, row: 0, column: 0, rows: grid.length, columns: grid[0].length });
const asTyped = (grid) => grid.map((row) => row.map((value) => ({ value })));

/** The sheets that the view writes for `table`, once that has been changed into `edited`. */
async function sheetsOf({ table, edited = table, code, units = "SI", options = "", typeOver }) {
  const workbook = memoryWorkbook([], "A1", { sheets: { [DATA]: asTyped(table) } });
  const choices = { code, units, options: Object.fromEntries(options ? [options.split("=")] : []) };
  await writeCheck(
    workbook,
    await survey(sourceOf(placed(table), table), choices, NEVER_CANCELLED),
    "steps",
    translator("en"),
  );
  await workbook.write(placed(edited), edited);
  await workbook.calculate();
  const sheets = {};
  for (const name of (await workbook.sheetNames()).slice(1)) {
    const { values, formulas } = await workbook.read(await workbook.usedArea(name));
    // The add-in's results go in as plain values.
    sheets[name] = {
      values,
      formulas: formulas.map((line) => line.map((text) => (name === "Steps" ? text : ""))),
    };
  }
  if (typeOver) {
    const [row, column] = [HEADER_ROW + 1, sheets.Steps.values[HEADER_ROW].indexOf(typeOver[0])];
    [sheets.Steps.values[row][column], sheets.Steps.formulas[row][column]] = [typeOver[1], ""];
  }
  return sheets;
}

/** Many scenes in one workbook, each with its sheets renamed. */
async function stepSheets(scenes) {
  const book = {};
  for (const [index, scene] of scenes.entries()) {
    for (const [name, { values, formulas }] of Object.entries(await sheetsOf(scene))) {
      const renamed = formulas.map((line) =>
        line.map((text) =>
          text.replace(/'(?=(?:D''\{x\}|Step check|Step values|Combinations)'!)/g, `'${index} `),
        ),
      );
      book[`${index} ${name}`] = { values, formulas: renamed };
    }
  }
  const sheets = await recalculate(book);
  return scenes.map((_, index) => {
    const grid = sheets[`${index} Steps`];
    return {
      banner: grid[0][0],
      rows: records(grid.slice(HEADER_ROW)),
      formulas: records(book[`${index} Steps`].formulas.slice(HEADER_ROW).with(0, grid[HEADER_ROW])),
    };
  });
}

const resultsOf = ({ table, edited = table, code, units = "SI", options = "" }) =>
  records(findFunction("COLUMNAS").call([edited, [[code]], [[units]], [[options]]]));

/** The columns of COLUMNAS, and the steps that give them. */
const SAME = { relacion: "relacion", MR: "MR", Mc: "Mc", Mcy: "Mc,y", Pc: "Pc", Pcy: "Pc,y", EI: "EI" };

/** Each cell is that of COLUMNAS, or is no number. A row with no answer keeps its steps up to the reason. */
function expectNoDisagreement(steps, whole) {
  expect([steps.id ?? "", steps.estado ?? ""]).toEqual([whole.id, whole.estado]);
  const hasAnswer = whole.Mc !== "";
  for (const [header, name] of Object.entries(SAME)) {
    if (typeof steps[name] !== "number" || !(header in whole) || !(hasAnswer || /^(M|rel)/.test(name)))
      continue;
    expect([whole.id, name, steps[name]]).toEqual([
      whole.id,
      name,
      expect.closeTo(whole[header] === "" ? NaN : whole[header], 6),
    ]);
  }
}

const RANDOM = ALL_CODES.map((code, index) => {
  const sample = (arbitrary, numRuns) =>
    fc.sample(arbitrary, { numRuns, seed: SEED + index, unbiased: true });
  const table = tableOf(...sample(rowsFor(code), ROWS).map(({ row }, at) => ({ ...row, id: `C${at}` })));
  // One cell of each row, filled or blank, takes another row's value, a multiple of its own, 0, a word or a blank.
  const edits = sample(fc.tuple(fc.nat(table[0].length - 2), fc.nat(ROWS - 1), fc.nat(6)), ROWS);
  const edited = table.map((row, at) => {
    if (at === 0) return row;
    const [offset, from, kind] = edits[at - 1];
    const column = offset + 1;
    const others = table
      .slice(1)
      .map((cells) => cells[column])
      .filter((cell) => cell !== null);
    const other = others[from % others.length];
    const own = typeof row[column] === "number" ? row[column] : undefined;
    return row.with(column, [other, other, own * 1.05 || other, own * -3 || other, 0, "x", null][kind]);
  });
  return { code, options: sample(optionsFor(code), 1)[0], table, edited };
});

const rect = (Asp) => `RECT; b=400; h=400; rec=60; As=2000; Asp=${Asp}; fc=28; fy=420; unidades=SI`;
const ROW = { id: "C", seccion: rect(2000), lu: 3, k: 1, Pu: 300, M1: -180, M2: -180, betad: 0.6, Ec: null };
const SWAY = { ...ROW, M1: 10, M2: -10, M1s: 100, M2s: -100, indice: 0.1 };
const changed = (row, change) => ({
  code: "ACI-318-19",
  table: tableOf(row),
  edited: tableOf({ ...row, ...change }),
});

const CHOSEN = {
  lessSteel: changed(ROW, { seccion: rect(800) }),
  round: changed(ROW, { seccion: "CIRC; D=400; rec=60; n=8; barra=314; fc=28; fy=420; unidades=SI" }),
  noIndex: changed(SWAY, { indice: 0 }),
  filled: changed({ ...ROW, lu: 5 }, { Ec: 12_000 }),
  heavier: changed(ROW, { Pu: 330 }),
  cleared: {
    code: "ACI-318-19",
    table: tableOf(ROW, ROW),
    edited: tableOf(ROW, ROW).with(
      2,
      Object.keys(ROW).map(() => null),
    ),
  },
  retitled: { ...changed(ROW, {}), edited: tableOf(ROW).with(0, Object.keys(ROW).with(2, "lu (ft)")) },
  typedOver: { ...changed({ ...ROW, lu: 5, Pu: 1500 }, {}), typeOver: ["Pc", 1e6] },
  metric: { code: "NTC-2004", units: "MKS", table: columnTable(10, "MKS", SEED) },
  inchPound: { code: "ACI-318-19", units: "US", table: columnTable(10, "US", SEED) },
  typed: {
    code: "NTC-2004",
    units: "MKS",
    table: [
      ["id", "b", "h", "fc", "lu (cm)", "psiA", "psiB", "Pu (kgf)", "M1", "M2", "betad"],
      ["=1+1", 40, 40, 250, 500, "1,5", "empotrado", "90.000", "8,5", 10, 0.6],
      Array(11).fill(null),
      ["C3", 40, 40, 250, null, 1, 1, 5000, 8, 10, 0.6],
    ],
  },
};

describeInLibreOffice("the sheet of formulas by step", () => {
  let written, edited, chosen;
  beforeAll(async () => {
    const scenes = [
      ...RANDOM.map((scene) => ({ ...scene, edited: undefined })),
      ...RANDOM,
      ...Object.values(CHOSEN),
    ];
    const sheets = await stepSheets(scenes);
    [written, edited] = [sheets.splice(0, RANDOM.length), sheets.splice(0, RANDOM.length)];
    chosen = Object.fromEntries(Object.keys(CHOSEN).map((name, index) => [name, sheets[index]]));
  }, 600_000);

  function expectWhole({ banner, rows }, scene) {
    const results = resultsOf({ ...scene, edited: undefined });
    expect(results.filter(({ Pc, Mc }) => Pc !== "" || Mc !== "").length).toBeGreaterThan(0);
    results.forEach((whole, row) => {
      expectNoDisagreement(rows[row], whole);
      expect([whole.id, rows[row].control ?? ""]).toEqual([whole.id, whole.estado && VALID]);
      if (whole.Mc !== "") expect([whole.id, rows[row].Mc]).toEqual([whole.id, expect.closeTo(whole.Mc, 6)]);
    });
    expect(banner).toMatch(/^The steps still apply/);
  }

  describe.each(RANDOM.map((scene, index) => [scene.code, scene, index]))("under %s", (_, scene, index) => {
    test("gives the numbers of COLUMNAS, and works each design moment from earlier cells", () => {
      expectWhole(written[index], scene);
      const moments = written[index].formulas.map(({ Mc }) => Mc).filter(Boolean);
      expect(moments.filter((text) => !/^=IF\(ABS\(.*[(,*][A-Z]+\d+/.test(text))).toEqual([]);
    });

    test("after any one edit of a row agrees with COLUMNAS or shows an error", () => {
      resultsOf(scene).forEach((whole, row) => expectNoDisagreement(edited[index].rows[row], whole));
      const controls = edited[index].rows.map(({ control }) => control);
      expect(controls).toEqual(expect.arrayContaining([VALID, REWRITE]));
      expect(edited[index].banner).toBe(REWRITE);
    });
  });

  test.each(["metric", "inchPound", "typed"])("holds in other units and with a table as typed: %s", (name) =>
    expectWhole(chosen[name], CHOSEN[name]),
  );

  // With 800 mm² in tension, φMn is near 0.9·(800·420·0.30 + 333·0.17·1000) kN·mm = 140 kN·m, under the 180 applied.
  test.each([
    ["lessSteel", "no cumple"],
    ["round", "no cumple"],
    ["noIndex", "incompleta"],
  ])("takes the verdict of COLUMNAS after the edit %s", (name, estado) => {
    expect(resultsOf({ ...CHOSEN[name], edited: undefined })[0].estado).toBe("cumple");
    expect(chosen[name].rows[0].estado).toBe(estado);
    expectNoDisagreement(chosen[name].rows[0], resultsOf(CHOSEN[name])[0]);
  });

  test("follows an edit that keeps a row on its path", () => {
    expect(chosen.heavier.rows[0]).toMatchObject({ Pu: 330, control: VALID, Mc: expect.any(Number) });
  });

  test.each(["filled", "retitled", "typedOver"])(
    "has no design moment once a step stops applying: %s",
    (name) => {
      const [row] = chosen[name].rows;
      expect([row.control, chosen[name].banner, row.estado]).toEqual([
        REWRITE,
        REWRITE,
        resultsOf(CHOSEN[name])[0].estado,
      ]);
      expect(row.Mc).not.toEqual(expect.any(Number));
    },
  );

  test("shows no verdict and no ratio for a row that was cleared", () => {
    const { estado, relacion } = chosen.cleared.rows[1];
    expect([estado ?? "", relacion ?? ""]).toEqual(["", ""]);
  });
});

// By ACI 318-19: Ec = 23,500 MPa, EI = 12,533 kN·m², Pc = 4948 kN, Cm = 0.92, δns = 1.2594.
test("COLUMNAS_PASOS gives the named steps of each row, up to the reason for one with no answer", () => {
  const sound = { id: "C1", b: 400, h: 400, fc: 25, lu: 5, k: 1, Pu: 1000, M1: 80, M2: 100, betad: 0.6 };
  const table = tableOf(sound, { ...sound, Pu: 4000 }, { ...sound, lu: undefined });
  const call = (names) => findFunction("COLUMNAS_PASOS").call([table, [["ACI-318-19"]], [["SI"]], names]);
  const Pc = expect.closeTo(4948, 0);
  expect(call([["Pc", "M2 < M2,min", "Mc", "ψA"]]).map((row) => row.slice(1, -1))).toEqual([
    ["Pc", "M2 < M2,min", "Mc", "ψA", "estado"],
    [Pc, "no", expect.closeTo(125.94, 1), "", "calculada"],
    [Pc, "sí", "", "", "inestable"],
    ["", "", "", "", "incompleta"],
  ]);
  expect(call([["Pc", 3]])[0][0].message.en).toMatch(/^pasos = .* is not valid/);
});

describeInLibreOffice("polygons and metodo=general in the sheet of formulas by step", () => {
  const scenes = POLYGON_CHECKS.map(([code, options]) => ({ code, options, table: POLYGON_TABLE }));
  const edits = scenes.map((scene) => ({ ...scene, edited: POLYGON_TABLE_EDITED }));
  let sheets;
  beforeAll(async () => void (sheets = await stepSheets([...scenes, ...edits])), 600_000);

  test.each(scenes.map((scene, index) => ({ ...scene, index })))("$code $options", ({ index }) => {
    const results = resultsOf(scenes[index]);
    expect(results.filter(({ relacion }) => relacion !== "").length).toBeGreaterThan(3);
    results.forEach((whole, row) => {
      const steps = sheets[index].rows[row];
      expectNoDisagreement(steps, whole);
      expect([whole.id, steps.control]).toEqual([whole.id, VALID]);
      if (whole.relacion !== "") expect(steps.relacion).toBeNear(whole.relacion, 1e-6);
    });
    resultsOf(edits[index]).forEach((whole, row) =>
      expectNoDisagreement(sheets[scenes.length + index].rows[row], whole),
    );
  });
});
