// Installs the dependencies when they are missing or stale. It is JavaScript, with types in comments,
// because it runs before anything that could compile TypeScript is there.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
const stamp = join(root, "node_modules", ".esbeltez-lock");
const wanted = createHash("sha256")
  .update(readFileSync(join(root, "package-lock.json")))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  console.error("Installing dependencies. This needs the network once, and about a minute.");
  // Through a shell, since npm is a batch file on Windows.
  const { status } = spawnSync("npm ci --include=dev", { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
