// Installs the package outside the checkout and uses it as a new user would.
// tsx scripts/check-package.ts esbeltez-0.1.0.tgz, or git+file:///path/to/the/repository
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import writeXlsxFile from "write-excel-file/node";
import { launchBrowser } from "./browser";

const home = mkdtempSync(join(tmpdir(), "esbeltez-"));
const installed = join(home, "node_modules", "esbeltez");
const command = join(home, "node_modules", ".bin", "esbeltez");

function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: home, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function checkContents(): void {
  const packages = readdirSync(join(home, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(packages, ["esbeltez"]);
  const top = ["LICENSE", "README.md", "dist", "docs", "lib", "manifest.xml", "package.json"];
  assert.deepEqual(readdirSync(installed).sort(), top);
  const files = readdirSync(installed, { recursive: true, encoding: "utf8" });
  assert.deepEqual(
    files.filter((file) => /office[^/]*\.js$/i.test(file)),
    [],
  );
  assert.match(
    readFileSync(join(installed, "dist", "THIRD-PARTY-NOTICES.txt"), "utf8"),
    /@univerjs\/core[^]*Apache License/,
  );
  assert.match(
    readFileSync(join(installed, "lib", "THIRD-PARTY-NOTICES.txt"), "utf8"),
    /papaparse[^]*Permission is hereby/,
  );
}

// Ec = 4700·√28 = 24,870 MPa; EI = 0.4·Ec·(400⁴/12)/1.6 = 13,264 kN·m²; Pc = π²·EI/5² = 5,236.4 kN;
// Cm = 0.6 + 0.4·80/100 = 0.92; Mc = 100·0.92/(1 − 800/(0.75·5,236.4)) = 115.53 kN·m.
const TABLE = [
  ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"],
  ["=C1", 400, 400, 28, 5, 1, 800, 80, 100, 0.6],
];

async function checkTables(): Promise<void> {
  writeFileSync(join(home, "columnas.csv"), Papa.unparse(TABLE));
  await writeXlsxFile(TABLE).toFile(join(home, "columnas.xlsx"));
  for (const file of ["columnas.csv", "columnas.xlsx"]) {
    const csv = run(command, "tabla", "COLUMNAS", file, "ACI-318-19", "SI");
    const [row] = Papa.parse<Record<string, string>>(csv, { header: true }).data;
    assert.deepEqual([row?.id, Number(row?.Mc).toFixed(2)], ["'=C1", "115.53"]);
  }
}

async function checkSandbox(): Promise<void> {
  const server = spawn(command, ["--puerto", "0"], { cwd: home, stdio: ["ignore", "pipe", "inherit"] });
  const stopped = once(server, "exit").then(() => ["The server stopped."]);
  const browser = await launchBrowser();
  try {
    const [greeting] = (await Promise.race([once(server.stdout, "data"), stopped])) as unknown[];
    const [url = assert.fail(String(greeting))] = /http:\S+/.exec(String(greeting)) ?? [];
    const page = await browser.newPage({ locale: "en-US" });
    page.setDefaultTimeout(180_000);
    await page.goto(url);
    await page.getByRole("tab", { name: "Check", exact: true }).waitFor();
  } finally {
    server.kill();
    await browser.close();
  }
}

const PROGRAM = `import { ESB, type Table } from "esbeltez";
const delta: number = ESB.DELTA_NS(300, 1000, 0.9);
const table: Table = ESB.COLUMNAS(${JSON.stringify(TABLE)}, "ACI-318-19", "SI");
// @ts-expect-error The types know each function's arguments.
const wrong = () => ESB.DELTA_NS(300);
console.log(delta.toFixed(3), Number(table[1][table[0].indexOf("Mc")]).toFixed(2));
`;

function checkLibrary(): void {
  for (const name of ["use.mts", "use.cts"]) writeFileSync(join(home, name), PROGRAM);
  const options = ["--strict", "--module", "node16", "--target", "es2022"];
  run(process.execPath, require.resolve("typescript/bin/tsc"), ...options, "use.mts", "use.cts");
  for (const name of ["use.mjs", "use.cjs"]) assert.equal(run(process.execPath, name), "1.500 115.53\n");
}

async function check(source: string): Promise<void> {
  writeFileSync(join(home, "package.json"), "{}");
  run("npm", "install", "--loglevel=error", source);
  checkContents();
  await checkTables();
  checkLibrary();
  await checkSandbox();
  console.log(`Installed from ${source}: tables, library and sandbox work.`);
}

check(process.argv[2] ?? assert.fail("Give a tarball or a git URL."))
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(() => rmSync(home, { recursive: true, force: true }));
