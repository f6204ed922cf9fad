// Files and links leave the pane on each host.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync } from "fflate";
import { findFunction } from "../../functions/catalogue";
import { sampleBuilding, uploads } from "../../scripts/sample-building";
import { deliver } from "../../taskpane/delivery/deliver";
import { pack, unpack } from "../../taskpane/delivery/parcel";
import { button, chooseBasis, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { HOSTS, openInFakeExcel } from "../support/fake-excel";
import { removeLaterBuiltIns } from "../support/safari";

const HEAD =
  '<!doctype html><html lang="es"><head><meta charset="utf-8">' +
  `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;

const packed = (name, text) => pack({ name, language: "en", bytes: strToU8(text) });

test("a file comes out of its fragment as it went in, and never out of a part of it", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 3000, size: "max" }), fc.nat(), (rest, cut) => {
      const parcel = { name: "a-b.docx", language: "es", bytes: Uint8Array.of(80, 75, ...rest) };
      const fragment = pack(parcel);
      expect(new URL(`https://example.com/#${fragment}`).hash).toBe(`#${fragment}`);
      expect(unpack(fragment)).toEqual(parcel);
      expect(unpack(fragment.slice(0, cut % fragment.length))).toBeUndefined();
    }),
  );
});

test.each([
  ["another kind of file", packed("a.exe", "PK")],
  ["a name with a path", packed("../a.docx", "PK")],
  ["a page that could run scripts once saved", packed("a.html", "<!doctype html><p>a")],
  ["a page named as a document", packed("a.docx", HEAD)],
  ["more data than stated", packed("a.docx", "PK345").replace("/5/", "/3/")],
  ["less data than stated", packed("a.docx", "PK345").replace("/5/", "/7/")],
  ["data that are not compressed", "1/en/a.docx/2/____/end"],
])("%s is not unpacked", (_, fragment) => expect(unpack(fragment)).toBeUndefined());

test("a file too large for an address is refused, with what to do, and nothing opens", async () => {
  const host = { language: "en", openFilePage: jest.fn() };
  await expect(deliver(host, "save", new Blob([randomBytes(760_000)]), "a.docx")).rejects.toThrow(
    /^a\.docx was not delivered: it is too large.*Excel on the web/,
  );
  expect(host.openFilePage).not.toHaveBeenCalled();
});

