// The table of designs that targets and calibration read: CONFIABILIDAD's result, or the user's own figures.
import type { Work } from "../../../src/numerics/work";
import { spreadOf, type TargetedDesign, type WeightedDesign } from "../../../src/reliability/calibration";
import { designIndex, type LoadFactors } from "../../../src/reliability/loads";
import { badInput } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { optional, withDefault, type Values } from "../../boundary/parameter";
import { between, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { CONSISTENT } from "../../boundary/units";
import { aliased, label, labelKey, table, type Table } from "../../tables/table";
import { STATUS } from "../../texts/status";
import { desvR, mediaR } from "./basics";
import { formIndex } from "./design-index";
import { DISTRIBUTION_OPTIONS, Rc, VARIATION_OPTIONS, variationOf } from "./parameters";
import { filledRows, inRow } from "./rows";

export const ratioColumn = aliased(Rc, "relacion de carga", "load ratio");

export const id = optional(label({ es: "Nombre del caso.", en: "The case's name." }));

export const peso = aliased(
  withDefault(
    quantity("none", NOT_NEGATIVE, {
      es: "Peso del caso en promedios y en la calibración; con 0 no cuenta.",
      en: "The case's weight in means and in the calibration; with 0 it does not count.",
    }),
    1,
  ),
  "weight",
);

export const grupo = aliased(
  optional(
    label({ es: "Los casos de un grupo comparten su β0.", en: "The cases of a group share their β0." }),
  ),
  "group",
);

export const zona = aliased(
  optional(label({ es: "Zona del diagrama de interacción.", en: "Zone of the interaction diagram." })),
  "zone",
);

export const beta0 = optional(
  quantity("none", between(0.1, 15), {
    es: "Índice objetivo; por omisión, la media del grupo con los factores actuales.",
    en: "Target index; by default, the group's mean under the present factors.",
  }),
);

const COLUMNS = {
  // A case that failed has nothing but these two, and must not pass for a blank row.
  id,
  estado: optional(
    label({
      es: "El de CONFIABILIDAD; un caso sin resultado se rechaza.",
      en: "That of CONFIABILIDAD; a case with no result is refused.",
    }),
  ),
  Rd: quantity("force", POSITIVE, { es: "Resistencia de diseño.", en: "Design strength." }),
  media: aliased({ ...mediaR, dimension: "force" }, "mediaR", "mean"),
  desv: aliased({ ...desvR, dimension: "force" }, "desvR", "desviacion", "deviation", "sd"),
  Rc: ratioColumn,
  peso,
  grupo,
  beta0: aliased(beta0, "target"),
  // Listed so that it is not taken for a misspelt beta0.
  beta: optional(label({ es: "No se usa: β se vuelve a calcular.", en: "Not used: β is worked out again." })),
  zona,
  esbeltez: aliased(
    optional(label({ es: "Esbeltez del caso.", en: "The case's slenderness." })),
    "slenderness",
  ),
  fc: optional(label({ es: "Concreto del caso.", en: "The case's concrete." })),
};

export type DesignTable = Table<typeof COLUMNS>;

export const tabla = table(COLUMNS, {
  es: "Los diseños, con encabezados: el resultado de CONFIABILIDAD, o una tabla propia con Rd, media, desv y Rc.",
  en: "The designs, with headers: the result of CONFIABILIDAD, or a table of your own with Rd, media, desv and Rc.",
});

export const INDEX_OPTIONS = {
  ...VARIATION_OPTIONS,
  indice: withDefault<"cornell" | "form">(
    choice(
      { cornell: "cornell", form: "form" },
      {
        es: "El índice: el de BETA_DISENO o el de BETA_FORM.",
        en: "The index: that of BETA_DISENO or of BETA_FORM.",
      },
    ),
    "cornell",
  ),
  ...DISTRIBUTION_OPTIONS,
};

export type IndexOptions = Values<typeof INDEX_OPTIONS>;

export interface DesignRow extends WeightedDesign {
  readonly row: number;
  readonly group: string | number;
  readonly givenTarget: number | undefined;
}

/** Of rows, and of indices, between pauses. */
const STRETCH = { reading: 2000, cornell: 20_000, form: 50 };

const FAILED_CASE = {
  es: "El caso no tiene resultado; vea su nota. Corríjalo o quítelo de los casos.",
  en: "The case has no result; see its nota. Mend it, or take it out of the cases.",
};

/** A row with no numbers is refused, not skipped: leaving out the cases that failed would move the result. */
export function* readDesigns(rows: DesignTable): Work<DesignRow[]> {
  const designs: DesignRow[] = [];
  for (const row of filledRows(rows)) {
    if (row % STRETCH.reading === STRETCH.reading - 1) yield 0;
    inRow("tabla", rows, row, () => {
      const status = rows.cell(row, "estado");
      if (status === STATUS.invalid || status === STATUS.outside) throw badInput(FAILED_CASE);
      if (rows.read(row, "peso", CONSISTENT) === 0) return;
      const { media: mean, desv: deviation, ...given } = rows.readRow(row, CONSISTENT);
      const { Rd, Rc: ratio, peso: weight, grupo: group = "", beta0: givenTarget } = given;
      designs.push({ R: { mean, deviation }, Rd, Rc: ratio, weight, row, group, givenTarget });
    });
  }
  if (designs.length > 0) return designs;
  throw badInput({
    es: "tabla no tiene ningún caso con peso mayor que 0.",
    en: "tabla has no case with a weight above 0.",
  });
}

/** The way to get every design's index under some factors. `expected` is about how many times it will be asked. */
export function indicesOf(
  designs: readonly WeightedDesign[],
  options: IndexOptions,
  expected: number,
): (factors: LoadFactors) => Work<number[]> {
  const variation = variationOf(options);
  const stretch = STRETCH[options.indice];
  let done = 0;
  return function* (factors) {
    const β: number[] = [];
    for (const design of designs) {
      β.push(
        options.indice === "form"
          ? formIndex(design, factors, options)
          : designIndex(design, factors, variation),
      );
      if (++done % stretch === 0) yield Math.min(1, done / (expected * designs.length));
    }
    return β;
  };
}

export type WeightedIndex = readonly [β: number, weight: number];

export interface Bundle {
  readonly labels: readonly (string | number)[];
  /** Positions among the designs. */
  readonly positions: number[];
}

/** The designs that share their labels, in order of first appearance. */
export function bundled(
  designs: readonly DesignRow[],
  labelsOf: (design: DesignRow) => Bundle["labels"],
): Bundle[] {
  const bundles = new Map<string, Bundle>();
  designs.forEach((design, position) => {
    const labels = labelsOf(design);
    const key = JSON.stringify(labels.map(labelKey));
    const bundle = bundles.get(key) ?? { labels, positions: [] };
    bundles.set(key, bundle);
    bundle.positions.push(position);
  });
  return [...bundles.values()];
}

export function membersOf(
  { positions }: Bundle,
  designs: readonly DesignRow[],
  β: readonly number[],
): WeightedIndex[] {
  return positions.map((i) => [β[i] ?? NaN, designs[i]?.weight ?? NaN]);
}

/** A row's own target comes first, then the one for all, then its group's mean of `present`. */
export function withTargets(
  designs: readonly DesignRow[],
  present: readonly number[],
  forAll: number | undefined,
): TargetedDesign[] {
  const means = new Array<number>(designs.length);
  for (const bundle of bundled(designs, ({ group }) => [group])) {
    const { mean } = spreadOf(membersOf(bundle, designs, present));
    for (const position of bundle.positions) means[position] = mean;
  }
  return designs.map(({ R, Rd, Rc: ratio, weight, givenTarget }, i) => ({
    R,
    Rd,
    Rc: ratio,
    weight,
    target: givenTarget ?? forAll ?? means[i] ?? NaN,
  }));
}

/** Two load ratios, for the functions' examples. */
export const EXAMPLE_DESIGNS = [
  ["Rd", "media", "desv", "Rc"],
  [140, 200, 20, 0.4],
  [140, 200, 20, 0.9],
];
