import type { Camera } from "../camera";

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  page.setDefaultTimeout(300_000);
  await open("Confiabilidad");
  await press("Calcular el estudio");
  await press("Escribir las tablas");
  await page.waitForFunction(
    'univerAPI.getActiveWorkbook().getActiveSheet().getRange("A19").getDisplayValue() === "continua"',
  );
  await page.getByRole("heading", { name: "β contra Rc" }).evaluate((heading) => heading.scrollIntoView());
  await picture("reliability");
}
