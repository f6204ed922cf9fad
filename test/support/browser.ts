import { findBrowser, launchBrowser } from "../../scripts/browser";
import { serveDist } from "../../scripts/serve";

/** A guard against a hang, not a measure of speed: two pages drawn in software can share two cores. */
const PATIENCE_MS = 180_000;

/**
 * Declares tests that need a browser. Without one they are skipped, unless REQUIRE_BROWSER is set.
 * `open` gives a fresh profile; a page error or a request that leaves the machine fails the test.
 */
export function describeInBrowser(title, define) {
  (findBrowser() || process.env.REQUIRE_BROWSER ? describe : describe.skip)(title, () => {
    let browser, server;
    const faults = [];
    jest.setTimeout(5 * PATIENCE_MS);
    beforeAll(async () => {
      server = await serveDist();
      browser = await launchBrowser();
    });
    afterEach(async () => {
      for (const context of browser?.contexts() ?? []) await context.close();
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
    });

    define(async (options = {}) => {
      const context = await browser.newContext({
        baseURL: server.url,
        locale: "es-MX",
        viewport: { width: 1280, height: 800 },
        ...options,
      });
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("weberror", (error) => faults.push(error.error().stack));
      await context.route(
        (url) => url.origin !== server.url,
        (route) => {
          faults.push(`Request to ${route.request().url()}`);
          return route.abort();
        },
      );
      return context.newPage();
    });
  });
}

/** Retries an assertion until it holds. */
export async function eventually(assertion) {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resume) => setTimeout(resume, 100));
    }
  }
}

export const button = (page, name) => page.locator(".esb").getByRole("button", { name });
export const openTab = (page, name) => page.locator(".esb").getByRole("tab", { name, exact: true }).click();
/** Without the options of its lists. */
export async function paneText(page) {
  const view = page.locator(".esb [role=tabpanel]:not([hidden])");
  const lists = await view.locator("select").allInnerTexts();
  return lists.reduce((text, options) => text.replace(options, ""), await view.innerText());
}
export const paneShows = (page, pattern) =>
  eventually(async () => expect(await paneText(page)).toMatch(pattern));
