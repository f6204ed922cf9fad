// A list of sections, which by default is the study's.
import { badInput, type CellError } from "../../boundary/cells";
import { readCell, type Parameter } from "../../boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { seccion, type SimulableSection } from "./column";
import { listOf } from "./rows";

export interface ListedSection extends SimulableSection {
  readonly text: string;
}

/** Table 7.1: b and h in cm, and three areas of steel at each face in cm². */
const STUDY_OUTLINES = [
  [30, 60, [3.97, 15.1, 26.23]],
  [30, 75, [5.03, 18.91, 32.79]],
  [30, 90, [6.09, 22.72, 39.34]],
  [40, 90, [8.13, 30.29, 52.46]],
  [45, 130, [13.38, 49.31, 85.24]],
  [40, 160, [14.73, 53.99, 93.26]],
] as const;

const listed: Parameter<ListedSection> = {
  help: seccion.help,
  allowed: seccion.allowed,
  read: (input, name, units) => ({
    ...seccion.read(input, name, units),
    text: typeof input === "string" ? input : "",
  }),
};

const STUDY_SECTIONS = [250, 700].flatMap((fc) =>
  STUDY_OUTLINES.flatMap(([b, h, areas]) =>
    areas.map((As) => {
      const text = `RECT; b=${b}; h=${h}; rec=4; As=${As}; Asp=${As}; fc=${fc}; fy=4200; Es=2000000; unidades=MKS`;
      return readCell(listed, text, "secciones", CONSISTENT);
    }),
  ),
);

/** The statistics and the results of one call are in one system. */
export function mixedUnits(first: UnitSystem, other: UnitSystem): CellError {
  return badInput({
    es: `Todas las secciones deben tener las mismas unidades, y las hay en ${first.name} y en ${other.name}.`,
    en: `All the sections must have the same units, and there are some in ${first.name} and in ${other.name}.`,
  });
}

const MAX_SECTIONS = 2000;

const list = listOf(
  listed,
  {
    es: "Rango de secciones, todas en las mismas unidades; por omisión, las 18 del estudio con f'c de 250 y de 700 kgf/cm², en MKS.",
    en: "A range of sections, all in the same units; by default, the study's 18 with f'c of 250 and of 700 kgf/cm², in MKS.",
  },
  MAX_SECTIONS,
);

const unitsOf = ([first]: readonly ListedSection[]): UnitSystem => first?.units ?? CONSISTENT;

export const secciones: Parameter<readonly ListedSection[]> = {
  ...list,
  fallback: { value: STUDY_SECTIONS },
  unitsOf,
  read(input, name, units) {
    const sections = list.read(input, name, units);
    const other = sections.find((one) => one.units !== unitsOf(sections));
    if (other) throw mixedUnits(unitsOf(sections), other.units);
    return sections;
  },
};
