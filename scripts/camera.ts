import { join } from "node:path";
import type { Page } from "playwright-core";
import { openTab } from "./navigate";

const SETTLE_MS = 2000;

/** A fresh sandbox, and the way to put a picture of it in docs/images. */
export interface Camera {
  readonly page: Page;
  readonly press: (button: string) => Promise<void>;
  readonly open: (tab: string) => Promise<void>;
  readonly settle: () => Promise<void>;
  readonly picture: (name: string) => Promise<void>;
}

export function cameraOn(page: Page): Camera {
  const settle = (): Promise<void> => page.waitForTimeout(SETTLE_MS);
  return {
    page,
    settle,
    press: (name) => page.getByRole("button", { name }).first().click(),
    open: (name) => openTab(page, name),
    async picture(name) {
      await page.mouse.move(0, 0);
      await settle();
      await page.screenshot({ path: join(__dirname, "..", "docs", "images", `${name}.png`) });
    },
  };
}
