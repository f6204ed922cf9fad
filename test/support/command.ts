import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";

export const COMMAND = join(__dirname, "..", "..", "lib", "cli.js");

/** The built command, run in a folder of its own that is removed after the file's tests. */
export function commandInFolder() {
  const folder = mkdtempSync(join(tmpdir(), "esbeltez-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const withInput = (input, ...args) => {
    const options = { cwd: folder, input, encoding: "utf8", env: { ...process.env, LC_ALL: "en_US.UTF-8" } };
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
    return { status, stdout, stderr, rows: Papa.parse(stdout.trim(), { header: true }).data };
  };
  return {
    folder,
    withInput,
    esbeltez: (...args) => withInput("", ...args),
    save: (name, content) => writeFileSync(join(folder, name), content),
  };
}
