// The pane's work on 500 reinforced columns, without the host's own time for reading and writing cells.
import type { Grid } from "../../functions/boundary/cells";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { COLUMNAS } from "../../functions/catalogue/codes/columns";
import { chosenCases, type Chosen } from "../../documents/audit/chosen";
import { composeReport } from "../../documents/report/compose";
import type { Report, Writer } from "../../documents/report/document";
import { pageWriter } from "../../documents/report/page";
import { subjectOfCases } from "../../documents/report/subject/from-cases";
import { finish } from "../../src/numerics/work";
import { wordWriter } from "../../documents/report/word";
import { writeReport } from "../../documents/report/write";
import { reviewWorkbook } from "../../documents/audit/review/review";
import { auditPlan } from "../../documents/audit/sheet/audit-sheet";
import { translator } from "../../functions/message";
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Workbook } from "../../documents/workbook/workbook";
import { measureBaseline, spread, target, time } from "../measure";

const COLUMNS = 500;
const TARGET_MS = 10_000;

const HEADERS = ["id", "seccion", "lu", "psiA", "psiB", "Pu", "M1", "M2", "betad", "M1s", "M2s", "indice"];

function columnTable(): Grid {
  const [loads, moments, restraints] = [
    spread(COLUMNS, 300, 1800, 2),
    spread(COLUMNS, 20, 150, 3),
    spread(COLUMNS, 0.5, 2, 5),
  ];
  const rows = loads.map(([Pu = 0], i) => {
    const [M = 0, psi = 0] = [moments[i]?.[0], restraints[i]?.[0]];
    const section = `BARRAS; b=450; h=${450 + (i % 5) * 50}; rec=55; nb=3; nh=4; barra=25mm; fc=28; fy=420; unidades=SI`;
    return [`C${i + 1}`, section, 4.5, psi, 1, Pu, M / 2, M, 0.6, -M / 3, M / 3, 0.08];
  });
  return [HEADERS, ...rows];
}

/** The table with its COLUMNAS result beside it, and the formula selected. It can only be read. */
function workbookOf(table: Grid): Workbook {
  const result = COLUMNAS.call([table, [["ACI-318-19"]], [["SI"]]]);
  const cells = table.map((row, i) => [...row, ...(result[i] ?? [])]);
  const anchor = cellAt("Hoja", 0, HEADERS.length);
  const formula = `=ESB.COLUMNAS(A1:L${table.length},"ACI-318-19","SI")`;
  const cut = ({ row, column, rows, columns }: Area): Grid =>
    cells.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const reading: Partial<Workbook> = {
    selection: () => Promise.resolve(anchor),
    sheetNames: () => Promise.resolve([anchor.sheet]),
    usedArea: () =>
      Promise.resolve({ ...anchor, column: 0, rows: cells.length, columns: cells[0]?.length ?? 0 }),
    spillOf: () => Promise.resolve({ ...anchor, rows: result.length, columns: result[0]?.length ?? 0 }),
    read(area) {
      const isAnchor = (r: number, c: number): boolean =>
        area.row + r === 0 && area.column + c === anchor.column;
      const values = cut(area);
      return Promise.resolve({
        values,
        formulas: values.map((line, r) => line.map((_, c) => (isAnchor(r, c) ? formula : ""))),
      });
    },
  };
  return reading as Workbook;
}

async function run(): Promise<void> {
  const baseline = await measureBaseline();
  const workbook = workbookOf(columnTable());
  const ignore = (): void => undefined;
  const cases = (): Promise<Chosen[]> => chosenCases(workbook, NEVER_CANCELLED, ignore);
  const report = async (writer: (report: Report) => Writer<Blob>, fullSteps: boolean): Promise<string> => {
    const subject = finish(subjectOfCases(await cases()));
    const composed = finish(
      composeReport(subject, { language: "es", project: {}, date: new Date(), fullSteps }),
    );
    if (subject.rows.length !== COLUMNS) throw new Error("The report lacks columns.");
    const { size } = await writeReport(composed, writer(composed), NEVER_CANCELLED, ignore);
    return `${(size / 1e6).toFixed(1)} MB`;
  };
  const jobs: Record<string, () => Promise<string>> = {
    "Report, Word": () => report(wordWriter, false),
    "Report with full steps, Word": () => report(wordWriter, true),
    "Report with full steps, page": () => report(pageWriter, true),
    "Audit sheet": async () =>
      `${(await auditPlan(await cases(), workbook, translator("es"), ignore)).rows.length} rows`,
    Review: async () => `${(await reviewWorkbook(workbook, NEVER_CANCELLED, ignore)).formulas} formula`,
  };

  console.log(`| ${COLUMNS} columns | Size | First, ms | Median, ms | Baselines |`);
  console.log("| --- | --: | --: | --: | --: |");
  for (const [title, job] of Object.entries(jobs)) {
    let size = "";
    const { first, median } = await time(async () => (size = await job()), 3);
    const figures = [first, median, median / baseline].map((figure) =>
      Math.round(figure).toLocaleString("en"),
    );
    console.log(`| ${title} | ${size} | ${figures.join(" | ")} |`);
    target(first <= TARGET_MS, `${title} of ${COLUMNS} columns within ${TARGET_MS} ms`);
  }
}

void run();
