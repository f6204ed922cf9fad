import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { goTo, openSandbox, pasteSheet, pixelsOf, shown, showSheet } from "../support/sandbox";

const RECT =
  "RECT; b=40; h=40; rec=4; As=15.707963267949; Asp=15.707963267949; fc=240; fy=4200; unidades=MKS";

describeInBrowser("the Column view", (open) => {
  test("follows the selected row, and puts live formulas in the sheet", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Mías", [
      ["seccion", "N", "Le (cm)", "ea"],
      [RECT, 104.04, 500, 0],
      ["CIRC; D=50; rec=5; n=7; barra=#8; fc=280; fy=4200; unidades=MKS", 150, 600, 0],
      [RECT, 900, 500, 0],
    ]);
    await openTab(page, "No lineal");
    await goTo(page, "A3");
    await paneShows(page, /D = 50 cm/);
    expect((await page.locator(".section-state .steel").getAttribute("d")).match(/M/g)).toHaveLength(7);
    await goTo(page, "A4");
    await paneShows(page, /La sección se aplasta/);

    await goTo(page, "A2");
    await paneShows(page, /M1 = 30\.7601 tf·m \(nominal\), por inestabilidad[^]*Le\/h = 12\.5/);
    const directrices = page.locator("#esb-view-nonlinear canvas").first();
    await eventually(async () => expect(await pixelsOf(directrices, "#9a6fd0")).toBeGreaterThan(50));

    await button(page, "Insertar la gráfica").last().click();
    await paneShows(page, /Gráfica insertada/);
    await showSheet(page, "Datos interacción");
    await eventually(async () => {
      const [[ratio, N, , , , mode, , M1, load]] = await shown(page, "A2:I2");
      expect([ratio, N, mode, load]).toEqual(["0", "0", "agotamiento", "104.04"]);
      expect(Number(M1)).toRoundTo("30.7601");
    });

    await showSheet(page, "Mías");
    await goTo(page, "A2");
    await button(page, "Escribir los esfuerzos").click();
    await showSheet(page, "Esfuerzos");
    await eventually(async () => expect((await shown(page, "A2:C2"))[0][2]).toBe("204"));
  });

  test("says when the deflected shape governs", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Mías", [
      ["seccion", "N", "Le", "opciones"],
      ["RECT; b=300; h=500; rec=50; As=750; Asp=750; fc=30; fy=420; unidades=SI", 450, 15, "extremos=-0.25"],
    ]);
    await openTab(page, "No lineal");
    await goTo(page, "A2");
    await paneShows(page, /M1 = 203\.9\d* kN·m[^]*Rige la deformada real/);
  });
});
