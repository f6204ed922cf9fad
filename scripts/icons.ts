// Renders the ribbon's PNG icons from icon.svg.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "./browser";

const folder = join(__dirname, "..", "taskpane", "assets");

async function renderIcons(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.setContent(`<body style="margin:0">${readFileSync(join(folder, "icon.svg"), "utf8")}`);
  for (const size of [16, 32, 64, 80]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: join(folder, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

void renderIcons();
