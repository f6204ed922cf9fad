// Installs the dependencies when they are missing or stale. It is JavaScript, with types in comments,
// because it runs before anything that could compile TypeScript is there.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesOf(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

// npm writes this record last, whichever command installed, so a tree that matches needs no network.
const installed = packagesOf(join(root, "node_modules", ".package-lock.json"));
const stale = Object.entries(packagesOf(join(root, "package-lock.json"))).some(
  ([path, { version, optional }]) => path !== "" && !optional && installed[path]?.version !== version,
);

if (stale) {
  console.error("Installing dependencies. This needs the network once, and about a minute.");
  // Through a shell, since npm is a batch file on Windows.
  // Without scripts, or `prepare` would build here too. The flags undo those of an npm that is running us.
  const command = "npm ci --include=dev --ignore-scripts --global=false --dry-run=false --prefix .";
  const { status } = spawnSync(command, { cwd: root, stdio: ["inherit", 2, 2], shell: true });
  process.exitCode = status ?? 1;
}
