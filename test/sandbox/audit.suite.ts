// An auditor at work in the sandbox.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import {
  button,
  openExplain,
  describeInBrowser,
  eventually,
  openTab,
  paneShows,
  paneText,
} from "../support/browser";
import {
  expectShown,
  formulaOf,
  goTo,
  openSandbox,
  pasteSheet,
  selection,
  shown,
  showSheet,
  typeInto,
} from "../support/sandbox";

const text = (v) => ({ v, t: 1 });

const LABELS = ["=1+1", "<img src=x>", "@A1"];

const COLUMNS = [
  [
    "id",
    "b",
    "h",
    "fc",
    "lu",
    "k",
    "Pu",
    "M1",
    "M2",
    "betad",
    null,
    { f: '=ESB.COLUMNAS(A1:J4,"ACI-318-19","SI")' },
  ],
  ...LABELS.map((label, i) => [
    text(label),
    400,
    400,
    25,
    5,
    1,
    [1000, 900, 4000][i],
    80,
    100,
    0.6,
    null,
    null,
  ]),
];

const exactly = (page, name) => page.locator(".esb").getByRole("button", { name, exact: true });

describeInBrowser("auditing in the sandbox", (open) => {
  test("Explain follows a nested formula to its sources", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Datos", [
      [1.03, { f: "=ESB.K_NTC(A1,A1)" }, 1000, 3, null],
      [null, null, null, 100, { f: "=ESB.DELTA_NS(D2:D3,ESB.CARGA_CRITICA(C1,B1,D1))" }],
      [null, null, null, 300, null],
    ]);
    await openExplain(page);
    await paneShows(page, /Seleccione una celda/);
    await goTo(page, "E3");
    // k = 0.7814, Pc = π²·1000/(0.7814·3)² = 1796, δns = 1/(1 − 300/1347).
    await paneShows(page, /fórmula de E2[^]*δns = 1\.286[^]*Pu = 300\s+D3[^]*ACI 318-19 6\.6\.4\.5\.2/);
    expect(await page.locator(".esb math mfrac").count()).toBeGreaterThan(0);

    await exactly(page, "Explicar CARGA_CRITICA").press("Enter");
    await paneShows(page, /ESB\.CARGA_CRITICA[^]*Pc = 179[56]\./);
    await exactly(page, "Explicar B1").click();
    await paneShows(page, /ESB\.K_NTC[^]*k = 0\.781[^]*psiA = 1\.03/);

    await exactly(page, "Ir a A1").first().click();
    await eventually(async () => expect(await selection(page)).toBe("A1"));
    await page.evaluate(() =>
      window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("D3").setValue(3000),
    );
    await paneShows(page, /Sin resultado: Columna inestable[^]*ESB\.K_NTC/);
    await goTo(page, "E2");
    await paneShows(page, /Pu = 100\s+D2/);
  });

  test("a table is explained, reported, reviewed, copied and audited, and its labels stay text", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Datos", COLUMNS);
    await expectShown(
      page,
      "L2:L4",
      LABELS.map((label) => [label]),
    );
    await openExplain(page);
    await goTo(page, "M3");
    await paneShows(page, /ESB\.COLUMNAS · <img src=x>[^]*= 900 kN\s+G3/);

    await openTab(page, "Memoria");
    await goTo(page, "L1");
    const downloaded = async (name) => {
      const [download] = await Promise.all([page.waitForEvent("download"), exactly(page, name).click()]);
      return readFileSync(await download.path());
    };
    expect(strFromU8(unzipSync(await downloaded("Word"))["word/document.xml"])).toContain(
      "&lt;img src=x&gt;",
    );
    await page.getByLabel("Idioma").last().selectOption("en");
    expect(String(await downloaded("Página"))).toContain("<h1>Calculation report</h1>");
    await exactly(page, "Imprimir").click();
    await paneShows(page, /Se pidió imprimir/);
    const printed = page.frameLocator("#esb-print");
    expect(await printed.locator("td:first-child").allTextContents()).toEqual(expect.arrayContaining(LABELS));
    expect(await printed.locator("svg").count()).toBeGreaterThan(0);

    await openTab(page, "Revisión");
    await button(page, "Revisar el libro").click();
    await button(page, /Datos!L4.* · @A1/).click();
    await eventually(async () => expect(await selection(page)).toMatch(/^L4:/));
    expect(await paneText(page)).toMatch(/Columna inestable/);
    expect(await page.locator(".esb img").count()).toBe(0);

    const original = await shown(page, "A1:X4");
    await openTab(page, "Auditoría");
    await button(page, "Copiar la hoja con valores").click();
    await paneShows(page, /Datos \(valores\)/);
    await expectShown(page, "A1:X4", original);
    expect([await formulaOf(page, "L1"), await formulaOf(page, "L2")]).toEqual(["", ""]);
    await showSheet(page, "Datos");
    expect(await formulaOf(page, "L1")).toBe(COLUMNS[0][11].f);

    await goTo(page, "L1");
    await button(page, "Escribir la hoja de auditoría").click();
    await paneShows(page, /Casos escritos en la hoja Auditoría: 3/);
    const summary = async () =>
      (await shown(page, "A10:H12")).map((row) => [row[0], row[3].slice(0, 5), row[7]]);
    await eventually(async () =>
      expect(await summary()).toEqual([
        ["=1+1", "125.9", "coincide"],
        ["<img src=x>", "121.4", "coincide"],
        ["@A1", "Sin r", "pasos vigentes"],
      ]),
    );
    await showSheet(page, "Datos");
    await typeInto(page, "G2", "900");
    await typeInto(page, "E3", "2");
    await showSheet(page, "Auditoría");
    await eventually(async () =>
      expect((await summary()).slice(0, 2)).toEqual([
        ["=1+1", "121.4", "coincide"],
        ["<img src=x>", "NO VÁ", "!! ESCRIBA LA HOJA DE NUEVO"],
      ]),
    );
  });
});
