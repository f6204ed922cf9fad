// `npm run bench [-- suite…]`. Each suite has a process of its own, so that its memory and warm-up are its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";

const FOLDER = join(__dirname, "suites");
const known = readdirSync(FOLDER).map((file) => basename(file, ".ts"));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". The suites are: ${known.join(", ")}.`);

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n## ${name}\n`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, join(FOLDER, `${name}.ts`)], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
