// COLUMNAS_DISENO and COLUMNAS_TIPOS: bars for each column, and the columns gathered into types.
import { requiredSteel } from "../../../src/building/design/choose-bars";
import { columnTypes, steelMass } from "../../../src/building/design/column-types";
import { checksBetweenPauses } from "../../../src/codes/column/column";
import { at, type Work } from "../../../src/numerics/work";
import { FOOT, KGF, KIP } from "../../../src/quantity";
import { grossArea, outlineOf, steelArea } from "../../../src/sections/shapes";
import { chosenRow } from "../../audit/row";
import type { Literal } from "../../boundary/cells";
import { longTableFunction, type Example } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, withDefault, type Values } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { inPieces, sharedTableFunction } from "../../pool/shared-table";
import { exactly, table, type Table } from "../../tables/table";
import { STATUS_ORDER } from "../../texts/status";
import { failureOf, Row, rowsById, shown } from "../table-rows";
import { COLUMN_INPUTS, type ColumnInputs } from "./column-inputs";
import { norma } from "../shared-arguments";
import { ColumnTable } from "./column-table";
import { COLUMNAS, COLUMNS_PARAMETERS, STEEL_MODULUS_OPTION } from "./columns";
import { DesignTable, type Design } from "./design-table";
import { DETAILING_OPTIONS, detailingOf } from "./detailing";
import { CHECK_OPTIONS, settingsOf } from "./settings";

const DESIGN_OPTIONS = { ...DETAILING_OPTIONS, ...CHECK_OPTIONS, Es: STEEL_MODULUS_OPTION };

export const DESIGN_PARAMETERS = {
  ...COLUMNS_PARAMETERS,
  norma,
  tabla: table(COLUMN_INPUTS, {
    es: "La tabla de COLUMNAS, con b y h (o D), fc, fy y rec. Las filas de un mismo id son sus combinaciones.",
    en: "The table of COLUMNAS, with b and h (or D), fc, fy and rec. The rows of one id are its combinations.",
  }),
  opciones: options(DESIGN_OPTIONS),
};

export function designTableOf({
  tabla,
  norma,
  unidades,
  opciones,
}: Values<typeof DESIGN_PARAMETERS>): DesignTable {
  const settings = settingsOf(opciones, norma, unidades);
  const checks = new ColumnTable(tabla, norma, unidades, settings, { Es: opciones.Es, summary: true });
  return new DesignTable(checks, detailingOf(opciones, unidades));
}

/** Rows between pauses, and in what a worker takes at a time. */
const [SLICE, PIECE] = [100, 400];
/** Trying layouts costs a column about as much as this many rows. */
const LAYOUT_ROWS = 10;

function* eachColumn<T>(groups: readonly number[][], visit: (rows: number[]) => Work<T>): Work<T[]> {
  const results: T[] = [];
  let sincePause = 0;
  for (const rows of groups) {
    const done = results.length / groups.length;
    if (sincePause >= SLICE) yield done;
    sincePause = (sincePause % SLICE) + rows.length + LAYOUT_ROWS;
    results.push(yield* at(done, visit(rows)));
  }
  return results;
}

/** Negative when `a` asks for more attention. */
const byAttention = (a: Design, b: Design): number =>
  STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) || (b.ratio ?? 0) - (a.ratio ?? 0);

const worstOf = (designs: readonly Design[]): Design | undefined =>
  designs.reduce<Design | undefined>((a, b) => (a && byAttention(a, b) <= 0 ? a : b), undefined);

function positionOf(row: Literal, tabla: Table<ColumnInputs>, groups: readonly number[][]): number {
  return chosenRow(
    row,
    groups.map(([first = 0]) => tabla.cell(first, "id")),
  );
}

function* requiredSteelOf({ chosen }: Design): Work<number | undefined> {
  if (!chosen) return undefined;
  const { cases, layout } = chosen;
  return yield* requiredSteel(cases, layout, cases.steelRange(layout)[0]);
}

function* designCells(designs: DesignTable, rows: readonly number[]): Work<Literal[]> {
  const { table: tabla, units } = designs.checks;
  const design = yield* designs.design(rows);
  const [Ast, layout] = [yield* requiredSteelOf(design), design.chosen?.layout];
  return [
    shown(tabla.cell(rows[0] ?? 0, "id")),
    ...(Ast && layout ? [Ast / units.area.scale, Ast / grossArea(layout)] : ["", ""]),
    ...designs.barsCells(design),
    ...designs.verdictCells(design),
  ];
}

