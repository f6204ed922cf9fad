// Arguments that several functions share.
import { aci318_05 } from "../../src/codes/aci-318-05";
import { aci318_19 } from "../../src/codes/aci-318-19";
import { ntc2004 } from "../../src/codes/ntc-2004";
import { atLeast } from "../../src/numerics/compare";
import type { Quantity } from "../../src/quantity";
import { badInput } from "../boundary/cells";
import { choice } from "../boundary/choices";
import { withDefault, type Parameter } from "../boundary/parameter";
import { between, COMPRESSION, POSITIVE, quantity, type Plausible } from "../boundary/quantities";
import { CONSISTENT, formatQuantity, inUnits, type UnitSystem } from "../boundary/units";
import type { Text } from "../language";

export const norma = choice(
  { "NTC-2004": ntc2004, "ACI-318-05": aci318_05, "ACI-318-19": aci318_19 },
  { es: "Reglamento y edición.", en: "Design code and edition." },
);

/** Wide enough for any real structure, and narrow enough to catch a number in the wrong unit. mm, MPa. */
export const PLAUSIBLE = {
  sectionSize: [25, 20_000],
  cover: [5, 1000],
  wall: [0.5, 300],
  /** The codes' formulas for Ec do not reach ultra-high-strength concrete. */
  codeConcreteStrength: [7, 130],
  concreteStrength: [7, 190],
  concreteModulus: [5000, 80_000],
  steelStrength: [150, 1200],
  steelModulus: [150_000, 230_000],
  density: [1440, 2565],
} as const satisfies Record<string, Plausible>;

export function sectionSize(help: Text): Parameter<number> {
  return quantity("size", POSITIVE, help, PLAUSIBLE.sectionSize);
}

export function concreteStrength(plausible: Plausible): Parameter<number> {
  const help = { es: "Resistencia del concreto, f'c.", en: "Concrete strength, f'c." };
  return quantity("stress", POSITIVE, help, plausible);
}

export const depth = sectionSize({
  es: "Peralte de la sección, en el plano de flexión.",
  en: "Depth of the section, in the plane of bending.",
});

export const steelModulus = quantity(
  "stress",
  POSITIVE,
  {
    es: "Módulo de elasticidad del acero; por omisión, el del sistema de unidades.",
    en: "Modulus of elasticity of the steel; by default, that of the unit system.",
  },
  PLAUSIBLE.steelModulus,
);

export const k = quantity("none", POSITIVE, {
  es: "Factor de longitud efectiva.",
  en: "Effective length factor.",
});

export const lu = quantity("length", POSITIVE, {
  es: "Longitud libre de la columna.",
  en: "Unsupported length of the column.",
});

export const Pu = quantity("force", COMPRESSION, {
  es: "Carga axial factorizada.",
  en: "Factored axial load.",
});

export const phiK = withDefault(
  quantity("none", between(0.1, 1), {
    es: "Factor de reducción de rigidez.",
    en: "Stiffness reduction factor.",
  }),
  0.75,
);

type Measure = readonly [name: string, value: Exclude<Quantity, number>];

/** Refuses a length below one that it must exceed: the mark of mixed units or swapped arguments. */
export function requireAtLeast([name, value]: Measure, [other, floor]: Measure, units: UnitSystem): void {
  if (atLeast(value[0], floor[0])) return;
  const given = `${name} = ${formatQuantity(value, units)}`;
  const least = `${other} = ${formatQuantity(floor, units)}`;
  const [label, otherLabel] = [inUnits(value, units).label, inUnits(floor, units).label];
  const hint =
    units === CONSISTENT
      ? {
          es: "Sin unidades, ambos van en la misma unidad.",
          en: "With no unidades, both take the same unit.",
        }
      : {
          es: `En ${units.name}, ${name} va en ${label} y ${other} en ${otherLabel}.`,
          en: `In ${units.name}, ${name} is in ${label} and ${other} in ${otherLabel}.`,
        };
  throw badInput({
    es: `${given} no puede ser menor que ${least}. ${hint.es}`,
    en: `${given} cannot be less than ${least}. ${hint.en}`,
  });
}
