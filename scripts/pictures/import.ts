import type { Camera } from "../camera";
import { chooseBasis } from "../navigate";

/** A made-up export: three columns under a gravity combination and a seismic envelope. */
function sample(): string {
  const loads = [
    ["1.2D+1.6L,Combination,", -1480, 21, -38],
    ["Sismo X,Combination,Max", -820, 34, 146],
    ["Sismo X,Combination,Min", -1390, -29, -171],
  ] as const;
  const forces = [1, 2, 3].flatMap((column) =>
    loads.flatMap(([load, P, M2, M3]) =>
      [0, 3.6].map(
        (x) => `Nivel 1,C${column},${load},${x},${P + 90 * column},${M2 * (1 - x / 2)},${M3 * (1 - x / 2)}`,
      ),
    ),
  );
  return `TABLE:  Element Forces - Columns
Story,Column,Output Case,Case Type,Step Type,Station,P,M2,M3
,,,,,m,kN,kN-m,kN-m
${forces.join("\n")}
TABLE:  Frame Assignments - Summary
Story,Label,Length,Analysis Section
,,m,
Nivel 1,C1,4.2,C40x60
Nivel 1,C2,4.2,C40x60
Nivel 1,C3,4.2,C45x45
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,mm,mm
C40x60,H28,600,400
C45x45,H28,450,450
TABLE:  Material Properties - Concrete Data
Material,Fc
,MPa
H28,28`;
}

export async function take({ page, press, open, picture }: Camera): Promise<void> {
  await open("Modelo");
  const pane = page.locator(".import");
  await pane
    .locator("[type=file]")
    .setInputFiles({ name: "modelo.csv", mimeType: "text/csv", buffer: Buffer.from(sample()) });
  await chooseBasis(page, "ACI-318-19", "SI");
  await pane.getByLabel("βd").fill("0.6");
  await pane.getByLabel("Desplazamiento lateral").selectOption("braced");
  await press("Escribir la tabla");
  await page.getByText(/^Hoja Columnas: \d+ filas/).waitFor();
  await picture("import");
}
