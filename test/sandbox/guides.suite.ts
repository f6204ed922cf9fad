import { follow } from "../../scripts/guides/follow";
import { keyboard, mouse } from "../../scripts/guides/hands";
import { readGuide } from "../../scripts/guides/read";
import { GUIDES } from "../../scripts/help/addresses";
import { seriousFaults } from "../support/accessibility";
import { button, describeInBrowser, openTab, paneShows, PATIENCE_MS } from "../support/browser";
import { goTo, openSandbox, showSheet } from "../support/sandbox";

async function sandboxIn(page, language) {
  await page.goto("/LICENSE.txt");
  await page.evaluate((chosen) => localStorage.setItem("esbeltez.language", chosen), language);
  return openSandbox(page);
}

/** What each guide asks of its reader. A change that adds clicks should be a decision. */
const CLICKS = { "one-column": 20, building: 17, frames: 17, auditing: 17 };

/** The views that each guide leaves with results in them. */
const VIEWS = {
  "one-column": ["Una columna"],
  building: ["Modelo", "Memoria"],
  frames: ["Clasificar", "Analizar"],
  auditing: ["Tabla", "Revisión", "Auditoría"],
};

async function doGuide(page, name, language) {
  const guide = readGuide(GUIDES[name][language]);
  const hands = mouse(await sandboxIn(page, language));
  await follow(page, guide, hands);
  expect(guide.actions.filter(({ kind }) => kind === "words").length).toBeGreaterThan(3);
  expect(hands.effort()).toBe(CLICKS[name]);
}

/** In both themes: what is in view, and then each of these views. The grid is Univer's, and is left out. */
async function expectAccessible(page, views) {
  const faults = [];
  for (const view of [undefined, ...views]) {
    if (view) await openTab(page, view);
    for (const theme of ["dark", "light"]) {
      await page.getByRole("combobox", { name: "Tema" }).selectOption(theme);
      const found = await seriousFaults(page, ["#bar", "#pane", "#cell-message"]);
      faults.push(...found.map((fault) => `${view}, ${theme}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);
}

describeInBrowser("the guides", (open) => {
  test.each(Object.keys(GUIDES))(
    "%s is done by mouse in Spanish, and axe-core passes its views",
    async (name) => {
      const page = await open();
      await doGuide(page, name, "es");
      await expectAccessible(page, VIEWS[name]);
    },
  );

  test.each(Object.keys(GUIDES))("%s is done by mouse in English", async (name) =>
    doGuide(await open(), name, "en"),
  );

  test("axe-core passes the views that no guide opens", async () => {
    const page = await openSandbox(await open());
    await showSheet(page, "Columna modelo");
    await goTo(page, "E4");
    await openTab(page, "No lineal");
    await paneShows(page, /Esta columna tiene/);
    await openTab(page, "Estudio");
    await button(page, "Calcular el estudio").click();
    await button(page, "Escribir el estudio").waitFor();
    await openTab(page, "Confiabilidad");
    await page.getByRole("textbox", { name: /^Muestras/ }).fill("50");
    await button(page, "Calcular el estudio").click();
    await button(page, "Escribir las tablas").waitFor();
    await button(page, "Proyecto sin nombre").click();
    const rest = ["Inicio", "No lineal", "Estudio", "Funciones", "Confiabilidad", "Autoprueba"];
    expect([...rest, ...Object.values(VIEWS).flat()]).toHaveLength(await page.locator(".esb .view").count());
    await expectAccessible(page, rest);
  });

  test("one column is checked by keyboard alone", async () => {
    const page = await openSandbox(await open());
    await page.evaluate(() => addEventListener("pointerdown", () => (window.usedMouse = true), true));
    await follow(page, readGuide(GUIDES["one-column"].es), keyboard(page));
    expect(await page.evaluate(() => window.usedMouse)).toBeUndefined();
  });

  test("fails at a control that the pane lacks, and at words that it does not show", async () => {
    const page = await openSandbox(await open());
    const tried = (actions, mentions = []) => follow(page, { actions, mentions }, mouse(page));
    await tried([{ kind: "words", text: "Revisar un edificio" }], ["Escribir los ejemplos"]);
    page.setDefaultTimeout(500);
    try {
      for (const kind of ["control", "words"])
        await expect(tried([{ kind, text: "Calcular todo" }])).rejects.toThrow("Calcular todo");
      await expect(tried([], ["Calcular todo"])).rejects.toThrow("Calcular todo");
    } finally {
      page.setDefaultTimeout(PATIENCE_MS);
    }
  });

  test("Help opens the guide of the view, which fits a pane's width", async () => {
    const page = await openSandbox(await open());
    await openTab(page, "Clasificar");
    const [help] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Ayuda" }).click(),
    ]);
    await help.setViewportSize({ width: 350, height: 700 });
    await help.getByRole("heading", { name: "Clasificar y analizar marcos" }).waitFor();
    for (const address of ["frames.html", "auditing.html", "functions/COLUMNAS.html"]) {
      await help.goto(`/sandbox/help/es/${address}`);
      const seen = await help.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        broken: [...document.images].filter((image) => image.naturalWidth === 0).length,
      }));
      expect(seen).toEqual({ width: 350, broken: 0 });
      for (const colorScheme of ["dark", "light"]) {
        await help.emulateMedia({ colorScheme });
        expect(await seriousFaults(help, ["html"])).toEqual([]);
      }
    }
    // The check can fail.
    await help.addStyleTag({ content: "h1 { color: #eee }" });
    expect(await seriousFaults(help, ["html"])).toEqual([expect.stringMatching(/^color-contrast: <h1/)]);
  });
});
