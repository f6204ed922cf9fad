import type { Camera } from "../camera";

export async function take({ page, press, open, settle, picture }: Camera): Promise<void> {
  await press("Leer la selección");
  await press("Escribir fórmulas");
  await page.getByText("Fórmulas escritas").waitFor();
  await open("Gráficas");
  await press("Poner en la hoja");
  await open("Clasificar");
  await picture("classify");

  await open("Gráficas");
  await page.locator("#grid").getByText("Columna modelo").click();
  await settle();
  await page.mouse.click(380, 205); // E4, the concrete column's M1.
  await page.getByText("por inestabilidad").scrollIntoViewIfNeeded();
  await picture("charts");
}
