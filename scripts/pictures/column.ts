import type { Camera } from "../camera";

export async function take({ page, open, settle, picture }: Camera): Promise<void> {
  await page.setViewportSize({ width: 1280, height: 1260 });
  await page.locator("#grid").getByText("Columna modelo").click();
  await settle();
  await page.mouse.click(380, 205); // E4, the concrete column's M1.
  await open("No lineal");
  await page.getByText("Esta columna tiene").waitFor();
  await picture("column");
}
