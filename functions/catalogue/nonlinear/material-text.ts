// A stress-strain table as one cell of text: `CURVA MKS 0:0 0.002:204 0.0035:204`. It has no `=` or `;`,
// so that it can stand in an option. Users store it (docs/formats.md).
import type { CurvePoint } from "../../../src/sections/materials";
import { badInput, fold, type CellError } from "../../boundary/cells";
import { requiredUnits } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { formatNumber, parseTypedNumber } from "../../boundary/numbers";
import { refuse } from "../../boundary/parameter";
import { ANY_SIGN, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { joinTexts, type Text } from "../../language";
import { aliased, table } from "../../tables/table";
import { spellNumber } from "../sections/shape-text";

const WORD = "CURVA";
const MAX_POINTS = 100;
/** Past the rupture of any steel, and below 0.35, which is 3.5 ‰ typed as a percentage. */
const MAX_STRAIN = 0.3;
/** Steeper than this, in MPa, a line is a jump: fifty times steel's modulus. */
const MAX_SLOPE = 1e7;

export const CURVE_TEXT: Text = {
  es: "Debe ser el texto que da MATERIAL_TABLA.",
  en: "It must be the text that MATERIAL_TABLA gives.",
};

function faulty(name: string, ε: number, fault: Text): CellError {
  const strain = formatNumber(ε);
  return badInput(
    joinTexts(
      { es: `${name}, en la deformación ${strain}:`, en: `${name}, at the strain ${strain}:` },
      fault,
    ),
  );
}

/** The points in order of strain, with the origin among them. */
function checked(given: readonly CurvePoint[], name: string): CurvePoint[] {
  const points = given.some(([ε]) => ε === 0) ? [...given] : [[0, 0] as const, ...given];
  points.sort((a, b) => a[0] - b[0]);
  if (points.length > MAX_POINTS + 1 || !points.some(([ε, σ]) => ε > 0 && σ > 0)) {
    throw badInput({
      es: `${name} debe tener de 1 a ${MAX_POINTS} puntos, alguno en compresión: deformación y esfuerzo positivos.`,
      en: `${name} must have 1 to ${MAX_POINTS} points, some in compression: positive strain and stress.`,
    });
  }
  points.forEach(([ε, σ], i) => {
    const before = points[i - 1];
    if (Math.abs(ε) > MAX_STRAIN) {
      throw faulty(name, ε, {
        es: `pasa de ${MAX_STRAIN}. Escríbala sin unidades: 2 ‰ es 0.002.`,
        en: `it is over ${MAX_STRAIN}. Write it with no unit: 2 ‰ is 0.002.`,
      });
    }
    if (σ !== 0 && Math.sign(σ) !== Math.sign(ε)) {
      throw faulty(name, ε, {
        es: "el esfuerzo debe tener el signo de la deformación, y ser 0 en 0.",
        en: "the stress must have the sign of the strain, and be 0 at 0.",
      });
    }
    if (before && !(Math.abs(σ - before[1]) < MAX_SLOPE * (ε - before[0]))) {
      throw faulty(name, ε, {
        es: "el punto se repite o el esfuerzo salta. Separe las deformaciones.",
        en: "the point is repeated or the stress jumps. Set the strains apart.",
      });
    }
  });
  return points;
}

/** In MPa. Undefined for text that is not a curve at all. */
export function readCurve(text: string, name: string): CurvePoint[] | undefined {
  const [word = "", system = "", ...pairs] = text.trim().split(/\s+/);
  if (fold(word) !== fold(WORD)) return undefined;
  const { stress } = requiredUnits.read(system, "unidades", CONSISTENT);
  const points = pairs.map((pair): CurvePoint => {
    const [ε, σ, ...rest] = pair.split(":").map((part) => parseTypedNumber(part));
    if (ε === undefined || σ === undefined || rest.length > 0) throw refuse(name, pair, CURVE_TEXT);
    return [ε, σ * stress.scale];
  });
  return checked(points, name);
}

const columns = {
  deformacion: aliased(
    quantity("none", ANY_SIGN, {
      es: "Deformación unitaria, positiva en compresión.",
      en: "Strain, positive in compression.",
    }),
    "strain",
    "deformacion unitaria",
    "eps",
    "epsilon",
  ),
  esfuerzo: aliased(
    quantity("stress", ANY_SIGN, {
      es: "Esfuerzo, positivo en compresión.",
      en: "Stress, positive in compression.",
    }),
    "stress",
    "tension",
    "sigma",
  ),
};

export const MATERIAL_TABLA = scalarFunction({
  name: "MATERIAL_TABLA",
  group: "column",
  summary: {
    es: "Una curva esfuerzo-deformación de la hoja, como texto para las opciones concreto y acero.",
    en: "A stress-strain curve from the sheet, as text for the options concreto and acero.",
  },
  notes: {
    es: `Úsela como "concreto="&celda. Une hasta ${MAX_POINTS} puntos con rectas, y sus extremos son las deformaciones límite. Un acero sin puntos negativos es simétrico. Un concreto no resiste tensión, salvo la que dé la tabla: termine esa rama en esfuerzo 0, o agrietarse será su falla.`,
    en: `Use it as "concreto="&cell. It joins up to ${MAX_POINTS} points with straight lines, and its ends are the strain limits. A steel with no negative points is symmetric. A concrete takes no tension but what the table gives: end that branch at zero stress, or cracking will be its failure.`,
  },
  clause: "Método de las directrices, 4",
  parameters: {
    tabla: table(columns, { es: "Los puntos de la curva.", en: "The points of the curve." }),
    unidades: requiredUnits,
  },
  example: {
    // prettier-ignore
    args: [[["deformacion", "esfuerzo"], [0.001, 180], [0.002, 240], [0.0038, 204]], "MKS"],
    gives: "CURVA MKS 0:0 0.001:180 0.002:240 0.0038:204",
  },
  compute({ tabla, unidades }) {
    const points: CurvePoint[] = [];
    for (let row = 0; row < tabla.size && points.length <= MAX_POINTS + 1; row++) {
      if (tabla.isBlank(row)) continue;
      const { deformacion, esfuerzo } = tabla.readRow(row, unidades);
      points.push([deformacion, esfuerzo]);
    }
    const pairs = checked(points, "tabla").map(
      ([ε, σ]) => `${spellNumber(ε)}:${spellNumber(σ / unidades.stress.scale)}`,
    );
    return [WORD, unidades.name, ...pairs].join(" ");
  },
});
