import { nominalModel } from "../../src/sections/nominal-model";
import { scalarFunction, type CellFunction, type Description } from "../boundary/define";
import { options } from "../boundary/options";
import type { Parameters } from "../boundary/parameter";
import { RECTANGLE, SECTION_OPTIONS, TUBE, type Fields, type Shape } from "./section-text";

function sectionFunction<P extends Parameters>(
  shape: Shape<P>,
  description: Pick<Description, "name" | "summary" | "notes" | "example">,
): CellFunction {
  return scalarFunction({
    ...description,
    group: "section",
    clause: "Método de las directrices, 2.3",
    parameters: { ...(shape.parameters as Parameters), opciones: options(SECTION_OPTIONS) },
    compute({ opciones, ...sizes }, { trace }) {
      const fields = { ...sizes, ...opciones } as Fields<P>;
      const { section } = shape.build(fields);
      if (trace) nominalModel(section, trace);
      return shape.write(fields);
    },
  });
}

const SECCION_RECT = sectionFunction(RECTANGLE, {
  name: "SECCION_RECT",
  summary: {
    es: "Sección rectangular de concreto con dos lechos de refuerzo, como texto para otras funciones.",
    en: "A rectangular concrete section with two layers of bars, as text for other functions.",
  },
  example: {
    args: [40, 40, 4, 15.708, 15.708, 240, 4200, "MKS"],
    gives: "RECT; b=40; h=40; rec=4; As=15.708; Asp=15.708; fc=240; fy=4200; Es=2000000; unidades=MKS",
  },
});

const SECCION_TUBO = sectionFunction(TUBE, {
  name: "SECCION_TUBO",
  summary: {
    es: "Tubo rectangular de acero relleno de concreto, como texto para otras funciones.",
    en: "A rectangular concrete-filled steel tube, as text for other functions.",
  },
  notes: {
    es: "b y h son medidas exteriores, con esquinas rectas. No se revisa el pandeo local de las paredes.",
    en: "b and h are outside sizes, with square corners. Local buckling of the walls is not checked.",
  },
  example: {
    args: [20, 30, 1.2, 280, 3500, "MKS"],
    gives: "TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; Es=2000000; unidades=MKS",
  },
});

export const SECTION_FUNCTIONS = [SECCION_RECT, SECCION_TUBO];
