import { button, describeInBrowser, openTab } from "../support/browser";
import { openSandbox } from "../support/sandbox";

describeInBrowser("the self-check in the sandbox", (open) => {
  test("passes on a spreadsheet that calculates, and leaves no sheet", async () => {
    const page = await openSandbox(await open());
    const sheets = () =>
      page.evaluate(() => {
        const book = window.univerAPI.getActiveWorkbook();
        return [book.getActiveSheet(), ...book.getSheets()].map((sheet) => sheet.getSheetName());
      });
    const before = await sheets();
    await openTab(page, "Autoprueba");
    await button(page, "Hacer la autoprueba").click();
    const report = await page.getByRole("textbox", { name: "Para un reporte de error" }).inputValue();
    expect(report.match(/^\[Falló.*/gm)).toBeNull();
    expect(report).toContain("Pasaron: 26. Fallaron: 0. Sin probar: 3.");
    expect(await sheets()).toEqual(before);
  });
});
