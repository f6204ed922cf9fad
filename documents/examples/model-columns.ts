// The two columns of the directrix study (its tables 1 to 4), in MKS.
import { formula, type Entry } from "../../importers/files/entry";
import { HEADER, LABELS, NUMBER_HEADER, PUBLISHED, type Example } from "./layout";

const CONCRETE = formula('ESB.SECCION_RECT(B10,C10,D10,E10,E10,G10,H10,"MKS")');
const TUBE = formula('ESB.SECCION_TUBO(B11,C11,F11,G11,H11,"MKS")');

function strength(row: number, withEa: boolean): Entry {
  return formula(`ESB.DIRECTRIZ_MU(H${row},B${row},C${row}${withEa ? `,D${row}` : ""})`);
}

export const MODEL_COLUMNS: Example = {
  name: { es: "Columna modelo", en: "Model column" },
  summary: {
    es: "Una columna de concreto y un tubo relleno, por el método de las directrices. Seleccione una fila y abra Revisar › No lineal.",
    en: "A concrete column and a filled tube, by the directrix method. Select a row and open Check › Nonlinear.",
  },
  rows(t) {
    const [concrete, tube] = [t({ es: "Concreto", en: "Concrete" }), t({ es: "Tubo", en: "Tube" })];
    const notes = {
      grid: t({ es: "El estudio usa curvaturas discretas.", en: "The study uses discrete curvatures." }),
      tube: t({
        es: "La fila publicada no cumple su propia ec. 6.",
        en: "The published row does not meet its own eq. 6.",
      }),
      ea: t({ es: "Con la ea por omisión.", en: "With the default ea." }),
      load: t({ es: "Con la carga de su tabla de datos.", en: "With the load of its data table." }),
    };
    return [
      ["id", "N (tf)", "Le (m)", "ea (m)", "M1 (tf·m)", t(LABELS.published), t(LABELS.note), "seccion"],
      [concrete, 104.04, 5, 0, strength(4, true), 30.7616, notes.grid, CONCRETE],
      [tube, 13.729, 12.75, 0, strength(5, true), 37.0696, notes.tube, TUBE],
      [concrete, 104.04, 5, null, strength(6, false), null, notes.ea, CONCRETE],
      [concrete, 172.23, 5, 0, strength(7, true), null, notes.load, CONCRETE],
      [],
      [null, "b (cm)", "h (cm)", "rec (cm)", "As (cm²)", "t (cm)", "f'c (kgf/cm²)", "fy (kgf/cm²)"],
      [concrete, 40, 40, 4, formula("5*PI()*2^2/4"), null, 240, 4200],
      [tube, 20, 30, null, null, 1.2, 280, 3500],
    ];
  },
  widths: [80, 70, 70, 70, 85, 85, 290, 110],
  formats: {
    "A3:H3": HEADER,
    "B3:F3": NUMBER_HEADER,
    "A9:H9": NUMBER_HEADER,
    "E4:E7": { numberFormat: "0.0000" },
    "F4:F7": { ...PUBLISHED, numberFormat: "0.0000" },
    E10: { numberFormat: "0.000" },
  },
};
