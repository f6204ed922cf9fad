import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import readExcelFile from "read-excel-file/node";
import writeExcelFile from "write-excel-file/node";
import { CellError } from "../../functions/boundary/cells";

/** Without LibreOffice these tests are skipped with a notice, unless REQUIRE_LIBREOFFICE is set. */
export function describeInLibreOffice(title, define) {
  const runs = process.env.REQUIRE_LIBREOFFICE || !spawnSync("soffice", ["--version"]).error;
  if (!runs)
    process.stderr.write(`\nSkipped "${title}": it needs LibreOffice Calc, as soffice on the PATH.\n`);
  (runs ? describe : describe.skip)(title, define);
}

function cellData(value, formula) {
  if (formula) return { type: "Formula", value: formula.slice(1) };
  return value === null || value instanceof CellError ? null : { value, type: value.constructor };
}

/** Setting up a profile takes longer than a small workbook does, so a test file keeps one. */
const profileFolder = mkdtempSync(join(tmpdir(), "esbeltez-profile-"));
afterAll(() => rmSync(profileFolder, { recursive: true, force: true }));

/** An .xlsx as LibreOffice saves it after calculating it. */
export function resaved(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "esbeltez-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), bytes);
    // Left to itself, it would trust the results that a file holds.
    mkdirSync(join(profileFolder, "user"), { recursive: true });
    writeFileSync(
      join(profileFolder, "user", "registrymodifications.xcu"),
      '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>',
    );

    const profile = `-env:UserInstallation=${pathToFileURL(profileFolder)}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "book.xlsx"], {
      cwd: folder,
      stdio: "pipe",
    });
    return readFileSync(join(folder, "out", "book.xlsx"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has LibreOffice calculate sheets, given by name as `{ values, formulas }`, and gives their values. */
export async function recalculate(sheets) {
  const written = await writeExcelFile(
    Object.entries(sheets).map(([sheet, { values, formulas }]) => ({
      sheet,
      data: values.map((line, r) => line.map((value, c) => cellData(value, formulas[r][c]))),
    })),
  ).toBuffer();
  const read = await readExcelFile(resaved(written), { trim: false });
  return Object.fromEntries(read.map(({ sheet, data }) => [sheet, data]));
}
