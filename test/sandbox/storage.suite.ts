import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CLASS_STYLES } from "../../documents/stability/classes";
import { button, describeInBrowser, eventually, openTab } from "../support/browser";
import {
  expectShown,
  openSandbox,
  openWith,
  pixelsOf,
  saved,
  storedRecord,
  typeInto,
} from "../support/sandbox";

describeInBrowser("the sandbox's storage", (open) => {
  test("keeps edits, language and theme across a reload", async () => {
    const page = await openSandbox(await open());
    await typeInto(page, "A16", "=ESB.DELTA_S(0.2)");
    await expectShown(page, "A16", [["1.25"]]);
    await saved(page);
    await page.getByLabel("Tema").selectOption("dark");
    await page.getByLabel("Idioma").selectOption("en");
    await page.locator(".esb[lang=en][data-theme=dark]").waitFor();
    await expectShown(page, "A16", [["1.25"]]);
    await openTab(page, "Home");
    await button(page, "Write the examples").waitFor();
  });

  test("opens a workbook of format 1, with its formulas, colours and chart", async () => {
    const record = JSON.parse(readFileSync(join(__dirname, "workbook-format-1.json"), "utf8"));
    const page = await openWith(await open(), record);
    await typeInto(page, "E2", "30");
    await expectShown(page, "H2:I2", [["muy esbelta", "1.159"]]);
    await eventually(async () => {
      const grid = page.locator("#grid canvas[id^=univer-sheet-main-canvas]");
      expect(await pixelsOf(grid, CLASS_STYLES.slender.fill)).toBeGreaterThan(1000);
      expect(
        await pixelsOf(page.locator(".sheet-chart canvas"), CLASS_STYLES.slender.colour),
      ).toBeGreaterThan(0);
    });
  });

  test("leaves a record that it cannot read untouched", async () => {
    const record = { format: 99, snapshot: "from a later release" };
    const page = await openWith(await open(), record);
    await typeInto(page, "A16", "7");
    await expectShown(page, "A16", [["7"]]);
    await page.getByText(/no puede leer el libro guardado/).waitFor();
    await page.waitForTimeout(500);
    expect(await storedRecord(page)).toEqual(record);
  });

  test("does not let a second tab save over the first", async () => {
    const first = await openSandbox(await open());
    await saved(first);
    const second = await openSandbox(await first.context().newPage());
    await second.getByText(/abierto en otra pestaña/).waitFor();
    await typeInto(second, "A16", "segunda");
    await expectShown(second, "A16", [["segunda"]]);
    await second.waitForTimeout(500);
    expect(JSON.stringify(await storedRecord(second))).not.toContain("segunda");
  });
});
