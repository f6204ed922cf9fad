// The built add-in on the real office.js, against a fake host.
import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { openInFakeExcel } from "../support/fake-excel";

const PANE = { viewport: { width: 350, height: 700 } };

const TABLE = [
  ["id", "h (m)", "b (m)", "h1 (m)", "d (cm)"],
  ["=1+1", 9.5, 8, 3.5, 70],
  ["@A1", 18.5, 8, 3.5, 30],
];

describeInBrowser("in Excel", (open) => {
  async function start(rows = TABLE, options = {}) {
    const page = await open(PANE);
    const excel = await openInFakeExcel(page, options);
    const sheet = excel.book.sheet();
    sheet.fill("B2", rows);
    sheet.range("C3").Select();
    await openTab(page, options.language ? "Classify" : "Clasificar");
    return { page, excel, sheet };
  }

  async function classify(page) {
    await button(page, "Leer la selección").click();
    await button(page, "Escribir fórmulas").click();
  }

  test("functions return values, spills and errors through the runtime", async () => {
    const { excel } = await start();
    expect((await excel.call("K_NTC", [[1.03]], [[1.03]])).value[0][0]).toRoundTo("0.7814");
    expect(await excel.call("DELTA_NS", [[800]], [[1000]], null, null)).toMatchObject({
      failed: true,
      value: expect.stringMatching(/^Columna inestable/),
    });

    const upstream = { type: "CustomFunctionError", code: "#DIV/0!" };
    const { value } = await excel.call("DELTA_NS", [[375], [null], [800], [upstream]], [[1000]], null, null);
    expect(value).toMatchObject([
      [2],
      [""],
      [{ code: "#N/A", message: expect.stringMatching(/inestable/) }],
      [{ code: "#DIV/0!" }],
    ]);

    const memoria = await excel.call("MEMORIA", [["DELTA_NS"]], [[[375]], [[1000]]]);
    expect(memoria.value.at(-1)[4]).toBe(2);
  });

  test("the pane and the messages follow Office's language and theme", async () => {
    const { page, excel } = await start(TABLE, { language: "en-US", background: 0x262626 });
    await page.locator(".esb[lang=en][data-theme=dark]").waitFor();
    await paneShows(page, /Classify frames/);
    expect((await excel.call("DELTA_S", [[2]])).value).toMatch(/^Unstable storey/);
  });

  test("classifying writes live formulas and colours, and follows edits", async () => {
    const { page, excel, sheet } = await start();
    sheet.range("G3:J4").NumberFormat = [["@"]];
    await classify(page);
    await paneShows(page, /=1\+1\s+5\.00\s+1\.19\s+poco esbelta\s+1\.030[^]*Fórmulas escritas en G2:J4/);
    expect(sheet.range("G2:J3").Formulas).toEqual([
      ["h1/d", "h/b", "clase", "δ"],
      [
        '=IF(ISNUMBER(E3)*ISNUMBER(F3),E3*100/F3,"")',
        '=IF(ISNUMBER(C3)*ISNUMBER(D3),C3/D3,"")',
        '=ESB.CLASE_MARCO(E3,F3,"MKS")',
        '=ESB.DELTA_SIMPLE(C3,D3,E3,F3,"MKS")',
      ],
    ]);
    expect(sheet.range("J3").ValueTypes).toEqual([["Double"]]);
    expect(sheet.rules.map(({ Custom }) => Custom.Rule.Formula)).toContain('=$I3="muy esbelta"');

    sheet.fill("B5", [["nuevo", 40, 8, 3.5, 50], ["roto", { value: "#REF!", isError: true }, 8, "3,5 m", 50]]); // prettier-ignore
    await excel.raise("DataChanged");
    await paneShows(page, /Requieren atención: 2[^]*extrapolación[^]*h1 es texto/);
    await button(page, /Fila 5 · nuevo/).click();
    await eventually(() => expect(excel.book.selected.address).toBe("Hoja1!B5:F5"));

    sheet.fill("B2", [[null, "otra cosa"]]);
    await excel.raise("DataChanged");
    await paneShows(page, /La tabla se movió/);
  });

  test("nothing filled is overwritten without asking, and the user's own colours stay", async () => {
    const { page, excel, sheet } = await start();
    sheet.fill("J3", [[{ formula: '=""', value: "" }], [{ value: "", isSpilled: true }]]);
    sheet.range("G3:J4").ConditionalFormats.Add("Custom").Custom.Rule.Formula = "=TRUE";
    await classify(page);
    await paneShows(page, /2 celdas de G2:J4 tienen contenido, empezando por J3/);
    await page.keyboard.press("Enter"); // The focus is on Cancel.
    await page.getByRole("alertdialog").waitFor({ state: "detached" });
    expect([excel.book.writes, sheet.numberFormats.size]).toEqual([0, 0]);

    for (let run = 0; run < 2; run++) {
      await button(page, "Escribir fórmulas").click();
      await button(page, "Sobrescribir").click();
      await paneShows(page, /Fórmulas escritas/);
    }
    expect(sheet.range("J3").Formulas[0][0]).toMatch(/^=ESB\.DELTA_SIMPLE/);
    expect(
      sheet.rules.map(({ Custom }) => Custom.Rule.Formula).filter((rule) => !/esbelta|alcance/.test(rule)),
    ).toEqual(["=TRUE"]);
    expect(sheet.rules).toHaveLength(5);

    await page.getByLabel("Desde la columna").fill("e");
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /taparían la columna E/);
  });

  test("the user can correct the mapping and the units, by keyboard", async () => {
    const { page, sheet } = await start([["H", "B", "h1", "b", "h"], [9.5, 8, 350, 30, 50]]); // prettier-ignore
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await paneShows(page, /Más de un encabezado sirve para h, b/);
    for (const [label, choice] of [
      ["Columna de h", "0"],
      ["Columna de b", "1"],
      ["Columna de d", "4"],
      ["Unidad de h", "m"],
      ["Unidad de b", "m"],
    ]) {
      await page.getByLabel(label, { exact: true }).selectOption(choice);
    }
    await paneShows(page, /7\.00\s+1\.19\s+moderadamente esbelta\s+1\.059/);
    await page.getByLabel("Desde la columna").press("Enter");
    await paneShows(page, /Fórmulas escritas/);
    expect(sheet.range("J3").Formulas).toEqual([
      ['=ESB.DELTA_SIMPLE(IF(ISNUMBER(B3),B3*100,""),IF(ISNUMBER(C3),C3*100,""),D3,F3)'],
    ]);

    await page.getByRole("tab", { name: "Clasificar" }).press("ArrowLeft");
    await paneShows(page, /^Estudio/);
  });

  test("10,000 rows from a whole-column selection go in small requests, and never spill in a table", async () => {
    const { page, excel, sheet } = await start([TABLE[0], ...Array(10_000).fill(TABLE[2])]);
    sheet.tables.push(sheet.range("B2:F10002").area);
    sheet.range("B1:F1048576").Select();
    await classify(page);
    await paneShows(page, /no se desborda dentro de una tabla/);
    await page.getByLabel("Fórmulas").selectOption("rows");
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /Fórmulas escritas en G2:J10002/);
    expect(sheet.range("I10002").Formulas).toEqual([['=ESB.CLASE_MARCO(E10002,F10002,"MKS")']]);
    expect(excel.largestMessage).toBeLessThan(1e6);
  });

  test("a refusal by Excel is shown", async () => {
    const { page, sheet } = await start();
    sheet.isProtected = true;
    await classify(page);
    await paneShows(page, /La hoja o el libro están protegidos/);
    sheet.isProtected = false;
    sheet.book.Worksheets.items.length = 0;
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /no aceptó la operación: The requested resource/);
  });

  test("an exception of our own is not blamed on Excel, and comes with details to copy", async () => {
    const { page } = await start();
    await page.evaluate(() => {
      window.Excel.run = () => Promise.resolve(undefined);
    });
    await button(page, "Leer la selección").click();
    const details = page.getByRole("textbox", { name: "Detalles" });
    expect(await details.inputValue()).toMatch(/^TypeError[^]*taskpane\.js/);
    await paneShows(page, /^(?![^]*no aceptó)/);
  });

  test("both charts go in as native XY charts of live cells", async () => {
    const { page, excel, sheet } = await start();
    await button(page, "Leer la selección").click();
    await paneShows(page, /Vista previa/);
    await button(page, "Insertar la gráfica").click();
    await paneShows(page, /Gráfica insertada/);
    const seriesOf = (chart) =>
      chart.Series.items.map(({ Name, ChartType, x, y }) => [Name, ChartType, x, y]);
    const [delta] = sheet.Charts.items;
    expect(seriesOf(delta)).toHaveLength(6);
    expect(seriesOf(delta).slice(4)).toEqual([
      ["h1/d ≤ 15", "XYScatterLinesNoMarkers", "Datos δ!A2:A3", "Datos δ!D2:D3"],
      ["muy esbelta", "XYScatter", "Datos δ!F2:F3", "Datos δ!K2:K3"],
    ]);
    expect(excel.book.sheet("Datos δ").range("G2").Formulas).toEqual([
      [`=ESB.CLASE_MARCO('Hoja1'!E3:E4,'Hoja1'!F3:F4,"MKS")`],
    ]);

    const section = "TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; unidades=MKS";
    sheet.fill("B9", [[section, 13.729, 8.5, { formula: "=ESB.DIRECTRIZ_MU($B$9,C9,1.5*D9,0)", value: 0 }]]);
    sheet.range("C9").Select();
    await excel.raise("SelectionChanged");
    await openTab(page, "No lineal");
    await paneShows(page, /Le = 12\.75 m, ea = 0 m\.\sM1 = 36\.7506 tf·m/);
    await button(page, "Insertar la gráfica").first().click();
    await paneShows(page, /Datos directrices/);
    const { Axes } = sheet.Charts.items[1];
    expect([Axes.CategoryAxis.Title.Text, Axes.ValueAxis.Title.Text]).toEqual([
      "Curvatura (1/m)",
      "Excentricidad e (m)",
    ]);
    expect(excel.book.sheet("Datos directrices").range("A1").Formulas).toEqual([
      ["=ESB.DIRECTRIZ('Hoja1'!B9,'Hoja1'!C9,(1.5*'Hoja1'!D9),0)"],
    ]);
  });

  test("the function list searches and inserts, and warns of blanks that would read as zero", async () => {
    const { page, sheet } = await start();
    sheet.range("H1").Select();
    await openTab(page, "Funciones");
    await page.getByRole("searchbox").fill("nomograma sway exacto moreland");
    await button(page, /^K_DESPLAZABLE/).click();
    expect(await page.locator(".esb .list > li").count()).toBe(1);
    await page.getByLabel("psiA").fill("C3:C5");
    await button(page, "Escribir en la celda activa").click();
    await paneShows(page, /Hay celdas vacías en psiA/);
    expect(sheet.range("H1").Formulas).toEqual([['=ESB.K_DESPLAZABLE(C3:C5,"articulado")']]);
    await button(page, "Escribir en la celda activa").click();
    await paneShows(page, /La celda H1 tiene contenido/);
  });

  test("examples go on new sheets, and every view fits 350 px", async () => {
    const { page, excel } = await start(TABLE, { prepare: (book) => book.Worksheets.Add("marcos") });
    await openTab(page, "Inicio");
    await button(page, "Escribir los ejemplos").click();
    await paneShows(page, /Hojas añadidas: Marcos \(2\), Ejemplos 1 y 2, Acatlán, Columna modelo/);
    expect(excel.book.sheet("marcos").cells.size).toBe(0);
    expect(excel.book.sheet("Ejemplos 1 y 2").range("F4:G4").Formulas).toEqual([
      ["=ESB.DELTA_SIMPLE(B4,C4,D4,E4)", 1.03],
    ]);

    await openTab(page, "Clasificar");
    await classify(page);
    for (const tab of await page.locator(".esb [role=tab]").allTextContents()) {
      await openTab(page, tab);
      if (tab === "Funciones") {
        await page.getByText("Columnas no lineales").click();
        await button(page, /^DIRECTRIZ_MU/).click();
      }
      const overflowing = await page.evaluate(
        () =>
          [...document.querySelectorAll("html, .top-bar, [role=tablist], [role=tabpanel], .view")].filter(
            (box) => box.scrollWidth > box.clientWidth,
          ).length,
      );
      expect([tab, overflowing]).toEqual([tab, 0]);
    }
  });
});