const VERDICT_HEADERS = ["relacion", "combinacion", "estado", "nota"];

const example: Example = {
  args: [
    [
      ["id", "b", "h", "fc", "fy", "rec", "lu", "k", "Pu", "M1", "M2", "betad"],
      ["C1", 400, 400, 25, 420, 60, 2, 1, 2200, 0, 0, 0.6],
    ],
    "ACI-318-19",
    "SI",
    "barras=20",
  ],
  // 6Ø20 carry 0.52·(0.85·25·158115 + 420·1885) = 2159 kN, and 8Ø20 carry 2289 kN.
  gives: 0.961,
};

export const COLUMNAS_DISENO = sharedTableFunction({
  name: "COLUMNAS_DISENO",
  group: "check",
  summary: {
    es: "Elige para cada columna el armado más ligero que se puede construir y cumple todas sus combinaciones.",
    en: "Chooses for each column the lightest bars that can be built and that pass all its combinations.",
  },
  notes: {
    es: "Da una fila por id: id, Ast (el acero requerido), cuantia (Ast/Ag), armado, seccion, relacion, combinacion, estado y nota. Las barras son de un tamaño, simétricas, y respetan la cuantía de la norma y la separación. relacion es la de COLUMNAS con ese armado. Si ninguno basta, nota da la menor sección que cumple. No diseña estribos ni traslapes, ni aplica el detallado sísmico.",
    en: "It gives a row for each id: id, Ast (the steel required), cuantia (Ast/Ag), armado, seccion, relacion, combinacion, estado and nota. The bars are of one size, symmetric, and within the code's limits on steel and the spacing. relacion is that of COLUMNAS with those bars. Where none suffice, nota gives the smallest section that passes. It designs no ties or laps, and applies no seismic detailing.",
  },
  clause: COLUMNAS.clause,
  parameters: DESIGN_PARAMETERS,
  example,
  *pieces(call) {
    const { settings } = designTableOf(call).checks; // Bad options are refused here, and not in each worker.
    return inPieces(yield* rowsById(call.tabla), checksBetweenPauses(settings, PIECE), LAYOUT_ROWS);
  },
  *compute(call, { trace, row }) {
    const designs = designTableOf(call);
    const groups = yield* rowsById(call.tabla);
    if (trace) {
      const asked = row === undefined ? groups : [groups[positionOf(row, call.tabla, groups)] ?? []];
      const design = worstOf(yield* eachColumn(asked, (rows) => designs.design(rows)));
      return {
        table: [],
        governing: design ? designs.explain(design, trace, yield* requiredSteelOf(design)) : "",
      };
    }
    const headers = ["id", "Ast", "cuantia", "armado", "seccion", ...VERDICT_HEADERS];
    return {
      table: [headers, ...(yield* eachColumn(groups, (rows) => designCells(designs, rows)))],
      governing: "",
    };
  },
});

const MOST_TYPES = 50;

const TYPE_INPUTS = {
  ...COLUMN_INPUTS,
  largo: exactly(
    optional(
      quantity(
        "length",
        POSITIVE,
        {
          es: "Largo de las barras, para peso; por omisión, el mayor de lu y luy.",
          en: "Length of the bars, for peso; by default, the larger of lu and luy.",
        },
        [100, 200 * FOOT],
      ),
    ),
  ),
};

export const TYPES_PARAMETERS = {
  ...DESIGN_PARAMETERS,
  tabla: table(TYPE_INPUTS, {
    es: "La tabla de COLUMNAS_DISENO. Puede añadir largo.",
    en: "The table of COLUMNAS_DISENO. It may add largo.",
  }),
  opciones: options({
    tipos: withDefault(
      quantity(
        "none",
        {
          allowed: {
            es: `Debe ser un entero de 1 a ${MOST_TYPES}.`,
            en: `It must be a whole number from 1 to ${MOST_TYPES}.`,
          },
          holds: (count) => Number.isInteger(count) && count >= 1 && count <= MOST_TYPES,
        },
        {
          es: "Cuántos armados puede haber para cada sección y material.",
          en: "How many layouts there may be for each section and material.",
        },
      ),
      3,
    ),
    ...DESIGN_OPTIONS,
  }),
};

