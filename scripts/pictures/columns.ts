import type { Camera } from "../camera";
import { chooseBasis } from "../navigate";

export async function take({ page, press, open, settle, picture }: Camera): Promise<void> {
  await page.locator("#grid").getByText("Edificio", { exact: true }).click();
  await settle();
  await page.mouse.click(140, 205); // B4.
  await open("Tabla");
  await press("Leer la selección");
  await chooseBasis(page, "ACI-318-19", "MKS");
  await press("Escribir fórmulas");
  await page.getByText("Fórmulas escritas en").waitFor();
  await press("B-2");
  await page.getByText("Las peores columnas").evaluate((heading) => heading.scrollIntoView());
  await picture("columns");
}
