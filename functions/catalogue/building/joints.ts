// COLUMNAS_NUDOS: lu and ψ of each column, from a table of the members at its ends.
import { endRatio, freeLength, type End, type Restraining } from "../../../src/building/end-restraint";
import { Ledger } from "../../../src/ledger";
import { chosenRow } from "../../audit/row";
import { badInput, type Literal } from "../../boundary/cells";
import { choice, requiredUnits } from "../../boundary/choices";
import { longTableFunction } from "../../boundary/define";
import { optional } from "../../boundary/parameter";
import { between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import { label, labelKey, table } from "../../tables/table";
import { STATUS } from "../../texts/status";
import { eachRow, failureOf, id, incomplete, Row, shown } from "../table-rows";

export const JOINT_INPUTS = {
  id,
  plano: choice(
    { x: "x", y: "y" },
    { es: "x es el plano de h, e y el de b.", en: "x is the plane of h, and y that of b." },
  ),
  tipo: choice(
    {
      tramo: "span",
      peralte: "depth",
      columna: "column",
      viga: "beam",
      losa: "beam",
      empotrado: "fixed",
      articulado: "pinned",
    },
    {
      es: "tramo da L; peralte, el h de lo que sostiene la cabeza; lo demás, lo que hay en un extremo.",
      en: "tramo gives L; peralte, the h of what holds the top; the rest, what there is at an end.",
    },
  ),
  extremo: optional(
    choice({ A: "A", B: "B" }, { es: "A es el pie, y B la cabeza.", en: "A is the foot, and B the top." }),
  ),
  barra: optional(
    label({ es: "Nombre de la barra; solo informa.", en: "The member's name, for the reader alone." }),
  ),
  L: optional(quantity("length", POSITIVE, { es: "Longitud entre nudos.", en: "Length between joints." })),
  h: optional(
    quantity("size", NOT_NEGATIVE, { es: "Peralte de la viga o la losa.", en: "Depth of the beam or slab." }),
  ),
  E: optional(quantity("stress", POSITIVE, { es: "Módulo de elasticidad.", en: "Modulus of elasticity." })),
  I: optional(
    quantity("inertia", POSITIVE, { es: "Momento de inercia bruto.", en: "Gross second moment of area." }),
  ),
  modificador: optional(
    quantity("none", POSITIVE, {
      es: "Factor de I por agrietamiento; 1 por omisión.",
      en: "Factor on I for cracking; 1 by default.",
    }),
  ),
  lejano: optional(
    choice(
      { continuo: 1, articulado: 0.5, libre: 0 },
      {
        es: "El otro extremo de la viga, que multiplica su rigidez por 1 (por omisión), 0.5 o 0.",
        en: "The beam's far end, which multiplies its stiffness by 1 (the default), 0.5 or 0.",
      },
    ),
  ),
  angulo: optional(
    quantity("none", between(0, 90), {
      es: "Grados en planta entre la viga y el plano; 0 por omisión.",
      en: "Degrees in plan between the beam and the plane; 0 by default.",
    }),
  ),
};

type JointRow = Row<typeof JOINT_INPUTS>;

function memberOf(row: JointRow): Restraining {
  return {
    E: row.need("E"),
    I: row.need("I"),
    modifier: row.find("modificador") ?? 1,
    length: row.need("L"),
    factor: row.find("lejano") ?? 1,
    angle: row.find("angulo") ?? 0,
  };
}

function endOf(rows: readonly JointRow[], end: "A" | "B", plane: string): End {
  const at = (type: "column" | "beam" | "fixed" | "pinned"): JointRow[] =>
    rows.filter((row) => row.need("tipo") === type && row.need("extremo") === end);
  const [isFixed, isPinned] = [at("fixed").length > 0, at("pinned").length > 0];
  if (isFixed && isPinned) {
    throw badInput({
      es: `El extremo ${end} del plano ${plane} está a la vez empotrado y articulado.`,
      en: `End ${end} of plane ${plane} is both fixed and pinned.`,
    });
  }
  if (isFixed || isPinned) return { condition: isFixed ? "fixed" : "pinned", columns: [], beams: [] };
  if (at("column").length === 0) {
    throw incomplete({
      es: `una fila columna, empotrado o articulado en el extremo ${end} del plano ${plane}`,
      en: `a row columna, empotrado or articulado at end ${end} of plane ${plane}`,
    });
  }
  return { columns: at("column").map(memberOf), beams: at("beam").map(memberOf) };
}

/** ψ as COLUMNAS reads it. A fixed end is a word, since some platforms cannot tell 0 from a blank. */
export function psiCell(ψ: number): number | string {
  return ψ === 0 ? "empotrado" : ψ === Infinity ? "articulado" : ψ;
}

interface Plane {
  readonly lu: number;
  readonly ψ: readonly [A: number, B: number];
}

function planeOf(all: readonly JointRow[], plane: "x" | "y", ledger?: Ledger): Plane {
  const rows = all.filter((row) => row.need("plano") === plane);
  const spans = rows.filter((row) => row.need("tipo") === "span");
  if (spans.length === 0)
    throw incomplete({ es: `el tramo del plano ${plane}`, en: `the tramo of plane ${plane}` });
  if (spans.length > 1)
    throw badInput({
      es: `El plano ${plane} tiene varios tramos.`,
      en: `Plane ${plane} has several rows tramo.`,
    });
  const ψ = [
    endRatio(endOf(rows, "A", plane), "A", ledger),
    endRatio(endOf(rows, "B", plane), "B", ledger),
  ] as const;
  const depths = rows.filter((row) => row.need("tipo") === "depth").map((row) => row.need("h"));
  const lu = freeLength(spans[0]?.need("L") ?? NaN, depths, ledger);
  if (lu > 0) return { lu, ψ };
  throw badInput({
    es: `En el plano ${plane}, h debe ser menor que L.`,
    en: `In plane ${plane}, h must be less than L.`,
  });
}

/** The plane of b is absent where no row names it. */
function planesOf(rows: readonly JointRow[], ledger?: Ledger): readonly [Plane, Plane | undefined] {
  rows[0]?.need("id");
  const x = planeOf(rows, "x", ledger);
  return [
    x,
    rows.some((row) => row.need("plano") === "y") ? planeOf(rows, "y", ledger?.scope(",y")) : undefined,
  ];
}

const HEADERS = ["id", "lu", "luy", "psiA", "psiB", "psiAy", "psiBy", "estado", "nota"];

function cellsOf(rows: readonly JointRow[], units: UnitSystem): Literal[] {
  try {
    const planes = planesOf(rows);
    return [
      ...planes.map((plane) => (plane ? plane.lu / units.length.scale : "")),
      ...planes.flatMap((plane) => plane?.ψ.map(psiCell) ?? ["", ""]),
      STATUS.computed,
      "",
    ];
  } catch (error) {
    const { status, note } = failureOf(error, units);
    return ["", "", "", "", "", "", STATUS[status], note.es];
  }
}

/** Rows, and then columns, between pauses. */
const [ROWS, COLUMNS] = [20_000, 500];

export const COLUMNAS_NUDOS = longTableFunction({
  name: "COLUMNAS_NUDOS",
  group: "length",
  summary: {
    es: "lu y ψ de cada columna, en sus dos planos, a partir de las barras que llegan a sus extremos.",
    en: "lu and ψ of each column, in its two planes, from the members that meet its ends.",
  },
  notes: {
    es: `Da una fila por id: ${HEADERS.join(", ")}. lu es el L del tramo menos el menor peralte. Cada barra aporta modificador·E·I·cos²(angulo)/L; la propia columna va entre las de cada extremo. Un extremo sin vigas queda articulado.`,
    en: `It gives a row for each id: ${HEADERS.join(", ")}. lu is the L of tramo less the least peralte. Each member adds modificador·E·I·cos²(angulo)/L; list the column itself at each end. An end with no beams is pinned.`,
  },
  clause: "ACI 318-05 10.11.3.1; ACI 318-19 R6.2.5.1; NTC-2004 1.4.2.1",
  parameters: {
    tabla: table(JOINT_INPUTS, {
      es: "Tabla con encabezados y, por cada columna y plano, su tramo y lo que hay en sus extremos.",
      en: "A table with headers and, for each column and plane, its span and what there is at its ends.",
    }),
    unidades: requiredUnits,
  },
  example: {
    args: [
      [
        ["id", "plano", "tipo", "extremo", "L", "h", "E", "I", "modificador"],
        ["C1", "x", "tramo", "", 3.5, "", "", "", ""],
        ["C1", "x", "peralte", "", "", 60, "", "", ""],
        ["C1", "x", "empotrado", "A", "", "", "", "", ""],
        ["C1", "x", "columna", "B", 3.5, "", 250000, 213333, 0.7],
        ["C1", "x", "viga", "B", 6, "", 250000, 540000, 0.35],
      ],
      "MKS",
    ],
    gives: 2.9,
  },
  *compute({ tabla, unidades }, { trace, row: asked }) {
    const byId = new Map<string, JointRow[]>();
    yield* eachRow(tabla, ROWS, (index) => {
      const key = labelKey(shown(tabla.cell(index, "id")));
      const rows = byId.get(key) ?? [];
      byId.set(key, rows);
      rows.push(new Row(tabla, index, unidades));
    });
    if (trace) {
      const rows = [...byId.values()][asked === undefined ? 0 : chosenRow(asked, [...byId.keys()])];
      const [x, y = x] = rows ? planesOf(rows, new Ledger(trace)) : [];
      return { table: [], governing: y ? y.lu / unidades.length.scale : "" };
    }
    const result: Literal[][] = [HEADERS];
    for (const rows of byId.values()) {
      if (result.length % COLUMNS === 0) yield result.length / (byId.size + 1);
      result.push([shown(tabla.cell(rows[0]?.index ?? 0, "id")), ...cellsOf(rows, unidades)]);
    }
    return { table: result, governing: "" };
  },
});
