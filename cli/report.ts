// `esbeltez edificio --memoria`: the building's calculation report, in a file.
import { existsSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { composeReport } from "../documents/report/compose";
import type { Cover, Report, Writer } from "../documents/report/document";
import { pageWriter } from "../documents/report/page";
import { conclusionOf } from "../documents/report/standing";
import { subjectOfJob } from "../documents/report/subject/building";
import { wordWriter } from "../documents/report/word";
import { languageOf } from "../functions/language";
import { Problem } from "../functions/message";
import type { Job } from "../importers/building/job/job";
import { finish } from "../src/numerics/work";
import type { Invocation } from "./command";
import { TEXTS } from "./texts";

export const REPORT_OPTIONS = ["memoria=", "proyecto=", "autor=", "cedula=", "pasos", "sobrescribir"];

const WRITERS = new Map([
  [".docx", wordWriter],
  [".html", pageWriter],
]);

export interface ReportRequest {
  readonly path: string;
  readonly writer: (report: Report) => Writer<Blob>;
  readonly overwrites: boolean;
  readonly cover: Cover;
}

/** Checked before the long work. Undefined where no report is asked for. */
export function reportRequest({ option, t }: Invocation): ReportRequest | undefined {
  const path = option("memoria");
  if (path === undefined) {
    const stray = REPORT_OPTIONS.map((name) => name.replace("=", "")).find(
      (name) => option(name) !== undefined,
    );
    if (stray) throw new Problem(TEXTS.reportAlone, { option: stray });
    return undefined;
  }
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (!writer) throw new Problem(TEXTS.reportKind, { path });
  const overwrites = option("sobrescribir") !== undefined;
  if (!overwrites && existsSync(path)) throw new Problem(TEXTS.reportExists, { path });
  const cover = {
    language: languageOf(t({ es: "es", en: "en" })),
    project: { name: option("proyecto"), author: option("autor"), licence: option("cedula") },
    date: new Date(),
    fullSteps: option("pasos") !== undefined,
  };
  return { path, writer, overwrites, cover };
}

/** `options` are those of the design. */
export async function saveReport(
  job: Job,
  options: string,
  { path, writer, overwrites, cover }: ReportRequest,
  { t }: Invocation,
): Promise<void> {
  const subject = finish(subjectOfJob(job, options));
  const report = finish(composeReport(subject, cover));
  const file = writer(report);
  for (const chapter of report.chapters) file.add(chapter());
  const bytes = new Uint8Array(await file.finish().arrayBuffer());
  try {
    writeFileSync(path, bytes, { flag: overwrites ? "w" : "wx" });
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new Problem(code === "EEXIST" ? TEXTS.reportExists : TEXTS.unwritable, { path, code });
  }
  console.error(t(TEXTS.reportWritten, { path, verdict: conclusionOf(subject, t).verdict }));
}
