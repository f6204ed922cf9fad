// lib/: the command and the importable functions, with their libraries inside, so that they need nothing installed.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../cli/package";
import { declarations } from "./declarations";
import { notices, NOTICES_FILE } from "./notices";

const LIB = join(ROOT, "lib");

export async function buildLib(): Promise<void> {
  rmSync(LIB, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { cli: "cli/index.ts", index: "functions/library.ts" },
    outdir: LIB,
    bundle: true,
    platform: "node",
    target: "node20",
    charset: "utf8",
    metafile: true,
  });
  writeFileSync(join(LIB, "index.d.ts"), declarations());
  writeFileSync(
    join(LIB, NOTICES_FILE),
    notices(Object.keys(metafile.inputs).map((path) => join(ROOT, path))),
  );
}
