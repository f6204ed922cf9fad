// The sheet that an imported table of columns refers to: one row for each section and each storey.
import { a1, cellAt, qualified, type Area } from "../../functions/boundary/address";
import { callText, keepingBlanks, literalText } from "../../functions/formulas";
import { withUnit, type ColumnSettings, type SharedCells } from "../../importers/building/columns";
import type { Model } from "../../importers/building/model";
import { callFor, hasSteel, SIZE_FIELDS, STEEL_FIELDS, unitOf } from "../../importers/building/sections";
import { formula, type Entry } from "../../importers/files/entry";

const FIELDS = [...SIZE_FIELDS, ...STEEL_FIELDS];

export interface DataSheet extends SharedCells {
  /** Tables from A1, each followed by an empty row. */
  readonly blocks: readonly (readonly Entry[][])[];
}

export function dataSheet(
  sheet: string,
  model: Model,
  { units, sections, gravity }: ColumnSettings,
): DataSheet {
  const at = (row: number, column: number): Area => cellAt(sheet, row, column);
  const reinforced = [...sections].filter(([, data]) => hasSteel(data));
  const sectionRows = reinforced.map(([name, data], index): Entry[] => {
    const call = callFor(data);
    const args = call.fields.map((field) => {
      const cell = a1(at(index + 1, FIELDS.indexOf(field) + 1));
      return data[field] === undefined ? keepingBlanks(cell) : cell;
    });
    const values = FIELDS.map((field) =>
      call.fields.some((used) => used === field) ? (data[field] ?? null) : null,
    );
    return [name, ...values, formula(callText(call.name, [...args, literalText(units.name)]))];
  });

  const top = reinforced.length > 0 ? reinforced.length + 2 : 0;
  const chosen = model.frames.filter(
    ({ section, isColumn }) => isColumn !== false && sections.has(section.name),
  );
  const storeys = gravity ? [...new Set(chosen.map(({ storey }) => storey))] : [];
  const indexRows = storeys.map((storey, index): Entry[] => {
    const both = a1({ ...at(top + 1 + index, 1), columns: 2 });
    return [storey || "todos", null, null, formula(`IF(COUNT(${both})=2,MAX(${both}),"")`)];
  });

  const sectionHeader = [
    "propiedad",
    ...FIELDS.map((field) => withUnit(field, unitOf(field, units))),
    "seccion",
  ];
  const sectionRow = new Map(reinforced.map(([name], index) => [name, index + 1]));
  const storeyRow = new Map(storeys.map((storey, index) => [storey, top + 1 + index]));
  return {
    blocks: [
      [sectionHeader, ...sectionRows],
      [["entrepiso", "indice X", "indice Y", "mayor"], ...indexRows],
    ].filter(({ length }) => length > 1),
    section: (name) => formula(qualified(at(sectionRow.get(name) ?? 0, FIELDS.length + 1))),
    index(storey, direction) {
      const cell = qualified(
        at(storeyRow.get(storey) ?? 0, direction === "X" ? 1 : direction === "Y" ? 2 : 3),
      );
      // A plain reference would turn an index not yet given into 0, and so into δs = 1.
      return formula(`IF(${cell}="","",${cell})`);
    },
  };
}
