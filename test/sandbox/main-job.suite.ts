import { CLASS_STYLES } from "../../documents/stability/classes";
import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import {
  expectShown,
  formulaOf,
  goTo,
  openSandbox,
  pasteSheet,
  pixelsOf,
  selection,
  shown,
  showSheet,
  typeInto,
} from "../support/sandbox";

describeInBrowser("the sandbox", (open) => {
  test("calculates a typed formula, classifies the example table and follows a change of depth", async () => {
    const page = await openSandbox(await open());

    await goTo(page, "A16");
    await page.keyboard.type("=ESB.K_N", { delay: 30 });
    await page
      .getByText(/por la fórmula de las NTC/)
      .first()
      .waitFor(); // Autocomplete.
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await typeInto(page, "A16", "=ESB.K_NTC(1.03,1.03)");
    await eventually(async () => expect(Number((await shown(page, "A16"))[0][0])).toRoundTo("0.7814"));

    await goTo(page, "C6");
    await openTab(page, "Clasificar");
    await button(page, "Leer la selección").click();
    await button(page, "Escribir fórmulas").click();
    await expectShown(page, "F3:I6", [
      ["h1/d", "h/b", "clase", "δ"],
      ["5.00", "1.19", "poco esbelta", "1.030"],
      ["7.00", "1.19", "moderadamente esbelta", "1.059"],
      ["11.67", "1.19", "muy esbelta", "1.159"],
    ]);
    expect(await formulaOf(page, "I13")).toBe("=ESB.DELTA_SIMPLE(B13,C13,D13,E13)");
    await paneShows(page, /poco esbelta\s+3\s+moderadamente esbelta\s+5\s+muy esbelta\s+2/);

    await button(page, "Insertar la gráfica").click();
    await paneShows(page, /El mayor es 1\.216 \(E2-30\)[^]*Gráfica insertada/);
    const charts = [page.locator(".esb canvas"), page.locator(".sheet-chart canvas")];
    const slenderInk = () => Promise.all(charts.map((chart) => pixelsOf(chart, CLASS_STYLES.slender.colour)));
    const grid = page.locator("#grid canvas[id^=univer-sheet-main-canvas]");
    await eventually(async () => {
      const first = await slenderInk();
      expect(Math.min(...first)).toBeGreaterThan(0);
      await page.waitForTimeout(700); // The sheet's chart grows into its place.
      expect(await slenderInk()).toEqual(first);
    });
    const [inkBefore, fillBefore] = [await slenderInk(), await pixelsOf(grid, CLASS_STYLES.slender.fill)];

    await typeInto(page, "E10", "0.5");
    await expectShown(page, "F10:I10", [["7.00", "2.31", "moderadamente esbelta", "1.116"]]);
    await paneShows(page, /El mayor es 1\.159 \(E1-30\)/);
    await eventually(async () => {
      (await slenderInk()).forEach((ink, i) => expect(ink).toBeLessThan(inkBefore[i])); // One triangle fewer.
      expect(await pixelsOf(grid, CLASS_STYLES.slender.fill)).toBeNear(fillBefore / 2, 0.1); // One row of two.
    });
  });

  test("shows the examples beside the published values, and the selected column's directrices", async () => {
    const page = await openSandbox(await open());
    await showSheet(page, "Ejemplos 1 y 2");
    await expectShown(page, "F5:H6", [
      ["1.059", "1.06", "moderadamente esbelta"],
      ["1.159", "1.17", "muy esbelta"],
    ]);
    await showSheet(page, "Acatlán");
    await expectShown(page, "A13:E13", [["k", "0.7814", "0.78", "0.8507", "0.85"]]);
    await expectShown(page, "A20:E20", [["Fab", "1.022", "1.01", "1.027", "1.01"]]);
    expect((await shown(page, "B4:E32")).flat().filter((text) => text.startsWith("#"))).toEqual([]);
    await showSheet(page, "Columna modelo");
    await expectShown(page, "E4:E7", [["30.7601"], ["36.7506"], ["28.6793"], ["28.7034"]]);

    await openTab(page, "No lineal");
    await goTo(page, "A7");
    await paneShows(page, /M1 = 28\.7034 tf·m \(nominal\), por agotamiento/);
    await goTo(page, "B4");
    await paneShows(page, /M1 = 30\.7601 tf·m \(nominal\), por inestabilidad/);
    await button(page, "Insertar la gráfica").first().click();
    await paneShows(page, /Gráfica insertada/);
    await showSheet(page, "Datos directrices");
    await eventually(async () => expect(Number((await shown(page, "H2"))[0][0])).toRoundTo("0.013254"));

    await showSheet(page, "Columna modelo");
    await typeInto(page, "B4", "900");
    await goTo(page, "E4");
    await paneShows(page, /La sección se aplasta/);
    await eventually(async () =>
      expect(await page.innerText("#cell-message")).toMatch(/se aplasta: N = 900 tf/),
    );
  });

  test("passes blanks, skipped arguments and errors to the functions as Excel does", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Prueba", [
      [375, 1000, "=ESB.DELTA_NS(A1:A4,B1:B4,,1)", '=ESB.MEMORIA("DELTA_S",0.2)'],
      [null, null, null, null],
      [2000, 1000, null, null],
      ["=1/0", 1000, null, null],
    ]);
    await expectShown(page, "C1:C4", [["1.6"], [""], ["#N/A"], ["#DIV/0!"]]);
    await expectShown(page, "G5:H5", [["1 / (1 − 0.2)", "1.25"]]);
  });

  test("classifies 10,000 rows, and selects a row that needs attention", async () => {
    const page = await openSandbox(await open());
    const rows = Array.from({ length: 10_000 }, (_, i) => [
      `M${i + 1}`,
      18.5,
      8,
      3.5,
      [70, 50, 30, 50][i % 4],
    ]);
    rows[8999] = ["<img src=x>", 18.5, 8, 3.5, 20];
    rows[4999] = [null, null, null, null, null];
    await pasteSheet(page, "Muchos", [["Marco", "Altura", "Ancho", "h1", "Peralte (cm)"], ...rows]);
    await goTo(page, "A1:E10001");
    await openTab(page, "Clasificar");
    await button(page, "Leer la selección").click();
    await paneShows(page, /Vista previa/);
    await page.evaluate(() => {
      const pane = document.querySelector(".esb");
      window.progressSeen = new Set();
      const note = () => window.progressSeen.add(pane.querySelector("progress")?.value);
      new MutationObserver(note).observe(pane, { subtree: true, childList: true, attributes: true });
    });
    await button(page, "Escribir fórmulas").click();
    await paneShows(
      page,
      /F1:I10001[^]*poco esbelta\s+2500\s+moderadamente esbelta\s+4998\s+muy esbelta\s+2500\s+fuera de alcance\s+1/,
    );
    expect(await formulaOf(page, "I2")).toBe(
      '=ESB.DELTA_SIMPLE(B2:B10001,C2:C10001,D2:D10001,E2:E10001,"MKS")',
    );
    expect(await page.evaluate(() => [...window.progressSeen].some((done) => done > 0 && done < 1))).toBe(
      true,
    );
    await expectShown(page, "F10000:I10000", [["11.67", "2.31", "muy esbelta", "1.216"]]);
    await expectShown(page, "F5001:I5001", [["", "", "", ""]]);
    await expectShown(page, "H9001:I9001", [["fuera de alcance", "#N/A"]]);

    await button(page, /Fila 9001 · <img src=x>/).click();
    await eventually(async () => expect(await selection(page)).toBe("A9001:E9001"));
    expect(await page.locator(".esb img").count()).toBe(0);

    // Spilled cells hold no formula, and still count as filled.
    await button(page, "Escribir fórmulas").click();
    await paneShows(page, /40004 celdas de F1:I10001 tienen contenido/);
  });
});
