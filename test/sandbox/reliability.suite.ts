import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";
import { spill } from "../support/functions";
import { rect, rowsOf } from "../support/reliability";
import { expectShown, formulaOf, goTo, openSandbox, pasteSheet, pixelsOf, shown } from "../support/sandbox";

const _ = undefined;
const field = (page, name) => page.locator(".esb").getByRole("textbox", { name });
const view = (page) => page.locator(".esb .reliability");

async function calibrated(sections, samples, statistics = _, options = _) {
  const results = await spill(
    "CONFIABILIDAD",
    spill("CASOS_ESTUDIO", sections),
    samples,
    1,
    statistics,
    options,
  );
  return rowsOf("CALIBRACION", results, options);
}

const showsOptimum = (page, [, , { FCM, FCV, objetivo }]) =>
  paneShows(
    page,
    new RegExp(
      `(Óptimo continuo|Continuous optimum)\\s+${[FCM, FCV, objetivo].map((x) => x.toFixed(2)).join("\\s+")}`,
    ),
  );

describeInBrowser("the Reliability view", (open) => {
  test("starts the study in workers, cancels it, and finishes another run", async () => {
    const page = await openSandbox(await open());
    await openTab(page, "Confiabilidad");
    await field(page, "Muestras").fill("100000");
    const worker = page.waitForEvent("worker");
    await page.keyboard.press("Enter");
    await page.waitForFunction(() => document.querySelector(".reliability progress")?.value > 0);
    expect((await worker).url()).toMatch(/worker\.js/);
    await button(page, "Cancelar").click();
    await paneShows(page, /Cancelado/);
    expect(await view(page).locator("canvas").count()).toBe(0);

    await field(page, "Muestras").fill("2000000");
    await button(page, "Calcular el estudio").click();
    await paneShows(page, /muestras = 2000000 no es válido/);

    await field(page, "Muestras").fill("50");
    await button(page, "Calcular el estudio").click();
    await paneShows(page, /432 columnas simuladas, con 50 muestras[^]*β de Cornell \d/);
    await showsOptimum(page, await calibrated(_, 50));
    for (const [name, colour] of [
      ["β contra Rc", "#d13438"],
      ["Función objetivo", "#2b9bd6"],
      ["Histograma", "#2b8cd6"],
    ]) {
      // prettier-ignore
      await eventually(async () => expect(await pixelsOf(view(page).getByRole("img", { name }), colour)).toBeGreaterThan(60));
    }
  });

  test("runs the user's sections and statistics, and writes formulas that follow their inputs", async () => {
    const page = await openSandbox(await open());
    const sections = [
      [rect({ b: 50, h: 50, As: 20 })],
      ["CIRC; D=60; rec=5; n=8; barra=5; fc=300; fy=4200; unidades=MKS"],
    ];
    await pasteSheet(page, "Mis secciones", [["seccion"], ...sections]);
    await goTo(page, "A1:A3");
    await openTab(page, "Confiabilidad");
    await button(page, "Secciones: usar la selección").click();
    await eventually(async () =>
      expect(await field(page, "Secciones").inputValue()).toBe("'Mis secciones'!A2:A3"),
    );

    await button(page, "Editar estadísticas").click();
    await expectShown(page, "A2:D2", [["fc", "250", "254.24", "34.4"]]);
    const put = (address, value) =>
      page.evaluate(
        ([a, v]) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(a).setValue(v),
        [address, value],
      );
    await put("D2", 45);
    await field(page, "Muestras").fill("100");
    await button(page, "Calcular el estudio").click();
    const statistics = [["variable", "nominal", "desv"], ["fc", 250, 45]]; // prettier-ignore
    const solutions = await calibrated(sections, 100, statistics);
    await showsOptimum(page, solutions);

    await button(page, "Escribir las tablas").click();
    await paneShows(page, /Fórmulas escritas en las hojas Confiabilidad y Casos/);
    const optimum = ([, , { FCM, FCV }]) => [["continua", FCM.toFixed(3), FCV.toFixed(3)]];
    await expectShown(page, "A19:C19", optimum(solutions));
    expect(await formulaOf(page, "A16")).toMatch(/^=ESB\.CALIBRACION\('?Casos'?!K1:AD145,A6:B10\)$/);
    await eventually(async () =>
      expect((await shown(page, "A1:M110")).flat().filter((cell) => /^#/.test(cell))).toEqual([]),
    );
    expect((await shown(page, "A1:A110")).flat()).toEqual(
      expect.arrayContaining(["margen", "desde", "flexion, 300 kgf/cm²"]),
    );

    await put("B10", 0.25);
    await expectShown(page, "A19:C19", optimum(await calibrated(sections, 100, statistics, "covViva=0.25")));
  });

  test("in Excel, the pane and the cells use workers, and do without them where they are blocked", async () => {
    const expected = await spill("SIMULACION", rect(), 0.2, 9, 700);
    for (const blocked of [false, true]) {
      const page = await open({ viewport: { width: 350, height: 700 } });
      if (blocked) await page.context().route("**/worker.js*", (route) => route.abort());
      const excel = await openInFakeExcel(page, { language: "en-US" });
      const { value } = await excel.call("SIMULACION", [[rect()]], [[0.2]], [[9]], [[700]], null, null, null);
      expect(value[1][1]).toBeNear(expected[1][1], 1e-9);
      if (!blocked) expect(page.workers().length).toBeGreaterThan(0);

      const sheet = excel.book.sheet();
      sheet.fill("B2", [[rect()]]);
      await openTab(page, "Reliability");
      await field(page, "Sections").fill("B2");
      await field(page, "Samples").fill("60");
      await button(page, "Calculate the study").click();
      await showsOptimum(page, await calibrated(rect(), 60));
      await button(page, "Write the tables").click();
      await paneShows(page, /Formulas written on the sheets Reliability and Cases/);
      expect(await view(page).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);

      await page.getByText("Cases and loads").click();
      await field(page, "Slenderness").fill("10; 50");
      await paneShows(page, /The inputs have changed/);
      await button(page, "Calculate the study").click();
      await paneShows(page, /18 of 48 cases have no result.*Le\/r = 116.667 is over 100/);
    }
  });
});
