import { sampleBuilding, uploads } from "../../scripts/sample-building";
import { button, chooseBasis, describeInBrowser, eventually, paneShows } from "../support/browser";
import { goTo, openSandbox, saved, selection } from "../support/sandbox";

describeInBrowser("the pane's frame in the sandbox", (open) => {
  test("F6 leaves the grid and comes back, and the project outlasts a reload", async () => {
    const page = await openSandbox(await open());
    await goTo(page, "B5");
    await page.keyboard.press("F6");
    await page.keyboard.press("ArrowLeft");
    await paneShows(page, /^Funciones/);
    await page.keyboard.press("F6");
    await page.keyboard.press("ArrowDown");
    await eventually(async () => expect(await selection(page)).toBe("B6"));

    await chooseBasis(page, "NSR-10", "SI");
    await saved(page);
    await page.reload();
    expect(await page.locator(".basis select").first().inputValue()).toBe("NSR-10");
  });

  test("leads from a building to its storeys, to a column in detail and to its nonlinear analysis", async () => {
    const page = await openSandbox(await open());
    await button(page, "Revisar un edificio").click();
    const files = sampleBuilding({ storeys: 2, grid: [2, 2], combinations: 8, pDelta: false });
    await page.locator(".import [type=file]").setInputFiles(uploads(files));
    await paneShows(page, /Elija la norma y las unidades/);
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir el edificio").click();
    // One has its bars in the model, and the other is designed.
    await button(page, /^N1 C1: cumple/).click();
    await page.getByText("Detalle de la columna").click();
    await paneShows(page, /N1 C1 · [^]*NTC-2023/);
    await button(page, /^N1 C2: cumple/).click();
    await paneShows(page, /N1 C2 · [^]*NTC-2023/);
    await page.getByText("Análisis no lineal", { exact: true }).click();
    await paneShows(page, /No cambia el veredicto[^]*M1 = [\d.]+ kN·m \(nominal\)/);

    await page.getByRole("combobox", { name: "Vista", exact: true }).selectOption("storeys");
    // 14 × 0.005 and 14 × 0.004
    await paneShows(page, /N1 X\s+0\.070[^]*N1 Y\s+0\.056/);
  });
});
