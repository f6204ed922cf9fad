import type { Camera } from "../camera";
import { openExplain } from "../navigate";

const ROWS = [
  ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad", '=ESB.COLUMNAS(A1:J4,"NTC-2017","MKS")'],
  ["C1", 35, 35, 250, 5, "=ESB.K_NTC(1,2)", 70, 5, 6, 0.5, ""],
  ["C2", 40, 40, 250, 5, 0.85, 120, 4, 9, 0.6, ""],
  ["C3", 40, 50, 250, 3.5, 0.85, 150, -8, 12, 0.6, ""],
];

const BOOK = "univerAPI.getActiveWorkbook()";

export async function take({ page, press, open, settle, picture }: Camera): Promise<void> {
  const select = (address: string): Promise<unknown> =>
    page.evaluate(`void ${BOOK}.getActiveSheet().getRange("${address}").activate()`);
  await page.getByText("Guardado en").waitFor({ timeout: 120_000 });
  await openExplain(page);
  await page.evaluate(`{
    const sheet = ${BOOK}.setActiveSheet(${BOOK}.create("Eje A", 100, 30));
    sheet.setColumnWidths(0, 30, 55).getRange("A1:K4").setValues(${JSON.stringify(ROWS).replaceAll('""', "{}")});
    for (const cells of ["F2:F4", "L2:O4"]) sheet.getRange(cells).setNumberFormat("0.00");
    sheet.getRange("P2:Q4").setNumberFormat("0");
  }`);
  await settle();
  await select("L2");
  await press("Explicar F2");
  await picture("explain");

  await open("Auditoría");
  await select("K1");
  await press("Escribir la hoja de auditoría");
  await page.getByText("Casos escritos").waitFor();
  await page.evaluate(`void ${BOOK}.getActiveSheet().zoom(0.65)`);
  await picture("audit-sheet");
}
