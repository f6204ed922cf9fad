// Takes the pictures of docs/images from the built sandbox.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { launchBrowser } from "./browser";
import { serveDist } from "./serve";

const SETTLE_MS = 2000;

async function picture(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: join(__dirname, "..", "docs", "images", `${name}.png`) });
}

async function takePictures(): Promise<void> {
  const server = await serveDist();
  const browser = await launchBrowser();
  const page = await browser.newPage({ locale: "es-MX", viewport: { width: 1280, height: 900 } });
  const press = (name: string): Promise<void> => page.getByRole("button", { name }).first().click();
  const open = (name: string): Promise<void> => page.getByRole("tab", { name }).click();

  await page.goto(`${server.url}/sandbox/index.html`);
  await press("Leer la selección");
  await press("Escribir fórmulas");
  await page.getByText("Fórmulas escritas").waitFor();
  await open("Gráficas");
  await press("Poner en la hoja");
  await open("Clasificar");
  await picture(page, "classify");

  await open("Gráficas");
  await page.locator("#grid").getByText("Columna modelo").click();
  await page.waitForTimeout(SETTLE_MS);
  await page.mouse.click(380, 205); // E4, the concrete column's M1.
  await page.getByText("por inestabilidad").scrollIntoViewIfNeeded();
  await picture(page, "charts");

  await browser.close();
  server.close();
}

void takePictures();
