// In `npm install --global <git URL>`, the npm that prepares the temporary clone is global too, and links the clone
// where the package is about to be unpacked. The install then reports success and vanishes with the clone.
// This puts the empty folder back. It is JavaScript because it runs before anything is installed.
const { lstatSync, mkdirSync, realpathSync, unlinkSync } = require("node:fs");
const { join } = require("node:path");

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: preparingClone } = process.env;

if (prefix && preparingClone) {
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "esbeltez");
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (
    isLink &&
    process.env.npm_config_global &&
    realpathSync(folder) === realpathSync(join(__dirname, ".."))
  ) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
