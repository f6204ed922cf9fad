// A building's model, from whichever of the user's files hold it.
import type { Building, Reinforcement } from "../../../src/building/model";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import { Draft, type Findings } from "./draft";
import { readE2k } from "./e2k";
import { refusal, type ModelUnits } from "./fields";
import { FINDINGS, REFUSALS } from "./remarks";
import { readS2k } from "./s2k";
import { buildingOf, hasGeometry, noteOtherTables } from "./table-building";
import { TableSections } from "./table-sections";
import { tablesInSheets } from "./tables";

export type { ModelUnits } from "./fields";
export { UPRIGHT } from "./table-building";
export { kindTitled, titleIn } from "./table-titles";
export { holdsModelTable } from "./tables";

export interface ModelFile {
  readonly building: Building;
  /** Those of a text model. Exported tables each state their own. */
  readonly units?: ModelUnits;
  /** The tables of forces that a text model holds. */
  readonly results?: readonly Sheet[];
  /** For the import's report: each remark, with the names that it applies to. */
  readonly findings: Findings;
}

function* readText(text: Sheet, draft: Draft): Work<Omit<ModelFile, "findings"> & { units: ModelUnits }> {
  if (text.format === "e2k") return yield* readE2k(text, draft);
  const { tables, units, results } = yield* readS2k(text, draft);
  return { building: yield* buildingOf(tables, draft), units, results };
}

/**
 * Takes the sheets of all the user's files, as `readSheets` gives them. A text model goes before exported tables.
 * Undefined if there is neither a text model nor tables of joints and of frames.
 */
export function* readModel(sheets: readonly Sheet[]): Work<ModelFile | undefined> {
  const [text, second] = sheets.filter(({ format }) => format);
  if (text && second) throw refusal(second.name, REFUSALS.twoModels, { value: text.name });
  const draft = new Draft();
  if (text) {
    const read = yield* readText(text, draft);
    draft.note(FINDINGS.file, `${text.name} (${read.units.force.label}, ${read.units.length.label})`);
    return { ...read, findings: draft.findings };
  }
  const tables = yield* tablesInSheets(sheets, ["joints", "meshJoints"]);
  if (!tables || !hasGeometry(tables)) return undefined;
  noteOtherTables(tables, draft);
  return { building: yield* buildingOf(tables, draft), findings: draft.findings };
}

/** The steel of each section, from an export that has a table of it. It needs no geometry. */
export function* readReinforcement(
  sheets: readonly Sheet[],
): Work<ReadonlyMap<string, Reinforcement | undefined> | undefined> {
  const tables = yield* tablesInSheets(sheets, ["bars"]);
  return tables && new TableSections(tables, new Draft()).allSteel();
}
