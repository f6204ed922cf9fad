// 50,000 rows into the built sandbox, in a browser: from pressing the Import tab's button to the last row's result.
import type { FUniver } from "@univerjs/presets";
import { findBrowser, launchBrowser, NO_BROWSER } from "../../scripts/browser";
import { chooseBasis, openTab } from "../../scripts/navigate";
import { serveDist } from "../../scripts/serve";
import { measureBaseline, target } from "../measure";

const [MEMBERS, COMBINATIONS] = [2500, 20];
const ROWS = MEMBERS * COMBINATIONS;
const TARGET_MS = 15_000;

/** A made-up export, with every row of forces different. */
function sample(): string {
  const names = Array.from({ length: MEMBERS }, (_, at) => `Story${Math.floor(at / 100)},C${at % 100}`);
  const forces = Array.from({ length: ROWS }, (_, row) => {
    const figure = (prime: number, size: number): string =>
      (size * ((row * Math.sqrt(prime)) % 1)).toFixed(3);
    const start = `${names[Math.floor(row / COMBINATIONS)]},U${row % COMBINATIONS},Combination`;
    const P = -500 - Number(figure(2, 1500));
    return `${start},0,${P},${figure(3, 40)},${figure(5, 90)}\n${start},3,${P},-${figure(7, 40)},-${figure(11, 90)}`;
  });
  return [
    "TABLE:  Element Forces - Columns\nStory,Column,Output Case,Case Type,Station,P,M2,M3\n,,,,m,kN,kN-m,kN-m",
    ...forces,
    "TABLE:  Frame Assignments - Summary\nStory,Label,Length,Analysis Section\n,,m,",
    ...names.map((name) => `${name},3,C50`),
    "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName,Material,Depth,Width\n,,mm,mm\nC50,H28,500,500",
    "TABLE:  Material Properties - Concrete Data\nMaterial,Fc\n,MPa\nH28,28",
  ].join("\n");
}

/** Runs in the page. */
function showsLastResult(rows: number): boolean {
  const sheet = (window as unknown as { univerAPI: FUniver }).univerAPI.getActiveWorkbook()?.getActiveSheet();
  return sheet?.getRange(rows, 0, 1, 60).getDisplayValues()[0]?.includes("calculada") === true;
}

async function main(): Promise<void> {
  if (!findBrowser()) return console.log(`Skipped. ${NO_BROWSER}`);
  const baseline = await measureBaseline();
  const [server, browser] = [await serveDist(), await launchBrowser()];
  try {
    const page = await browser.newPage({ locale: "es-MX" });
    page.setDefaultTimeout(600_000);
    await page.goto(`${server.url}/sandbox/index.html`);
    await openTab(page, "Modelo");
    const pane = page.locator(".import");
    const file = { name: "fuerzas.csv", mimeType: "text/csv", buffer: Buffer.from(sample()) };
    await pane.locator("[type=file]").setInputFiles(file);
    await chooseBasis(page, "ACI-318-19", "SI");
    await pane.getByLabel("βd").fill("0.6");
    await pane.getByLabel("Desplazamiento lateral").selectOption("braced");

    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const threadMs = async (): Promise<number> => {
      const { metrics } = await session.send("Performance.getMetrics");
      return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
    };
    const [start, busy] = [performance.now(), await threadMs()];
    const report = async (title: string): Promise<number> => {
      const [cpu, ms] = [(await threadMs()) - busy, performance.now() - start];
      const figures = [ms / 1000, cpu / 1000].map((seconds) => seconds.toFixed(1));
      console.log(`| ${title} | ${figures.join(" | ")} | ${Math.round(ms / baseline)} |`);
      return ms;
    };
    console.log(
      "| Until | Clock, s | The page's thread, s | Baselines, by clock |\n| --- | --: | --: | --: |",
    );
    await pane.getByRole("button", { name: "Escribir la tabla" }).click();
    await page.getByText(`Hoja Columnas: ${ROWS} filas`).waitFor();
    await report("The rows are in the sheet");
    await page.waitForFunction(showsLastResult, ROWS, { polling: 200 });
    target((await report("The last row has its result")) < TARGET_MS, "50,000 rows in 15 s");
    await page.getByText(/^Guardado en/).waitFor();
    await report("The workbook is saved");
  } finally {
    await browser.close();
    server.close();
  }
}

void main();