/** A column of the schedule. Its type replaces its own design. */
interface Scheduled {
  readonly rows: readonly number[];
  readonly length: number;
  design: Design;
  type?: string;
}

export function* scheduleOf(
  call: Values<typeof TYPES_PARAMETERS>,
  designs: DesignTable,
  groups: readonly number[][],
): Work<Scheduled[]> {
  const { tabla, unidades, opciones } = call;
  const schedule = yield* eachColumn(groups, function* (rows): Work<Scheduled> {
    const design = yield* designs.design(rows);
    let length = 0;
    for (const index of design.column ? rows : []) {
      const row = new Row(tabla, index, unidades);
      try {
        length = Math.max(length, row.find("largo") ?? Math.max(row.need("lu"), row.find("luy") ?? 0));
      } catch (error) {
        return { rows, length, design: { ...failureOf(error, unidades), row: index } };
      }
    }
    return { rows, length, design };
  });

  const designed = schedule.flatMap((entry) => {
    const { chosen } = entry.design;
    return chosen ? { entry, ...chosen, combinations: chosen.cases.columns, length: entry.length } : [];
  });
  const types = yield* at(1, columnTypes(designed, opciones.tipos, designs.rules));
  for (const [position, { layout, members }] of types.entries()) {
    for (const { column, ratios } of members) {
      const { entry, combinations, cases } = column;
      entry.type = `T${position + 1}`;
      entry.design = {
        ...designs.governing(entry.rows, combinations, layout, ratios),
        chosen: { layout, cases },
      };
    }
  }
  return schedule;
}

/** In kg. */
const POUND = KIP / KGF / 1000;

export const COLUMNAS_TIPOS = longTableFunction({
  name: "COLUMNAS_TIPOS",
  group: "check",
  summary: {
    es: "Diseña las columnas y las agrupa en pocos tipos, con el peso de su acero longitudinal.",
    en: "Designs the columns and groups them into a few types, with the weight of their longitudinal steel.",
  },
  notes: {
    es: "Da una fila por id: id, tipo, b, h, armado, seccion, As (el acero colocado), cuantia (As/Ag), largo, peso, relacion, combinacion, estado y nota. Cada columna se revisa con las barras de su tipo. peso va en kg, o en lb con US y kip-in, sin traslapes ni ganchos. Una columna sin diseño queda sin tipo.",
    en: "It gives a row for each id: id, tipo, b, h, armado, seccion, As (the steel placed), cuantia (As/Ag), largo, peso, relacion, combinacion, estado and nota. Each column is checked with its type's bars. peso is in kg, or in lb with US and kip-in, with no laps or hooks. A column with no design has no type.",
  },
  clause: COLUMNAS.clause,
  parameters: TYPES_PARAMETERS,
  example,
  *compute(call, { trace, row }) {
    const { tabla, unidades } = call;
    const designs = designTableOf({ ...call, tabla: tabla as Table<ColumnInputs> });
    const groups = yield* rowsById(designs.checks.table);
    const asked = row === undefined ? undefined : positionOf(row, designs.checks.table, groups);
    const schedule = yield* scheduleOf(call, designs, groups);
    if (trace) {
      const design =
        asked === undefined ? worstOf(schedule.map((one) => one.design)) : schedule[asked]?.design;
      return { table: [], governing: design ? designs.explain(design, trace) : "" };
    }

    const massUnit = unidades.printing === "inchPound" ? POUND : 1;
    const cells = schedule.map(({ rows, length, design, type = "" }): Literal[] => {
      const section = design.chosen?.layout ?? design.kept;
      const outline = section ? outlineOf(section) : design.column?.outline;
      const steel = section && [
        steelArea(section) / unidades.area.scale,
        steelArea(section) / grossArea(section),
        length / unidades.length.scale,
        steelMass(section, length) / massUnit,
      ];
      return [
        shown(tabla.cell(rows[0] ?? 0, "id")),
        type,
        ...(outline ? [outline.b / unidades.size.scale, outline.h / unidades.size.scale] : ["", ""]),
        ...designs.barsCells(design),
        ...(steel ?? ["", "", "", ""]),
        ...designs.verdictCells(design),
      ];
    });
    const headers = ["id", "tipo", "b", "h", "armado", "seccion", "As", "cuantia", "largo", "peso"];
    return { table: [[...headers, ...VERDICT_HEADERS], ...cells], governing: "" };
  },
});
