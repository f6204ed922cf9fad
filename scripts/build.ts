// npm run build -- --url https://example.com/esbeltez
import { parseArgs } from "node:util";
import webpack from "webpack";
import configure from "../webpack.config";
import { DEVELOPMENT_URL, hostingAddress } from "./assets";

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
  console.log(
    `Built dist/ for ${url}.${given ? "" : " To host it elsewhere: npm run build -- --url https://…"}`,
  );
}

build().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
