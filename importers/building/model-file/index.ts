// A building's model, from whichever of the user's files hold it.
import type { Building } from "../../../src/building/model";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import { Draft, type Findings } from "./draft";
import { readE2k } from "./e2k";
import { refusal, type ModelUnits } from "./fields";
import { FINDINGS, REFUSALS } from "./remarks";

export type { ModelUnits } from "./fields";

export interface ModelFile {
  readonly building: Building;
  /** Those of a text model. Exported tables each state their own. */
  readonly units?: ModelUnits;
  /** For the import's report: each remark, with the names that it applies to. */
  readonly findings: Findings;
}

/** Takes the sheets of all the user's files, as `readSheets` gives them. Undefined if they hold no model. */
export function* readModel(sheets: readonly Sheet[]): Work<ModelFile | undefined> {
  const [text, second] = sheets.filter(({ format }) => format);
  if (text && second) throw refusal(second.name, REFUSALS.twoModels, { value: text.name });
  if (text?.format !== "e2k") return undefined;
  const draft = new Draft();
  const { building, units } = yield* readE2k(text, draft);
  draft.note(FINDINGS.file, `${text.name} (${units.force.label}, ${units.length.label})`);
  return { building, units, findings: draft.findings };
}
