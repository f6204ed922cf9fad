// The options that choose the materials' laws.
import type { CurvePoint } from "../../../src/sections/materials";
import { isReinforced } from "../../../src/sections/section";
import type { Laws } from "../../../src/sections/section-model";
import { badInput, type CellError } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { formatNumber } from "../../boundary/numbers";
import { optional, refuse, type Parameter, type Values } from "../../boundary/parameter";
import { between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { formatQuantity } from "../../boundary/units";
import type { Text } from "../../language";
import type { StatedSection } from "../sections/shape-text";
import { PLAUSIBLE } from "../shared-arguments";
import { CURVE_TEXT, readCurve } from "./material-text";

const namedConcrete = choice(
  { parabola: "parabola", ec2: "sargin", confinado: "mander" },
  {
    es: "Curva del concreto: parábola-rectángulo (por omisión), la de EN 1992-1-1 3.1.5, la de Mander, o el texto de MATERIAL_TABLA.",
    en: "The concrete's curve: parabola-rectangle (the default), that of EN 1992-1-1 3.1.5, Mander's, or the text of MATERIAL_TABLA.",
  },
  { sargin: "sargin", mander: "mander", confined: "mander" },
);

const concreto: Parameter<NonNullable<Laws["concrete"]>> = {
  help: namedConcrete.help,
  allowed: {
    es: "Use parabola, ec2, confinado o una curva.",
    en: "Use parabola, ec2, confinado or a curve.",
  },
  read: (input, name, units) =>
    (typeof input === "string" ? readCurve(input, name) : undefined) ??
    namedConcrete.read(input, name, units),
};

const acero: Parameter<readonly CurvePoint[]> = {
  help: {
    es: "Curva del acero; por omisión, bilineal con el fy y el Es de la sección.",
    en: "The steel's curve; by default, bilinear with the section's fy and Es.",
  },
  allowed: CURVE_TEXT,
  read(input, name) {
    const given = typeof input === "string" ? readCurve(input, name) : undefined;
    if (!given) throw refuse(name, input, CURVE_TEXT);
    const mirror = given.map(([ε, σ]): CurvePoint => [-ε, -σ]).reverse();
    const points = given.some(([ε]) => ε < 0) ? given : [...mirror, ...given.slice(1)];
    // A bar that softens in tension necks at one crack, and has no strain that a section could share.
    if (points.some(([ε, σ], i) => ε < 0 && (σ === 0 || σ > (points[i + 1]?.[1] ?? 0)))) {
      throw badInput({
        es: "En acero, el esfuerzo de tensión no puede decaer ni ser 0: termine la curva en su esfuerzo máximo.",
        en: "In acero, the tensile stress cannot fall or be 0: end the curve at its highest stress.",
      });
    }
    return points;
  },
};

const factor = (low: number, high: number, help: Text): Parameter<number | undefined> =>
  optional(quantity("none", between(low, high), help));

export const LAW_OPTIONS = {
  concreto: optional(concreto),
  acero: optional(acero),
  alfa: factor(0.5, 1.5, {
    es: "Esfuerzo máximo del concreto sin confinar entre f'c: 0.85 en parabola, 1 en ec2 y confinado.",
    en: "The unconfined concrete's peak stress over f'c: 0.85 for parabola, 1 for ec2 and confinado.",
  }),
  Ec: optional(
    quantity(
      "stress",
      POSITIVE,
      {
        es: "Módulo del concreto, con ec2 o confinado; por omisión, el de esa curva.",
        en: "The concrete's modulus, with ec2 or confinado; by default, that curve's own.",
      },
      PLAUSIBLE.concreteModulus,
    ),
  ),
  fl: optional(
    quantity("stress", NOT_NEGATIVE, {
      es: "Presión lateral efectiva de confinamiento, con confinado.",
      en: "Effective lateral confining pressure, with confinado.",
    }),
  ),
  ecu: factor(0.001, 0.1, {
    es: "Deformación límite del concreto: 0.0035 en parabola y 0.01 en tubos.",
    en: "The concrete's strain limit: 0.0035 for parabola, and 0.01 in tubes.",
  }),
  esu: factor(0.002, 0.3, {
    es: "Deformación límite del acero; por omisión, 0.01.",
    en: "The steel's strain limit; by default, 0.01.",
  }),
  endurecimiento: factor(0, 0.2, {
    es: "Módulo del acero después de fluir, entre Es; por omisión, 0.",
    en: "The steel's modulus after yield, over Es; by default, 0.",
  }),
  gamma_c: factor(1, 3, {
    es: "Factor parcial que divide los esfuerzos del concreto; por omisión, 1.",
    en: "Partial factor that divides the concrete's stresses; by default, 1.",
  }),
  gamma_s: factor(1, 2, {
    es: "Factor parcial que divide la resistencia del acero; por omisión, 1.",
    en: "Partial factor that divides the steel's strength; by default, 1.",
  }),
  phi_ef: factor(0, 6, {
    es: "Coeficiente efectivo de flujo plástico: multiplica las deformaciones del concreto por 1 + phi_ef.",
    en: "Effective creep coefficient: it multiplies the concrete's strains by 1 + phi_ef.",
  }),
};

export type LawOptions = Values<typeof LAW_OPTIONS>;

function idle(key: string, needs: Text): CellError {
  return badInput({
    es: `La opción ${key} solo actúa ${needs.es}.`,
    en: `The option ${key} acts only ${needs.en}.`,
  });
}

/** A curve this many times off the section's strength is in other units, or is the other material's. */
const MAX_MISMATCH = 4;

function requireLike(
  points: readonly CurvePoint[],
  key: string,
  symbol: "fc" | "fy",
  stated: StatedSection,
): void {
  const [peak, strength] = [Math.max(...points.map(([, σ]) => Math.abs(σ))), stated.section[symbol]];
  if (peak <= MAX_MISMATCH * strength && peak >= strength / MAX_MISMATCH) return;
  const [given, own] = [peak, strength].map((σ) => formatQuantity([σ, "stress"], stated.units, 4));
  throw badInput({
    es: `La curva de ${key} llega a ${given} y la sección tiene ${symbol} = ${own}. Revise las unidades de MATERIAL_TABLA.`,
    en: `The curve of ${key} reaches ${given} and the section has ${symbol} = ${own}. Check the units of MATERIAL_TABLA.`,
  });
}

function requireWithin(points: readonly CurvePoint[], key: string, limit: number | undefined): void {
  const end = Math.max(...points.map(([ε]) => Math.abs(ε)));
  if (limit === undefined || limit <= end) return;
  const [given, last] = [formatNumber(limit), formatNumber(end)];
  throw badInput({
    es: `${key} = ${given} pasa del final de su curva, ${last}.`,
    en: `${key} = ${given} is past the end of its curve, ${last}.`,
  });
}

/** Refuses an option that would be ignored, since its user would believe that it had acted. */
export function lawsOf(options: LawOptions, stated: StatedSection): Laws {
  const {
    concreto: concrete,
    acero: steel,
    alfa: α,
    Ec,
    fl,
    ecu: εcu,
    esu: εsu,
    endurecimiento: hardening,
  } = options;
  if (fl !== undefined && concrete !== "mander") {
    throw idle("fl", { es: "con concreto=confinado", en: "with concreto=confinado" });
  }
  if (Ec !== undefined && concrete !== "mander" && concrete !== "sargin") {
    throw idle("Ec", { es: "con concreto=ec2 o confinado", en: "with concreto=ec2 or confinado" });
  }
  if (concrete === "mander" && (fl === undefined || (εcu === undefined && isReinforced(stated.section)))) {
    throw badInput({
      es: "concreto=confinado necesita fl, la presión lateral efectiva, y, salvo en tubos, ecu, la deformación límite del núcleo.",
      en: "concreto=confinado needs fl, the effective lateral pressure, and, except in tubes, ecu, the core's strain limit.",
    });
  }
  if (typeof concrete === "object") {
    if (α !== undefined)
      throw idle("alfa", { es: "sin una tabla de concreto", en: "with no table for concreto" });
    requireLike(concrete, "concreto", "fc", stated);
    requireWithin(concrete, "ecu", εcu);
  }
  if (steel) {
    if (hardening !== undefined) {
      throw idle("endurecimiento", { es: "sin una tabla de acero", en: "with no table for acero" });
    }
    requireLike(steel, "acero", "fy", stated);
    requireWithin(steel, "esu", εsu);
  }
  const { gamma_c: γc, gamma_s: γs, phi_ef: φef } = options;
  return { concrete, steel, α, Ec, fl, εcu, εsu, hardening, γc, γs, φef };
}

/** What a case costs beside one with the method's own laws. */
export function costOfLaws({ concreto: concrete = "parabola", acero: steel }: LawOptions): number {
  const pieces =
    (typeof concrete === "object" ? concrete.length : concrete === "parabola" ? 0 : 25) +
    (steel?.length ?? 0);
  return 1 + 5 * pieces;
}
