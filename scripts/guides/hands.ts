// Two ways to work the pane's controls: by mouse, and by keyboard alone. Each counts its effort.
import type { Locator, Page } from "playwright-core";
import { SWITCH_KEY } from "../../sandbox/focus";

export interface Hands {
  /** Clicks, or keys other than those of a value. */
  readonly effort: () => number;
  readonly press: (control: Locator) => Promise<void>;
  readonly type: (field: Locator, text: string) => Promise<void>;
  readonly choose: (list: Locator, index: number) => Promise<void>;
}

export function mouse(page: Page): Hands {
  let clicks = 0;
  const press = async (control: Locator): Promise<void> => {
    clicks++;
    await control.click();
  };
  return {
    effort: () => clicks,
    press,
    async type(field, text) {
      await press(field);
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.insertText(text);
    },
    async choose(list, index) {
      // The browser draws an open list outside the page, where no click can be sent.
      clicks += 2;
      await list.selectOption({ index });
    },
  };
}

/** More stops than any view has. */
const MAX_STOPS = 80;

export function keyboard(page: Page): Hands {
  let keys = 0;
  const hit = async (key: string): Promise<void> => {
    keys++;
    await page.keyboard.press(key);
  };
  const reach = async (control: Locator): Promise<void> => {
    for (let stop = 0; stop < MAX_STOPS; stop++) {
      const key = await control.evaluate((target, toPane) => {
        const focused = document.activeElement;
        if (focused === target) return undefined;
        if (!focused?.closest(".esb")) return toPane;
        if (focused.role === "tab" && focused.parentElement === target.parentElement) return "ArrowRight";
        const isAhead = focused.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
        return isAhead ? "Tab" : "Shift+Tab";
      }, SWITCH_KEY);
      if (!key) return;
      await hit(key);
    }
    throw new Error(`The keyboard does not reach ${String(control)}.`);
  };
  return {
    effort: () => keys,
    async press(control) {
      await reach(control);
      await hit("Enter");
    },
    async type(field, text) {
      await reach(field);
      await page.keyboard.type(text);
    },
    async choose(list, index) {
      await reach(list);
      const from = await list.evaluate((select: HTMLSelectElement) => select.selectedIndex);
      for (let left = Math.abs(index - from); left > 0; left--)
        await hit(index > from ? "ArrowDown" : "ArrowUp");
    },
  };
}
