// Arguments that several functions share.
import { checksTubes, type ColumnCode, type DesignCode } from "../../src/codes/design-code";
import { COLUMN_CODES, DESIGN_CODES, STOREY_CODES } from "../../src/codes/editions";
import { atLeast } from "../../src/numerics/compare";
import type { Quantity } from "../../src/quantity";
import { badInput, type CellError } from "../boundary/cells";
import { choice, flag } from "../boundary/choices";
import { optional, withDefault, type Parameter } from "../boundary/parameter";
import { between, COMPRESSION, POSITIVE, quantity, type Plausible } from "../boundary/quantities";
import { CONSISTENT, formatQuantity, inUnits, type UnitSystem } from "../boundary/units";
import type { Text } from "../language";

const CODE_HELP: Text = { es: "Reglamento y edición.", en: "Design code and edition." };

const byName = <Code extends ColumnCode>(codes: readonly Code[]): Record<string, Code> =>
  Object.fromEntries(codes.map((code) => [code.name, code]));

/** A code for reinforced concrete, or for filled tubes. */
export const columnCode = choice(byName(COLUMN_CODES), CODE_HELP);

/** Refuses a code for filled tubes, and says where it serves. */
export function concreteCode(code: ColumnCode): DesignCode {
  if (!checksTubes(code)) return code;
  throw badInput({
    es: `${code.name} solo revisa tubos rellenos, y este cálculo es de concreto reforzado. Para un tubo, pruebe su tamaño y su espesor en COLUMNAS o RELACION_SECCION.`,
    en: `${code.name} checks only filled tubes, and this calculation is for reinforced concrete. For a tube, try its size and thickness in COLUMNAS or RELACION_SECCION.`,
  });
}

const concreteCodes = choice<ColumnCode>(byName(DESIGN_CODES), CODE_HELP, byName(COLUMN_CODES));

/** A code for reinforced concrete. */
export const norma: Parameter<DesignCode> = {
  help: CODE_HELP,
  allowed: concreteCodes.allowed,
  isSetting: true,
  words: DESIGN_CODES.map(({ name }) => name),
  read: (input, name, units) => concreteCode(concreteCodes.read(input, name, units)),
};

export const storeyCode = choice(
  Object.fromEntries(STOREY_CODES.map((code) => [code.name, code])),
  norma.help,
);

export const behaviourFactor = optional(
  quantity("none", between(1, 10), {
    es: "NTC y EC8: factor de comportamiento sísmico, Q o q, que multiplica el índice; en E060, 0.75·R. 1 por omisión.",
    en: "NTC and EC8: the seismic behaviour factor, Q or q, which multiplies the index; under E060, 0.75·R. 1 by default.",
  }),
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

export const concreteModulus = quantity(
  "stress",
  POSITIVE,
  { es: "Módulo de elasticidad del concreto.", en: "Modulus of elasticity of the concrete." },
  PLAUSIBLE.concreteModulus,
);

export const sustainedRatio = quantity("none", between(0, 1), {
  es: "Carga axial sostenida entre la total, βd.",
  en: "Sustained over total axial load, βd.",
});

export const sways = withDefault(
  flag({ es: "Si el entrepiso tiene desplazamiento lateral.", en: "Whether the storey sways." }),
  false,
);

export const plane = optional(
  choice(
    { x: "x", y: "y" },
    {
      es: "Plano de flexión: x, el de h, por omisión; o y, el de b.",
      en: "Plane of bending: x, that of h, by default; or y, that of b.",
    },
  ),
);

export function wholeNumber(low: number, high: number, help: Text): Parameter<number> {
  const allowed = {
    es: `Debe ser un entero de ${low} a ${high}.`,
    en: `It must be a whole number from ${low} to ${high}.`,
  };
  return quantity(
    "none",
    { allowed, holds: (value) => Number.isInteger(value) && value >= low && value <= high },
    help,
  );
}

export function inapplicable(option: string): CellError {
  return badInput({
    es: `La opción ${option} no se aplica a esta norma. Quítela.`,
    en: `The option ${option} does not apply to this code. Remove it.`,
  });
}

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
