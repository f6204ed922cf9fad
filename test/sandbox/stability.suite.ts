// Classify on a grid that calculates: its formulas must give what its preview shows.
import { button, openTab, describeInBrowser, paneShows } from "../support/browser";
import { spill } from "../support/functions";
import { expectShown, goTo, openSandbox, pasteSheet, typeInto } from "../support/sandbox";

const _ = null;

/** As if typed after an apostrophe. The grid would otherwise make a number of it, by its own region. */
const asText = (v) => ({ v, t: 4 });

// prettier-ignore
const TYPED = [
  ["Edificio A", _, _, _, _, _, _, _, _],
  ["Marco", "Altura", "Ancho", "h1", "Peralte", "Niveles", "Crujías", "w", "F"],
  [_, "m", "m", "cm", "mm", _, _, "t/m", "t"],
  ["ligero", "9,5", 8, 350, 300, 3, 1, 2, _],
  [_, _, _, _, _, _, _, _, _],
  ["pesado", asText("9,500"), 8, 350, 300, 3, 1, 12, 5],
  ["sin cargas", 18.5, 8, 350, 500, _, _, _, _],
  ["excesivo", 9.5, 8, 350, 300, 3, 1, 500, 5],
];

const exact = async (w) => (await spill("DELTA_EXACTO", 9.5, 8, 3.5, 30, 3, 1, "MKS", w))[0][0].toFixed(3);

describeInBrowser("Classify", (open) => {
  test.each(["rows", "spill"])(
    "reads a table as typed, and its formulas by %s give the exact δ",
    async (style) => {
      const page = await openSandbox(await open());
      await pasteSheet(page, "Tal cual", TYPED);
      await goTo(page, "B7");
      await openTab(page, "Clasificar");
      await button(page, "Leer la selección").click();
      const [light, heavy] = [await exact(2), await exact(12)];
      await paneShows(
        page,
        new RegExp(`1.159\\s+${light}[^]*Requieren atención: 2[^]*El δ exacto, ${heavy}, es mayor`),
      );

      await page.getByLabel("Fórmulas").selectOption(style);
      await button(page, "Escribir fórmulas").click();
      await expectShown(page, "J2:O8", [
        ["h1/d", "h/b", "clase", "δ", "δ exacto", "aviso"],
        ["", "", "", "", "", ""],
        ["11.67", "1.19", "muy esbelta", "1.159", light, ""],
        ["", "", "", "", "", ""],
        ["11.67", "1.19", "muy esbelta", "1.159", heavy, "δ exacto mayor"],
        ["7.00", "2.31", "moderadamente esbelta", "1.116", "", ""],
        ["11.67", "1.19", "muy esbelta", "1.159", "#N/A", "sin δ exacto"],
      ]);

      await typeInto(page, "H6", "2");
      await expectShown(page, "N6:O6", [[light, ""]]);
      await paneShows(page, /Requieren atención: 1/);
    },
  );

  test("warns of each assumed unit until it is set or confirmed", async () => {
    const page = await openSandbox(await open());
    await pasteSheet(page, "Sin unidades", [["h", "b", "h1", "d"], [950, 800, 350, 300]]); // prettier-ignore
    await openTab(page, "Clasificar");
    await button(page, "Leer la selección").click();
    await paneShows(page, /h en cm, b en cm, h1 en cm, d en mm\.[^]*11\.67/);
    await page.getByLabel("Unidad de d", { exact: true }).selectOption("cm");
    await paneShows(page, /números: h en cm, b en cm, h1 en cm\.[^]*1\.17/);
    await button(page, "Confirmar unidades").click();
    await page.getByText("Unidades supuestas").waitFor({ state: "detached" });
    expect(await page.getByLabel("Unidad de d", { exact: true }).inputValue()).toBe("cm");
  });
});
