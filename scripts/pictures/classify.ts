import type { Camera } from "../camera";

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  await open("Clasificar");
  await press("Leer la selección");
  await press("Escribir fórmulas");
  await page.getByText("Fórmulas escritas").waitFor();
  await press("Insertar la gráfica");
  await picture("classify");
}
