import { button, describeInBrowser, eventually, paneShows, writeCheck } from "../support/browser";
import { xlsxOf } from "../support/exports";
import { PLAIN, VALUE_MERGED } from "../support/merged-tables";
import { expectShown, openSandbox, pasteSheet } from "../support/sandbox";

describeInBrowser("merged cells in the sandbox", (open) => {
  test("the formulas give what the plain table gives, and an opened file is filled in", async () => {
    const page = await openSandbox(await open());
    const results = () =>
      eventually(async () => {
        const values = await page.evaluate(() =>
          window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("A3:AD5").getValues(),
        );
        expect(values[2][0]).toBe("C2");
        expect(values[0]).toContain("estado");
        return values;
      });
    await pasteSheet(page, "Llana", PLAIN);
    await writeCheck(page);
    const expected = await results();
    await pasteSheet(page, "Combinada", VALUE_MERGED.rows);
    await page.evaluate(() => {
      const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
      sheet.getRange("M2:M3").merge();
      sheet.getRange("A1").activate();
    });
    await button(page, "Leer la selección").click();
    await paneShows(page, /Combinada/);
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /escritas en: Datos/);
    expect(await results()).toEqual(expected);

    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Abrir…", exact: true }).click();
    await (
      await chooser
    ).setFiles({ name: "a.xlsx", mimeType: "application/zip", buffer: await xlsxOf([VALUE_MERGED]) });
    await page.getByText("Hojas añadidas").waitFor();
    await expectShown(page, "M2:M3", [["7.5"], ["7.5"]]);
  });
});
