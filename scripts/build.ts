// npm run build -- --url https://example.com/esbeltez
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import webpack from "webpack";
import { DIST, ROOT } from "../cli/package";
import configure from "../webpack.config";
import { DEVELOPMENT_URL, hostingAddress } from "./assets";
import { buildLib } from "./build-lib";
import { notices, NOTICES_FILE } from "./notices";

/** The source files that reached a bundle. Workers are compiled apart, as children. */
function bundled({ modules, children, chunkGraph }: webpack.Compilation): string[] {
  const files = [...modules]
    .filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0)
    .flatMap((module) => ("modules" in module ? (module.modules as webpack.Module[]) : module))
    .flatMap((module) => module.nameForCondition() ?? []);
  return [...files, ...children.flatMap(bundled)];
}

async function build(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { url: { type: "string" } }, allowPositionals: true });
  // Without the "--", npm keeps the flag for itself and passes its value on, in one way or the other.
  const given = values.url ?? positionals[0] ?? process.env.npm_config_url;
  const url = hostingAddress(given ?? DEVELOPMENT_URL);

  const configurations = await configure({ url });
  const stats = await new Promise<webpack.MultiStats | undefined>((resolve, reject) =>
    webpack(configurations, (error, result) => (error ? reject(error) : resolve(result))),
  );
  if (stats?.hasErrors() || stats?.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  const modules = stats?.stats.flatMap(({ compilation }) => bundled(compilation)) ?? [];
  writeFileSync(join(DIST, NOTICES_FILE), notices(modules));
  copyFileSync(join(ROOT, "LICENSE"), join(DIST, "LICENSE.txt"));
  await buildLib();
  // Not on standard output, where `npm pack` prints the name of its file.
  console.error(
    `Built dist/ for ${url}.${given ? "" : " To host it elsewhere: npm run build -- --url https://…"}`,
  );
}

build().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
