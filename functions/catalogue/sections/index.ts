import { traceAreas } from "../../../src/sections/section-trace";
import { scalarFunction, type CellFunction, type Description } from "../../boundary/define";
import { options } from "../../boundary/options";
import type { Parameters } from "../../boundary/parameter";
import type { Fields, Shape } from "./shape-text";
import { barsIn, barTable, contoursIn, vertexTable } from "./polygon-fields";
import { ANGLE, CROSS, HOLLOW, POLYGON, TEE } from "./polygons";
import { BARS, CIRCLE, RECTANGLE, ROUND_TUBE, TUBE } from "./section-text";

function sectionFunction<P extends Parameters, O extends Parameters>(
  shape: Shape<P, O>,
  description: Pick<Description, "name" | "summary" | "notes" | "example">,
  maxCases?: number,
): CellFunction {
  return scalarFunction({
    ...description,
    group: "section",
    ...(maxCases && { maxCases }),
    clause: "Método de las directrices, 2.3",
    parameters: { ...(shape.parameters as Parameters), opciones: options(shape.options) },
    compute({ opciones, ...sizes }, { trace }) {
      const fields = { ...sizes, ...opciones } as Fields<P, O>;
      const { section } = shape.build(fields);
      if (trace) traceAreas(section, trace);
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

const BAR_NOTE = {
  es: 'Las áreas de "#3" a "#11", "#14" y "#18" son las de ASTM A615. La barra mexicana del número 10 es menor (1¼ in, 7.92 cm²): dé su área.',
  en: 'The areas of "#3" to "#11", "#14" and "#18" are those of ASTM A615. The Mexican number 10 is smaller (1¼ in, 7.92 cm²): give its area.',
};

const SECCION_BARRAS = sectionFunction(BARS, {
  name: "SECCION_BARRAS",
  summary: {
    es: "Sección rectangular de concreto con barras iguales en sus cuatro caras, como texto para otras funciones.",
    en: "A rectangular concrete section with equal bars along its four faces, as text for other functions.",
  },
  notes: BAR_NOTE,
  example: {
    args: [40, 60, 5, 3, 4, "#8", 250, 4200, "MKS"],
    gives: "BARRAS; b=40; h=60; rec=5; nb=3; nh=4; barra=#8; fc=250; fy=4200; Es=2000000; unidades=MKS",
  },
});

const SECCION_CIRC = sectionFunction(CIRCLE, {
  name: "SECCION_CIRC",
  summary: {
    es: "Sección circular de concreto, con la primera barra en el borde comprimido, como texto para otras funciones.",
    en: "A circular concrete section, with its first bar at the compressed edge, as text for other functions.",
  },
  notes: BAR_NOTE,
  example: {
    args: [500, 50, 8, "20mm", 28, 420, "SI", "transversal=zuncho"],
    gives: "CIRC; D=500; rec=50; n=8; barra=20mm; fc=28; fy=420; Es=200000; transversal=zuncho; unidades=SI",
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

const SECCION_TUBO_CIRC = sectionFunction(ROUND_TUBE, {
  name: "SECCION_TUBO_CIRC",
  summary: {
    es: "Tubo circular de acero relleno de concreto, como texto para otras funciones.",
    en: "A round concrete-filled steel tube, as text for other functions.",
  },
  notes: {
    es: "No se revisa el pandeo local de la pared.",
    en: "Local buckling of the wall is not checked.",
  },
  example: {
    args: [32.4, 0.95, 280, 3200, "MKS"],
    gives: "TUBO_CIRC; D=32.4; t=0.95; fc=280; fy=3200; Es=2000000; unidades=MKS",
  },
});

const SECCION_POLIGONO = scalarFunction({
  name: "SECCION_POLIGONO",
  group: "section",
  summary: {
    es: "Sección de concreto de cualquier contorno, con huecos y barras en cualquier lugar, como texto para otras funciones.",
    en: "A concrete section of any outline, with openings and bars anywhere, as text for other functions.",
  },
  notes: {
    es: "El origen es libre. Los momentos se toman respecto al centroide del concreto: M positivo comprime la mayor y, y My positivo la mayor x. Un contorno que se cruza, un hueco fuera de él o una barra fuera del concreto dan #VALUE!.",
    en: "The origin is free. Moments are about the centroid of the concrete: a positive M compresses the largest y, and a positive My the largest x. A crossed contour, an opening outside it or a bar outside the concrete gives #VALUE!.",
  },
  clause: "Geometría de la sección",
  parameters: {
    ...POLYGON.parameters,
    vertices: vertexTable,
    barras: barTable,
    opciones: options(POLYGON.options),
  },
  maxCases: 2000,
  example: {
    args: [
      [
        ["x", "y"],
        [0, 0],
        [60, 0],
        [0, 60],
      ],
      [
        ["x", "y", "barra"],
        [5, 5, "#10"],
        [48, 5, "#10"],
        [5, 48, "#10"],
      ],
      250,
      4200,
      "MKS",
    ],
    gives:
      "POLIGONO; vertices=0:0 60:0 0:60; barras=5:5:#10 48:5:#10 5:48:#10; fc=250; fy=4200; Es=2000000; unidades=MKS",
  },
  compute({ vertices, barras, opciones, ...rest }, { units, trace }) {
    const fields = {
      ...rest,
      ...opciones,
      vertices: contoursIn(vertices, units),
      barras: barsIn(barras, units),
    };
    const { section } = POLYGON.build(fields);
    if (trace) traceAreas(section, trace);
    return POLYGON.write(fields);
  },
});

const WALL_NOTE = {
  es: "Lleva una barra en cada esquina, entrante o saliente, y las que hagan falta entre ellas para no pasar de s. Los momentos se toman respecto al centroide del concreto: M positivo comprime arriba, y My positivo a la derecha.",
  en: "It has a bar at each corner, inner or outer, and as many between as keep them within s. Moments are about the centroid of the concrete: a positive M compresses the top, and a positive My the right.",
};

const WALLED_FUNCTIONS = (
  [
    [
      ANGLE,
      "Sección de concreto en L, con su esquina abajo a la izquierda",
      "An L-shaped concrete section, with its corner at the lower left",
    ],
    [
      TEE,
      "Sección de concreto en T, con su patín arriba",
      "A T-shaped concrete section, with its flange at the top",
    ],
    [CROSS, "Sección de concreto en cruz", "A cross-shaped concrete section"],
    [
      HOLLOW,
      "Sección rectangular hueca de concreto, con barras en las caras de fuera y de dentro",
      "A hollow rectangular concrete section, with bars along its outer and inner faces",
    ],
  ] as const
).map(([shape, es, en]) =>
  sectionFunction(
    shape,
    {
      name: `SECCION_${shape.word}`,
      summary: { es: `${es}, como texto para otras funciones.`, en: `${en}, as text for other functions.` },
      notes: WALL_NOTE,
      example: {
        args: [80, 80, 25, 25, 5, 25, "#6", 250, 4200, "MKS"],
        gives: `${shape.word}; b=80; h=80; tw=25; tf=25; rec=5; s=25; barra=#6; fc=250; fy=4200; Es=2000000; unidades=MKS`,
      },
    },
    10_000,
  ),
);

export const SECTION_FUNCTIONS = [
  SECCION_RECT,
  SECCION_BARRAS,
  SECCION_CIRC,
  SECCION_TUBO,
  SECCION_TUBO_CIRC,
  SECCION_POLIGONO,
  ...WALLED_FUNCTIONS,
];
