// The three tables of a regular frame, ready to spill or to nest in the MARCO functions.
import { FIXED, PINNED, type Freedoms } from "../../../src/frames/model";
import {
  rectangle,
  regularLoads,
  regularMembers,
  regularNodes,
  type Grid,
  type MemberSection,
} from "../../../src/frames/regular";
import { recorder } from "../../../src/frames/steps/recorder";
import { item } from "../../../src/numerics/lists";
import { badInput, Block } from "../../boundary/cells";
import { choice, requiredUnits } from "../../boundary/choices";
import { tableFunction } from "../../boundary/define";
import { options, pairsReader, parsePairs } from "../../boundary/options";
import { optional, withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { ANY_SIGN, between, POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { joinTexts, type Text } from "../../language";
import type { CoherentUnits } from "../../tables/coherent";
import { table } from "../../tables/table";
import { eachRow } from "./each-row";
import { MAX_NODES } from "./read";
import { rowToExplain } from "./result-rows";
import { present, series } from "./series";
import { area, inertia, lineLoad, modulus, SIZE_COLUMNS, STRENGTH_COLUMNS } from "./tables";

const clause = "Marco regular";

const dimensions = {
  alturas: series(POSITIVE, {
    es: "Alturas de entrepiso, de abajo arriba.",
    en: "Storey heights, from the ground up.",
  }),
  claros: series(POSITIVE, { es: "Claros, de izquierda a derecha.", en: "Bay widths, from the left." }),
};

function gridOf({ alturas, claros }: Values<typeof dimensions>): Grid {
  const grid = { heights: present(alturas), spans: present(claros) };
  const nodes = (grid.heights.length + 1) * (grid.spans.length + 1);
  if (nodes <= MAX_NODES) return grid;
  throw badInput({
    es: `El marco tendría ${nodes} nudos y el máximo es ${MAX_NODES}.`,
    en: `The frame would have ${nodes} nodes and the most is ${MAX_NODES}.`,
  });
}

/** One value for every storey, or one for each; undefined stands for a blank. */
function byStorey<T>(
  name: string,
  values: readonly (T | undefined)[],
  { heights }: Grid,
): (storey: number) => T | undefined {
  if (values.length === 1) return () => values[0];
  const storeys = heights.length;
  if (values.length >= storeys && values.slice(storeys).every((value) => !value))
    return (storey) => values[storey];
  throw badInput({
    es: `${name} debe tener un valor para todos los pisos o uno por piso: el marco tiene ${storeys}.`,
    en: `${name} must hold one value for all the storeys or one for each: the frame has ${storeys}.`,
  });
}

export const base = {
  ...choice<Freedoms<boolean>>(
    { empotrado: FIXED, articulado: PINNED },
    { es: "Apoyo de las columnas.", en: "Support of the columns." },
    { empotrada: FIXED, fixed: FIXED, articulada: PINNED, pinned: PINNED },
  ),
  fallback: { value: FIXED, shown: "empotrado" },
};

export function crackingFactor(help: Text): Parameter<number> {
  return withDefault(quantity("none", between(0.01, 1), help), 1);
}

export const GENERAR_NUDOS = tableFunction({
  name: "GENERAR_NUDOS",
  group: "frame",
  summary: { es: "Tabla de nudos de un marco regular.", en: "Table of nodes of a regular frame." },
  notes: {
    es: "Da nudo, x, y, apoyo. Los nudos se numeran desde 1, piso por piso y de izquierda a derecha.",
    en: "It gives nudo, x, y, apoyo. Nodes are numbered from 1, floor by floor and from the left.",
  },
  clause,
  parameters: { ...dimensions, opciones: options({ base }) },
  example: { args: ["3.5; 2*3", "3; 2; 3"], gives: 9.5 },
  compute(values, context) {
    const support = values.opciones.base === FIXED ? "empotrado" : "articulado";
    const nodes = regularNodes(gridOf(values), values.opciones.base);
    const table = [
      ["nudo", "x", "y", "apoyo"],
      ...nodes.map(({ id, x, y, held }) => [id, x, y, held[0] ? support : ""]),
    ];
    if (!context.trace) return { table, governing: "" };
    const { id, x, y } = item(nodes, rowToExplain(table, "y", context));
    const note = recorder(context.trace, `${clause}: nudo ${id}`);
    note("nodeCoordinate", "x", x, "suma de los claros a su izquierda");
    return { table, governing: note("nodeCoordinate", "y", y, "suma de las alturas bajo él") };
  },
});

const SECTION_FIELDS = {
  E: modulus,
  ...SIZE_COLUMNS,
  A: optional(area),
  I: optional(inertia),
  factor: crackingFactor({
    es: "Factor de agrietamiento, que multiplica I.",
    en: "Cracking factor, which multiplies I.",
  }),
  w: lineLoad,
  ...STRENGTH_COLUMNS,
};

type Section = MemberSection & { readonly factor: number; readonly isRectangle: boolean };

function sectionOf({
  E,
  b,
  h,
  A,
  I,
  factor,
  w,
  Mp = Infinity,
  Py = Infinity,
}: Values<typeof SECTION_FIELDS>): Section {
  const rest = { E, w, Mp, Py, factor };
  if (A !== undefined && I !== undefined)
    return { ...rest, A, I: factor * I, depth: h, width: b, isRectangle: false };
  if (b !== undefined && h !== undefined && A === undefined && I === undefined) {
    return { ...rest, ...rectangle(b, h, factor), isRectangle: true };
  }
  throw badInput({ es: "Dé A e I, o solo b y h.", en: "Give A and I, or only b and h." });
}

interface Sections {
  readonly list: readonly Section[];
  /** The force and length that they were read in, where their headers state units. */
  readonly stated?: CoherentUnits | undefined;
}

function converted(
  name: string,
  { list, stated }: Sections,
  units: UnitSystem | undefined,
): readonly Section[] {
  if (!stated) return list;
  if (!units) {
    throw badInput({
      es: `Los encabezados de ${name} llevan unidades: dé también el argumento unidades, que dice en cuáles van alturas, claros y las cargas (kN y m en SI; tf y m en MKS).`,
      en: `The headers of ${name} state units: also give the argument unidades, which says those of alturas, claros and the loads (kN and m in SI; tf and m in MKS).`,
    });
  }
  const f = (stated.force ?? units.force).scale / units.force.scale;
  const l = (stated.length ?? units.length).scale / units.length.scale;
  // Without the rounding of the conversion, which would show in the cells.
  const times = (value: number, factor: number): number => Number((value * factor).toPrecision(15));
  return list.map((section) => ({
    ...section,
    E: times(section.E, f / l ** 2),
    A: times(section.A, l ** 2),
    I: times(section.I, l ** 4),
    w: times(section.w, f / l),
    Mp: times(section.Mp, f * l),
    Py: times(section.Py, f),
    width: section.width && times(section.width, l),
    depth: section.depth && times(section.depth, l),
  }));
}

function sections(subject: Text): Parameter<Sections> {
  const help = joinTexts(subject, {
    es: 'Un texto como "E=2e6; b=0.3; h=0.6; factor=0.5; w=2", o una tabla con esos encabezados y una fila por piso, de abajo arriba. Admite A e I en vez de b y h, y Mp y Py.',
    en: 'A text such as "E=2e6; b=0.3; h=0.6; factor=0.5; w=2", or a table with those headers and a row for each storey, from the ground up. It takes A and I in place of b and h, and Mp and Py.',
  });
  const asTable = table(SECTION_FIELDS, help);
  const readPairs = pairsReader(SECTION_FIELDS);
  return {
    help,
    fields: SECTION_FIELDS,
    gather: (range) => (range.flat().length > 1 ? asTable.gather?.(range) : undefined),
    read(input, name) {
      if (!(input instanceof Block))
        return { list: [sectionOf(readPairs(parsePairs(String(input), name), name, CONSISTENT))] };
      const rows = asTable.read(input, name, CONSISTENT);
      const { items } = eachRow(name, rows, undefined, (row) => sectionOf(rows.readRow(row, CONSISTENT)));
      return { list: items, stated: rows.coherentUnits };
    },
  };
}

export const GENERAR_BARRAS = tableFunction({
  name: "GENERAR_BARRAS",
  group: "frame",
  summary: { es: "Tabla de barras de un marco regular.", en: "Table of members of a regular frame." },
  notes: {
    es: "Da barra, i, j, E, A, I, w, Mp, Py, b, h, en unidades consistentes. C2-1 es la primera columna del segundo piso, de abajo arriba, y V2-1 su primera viga, de izquierda a derecha.",
    en: "It gives barra, i, j, E, A, I, w, Mp, Py, b, h, in consistent units. C2-1 is the first column of the second storey, going up, and V2-1 its first beam, going right.",
  },
  clause,
  parameters: {
    ...dimensions,
    columnas: sections({ es: "Sección de las columnas.", en: "Section of the columns." }),
    vigas: sections({ es: "Sección y carga de las vigas.", en: "Section and load of the beams." }),
    // What states no unit is read in consistent units, as everywhere, so this does not set the call's.
    unidades: optional({
      ...requiredUnits,
      unitsOf: undefined,
      help: {
        es: "Solo para tablas con unidades en sus encabezados, como E (MPa) y b (cm): pasan a la fuerza y la longitud de este sistema (kN y m en SI), en que va todo lo demás.",
        en: "Only for tables with units in their headers, such as E (MPa) and b (cm): they are converted to this system's force and length (kN and m in SI), in which all the rest is given.",
      },
    }),
  },
  example: {
    args: [3, 6, "E=2e6; b=0.4; h=0.4; factor=0.7", "E=2e6; b=0.3; h=0.6; factor=0.5; w=2"],
    gives: 0.0027,
  },
  compute(values, context) {
    const grid = gridOf(values);
    const [columns, beams] = (["columnas", "vigas"] as const).map((name) => {
      const given = converted(name, values[name], values.unidades);
      const at = byStorey(name, given, grid);
      return (storey: number): Section => at(storey) ?? item(given, 0);
    }) as [(storey: number) => Section, (storey: number) => Section];
    const members = regularMembers(grid, columns, beams);
    const given = (value: number | undefined): number | "" =>
      value === undefined || value === Infinity ? "" : value;
    const table = [
      ["barra", "i", "j", "E", "A", "I", "w", "Mp", "Py", "b", "h"],
      ...members.map(({ id, i, j, E, A, I, w, Mp, Py, width, depth }) => [
        id,
        i + 1,
        j + 1,
        E,
        A,
        I,
        w,
        ...[Mp, Py, width, depth].map(given),
      ]),
    ];
    if (!context.trace) return { table, governing: "" };

    const row = rowToExplain(table, "I", context);
    const perStorey = 2 * grid.spans.length + 1;
    const section = (row % perStorey <= grid.spans.length ? columns : beams)(Math.floor(row / perStorey));
    const { A, I, factor, width: b = 0, depth: h = 0, isRectangle } = section;
    const note = recorder(context.trace, `${clause}: barra ${item(members, row).id}`, {
      b,
      h,
      factor,
      Ig: I / factor,
    });
    note("barProperty", "A", A, isRectangle ? "{b}·{h}" : undefined);
    note("barProperty", "I", I, isRectangle ? "{factor}·{b}·{h}³/12" : "{factor}·{Ig}");
    return { table, governing: I };
  },
});

export const GENERAR_CARGAS = tableFunction({
  name: "GENERAR_CARGAS",
  group: "frame",
  summary: {
    es: "Tabla de cargas en los nudos de un marco regular.",
    en: "Table of nodal loads of a regular frame.",
  },
  notes: {
    es: "Da nudo, Fx, Fy, M. Cada lista tiene un valor para todos los pisos o uno por piso, de abajo arriba. La carga repartida va en GENERAR_BARRAS.",
    en: "It gives nudo, Fx, Fy, M. Each list holds one value for all the floors or one for each, from the ground up. The uniform load goes in GENERAR_BARRAS.",
  },
  clause,
  parameters: {
    ...dimensions,
    laterales: series(ANY_SIGN, {
      es: "Fuerza hacia la derecha en el nudo izquierdo de cada piso.",
      en: "Force to the right at the left node of each floor.",
    }),
    P: optional(
      series(ANY_SIGN, {
        es: "Carga hacia abajo en cada nudo del piso.",
        en: "Downward load at each node of the floor.",
      }),
    ),
    Pborde: optional(
      series(ANY_SIGN, {
        es: "La de los dos nudos extremos; por omisión, P.",
        en: "That of the two outer nodes; by default, P.",
      }),
    ),
  },
  example: { args: ["3.5; 2*3", "3; 2; 3", "20; 15; 10"], gives: 20 },
  compute(values, context) {
    const grid = gridOf(values);
    const { laterales, P = [0], Pborde = [undefined] } = values;
    const [lateral, inner, outer] = [
      byStorey("laterales", laterales, grid),
      byStorey("P", P, grid),
      byStorey("Pborde", Pborde, grid),
    ];
    const floors = grid.heights.map((_, n) => ({
      lateral: lateral(n) ?? 0,
      inner: inner(n) ?? 0,
      outer: outer(n) ?? inner(n) ?? 0,
    }));
    const loads = regularLoads(grid, floors);
    const table = [["nudo", "Fx", "Fy", "M"], ...loads.map(({ node, Fx, Fy, M }) => [node + 1, Fx, Fy, M])];
    if (!context.trace || loads.length === 0) return { table, governing: "" };
    const { node, Fx, Fy } = item(loads, rowToExplain(table, "Fx", context));
    const note = recorder(context.trace, `${clause}: nudo ${node + 1}`);
    note("nodeLoad", "Fy", Fy, "−P de su piso, o −Pborde en un extremo");
    return { table, governing: note("nodeLoad", "Fx", Fx, "la lateral de su piso, si es el nudo izquierdo") };
  },
});
