import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandInFolder } from "../support/command";

const { folder, save } = commandInFolder();
const run = (...words) => execFileSync(words[0], words.slice(1), { cwd: folder, stdio: "pipe" });

// A package with nothing to build stands for the real one, which takes minutes.
test("a global install from a git URL outlives npm's temporary clone", () => {
  const script = "scripts/global-from-git.js";
  cpSync(join(__dirname, "..", "..", script), join(folder, script));
  save(
    "package.json",
    JSON.stringify({ name: "esbeltez", version: "1.0.0", scripts: { prepare: `node ${script}` } }),
  );
  save("index.js", "installed");
  run("git", "init");
  run("git", "add", ".");
  run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Test");

  run("npm", "install", "--global", "--offline", "--prefix", join(folder, "global"), `git+file://${folder}`);
  expect(readFileSync(join(folder, "global/lib/node_modules/esbeltez/index.js"), "utf8")).toBe("installed");
});
