import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { translator } from "../../functions/message";
import { importColumns } from "../../importers/building/columns";
import { designCases, readModel } from "../../importers/building/model";
import { asExported, asTyped, sectionText } from "../../importers/building/sections";
import { importStoreys, lateralCases } from "../../importers/building/storeys";
import { finish } from "../../src/numerics/work";

export const unitsNamed = (name) => UNIT_SYSTEMS.find((units) => units.name === name);

export const modelOf = (sheets) => finish(readModel(sheets));

/** Rows keyed by their header without its unit, and the report in English, a note to a line. */
function asRead({ table, notes }) {
  const [header, ...rows] = table;
  const keys = header.map((title) => title.split(" ")[0]);
  return {
    table,
    header,
    rows: rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]]))),
    report: notes.map(({ topic, text, values }) => `${topic}: ${translator("en")(text, values)}`).join("\n"),
  };
}

/** `given` completes sections by name. An index shows its storey and direction. */
export function columnSettings(model, { units: name = "SI", given = {}, gravity, ...others } = {}) {
  const units = unitsNamed(name);
  const sections = model.sections.map((one) => [
    one.name,
    { ...asTyped(asExported(one, units)), ...given[one.name] },
  ]);
  const common = { cases: designCases(model), k: 1, betad: 0.6, clear: false, sections: new Map(sections) };
  return { ...common, units, gravity: gravity && new Set(gravity), ...others };
}

export function columnsFrom(
  sheets,
  { index = (storey, direction) => `${storey} ${direction}`, ...options } = {},
) {
  const model = modelOf(sheets);
  const settings = columnSettings(model, options);
  const section = (name, data) => sectionText(name, data, settings.units);
  return asRead(finish(importColumns(model, settings, { section, index })));
}

export function storeysFrom(sheets, { units = "MKS", ...others } = {}) {
  const model = modelOf(sheets);
  return asRead(importStoreys(model, { cases: lateralCases(model), units: unitsNamed(units), ...others }));
}
