import { button, describeInBrowser, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";
import { calculateFormulas } from "../support/fake-excel/calculate";
import { HostFault } from "../support/fake-excel/model";

const PANE = { viewport: { width: 350, height: 900 } };
const OWN_NAME = "Autoprueba de Esbeltez";

describeInBrowser("the self-check", (open) => {
  /** The user has a sheet of the very name that the self-check would take. */
  async function check(options, arrange = calculateFormulas) {
    const page = await open(PANE);
    const prepare = (book) => book.Worksheets.Add(OWN_NAME).fill("A1", [["mío", 7]]);
    const excel = await openInFakeExcel(page, { api: "1.12", prepare, ...options });
    const state = () => ({
      sheets: excel.book.Worksheets.items.map(({ Name, cells }) => [Name, [...cells]]),
      settings: [...excel.book.settings],
      selected: excel.book.selected.address,
    });
    const before = structuredClone(state());
    await arrange(excel, undefined, page);
    await openTab(page, "Autoprueba");
    await button(page, "Hacer la autoprueba").click();
    const report = await page.getByRole("textbox", { name: "Para un reporte de error" }).inputValue();
    const ids = (outcome) =>
      [...report.matchAll(new RegExp(`^\\[${outcome}\\] (\\w+)`, "gm"))].map(([, id]) => id);
    return {
      page,
      report,
      before,
      after: state(),
      failed: ids("Falló"),
      untried: ids("Sin probar"),
      passed: ids("Pasó"),
    };
  }

  test.each([
    ["windows", "PC", ["blanks"]],
    ["mac", "Mac", ["errorInSpill", "blanks"]],
    ["web", "OfficeOnline", ["largeRange"]],
  ])("finds the quirks of %s, and leaves the workbook as it was", async (profile, platform, quirks) => {
    const { report, before, after, failed, untried, passed } = await check({ profile });
    expect(failed).toEqual(quirks);
    expect(untried).toEqual(["delivery", "reopening"]);
    expect(passed).toHaveLength(27 - quirks.length);
    expect(report).toMatch(new RegExp(`^Excel ${platform} .*ExcelApi 1\\.12, es-ES$`, "m"));
    expect(after).toEqual(before);
  });

  test("finds translated errors, an old Excel, a missing worker and a refused chart", async () => {
    const { failed, before, after, report } = await check({ api: "1.9" }, async (excel, _, page) => {
      calculateFormulas(excel, { errorNames: { "#VALUE!": "#¡VALOR!" } });
      await page.route("**/worker.js*", (route) => route.abort());
      const { Add } = excel.book.Worksheets;
      excel.book.Worksheets.Add = (name) => {
        const sheet = Add(name);
        sheet.Charts.Add = () => {
          throw new HostFault("GeneralException", "No charts today.");
        };
        return sheet;
      };
    });
    expect(failed).toEqual(["spillExtent", "errorNames", "workers", "chart"]);
    expect(report).toContain("No charts today.");
    expect(after).toEqual(before);
  });

  test("without the functions it claims nothing of them, and it names a sheet that it could not remove", async () => {
    const { page, failed, passed } = await check({}, ({ book }) => {
      book.onFormula = (sheet, _row, _column, cell) => {
        Object.assign(cell, { value: "#NAME?", isError: true });
        sheet.Delete = () => {
          throw new HostFault("AccessDenied", "The workbook is protected.");
        };
      };
    });
    expect(failed).toEqual(["functions"]);
    expect(passed).toEqual(["text", "manyCells", "workers", "chart"]);
    await paneShows(page, /No se pudo quitar la hoja Autoprueba de Esbeltez \(2\)/);
  });
});
