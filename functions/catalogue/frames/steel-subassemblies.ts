// The storey methods whose data are subassemblies: each column with the beams at its head.
import {
  CHEONG,
  cheongLoad,
  cheongStiffness,
  HINGED_SHARE,
  type Subassembly,
} from "../../../src/frames/steel/cheong";
import { DE_BUEN, StoreyCurve, type PlasticBeam } from "../../../src/frames/steel/de-buen";
import { indexOfMax, item } from "../../../src/numerics/lists";
import type { Dimension } from "../../../src/quantity";
import { badInput, quoted, type Grid, type Literal } from "../../boundary/cells";
import { choice, flag } from "../../boundary/choices";
import { tableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import { optional, withDefault, type Parameter } from "../../boundary/parameter";
import { COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity, type Bounds } from "../../boundary/quantities";
import { table, zeroMatters, type Table } from "../../tables/table";
import { OUTCOME_WORDS } from "../../texts/results";
import { desplome } from "./options";
import { rowToExplain } from "./result-rows";
import { columnLoad, PRISM, rowsOf, single } from "./steel-columns";
import { STRENGTH_COLUMNS } from "./tables";

const group = "steel";

type Side = "izq" | "der";
const SIDES = { izq: { es: "izquierda", en: "left" }, der: { es: "derecha", en: "right" } };

function ofBeam(
  side: Side,
  dimension: Dimension,
  es: string,
  en: string,
  bounds: Bounds = POSITIVE,
): Parameter<number | undefined> {
  return optional(
    quantity(dimension, bounds, {
      es: `${es} de la viga ${SIDES[side].es}.`,
      en: `${en} of the ${SIDES[side].en} beam.`,
    }),
  );
}

const JOINT = {
  ...PRISM,
  P: columnLoad,
  Psup: zeroMatters(
    optional(
      quantity("force", COMPRESSION, {
        es: "Carga de la columna de arriba: 0 en la azotea; por omisión, P.",
        en: "Load on the column above: 0 at the roof; by default, P.",
      }),
    ),
  ),
  Iizq: ofBeam("izq", "inertia", "Inercia", "Inertia"),
  Lizq: ofBeam("izq", "length", "Claro", "Span"),
  Ider: ofBeam("der", "inertia", "Inercia", "Inertia"),
  Lder: ofBeam("der", "length", "Claro", "Span"),
};

/** A beam has all of its data or none. */
function given(label: Literal, names: string, values: readonly (number | undefined)[]): number[] | undefined {
  const known = values.filter((value) => value !== undefined);
  if (known.length === 0) return undefined;
  if (known.length === values.length) return known;
  throw badInput({
    es: `En el subconjunto ${quoted(label)}, dé ${names}, o ninguno.`,
    en: `In subassembly ${quoted(label)}, give ${names}, or none of them.`,
  });
}

function hinge(side: Side): Parameter<keyof typeof HINGED_SHARE> {
  const help = {
    es: `Rótula de la viga ${SIDES[side].es}: junto a esta columna o en el otro extremo.`,
    en: `Hinge in the ${SIDES[side].en} beam: next to this column or at the other end.`,
  };
  const aliases = { near: "near", far: "far", ambas: "near", both: "near", none: "none", 0: "none" } as const;
  return {
    ...choice({ no: "none", cercana: "near", lejana: "far" }, help, aliases),
    fallback: { value: "none" },
  };
}

const HINGED_JOINT = {
  ...JOINT,
  rotulaIzq: hinge("izq"),
  rotulaDer: hinge("der"),
  rotulaCol: withDefault(
    flag({ es: "Si la columna tiene rótulas.", en: "Whether the column has hinges." }),
    false,
  ),
};

function subassembliesOf(rows: Table<typeof HINGED_JOINT>): Subassembly[] {
  return rowsOf("subconjuntos", rows).map((row) => {
    const { label, E, I, h, P, Psup = P } = row;
    const beam = (side: Side, hinged: keyof typeof HINGED_SHARE): number => {
      const [I = 0, L = 1] = given(label, `I${side}, L${side}`, [row[`I${side}`], row[`L${side}`]]) ?? [];
      return (HINGED_SHARE[hinged] * E * I) / L;
    };
    const beams = beam("izq", row.rotulaIzq) + beam("der", row.rotulaDer);
    return { id: label, EI: E * I, h, P, above: Psup, beams: row.rotulaCol ? 0 : beams };
  });
}

const hinged = {
  group,
  notes: {
    es: "Supone puntos de inflexión a media altura y a medio claro. Una viga con rótula lejana cuenta por la mitad; con rótula cercana, nada, igual que una columna con rótulas.",
    en: "It takes points of inflection at mid-height and mid-span. A beam with a far hinge counts by half; with a near hinge, not at all, like a hinged column.",
  },
  clause: CHEONG,
  parameters: {
    subconjuntos: table(HINGED_JOINT, {
      es: "Tabla con una fila por columna del entrepiso: E, I, h, P, y de sus vigas Iizq, Lizq, Ider, Lder; opcionales Psup, rotulaIzq, rotulaDer, rotulaCol.",
      en: "Table with a row for each column of the storey: E, I, h, P, and for its beams Iizq, Lizq, Ider, Lder; optional Psup, rotulaIzq, rotulaDer, rotulaCol.",
    }),
  },
} as const;

/** An inner column with ψ = 0.5 and U = 2, so 12·EI/h³/2 = 150. Its beams restrain the joint with 2·Mp = 40 at most. */
const INNER_COLUMN: Grid<Literal> = [
  ["E", "I", "h", "P", "Iizq", "Lizq", "Mpizq", "Ider", "Lder", "Mpder"],
  [2e7, 8e-5, 4, 100, 1.2e-4, 6, 20, 1.2e-4, 6, 20],
];

const RIGIDEZ_CHEONG = tableFunction({
  ...hinged,
  name: "RIGIDEZ_CHEONG",
  summary: {
    es: "Rigidez de un entrepiso con el efecto P-Δ, por Cheong-Siat-Moy, con o sin rótulas plásticas.",
    en: "Storey stiffness with the P-Δ effect, by Cheong-Siat-Moy, with or without plastic hinges.",
  },
  example: { args: [INNER_COLUMN], gives: 125 },
  compute: ({ subconjuntos }, { trace }) => single(cheongStiffness(subassembliesOf(subconjuntos), trace)),
});

const PCR_CHEONG = tableFunction({
  ...hinged,
  name: "PCR_CHEONG",
  summary: {
    es: "Carga crítica de un entrepiso por Cheong-Siat-Moy: la que anula su rigidez, con o sin rótulas plásticas.",
    en: "Critical load of a storey by Cheong-Siat-Moy: the one that cancels its stiffness, with or without plastic hinges.",
  },
  example: { args: [INNER_COLUMN], gives: 600 },
  compute: ({ subconjuntos }, { trace }) => single(cheongLoad(subassembliesOf(subconjuntos), trace)),
});

const CURVA_DEBUEN = tableFunction({
  name: "CURVA_DEBUEN",
  group,
  summary: {
    es: "Curva cortante-deriva de un entrepiso bajo carga vertical constante, por los subconjuntos de De Buen.",
    en: "Shear-drift curve of a storey under constant vertical load, by De Buen's subassemblies.",
  },
  notes: {
    es: "Da deriva, V, subconjunto y evento: el origen, cada rótula y el final de la recta descendente. El cortante va hacia la derecha. Las vigas parten de sus momentos de empotramiento, y los de gravedad de las columnas se ignoran.",
    en: "It gives deriva, V, subconjunto and evento: the origin, each hinge and the end of the descending line. The shear is to the right. Beams start from their fixed-end moments, and the columns' gravity moments are left out.",
  },
  clause: DE_BUEN,
  parameters: {
    subconjuntos: table(
      {
        ...JOINT,
        ...STRENGTH_COLUMNS,
        Mpizq: ofBeam("izq", "moment", "Momento plástico", "Plastic moment"),
        Mpder: ofBeam("der", "moment", "Momento plástico", "Plastic moment"),
        wizq: ofBeam("izq", "lineLoad", "Carga uniforme", "Uniform load", NOT_NEGATIVE),
        wder: ofBeam("der", "lineLoad", "Carga uniforme", "Uniform load", NOT_NEGATIVE),
      },
      {
        es: "Tabla con una fila por columna del entrepiso: E, I, h, P, y de sus vigas Iizq, Lizq, Mpizq, Ider, Lder, Mpder; opcionales Psup, Mp, Py, wizq, wder.",
        en: "Table with a row for each column of the storey: E, I, h, P, and for its beams Iizq, Lizq, Mpizq, Ider, Lder, Mpder; optional Psup, Mp, Py, wizq, wder.",
      },
    ),
    opciones: options({ desplome }),
  },
  example: { args: [INNER_COLUMN], gives: 8.333 },
  compute({ subconjuntos, opciones }, context) {
    const parts = rowsOf("subconjuntos", subconjuntos).map((row) => {
      const { label, E, I, h, P, Psup, Mp = Infinity, Py = Infinity } = row;
      const beam = (side: Side): PlasticBeam | undefined => {
        const data = given(label, `I${side}, L${side}, Mp${side}`, [
          row[`I${side}`],
          row[`L${side}`],
          row[`Mp${side}`],
        ]);
        return (
          data && { EI: E * item(data, 0), L: item(data, 1), Mp: item(data, 2), w: row[`w${side}`] ?? 0 }
        );
      };
      return {
        id: label,
        EI: E * I,
        h,
        P,
        isRoof: Psup === 0,
        Mp,
        Py,
        left: beam("izq"),
        right: beam("der"),
      };
    });
    const curve = new StoreyCurve(parts, opciones.desplome);
    const rows = curve.points.map(({ drift, V, corner }) => [
      drift,
      V,
      corner?.id ?? "",
      corner ? OUTCOME_WORDS[corner.event] : "",
    ]);
    const result = [["deriva", "V", "subconjunto", "evento"], ...rows];
    const point = item(
      curve.points,
      context.row === undefined ? indexOfMax(curve.points, ({ V }) => V) : rowToExplain(result, "V", context),
    );
    if (context.trace) curve.trace(point, context.trace);
    return { table: result, governing: point.V };
  },
});

export const STEEL_SUBASSEMBLY_METHODS = [RIGIDEZ_CHEONG, PCR_CHEONG, CURVA_DEBUEN];
