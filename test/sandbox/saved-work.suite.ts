import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sampleBuilding, uploads } from "../../scripts/sample-building";
import {
  button,
  chooseBasis,
  describeInBrowser,
  eventually,
  openTab,
  paneShows,
  writeCheck,
} from "../support/browser";
import { excelFile } from "../support/excel-file";
import { xlsxOf } from "../support/exports";
import {
  expectShown,
  formulaOf,
  goTo,
  openSandbox,
  openWith,
  pasteSheet,
  pixelsOf,
  typeInto,
} from "../support/sandbox";

const press = (page, name) => page.locator("#bar").getByRole("button", { name, exact: true }).click();

async function choose(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Abrir…");
  await (await chooser).setFiles({ name: "obra.xlsx", mimeType: "application/zip", buffer });
}

async function replaceWith(page, buffer) {
  await choose(page, buffer);
  await press(page, "Reemplazar el libro");
  await page.getByText("Se abrió obra.xlsx.").waitFor();
}

/** All that a user sees of the workbook, and its settings. */
const everything = (page) =>
  page.evaluate(() => {
    const book = window.univerAPI.getActiveWorkbook();
    const sheets = book.getSheets().map((sheet) => {
      const range = sheet.getRange(0, 0, 70, Math.min(40, sheet.getMaxColumns()));
      const cells = [];
      const [shown, formulas] = [range.getDisplayValues(), range.getFormulas()];
      shown.forEach((line, r) =>
        line.forEach((text, c) => {
          const { bl, bg, cl, ht } = sheet
            .getSheet()
            .getComposedCellStyleByCellData(r, c, sheet.getSheet().getCellRaw(r, c));
          const list = sheet.getSheet().getCellRaw(r, c)?.custom?.["esbeltez.list"];
          const cell = [text, formulas[r][c], bl, bg?.rgb, cl?.rgb, ht, list];
          if (cell.some(Boolean)) cells.push(`${r},${c}: ${cell.map((part) => part || "").join("|")}`);
        }),
      );
      const { xSplit, ySplit } = sheet.getFreeze();
      return {
        name: sheet.getSheetName(),
        cells,
        frozen: [xSplit, ySplit],
        widths: shown[0].slice(0, 26).map((_, c) => Math.round(sheet.getColumnWidth(c))),
        rules: sheet.getConditionalFormattingRules().map(({ rule }) => rule.value),
      };
    });
    return { sheets, settings: book.getCustomMetadata() };
  });

