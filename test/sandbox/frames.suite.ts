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

describeInBrowser("the Frame view", (open) => {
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
