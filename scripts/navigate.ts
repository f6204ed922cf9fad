// How tests, pictures and timings find their way round the pane, by mouse as a user does.
import type { Page } from "playwright-core";

/** Opens a tab, or one of its views, by its title. */
export async function openTab(page: Page, name: string): Promise<void> {
  const tab = page.locator(".esb").getByRole("tab", { name, exact: true, includeHidden: true });
  const owner = await tab.evaluate((found) =>
    found.closest(".tab[hidden], .tab[inert]")?.getAttribute("aria-labelledby"),
  );
  if (owner) await page.locator(`#${owner}`).click();
  await tab.click();
}

/** Chooses the project's code and, if given, its units. */
export async function chooseBasis(page: Page, code: string, units?: string): Promise<void> {
  const lists = page.locator(".esb .basis select");
  await lists.first().selectOption(code);
  if (units) await lists.last().selectOption(units);
}

export const openExplain = (page: Page): Promise<void> =>
  page
    .locator(".esb .top-bar")
    .getByRole("button", { name: /^Expl(icar|ain)$/ })
    .click();
