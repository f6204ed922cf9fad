// Does in the sandbox what a guide says, for the tests and for the guide's pictures.
import type { Locator, Page } from "playwright-core";
import type { Hands } from "./hands";
import type { Guide } from "./read";

const ROLES = ["tab", "button", "combobox", "textbox", "checkbox"] as const;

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

async function work(control: Locator, hands: Hands, value: () => string): Promise<void> {
  const type = await control.evaluate((element: HTMLInputElement) => element.type);
  if (type === "text") return hands.type(control, value());
  if (type !== "select-one") return hands.press(control);
  const wanted = value();
  const index = (await control.locator("option").allTextContents()).findIndex((text) =>
    starting(wanted).test(text),
  );
  if (index < 0) throw new Error(`${String(control)} does not offer "${wanted}".`);
  return hands.choose(control, index);
}

/** Fails at the first control that the pane lacks, and at the first words that it does not show. */
export async function follow(
  page: Page,
  { actions, mentions }: Guide,
  hands: Hands,
  picture?: (file: string) => Promise<void>,
): Promise<void> {
  const left = [...actions];
  const value = (): string => {
    const next = left.shift();
    if (next?.kind !== "code") throw new Error(`A field has no value, before "${next?.text}".`);
    return next.text;
  };
  for (let action = left.shift(); action; action = left.shift()) {
    const { kind, text } = action;
    await idle(page);
    if (kind === "control") await work(controlNamed(page, text, false), hands, value);
    else if (kind === "sheet") await hands.press(page.locator("#grid").getByText(text, { exact: true }));
    else if (kind === "code") await selectCell(page, hands, text);
    else if (kind === "words") await see(page, text);
    else await picture?.(text);
  }
  for (const name of mentions) await controlNamed(page, name, true).waitFor({ state: "attached" });
}
