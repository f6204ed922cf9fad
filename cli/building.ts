// `esbeltez edificio`: from a model and its forces to a row for each column, checked or designed.
import { requiredUnits } from "../functions/boundary/choices";
import type { Parameter } from "../functions/boundary/parameter";
import { COLUMN_INPUTS } from "../functions/catalogue/codes/column-inputs";
import { behaviourFactor, norma } from "../functions/catalogue/shared-arguments";
import { Problem } from "../functions/message";
import { needsAttention } from "../functions/texts/status";
import { answer, checked } from "../importers/building/answers";
import { holdsExport } from "../importers/building/find-tables";
import { buildingJob } from "../importers/building/job";
import { LENGTH_HEADERS, type JobSettings } from "../importers/building/job/job";
import { jobVerdicts, VERDICT_HEADERS } from "../importers/building/job/verdicts";
import { readModel } from "../importers/building/model";
import { TOPICS, UNKNOWN, type Note } from "../importers/building/report";
import { finish } from "../src/numerics/work";
import { CSV_OPTIONS, EXIT, printCsv, type Command, type Invocation } from "./command";
import { sheetsIn } from "./files";
import { REPORT_OPTIONS, reportRequest, saveReport } from "./report";
import { TEXTS } from "./texts";

function settingsOf({ args, all, option }: Invocation): JobSettings {
  const code = checked(norma, "norma", args.at(-2) ?? "");
  const units = checked(requiredUnits, "unidades", args.at(-1) ?? "");
  const given = (name: string, parameter: Parameter<number | undefined>): number | undefined => {
    const text = option(name);
    return text === undefined ? undefined : checked(parameter, name, text);
  };
  const [X, Y = X] = all("indice").map((text) => answer("indice", text));
  const isBraced = option("arriostrado") !== undefined;
  if (isBraced && X !== undefined) throw new Problem(TEXTS.swayOrNot);
  return {
    code,
    units,
    cases: all("caso").length > 0 ? all("caso") : undefined,
    pDelta: isBraced || undefined,
    index: X === undefined || Y === undefined ? undefined : [X, Y],
    factor: given("factor", behaviourFactor),
    betad: given("betad", COLUMN_INPUTS.betad),
    fy: given("fy", COLUMN_INPUTS.fy),
    rec: given("rec", COLUMN_INPUTS.rec),
  };
}

const SHOWN = ["b", "h", "D", ...LENGTH_HEADERS, "indice", "indicey"] as const;

export const BUILDING: Command = {
  options: [
    ...["caso", "indice", "factor", "betad", "fy", "rec", "barras", "opciones"].map((name) => `${name}=`),
    ...["arriostrado", ...CSV_OPTIONS, ...REPORT_OPTIONS],
  ],
  async run(invocation) {
    const { args, option, t } = invocation;
    if (args.length < 3) throw new Problem(TEXTS.buildingUsage);
    const settings = settingsOf(invocation);
    const wanted = reportRequest(invocation);
    const results = finish(
      readModel(args.slice(0, -2).flatMap((path) => sheetsIn(path, { content: holdsExport }))),
    );
    if (!results.file) throw results.fault ?? new Problem(TEXTS.noModel);
    if (results.forces.members.length === 0) throw new Problem(TEXTS.noColumns);
    const job = finish(buildingJob(results.file.building, results, settings));
    const bars = option("barras");
    const verdicts = finish(
      jobVerdicts(job, { check: option("opciones"), design: bars && `barras=${bars}` }),
    );

    const tell = ({ topic, text, values }: Note): void =>
      console.error(`${t(TOPICS[topic])}: ${t(text, values)}`);
    job.notes.filter(({ topic }) => topic !== "warning").forEach(tell);
    if (job.columns.length === 0) throw new Problem(TEXTS.noConcrete);
    const rows = job.columns.map(({ id, property, cells }, index) => [
      id,
      property,
      ...SHOWN.map((header) => (cells[header] === UNKNOWN ? null : cells[header])),
      ...VERDICT_HEADERS.map((header) => verdicts[index]?.[header] ?? null),
    ]);
    const options = [option("opciones"), bars && `barras=${bars}`].filter(Boolean).join("; ");
    // Before the table, so that a report that cannot be written leaves nothing printed.
    if (wanted) await saveReport(job, options, wanted, invocation);
    printCsv([["id", "propiedad", ...SHOWN, ...VERDICT_HEADERS], ...rows], invocation);

    // After the table, where a terminal still shows them.
    job.notes.filter(({ topic }) => topic === "warning").forEach(tell);
    const words = verdicts.map(({ estado }) => String(estado)).filter(needsAttention);
    for (const word of new Set(words)) {
      const count = words.filter((one) => one === word).length;
      console.error(t(TEXTS.rowsWith, { word, count, total: rows.length }));
    }
    return words.length > 0 || job.notes.some(({ topic }) => topic === "missing")
      ? EXIT.attention
      : EXIT.done;
  },
};
