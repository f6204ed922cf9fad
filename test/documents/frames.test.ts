// How the pane finds a frame, and the formulas that it writes.
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { DEFAULT_SETTINGS, loadFrame } from "../../documents/frames/loaded";
import { pictureOf } from "../../documents/frames/pictures";
import { regularFramePlan } from "../../documents/frames/regular-sheet";
import { prepareReport, REPORTS } from "../../documents/frames/result-sheets";
import { Problem, translator } from "../../functions/message";
import { cellAt } from "../../functions/boundary/address";
import { writeNewSheet } from "../../documents/workbook/new-sheet";
import { memoryWorkbook } from "../support/memory-workbook";

const t = translator("es");
const _ = null;

// A cantilever. Its loads go on after an empty row, and a table of reactions stands beside its nodes.
// prettier-ignore
const SHEET = [
  ["Voladizo"],
  ["nudo", "x", "y", "apoyo", _, "nudo", "Rx", "Ry", "M"],
  ["A", 0, 0, "empotrado", _, "A", 1, 2, 3],
  ["B", 0, 4],
  [],
  ["barra", "i", "j", "E", "A", "I", "Mp"],
  ["=1+1", "A", "B", 2e8, 0.01, 1e-4, 100],
  [],
  ["nudo", "Fx", "Fy"],
  ["B", 10, _],
  [],
  ["B", _, -500],
  [],
  ["Notas", "aparte"],
  ['=ESB.MARCO_COLAPSO(A2:D4,A6:G7,A9:C10,"desplome=0.002; orden=1")'],
].map((row) => row.map((cell) => (cell === "=1+1" ? { value: cell } : cell)));

const load = (rows, row = 0, column = 0) => loadFrame(memoryWorkbook(rows), cellAt("Hoja", row, column));

test("it finds the three tables of a sheet, across a gap and past other tables", async () => {
  const { source, frame } = await load(SHEET, 1, 6);
  expect(source.where).toBe("Hoja!A2:D4, A6:G7, A9:C12");
  expect(frame.loads).toHaveLength(2);
});

test("a selected formula gives its own ranges and options", async () => {
  const { source, frame, settings } = await load(SHEET, 14);
  expect([source.where, frame.loads.length]).toEqual(["Hoja!A15", 1]);
  expect(settings).toEqual({ lean: "0.002", combination: "", order: 1, rising: "all" });
});

test.each([
  [[["a", "b"]], /no tiene un marco/],
  [SHEET.slice(0, 8), /falta la tabla de cargas/],
  [SHEET.with(3, ["A", 0, 4]), /nudo "A": el nombre se repite/],
])("it says what is wrong with a sheet (%#)", async (rows, message) => {
  const problem = await load(rows).catch((error) => error);
  expect(t(problem.text, problem.values)).toMatch(message);
});

test("past buckling it still draws the first order, with the reason", async () => {
  const picture = await pictureOf(
    "shapes",
    await load(SHEET.with(11, ["B", _, -5000])),
    DEFAULT_SETTINGS,
    NEVER_CANCELLED,
  );
  expect(picture.first.stations[0].at(-1).ux).toBeNear((10 * 4 ** 3) / 6e4, 1e-9);
  expect(picture.second).toBeInstanceOf(Problem);
});

test("its formulas follow the sheet, and never carry a label of the user's as a formula", async () => {
  const workbook = memoryWorkbook(SHEET.slice(0, 12));
  const loaded = await loadFrame(workbook, cellAt("Hoja", 0, 0));
  const { plan } = await prepareReport(
    REPORTS.forces,
    loaded,
    { ...DEFAULT_SETTINGS, lean: "0,004" },
    "",
    t,
    NEVER_CANCELLED,
  );
  expect(plan.rows[1]).toEqual(["opciones", "desplome=0,004"]);
  expect(plan.rows[4][5]).toEqual({
    formula: `=ESB.MARCO_FUERZAS(IF('Hoja'!A2:D4="","",'Hoja'!A2:D4),IF('Hoja'!A6:G7="","",'Hoja'!A6:G7),IF('Hoja'!A9:C12="","",'Hoja'!A9:C12),$B$2)`,
  });
  expect(JSON.stringify(plan)).not.toContain("1+1");
});

test.each(Object.keys(REPORTS))(
  "on a new regular frame, the report %s calculates with no errors",
  async (name) => {
    const workbook = memoryWorkbook([]);
    const home = await writeNewSheet(workbook, regularFramePlan(t));
    const loaded = await loadFrame(await workbook.calculate(), cellAt(home, 0, 0));
    const choice = { norma: "ACI-318-19", unidades: "SI" }[REPORTS[name].needs];
    const { plan, areas } = await prepareReport(
      REPORTS[name],
      loaded,
      DEFAULT_SETTINGS,
      choice,
      t,
      NEVER_CANCELLED,
    );
    expect(plan.rows[4][0].formula).toMatch(/^=ESB\.MARCO_\w+\(ESB\.GENERAR_NUDOS\('Marco'!B3,/);
    const sheet = await writeNewSheet(workbook, plan);
    await workbook.calculate();
    for (const area of areas) {
      const { values } = await workbook.read({ ...area, sheet });
      expect(values.flat().filter((cell) => typeof cell === "object")).toEqual([]);
    }
  },
);

test.each([
  ["15; 25; 30", "5*3", /No se generó la tabla de cargas, en F15:.*laterales/],
  ["15", "alto", /No se generó la tabla de nudos, en A15:.*alturas/],
])("a generated table that fails gives its cause (%#)", async (lateral, heights, message) => {
  const workbook = memoryWorkbook([[]]);
  const plan = regularFramePlan(t);
  const rows = plan.rows.with(2, ["alturas", heights]).with(4, ["laterales", lateral]);
  const sheet = await writeNewSheet(workbook, { ...plan, rows });
  await workbook.calculate();
  const problem = await loadFrame(workbook, cellAt(sheet, 14, 0)).catch((error) => error);
  expect(t(problem.text, problem.values)).toMatch(message);
});