describeInBrowser("leaving the pane", (open) => {
  /** At the Report view, with a result selected. */
  async function start(profile) {
    const page = await open({ viewport: { width: 350, height: 700 } });
    if (profile === "mac") await page.addInitScript(removeLaterBuiltIns);
    const excel = await openInFakeExcel(page, { profile, api: "1.12" });
    const [[value]] = findFunction("DELTA_NS").call([[[375]], [[1000]]]);
    excel.book.sheet().fill("A1", [[{ value, formula: "=ESB.DELTA_NS(375,1000)" }]]);
    await openTab(page, "Memoria");
    await page.locator(".report-fields").getByLabel("Proyecto").fill("Torre <b>Ñ</b>");
    return { page, excel };
  }

  async function saved(page, control) {
    const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  const wordText = ({ bytes }) => strFromU8(unzipSync(bytes)["word/document.xml"]);

  test("on a Mac the report is saved and printed from our page, and no request carries it", async () => {
    const { page, excel } = await start("mac");
    await button(page, "Word").click();
    await paneShows(
      page,
      /Se pidió a su navegador abrir una página con memoria-de-calculo\.docx: pulse allí Guardar/,
    );
    await button(page, "Imprimir").click();
    await paneShows(page, /memoria-de-calculo\.html: pulse allí Imprimir/);
    await eventually(() => expect(excel.opened).toHaveLength(2));
    expect(excel.ignored).toEqual([]);

    const browser = await open({});
    const asked = [];
    browser.on("request", (request) => asked.push(new URL(request.url())));
    await browser.goto(excel.opened[0]);
    const save = browser.getByRole("button", { name: "Guardar" });
    const word = await saved(browser, save);
    expect(word.name).toBe("memoria-de-calculo.docx");
    expect(wordText(word)).toContain("Ñ");
    expect(browser.url()).not.toContain("#");

    await browser.goto(excel.opened[1]);
    await browser.frameLocator("iframe").getByText("Torre <b>Ñ</b>").first().waitFor();
    const [, frame] = browser.frames();
    await frame.evaluate(() => void (window.print = () => (window.printed = true)));
    await browser.getByRole("button", { name: "Imprimir" }).click();
    await eventually(async () => expect(await frame.evaluate(() => window.printed)).toBe(true));
    expect((await saved(browser, save)).bytes.toString()).toMatch(/^<!doctype html>[^]*Ñ[^]*<\/html>$/);
    expect(new Set(asked.map(({ pathname, search }) => pathname + search.replace(/^\?v=\w+$/, "")))).toEqual(
      new Set(["/delivery.html", "/delivery.js"]),
    );

    await browser.goto(excel.opened[0].slice(0, 2083));
    await browser.getByRole("heading", { name: "El archivo no llegó entero" }).waitFor();
    expect(await browser.getByRole("button").count()).toBe(0);
  });

  test("on a Mac a building's schedule goes the same way", async () => {
    const { page, excel } = await start("mac");
    await openTab(page, "Modelo");
    const sample = sampleBuilding({ storeys: 1, grid: [2, 2], combinations: 2, pDelta: false });
    await page.locator(".import [type=file]").setInputFiles(uploads(sample));
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir el edificio").click();
    await page.locator("select:has(option[value=schedule])").selectOption("schedule");
    await button(page, "Guardar el cuadro").click();
    await paneShows(page, /abrir una página con cuadro-de-columnas\.html/);
    await eventually(() => expect(excel.opened).toHaveLength(1));
    expect(strFromU8(unpack(excel.opened[0].split("#")[1]).bytes)).toContain("<h1>Cuadro de columnas");
    expect(excel.ignored).toEqual([]);
  });

  test("markup from someone else's link runs nothing, fetches nothing and is not of our origin", async () => {
    const page = await open({});
    const answered = [];
    page.on("response", (response) => answered.push(new URL(response.url()).pathname));
    const markup = `<script>window.ran = 1</script><script src="/functions.js"></script>
      <img src="/assets/icon-16.png" onerror="window.ran = 1"><a href="javascript:window.ran=1">link</a>`;
    await page.goto(`/delivery.html#${packed("a.html", HEAD + markup)}`);
    await page.frameLocator("iframe").getByText("link").click();
    expect(await page.frames()[1].evaluate(() => [window.ran, window.origin])).toEqual([undefined, "null"]);
    expect(answered).toEqual(["/delivery.html", "/delivery.js"]);
  });

  test.each(["windows", "web"])(
    "on %s the report downloads, and the pane says only that it asked",
    async (host) => {
      const { page, excel } = await start(host);
      expect(wordText(await saved(page, button(page, "Word")))).toContain("Ñ");
      await paneShows(page, /Se pidió descargar memoria-de-calculo\.docx/);
      expect(excel.opened).toEqual([]);
    },
  );

  test.each(HOSTS)("Help opens once on %s", async (host) => {
    const { page, excel } = await start(host);
    const tabs = () =>
      page
        .context()
        .pages()
        .slice(1)
        .map((tab) => tab.url());
    await page.getByRole("link", { name: "Ayuda" }).click();
    const address = [expect.stringMatching(/^http.*\/help\/es\/.*\.html$/)];
    await eventually(() =>
      expect([excel.opened, tabs()]).toEqual(host === "web" ? [[], address] : [address, []]),
    );
    expect((await page.request.get([...excel.opened, ...tabs()][0])).status()).toBe(200);
  });
});
