import { follow } from "../../scripts/guides/follow";
import { keyboard, mouse } from "../../scripts/guides/hands";
import { readGuide } from "../../scripts/guides/read";
import { GUIDES } from "../../scripts/help/addresses";
import { describeInBrowser, openTab, PATIENCE_MS } from "../support/browser";
import { openSandbox } from "../support/sandbox";

async function sandboxIn(page, language) {
  await page.goto("/LICENSE.txt");
  await page.evaluate((chosen) => localStorage.setItem("esbeltez.language", chosen), language);
  return openSandbox(page);
}

/** What each guide asks of its reader. A change that adds clicks should be a decision. */
const CLICKS = { "one-column": 20, building: 17, frames: 15, auditing: 17 };

/** The guides of one language, so that each shared page can take one. */
export function describeGuides(language) {
  describeInBrowser(`the guides in ${language}`, (open) => {
    test.each(Object.keys(GUIDES))("%s is done by mouse as written", async (name) => {
      const page = await sandboxIn(await open(), language);
      const guide = readGuide(GUIDES[name][language]);
      const hands = mouse(page);
      await follow(page, guide, hands);
      expect(guide.actions.filter(({ kind }) => kind === "words").length).toBeGreaterThan(3);
      expect(hands.effort()).toBe(CLICKS[name]);
    });
  });
}

export function describeFollowing() {
  describeInBrowser("following a guide", (open) => {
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
      }
    });
  });
}
