// `npm run validate [-- tests.csv]` sets DIRECTRIZ_NU beside laboratory tests of pinned filled tubes.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GENERAL, readSpecimens, seriesTable, validationTable } from "./laboratory";

const SHARED = join(
  __dirname,
  "..",
  "..",
  "shared",
  "reference",
  "filled-tube-tests",
  "eccentric-slender.csv",
);

const [given] = process.argv.slice(2);
if (given === undefined && !existsSync(SHARED)) {
  console.log(
    "Skipped: ../shared is absent. Give the path of a CSV file of tests (docs/nonlinear-columns.md).",
  );
} else {
  try {
    const specimens = readSpecimens(readFileSync(given ?? SHARED, "utf8"));
    console.log(`Test over predicted load, in ${specimens.length} tests\n\n${validationTable(specimens)}\n`);
    console.log(`By series, with ${GENERAL.options} and ea = ${GENERAL.ea}\n\n${seriesTable(specimens)}`);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
