import { findBrowser, launchBrowser } from "../../scripts/browser";
import { chooseBasis, openExplain, openTab } from "../../scripts/navigate";
import { serveDist } from "../../scripts/serve";

/** A guard against a hang, not a measure of speed: two pages drawn in software can share two cores. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 180_000);

const available = Boolean(findBrowser() || process.env.REQUIRE_BROWSER);
const faults = [];
let browser, server, shared;

async function newPage(options) {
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
}

/** Leaves the page with nothing running and nothing stored, but with the scripts that it has compiled. */
async function wipe(page) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.goto("/LICENSE.txt");
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin: server.url, storageTypes: "all" });
  await session.detach();
}

/** With options, a profile of its own. Without, the file's one page: a first load costs three reloads. */
async function open(options) {
  server ??= await serveDist();
  browser ??= await launchBrowser();
  if (options) return newPage(options);
  return (shared ??= await newPage({}));
}

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/**
 * Declares tests that need a browser. Without one they are skipped, unless REQUIRE_BROWSER is set.
 * `open` gives a page with nothing stored; a page error or a request that leaves the machine fails the test.
 */
export function describeInBrowser(title, define) {
  (available ? describe : describe.skip)(title, () => {
    jest.setTimeout(5 * PATIENCE_MS);
    afterEach(async () => {
      for (const context of browser?.contexts() ?? [])
        if (context !== shared?.context()) await context.close();
      if (shared?.isClosed()) shared = undefined;
      if (shared) await wipe(shared);
      expect(faults.splice(0)).toEqual([]);
    });
    define(open);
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
export { chooseBasis, openExplain, openTab };
/** Of the drawer if it is open, or else of the view. Without the options of its lists. */
export async function paneText(page) {
  const view = page.locator(".esb .view:not([hidden])").last();
  const lists = await view.locator("select").allInnerTexts();
  return lists.reduce((text, options) => text.replace(options, ""), await view.innerText());
}
export const paneShows = (page, pattern) =>
  eventually(async () => expect(await paneText(page)).toMatch(pattern));

/** In the Table view, writes the check of the selected table under ACI 318-19 in SI. */
export async function writeCheck(page) {
  await openTab(page, "Tabla");
  await button(page, "Leer la selección").click();
  await chooseBasis(page, "ACI-318-19", "SI");
  await button(page, "Escribir fórmulas").click();
  await paneShows(page, /escritas en/);
}
