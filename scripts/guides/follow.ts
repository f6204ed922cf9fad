// Does in the sandbox what a guide says, for the tests and for the guide's pictures.
import type { Locator, Page } from "playwright-core";
import type { Hands } from "./hands";
import type { Guide } from "./read";

const ROLES = ["tab", "button", "checkbox"] as const;

const SHEET = "univerAPI.getActiveWorkbook().getActiveSheet()";

/** A name may go on, as with a unit or a summary. */
const starting = (name: string): RegExp =>
  new RegExp(`^${name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}($|[ :])`);

function controlNamed(page: Page, text: string, includeHidden: boolean): Locator {
  const [pane, name] = [page.locator(".esb"), starting(text)];
  const folds = pane.locator("summary", { hasText: name });
  return ROLES.reduce(
    (found, role) => found.or(pane.getByRole(role, { name, includeHidden })),
    includeHidden ? folds : folds.filter({ visible: true }),
  ).first();
}

/** A user waits for the pane to finish before the next step. */
const idle = (page: Page): Promise<void> =>
  page.locator(".esb progress:visible").first().waitFor({ state: "hidden" });

async function selectCell(page: Page, hands: Hands, address: string): Promise<void> {
  if (!/^[A-Z]+\d+$/.test(address)) throw new Error(`"${address}" is no cell, and follows no field.`);
  const box = page.locator("#grid [data-u-comp=defined-name] input");
  await hands.press(box);
  await box.fill(address);
  await box.press("Enter");
  await page.waitForFunction(`${SHEET}.getActiveRange().getA1Notation() === "${address}"`);
}

async function see(page: Page, words: string): Promise<void> {
  const inView = `document.querySelector(".esb").innerText + ${SHEET}.getRange("A1:Z20").getDisplayValues()`;
  await page
    .waitForFunction(`(${inView}).includes(${JSON.stringify(words)})`, undefined, { polling: 100 })
    .catch(async (cause: unknown) => {
      throw new Error(`"${words}" is not in view:\n${await page.evaluate<string>(inView)}`, { cause });
    });
}

async function enter(page: Page, hands: Hands, label: string, value: string): Promise<void> {
  const [pane, name] = [page.locator(".esb"), starting(label)];
  const field = pane.getByRole("textbox", { name }).or(pane.getByRole("combobox", { name })).first();
  if ((await field.evaluate(({ tagName }) => tagName)) !== "SELECT") return hands.type(field, value);
  const options = await field.locator("option").allTextContents();
  const index = options.findIndex((text) => starting(value).test(text));
  if (index < 0) throw new Error(`"${label}" does not offer "${value}".`);
  return hands.choose(field, index);
}

/** Fails at the first control that the pane lacks, and at the first words that it does not show. */
export async function follow(
  page: Page,
  { actions, mentions }: Guide,
  hands: Hands,
  picture?: (file: string) => Promise<void>,
): Promise<void> {
  for (const [at, { kind, text }] of actions.entries()) {
    const next = actions[at + 1];
    if (kind === "code" && actions[at - 1]?.kind === "control") continue;
    await idle(page);
    if (kind === "control" && next?.kind === "code") await enter(page, hands, text, next.text);
    else if (kind === "control") await hands.press(controlNamed(page, text, false));
    else if (kind === "sheet") await hands.press(page.locator("#grid").getByText(text, { exact: true }));
    else if (kind === "code") await selectCell(page, hands, text);
    else if (kind === "words") await see(page, text);
    else await picture?.(text);
  }
  for (const name of mentions) await controlNamed(page, name, true).waitFor({ state: "attached" });
}
