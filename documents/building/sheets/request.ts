// From the pane's answers to the job on a building, with each answer checked as a cell would be.
import { parseTypedNumber } from "../../../functions/boundary/numbers";
import { readCell, type Parameter } from "../../../functions/boundary/parameter";
import { paced, pacer } from "../../../functions/boundary/slices";
import { requiredUnits } from "../../../functions/boundary/choices";
import { CONSISTENT } from "../../../functions/boundary/units";
import { COLUMN_INPUTS } from "../../../functions/catalogue/codes/column-inputs";
import { behaviourFactor, norma } from "../../../functions/catalogue/shared-arguments";
import { buildingJob } from "../../../importers/building/job";
import type { JobSettings } from "../../../importers/building/job/job";
import type { Model } from "../../../importers/building/model";
import type { Building } from "../../../src/building/model";
import type { Pace } from "./calls";
import { layoutOf } from "./layout";
import type { Request } from "./plan";
import type { Answers } from "./record";

export const NO_ANSWERS: Answers = {
  code: "",
  units: "",
  allRows: false,
  braced: false,
  bars: "",
  types: "3",
  options: "",
  factor: "",
  betad: "",
  fy: "",
  rec: "",
  cases: null,
};

function settingsOf(answers: Answers): JobSettings {
  const code = readCell(norma, answers.code, "norma", CONSISTENT);
  const units = readCell(requiredUnits, answers.units, "unidades", CONSISTENT);
  // The job takes it in the user's units, so what `readCell` makes of it is not needed.
  const number = (key: "factor" | "betad" | "fy" | "rec", parameter: Parameter): number | undefined => {
    const text = answers[key].trim();
    if (text === "") return undefined;
    const value = parseTypedNumber(text);
    readCell(parameter, value ?? text, key, units);
    return value;
  };
  return {
    code,
    units,
    cases: answers.cases ?? undefined,
    pDelta: answers.braced || undefined,
    factor: code.storey.usesFactor ? number("factor", behaviourFactor) : undefined,
    betad: number("betad", COLUMN_INPUTS.betad),
    fy: number("fy", COLUMN_INPUTS.fy),
    rec: number("rec", COLUMN_INPUTS.rec),
  };
}

export async function requestOf(
  building: Building,
  model: Model,
  answers: Answers,
  pace: Pace = {},
): Promise<Request> {
  const job = await paced(
    buildingJob(building, model, settingsOf(answers)),
    pacer(pace.progress, pace.cancellation),
  );
  return { job, layout: layoutOf(job, building), answers };
}
