// `esbeltez importar`: the pane's importers, with options in place of its form.
import { requiredUnits } from "../functions/boundary/choices";
import type { UnitSystem } from "../functions/boundary/units";
import { COLUMN_INPUTS } from "../functions/catalogue/codes/column-inputs";
import { Problem } from "../functions/message";
import { answer, checked } from "../importers/building/answers";
import { importColumns } from "../importers/building/columns";
import { holdsExport } from "../importers/building/find-tables";
import { designCases, isDoubtful, loadsOf, readModel, type Model } from "../importers/building/model";
import type { ExportedSection } from "../importers/building/properties";
import { OF_COLUMNS } from "../importers/building/remarks";
import { Report, TOPICS, type Imported } from "../importers/building/report";
import {
  asExported,
  asTyped,
  callFor,
  sectionText,
  SIZE_FIELDS,
  STEEL_FIELDS,
  type SectionData,
} from "../importers/building/sections";
import { importStoreys, lateralCases } from "../importers/building/storeys";
import { finish } from "../src/numerics/work";
import { CSV_OPTIONS, EXIT, printCsv, type Command, type Invocation } from "./command";
import { sheetsIn } from "./files";
import { TEXTS } from "./texts";

const SECTION_OPTIONS = [...SIZE_FIELDS, ...STEEL_FIELDS, "armado"];

function known(names: readonly string[], all: Iterable<string>): readonly string[] {
  const listed = [...all];
  const unknown = names.find((name) => !listed.includes(name));
  if (unknown === undefined) return names;
  throw new Problem(TEXTS.unknownName, { name: unknown, names: listed.slice(0, 30).join(", ") });
}

function orElse(given: readonly string[], fallback: readonly string[]): readonly string[] {
  return given.length > 0 ? given : fallback;
}

/** The options fill in what a section lacks, as far as they fit its shape. */
function completed(section: ExportedSection, units: UnitSystem, option: Invocation["option"]): SectionData {
  const exported = asExported(section, units);
  const { shape } = section;
  if (shape === "other") return asTyped(exported);
  const D = shape === "rectangle" ? undefined : (exported.D ?? option("D"));
  if (shape === "circle" && D === undefined) return asTyped(exported);
  const given = callFor({ D }).fields.map((field) => [field, option(field) ?? ""] as const);
  const data = asTyped({ ...Object.fromEntries(given), ...exported });
  const armado = option("armado");
  return armado === undefined ? data : { ...data, armado };
}

function columns(model: Model, units: UnitSystem, { all, option }: Invocation): Imported {
  const [X, Y = X] = all("indice").map((text) => answer("indice", text));
  if ((X === undefined) === (option("arriostrado") === undefined)) throw new Problem(TEXTS.swayOrNot);
  if (X === undefined && all("gravedad").length > 0) throw new Problem(TEXTS.gravityAlone);
  if (option("armado") !== undefined) {
    const isGiven = (name: string): boolean => option(name) !== undefined;
    if (!["fy", "rec"].every(isGiven) || ["nb", "nh", "n", "barra"].some(isGiven))
      throw new Problem(TEXTS.barsUsage);
    checked(COLUMN_INPUTS.armado, "armado", option("armado") ?? "");
  }
  const names = model.sections.map(({ name }) => name);
  const chosen = orElse(known(all("propiedad"), names), names);
  const sections = model.sections
    .filter(({ name }) => chosen.includes(name))
    .map((section) => [section.name, completed(section, units, option)] as const);
  const settings = {
    units,
    cases: orElse(known(all("caso"), model.forces.cases.keys()), designCases(model)),
    sections: new Map(sections),
    betad: answer("betad", option("betad") ?? ""),
    k: answer("k", option("k") ?? "1"),
    clear: option("libre") !== undefined,
    gravity: X === undefined ? undefined : new Set(known(all("gravedad"), loadsOf(model))),
  };
  const indices = { X: X ?? 0, Y: Y ?? 0 };
  const { table, notes } = finish(
    importColumns(model, settings, {
      section: (name, data) => sectionText(name, data, units),
      index: (_, direction) => (direction ? indices[direction] : Math.max(indices.X, indices.Y)),
    }),
  );
  const doubts = new Report();
  for (const name of all("caso").length > 0 ? [] : model.unfactored)
    if (isDoubtful(model, name) && !settings.cases.includes(name))
      doubts.note(OF_COLUMNS.leftUnfactored, name);
  return { table, notes: [...doubts.notes(), ...notes] };
}

function storeys(model: Model, units: UnitSystem, { all, option }: Invocation): Imported {
  const names = [...model.storeys.cases.keys()];
  return importStoreys(model, {
    units,
    cases: orElse(known(all("caso"), names), lateralCases(model)),
    weight: known(all("peso"), names).at(-1),
    atCentre: option("centro") !== undefined,
  });
}

export const IMPORT: Command = {
  options: [
    ...["caso", "propiedad", "betad", "k", "indice", "gravedad", "peso", ...SECTION_OPTIONS].map(
      (name) => `${name}=`,
    ),
    ...["arriostrado", "libre", "centro", ...CSV_OPTIONS],
  ],
  run(invocation) {
    const { args, t } = invocation;
    const [target = "", ...files] = args.slice(0, -1);
    const build = new Map(Object.entries({ columnas: columns, entrepisos: storeys })).get(
      target.toLowerCase(),
    );
    if (!build || files.length === 0) throw new Problem(TEXTS.importUsage);
    const units = checked(requiredUnits, "unidades", args.at(-1) ?? "");

    const model = finish(readModel(files.flatMap((path) => sheetsIn(path, { content: holdsExport }))));
    if ((build === columns ? model.frames.length : model.storeys.cases.size) === 0)
      throw new Problem(build === columns ? TEXTS.noColumns : TEXTS.noStoreys);
    const { table, notes } = build(model, units, invocation);
    for (const { topic, text, values } of notes) console.error(`${t(TOPICS[topic])}: ${t(text, values)}`);
    if (table.length < 2) throw new Problem(TEXTS.noRows);
    printCsv(
      table.map((row) => row.map((entry) => (typeof entry === "object" ? null : entry))),
      invocation,
    );
    return notes.some(({ topic }) => topic === "missing") ? EXIT.attention : EXIT.done;
  },
};
