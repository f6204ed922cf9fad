// `npm run screenshots [-- name…]` takes the pictures of docs/images from the built sandbox.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { launchBrowser } from "./browser";
import { cameraOn, type Camera } from "./camera";
import { serveDist } from "./serve";

async function takePictures(): Promise<void> {
  const asked = process.argv.slice(2);
  const all = readdirSync(join(__dirname, "pictures")).map((file) => basename(file, ".ts"));
  const server = await serveDist();
  const browser = await launchBrowser();
  for (const name of asked.length > 0 ? asked : all) {
    const { take } = (await import(`./pictures/${name}.ts`)) as { take: (camera: Camera) => Promise<void> };
    const page = await browser.newPage({ locale: "es-MX", viewport: { width: 1280, height: 900 } });
    page.setDefaultTimeout(180_000);
    await page.goto(`${server.url}/sandbox/index.html`);
    await take(cameraOn(page));
    await page.close();
  }
  await browser.close();
  server.close();
}

void takePictures();
