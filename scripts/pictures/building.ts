import type { Camera } from "../camera";
import { chooseBasis } from "../navigate";
import { sampleBuilding, uploads } from "../sample-building";

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  await open("Modelo");
  const pane = page.locator(".import");
  await pane.locator("[type=file]").setInputFiles(uploads(sampleBuilding()));
  await chooseBasis(page, "ACI-318-19", "SI");
  await press("Escribir el edificio");
  await pane.getByRole("button", { name: /^N1 C6: cumple/ }).click();
  await pane.locator(".building").evaluate((section) => section.scrollIntoView());
  await picture("building");
}
