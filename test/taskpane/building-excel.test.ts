// A building's sheets on the real office.js, against a fake host, which keeps formulas and does not work them out.
import { sampleBuilding, uploads } from "../../scripts/sample-building";
import { button, chooseBasis, describeInBrowser, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";

describeInBrowser("a building in Excel", (open) => {
  test("is written, and updated from what Excel gives back, within a narrow pane", async () => {
    const page = await open({ viewport: { width: 350, height: 700 } });
    await openInFakeExcel(page);
    const sample = { storeys: 1, grid: [2, 2], combinations: 2, pDelta: false };
    const give = (changes) =>
      page.locator(".import [type=file]").setInputFiles(uploads(sampleBuilding({ ...sample, ...changes })));
    await openTab(page, "Modelo");
    await give();
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir el edificio").click();
    await paneShows(page, /Hoja Resultados: 4 columnas\.[^]*Sin fila \(4\)/);
    await button(page, "Actualizar el edificio").click();
    await paneShows(page, /Nada cambió/);
    await give({ beamDepth: 0.6 });
    await page.getByText("Nada cambió").waitFor({ state: "detached" });
    await button(page, "Actualizar el edificio").click();
    await page.getByText(/^Cambió \(/).click();
    await paneShows(page, /Columnas, N1 C2, lu \(m\): 3 → 2\.9/);
    const view = page.locator("#esb-view-model");
    expect(await view.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  });
});
