// The top bar, the tabs and the drawer, on the real office.js against a fake host.
import {
  button,
  chooseBasis,
  describeInBrowser,
  eventually,
  openExplain,
  openTab,
  paneShows,
} from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";

const KEY = "esbeltez.project";

describeInBrowser("the pane's frame in Excel", (open) => {
  async function start(record) {
    const page = await open({ viewport: { width: 350, height: 700 } });
    const { book } = await openInFakeExcel(page, {
      prepare: ({ settings }) => record && settings.set(KEY, record),
    });
    const basis = () => page.locator(".basis select").evaluateAll((lists) => lists.map(({ value }) => value));
    return { page, book, basis };
  }

  test("asks for the project once, with no default, and finds it after a reload", async () => {
    const { page, book, basis } = await start();
    expect([await basis(), book.settings.size]).toEqual([["", ""], 0]);
    await chooseBasis(page, "NTC-2023", "MKS");
    await button(page, "Proyecto sin nombre").click();
    await page.getByLabel("Nombre del proyecto").pressSequentially("<b>Torre</b>");
    await eventually(() =>
      expect(JSON.parse(book.settings.get(KEY))).toEqual({
        format: 1,
        code: "NTC-2023",
        units: "MKS",
        name: "<b>Torre</b>",
      }),
    );
    await page.reload();
    await button(page, "Proyecto: <b>Torre</b>").waitFor();
    expect(await basis()).toEqual(["NTC-2023", "MKS"]);
  });

  test("leaves a later record untouched, and says so", async () => {
    const record = '{"format":2,"code":"NTC-2023"}';
    const { page, book, basis } = await start(record);
    await page.getByText("los deja intactos").waitFor();
    await chooseBasis(page, "EC2", "SI");
    await openTab(page, "Una columna");
    expect([await basis(), book.settings.get(KEY)]).toEqual([["EC2", "SI"], record]);
  });

  test("asks again for a code that it does not know", async () => {
    const { basis } = await start('{"format":1,"code":"LATER-2040","units":"SI"}');
    expect(await basis()).toEqual(["", "SI"]);
  });

  test("has five tabs on one row, and each way in leads to its view and its guide", async () => {
    const { page } = await start();
    const tops = await page
      .locator(".tabs [role=tab]")
      .evaluateAll((tabs) => tabs.map(({ offsetTop }) => offsetTop));
    expect(tops).toEqual(Array(5).fill(tops[0]));
    for (const [way, view, guide] of [
      ["Revisar una columna", "Una columna", "one-column"],
      ["Revisar un edificio", "Modelo", "building"],
      ["Clasificar marcos", "Clasificar", "frames"],
      ["Analizar un marco", "Analizar", "frames"],
    ]) {
      await openTab(page, "Inicio");
      await button(page, way).press("Enter");
      await page.getByRole("tab", { name: view, selected: true }).and(page.locator(":focus")).waitFor();
      expect(await page.getByRole("link", { name: "Ayuda" }).getAttribute("href")).toBe(
        `help/es/${guide}.html`,
      );
    }
  });

  test("the drawer opens over any view, and Escape gives the view and the focus back", async () => {
    const { page } = await start();
    await openTab(page, "Funciones");
    await page.getByRole("searchbox").fill("revisar columna");
    await openExplain(page);
    await paneShows(page, /^Seleccione una celda/);
    await page.keyboard.press("Escape");
    await paneShows(page, /^Funciones\s+COLUMNAS\s/);
    await button(page, "Explicar").and(page.locator(":focus")).waitFor();
  });
});
