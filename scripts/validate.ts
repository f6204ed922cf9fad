// `npm run validate -- [FOLDER | tests.csv] [--write]` sets the nonlinear methods beside laboratory tests.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compare } from "./laboratory/comparison";
import { writePage } from "./laboratory/page";
import { KNOWN_SETS, setsAt } from "./laboratory/sets";
import { setSection, summaryTable } from "./laboratory/tables";

const BESIDE_THE_PROJECT = join(__dirname, "..", "..", "shared", "reference");

async function validate(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { write: { type: "boolean" } },
    allowPositionals: true,
  });
  if (positionals.length > 1) throw new Error("Give one folder, or one CSV file.");
  const [given] = positionals;
  const path = given ?? BESIDE_THE_PROJECT;
  const { sets, absent } = setsAt(path);
  if (sets.length === 0) {
    const problem = `There are no laboratory tests at ${path}. Give a CSV file, or a folder with ${absent.join(", ")} (docs/validation.md).`;
    if (given !== undefined || values.write) throw new Error(problem);
    return console.log(`Skipped. ${problem}`);
  }
  if (values.write && sets.length < Object.keys(KNOWN_SETS).length)
    throw new Error("--write needs a folder with every set, or the page would lose the others.");
  for (const file of absent) console.log(`Skipped: ${file} is absent.\n`);

  const comparisons = sets.map((set) => {
    const comparison = compare(set);
    console.log(`${setSection(comparison)}\n`);
    return comparison;
  });
  console.log(`#### Mean, variation and lowest\n\n${summaryTable(comparisons)}`);
  if (values.write) await writePage(comparisons);
  const unanswered = comparisons.find(({ ratios }) =>
    [...ratios.values()].every(({ length }) => length === 0),
  );
  if (unanswered) throw new Error(`No test of ${unanswered.title} has a prediction.`);
}

validate().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
