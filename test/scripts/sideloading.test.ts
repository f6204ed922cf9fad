import { execFileSync } from "node:child_process";
import { join } from "node:path";

test("the tool behind `npm run start:excel` loads without the agents toolkit", () => {
  const tool = join(__dirname, "..", "..", "node_modules", "office-addin-debugging", "cli.js");
  expect(execFileSync(process.execPath, [tool, "start", "--help"], { encoding: "utf8" })).toContain(
    "<manifest-path>",
  );
});
