import { button, describeInBrowser, eventually, openTab, paneShows } from "../support/browser";
import { expectShown, openSandbox, pasteSheet, shown, typeInto } from "../support/sandbox";

const _ = null;

// A cantilever with EI = 20,000 and L = 4, so Pe = 3,084.25 and H·L = Mp at a factor of 2.5.
// prettier-ignore
const CANTILEVER = [
  ["nudo", "x", "y", "apoyo", _, "barra", "i", "j", "E", "A", "I", "Mp", _, "nudo", "Fx", "Fy"],
  [1, 0, 0, "empotrado", _, "<b>C</b>", 1, 2, 2e8, 0.01, 1e-4, 100, _, 2, 10, -500],
  [2, 0, 4, ...Array(13).fill(_)],
];

// A portal with three load cases, springs, a settlement and rigid zones.
// prettier-ignore
const PORTAL = [
  ["nudo", "x", "y", "apoyo", "kx", "ky", "kr", "dy"],
  [1, 0, 0, "articulado", _, _, 9000, -0.01],
  [2, 0, 4, _, _, _, _, _],
  [3, 6, 4, _, 300, _, _, _],
  [4, 6, 0, _, 5e4, 8e4, _, _],
  [],
  ["barra", "i", "j", "E", "A", "I", "w", "rigido_i", "rigido_j", "liberacion"],
  ["C1", 1, 2, 2e8, 0.01, 1e-4, _, _, 0.4, _],
  ["V", 2, 3, 2e8, 0.01, 1e-4, 1, 0.5, 0.5, "j"],
  ["C2", 4, 3, 2e8, 0.01, 1e-4, _, _, 0.4, _],
  [],
  ["caso", "barra", "a", "Fy", "w", "wx"],
  ["D", "V", _, _, 10, _],
  ["L", "V", 2, -50, _, _],
  ["W", "C1", _, _, _, 3],
].map((row) => Array.from({ length: 10 }, (_cell, n) => row[n] ?? null));

describeInBrowser("the Frame view", (open) => {
  test("warns of load cases that add up, and takes a combination to its drawing and its sheet", async () => {
    const page = await openSandbox(await open());
    const combine = async (text) => {
      await page.locator(".esb").getByLabel("Combinación, como").fill(text);
      await page.keyboard.press("Enter");
    };
    await pasteSheet(page, "Portal", PORTAL);
    await openTab(page, "Analizar");
    await button(page, "Leer el marco").click();
    await paneShows(page, /sumando sin factores todos los casos de carga: D, L, W/);
    await paneShows(page, /Carga total: 116 hacia abajo y 12 hacia la derecha/);
    expect(await page.locator(".frame-drawing .spring path").count()).toBe(4);
    await combine("1.2D+S");
    await paneShows(page, /el caso "S", que ninguna carga tiene/);
    await combine("1.2D+L-0.5W");
    await paneShows(page, /Carga total: 128 hacia abajo y [-−]6 hacia la derecha/);
    await paneShows(page, /barra V no tiene caso, y entra con factor 1/);
    await button(page, "Escribir los resultados").click();
    await expectShown(page, "B2", [["combinacion=1.2D+L-0.5W"]]);

    const sheets = () => page.evaluate(() => window.univerAPI.getActiveWorkbook().getSheets().length);
    const before = await sheets();
    await combine("1.4D");
    await paneShows(page, /y 0 hacia la derecha/);
    await button(page, "Escribir los resultados").click();
    await expectShown(page, "B2", [["combinacion=1.4D"]]);
    expect(await sheets()).toBe(before);
  });

  test("draws a frame, follows its cells, and writes its collapse and the study", async () => {
    const page = await openSandbox(await open());
    const choose = (title, option) =>
      page.locator(".esb").getByRole("combobox", { name: title }).selectOption({ label: option });
    await pasteSheet(page, "Voladizo", CANTILEVER);
    await openTab(page, "Analizar");
    await button(page, "Leer el marco").click();
    await paneShows(page, /Carga total: 500 hacia abajo y 10 hacia la derecha/);
    await choose("Mostrar", "Momentos");
    await paneShows(page, /Mayor momento: 46\.35, en la barra <b>C<\/b>, que en primer orden tiene 40\./);
    await choose("Mostrar", "Modo de pandeo");
    await paneShows(page, /Factor de carga crítica: 6\.169/);
    await typeInto(page, "C3", "8");
    await paneShows(page, /Factor de carga crítica: 1\.542/);

    await choose("Mostrar", "Rótulas y curva de colapso");
    await choose("Orden", "Primero");
    await paneShows(page, /Factor de colapso: 1\.25, por mecanismo plástico/);
    await choose("Resultados", "Colapso, rótulas y curva");
    await button(page, "Escribir los resultados").click();
    await expectShown(page, "A5", [["1.2500"]]);
    await page.locator(".sheet-chart canvas").waitFor();

    await openTab(page, "Estudio");
    await button(page, "Calcular el estudio").click();
    await paneShows(page, /inseguro en \d+ de 168 marcos/);
    await button(page, "Escribir el estudio").click();
    await eventually(async () =>
      expect((await shown(page, "B5:B7")).reduce((sum, [count]) => sum + Number(count), 0)).toBe(168),
    );
  });
});
