import type { Camera } from "../camera";

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  const choose = (name: string, label: string): Promise<unknown> =>
    page.locator(".esb").getByRole("combobox", { name }).selectOption({ label });
  await open("Marco");
  await press("Nuevo marco regular");
  await choose("Mostrar", "Rótulas y curva de colapso");
  await choose("Resultados", "Colapso, rótulas y curva");
  await press("Escribir los resultados");
  await page.getByText("Fórmulas escritas").waitFor();
  await page.getByRole("heading", { name: "Marco plano" }).scrollIntoViewIfNeeded();
  await picture("frame");

  await press("Ejecutar el estudio");
  await press("Poner el estudio en una hoja");
  await page.getByText("«Estudio»").waitFor();
  await picture("study");
}
