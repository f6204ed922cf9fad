import { selectedDirectrices } from "../../documents/nonlinear/directrix-chart";
import { memoryWorkbook } from "../support/memory-workbook";

const TUBE = "TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; unidades=MKS";
const found = (rows, cell) => selectedDirectrices(memoryWorkbook(rows, cell));

test.each([
  ["in its headers", [["seccion", "N (kgf)", "Le (cm)", "ea (mm)"], [TUBE, 13_729, 1275, 0]], "A2"],
  ["in a row of their own", [["seccion", "N", "Le", "ea"], [null, "kN", "mm", "m"], [TUBE, 13.729 * 9.80665, 12_750, 0]], "A3"],
])("a table's units %s are converted to the section's", async (_, rows, cell) => {
  expect(await found(rows, cell)).toMatchObject({ moment: "36.7506 tf·m", inputs: "N = 13.729 tf, Le = 12.75 m, ea = 0 m" });
}); // prettier-ignore

test("a blank ea under a unit takes the default, not 0", async () => {
  const rows = [["seccion", "N", "Le", "ea (cm)"], [TUBE, 13.729, 12.75, null]]; // prettier-ignore
  expect((await found(rows, "A2")).inputs).toMatch(/ea = 0.0425 m/);
});

test("a unit of the wrong kind is refused", async () => {
  const rows = [["seccion", "N (m)", "Le"], [TUBE, 13.729, 12.75]]; // prettier-ignore
  await expect(found(rows, "A2")).rejects.toThrow(/N/);
});

test("a formula for the load stands for the column under that load", async () => {
  const { inputs } = await found([[TUBE, 36.7506 / 13.729, "=ESB.DIRECTRIZ_NU(A1,B1,12.75,0)"]], "C1");
  expect(inputs).toMatch(/^N = 13.729 tf/);
});

test("a table's options count, and a formula that cannot be followed is named", async () => {
  const rows = [["seccion", "N", "Le", "opciones"], [TUBE, 50, 9, "metodo=general", '=ESB.DIRECTRIZ_MU(A2,B2,C2,,TRIM(D2))']]; // prettier-ignore
  expect(await found(rows, "A2")).toMatchObject({ column: { method: "general" }, unfollowed: "E2" });
});

test("a column that needs a moment says so", async () => {
  const section = "RECT; b=30; h=30; rec=5; As=2; Asp=30; fc=250; fy=4200; unidades=MKS";
  expect((await found([[section, "=ESB.DIRECTRIZ_MU(A1,300,1,0)"]], "B1")).smallest).toMatch(/^9.25/);
});
