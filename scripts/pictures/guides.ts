// The guides' pictures, taken while doing each guide as it is written.
import { LANGUAGES } from "../../functions/language";
import type { Camera } from "../camera";
import { follow } from "../guides/follow";
import { mouse } from "../guides/hands";
import { readGuide } from "../guides/read";
import { GUIDES } from "../help/addresses";

export async function take({ page, settle }: Camera): Promise<void> {
  const sandbox = page.url();
  const session = await page.context().newCDPSession(page);
  await page.setViewportSize({ width: 1240, height: 780 });
  for (const language of LANGUAGES) {
    for (const sources of Object.values(GUIDES)) {
      await page.goto(new URL("/LICENSE.txt", sandbox).href);
      await session.send("Storage.clearDataForOrigin", {
        origin: new URL(sandbox).origin,
        storageTypes: "all",
      });
      await page.evaluate((chosen) => localStorage.setItem("esbeltez.language", chosen), language);
      await page.goto(sandbox);
      const hands = mouse(page);
      await follow(page, readGuide(sources[language]), hands, async (path) => {
        await page
          .locator(".esb :is(.building, .frame-figures):visible")
          .evaluateAll((drawings) => drawings[0]?.scrollIntoView());
        await page.mouse.move(0, 0);
        await settle();
        await page.screenshot({ path });
      });
      console.log(`${sources[language]}: ${hands.effort()} clicks`);
    }
  }
}
