import { readFileSync } from "node:fs";
import readXlsxFile from "read-excel-file/universal";
import { button, chooseBasis, describeInBrowser, openTab, paneShows } from "../support/browser";
import { BUILDING, xlsxOf } from "../support/exports";
import { expectShown, formulaOf, openSandbox, showSheet, typeInto } from "../support/sandbox";

async function choose(page, name, file, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name, exact: true }).click();
  await (await chooser).setFiles({ name: file, mimeType: "application/octet-stream", buffer });
}

async function download(page, name) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  if (name.endsWith(".xlsx")) await page.getByRole("button", { name: "Descargar solo valores" }).click();
  return readFileSync(await (await started).path());
}

const workbookIn = async (bytes) =>
  Object.fromEntries(
    (await readXlsxFile(new Uint8Array(bytes).buffer)).map(({ sheet, data }) => [sheet, data]),
  );

describeInBrowser("files in the sandbox", (open) => {
  test("opens a regional CSV beside the other sheets, and saves its results", async () => {
    const page = await openSandbox(await open({ locale: "es-CO" }));
    await choose(page, "Abrir…", "roto.xlsx", Buffer.from("PK\x03\x04"));
    await page.getByText(/^roto\.xlsx: No es un libro/).waitFor();

    const csv = "id;Pu\r\n=1+1;375,0\r\nSótano;562,5\r\n007;\r\n";
    await choose(page, "Abrir…", "cargas [1].csv", Buffer.from(csv, "latin1"));
    await page.getByText("Hojas añadidas").waitFor();
    await typeInto(page, "C2", "=ESB.DELTA_NS(B2:B3,1000)");
    await expectShown(page, "A2:C4", [
      ["=1+1", "375", "2"],
      ["Sótano", "562.5", "4"],
      ["007", "", ""],
    ]);

    expect(String(await download(page, "Guardar CSV"))).toBe(
      "\uFEFFid;Pu;\n'=1+1;375;2\nSótano;562,5;4\n007;;\n",
    );
    const sheets = await workbookIn(await download(page, "Guardar .xlsx"));
    expect(Object.keys(sheets).length).toBeGreaterThan(4);
    expect(sheets["cargas  1"].slice(1)).toEqual([
      ["=1+1", 375, 2],
      ["Sótano", 562.5, 4],
      ["007", null, null],
    ]);
  });

  test("imports an ETABS workbook, and the results follow the index that is typed later", async () => {
    const page = await openSandbox(await open());
    const pane = page.locator(".import");
    const field = (name) => pane.getByLabel(name).filter({ visible: true });
    await openTab(page, "Modelo");
    await choose(page, "Elegir archivos…", "modelo.xlsx", await xlsxOf(BUILDING));
    await chooseBasis(page, "ACI-318-19", "SI");
    await button(page, "Escribir la tabla").click();
    await paneShows(page, /Falta βd, fracción sostenida/);

    await field("βd").fill("0,6");
    await field("Desplazamiento lateral").selectOption("sways");
    for (const name of ["D", "L"])
      await pane.getByRole("group", { name: "Casos de gravedad" }).getByLabel(name, { exact: true }).check();
    await pane.locator("summary", { hasText: "C30x50" }).click();
    for (const [name, text] of Object.entries({
      "Cara a eje": "60",
      "Barras en b": "3",
      "Barras en h": "4",
      "Tamaño de barra": "20mm",
      "Acero fy": "420",
    }))
      await field(new RegExp(`^${name}`)).fill(text);
    await button(page, "Escribir la tabla").click();
    await paneShows(
      page,
      /Hoja Columnas: 5 filas, con sus resultados en la hoja Columnas - resultados[^]*índice de estabilidad[^]*Filas de modos: 3/,
    );
    expect(await formulaOf(page, "E3")).toMatch(/^=ESB.COLUMNAS\(IF\(('?Columnas'?!A1:U6)="","",\1\),B1,D1,/);

    const U2 = async () => {
      const [, , header, , row] = (await workbookIn(await download(page, "Guardar .xlsx")))[
        "Columnas - resultados"
      ];
      return { Mc: row[header.indexOf("Mc")], estado: row[header.indexOf("estado")] };
    };
    expect(await U2()).toEqual({ Mc: null, estado: "incompleta" });
    await showSheet(page, "Columnas - datos");
    await typeInto(page, "B5", "0.2");
    await typeInto(page, "C5", "0.1");
    // −17 + 90/(1 − 0.2)
    expect(await U2()).toEqual({ Mc: expect.closeTo(95.5, 8), estado: "cumple" });
  });
});
