import { Ledger } from "../../../../src/ledger";
import {
  CANTILEVER,
  tipFlexibility,
  tipStiffness,
  type TipMatrix,
} from "../../../../src/stability/criteria/cantilever";
import { chosenRow } from "../../../audit/row";
import { scalarFunction, tableFunction, type CellFunction, type Description } from "../../../boundary/define";
import { withDefault } from "../../../boundary/parameter";
import { ANY_SIGN, COMPRESSION, POSITIVE, quantity } from "../../../boundary/quantities";

const column = {
  P: quantity("force", COMPRESSION, {
    es: "Carga axial, en unidades consistentes.",
    en: "Axial load, in consistent units.",
  }),
  L: quantity("length", POSITIVE, { es: "Longitud del voladizo.", en: "Length of the cantilever." }),
  EI: quantity("rigidity", POSITIVE, { es: "Rigidez a flexión.", en: "Flexural rigidity." }),
};

type Own = Pick<Description, "name" | "summary" | "example">;

const shared = { group: "criteria", clause: CANTILEVER } as const;

function movement(own: Own, symbol: "Δ" | "φ"): CellFunction {
  return scalarFunction({
    ...shared,
    ...own,
    notes: { es: "Al llegar P a π²EI/(4L²) da #N/A.", en: "When P reaches π²EI/(4L²) it gives #N/A." },
    parameters: {
      F: quantity("force", ANY_SIGN, {
        es: "Fuerza lateral en el extremo libre.",
        en: "Lateral force at the tip.",
      }),
      ...column,
      M: withDefault(
        quantity("moment", ANY_SIGN, {
          es: "Momento en el extremo libre, positivo si flexiona como F.",
          en: "Moment at the tip, positive where it bends as F does.",
        }),
        0,
      ),
    },
    compute({ F, P, L, EI, M }, { trace }) {
      const ledger = Ledger.on(trace, { F, P, L, EI, M });
      const [f11, f12, f22] = tipFlexibility(P, L, EI, ledger);
      const [value, formula] =
        symbol === "Δ"
          ? [f11 * F + f12 * M, "{f11}·{F} + {f12}·{M}"]
          : [f12 * F + f22 * M, "{f12}·{F} + {f22}·{M}"];
      ledger?.step("tipMovement", symbol, formula, value, CANTILEVER);
      return value;
    },
  });
}

function matrix(
  own: Own,
  of: (P: number, L: number, EI: number, ledger?: Ledger) => TipMatrix,
): CellFunction {
  return tableFunction({
    ...shared,
    ...own,
    notes: {
      es: "Es de 2 × 2 y sin encabezados, para usarla con MMULT: primero la flecha y luego el giro.",
      en: "It is 2 × 2 with no headers, for use with MMULT: the deflection first, then the rotation.",
    },
    parameters: column,
    compute({ P, L, EI }, { trace, row = 1 }) {
      const [m11, m12, m22] = of(P, L, EI, Ledger.on(trace, { P, L, EI }));
      return {
        table: [
          [m11, m12],
          [m12, m22],
        ],
        governing: chosenRow(row, ["flecha", "giro"]) === 0 ? m11 : m22,
      };
    },
  });
}

export const CANTILEVER_FUNCTIONS = [
  movement(
    {
      name: "VOLADIZO_FLECHA",
      summary: {
        es: "Flecha de segundo orden del voladizo de Euler.",
        en: "Second-order deflection of Euler's cantilever.",
      },
      example: { args: [1, 100, 336, 14_036_000], gives: 1.33 },
    },
    "Δ",
  ),
  movement(
    {
      name: "VOLADIZO_GIRO",
      summary: {
        es: "Giro de segundo orden, en radianes, del extremo del voladizo de Euler.",
        en: "Second-order rotation, in radians, of the tip of Euler's cantilever.",
      },
      example: { args: [1, 1, 1, 1], gives: 0.8508 },
    },
    "φ",
  ),
  matrix(
    {
      name: "VOLADIZO_FLEXIBILIDAD",
      summary: {
        es: "Matriz de flexibilidad del extremo de un voladizo con carga axial.",
        en: "Flexibility matrix of the tip of a cantilever under axial load.",
      },
      example: { args: [1, 1, 1], gives: 0.5574 },
    },
    tipFlexibility,
  ),
  matrix(
    {
      name: "VOLADIZO_RIGIDEZ",
      summary: {
        es: "Matriz de rigidez del extremo de un voladizo con carga axial.",
        en: "Stiffness matrix of the tip of a cantilever under axial load.",
      },
      example: { args: [0, 1, 1], gives: 12 },
    },
    tipStiffness,
  ),
];