describeInBrowser("saved work in the sandbox", (open) => {
  test("a saved file opens as the same live workbook, and only once the user agrees", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Mía & <tuya>", [
      ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
      [{ v: "=1+1", t: 1 }, 400, 400, 28, 5, 1, 800, 80, 100, 0.6],
      [{ v: "007", t: 1 }, 400, 400, 28, 5, 1, 900, 80, 100, 0.6],
    ]);
    await writeCheck(page);
    await press(page, "Guardar .xlsx");
    const notice = await page.getByRole("dialog", { name: "Guardar .xlsx" }).innerText();
    expect(notice).toMatch(/Fórmulas ESB: \d+[^]*datos del proyecto/);
    expect(notice).not.toMatch(/rechazaría/);
    const started = page.waitForEvent("download");
    await press(page, "Descargar con fórmulas");
    const file = readFileSync(await (await started).path());
    const before = await everything(page);
    expect(Object.keys(before.settings).length).toBeGreaterThan(0);

    await pasteSheet(page, "Posterior", [[1]]);
    await choose(page, file);
    await press(page, "Cancelar");
    expect((await everything(page)).sheets).toHaveLength(before.sheets.length + 1);

    await replaceWith(page, file);
    expect(await page.locator("#bar dialog").allInnerTexts()).toEqual([]);
    expect(await everything(page)).toEqual(before);
    await page.evaluate(() =>
      window.univerAPI.getActiveWorkbook().getSheetByName("Mía & <tuya>").getRange("G2").setValue(1),
    );
    await eventually(async () =>
      expect((await everything(page)).sheets.at(-1)).not.toEqual(before.sheets.at(-1)),
    );
  });

  test("Excel's file opens with its formulas, and what cannot be calculated shows no number", async () => {
    const page = await openSandbox(await open());
    await replaceWith(page, excelFile());
    const notice = await page.locator("#bar dialog").innerText();
    expect(notice).toContain("calcular: 4 (Ajena!G1, Ajena!G2, Ajena!E3, Ajena!G3)");
    expect(notice).toContain("archivo: 2 (Ajena!H3 ≠ 1.1, Ajena!I3 ≠ 2.2)");
    await press(page, "Cerrar");
    await expectShown(page, "A1:I4", [
      ["Pu", "", "", "", "", "6", "#N/A", "", ""],
      ["375", "2", "750", "376", "", "125", "#N/A", "", ""],
      ["562.5", "4", "1125", "", "#N/A", "562.5", "#N/A", "1.25", "2.5"],
      ["", "", "", "", "", "", "", "", ""],
    ]);
    expect(await formulaOf(page, "B2")).toBe("=ESB.DELTA_NS($A$2:$A$3,Pc)");
    await goTo(page, "G2");
    await page.getByText("=IFERROR(MACRO(A2),0) como en Excel. El archivo guardaba: 9").waitFor();
    await typeInto(page, "A3", "600");
    await expectShown(page, "F1", [["7"]]);
  });

  test("a building's sheets and an audit sheet come back with the same results", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Caso", [
      ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["C1", 400, 400, 28, 5, 1, 800, 80, 100, 0.6],
    ]);
    await writeCheck(page);
    await goTo(page, "E4");
    await openTab(page, "Auditoría");
    await button(page, "Escribir la hoja de auditoría").click();
    await paneShows(page, /Casos escritos en la hoja Auditoría/);
    await openTab(page, "Modelo");
    await page.locator(".import [type=file]").setInputFiles(uploads(sampleBuilding()));
    await chooseBasis(page, "ACI-318-05", "SI");
    await button(page, "Escribir el edificio").click();
    await paneShows(page, /Resultados: 36 columnas/);
    await press(page, "Guardar .xlsx");
    expect(await page.locator("#bar dialog").innerText()).not.toMatch(/rechazaría/);
    const started = page.waitForEvent("download");
    await press(page, "Descargar con fórmulas");
    const before = await everything(page);
    await replaceWith(page, readFileSync(await (await started).path()));
    expect(await page.locator("#bar dialog").allInnerTexts()).toEqual([]);
    expect(await everything(page)).toEqual(before);
  });

  test("a chart comes back with its data", async () => {
    const page = await openWith(
      await open(),
      JSON.parse(readFileSync(join(__dirname, "workbook-format-1.json"), "utf8")),
    );
    await press(page, "Guardar .xlsx");
    await page.getByText("Gráficas: 1. Excel no las recibe.").waitFor();
    const started = page.waitForEvent("download");
    await press(page, "Descargar con fórmulas");
    await replaceWith(page, readFileSync(await (await started).path()));
    await eventually(async () =>
      expect(await pixelsOf(page.locator(".sheet-chart canvas"), "#009e73")).toBeGreaterThan(20),
    );
  });

  test("the stored sample opens, live and with its project", async () => {
    const page = await openSandbox(await open());
    await replaceWith(page, readFileSync(join(__dirname, "saved-format-1.xlsx")));
    const { sheets, settings } = await everything(page);
    expect(sheets.flatMap(({ cells }) => cells).join()).toMatch(/=ESB\.COLUMNAS\([^]*\b115\.5/);
    expect(settings["esbeltez.project"]).toContain("ACI-318-19");
  });

  test("a file of values, as the first release saved them, can replace the workbook that it copies", async () => {
    const page = await openSandbox(await open());
    const name = (await everything(page)).sheets[0].name;
    await replaceWith(page, await xlsxOf([{ name, rows: [["=1+1", 2.5]] }]));
    await expectShown(page, "A1:B1", [["=1+1", "2.5"]]);
    expect((await everything(page)).sheets).toHaveLength(1);
  });
});
