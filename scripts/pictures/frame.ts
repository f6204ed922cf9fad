import type { Camera } from "../camera";

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  const choose = (name: string, label: string): Promise<unknown> =>
    page.locator(".esb").getByRole("combobox", { name }).selectOption({ label });
  await open("Analizar");
  await press("Nuevo marco regular");
  await choose("Mostrar", "Rótulas y curva de colapso");
  await choose("Resultados", "Colapso, rótulas y curva");
  await press("Escribir los resultados");
  await page.getByText("Fórmulas escritas").waitFor();
  await page.getByRole("heading", { name: "Marco plano" }).scrollIntoViewIfNeeded();
  await picture("frame");

  await open("Estudio");
  await press("Calcular el estudio");
  await press("Escribir el estudio");
  await page.getByText("«Estudio»").waitFor();
  await picture("study");
}
